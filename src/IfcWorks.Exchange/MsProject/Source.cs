namespace IfcWorks.Exchange.MsProject;

/// <summary>The file that is being read, and what all parts of the reader need of it.</summary>
internal sealed class Source(Element root)
{
    public Element Root { get; } = root;

    public string? Name { get; } = root.Text("Title") ?? root.Text("Name");

    public string? Currency { get; } = root.Text("CurrencyCode") is { } code and not Vocabulary.NoCurrency ? code : null;

    public Tally Tally { get; } = new();

    public GlobalId IdOf(string kind, int uid) => GlobalId.Derive("mspdi", Name ?? "", kind, Key(uid));

    public static string Key(int uid) => uid.ToString(System.Globalization.CultureInfo.InvariantCulture);

    /// <summary>The rows of a table by UID, in the file's order and without the blank ones.</summary>
    /// <exception cref="InputException">Two rows have one UID.</exception>
    public OrderedDictionary<int, Element> Rows(string table, string name)
    {
        var rows = new OrderedDictionary<int, Element>();
        foreach (var row in Root.All(table, name))
        {
            if (row.Flag("IsNull") || !row.HasChildren) continue;
            int uid = row.Required("UID");
            if (!rows.TryAdd(uid, row))
                throw new InputException(
                    $"{row.Place}: this {name} has the UID {Key(uid)}, as has the one on {rows[uid].Place}", "Change one.");
        }

        return rows;
    }
}
