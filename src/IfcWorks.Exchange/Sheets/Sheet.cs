namespace IfcWorks.Exchange.Sheets;

/// <summary>A grid of cells. Rows may differ in length, and rows and columns count from zero.</summary>
/// <param name="Name">Null for CSV.</param>
internal sealed record Sheet(string? Name, IReadOnlyList<Cell[]> Rows)
{
    /// <summary>Each row's depth in the workbook's outline grouping; empty if there is none.</summary>
    public IReadOnlyList<int> RowLevels { get; init; } = [];

    /// <summary>What parts the fields, for CSV.</summary>
    public char? Separator { get; init; }

    public bool IsHidden { get; init; }

    /// <summary>Empty outside the grid.</summary>
    public Cell this[int row, int column] =>
        row >= 0 && row < Rows.Count && column >= 0 && column < Rows[row].Length ? Rows[row][column] : default;

    public bool IsEmpty(int row) => Array.TrueForAll(Rows[row], cell => cell.IsEmpty);

    /// <summary>The row as a spreadsheet numbers it, for messages.</summary>
    public string Place(int row) => Name is null ? $"row {row + 1}" : $"sheet '{Name}', row {row + 1}";

    /// <summary>"A" for column 0, "AA" for 26.</summary>
    public static string Letters(int column) => (column < 26 ? "" : Letters((column / 26) - 1)) + (char)('A' + (column % 26));
}
