namespace IfcWorks;

/// <summary>The input cannot be used. The message names the place and the cause in the user's words.</summary>
public sealed class InputException : Exception
{
    public InputException(string message, string? advice = null, Exception? cause = null)
        : base(message, cause) => Advice = advice;

    /// <summary>What the user can do about it, as a sentence.</summary>
    public string? Advice { get; }

    /// <summary>
    /// The file at fault, with which the message then starts. Null if the fault is in values that came from no known file.
    /// </summary>
    public string? Path { get; private init; }

    internal InputException In(string path) => Path is null ? new($"{path}: {Message}", Advice, this) { Path = path } : this;
}
