using System.Globalization;
using System.Xml;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Writes values as the format spells them. A null value writes no element.</summary>
internal sealed class ElementWriter(XmlWriter xml, Tally tally)
{
    private const int LongestText = 255;

    public void Open(string name) => xml.WriteStartElement(name, Vocabulary.Namespace);

    public void Close() => xml.WriteEndElement();

    public void List<T>(string list, string name, IEnumerable<T> items, Action<T> write, bool evenIfEmpty = false)
    {
        var all = items.ToList();
        if (all.Count == 0 && !evenIfEmpty) return;
        Open(list);
        Each(name, all, write);
        Close();
    }

    public void Each<T>(string name, IEnumerable<T> items, Action<T> write)
    {
        foreach (var item in items)
        {
            Open(name);
            write(item);
            Close();
        }
    }

    public void Put(string name, string? text)
    {
        if (text?.Length > LongestText) tally.Warn("text-cut", $"texts are cut to the {LongestText} characters that MS Project holds");
        LongText(name, text?.Length > LongestText ? text[..LongestText] : text);
    }

    public void LongText(string name, string? text)
    {
        if (!string.IsNullOrEmpty(text)) xml.WriteElementString(name, Vocabulary.Namespace, XmlFile.Legal(text));
    }

    public void Put(string name, decimal? number) => Put(name, number?.ToString("0.##########", CultureInfo.InvariantCulture));

    public void Put(string name, bool? flag) => Put(name, flag is null ? null : flag.Value ? "1" : "0");

    public void Off(params ReadOnlySpan<string> flags)
    {
        foreach (string flag in flags) Put(flag, false);
    }

    public void Put(string name, GlobalId id) => Put(name, id.ToGuid().ToString().ToUpperInvariant());

    public void Put(string name, SiteTime? time)
    {
        if (time < Vocabulary.Earliest || time > Vocabulary.Latest)
            tally.Warn("date-range", "MS Project takes no date outside 1984 to 2149");
        if (time is not null) Put(name, $"{time}:00");
    }

    public void Put(string name, TimeOnly time) => Put(name, time.ToString("HH:mm:ss", CultureInfo.InvariantCulture));

    public void Put(string name, Duration? duration) => Hours(name, duration?.TotalMinutes / 60m);

    public void Hours(string name, decimal? hours)
    {
        if (hours is not { } known) return;
        decimal seconds = Math.Round(Math.Abs(known) * 3600);
        Put(name, string.Create(
            CultureInfo.InvariantCulture,
            $"{(known < 0 ? "-" : "")}PT{decimal.Floor(seconds / 3600):0}H{decimal.Floor(seconds % 3600 / 60):0}M{seconds % 60:0}S"));
    }

    public void Tenths(string name, Duration? duration) => Put(name, duration?.TotalMinutes * 10m);

    public void Cost(string name, decimal? amount) => Put(name, amount is { } known ? Math.Round(known * 100, 2) : null);

    public void Percent(string name, decimal part, decimal whole) => Put(name, whole <= 0 ? 0 : Math.Round(100 * part / whole));

    /// <summary>Those of the fields that are built-in columns, in the order given.</summary>
    public void Columns(IReadOnlyList<UserField> fields, params ReadOnlySpan<string> names)
    {
        foreach (string name in names) Put(name, fields.FirstOrDefault(field => field.Name == name)?.Value);
    }
}
