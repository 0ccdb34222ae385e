namespace IfcWorks.Step;

/// <summary>Where the pieces of ISO 10303-21 text end. The indexer and the parser share these, so they cannot disagree.</summary>
internal static class Syntax
{
    /// <summary>The text ran out before the piece ended.</summary>
    public const int Unfinished = -1;

    /// <summary>
    /// The first position from <paramref name="at"/> that is neither white space nor in a comment; the length if there is none.
    /// </summary>
    public static int SkipBlank(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length)
        {
            if (text[at] <= ' ') at++;
            else if (!StartsComment(text, at)) break;
            else if ((at = EndOfComment(text, at)) == Unfinished) return text.Length;
        }

        return at;
    }

    public static bool StartsComment(ReadOnlySpan<byte> text, int at) => text[at] == '/' && at + 1 < text.Length && text[at + 1] == '*';

    /// <returns>The position after the comment that starts at <paramref name="at"/>.</returns>
    public static int EndOfComment(ReadOnlySpan<byte> text, int at) =>
        text[(at + 2)..].IndexOf("*/"u8) is >= 0 and int length ? at + length + 4 : Unfinished;

    /// <summary>
    /// The position after the string that starts at <paramref name="at"/>. An apostrophe closes it only where a value
    /// can end. That reads the lone one in <c>\S\'</c>, and keeps a writer that forgot to double one from
    /// turning the rest of the file inside out.
    /// </summary>
    public static int EndOfString(ReadOnlySpan<byte> text, int at)
    {
        for (int opening = at++; ;)
        {
            int length = text[at..].IndexOf((byte)'\'');
            if (length < 0) return Unfinished;
            int first = at += length;
            while (at < text.Length && text[at] == '\'') at++;
            if (((at - first) & 1) == 0 && !FollowsPageEscape(text[(opening + 1)..first])) continue;
            int next = at < text.Length && text[at] is (byte)',' or (byte)')' ? at : SkipBlank(text, at);
            if (next == text.Length || (text[next] == '/' && next + 1 == text.Length)) return Unfinished;
            if (text[next] is (byte)',' or (byte)')' or (byte)';') return at;
        }
    }

    /// <summary>Finds the end of the value that starts at <paramref name="at"/>.</summary>
    /// <param name="end">The position after its last character.</param>
    /// <returns>The position of the comma or bracket that follows it.</returns>
    public static int EndOfValue(ReadOnlySpan<byte> text, int at, out int end)
    {
        end = at;
        for (int depth = 0; (uint)at < (uint)text.Length;)
        {
            byte next = text[at];
            if (next > '/') end = ++at;
            else if (depth == 0 && next is (byte)',' or (byte)')') return at;
            else if (next == '\'') end = at = EndOfString(text, at);
            else if (next <= ' ') at++;
            else if (StartsComment(text, at)) at = EndOfComment(text, at);
            else (depth, end) = (depth + (next == '(' ? 1 : next == ')' ? -1 : 0), ++at);
        }

        return Unfinished;
    }

    public static int EndOfKeyword(ReadOnlySpan<byte> text, int at)
    {
        while (at < text.Length && (char.IsAsciiLetterOrDigit((char)text[at]) || text[at] is (byte)'_' or (byte)'-' or (byte)'!')) at++;
        return at;
    }

    /// <summary>Reads <c>#12 =</c> from <paramref name="at"/>, with any blanks before and between.</summary>
    /// <returns>The position after the equals sign, or <see cref="Unfinished"/> if something else stands there.</returns>
    public static int EndOfLabel(ReadOnlySpan<byte> text, int at, out long number)
    {
        number = 0;
        at = SkipBlank(text, at);
        if (at == text.Length || text[at++] != '#') return Unfinished;
        int first = at;
        for (; at < text.Length && char.IsAsciiDigit((char)text[at]); at++)
            number = Math.Min((number * 10) + (text[at] - '0'), long.MaxValue / 100);
        bool hasDigits = at > first;
        at = SkipBlank(text, at);
        return hasDigits && at < text.Length && text[at] == '=' ? at + 1 : Unfinished;
    }

    /// <summary>
    /// Whether a string's content ends in <c>\S\</c>, reading its escapes from the start so that <c>\\S\\</c> does not count.
    /// </summary>
    private static bool FollowsPageEscape(ReadOnlySpan<byte> content)
    {
        if (!content.EndsWith(@"\S\"u8)) return false;
        int at = 0;
        while (at < content.Length - 3) at += content[at] == '\\' ? Math.Max(1, StepText.EscapeLength(content[at..])) : 1;
        return at == content.Length - 3;
    }
}
