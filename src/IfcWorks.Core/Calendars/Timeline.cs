using System.Runtime.CompilerServices;

namespace IfcWorks.Calendars;

/// <summary>
/// A calendar compiled to cumulative working minutes. It converts between clock minutes (those of
/// <see cref="SiteTime"/>) and a reading of a meter that runs only during working time. Only differences
/// between readings mean anything. Safe for use from several threads.
/// </summary>
internal sealed class Timeline
{
    private const int LastMinute = SiteTime.DayCount * SiteTime.MinutesPerDay;
    private static readonly ConditionalWeakTable<WorkCalendar, Timeline> Compiled = [];

    private readonly WorkCalendar? other;
    private readonly Lock growing = new();
    private PeriodTable table = PeriodTable.Empty;
    private int usualDay;

    private Timeline(WorkCalendar? calendar, WorkCalendar? other)
    {
        (Calendar, this.other) = (calendar, other);
        Opens = Math.Max(OpeningOf(calendar), OpeningOf(other));
    }

    /// <summary>Elapsed time: the meter is the clock.</summary>
    public static Timeline RoundTheClock { get; } = new(null, null);

    /// <summary>Null for <see cref="RoundTheClock"/>.</summary>
    public WorkCalendar? Calendar { get; }

    /// <summary>
    /// No work may be planned before this minute. The meter still runs there, on the calendar's first
    /// pattern, so that a late date can fall earlier and show its negative float.
    /// </summary>
    public int Opens { get; }

    public int UsualDay => usualDay > 0 ? usualDay : usualDay = Calendar is null ? SiteTime.MinutesPerDay : FindUsualDay(Calendar);

    public static Timeline Of(WorkCalendar calendar) => Compiled.GetValue(calendar, c => new Timeline(c, null));

    /// <summary>The time that both calendars work.</summary>
    public static Timeline Intersection(WorkCalendar first, WorkCalendar second) => new(first, second);

    /// <summary>The meter's reading at a clock minute.</summary>
    public int Reading(int time)
    {
        if (Calendar is null) return time;
        var periods = table;
        return (periods.Covers(time) ? periods : Cover(time)).Reading(time);
    }

    /// <summary>The last clock minute with this reading: where work that starts then begins.</summary>
    public int StartAt(int reading)
    {
        if (Calendar is null) return InRange(reading);
        var periods = table;
        if (reading < periods.FirstReading || reading >= periods.LastReading) periods = Reach(reading);
        return periods.StartAt(Math.Max(reading, periods.FirstReading));
    }

    /// <summary>The first clock minute with this reading: where work that finishes then ends.</summary>
    public int FinishAt(int reading)
    {
        if (Calendar is null) return InRange(reading);
        var periods = table;
        if (reading <= periods.FirstReading || reading > periods.LastReading) periods = Reach(reading - 1);
        return reading <= periods.FirstReading ? periods.StartAt(periods.FirstReading) : periods.StartAt(reading - 1) + 1;
    }

    /// <summary>The first moment from <paramref name="time"/> on at which work can begin.</summary>
    public int NextStart(int time) => StartAt(Reading(time));

    /// <summary>The last moment up to <paramref name="time"/> at which work can end.</summary>
    public int LastFinish(int time) => FinishAt(Reading(time));

    public int Between(int from, int to) => Reading(to) - Reading(from);

    /// <summary>Moves by working minutes: forward to a close, backward to an opening, and by zero not at all.</summary>
    public int Shift(int time, int minutes) =>
        minutes == 0 ? time : minutes > 0 ? FinishAt(Reading(time) + minutes) : StartAt(Reading(time) + minutes);

    /// <summary>True in a working period, its opening and close included.</summary>
    public bool Touches(int time) => Between(time - 1, time + 1) > 0;

    private static int OpeningOf(WorkCalendar? calendar) =>
        calendar is not null && WorkingDays.FirstDay(calendar) is { } first
            ? Math.Clamp(first.DayNumber - SiteTime.FirstDayNumber, 0, SiteTime.DayCount) * SiteTime.MinutesPerDay
            : 0;

    private static int InRange(int time) => time < LastMinute ? Math.Max(time, 0) : throw PastTheEnd();

    private static InputException PastTheEnd() =>
        new($"its dates run past the year {SiteTime.LastYear}", "Check its duration and the lags of its links.");

    private static int FindUsualDay(WorkCalendar calendar)
    {
        // Four weeks from the start of each working time show every pattern that the calendar has.
        var counts = new int[(2 * SiteTime.MinutesPerDay) + 1];
        for (var source = calendar; source is not null; source = source.Base)
        {
            foreach (var rule in source.WorkingTimes)
            {
                int first = Math.Clamp(
                    rule.From?.DayNumber ?? rule.Until?.DayNumber - 27 ?? SiteTime.FirstDayNumber, 0, DateOnly.MaxValue.DayNumber - 28);
                foreach (var day in WorkingDays.Usual(calendar, first, 28)) counts[Math.Min(WorkingDays.Length(day), counts.Length - 1)]++;
            }
        }

        int usual = WorkPeriod.Default.Closes - WorkPeriod.Default.Opens;
        for (int length = 1, most = 1; length < counts.Length; length++)
        {
            if (counts[length] >= most) (usual, most) = (length, counts[length]);
        }

        return usual;
    }

    private PeriodTable Cover(int time)
    {
        lock (growing)
        {
            int day = Math.Clamp(time / SiteTime.MinutesPerDay, 0, SiteTime.DayCount - 1);
            if (table.DayCount == 0) return table = Build(day - 120, day + 1100);
            int margin = Math.Max(table.DayCount / 2, 366);
            if (day < table.FirstDay) table = Build(day - margin, table.EndDay);
            else if (day >= table.EndDay) table = Build(table.FirstDay, day + margin);
            return table;
        }
    }

    /// <summary>Grows the table until it holds the working minute that starts at a reading, or reaches the start of time.</summary>
    private PeriodTable Reach(int reading)
    {
        lock (growing)
        {
            while (reading < table.FirstReading && table.FirstDay > 0) table = Build(table.FirstDay - table.DayCount, table.EndDay);
            while (Math.Max(reading, table.FirstReading) >= table.LastReading)
            {
                if (table.EndDay == SiteTime.DayCount) throw Exhausted();
                table = Build(table.FirstDay, table.EndDay + table.DayCount);
            }

            return table;
        }
    }

    private InputException Exhausted()
    {
        string name = other is null ? $"calendar '{Calendar}' has" : $"calendars '{Calendar}' and '{other}' share";
        const string Advice = "Add working times to the calendar, or take out the exceptions that cover them.";
        if (table.LastReading == table.FirstReading) return new InputException($"{name} no working time", Advice);
        var last = new SiteTime(table.StartAt(table.LastReading - 1) + 1);
        return last.Date.Year == SiteTime.LastYear ? PastTheEnd() : new InputException($"{name} no working time after {last}", Advice);
    }

    private PeriodTable Build(int firstDay, int endDay)
    {
        (firstDay, endDay) = (Math.Max(firstDay, 0), Math.Min(endDay, SiteTime.DayCount));
        var edges = PeriodTable.Edges(Calendar!, firstDay, endDay);
        if (other is not null) edges = PeriodTable.Intersect(edges, PeriodTable.Edges(other, firstDay, endDay));
        return new PeriodTable(edges, firstDay, endDay, table);
    }
}
