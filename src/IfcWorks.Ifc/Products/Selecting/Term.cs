using System.Text.RegularExpressions;

namespace IfcWorks.Ifc.Products.Selecting;

/// <summary>A name or a value in a query: a word, a text in quotes or a regular expression.</summary>
/// <param name="At">Where it starts in the query, from 0.</param>
internal sealed record Term(string Text, int At = 0, bool IsQuoted = false, Regex? Pattern = null)
{
    /// <summary>Only a bare word can be a keyword.</summary>
    public bool IsWord => !IsQuoted && Pattern is null;

    public bool Is(string keyword) => IsWord && Text.Equals(keyword, StringComparison.OrdinalIgnoreCase);

    public bool Names(string name) =>
        Pattern is null ? name.Length == Text.Length && name.Equals(Text, StringComparison.OrdinalIgnoreCase) : Matches(name);

    /// <summary>A pattern must match at the start, as in IfcOpenShell.</summary>
    public bool Matches(string text)
    {
        try
        {
            return Pattern!.Match(text) is { Success: true, Index: 0 };
        }
        catch (RegexMatchTimeoutException fault)
        {
            throw new InputException($"column {At + 1} of the query: /{Text}/ takes too long to match", "Simplify the pattern.", fault);
        }
    }
}
