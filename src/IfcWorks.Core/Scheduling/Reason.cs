namespace IfcWorks.Scheduling;

/// <summary>One step in the answer to "why this date?".</summary>
/// <param name="Because">What sets the task's dates, in a planner's words.</param>
public sealed record Reason(WorkTask Task, TaskTimes Times, Cause Cause, string Because)
{
    /// <summary>The link that drives the task, if <see cref="Cause"/> is <see cref="Cause.Link"/>.</summary>
    public Link? Link { get; init; }

    /// <summary>How the task's calendar turns that into dates: the wait for working time, and holidays on the way.</summary>
    public string? Calendar { get; init; }
}

/// <summary>What sets a task's early dates.</summary>
public enum Cause
{
    /// <summary>The task has no dates.</summary>
    None,
    ScheduleStart,
    StoredStart,
    StatusDate,
    Link,
    Constraint,
    Progress,
    ExpectedFinish,
    AsLateAsPossible,

    /// <summary>The calendar's working times begin no sooner.</summary>
    Calendar,

    /// <summary>A summary or level of effort follows other tasks.</summary>
    Span,
}
