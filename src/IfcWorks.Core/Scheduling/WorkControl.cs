namespace IfcWorks.Scheduling;

/// <summary>What a <see cref="WorkPlan"/> and a <see cref="Schedule"/> have in common.</summary>
public abstract record WorkControl
{
    private protected WorkControl()
    {
    }

    public required GlobalId GlobalId { get; init; }

    /// <summary>The identification that people use, such as P6's project ID.</summary>
    public string? Id { get; init; }

    public string? Name { get; init; }

    public string? Description { get; init; }

    public ScheduleKind Kind { get; init; }

    /// <summary>Names the kind when that is <see cref="ScheduleKind.UserDefined"/>.</summary>
    public string? UserKind { get; init; }

    public string? Purpose { get; init; }

    public SiteTime? Created { get; init; }

    public IReadOnlyList<Person> Creators { get; init; } = [];

    public IReadOnlyList<Document> Documents { get; init; } = [];

    /// <summary>When work may begin.</summary>
    public SiteTime? Start { get; init; }

    /// <summary>The finish as last calculated. To demand one, set <see cref="Schedule.MustFinishBy"/>.</summary>
    public SiteTime? Finish { get; init; }

    /// <summary>From the first start to the last finish, as last calculated.</summary>
    public Duration? Duration { get; init; }

    /// <summary>The least total float of any task, as last calculated.</summary>
    public Duration? TotalFloat { get; init; }

    internal Names Names => new(GlobalId, Id, Name);

    /// <summary>The identification, else the name, else the GlobalId.</summary>
    public sealed override string ToString() => Id ?? Name ?? GlobalId.ToString();
}

/// <summary>A set of schedules that serve one end. A schedule joins it through <see cref="Schedule.Plan"/>.</summary>
public sealed record WorkPlan : WorkControl;

public enum ScheduleKind
{
    NotDefined,
    Planned,
    Actual,

    /// <summary>A frozen copy, which is never recalculated.</summary>
    Baseline,
    UserDefined,
}
