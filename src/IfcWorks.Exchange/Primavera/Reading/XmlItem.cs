using System.Xml;

namespace IfcWorks.Exchange.Primavera;

/// <summary>An element of P6 XML, without its namespace and without the empty fields that make up most of a file.</summary>
internal sealed class XmlItem(string name, int line)
{
    private const int DeepestNesting = 32;

    private List<XmlItem>? children;

    public string Name => name;

    public int Line => line;

    public string? Text { get; private set; }

    public IReadOnlyList<XmlItem> Children => children ?? (IReadOnlyList<XmlItem>)[];

    private bool IsEmpty => Text is null && children is null;

    /// <summary>The text of the first child of that name.</summary>
    public string? this[string child] => children?.Find(item => item.Name == child)?.Text;

    /// <summary>Reads the element on which the reader stands, and leaves the reader on its end.</summary>
    public static XmlItem Read(XmlReader reader)
    {
        var item = new XmlItem(reader.LocalName, ((IXmlLineInfo)reader).LineNumber);
        if (reader.Depth > DeepestNesting) throw new InputException($"line {item.Line}: elements are nested deeper than in any P6 file");
        if (reader.IsEmptyElement) return item;
        while (reader.Read() && reader.NodeType != XmlNodeType.EndElement)
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA) item.Text += reader.Value;
            else if (reader.NodeType == XmlNodeType.Element && Read(reader) is { IsEmpty: false } child)
                (item.children ??= []).Add(child);
        }

        item.Text = item.Text?.Trim() is { Length: > 0 } text ? text : null;
        return item;
    }

    public IEnumerable<XmlItem> All(string child) => Children.Where(item => item.Name == child);
}
