using IfcWorks.Costing;
using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads a bill that we exported, where each row says what it is. A row that was added and does not say is an item.</summary>
internal sealed class ExportedBill(string name, TaskListOptions options, List<Finding> findings)
{
    public const string ScheduleLine = "Schedule", ItemLine = "Item", TotalLine = "Total";

    private readonly BillDrafts drafts = new(name, findings);

    // A value that names a rate is called by the rate's key until that is found; these are its own name and the text on its row.
    private readonly Dictionary<CostValue, (string? Name, string? Shown)> captions = new(ReferenceEqualityComparer.Instance);
    private Table table = null!;
    private NumberSpelling numbers = null!;
    private DateSpelling dates = null!;
    private Project project = new();

    public static Table? FindTable(Sheet sheet) =>
        Header.Find(sheet, [.. All.Except([Query, Property])]) is { } table && table.Has(LineType) && table.Has(Facts) ? table : null;

    /// <summary>What the row of a value without a name is called.</summary>
    public static string Caption(CostValue value, string? rateName) => rateName ?? value.Category switch
    {
        CostValue.AllCategories => "Items below",
        { Length: > 0 } category => category,
        _ => Words.Spell(value.Kind),
    };

    /// <exception cref="InputException">A cell cannot be read.</exception>
    public Project Read(List<Table> tables)
    {
        tables.ForEach(Read);
        var schedules = drafts.Build((value, rate) =>
        {
            var (own, shown) = captions[value];
            return own ?? (shown?.Trim() == Caption(value, rate.Name).Trim() ? null : shown);
        });
        return project with { CostSchedules = schedules };
    }

    private void Read(Table sheet)
    {
        table = sheet;
        table.CheckWidth(findings);
        numbers = new(table, [Qty, Rate, Amount, Per], options.DecimalComma ?? (table.Sheet.Separator == ',' ? false : null), findings);
        dates = new(table, [From, Until, Prepared], options.DayFirst, timesAreExact: true, findings);
        var fields = new UserColumns(table, isExport: true, findings);
        List<BillLine> open = [];
        bool isRates = false;
        for (int at = 0; at < table.Rows.Count;)
        {
            int row = table.Rows[at];
            if (Is(row, ScheduleLine))
            {
                (var schedule, project) = ScheduleFacts.Unpack(table, row);
                schedule = schedule with { Id = Text(row, Id), Name = Text(row, Name), Description = Text(row, Details) };
                (open, isRates) = ([new BillLine(row) { Level = 0 }], schedule.Kind == CostScheduleKind.Rates);
                drafts.Add(schedule.Id ?? schedule.Name ?? "", schedule, open[0]);
                at++;
            }
            else if (open.Count == 0)
            {
                throw new InputException(
                    $"{table.Sheet.Place(row)}: no row of the line type {ScheduleLine} stands above it", "Move the row below that one.");
            }
            else if (Is(row, TotalLine)) open[0].Stored = numbers.Read(table.Rows[at++], Amount);
            else if (KindOf(row) is not null)
                throw table.Fault(row, LineType, "is a line of a build-up, but stands under no item", "Move it under its item.");
            else
            {
                var line = ReadItem(ref at, isRates, open[^1]);
                line.Fields = fields.Read(row);
                while (open.Count > 1 && open[^1].Level >= line.Level) open.RemoveAt(open.Count - 1);
                open[^1].Adopt(line);
                open.Add(line);
            }
        }
    }

    private BillLine ReadItem(ref int at, bool isRates, BillLine last)
    {
        int row = table.Rows[at++];
        var prepared = dates.Read(row, Prepared);
        var line = new BillLine(row)
        {
            Code = Text(row, Id),
            Name = Text(row, Name),
            Details = Text(row, Details),
            Level = LevelOf(row) ?? last.Level + (last is { Values.Count: 0, Quantity: null, Unit: null } ? 1 : 0),
            Quantity = numbers.Read(row, Qty),
            Unit = Text(row, Unit),
            Stored = numbers.Read(row, isRates ? Rate : Amount),
            RateKey = Text(row, RateKey),
            PreparedOn = prepared is { } day ? new SiteTime(day.Day, TimeOnly.MinValue) + ElapsedTime.Minutes(day.Minutes ?? 0) : null,
            Codes = ScheduleFacts.UnpackCodes(table[row, Classification].Text),
            Values = ReadValues(ref at, 0, depth: 0),
        };
        if (line.Values.Count > 0) return line;
        var value = new CostValue { Category = Text(row, Category), Currency = Text(row, Currency) };
        decimal? rate = numbers.Read(row, Rate);
        if (Text(row, RateCode) is { } key) line.Values.Add(OfRate(value with { Amount = rate }, key, null, null));
        else if (table[row, Rate].IsPercent) line.Values.Add(value with { Kind = CostValueKind.ShareOfItems, Factor = rate / 100 });
        else if ((rate ?? (table[row, LineType].IsEmpty && line.Quantity is null ? line.Stored : null)) is { } price)
            line.Values.Add(value with { Amount = price });
        return line;
    }

    private List<CostValue> ReadValues(ref int at, int above, int depth)
    {
        List<CostValue> values = [];
        while (at < table.Rows.Count && table.Rows[at] is var row && KindOf(row) is { } kind && (depth == 0 || LevelOf(row) > above))
        {
            if (depth > ItemTree.Deepest) throw table.Fault(row, Level, "is too deep in a formula", "Correct the level.");
            at++;
            var value = new CostValue
            {
                Kind = kind,
                Description = Text(row, Details),
                Category = Text(row, Category),
                Amount = numbers.Read(row, Rate),
                Currency = Text(row, Currency),
                Basis = numbers.Read(row, Per) is { } per ? new Quantity(per, Text(row, PerUnit)) : null,
                From = dates.Read(row, From)?.Day,
                Until = dates.Read(row, Until)?.Day,
                Condition = Text(row, Condition),
                Factor = numbers.Read(row, Qty) / (table[row, Qty].IsPercent ? 100 : 1),
                Of = [.. table[row, Of].Text.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(place => Position(row, place))],
                Components = kind >= CostValueKind.Add ? ReadValues(ref at, LevelOf(row) ?? 0, depth + 1) : [],
            };
            if (value.Components.Count > 0 || kind is CostValueKind.ShareOfValues or CostValueKind.ShareOfItems)
                value = value with { Amount = null };
            var (own, shown) = (Text(row, LineName), Text(row, Name));
            values.Add(kind == CostValueKind.Rate && Text(row, RateCode) is { } key ? OfRate(value, key, own, shown)
                : value with { Name = own ?? (shown?.Trim() == Caption(value, null).Trim() ? null : shown) });
        }

        return values;
    }

    private CostValue OfRate(CostValue value, string key, string? own, string? shown)
    {
        value = value with { Kind = CostValueKind.Rate, Name = key };
        captions[value] = (own, shown);
        return value;
    }

    private int Position(int row, string place) => int.TryParse(place, System.Globalization.CultureInfo.InvariantCulture, out int number)
        ? number - 1
        : throw table.Fault(row, Of, "is not a list of lines", "Write their numbers, from 1, with spaces between.");

    private int? LevelOf(int row) => numbers.Read(row, Level) is { } level ? (int)Math.Clamp(level, 1, 1000) : null;

    private string? Text(int row, Column column) => table[row, column].IsEmpty ? null : table[row, column].Exact;

    private bool Is(int row, string type) => table[row, LineType].Text.Equals(type, StringComparison.OrdinalIgnoreCase);

    private CostValueKind? KindOf(int row) =>
        Is(row, ItemLine) || Is(row, ScheduleLine) || Is(row, TotalLine) ? null : table.Member<CostValueKind>(row, LineType);
}
