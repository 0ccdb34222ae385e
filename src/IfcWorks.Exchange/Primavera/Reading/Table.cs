using System.Globalization;

namespace IfcWorks.Exchange.Primavera;

/// <summary>
/// The rows of one table as ranges of UTF-8 text, with cells as XER has them: between tabs, with quotes doubled
/// and 0x7F 0x7F for a line break. It stands on one row at a time, and its <see cref="Column"/>s read that row.
/// </summary>
internal sealed class Table
{
    private readonly Dictionary<string, Column> columns = new(StringComparer.OrdinalIgnoreCase);
    private readonly Column absent;

    /// <summary>Where each cell of the current row starts, and then where one more would.</summary>
    private readonly int[] starts;

    /// <summary>The start, end and line of each row.</summary>
    private int[] rows = new int[3 * 16];
    private int current;

    /// <param name="labels">What the file calls each column, for messages.</param>
    public Table(TableSet set, string name, string[] names, string[] labels)
    {
        (Set, Name, Names) = (set, name, names);
        starts = new int[names.Length + 1];
        absent = new Column(this, -1, "");
        for (int i = 0; i < names.Length; i++) columns.TryAdd(names[i], new Column(this, i, labels[i]));
    }

    public TableSet Set { get; }

    public string Name { get; }

    public string[] Names { get; }

    public byte[] Text { get; set; } = [];

    public int HeadLine { get; init; }

    public int Count { get; private set; }

    /// <summary>The rows visited so far that end before their last column; null if there is none.</summary>
    public SortedSet<int>? ShortRows { get; private set; }

    public string Place => PlaceOf(current);

    /// <summary>A column that the file lacks is empty in every row.</summary>
    public Column this[string name] => columns.GetValueOrDefault(name, absent);

    /// <exception cref="InputException">The table has rows and lacks the column.</exception>
    public Column Required(string name) => Count == 0 || columns.ContainsKey(name)
        ? this[name]
        : throw new InputException($"line {HeadLine}: table {Name} has no column {name}", "Export the file again.");

    public string PlaceOf(int row)
    {
        Span<char> place = stackalloc char[16];
        "line ".CopyTo(place);
        rows[(3 * row) + 2].TryFormat(place[5..], out int digits, provider: CultureInfo.InvariantCulture);
        return new string(place[..(5 + digits)]);
    }

    public void Add(int start, int end, int line)
    {
        int at = 3 * Count++;
        if (at == rows.Length) Array.Resize(ref rows, 2 * at);
        (rows[at], rows[at + 1], rows[at + 2]) = (start, end, line);
    }

    /// <summary>Lets the last row run on over a line break.</summary>
    public void ExtendLast(int end) => rows[(3 * Count) - 2] = end;

    /// <returns>False if there is no such row.</returns>
    /// <exception cref="InputException">The row has more values than the table has columns.</exception>
    public bool MoveTo(int row)
    {
        if ((uint)row >= (uint)Count) return false;
        current = row;
        int start = rows[3 * row], end = rows[(3 * row) + 1], cell = 0;
        var text = Text.AsSpan(start, end - start);
        var found = starts.AsSpan();
        found[0] = start;
        for (int i = 0; i < text.Length; i++)
        {
            if (text[i] != '\t') continue;
            found[++cell] = start + i + 1;
            if (cell < found.Length - 1) continue;
            return text[i..].IndexOfAnyExcept("\t \r\n"u8) < 0
                ? true
                : throw new InputException($"{Place}: the row has more values than {Name} has columns", "Remove any tab from its text.");
        }

        if (cell < found.Length - 2) (ShortRows ??= []).Add(row);
        while (cell < found.Length - 1) found[++cell] = end + 1;
        return true;
    }

    public ReadOnlySpan<byte> Cell(int column)
    {
        if (column < 0 || starts[column + 1] - starts[column] <= 1) return default;
        var cell = new ReadOnlySpan<byte>(Text, starts[column], starts[column + 1] - starts[column] - 1);
        return cell[0] > ' ' && cell[^1] > ' ' ? cell : cell.Trim(" \r\n\0"u8);
    }
}
