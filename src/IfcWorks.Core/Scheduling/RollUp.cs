namespace IfcWorks.Scheduling;

/// <summary>The times of something that spans tasks. Nothing is added up, so a task that is reached twice counts once.</summary>
internal static class RollUp
{
    public static TaskTimes Of(ReadOnlySpan<int> tasks, TaskTimes?[] times)
    {
        SiteTime? start = null, finish = null, earlyStart = null, earlyFinish = null, lateStart = null, lateFinish = null;
        Duration? totalFloat = null;
        bool critical = false, begun = false, open = false;
        foreach (int task in tasks)
        {
            if (times[task] is not { Start: not null } part) continue;
            (start, finish) = (Earlier(start, part.Start), Later(finish, part.Finish));
            (earlyStart, earlyFinish) = (Earlier(earlyStart, part.EarlyStart), Later(earlyFinish, part.EarlyFinish));
            (lateStart, lateFinish) = (Earlier(lateStart, part.LateStart), Later(lateFinish, part.LateFinish));
            totalFloat = Least(totalFloat, part.TotalFloat);
            critical |= part.IsCritical == true;
            begun |= part.Status != WorkStatus.NotStarted;
            open |= part.Status != WorkStatus.Completed;
        }

        return start is null ? TaskTimes.None : new TaskTimes
        {
            Start = start,
            Finish = finish,
            EarlyStart = earlyStart,
            EarlyFinish = earlyFinish,
            LateStart = lateStart,
            LateFinish = lateFinish,
            TotalFloat = totalFloat,
            IsCritical = critical,
            Status = !begun ? WorkStatus.NotStarted : open ? WorkStatus.Started : WorkStatus.Completed,
        };
    }

    public static SiteTime? Earlier(SiteTime? one, SiteTime? other) => one is null || other < one ? other : one;

    public static SiteTime? Later(SiteTime? one, SiteTime? other) => one is null || other > one ? other : one;

    public static Duration? Least(Duration? one, Duration? other) =>
        one is null || other?.TotalMinutes < one.Value.TotalMinutes ? other : one;
}
