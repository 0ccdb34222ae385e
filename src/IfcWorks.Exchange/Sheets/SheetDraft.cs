namespace IfcWorks.Exchange.Sheets;

/// <summary>A table being written, column by column, with a row for each item.</summary>
internal sealed class SheetDraft<T>(string name, IReadOnlyList<T> items)
{
    private readonly List<(string Heading, Cell[] Cells)> columns = [];

    /// <summary>Adds the column if any row has a value for it, or if it is to be there always.</summary>
    public SheetDraft<T> Add(string heading, Func<T, Cell> value, bool always = false)
    {
        Cell[] cells = [.. items.Select(value)];
        if (always || Array.Exists(cells, cell => !cell.IsEmpty)) columns.Add((heading, cells));
        return this;
    }

    public SheetDraft<T> Add(Column column, Func<T, Cell> value, bool always = false) => Add(column.Heading, value, always);

    public SheetDraft<T> Add(Column column, Func<T, string?> value, bool always = false) =>
        Add(column.Heading, item => Cell.Of(value(item)) with { Indent = 0 }, always);

    public Sheet ToSheet() => new(name,
    [
        [.. columns.Select(column => Cell.Of(column.Heading))],
        .. Enumerable.Range(0, items.Count).Select(row => columns.Select(column => column.Cells[row]).ToArray()),
    ]);
}
