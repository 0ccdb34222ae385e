using IfcWorks.Costing;

namespace IfcWorks.Exchange.Sheets;

/// <summary>A row of an exported bill: a schedule, an item, a line of a build-up or the total.</summary>
internal sealed class BillRow(BillSheet sheet, int index)
{
    public BillSheet Sheet => sheet;

    /// <summary>Among the rows below the headings, from 0.</summary>
    public int Index => index;

    public int Level { get; init; }

    /// <summary>Null for the schedule and its total. A line of a build-up has that of its item.</summary>
    public PricedItem? Price { get; init; }

    /// <summary>As it was worked out. On an item's row, its only value if that needs no row of its own.</summary>
    public CostValue? Value { get; init; }

    public bool IsBuildUp { get; init; }

    public BillRow? Parent { get; init; }

    /// <summary>The items under it.</summary>
    public List<BillRow> Children { get; } = [];

    /// <summary>The lines of its build-up, or the parts of its formula.</summary>
    public List<BillRow> Lines { get; } = [];

    /// <summary>With a formula's result in the formula's place.</summary>
    public Dictionary<Column, Cell> Cells { get; } = [];

    /// <summary>In Excel's English spelling, without the leading =.</summary>
    public Dictionary<Column, string> Formulas { get; } = [];

    public bool IsItem => Price is not null && !IsBuildUp;

    public void Set(Column column, string? text) => Cells[column] = Cell.Of(text) with { Indent = 0 };

    public decimal? Number(Column column) => Cells.GetValueOrDefault(column).Number;

    /// <summary>Its row in the worksheet, from 1.</summary>
    public int Line => sheet.HeaderLine + 1 + index;

    public string At(Column column) => $"{sheet.Letter(column)}{Line}";
}
