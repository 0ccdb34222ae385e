using IfcWorks.Scheduling;

namespace IfcWorks.Reports.Schedules;

/// <summary>The stored dates that a live schedule is measured against.</summary>
internal sealed class Baseline
{
    private readonly Dictionary<GlobalId, Period> periods = [];

    private Baseline(Schedule schedule)
    {
        Name = schedule.Name ?? schedule.ToString();
        foreach (var task in schedule.Tasks)
        {
            var times = task.Times;
            if ((times.Start ?? times.EarlyStart) is not { } start || (times.Finish ?? times.EarlyFinish) is not { } finish) continue;
            periods[task.BaselineOf ?? task.GlobalId] = new Period(start, finish);
            Whole = Whole is { } whole ? whole.Including(new Period(start, finish)) : new Period(start, finish);
        }
    }

    public string Name { get; }

    /// <summary>From its first start to its last finish; null if it stores no dates.</summary>
    public Period? Whole { get; }

    /// <summary>Of several baselines, the one created last; of those that tie, the one listed last.</summary>
    public static Baseline? Of(Schedule live, Project project) =>
        project.Schedules.Where(schedule => schedule.BaselineOf == live.GlobalId).OrderBy(schedule => schedule.Created).LastOrDefault()
            is { } latest ? new Baseline(latest) : null;

    /// <summary>Null for a task that was added since.</summary>
    public Period? PeriodOf(WorkTask task) => periods.TryGetValue(task.GlobalId, out var period) ? period : null;
}

internal readonly record struct Period(SiteTime Start, SiteTime Finish)
{
    public Period Including(Period other) =>
        new(other.Start < Start ? other.Start : Start, other.Finish > Finish ? other.Finish : Finish);
}
