namespace IfcWorks.Exchange.Sheets;

/// <summary>
/// Splits separated text as spreadsheets do: a quote counts only where it opens a field. Sep takes the inch mark
/// in <c>6" pipe</c> for an opening quote and joins the rows that follow, so it cannot read lists that people typed.
/// </summary>
internal static class CsvReader
{
    private const string Separators = "\t;,|";
    private const int SampleRows = 80;

    /// <exception cref="InputException">A quote is never closed.</exception>
    public static Sheet Read(string text, Func<Sheet, int> rate)
    {
        bool declared = text.Length > 5 && text.StartsWith("sep=", StringComparison.OrdinalIgnoreCase) && text[5] is '\r' or '\n';
        char separator = declared ? text[4] : Separators.MaxBy(candidate =>
        {
            var sample = Split(text, candidate, SampleRows, out _);
            return (rate(sample), sample.Rows.Where(row => row.Length > 1).CountBy(row => row.Length).Select(width => width.Value)
                .DefaultIfEmpty().Max());
        });
        var sheet = Split(text, separator, int.MaxValue, out int? unclosed);
        return unclosed is { } row
            ? throw new InputException($"{sheet.Place(row)}: a quote (\") is opened and never closed", "Close it, or take it out.")
            : sheet;
    }

    /// <summary>Whether a spreadsheet would run the text as a formula, or reading would trim it, unless an apostrophe goes first.</summary>
    public static bool NeedsApostrophe(ReadOnlySpan<char> text)
    {
        var rest = text.TrimStart('\'');
        return rest.Length > 0 && (rest[0] is '=' or '+' or '-' or '@' || char.IsWhiteSpace(rest[0]) || char.IsWhiteSpace(rest[^1]));
    }

    private static Sheet Split(string text, char separator, int mostRows, out int? unclosed)
    {
        var rows = new List<Cell[]>();
        var cells = new List<Cell>();
        unclosed = null;
        for (int at = 0; at < text.Length && rows.Count < mostRows; at++)
        {
            cells.Clear();
            for (; ; at++)
            {
                if (Field(text, separator, ref at) is { } field) cells.Add(ToCell(field));
                else unclosed = rows.Count;
                if (at >= text.Length || text[at] != separator) break;
            }

            if (text.AsSpan(at).StartsWith("\r\n")) at++;
            rows.Add([.. cells]);
        }

        return new Sheet(null, rows) { Separator = separator };
    }

    /// <summary>Leaves <paramref name="at"/> on the character that ends the field. Null if its quote is never closed.</summary>
    private static string? Field(string text, char separator, ref int at)
    {
        int start = at, open = PastSpaces(text, at);
        if (open < text.Length && text[open] == '"')
        {
            int close = text.IndexOf('"', open + 1);
            while (close >= 0 && close + 1 < text.Length && text[close + 1] == '"') close = text.IndexOf('"', close + 2);
            at = close < 0 ? text.Length : PastSpaces(text, close + 1);
            if (close < 0) return null;
            if (at == text.Length || text[at] == separator || text[at] is '\r' or '\n')
                return text[(open + 1)..close].Replace("\"\"", "\"");
        }

        // Unquoted, or a text that merely begins with a quoted word.
        int length = text.AsSpan(start).IndexOfAny(separator, '\r', '\n');
        at = length < 0 ? text.Length : start + length;
        return text[start..at];
    }

    private static int PastSpaces(string text, int at)
    {
        while (at < text.Length && text[at] == ' ') at++;
        return at;
    }

    private static Cell ToCell(string field) => field switch
    {
        ['\'', ..] when NeedsApostrophe(field.AsSpan(1)) => Cell.Of(field[1..]),

        // The usual way to stop Excel from dropping leading zeros.
        ['=', '"', .. var inner, '"'] when !inner.Contains('"') => Cell.Of(inner),
        _ => Cell.Of(field).Trimmed(),
    };
}
