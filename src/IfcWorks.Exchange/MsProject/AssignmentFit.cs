using IfcWorks.Calendars;
using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>MS Project derives a task's dates from work and units, so these must agree with the dates that it is to keep.</summary>
internal static class AssignmentFit
{
    /// <summary>A task follows its resources in MS Project only if they work other hours than it does, or wait, or pause.</summary>
    /// <param name="spans">Other tasks set its dates.</param>
    public static WorkTask WithTimingThatCounts(WorkTask task, bool spans)
    {
        if (task.FollowsResources == ResourceTiming.Never) return task;
        var timed = task.Assignments.Where(assignment => assignment.Span?.TotalMinutes > 0).ToList();
        if (timed.Count == 0 || spans || task.Kind == TaskKind.Summary || task.Progress.ActualFinish is not null)
            return task with { FollowsResources = ResourceTiming.Never };

        // The assignments' pieces are all the splits that such a task has.
        if (!timed.Exists(assignment => assignment.Pieces.Count > 0)) task = task with { Splits = [] };
        bool hasOwnHours = task.FollowsResources == ResourceTiming.TaskCalendar
            || timed.TrueForAll(assignment => (assignment.Resource.Calendar ?? task.Calendar)!.GlobalId == task.Calendar!.GlobalId);
        if (!hasOwnHours) return task;
        if (timed.Exists(IsShaped))
        {
            bool lacksCalendar = timed.Exists(assignment => assignment.Resource.Calendar is null);
            return lacksCalendar ? task with { FollowsResources = ResourceTiming.TaskCalendar } : task;
        }

        var longest = new Duration(timed.Max(assignment => assignment.Span!.Value.TotalMinutes), task.Duration is { IsElapsed: true });
        return task with { FollowsResources = ResourceTiming.Never, Progress = task.Progress with { Remaining = longest } };
    }

    public static bool IsShaped(Assignment assignment) =>
        assignment.Delay.TotalMinutes != 0 || assignment.LevellingDelay.TotalMinutes != 0 || assignment.Pieces.Count > 0;

    /// <returns>The task with one assignment for each resource, each with its amounts and, if it is work, its units.</returns>
    public static WorkTask Of(WorkTask task, WorkCalendar projectCalendar, bool isNative, Tally tally)
    {
        if (task.Assignments.Count == 0) return task;
        string place = $"task {task}";
        var assignments = task.Assignments.Select(assignment => Complete(assignment, task, tally))
            .GroupBy(assignment => assignment.Resource.GlobalId).Select(same => same.Aggregate(Merge)).ToList();
        if (assignments.Count < task.Assignments.Count)
            tally.Warn("assignments-merged", "assignments of one resource to one task are added up", place);
        task = task with { Assignments = assignments };
        if (task.Kind == TaskKind.Summary) return task;

        int left = (task.Progress.Remaining ?? task.Duration)!.Value.TotalMinutes;
        bool isFixed = task.DurationBasis is DurationBasis.FixedDuration or DurationBasis.FixedDurationAndWork;
        var working = assignments.FindAll(assignment => Vocabulary.IsWork(assignment.Resource) && assignment.Remaining > 0);
        if (task.FollowsResources != ResourceTiming.Never && task.Duration is { IsElapsed: false }
            && working.Exists(a => a.Span?.TotalMinutes > 0))
        {
            if (isFixed) tally.Note("type-changed", "tasks that follow their resources' calendars become fixed-units tasks", place);
            return Following(isFixed ? task with { DurationBasis = DurationBasis.FixedUnits } : task, projectCalendar, isNative);
        }

        task = task with { FollowsResources = ResourceTiming.Never };
        if (isFixed || working.Count == 0) return task;
        bool agrees = !working.Exists(IsShaped) && Math.Abs(working.Max(MinutesOf) - left) <= 1 + (left / 100m);
        if (agrees) return task;
        if (task.DurationBasis != DurationBasis.NotDefined)
            tally.Note("type-changed", "tasks whose work and units do not give their duration become fixed-duration tasks", place);
        return task with { DurationBasis = DurationBasis.FixedDuration };
    }

    public static int ContourOf(Assignment assignment) =>
        Math.Max(0, Array.FindIndex(Vocabulary.Contours, c => c.Name == assignment.Contour));

    private static decimal MinutesOf(Assignment assignment) =>
        assignment.Units > 0
            ? assignment.Remaining!.Value * 60 / assignment.Units.Value / Vocabulary.Contours[ContourOf(assignment)].Mean
            : 0;

    private static WorkTask Following(WorkTask task, WorkCalendar projectCalendar, bool isNative)
    {
        int left = (task.Progress.Remaining ?? task.Duration)!.Value.TotalMinutes;
        var assignments = task.Assignments.Select(assignment =>
        {
            if (!Vocabulary.IsWork(assignment.Resource) || !(assignment.Remaining > 0)) return assignment with { Span = null };
            int span = assignment.Span?.TotalMinutes ?? Math.Min(left, Duration.WholeMinutes((double)MinutesOf(assignment)));
            bool agrees = assignment.Pieces.Count > 0 || span == 0 || Duration.WholeMinutes((double)MinutesOf(assignment)) == span;
            decimal? units = agrees ? assignment.Units : assignment.Remaining * 60 / span / Vocabulary.Contours[ContourOf(assignment)].Mean;

            // A resource without a calendar has the project's in MS Project, not its task's.
            var resource = assignment.Resource.Calendar is null
                ? assignment.Resource with { Calendar = projectCalendar }
                : assignment.Resource;
            return assignment with { Span = WorkTime.Minutes(span), Units = units, Resource = resource };
        }).ToList();

        // Over several calendars MS Project's duration is the time when anyone works, so its own figure is kept.
        var timed = assignments.FindAll(assignment => assignment.Span is not null);
        int longest = timed.Max(a => a.Span!.Value.TotalMinutes - a.Pieces.Where(p => p.Amount == 0).Sum(p => p.Length.TotalMinutes));
        bool isComposite = timed.Exists(IsShaped) || timed.DistinctBy(assignment => assignment.Resource.Calendar!.GlobalId).Count() > 1;
        left = isNative && isComposite ? Math.Max(left, longest) : longest;
        return task with
        {
            Assignments = assignments,
            Calendar = task.FollowsResources == ResourceTiming.ResourceCalendars ? projectCalendar : task.Calendar,
            Duration = WorkTime.Minutes(left + (task.Progress.ActualDuration?.TotalMinutes ?? 0)),
            Progress = task.Progress.Remaining is null ? task.Progress : task.Progress with { Remaining = WorkTime.Minutes(left) },
        };
    }

    private static Assignment Complete(Assignment assignment, WorkTask task, Tally tally)
    {
        bool isWork = Vocabulary.IsWork(assignment.Resource);
        decimal hours = (task.Duration?.TotalMinutes ?? 0) / 60m;
        decimal planned = assignment.Planned
            ?? (Vocabulary.IsCost(assignment.Resource) ? 0 : (assignment.Units ?? (isWork ? 1 : 0)) * hours);
        decimal done = task.Progress.ActualFinish is not null ? 1
            : hours > 0 ? (task.Progress.ActualDuration?.TotalMinutes ?? 0) / 60m / hours : 0;
        decimal actual = assignment.Actual ?? (assignment.Remaining is { } rest ? Math.Max(0, planned - rest) : planned * done);
        decimal remaining = assignment.Remaining ?? (done == 1 ? 0 : Math.Max(0, planned - actual));
        if (Math.Abs(actual + remaining - planned) > 0.01m)
            tally.Note(
                "budget-changed", "an assignment's work is its actual and remaining work; a budget that differs is lost", $"task {task}");
        if (assignment.Contour is not null && ContourOf(assignment) == 0)
            tally.Dropped("resource curves that MS Project lacks", $"task {task}");
        return assignment with
        {
            Planned = actual + remaining,
            Actual = actual,
            Remaining = remaining,
            Units = !isWork ? null : assignment.Units ?? (hours > 0 ? (actual + remaining) / hours : 1),
            PlannedCost = Sum(assignment.ActualCost, assignment.RemainingCost) is { } total && assignment.RemainingCost is not null
                ? total
                : assignment.PlannedCost,
        };
    }

    private static Assignment Merge(Assignment one, Assignment other) => one with
    {
        Units = one.Units + other.Units,
        Planned = one.Planned + other.Planned,
        Actual = one.Actual + other.Actual,
        Remaining = one.Remaining + other.Remaining,
        PlannedCost = Sum(one.PlannedCost, other.PlannedCost),
        ActualCost = Sum(one.ActualCost, other.ActualCost),
        RemainingCost = Sum(one.RemainingCost, other.RemainingCost),
        Span = other.Span?.TotalMinutes > (one.Span?.TotalMinutes ?? 0) ? other.Span : one.Span,
        Pieces = [],
    };

    private static Money? Sum(Money? one, Money? other) =>
        one is { } known ? known with { Amount = known.Amount + (other?.Amount ?? 0) } : other;
}
