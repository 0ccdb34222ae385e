using System.Text;
using System.Text.RegularExpressions;

namespace IfcWorks.Ifc.Products.Selecting;

/// <summary>Steps through a query or a formula, and words its faults with their column.</summary>
/// <param name="what">What messages call the text.</param>
internal sealed class Scanner(string text, string what)
{
    private const int Deepest = 50, Shown = 24;

    // Spreadsheets and word processors curl quotes, and not always the right way round.
    private const string DoubleQuotes = "\"“”„«»", SingleQuotes = "'‘’";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);
    private int depth;

    public int At { get; set; }

    /// <summary>The next character after any spaces, or NUL at the end.</summary>
    public char Next
    {
        get
        {
            while (At < text.Length && char.IsWhiteSpace(text[At])) At++;
            return At < text.Length ? text[At] : '\0';
        }
    }

    public bool IsDone => Next == '\0' && At == text.Length;

    public bool IsAtQuote => DoubleQuotes.Contains(Next) || SingleQuotes.Contains(Next);

    public bool Take(string symbol)
    {
        if (IsDone || !text.AsSpan(At).StartsWith(symbol, StringComparison.OrdinalIgnoreCase)) return false;
        At += symbol.Length;
        return true;
    }

    public void Expect(string symbol)
    {
        if (!Take(symbol)) throw Fault($"a {symbol} is missing", "Add it.");
    }

    /// <summary>What a pattern that starts with <c>\G</c> matches here; empty if nothing.</summary>
    public string Take(Regex pattern)
    {
        string found = IsDone ? "" : pattern.Match(text, At).Value;
        At += found.Length;
        return found;
    }

    /// <summary>A quoted text, a /pattern/ or else a word. Spaces within a word are part of it.</summary>
    /// <param name="stops">The characters that end a word. A + ends it only after a space, or before a space or a class.</param>
    public Term Term(string stops, string expected, string advice)
    {
        if (IsAtQuote) return Quoted();
        if (Next == '/' && !stops.Contains('/')) return Pattern();
        int start = At;
        while (At < text.Length && !stops.Contains(text[At]) && !IsUnion(start)) At++;
        return At > start ? new Term(text[start..At].TrimEnd(), start) : throw Fault($"{expected} is missing", advice);
    }

    /// <summary>Runs the reading of something in brackets.</summary>
    public T Nested<T>(Func<T> read)
    {
        if (++depth > Deepest) throw Fault($"it is nested more than {Deepest} deep", "Simplify it.");
        var result = read();
        depth--;
        return result;
    }

    public InputException Fault(string cause, string advice, int? at = null)
    {
        int place = at ?? At;
        string rest = text[place..], near = rest.Length == 0 ? "its end" : $"'{(rest.Length > Shown ? rest[..Shown] + "..." : rest)}'";
        return new InputException($"column {place + 1} of the {what}, at {near.ReplaceLineEndings(" ")}: {cause}", advice);
    }

    private bool IsUnion(int start) => text[At] == '+' && At > start && (char.IsWhiteSpace(text[At - 1])
        || (At + 1 < text.Length && char.IsWhiteSpace(text[At + 1])) || text.AsSpan(At + 1).StartsWith("Ifc"));

    private Term Quoted()
    {
        int start = At;
        string closers = text[At] is '"' or '\'' ? text[At].ToString() : DoubleQuotes.Contains(text[At]) ? DoubleQuotes : SingleQuotes;
        return new Term(Until(closers, "quote"), start, IsQuoted: true);
    }

    private Term Pattern()
    {
        int start = At;
        string pattern = Until("/", "pattern");
        try
        {
            return new Term(pattern, start, Pattern: new Regex(pattern, RegexOptions.CultureInvariant, Patience));
        }
        catch (RegexParseException fault)
        {
            throw Fault($"this is no regular expression ({fault.Error})", "Correct it, or put the text in quotes.", start);
        }
    }

    private string Until(string closers, string opened)
    {
        var content = new StringBuilder();
        int start = At++;
        for (; At < text.Length && !closers.Contains(text[At]); At++)
        {
            if (text[At] == '\\' && At + 1 < text.Length && closers.Contains(text[At + 1])) At++;
            content.Append(text[At]);
        }

        return At++ < text.Length ? content.ToString() : throw Fault($"the {opened} is never closed", $"End it with {closers[0]}.", start);
    }
}
