namespace IfcWorks.Exchange.Primavera;

/// <summary>
/// One of P6's tables as both formats spell it. XER and P6 XML are two dumps of the same database, so each
/// is only turned into tables and back, and the meaning of the tables is read and written in one place.
/// </summary>
internal sealed class TableLayout
{
    private readonly Dictionary<string, int> positions = [];

    /// <param name="fields">
    /// Separated by white space, in XER's order, each as <c>column=default&gt;Element</c>. Any part may be absent.
    /// <c>&lt;Element</c> is read but not written, since P6's own exports leave it out.
    /// </param>
    public TableLayout(string name, string element, string fields)
    {
        (Name, Element) = (name, element);
        Fields = Array.ConvertAll(fields.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries), FieldLayout.Parse);
        for (int i = 0; i < Fields.Length; i++) positions.Add(Fields[i].Key, i);
    }

    public string Name { get; }

    public string Element { get; }

    public FieldLayout[] Fields { get; }

    public int PositionOf(string key) => positions[key];
}

/// <param name="Key">The XER column; for a field that only P6 XML has, the element.</param>
/// <param name="Default">What a new P6 project holds, for a field that the model says nothing about.</param>
internal sealed record FieldLayout(string Key, string? Element, object? Default, bool InXer, bool InXml)
{
    public static FieldLayout Parse(string text)
    {
        string[] sides = text.Split('>', '<'), column = sides[0].Split('=');
        string? element = sides.Length > 1 ? sides[1] : null;
        object? usual = column.Length == 1 ? null : column[1] is "Y" or "N" ? column[1] == "Y" : column[1];
        return new FieldLayout(column[0].Length > 0 ? column[0] : element!, element, usual, column[0].Length > 0, text.Contains('>'));
    }
}
