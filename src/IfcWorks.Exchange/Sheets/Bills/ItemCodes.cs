namespace IfcWorks.Exchange.Sheets;

/// <summary>What the codes of a bill's rows say of their nesting.</summary>
internal static class ItemCodes
{
    private static readonly char[] Marks = ['.', '-', '/', ' ', '_', ',', '(', ')'];

    /// <summary>True for 1.2 and 1.2.3, 1.0 and 1.1, E and E10, 01 and 0102, or 300 and 310.</summary>
    public static bool IsAbove(string? upper, string? lower)
    {
        if (upper is null || lower is null) return false;
        string[] above = Parts(upper), below = Parts(lower);
        if (above.Length == 0 || above.Length > below.Length || !above.AsSpan(..^1).SequenceEqual(below.AsSpan(0, above.Length - 1)))
            return false;
        string last = above[^1], other = below[above.Length - 1];
        if (last.TrimStart('0') == other.TrimStart('0')) return below.Length > above.Length;
        if (last.Length == other.Length)
            return last.Length > 2 && above.Length == 1 && last[^1] == '0' && other.StartsWith(last.TrimEnd('0'), StringComparison.Ordinal);
        return other.StartsWith(last, StringComparison.Ordinal)
            && (char.IsDigit(last[^1]) != char.IsDigit(other[last.Length]) || (last.Length > 1 && other.Length - last.Length > 1));
    }

    /// <summary>Whether the code shows that a row comes after the heading and not under it.</summary>
    public static bool Ends(BillLine heading, BillLine line)
    {
        if (heading.Path is not { } upper || line.Path is not { } code || IsAbove(upper, code) || Style(upper) != Style(code)) return false;
        int depth = Parts(upper).Length, own = Parts(code).Length;

        // Items may be numbered through, whatever their headings are called.
        return (line.Role == LineRole.Heading && own <= depth) || heading.Role != LineRole.Heading || (depth > 1 && own > 1)
            || (Coded(heading) is { } child && (IsAbove(upper, child) || (Style(child) != Style(code) && own == depth)));

        static string? Coded(BillLine parent) => parent.Children is [var first, ..] ? first.Path ?? Coded(first) : null;
    }

    public static bool IsChapter(string code) => Parts(code).Length <= 1;

    private static int Style(string code) => code.FirstOrDefault(char.IsLetterOrDigit) switch
    {
        var first when char.IsDigit(first) => 0,
        var first => char.IsUpper(first) ? 1 : 2,
    };

    private static string[] Parts(string code)
    {
        string[] parts = code.Split(Marks, StringSplitOptions.RemoveEmptyEntries);
        int count = parts.Length;
        while (count > 1 && parts[count - 1].All(digit => digit == '0')) count--;
        return parts[..count];
    }
}
