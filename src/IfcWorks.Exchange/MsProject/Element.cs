using System.Globalization;
using System.Text.RegularExpressions;
using System.Xml;

namespace IfcWorks.Exchange.MsProject;

/// <summary>
/// An element of the file, whose children are read by name. A missing or empty child is null; a malformed one is refused.
/// </summary>
internal sealed partial class Element(string name, int line)
{
    private const NumberStyles Plain = NumberStyles.Float;

    private List<Element>? children;
    private string? content;

    public string Name { get; } = name;

    public string Place => string.Create(CultureInfo.InvariantCulture, $"line {line}");

    public bool HasChildren => children is not null;

    /// <param name="reader">Stands on the element.</param>
    public static Element Load(XmlReader reader)
    {
        var lines = (IXmlLineInfo)reader;
        var root = new Element(reader.LocalName, lines.LineNumber);
        var open = new Stack<Element>(reader.IsEmptyElement ? [] : [root]);
        while (reader.Read() && open.TryPeek(out var parent))
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA) parent.content += reader.Value;
            else if (reader.NodeType == XmlNodeType.EndElement) open.Pop();
            else if (reader.NodeType == XmlNodeType.Element)
            {
                var child = new Element(reader.LocalName, lines.LineNumber);
                (parent.children ??= []).Add(child);
                if (!reader.IsEmptyElement) open.Push(child);
            }
        }

        return root;
    }

    public Element? Child(string name)
    {
        foreach (var child in System.Runtime.InteropServices.CollectionsMarshal.AsSpan(children))
        {
            if (child.Name == name) return child;
        }

        return null;
    }

    public List<Element> All(string name) => children?.FindAll(child => child.Name == name) ?? [];

    public List<Element> All(string list, string name) => Child(list)?.All(name) ?? [];

    public string? Text(string name) => Child(name)?.content?.Trim() is { Length: > 0 } text ? text : null;

    public decimal? Number(string name) => Text(name) switch
    {
        null => null,
        var text when decimal.TryParse(text, Plain, CultureInfo.InvariantCulture, out decimal value) && Math.Abs(value) < 1e17m => value,
        _ => throw Fault(name, "a number like 1234.5"),
    };

    public int? Whole(string name, int least = int.MinValue, int most = int.MaxValue) => Number(name) switch
    {
        null => null,
        { } value when decimal.IsInteger(value) && value >= least && value <= most => (int)value,
        _ => throw Fault(name, most == int.MaxValue ? "a whole number in range" : $"a whole number from {least} to {most}"),
    };

    public int Required(string name) => Whole(name) ?? throw new InputException($"{Place}: {Name} has no {name}", "Export the file again.");

    public bool Flag(string name, bool missing = false) => Text(name)?.ToUpperInvariant() switch
    {
        null => missing,
        "1" or "TRUE" => true,
        "0" or "FALSE" => false,
        _ => throw Fault(name, "0 or 1"),
    };

    public SiteTime? Time(string name) => Text(name) switch
    {
        null or "NA" => null,
        var text when SiteTime.TryParse(text, out var time) => time,
        _ => throw Fault(name, "a time like 2027-03-01T08:00:00"),
    };

    public DateOnly? Date(string name) =>
        Text(name) is { } text ? IsoTime.ParseDate(text) ?? throw Fault(name, "a time like 2027-03-01T00:00:00") : null;

    /// <summary>Minutes since midnight.</summary>
    public int? TimeOfDay(string name) =>
        Text(name) is { } text ? IsoTime.ParseTimeOfDay(text) ?? throw Fault(name, "a time of day like 08:00:00") : null;

    /// <summary>A duration or an amount of work. Days are refused, since the file does not say how long they are.</summary>
    public decimal? Hours(string name)
    {
        if (Text(name) is not { } text) return null;
        if (text == "0") return 0;
        if (HoursPattern().Match(text) is not { Success: true } match) throw Fault(name, "a duration in hours like PT8H0M0S");
        decimal hours = ((Part(2) * 3600) + (Part(3) * 60) + Part(4)) / 3600;
        return match.Groups[1].Success ? -hours : hours;

        decimal Part(int group) => match.Groups[group].Success ? decimal.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) : 0;
    }

    public int? Minutes(string name) => Hours(name) is { } hours ? Duration.WholeMinutes((double)(hours * 60)) : null;

    /// <summary>A lag, slack or delay, which the file counts in tenths of a minute, as minutes.</summary>
    public int? Tenths(string name) => Number(name) is { } tenths ? Duration.WholeMinutes((double)tenths / 10) : null;

    /// <summary>The file counts costs in hundredths.</summary>
    public Money? Cost(string name, string? currency) => Number(name) is { } cents ? new Money(cents / 100, currency) : null;

    public InputException Fault(string name, string expected) =>
        new($"{(Child(name) ?? this).Place}: {name} is '{Text(name)}', which is not {expected}", "Correct it, or export the file again.");

    [GeneratedRegex(@"^(-)?P(?:0Y)?(?:0M)?(?:0D)?T(?=[0-9])(?:([0-9]{1,12}(?:\.[0-9]+)?)H)?(?:([0-9]{1,12}(?:\.[0-9]+)?)M)?"
        + @"(?:([0-9]{1,12}(?:\.[0-9]+)?)S)?$")]
    private static partial Regex HoursPattern();
}
