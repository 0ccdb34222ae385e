namespace IfcWorks.Scheduling;

/// <summary>What has happened to a task so far, and what the site expects of the rest.</summary>
public sealed record Progress
{
    public static Progress None { get; } = new();

    public SiteTime? ActualStart { get; init; }

    public SiteTime? ActualFinish { get; init; }

    public Duration? ActualDuration { get; init; }

    /// <summary>If null: the duration for a task not started, else its stored finish less the status time.</summary>
    public Duration? Remaining { get; init; }

    /// <summary>The share that is done, from 0 to 1.</summary>
    public double? Completion { get; init; }

    public CompletionBasis CompletionBasis { get; init; }

    /// <summary>When this was recorded, if not at the schedule's status date.</summary>
    public SiteTime? StatusTime { get; init; }

    public SiteTime? Suspended { get; init; }

    /// <summary>The remaining work of a started task waits until then.</summary>
    public SiteTime? Resumes { get; init; }

    /// <summary>Fixes the early finish and so the remaining duration, if the schedule's options allow.</summary>
    public SiteTime? ExpectedFinish { get; init; }

    /// <summary>A task with an actual finish alone counts as having started then.</summary>
    internal SiteTime? Began => ActualStart ?? ActualFinish;
}

/// <summary>What <see cref="Progress.Completion"/> is a share of.</summary>
public enum CompletionBasis
{
    Duration,
    Physical,
    Work,
}
