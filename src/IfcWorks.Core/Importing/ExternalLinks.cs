using IfcWorks.Scheduling;

namespace IfcWorks.Importing;

/// <summary>Cuts a calculated schedule loose from those that it is linked to, keeping its dates as P6 does on export.</summary>
internal static class ExternalLinks
{
    /// <summary>Drops the links to and from other schedules, and holds the tasks at their ends to the dates that they have.</summary>
    public static Schedule AsConstraints(Schedule schedule, List<Schedule> all)
    {
        var own = schedule.Tasks.Select(task => task.GlobalId).ToHashSet();
        var inward = schedule.Links.Where(link => !own.Contains(link.Predecessor)).Select(link => link.Successor).ToHashSet();
        var outward = all.Where(other => other.Kind != ScheduleKind.Baseline).SelectMany(other => other.Links)
            .Where(link => own.Contains(link.Predecessor) && !own.Contains(link.Successor)).Select(link => link.Predecessor).ToHashSet();
        return schedule with
        {
            Links = [.. schedule.Links.Where(link => own.Contains(link.Predecessor))],
            Tasks = [.. schedule.Tasks.Select(task => Held(
                Held(task, inward, ConstraintKind.ExternalEarlyStart, task.Times.EarlyStart),
                outward, ConstraintKind.ExternalLateFinish, task.Times.LateFinish))],
        };
    }

    private static WorkTask Held(WorkTask task, HashSet<GlobalId> linked, ConstraintKind kind, SiteTime? date) =>
        linked.Contains(task.GlobalId) && date is not null && task.Progress.ActualFinish is null
            ? task with { Constraints = [.. task.Constraints.Where(each => each.Kind != kind), new Constraint(kind, date)] }
            : task;
}
