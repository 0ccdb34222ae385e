namespace IfcWorks.Calendars;

/// <summary>Applies a calendar's rules to a run of days, giving each day its periods.</summary>
internal static class WorkingDays
{
    /// <param name="first">A <see cref="DateOnly.DayNumber"/>.</param>
    /// <param name="extendBack">Lets the earliest working times apply before their first day too.</param>
    public static WorkPeriod[][] Of(WorkCalendar calendar, int first, int count, bool extendBack = false)
    {
        var days = Usual(calendar, first, count, extendBack);
        ApplyExceptions(calendar, days, first);
        return days;
    }

    /// <summary>The days as they would be without any exception.</summary>
    public static WorkPeriod[][] Usual(WorkCalendar calendar, int first, int count, bool extendBack = false)
    {
        var days = calendar.Base is { } inherited ? Usual(inherited, first, count, extendBack) : Empty(count);
        int last = first + count - 1;
        var earliest = extendBack && calendar.Base is null ? FirstDay(calendar) : null;
        if (calendar.Base is not null)
        {
            foreach (var rule in calendar.WorkingTimes)
            {
                foreach (int day in RuleDays.Between(rule with { Recurrence = null }, first, last)) days[day - first] = [];
            }
        }

        foreach (var rule in calendar.WorkingTimes)
        {
            var periods = rule.Periods.Count > 0 ? Merge(ToArray(rule.Periods), []) : [WorkPeriod.Default];
            bool extends = earliest is not null && rule.From == earliest && IsPlainWeek(rule);
            foreach (int day in RuleDays.Between(extends ? rule with { From = null } : rule, first, last))
            {
                days[day - first] = days[day - first].Length == 0 ? periods : Merge(days[day - first], periods);
            }
        }

        return days;
    }

    /// <summary>The day on which the calendar's working times come into force, or null if they always were.</summary>
    public static DateOnly? FirstDay(WorkCalendar calendar)
    {
        DateOnly? first = null;
        for (var source = calendar; source is not null; source = source.Base)
        {
            foreach (var rule in source.WorkingTimes)
            {
                if (rule.From is not { } from) return null;
                if (first is null || from < first) first = from;
            }
        }

        return first;
    }

    public static int Length(WorkPeriod[] periods)
    {
        int minutes = 0;
        foreach (var period in periods) minutes += period.Closes - period.Opens;
        return minutes;
    }

    private static bool IsPlainWeek(CalendarRule rule) =>
        rule.Recurrence is null or { Interval: <= 1, Kind: RecurrenceKind.Daily }
            or { Interval: <= 1, Kind: RecurrenceKind.Weekly, Weekdays.Count: > 0 };

    private static void ApplyExceptions(WorkCalendar calendar, WorkPeriod[][] days, int first)
    {
        if (calendar.Base is { } inherited) ApplyExceptions(inherited, days, first);
        if (calendar.Exceptions.Count == 0) return;
        var ranks = new byte[days.Length];
        foreach (var rule in calendar.Exceptions)
        {
            byte rank = (byte)((rule.From is not null && rule.From == rule.Until ? 3 : 1) + (rule.Periods.Count == 0 ? 1 : 0));
            WorkPeriod[]? periods = null;
            foreach (int day in RuleDays.Between(rule, first, first + days.Length - 1))
            {
                int i = day - first;
                periods ??= Merge(ToArray(rule.Periods), []);
                if (rank >= ranks[i]) days[i] = rank == ranks[i] ? Merge(days[i], periods) : periods;
                ranks[i] = Math.Max(rank, ranks[i]);
            }
        }
    }

    private static WorkPeriod[][] Empty(int count)
    {
        var days = new WorkPeriod[count][];
        for (int i = 0; i < count; i++) days[i] = [];
        return days;
    }

    private static WorkPeriod[] ToArray(IReadOnlyList<WorkPeriod> periods)
    {
        var array = new WorkPeriod[periods.Count];
        for (int i = 0; i < array.Length; i++) array[i] = periods[i];
        return array;
    }

    /// <summary>The union, in order, without empty or overlapping periods.</summary>
    private static WorkPeriod[] Merge(WorkPeriod[] some, WorkPeriod[] others)
    {
        WorkPeriod[] all = [.. some, .. others];
        for (int i = 1; i < all.Length; i++)
        {
            for (int j = i; j > 0 && all[j].Opens < all[j - 1].Opens; j--) (all[j], all[j - 1]) = (all[j - 1], all[j]);
        }

        int count = 0;
        foreach (var period in all)
        {
            if (period.Closes == period.Opens) continue;
            if (count == 0 || period.Opens >= all[count - 1].Closes) all[count++] = period;
            else if (period.Closes > all[count - 1].Closes)
            {
                // One period cannot say "24 hours or more" unless it starts at midnight, so the overhang stays a period of its own.
                var before = all[count - 1];
                if (period.Closes - before.Opens < SiteTime.MinutesPerDay) all[count - 1] = before with { End = period.End };
                else (all[count - 1], all[count++]) = (before.Opens < period.Opens ? before with { End = period.Start } : period, period);
            }
        }

        return all[..count];
    }
}
