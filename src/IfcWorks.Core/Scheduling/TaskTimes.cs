namespace IfcWorks.Scheduling;

/// <summary>A task's dates and floats in one schedule. Floats are measured on the task's own calendar.</summary>
public sealed record TaskTimes
{
    public static TaskTimes None { get; } = new();

    /// <summary>
    /// The scheduled start: the actual one if there is one, else the early one. Under MS Project's conventions,
    /// an as-late-as-possible task is scheduled on its late dates.
    /// </summary>
    public SiteTime? Start { get; init; }

    /// <summary>The scheduled finish, chosen as <see cref="Start"/> is.</summary>
    public SiteTime? Finish { get; init; }

    /// <summary>For a started task, its actual start; under P6's conventions, the start of its remaining work.</summary>
    public SiteTime? EarlyStart { get; init; }

    public SiteTime? EarlyFinish { get; init; }

    public SiteTime? LateStart { get; init; }

    public SiteTime? LateFinish { get; init; }

    /// <summary>The delay that does not move the finish or break a constraint. It may be negative. A finished task has none.</summary>
    public Duration? TotalFloat { get; init; }

    /// <summary>The delay that moves no successor. It is never negative.</summary>
    public Duration? FreeFloat { get; init; }

    /// <summary>Late start less early start.</summary>
    public Duration? StartFloat { get; init; }

    /// <summary>Late finish less early finish.</summary>
    public Duration? FinishFloat { get; init; }

    public bool? IsCritical { get; init; }

    public WorkStatus? Status { get; init; }
}

/// <summary>Where a task stood at the status time.</summary>
public enum WorkStatus
{
    NotStarted,
    Started,
    Completed,
}
