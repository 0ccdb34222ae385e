namespace IfcWorks.Exchange.MsProject;

/// <summary>Gathers what was dropped, changed or assumed into one finding of each kind, with a count and the first place.</summary>
internal sealed class Tally
{
    private readonly OrderedDictionary<(string Code, string What), (Severity Severity, string Place, int Count)> kinds = [];

    /// <param name="what">Names the things in the plural, such as "notes on assignments".</param>
    public void Dropped(string what, string place = "") => Warn("not-carried", $"{what} are not carried", place);

    public void Warn(string code, string message, string place = "") => Add(code, Severity.Warning, message, place);

    public void Note(string code, string message, string place = "") => Add(code, Severity.Note, message, place);

    public void Report(List<Finding> findings)
    {
        foreach (var ((code, what), (severity, place, count)) in kinds)
        {
            string cases = Wording.Count(count, "case") + (count > 1 && place.Length > 0 ? ", this is the first" : "");
            findings.Add(new Finding(code, severity, place, count == 1 && place.Length == 0 ? what : $"{what} ({cases})"));
        }
    }

    private void Add(string code, Severity severity, string message, string place) =>
        kinds[(code, message)] = kinds.TryGetValue((code, message), out var known)
            ? known with { Count = known.Count + 1 }
            : (severity, place, 1);
}
