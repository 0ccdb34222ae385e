namespace IfcWorks.Calendars;

/// <summary>A pattern of days. A list that its kind needs but that is empty takes its value from the first day.</summary>
public sealed record Recurrence
{
    public required RecurrenceKind Kind { get; init; }

    /// <summary>1 to 31; -1 is the last day of the month.</summary>
    public IReadOnlyList<int> DaysOfMonth { get; init; } = [];

    public IReadOnlyList<DayOfWeek> Weekdays { get; init; } = [];

    /// <summary>1 to 12.</summary>
    public IReadOnlyList<int> Months { get; init; } = [];

    /// <summary>Which of each listed weekday in the month: 3 is the third, -1 the last. Null is all of them.</summary>
    public int? Position { get; init; }

    /// <summary>Every so many days, weeks, months or years. Weeks start on Monday.</summary>
    public int Interval { get; init; } = 1;

    /// <summary>The pattern stops after so many days have matched.</summary>
    public int? Occurrences { get; init; }

    public bool Equals(Recurrence? other) =>
        other is not null && Kind == other.Kind && Position == other.Position && Interval == other.Interval
        && Occurrences == other.Occurrences && DaysOfMonth.SequenceEqual(other.DaysOfMonth)
        && Weekdays.SequenceEqual(other.Weekdays) && Months.SequenceEqual(other.Months);

    public override int GetHashCode() => HashCode.Combine(Kind, Position, Interval, Occurrences);
}

public enum RecurrenceKind
{
    Daily,
    Weekly,
    MonthlyByDayOfMonth,
    MonthlyByPosition,

    /// <summary>Every <see cref="Recurrence.Interval"/> days, as <see cref="Daily"/>.</summary>
    ByDayCount,

    /// <summary>Every <see cref="Recurrence.Interval"/>th day, counting only the listed weekdays.</summary>
    ByWeekdayCount,
    YearlyByDayOfMonth,
    YearlyByPosition,
}
