using IfcWorks.Calendars;
using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>
/// Restates a schedule in the terms that P6 has: a bare WBS, activities that each name a calendar and take working
/// time, and a data date. <see cref="LinkForm"/> then restates its links, and <see cref="DateKeeper"/> holds its dates.
/// </summary>
internal sealed class ScheduleForm
{
    private static readonly WorkCalendar AllHours = new()
    {
        GlobalId = GlobalId.Derive("calendar", "round the clock"),
        Name = "Round the clock",
        WorkingTimes = [new CalendarRule { Periods = [WorkPeriod.FromMinutes(0, 0)] }],
    };

    private readonly Tally tally;
    private readonly HashSet<GlobalId> successors;

    public ScheduleForm(Schedule schedule, SiteTime stamp, Tally tally)
    {
        (this.tally, Source, successors) = (tally, new Outline(schedule), [.. schedule.Links.Select(link => link.Successor)]);
        Tasks = new WorkTask?[Source.Tasks.Length];
        var tasks = new List<WorkTask>();
        foreach (int i in Source.Rows)
        {
            var task = Source.Tasks[i];
            if (task.Mode == TaskMode.Inactive || (Source.ParentOf(i) is >= 0 and int parent && Tasks[parent] is null))
            {
                tally.Warn("inactive-dropped", $"task {task}", "P6 has no inactive tasks; they are left out with their links");
                continue;
            }

            Unwritten.Report(task, tally);
            tasks.Add(Tasks[i] = Source.IsSummary(i) ? Node(task) : Activity(i));
            if (Source.IsSummary(i) && task.Assignments.Count + task.Expenses.Count > 0) tasks.Add(SummaryActivity(i));
        }

        var start = schedule.Start ?? tasks.Min(task => task.Times.Start) ?? schedule.StatusDate ?? stamp;

        // MS Project lets a link or a constraint put a task before the project's start; P6 does not.
        if (schedule.Options.Conventions == Conventions.MsProject && tasks.Where(IsWaiting).Min(task => task.Times.Start) is { } first
            && first < start)
        {
            tally.Note("start-moved", $"schedule {schedule}", $"the project starts on {first}, since P6 plans no work before its start");
            start = first;
        }

        Schedule = schedule with
        {
            Tasks = tasks,
            Start = start,
            StatusDate = DataDate(schedule, start, tasks),
            Calendar = schedule.Calendar ?? UsualCalendar(tasks),
            Options = Options(schedule),
        };
    }

    public Outline Source { get; }

    /// <summary>Its links are still the source's.</summary>
    public Schedule Schedule { get; }

    /// <summary>By the source's index; null for a task that is left out.</summary>
    public WorkTask?[] Tasks { get; }

    private static bool IsWaiting(WorkTask task) => task is { Kind: TaskKind.Task or TaskKind.Milestone, Progress.ActualStart: null };

    private static WorkCalendar UsualCalendar(List<WorkTask> tasks) =>
        tasks.Select(task => task.Calendar).OfType<WorkCalendar>().Where(calendar => calendar.GlobalId != AllHours.GlobalId)
            .GroupBy(calendar => calendar.GlobalId).MaxBy(users => users.Count())?.First() ?? WorkCalendar.EveryDay;

    private static SchedulingOptions Options(Schedule schedule)
    {
        var (options, p6) = (schedule.Options, SchedulingOptions.Primavera);
        var lags = schedule.Links.Select(link => link.Lag).Where(lag => lag.Ratio is not null || lag.Time.TotalMinutes != 0).ToList();
        return options with
        {
            LagCalendar = lags.Count > 0 && lags.TrueForAll(lag => lag.Time.IsElapsed) ? LagCalendar.RoundTheClock : options.LagCalendar,
            Conventions = p6.Conventions,
            StoredStarts = p6.StoredStarts,
            StatusDateHoldsWork = p6.StatusDateHoldsWork,
            NoLaterThanBeatsLinks = p6.NoLaterThanBeatsLinks,
            MustDatesBeatLinks = p6.MustDatesBeatLinks,
            FromFinish = p6.FromFinish,
        };
    }

    /// <summary>P6 always has a data date, and plans no work before it.</summary>
    private SiteTime DataDate(Schedule schedule, SiteTime start, List<WorkTask> tasks)
    {
        if (schedule is { StatusDate: { } binding, Options.StatusDateHoldsWork: true }) return binding;
        var wanted = schedule.StatusDate ?? start;
        var first = tasks.Where(task => task.Kind is TaskKind.Task or TaskKind.Milestone).Min(DateKeeper.RemainingStart);
        if (first is not { } work || work >= wanted) return wanted;
        if (schedule.StatusDate is not null)
            tally.Warn("data-date-moved", $"schedule {schedule}", $"the data date is {work}, since P6 plans no work before it");
        return work;
    }

    private WorkTask Node(WorkTask task)
    {
        if (task.ActivityCodes.Count > 0) tally.Drop($"task {task}", "activity codes on summaries");
        if (task.Constraints.Count > 0) tally.Note("summary-constraints", $"task {task}", "constraints on summaries went to their tasks");
        return task with { Kind = TaskKind.Summary, Mode = TaskMode.Automatic, Constraints = [], FurtherParents = [], Assignments = [] };
    }

    private WorkTask SummaryActivity(int index)
    {
        var task = Source.Tasks[index];
        tally.Note("summary-activity", $"task {task}", "resources and expenses of summaries went to WBS summary activities");
        return new WorkTask
        {
            GlobalId = task.GlobalId.Child("WBS summary"),
            Id = task.Id is null ? null : $"{task.Id}-WBS",
            Name = task.Name,
            Kind = TaskKind.WbsSummary,
            Parent = task.GlobalId,
            Calendar = Source.CalendarOf(index) ?? WorkCalendar.EveryDay,
            Times = task.Times,
            Assignments = task.Assignments,
            Expenses = task.Expenses,
        };
    }

    private WorkTask Activity(int index)
    {
        var task = Source.Tasks[index];
        bool elapsed = task.Duration is { IsElapsed: true };
        if (elapsed) tally.Note("elapsed-duration", $"task {task}", $"tasks of elapsed duration got the calendar '{AllHours}'");
        var calendar = elapsed ? AllHours : Source.CalendarOf(index) ?? WorkCalendar.EveryDay;
        var (whole, remaining) = Lengths(task, calendar);
        bool isMilestone = task.Kind == TaskKind.Milestone && whole == 0;
        if (task.Kind == TaskKind.Milestone && !isMilestone)
            tally.Note("milestone-duration", $"task {task}", "milestones that have a duration became tasks");

        var activity = task with
        {
            Kind = task.Kind == TaskKind.Milestone && !isMilestone ? TaskKind.Task : task.Kind,
            Milestones = isMilestone ? Side(task, calendar) : MilestoneKinds.None,
            Mode = TaskMode.Automatic,
            FurtherParents = [],
            Duration = WorkTime.Minutes(whole),
            Calendar = calendar,
            FollowsResources = task.FollowsResources == ResourceTiming.ResourceCalendars && !HasStoredLength(task)
                ? ResourceTiming.ResourceCalendars
                : ResourceTiming.Never,
            LevellingDelay = null,
            Splits = [],
            Progress = task.Progress with { Remaining = WorkTime.Minutes(remaining), ActualStart = task.Progress.Began, StatusTime = null },
        };
        return activity with { Constraints = ConstraintForm.Fit(activity, ConstraintForm.Gather(Source, index), tally) };
    }

    /// <summary>Whether something that P6 lacks makes the task longer or shorter than its duration.</summary>
    private static bool HasStoredLength(WorkTask task) =>
        task.Mode is TaskMode.Manual or TaskMode.External
        || task.FollowsResources is ResourceTiming.SharedTime or ResourceTiming.TaskCalendar
        || (task.FollowsResources != ResourceTiming.Never && task.Assignments.Any(IsBeyondP6));

    /// <summary>P6 has no levelling delay on an assignment, and knows its length only from its work.</summary>
    private static bool IsBeyondP6(Assignment use) =>
        use is { LevellingDelay.TotalMinutes: not 0 } or { Span.TotalMinutes: > 0, Remaining: 0 };

    private (int Whole, int Remaining) Lengths(WorkTask task, WorkCalendar calendar)
    {
        var progress = task.Progress;
        int? span = task.Times is { Start: { } start, Finish: { } finish }
            ? Math.Max(0, calendar.Between(start, finish).TotalMinutes)
            : null;
        if ((task.Duration?.TotalMinutes ?? span) is null && task.Kind == TaskKind.Task)
            tally.Warn("no-duration", $"task {task}", "tasks without a duration got one of zero");
        int whole = task.Duration?.TotalMinutes ?? span ?? 0;
        if (progress.ActualFinish is not null) return (whole, 0);

        int remaining = progress.Remaining?.TotalMinutes
            ?? (progress.Began is null ? whole : Duration.WholeMinutes(whole * (1 - Math.Clamp(progress.Completion ?? 0, 0, 1))));
        int extra = HasStoredLength(task) && progress.Began is null && span is { } stored
            ? stored - remaining
            : task.Splits.Sum(split => Math.Max(0, split.Gap.TotalMinutes));
        if (extra != 0)
            tally.Warn("duration-changed", $"task {task}", "durations now span the dates that splits, resources or manual scheduling gave");
        return (Math.Max(0, whole + extra), remaining + extra);
    }

    /// <summary>P6 knows no milestone that sits on either side of a break, so one takes the side on which it fell.</summary>
    private MilestoneKinds Side(WorkTask task, WorkCalendar calendar)
    {
        var stated = task.Milestones & (MilestoneKinds.Start | MilestoneKinds.Finish);
        if (stated is MilestoneKinds.Start or MilestoneKinds.Finish) return stated;
        var timeline = Timeline.Of(calendar);
        bool follows = successors.Contains(task.GlobalId);
        if (task.Times.Start?.Minutes is { } time)
        {
            bool closes = timeline.Between(time - 1, time) > 0, opens = timeline.Between(time, time + 1) > 0;
            if (closes != opens) follows = closes;
        }

        return follows ? MilestoneKinds.Finish : MilestoneKinds.Start;
    }
}
