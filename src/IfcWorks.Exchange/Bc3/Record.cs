using System.Globalization;

namespace IfcWorks.Exchange.Bc3;

/// <summary>What stands between one <c>~</c> and the next: fields that end in <c>|</c>, of parts that end in <c>\</c>.</summary>
/// <param name="fields">The first is the letter of its kind.</param>
internal sealed class Record(string[] fields, int line)
{
    public char Kind => fields[0][0];

    public string Place => $"line {line}";

    /// <summary>A tilde that no letter and bar follow is text, as in "~5 cm".</summary>
    public static bool StartsAt(string text, int at) =>
        text.AsSpan(at) is ['~', >= 'A' and <= 'Z', .. var rest] && rest.TrimStart() is ['|', ..];

    public static bool HasVersion(string text) => text.Contains("|FIEBDC-3", StringComparison.Ordinal);

    /// <summary>The format has no grouping, so a comma can only be a decimal one.</summary>
    public static decimal? Parse(string text) =>
        decimal.TryParse(text.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number : null;

    /// <exception cref="InputException">The last record is not whole.</exception>
    public static IEnumerable<Record> Split(string text)
    {
        int line = 1;
        for (int before = 0, start = Next(text, 0), end; start < text.Length; before = start, start = end)
        {
            var passed = text.AsSpan(before, start - before);
            line += Math.Max(passed.Count('\n'), passed.Count('\r'));
            end = Next(text, start + 1);
            string[] fields = text[(start + 1)..end].Split('|');
            if (end == text.Length && !fields[^1].AsSpan().Trim(" \t\r\n\0\x1A").IsEmpty)
                throw new InputException($"line {line}: the file is cut off: its last record lacks a |", "Export or copy it again.");

            // What follows the last bar is a comment by the standard, but on the same line it is a field whose bar was forgotten.
            bool endsInField = end < text.Length && fields[^1].AsSpan().TrimStart(" \t") is [not ('\r' or '\n'), ..];
            yield return new Record(endsInField ? fields : fields[..^1], line);
        }
    }

    /// <summary>Null if it is empty, which means "no news" and not "nothing".</summary>
    public string? Text(int field) => field < fields.Length && fields[field].Trim() is { Length: > 0 } text ? text : null;

    /// <summary>The backslash after the last part is optional.</summary>
    public string[] Parts(int field) => Text(field) is not { } text ? []
        : (text[^1] == '\\' ? text[..^1] : text).Split('\\', StringSplitOptions.TrimEntries);

    /// <exception cref="InputException">It is neither empty nor a number.</exception>
    public decimal? Number(string? text, string what) => string.IsNullOrEmpty(text) ? null : Parse(text) ?? throw new InputException(
        $"{Place}: {what} is '{text[..Math.Min(text.Length, 40)]}', which is no number", "Write it like 1234.5.");

    /// <summary>DDMMYYYY, DDMMYY, MMYY or YY, perhaps without its first zero. An unknown day or month is the first.</summary>
    public SiteTime? Date(string? text, List<Finding> findings)
    {
        if (string.IsNullOrEmpty(text) || (text.Length != 2 && text.All(digit => digit == '0'))) return null;
        if (text.Length <= 8 && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int digits))
        {
            var (rest, year) = Math.DivRem(digits, text.Length > 6 ? 10_000 : 100);
            if (text.Length <= 6) year += year >= 80 ? 1900 : 2000;
            int month = Math.Max(rest % 100, 1), day = Math.Max(rest / 100, 1);
            if (year is >= 1900 and < 2200 && month <= 12 && day <= DateTime.DaysInMonth(year, month))
                return new SiteTime(year, month, day);
        }

        findings.Add(Finding.Note("invalid-date", Place, $"'{text}' is no date of the form DDMMYYYY and is left out"));
        return null;
    }

    private static int Next(string text, int from)
    {
        int at = text.IndexOf('~', from);
        while (at >= 0 && !StartsAt(text, at)) at = text.IndexOf('~', at + 1);
        return at < 0 ? text.Length : at;
    }
}
