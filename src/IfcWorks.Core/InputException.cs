namespace IfcWorks;

/// <summary>The input cannot be used. The message names the place and the cause in the user's words.</summary>
public sealed class InputException : Exception
{
    public InputException(string message, string? advice = null, Exception? cause = null)
        : base(message, cause) => Advice = advice;

    /// <summary>What the user can do about it, as a sentence.</summary>
    public string? Advice { get; }
}
