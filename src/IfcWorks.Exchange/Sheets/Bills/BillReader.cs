using IfcWorks.Costing;
using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads the bills and lists of rates that people lay out. The sheets of a bill make one schedule, with a heading each.</summary>
internal sealed class BillReader(string name, TaskListOptions options, List<Finding> findings)
{
    private readonly BillDrafts drafts = new(name, findings);

    /// <param name="asRates">Null to tell by each sheet's content.</param>
    /// <exception cref="InputException">A cell cannot be read or may mean two things, or currencies are mixed.</exception>
    public Project Read(List<Table> tables, bool? asRates)
    {
        var sheets = tables.ConvertAll(table => new BillTable(table, options, findings));
        var currency = new BillCurrency();
        sheets.ForEach(currency.Admit);
        var analyses = sheets.FindAll(sheet => asRates != false && BuildUpReader.Recognises(sheet.Table));
        var rates = sheets.Except(analyses).Where(sheet => asRates == true || IsRates(sheet)).ToList();
        if (asRates == false && rates.Count == sheets.Count) rates.Clear();
        if (sheets.Except(analyses).Except(rates).ToList() is [_, ..] bills) ReadBill(bills);
        foreach (var sheet in rates)
        {
            var root = new BillLine(0);
            BillOutline.Nest(sheet, Lines(sheet, isRates: true), root, isRates: true);
            drafts.Add($"rates {sheet.Table.Sheet.Name}", Titled(sheet, CostScheduleKind.Rates, sheets.Count), root);
        }

        foreach (var sheet in analyses) ReadBuildUps(sheet, sheets.Count);
        var schedules = drafts.Build();
        if (schedules.TrueForAll(schedule => schedule.Items.Count == 0))
            throw new InputException("there are no items under the headings", "Add a row for each item.");
        var updated = LatestDate(schedules);
        return new Project
        {
            Name = name,
            Currency = currency.Code,
            CostSchedules = schedules.ConvertAll(schedule => schedule with { Currency = currency.Code, Updated = updated }),
        };
    }

    /// <summary>The places that the stored amounts were rounded to, if they prove other than two.</summary>
    private static Rounding Proven(BillLine root)
    {
        var lines = root.Descendants.Where(line => line is { Role: LineRole.Item, IsLump: false, Product: not null, Stored: not null }).ToList();
        var (places, count) = new int?[] { 2, 0, 1, null, 3, 4 }
            .Select(each => (each, lines.Count(line => Math.Abs(Rounding.To(each, line.Product!.Value) - line.Stored!.Value) < 0.000001m)))
            .MaxBy(each => each.Item2);
        return count * 5 >= lines.Count * 4 ? new Rounding { Totals = places } : Rounding.Default;
    }

    private static List<BillLine> Lines(BillTable sheet, bool isRates)
    {
        // Bonsai's own sample has a row that has slipped, and Bonsai reads on.
        if (!sheet.Table.IsGuessed && !sheet.IsBonsai) sheet.Table.CheckWidth(sheet.Findings);
        var reader = new LineReader(sheet, isRates);
        return LineJoiner.Join(sheet.Table.Rows.ConvertAll(reader.Read), sheet);
    }

    private static bool IsRates(BillTable sheet)
    {
        var table = sheet.Table;
        if (table.Values(Amount).Any() || table.Values(Query).Any() || !(table.Values(Rate).Any() || sheet.Splits.Count > 0)) return false;
        if (!table.Values(Qty).Any()) return !table.Has(Qty) || !table.Has(Amount);
        var titles = sheet.Titles.Append(table.Sheet.Name ?? "").Append(table[table.Rows[0], Name].Text);
        if (!titles.Any(BillWords.RateList().IsMatch)) return false;
        sheet.Note("rates-assumed", table.Rows[0], "by its title this is a list of rates, each for its quantity; if not, give --as bill");
        return true;
    }

    private void ReadBill(List<BillTable> sheets)
    {
        var root = new BillLine(0);
        var parts = sheets.ConvertAll(sheet => (Sheet: sheet, Lines: Lines(sheet, isRates: false), Top: new BillLine(0)));
        var summary = parts.Find(part => parts.Count > 1 && part.Lines.TrueForAll(line => line.Quantity is null)
            && (BillWords.IsSummary(part.Sheet.Table.Sheet.Name ?? "") || part.Sheet.Titles.Any(BillWords.IsSummary)
                || parts.TrueForAll(other => other == part || part.Lines.Exists(line => Repeats(line, other.Lines)))));
        foreach (var (sheet, lines, top) in parts.Where(part => part != summary))
        {
            BillOutline.Nest(sheet, lines, parts.Count > 1 ? top : root, isRates: false);
            top.Name = sheet.Table.Sheet.Name;
            if (parts.Count > 1) root.Adopt(top);
        }

        if (summary.Sheet is not null) BillOutline.Nest(summary.Sheet, summary.Lines, root, isRates: false);
        var kind = root.Descendants.Any(line => line.Values.Count > 0) ? CostScheduleKind.PricedBill : CostScheduleKind.UnpricedBill;
        var schedule = Titled(summary.Sheet ?? sheets[0], kind, 1) with { Rounding = Proven(root) };
        if (schedule.Rounding != Rounding.Default)
        {
            findings.Add(Finding.Note("rounding-assumed", "", schedule.Rounding.Totals is { } places
                ? $"amounts are rounded to {Wording.Count(places, "decimal place")}, as the stored ones are"
                : "amounts are not rounded, as the stored ones are not"));
        }

        drafts.Add("bill", parts.Count > 1 && summary.Sheet is null ? schedule with { Name = name } : schedule, root);

        static bool Repeats(BillLine line, List<BillLine> others) => line.Stored is { } amount
            && (BillLine.Near(others.Where(other => other.Role is LineRole.Item or LineRole.Share).Sum(other => other.Worth), amount)
                || others.Exists(other => other.Role == LineRole.Total && other.Stored == amount));
    }

    private void ReadBuildUps(BillTable sheet, int sheets)
    {
        var reader = new BuildUpReader(sheet);
        reader.Read();
        string? key = sheet.Table.Sheet.Name, title = sheets > 1 ? key : name;
        var rates = new CostSchedule { GlobalId = default, Name = title, Kind = CostScheduleKind.Rates };
        drafts.Add($"rates {key}", rates with { Rounding = new Rounding { Rates = reader.Places } }, reader.Rates);
        drafts.Add($"resources {key}", rates with { Name = $"{title} resources" }, reader.Resources);
    }

    private CostSchedule Titled(BillTable sheet, CostScheduleKind kind, int sheets)
    {
        var facts = sheet.Titles.Select(text => text.Split(':', 2, StringSplitOptions.TrimEntries)).Where(pair => pair is [_, [_, ..]]).ToList();
        return new CostSchedule
        {
            GlobalId = default,
            Name = sheet.Titles.FirstOrDefault(text => !text.Contains(':')) ?? Fact("title", "project", "projekt", "projet", "proyecto")
                ?? (sheets > 1 ? sheet.Table.Sheet.Name : name),
            Kind = kind,
            Status = Fact("status", "statut", "estado"),
            Prepared = Signed("preparedby"),
            Submitted = Signed("submittedby"),
            Approved = Signed("approvedby"),
        };

        string? Fact(params string[] labels) => facts.Find(pair => labels.Contains(Words.Fold(pair[0])))?[1];

        SignOff? Signed(string label) => Fact(label) is { } person ? new SignOff(new Person(null, person)) : null;
    }

    /// <summary>Without a pricing date the prices of all periods would be added up.</summary>
    private SiteTime? LatestDate(List<CostSchedule> schedules)
    {
        var values = schedules.SelectMany(schedule => schedule.Items).SelectMany(item => item.Values).ToList();
        if ((values.Max(value => value.From) ?? values.Max(value => value.Until)) is not { } day) return null;
        findings.Add(Finding.Note("date-assumed", "", $"prices are dated; unless another day is asked for, those of {day:O} count"));
        return new SiteTime(day, TimeOnly.MinValue);
    }
}
