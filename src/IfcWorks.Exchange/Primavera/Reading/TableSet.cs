namespace IfcWorks.Exchange.Primavera;

/// <summary>The tables of one file, under XER's names whichever format they came from.</summary>
internal sealed class TableSet(bool isXml)
{
    private readonly HashSet<string> asked = [];

    public bool IsXml => isXml;

    public List<Table> Tables { get; } = [];

    public Tally Tally { get; } = new();

    /// <summary>The currency in which the exporting user saw costs.</summary>
    public string? DisplayCurrency { get; set; }

    /// <summary>The file says that its numbers have decimal commas.</summary>
    public bool HasDecimalComma { get; set; }

    /// <summary>A table that the file lacks has no rows.</summary>
    public Table this[string name]
    {
        get
        {
            asked.Add(name);
            return Tables.Find(table => table.Name == name) ?? new Table(this, name, [], []);
        }
    }

    public bool WasRead(Table table) => asked.Contains(table.Name);

    /// <summary>A function from the key of a row, such as a unit of measure's, to its name.</summary>
    public Func<Column, string?> Names(string table, string key, string name)
    {
        var rows = this[table];
        var (index, names) = (new RowIndex(rows.Required(key)), new string?[rows.Count]);
        for (int row = 0; rows.MoveTo(row); row++) names[row] = rows[name].Text();
        return reference => index.Follow(reference) is >= 0 and int row ? names[row] : null;
    }
}
