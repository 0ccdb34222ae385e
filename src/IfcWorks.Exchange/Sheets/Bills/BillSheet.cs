using IfcWorks.Costing;
using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>The rows of one exported schedule, with everything in them that is not calculated.</summary>
internal sealed class BillSheet
{
    private static readonly Column[] Order =
    [
        Id, Name, Qty, Unit, Rate, Per, PerUnit, BuildUp, Amount, Level, LineType, RateCode, Category, From, Until, Condition,
        Currency, Of, Details, LineName, RateKey, Prepared, Classification, Facts,
    ];

    private readonly BillExport export;

    /// <param name="title">The worksheet's name.</param>
    public BillSheet(BillExport export, PricedSchedule priced, string title)
    {
        (this.export, Priced, Title) = (export, priced, title);
        var schedule = priced.Schedule;
        var top = new BillRow(this, 0);
        Enter(top, ExportedBill.ScheduleLine, schedule.Id, schedule.Name, schedule.Description);
        top.Set(Facts, ScheduleFacts.Pack(schedule, export.Project));
        foreach (int index in priced.Tree.ChildrenOf(ItemTree.NoParent)) AddItem(index, top);
        if (!IsRates) Enter(new BillRow(this, Rows.Count), ExportedBill.TotalLine, null, "Total", null);
        Columns = ColumnsOf([this]);
    }

    public PricedSchedule Priced { get; }

    public string Title { get; }

    public bool IsRates => Priced.Schedule.Kind == CostScheduleKind.Rates;

    public List<BillRow> Rows { get; } = [];

    public List<Column> Columns { get; }

    /// <summary>The worksheet's row of headings, from 1. The title, its particulars and a space stand above.</summary>
    public int HeaderLine { get; } = 4;

    /// <summary>Those that always show, and those that any row has a value for.</summary>
    public static List<Column> ColumnsOf(List<BillSheet> sheets)
    {
        var rows = sheets.SelectMany(sheet => sheet.Rows).ToList();
        HashSet<Column> used =
            [Id, Name, Unit, Rate, .. rows.SelectMany(row => row.Cells).Where(cell => !cell.Value.IsEmpty).Select(cell => cell.Key)];
        if (sheets.Exists(sheet => !sheet.IsRates)) used.UnionWith([Qty, Amount]);
        if (rows.Exists(row => row.IsBuildUp)) used.UnionWith([Qty, BuildUp]);
        return [.. Order.Where(used.Contains), .. sheets[0].export.FieldColumns.Where(used.Contains)];
    }

    public string Letter(Column column) => Sheet.Letters(Columns.IndexOf(column));

    private static Cell Day(DateOnly? day) => day is { } known ? Cell.Of(known.ToDateTime(TimeOnly.MinValue), hasTime: false) : default;

    private void AddItem(int index, BillRow parent)
    {
        var price = Priced.At(index);
        var item = price.Item;
        bool isInline = item.Values is [var only] && IsPlain(only, price);
        var row = new BillRow(this, Rows.Count)
        {
            Level = price.Level,
            Price = price,
            Value = isInline ? price.Values[0] : null,
            Parent =
            parent
        };
        parent.Children.Add(row);
        Enter(row, ExportedBill.ItemLine, item.Id, item.Name, item.Description);
        row.Cells[Qty] = Cell.Of(item.Quantity);
        row.Cells[Prepared] = Cell.Of(item.PreparedOn);
        row.Set(Unit, item.Unit);
        row.Set(Classification, ScheduleFacts.Pack(item.Codes));
        if (IsRates && export.KeyOf(item.GlobalId) is var key && key != item.Id) row.Set(RateKey, key);
        foreach (var (column, field) in export.Place(item.Fields)) row.Cells[column] = UserColumns.CellOf(field);
        if (isInline) Describe(row, row.Value!);
        else foreach (var value in price.Values) AddLine(value, row);
        foreach (int child in Priced.Tree.ChildrenOf(index)) AddItem(child, row);
    }

    /// <summary>Whether an item's only value fits on the item's own row.</summary>
    private bool IsPlain(CostValue value, PricedItem price) =>
        value is { Description: null, Basis: null, From: null, Until: null, Condition: null, Of.Count: 0 } && value switch
        {
            { Kind: CostValueKind.Amount, Name: null, Factor: null, Amount: not null } => !price.IsHeading || value.Category is null,
            { Kind: CostValueKind.Rate, Factor: null } => export.RateOf(value) is { } rate
                ? value.Name is null && (UnitOfMeasure.Convert(1, rate.Unit, price.Item.Unit) ?? 1) == 1
                : value.Name is not null,
            { Kind: CostValueKind.ShareOfItems, Name: null, Factor: not null } => !IsRates && price.Quantity is null,
            _ => false,
        };

    private void AddLine(CostValue value, BillRow parent)
    {
        var row = new BillRow(this, Rows.Count)
        {
            Level = parent.Level + 1,
            Price = parent.Price,
            Value = value,
            IsBuildUp = true,
            Parent =
            parent
        };
        parent.Lines.Add(row);
        var rate = export.RateOf(value);
        string caption = ExportedBill.Caption(value, rate?.Name);
        Enter(row, Words.Spell(value.Kind), rate?.Id, value.Name ?? caption, value.Description);
        if (value.Name?.Trim() == caption.Trim()) row.Set(LineName, value.Name);
        bool isShare = value.Kind is CostValueKind.ShareOfValues or CostValueKind.ShareOfItems;
        row.Cells[Qty] = isShare && value.Factor is { } share ? Cell.Percent(share * 100) : Cell.Of(value.Factor);
        (row.Cells[Per], row.Cells[From], row.Cells[Until]) = (Cell.Of(value.Basis?.Value), Day(value.From), Day(value.Until));
        row.Set(Unit, rate?.Unit);
        row.Set(PerUnit, value.Basis?.Unit);
        row.Set(Condition, value.Condition);
        row.Set(Of, string.Join(' ', value.Of.Select(position => position + 1)));
        Describe(row, value);
        foreach (var component in value.IsFormula ? value.Components : []) AddLine(component, row);
    }

    private void Describe(BillRow row, CostValue value)
    {
        row.Set(Category, value.Category);
        row.Set(Currency, value.Currency);
        if (value.Kind == CostValueKind.Rate)
            row.Set(RateCode, export.RateOf(value) is { } rate ? export.KeyOf(rate.GlobalId) : value.Name);
    }

    private void Enter(BillRow row, string type, string? code, string? name, string? details)
    {
        Rows.Add(row);
        row.Cells[Level] = Cell.Of(row.Level);
        row.Set(LineType, type);
        row.Set(Id, code);
        row.Set(Name, name);
        row.Set(Details, details);
    }
}
