namespace IfcWorks.Calendars;

/// <summary>When work happens: a usual pattern, and exceptions to it.</summary>
public sealed record WorkCalendar
{
    /// <summary>Seven days a week, 09:00 to 17:00: what a task without any calendar works.</summary>
    public static WorkCalendar EveryDay { get; } = new()
    {
        GlobalId = GlobalId.Derive("calendar", "every day"),
        Name = "Every day",
        WorkingTimes = [new CalendarRule { Periods = [WorkPeriod.Default] }],
    };

    /// <summary>Monday to Friday, 08:00 to 17:00 with an hour off at noon.</summary>
    public static WorkCalendar Standard { get; } = new()
    {
        GlobalId = GlobalId.Derive("calendar", "standard"),
        Name = "Standard",
        WorkingTimes =
        [
            CalendarRule.Weekly(
                [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday, DayOfWeek.Thursday, DayOfWeek.Friday],
                new WorkPeriod(new(8, 0), new(12, 0)),
                new WorkPeriod(new(13, 0), new(17, 0))),
        ],
    };

    public required GlobalId GlobalId { get; init; }

    public string? Id { get; init; }

    public string? Name { get; init; }

    public string? Description { get; init; }

    /// <summary>
    /// Supplies the working times on dates where none of this calendar's own is in force,
    /// and the exceptions on dates where it has none of its own.
    /// </summary>
    public WorkCalendar? Base { get; init; }

    /// <summary>The usual pattern. Rules that fall on the same day add up, as shifts do.</summary>
    public IReadOnlyList<CalendarRule> WorkingTimes { get; init; } = [];

    /// <summary>
    /// An exception's periods replace the day's, and none means a day off. Where several fall on one day,
    /// those for that single date beat the others, and then a day off beats hours.
    /// </summary>
    public IReadOnlyList<CalendarRule> Exceptions { get; init; } = [];

    /// <summary>The hours that P6 shows as one day of this calendar. It moves no date.</summary>
    public WorkTime? DisplayDay { get; init; }

    /// <summary>The most common length of a working day in the usual pattern; the longer of two that are as common.</summary>
    public WorkTime UsualDay => WorkTime.Minutes(Timeline.Of(this).UsualDay);

    /// <summary>The periods that begin on a date, in order.</summary>
    public IReadOnlyList<WorkPeriod> PeriodsOn(DateOnly date) => WorkingDays.Of(this, date.DayNumber, 1)[0];

    /// <summary>The working time from one moment to another; negative if <paramref name="to"/> is the earlier.</summary>
    public WorkTime Between(SiteTime from, SiteTime to) => WorkTime.Minutes(Timeline.Of(this).Between(from.Minutes, to.Minutes));

    /// <summary>
    /// The moment when so much work from <paramref name="time"/> is done: at the close of a period rather
    /// than the opening of the next. Counting back, it is at an opening.
    /// </summary>
    /// <exception cref="InputException">The calendar runs out of working time.</exception>
    public SiteTime Add(SiteTime time, WorkTime work) => new(Timeline.Of(this).Shift(time.Minutes, work.TotalMinutes));

    public override string ToString() => Name ?? Id ?? GlobalId.ToString();
}
