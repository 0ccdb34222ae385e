namespace IfcWorks.Calendars;

/// <summary>Finds the days on which a rule falls. Days are <see cref="DateOnly.DayNumber"/>s.</summary>
internal sealed class RuleDays
{
    private readonly Recurrence pattern;
    private readonly DateOnly origin;
    private readonly int weekdays;
    private readonly int months;
    private readonly int interval;
    private int weekdaysSeen;

    private RuleDays(Recurrence pattern, DateOnly? from)
    {
        this.pattern = pattern;
        origin = from ?? DateOnly.FromDayNumber(SiteTime.FirstDayNumber);
        interval = Math.Max(1, pattern.Interval);
        for (int i = 0; i < pattern.Weekdays.Count; i++) weekdays |= 1 << (int)pattern.Weekdays[i];
        for (int i = 0; i < pattern.Months.Count; i++) months |= 1 << pattern.Months[i];

        // With no weekday listed and no first day to take one from, the pattern falls on no day.
        if (weekdays == 0 && from is not null) weekdays = 1 << (int)origin.DayOfWeek;
        if (months == 0) months = 1 << origin.Month;
    }

    /// <summary>The rule's days from <paramref name="first"/> to <paramref name="last"/>, both included, in order.</summary>
    public static List<int> Between(CalendarRule rule, int first, int last)
    {
        var days = new List<int>();
        int from = rule.From?.DayNumber ?? 0;
        last = Math.Min(last, rule.Until?.DayNumber ?? last);
        if (rule.Recurrence is not { } pattern)
        {
            for (int day = Math.Max(first, from); day <= last; day++) days.Add(day);
            return days;
        }

        var matcher = new RuleDays(pattern, rule.From);
        bool counts = pattern.Occurrences > 0 || (pattern.Kind == RecurrenceKind.ByWeekdayCount && pattern.Interval > 1);
        int left = pattern.Occurrences is > 0 and { } occurrences && rule.From is not null ? occurrences : int.MaxValue;
        for (int day = counts ? matcher.origin.DayNumber : Math.Max(first, from); day <= last && left > 0; day++)
        {
            if (!matcher.Matches(DateOnly.FromDayNumber(day))) continue;
            left--;
            if (day >= first) days.Add(day);
        }

        return days;
    }

    private bool Matches(DateOnly date) => pattern.Kind switch
    {
        RecurrenceKind.Daily => IsDue(date.DayNumber - origin.DayNumber) && (pattern.Weekdays.Count == 0 || IsListedWeekday(date)),
        RecurrenceKind.ByDayCount => IsDue(date.DayNumber - origin.DayNumber),

        // Day number 0 is a Monday, so dividing by seven numbers the weeks.
        RecurrenceKind.Weekly => IsListedWeekday(date) && IsDue((date.DayNumber / 7) - (origin.DayNumber / 7)),
        RecurrenceKind.ByWeekdayCount => IsListedWeekday(date) && IsDue(weekdaysSeen++),
        RecurrenceKind.MonthlyByDayOfMonth => IsListedDay(date) && IsDueMonth(date),
        RecurrenceKind.MonthlyByPosition => IsAtPosition(date) && IsDueMonth(date),
        RecurrenceKind.YearlyByDayOfMonth => IsDueMonthOfYear(date) && IsListedDay(date),
        _ => IsDueMonthOfYear(date) && IsAtPosition(date),
    };

    private bool IsDue(int periodsSinceOrigin) => interval == 1 || periodsSinceOrigin % interval == 0;

    private bool IsDueMonth(DateOnly date) => IsDue(((date.Year - origin.Year) * 12) + date.Month - origin.Month);

    private bool IsDueMonthOfYear(DateOnly date) => (months & (1 << date.Month)) != 0 && IsDue(date.Year - origin.Year);

    private bool IsListedWeekday(DateOnly date) => (weekdays & (1 << (int)date.DayOfWeek)) != 0;

    private bool IsListedDay(DateOnly date)
    {
        var (year, month, day) = date;
        for (int i = 0; i < pattern.DaysOfMonth.Count; i++)
        {
            int listed = pattern.DaysOfMonth[i];
            if (day == (listed < 0 ? DateTime.DaysInMonth(year, month) + 1 + listed : listed)) return true;
        }

        return pattern.DaysOfMonth.Count == 0 && day == origin.Day;
    }

    private bool IsAtPosition(DateOnly date) => IsListedWeekday(date) && pattern.Position switch
    {
        null or 0 => true,
        > 0 and var position => ((date.Day - 1) / 7) + 1 == position,
        var position => ((DateTime.DaysInMonth(date.Year, date.Month) - date.Day) / 7) + 1 == -position,
    };
}
