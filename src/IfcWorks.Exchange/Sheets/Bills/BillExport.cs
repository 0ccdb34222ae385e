using IfcWorks.Costing;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Writes a project's cost schedules, priced, as a bill that reads back with the same items, values and totals.</summary>
internal sealed class BillExport
{
    private const int LongestSheetName = 31;
    private readonly Dictionary<GlobalId, (CostItem Item, string Key)> rates = [];
    private readonly Dictionary<GlobalId, BillRow> rateRows = [];
    private readonly OrderedDictionary<(string Name, UserFieldKind Kind, int Repeat), Column> fields = [];
    private readonly List<BillSheet> sheets = [];

    private BillExport(Project project, DateOnly? on, List<Finding> findings)
    {
        if (project.CostSchedules.Count == 0)
            throw new InputException("there is no bill or list of rates to write", "Choose a file that has a cost schedule.");
        Project = Detached(project, on, findings);
        Book = new RateBook(Project);
        var items = Project.CostSchedules.Where(each => each.Kind == CostScheduleKind.Rates).SelectMany(each => each.Items).ToList();
        var byCode = items.ToLookup(item => item.Id?.Trim(), StringComparer.OrdinalIgnoreCase);
        foreach (var item in items)
        {
            bool isOwn = item.Id?.Trim() is [not '#', ..] code && byCode[code].Count() == 1;
            rates.TryAdd(item.GlobalId, (item, isOwn ? item.Id! : $"#{rates.Count + 1}"));
        }

        foreach (var priced in Pricing.Calculate(Project, on)) sheets.Add(new BillSheet(this, priced, SheetName(priced.Schedule)));
        foreach (var row in sheets.Where(sheet => sheet.IsRates).SelectMany(sheet => sheet.Rows).Where(row => row.IsItem))
            rateRows.TryAdd(row.Price!.Item.GlobalId, row);
        foreach (var sheet in sheets) new BillFormulas(this, sheet).Apply();
    }

    public Project Project { get; }

    public RateBook Book { get; }

    public IEnumerable<Column> FieldColumns => fields.Values;

    /// <summary>The rates that a bill holds as figures and not as references.</summary>
    public SortedSet<string> Fixed { get; } = new(StringComparer.Ordinal);

    /// <param name="on">The day whose values count; null is each schedule's own.</param>
    public static void WriteCsv(Project project, DateOnly? on, Stream output, List<Finding> findings)
    {
        var sheets = new BillExport(project, on, findings).sheets;
        var columns = BillSheet.ColumnsOf(sheets);
        CsvWriter.Write(new Sheet(null,
        [
            [.. columns.Select(column => Cell.Of(column.Heading))],
            .. sheets.SelectMany(sheet => sheet.Rows).Select(row => columns.Select(row.Cells.GetValueOrDefault).ToArray()),
        ]), output);
    }

    /// <inheritdoc cref="WriteCsv"/>
    public static void WriteWorkbook(Project project, DateOnly? on, Stream output, List<Finding> findings)
    {
        var export = new BillExport(project, on, findings);
        if (export.Fixed.Count > 0)
        {
            findings.Add(Finding.Note(
                "rates-fixed", "", $"priced on another day than their own sheet, and so written as figures: {Wording.List(export.Fixed)}"));
        }

        BillWorkbook.Write(export.sheets, output, findings);
    }

    /// <summary>Null unless the value is a rate that the project has.</summary>
    public CostItem? RateOf(CostValue value) => value is { Kind: CostValueKind.Rate, Rate: { } id } ? rates.GetValueOrDefault(id).Item : null;

    /// <inheritdoc cref="RateOf"/>
    public BillRow? RowOf(CostValue value) => RateOf(value) is { } rate ? rateRows[rate.GlobalId] : null;

    /// <summary>A rate's code, or a number if it has none or shares it.</summary>
    public string KeyOf(GlobalId rate) => rates[rate].Key;

    public IEnumerable<(Column Column, UserField Field)> Place(IReadOnlyList<UserField> all) => all.Select((field, i) =>
    {
        var key = (field.Name, field.Kind, all.Take(i).Count(other => other.Name == field.Name && other.Kind == field.Kind));
        var known = key is (_, UserFieldKind.Text, 0) && field.Name is "Query" or "Property" ? [] : BillColumns.All;
        return (fields.TryGetValue(key, out var column) ? column : fields[key] = new(UserColumns.HeadingOf(field.Name, field.Kind, known)), field);
    });

    /// <summary>Without what a sheet cannot hold. An item that cost what its tasks or resources do gets that as its price.</summary>
    private static Project Detached(Project project, DateOnly? on, List<Finding> findings)
    {
        var items = project.CostSchedules.SelectMany(schedule => schedule.Items).ToList();
        (string What, int Count)[] losses =
        [
            ("model elements", items.Count(item => item.Products.Count > 0)),
            ("tasks", items.Count(item => item.Tasks.Count > 0)),
            ("resources", items.Count(item => item.Resources.Count > 0)),
        ];
        findings.AddRange(losses.Where(loss => loss.Count > 0).Select(loss =>
            Finding.Warning("not-carried", "", $"a bill leaves out the ties to {loss.What} of {Wording.Count(loss.Count, "item")}")));
        if (project.Rules.Count > 0)
            findings.Add(Finding.Warning("not-carried", "", $"a bill leaves out {Wording.Count(project.Rules.Count, "rule")}"));
        if (losses[1].Count + losses[2].Count == 0) return project;
        return project with
        {
            CostSchedules = [.. Pricing.Calculate(project, on).Select(priced => priced.Schedule with
            {
                Items = [.. priced.Items.Select(price => price is { Item.Values.Count: 0, IsHeading: false, Total: { } total }
                    ? price.Item with { Values = [Lump(total, price)], Quantity = price.Quantity is 0 ? null : price.Item.Quantity }
                    : price.Item)],
            })],
        };

        static CostValue Lump(decimal total, PricedItem price) =>
            new() { Amount = total, Basis = price.Quantity is { } quantity and not (0 or 1) ? new(quantity, price.Item.Unit) : null };
    }

    private string SheetName(CostSchedule schedule)
    {
        string name = string.Concat((schedule.Name ?? schedule.Id ?? "")
            .Select(c => char.IsControl(c) || char.IsSurrogate(c) || @"\/?*[]:'!""".Contains(c) ? ' ' : c)).Trim();
        if (name.Length == 0 || Words.Fold(name) == "history") name = schedule.Kind == CostScheduleKind.Rates ? "Rates" : "Bill";
        for (int number = 1; ; number++)
        {
            string suffix = number == 1 ? "" : $" {number}";
            string unique = name[..Math.Min(name.Length, LongestSheetName - suffix.Length)].TrimEnd() + suffix;
            if (!sheets.Exists(sheet => sheet.Title.Equals(unique, StringComparison.OrdinalIgnoreCase))) return unique;
        }
    }
}
