namespace IfcWorks;

/// <summary>Reads ISO 8601 dates and times of day, with the liberties that real writers take.</summary>
internal static class IsoTime
{
    public static bool TryParse(ReadOnlySpan<char> text, out SiteTime time)
    {
        time = default;
        if (!TrySplit(text, out int year, out int month, out int day, out int? minutes)) return false;
        if (SiteTime.Of(year, month, day, minutes ?? 0) is not { } found) return false;
        time = found;
        return true;
    }

    /// <summary>A date in any year; a time after it is ignored.</summary>
    public static DateOnly? ParseDate(ReadOnlySpan<char> text) =>
        TrySplit(text, out int year, out int month, out int day, out _)
        && year >= 1 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateOnly(year, month, day)
            : null;

    /// <summary>Minutes since midnight, 0 to 1440, of a text like <c>8:00</c>, <c>16:59:59.5</c> or <c>24:00:00Z</c>.</summary>
    public static int? ParseTimeOfDay(ReadOnlySpan<char> text)
    {
        text = text.Trim();
        int at = 0, second = 0;
        if (!Number(text, ref at, 1, 2, out int hour) || !Skip(text, ref at, ':') || !Number(text, ref at, 2, 2, out int minute))
            return null;
        if (Skip(text, ref at, ':'))
        {
            if (!Number(text, ref at, 2, 2, out second)) return null;
            if (Skip(text, ref at, '.') || Skip(text, ref at, ','))
            {
                while (at < text.Length && char.IsAsciiDigit(text[at])) at++;
            }
        }

        int minutes = (hour * 60) + minute + (second >= 30 ? 1 : 0);
        return minute < 60 && second <= 60 && minutes <= SiteTime.MinutesPerDay && IsZone(text[at..]) ? minutes : null;
    }

    /// <param name="minutes">Null if the text is a date alone.</param>
    public static bool TrySplit(ReadOnlySpan<char> text, out int year, out int month, out int day, out int? minutes)
    {
        text = text.Trim();
        (month, day, minutes) = (0, 0, null);
        int at = 0;
        if (!Number(text, ref at, 4, 4, out year) || at == text.Length || text[at] is not ('-' or '/')) return false;
        char separator = text[at++];
        if (!Number(text, ref at, 1, 2, out month) || !Skip(text, ref at, separator) || !Number(text, ref at, 1, 2, out day)) return false;
        if (at == text.Length || text[at] is not ('T' or 't' or ' ')) return IsZone(text[at..]);
        minutes = ParseTimeOfDay(text[(at + 1)..]);
        return minutes is not null;
    }

    private static bool IsZone(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || text is "Z" or "z") return true;
        int at = 1;
        if (text[0] is not ('+' or '-') || !Number(text, ref at, 2, 2, out _)) return false;
        Skip(text, ref at, ':');
        return at == text.Length || (Number(text, ref at, 2, 2, out _) && at == text.Length);
    }

    private static bool Number(ReadOnlySpan<char> text, ref int at, int fewest, int most, out int value)
    {
        int start = at;
        for (value = 0; at < text.Length && at - start < most && char.IsAsciiDigit(text[at]); at++) value = (value * 10) + (text[at] - '0');
        return at - start >= fewest;
    }

    private static bool Skip(ReadOnlySpan<char> text, ref int at, char expected)
    {
        if (at >= text.Length || text[at] != expected) return false;
        at++;
        return true;
    }
}
