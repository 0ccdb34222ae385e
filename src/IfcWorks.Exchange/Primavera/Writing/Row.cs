namespace IfcWorks.Exchange.Primavera;

/// <summary>
/// A row on its way into either format. Values keep their type (text, number, flag, time, <see cref="Word"/>, Guid
/// or <see cref="CalendarDays"/>), since each format spells them its own way.
/// </summary>
internal sealed class Row(TableLayout layout, int key)
{
    private readonly object?[] values = new object?[layout.Fields.Length];

    public TableLayout Layout => layout;

    /// <summary>Unique in the file.</summary>
    public int Key => key;

    public object? this[string field]
    {
        get => this[layout.PositionOf(field)];
        set => values[layout.PositionOf(field)] = value;
    }

    public object? this[int position] => values[position] ?? layout.Fields[position].Default;

    public Row Set(params ReadOnlySpan<(string Field, object? Value)> cells)
    {
        foreach (var (field, value) in cells) this[field] = value;
        return this;
    }
}

/// <summary>The rows of one file, by table.</summary>
internal sealed class RowSet(Tally tally)
{
    private readonly Dictionary<string, (TableLayout Layout, List<Row> Rows)> tables =
        P6Layout.Tables.ToDictionary(layout => layout.Name, layout => (layout, new List<Row>()));

    private readonly Dictionary<(string Table, object Name), Row> shared = [];
    private readonly Dictionary<(string Scope, string Id), int> taken = [];
    private int lastKey;

    public Tally Tally => tally;

    public List<Row> this[string table] => tables[table].Rows;

    public int NextKey() => ++lastKey;

    /// <summary>Adds a row with a new key in its first column.</summary>
    public Row Add(string table, params ReadOnlySpan<(string Field, object? Value)> cells)
    {
        var (layout, rows) = tables[table];
        rows.Add(new Row(layout, NextKey()).Set((layout.Fields[0].Key, lastKey)).Set(cells));
        return rows[^1];
    }

    /// <summary>The row of a list, such as the units of measure, that stands for a name; added when first asked for.</summary>
    public Row Shared(string table, object name, Action<Row> describe)
    {
        if (!shared.TryGetValue((table, name), out var row)) describe(shared[(table, name)] = row = Add(table));
        return row;
    }

    /// <summary>The text as one line that P6 has room for.</summary>
    public string? Line(string? text, int longest, string place)
    {
        if (text is null) return null;
        if (text.Any(char.IsControl))
        {
            tally.Note("text-changed", place, "tabs and line breaks in names and fields became spaces");
            text = string.Concat(text.ReplaceLineEndings(" ").Select(c => char.IsControl(c) ? ' ' : c));
        }

        text = text.Trim();
        if (text.Length > longest) tally.Warn("text-cut", place, $"text is cut to the {longest} characters that P6 allows there");
        return text.Length == 0 ? null : Cut(text, longest);
    }

    /// <summary>As <see cref="Line"/>, with a number added if the scope has that ID already, since P6 would merge the two.</summary>
    /// <param name="what">What such IDs are called, in the plural.</param>
    /// <param name="within">The key of the row within which they must differ.</param>
    public string Id(string? text, int longest, string what, int within, string place)
    {
        string scope = $"{what} {within}", wanted = Line(text, longest, place) ?? "1", id = wanted;
        while (!taken.TryAdd((scope, id), 1))
        {
            string suffix = $"-{++taken[(scope, wanted)]}";
            id = Cut(wanted, longest - suffix.Length) + suffix;
        }

        if (id != wanted) tally.Warn("duplicate-id", place, $"{what} must differ in P6, so repeated ones got -2, -3 and so on");
        return id;
    }

    private static string Cut(string text, int longest) =>
        text.Length <= longest ? text : text[..(char.IsLowSurrogate(text[longest]) ? longest - 1 : longest)].TrimEnd();
}
