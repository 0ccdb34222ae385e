using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>
/// Recasts a schedule in what MS Project can express, and calculates it by MS Project's rules. A task that would then
/// start sooner than its stored start is held there by a constraint, so the file keeps its dates when it is recalculated.
/// </summary>
internal static class ScheduleFit
{
    /// <returns>Its tasks are in the order of the outline, each with its calendar, its duration and its calculated times.</returns>
    public static Schedule Of(Schedule source, SiteTime stamp, Tally tally)
    {
        var outline = new Outline(source);
        var calendar = source.Calendar ?? outline.Rows.Where(i => !outline.IsSummary(i))
            .Select(i => outline.CalendarOf(i) ?? WorkCalendar.EveryDay).GroupBy(used => used.GlobalId)
            .MaxBy(same => same.Count())?.First() ?? WorkCalendar.Standard;
        var fit = new TaskFit(outline, calendar, tally);
        var tasks = Array.ConvertAll(outline.Rows, fit.Of);
        bool fromFinish = source is { Options.FromFinish: true, MustFinishBy: not null };
        var schedule = source with
        {
            Calendar = calendar,
            DayLength = source.DayLength ?? calendar.UsualDay,
            Start = source.Start ?? tasks.Min(task => task.Times.Start) ?? stamp,
            MustFinishBy = fromFinish ? source.MustFinishBy : null,
            Options = SchedulingOptions.MsProject with
            {
                FromFinish = fromFinish,
                OpenEndsAreCritical = source.Options.OpenEndsAreCritical,
                CriticalFloat = source.Options.CriticalFloat,
            },
            Tasks = tasks,
            Links = new LinkFit(outline, tasks, tally).Links(),
        };
        schedule = schedule with { Options = schedule.Options with { CriticalFloat = WholeDays(schedule, tally) } };
        if (source.MustFinishBy is not null && !fromFinish) tally.Dropped("must-finish-by dates of the project");
        if (source.Options.CriticalIsLongestPath)
            tally.Note("options-changed", "MS Project calls tasks critical by slack, not by the longest path");

        // A milestone that its link leaves on the other side of a break can let its successors go again, so there is a second round.
        var timing = Hold(Hold(CriticalPath.Calculate(schedule), tally), tally);
        for (int i = 0; i < tasks.Length; i++) Compare(tasks[i], timing.TimesAt(i), tally);
        return timing.Schedule.WithTiming(timing);
    }

    private static WorkTime WholeDays(Schedule schedule, Tally tally)
    {
        int minutes = schedule.Options.CriticalFloat.TotalMinutes, rest = minutes % Math.Max(1, schedule.MinutesPerDay(null));
        if (rest != 0) tally.Note("options-changed", "the float up to which a task is critical is rounded down to whole days");
        return WorkTime.Minutes(minutes - rest);
    }

    private static Timing Hold(Timing free, Tally tally)
    {
        var schedule = free.Schedule;
        var tasks = schedule.Tasks;
        bool[] early = [.. tasks.Select((task, i) => task is { Kind: not TaskKind.Summary, Mode: TaskMode.Automatic, Progress.Began: null }
            && Differ(task, task.Times.Start, free.TimesAt(i).Start) && free.TimesAt(i).Start < task.Times.Start)];
        if (Array.IndexOf(early, true) < 0) return free;

        // Once every early task is held, those that a link drives to the same date need no constraint after all.
        var allHeld = CriticalPath.Calculate(schedule with { Tasks = [.. tasks.Select((task, i) => early[i] ? Held(task) : task)] });
        var kept = tasks.ToArray();
        for (int i = 0; i < kept.Length; i++)
        {
            if (!early[i] || allHeld.IsDrivenAt(i)) continue;
            tally.Note("start-held", "start-no-earlier-than constraints keep tasks on their dates", $"task {kept[i]}");
            if (kept[i].Constraints.Any(c => c.Kind is not (ConstraintKind.Deadline or ConstraintKind.StartOnOrAfter)))
                tally.Dropped("constraints that give way to one that keeps the task's start", $"task {kept[i]}");
            kept[i] = Held(kept[i]);
        }

        return CriticalPath.Calculate(schedule with { Tasks = kept });
    }

    private static WorkTask Held(WorkTask task) => task with
    {
        Constraints =
            [new(ConstraintKind.StartOnOrAfter, task.Times.Start), .. task.Constraints.Where(c => c.Kind == ConstraintKind.Deadline)],
        LevellingDelay = null,
    };

    /// <summary>The two sides of a break are one moment of working time.</summary>
    private static bool Differ(WorkTask task, SiteTime? stored, SiteTime? calculated) =>
        stored is { } one && calculated is { } other && one != other
        && (task.FollowsResources != ResourceTiming.Never || TaskFit.TimelineOf(task).Between(one.Minutes, other.Minutes) != 0);

    private static void Compare(WorkTask task, TaskTimes times, Tally tally)
    {
        if (task.Kind == TaskKind.Summary) return;
        if (Differ(task, task.Times.Start, times.Start) || Differ(task, task.Times.Finish, times.Finish))
            tally.Warn("dates-changed", "MS Project's rules give tasks another start or finish", $"task {task}");
        else if (task.Times.TotalFloat is { } stored && times.TotalFloat is { } calculated && stored != calculated)
            tally.Note("float-changed", "MS Project's rules give tasks another total float", $"task {task}");
    }
}
