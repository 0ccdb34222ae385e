namespace IfcWorks.Exchange.Primavera;

/// <summary>Gathers findings that recur, so that each is reported once, with a count and its first place.</summary>
internal sealed class Tally
{
    private readonly List<Entry> entries = [];

    public void Warn(string code, string place, string message, int count = 1) => Add(Finding.Warning(code, place, message), count);

    public void Note(string code, string place, string message, int count = 1) => Add(Finding.Note(code, place, message), count);

    /// <summary>Something that moves no date and has no place on the other side.</summary>
    public void Drop(string place, string what, int count = 1) => Note("not-carried", place, $"not carried: {what}", count);

    public void ReportTo(List<Finding> findings)
    {
        foreach (var entry in entries)
            findings.Add(entry.First with { Message = $"{entry.First.Message} ({Wording.Count(entry.Count, "case")})" });
    }

    private void Add(Finding finding, int count)
    {
        if (count == 0) return;
        if (entries.Find(entry => entry.First.Message == finding.Message) is { } known) known.Count += count;
        else entries.Add(new Entry(finding) { Count = count });
    }

    private sealed class Entry(Finding first)
    {
        public Finding First => first;

        public int Count { get; set; }
    }
}
