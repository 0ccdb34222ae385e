namespace IfcWorks.Calendars;

/// <summary>Some days, and the periods worked on them.</summary>
public sealed record CalendarRule
{
    public string? Name { get; init; }

    /// <summary>The first day, included. Intervals and occurrences count from it.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day, included.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>Null means every day from <see cref="From"/> to <see cref="Until"/>.</summary>
    public Recurrence? Recurrence { get; init; }

    /// <summary>None means 09:00 to 17:00 in a working time, and a day off in an exception.</summary>
    public IReadOnlyList<WorkPeriod> Periods { get; init; } = [];

    public static CalendarRule Weekly(IReadOnlyList<DayOfWeek> days, params IReadOnlyList<WorkPeriod> periods) =>
        new() { Recurrence = new Recurrence { Kind = RecurrenceKind.Weekly, Weekdays = days }, Periods = periods };

    /// <summary>One date. As an exception without periods, it is a holiday.</summary>
    public static CalendarRule On(DateOnly date, params IReadOnlyList<WorkPeriod> periods) =>
        new() { From = date, Until = date, Periods = periods };

    public bool Equals(CalendarRule? other) =>
        other is not null && Name == other.Name && From == other.From && Until == other.Until
        && Recurrence == other.Recurrence && Periods.SequenceEqual(other.Periods);

    public override int GetHashCode() => HashCode.Combine(Name, From, Until, Recurrence, Periods.Count);
}

/// <summary>
/// A stretch of work that belongs to the day on which it starts. One that ends before it starts, or at
/// 00:00, runs to or past midnight, so 00:00 to 00:00 is the whole day.
/// </summary>
public readonly record struct WorkPeriod(TimeOnly Start, TimeOnly End)
{
    internal static WorkPeriod Default => new(new(9, 0), new(17, 0));

    internal int Opens => (Start.Hour * 60) + Start.Minute;

    /// <summary>Minutes after the midnight that precedes the start, so up to two days' worth.</summary>
    internal int Closes
    {
        get
        {
            int end = (End.Hour * 60) + End.Minute;
            return end < Opens || end == 0 ? end + SiteTime.MinutesPerDay : end;
        }
    }

    public override string ToString() => $"{Start.Hour:00}:{Start.Minute:00}-{End.Hour:00}:{End.Minute:00}";

    /// <summary>From minutes since midnight; 1440 is midnight again.</summary>
    internal static WorkPeriod FromMinutes(int opens, int closes) =>
        new(new TimeOnly(opens / 60 % 24, opens % 60), new TimeOnly(closes / 60 % 24, closes % 60));
}
