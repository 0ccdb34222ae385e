namespace IfcWorks;

/// <summary>Something that was repaired, assumed or could not be carried.</summary>
/// <param name="Code">
/// Names the kind of finding for programs, such as <c>attribute-count</c>. The message may change; the code does not.
/// </param>
/// <param name="Place">Where in the file or schedule: an instance, a line, a row or a task. Empty for the whole file.</param>
public sealed record Finding(string Code, Severity Severity, string Place, string Message)
{
    internal static Finding Note(string code, string place, string message) => new(code, Severity.Note, place, message);

    internal static Finding Warning(string code, string place, string message) => new(code, Severity.Warning, place, message);

    public override string ToString() => Place.Length == 0 ? Message : $"{Place}: {Message}";
}

public enum Severity
{
    /// <summary>Nothing is wrong with the result, but the user may want to know.</summary>
    Note,

    /// <summary>The result rests on an assumption, or lacks something.</summary>
    Warning,

    Error,
}
