namespace IfcWorks.Scheduling;

public enum TaskKind
{
    Task,

    /// <summary>Marks an event. It has no duration, unless one is given, as MS Project allows.</summary>
    Milestone,

    /// <summary>Spans the tasks under it.</summary>
    Summary,

    /// <summary>Drives nothing, and spans from its start-side links to its finish-side links.</summary>
    LevelOfEffort,

    /// <summary>P6's activity that spans all others under its parent.</summary>
    WbsSummary,
}

/// <summary>
/// What a milestone marks. <see cref="Start"/> sits at the opening of a working period and <see cref="Finish"/> at a close.
/// </summary>
[Flags]
public enum MilestoneKinds
{
    None = 0,
    Start = 1,
    Finish = 2,
    Scheduled = 4,
    Contract = 8,
    Customer = 16,
    Supply = 32,
    Management = 64,
    Financial = 128,
    UserDefined = 256,
}

public enum TaskMode
{
    Automatic,

    /// <summary>Keeps its stored start and finish as its early dates, and gets late dates and float.</summary>
    Manual,

    /// <summary>Left out of the calculation, with its links.</summary>
    Inactive,

    /// <summary>Belongs to another file. It keeps its stored dates and drives its links.</summary>
    External,
}

/// <summary>What stays the same when resources change. It moves no date by itself.</summary>
public enum DurationBasis
{
    NotDefined,

    /// <summary>P6's "fixed duration and units/time".</summary>
    FixedDuration,

    /// <summary>P6's "fixed duration and units"; in MS Project, fixed duration and effort driven.</summary>
    FixedDurationAndWork,

    /// <summary>P6's "fixed units".</summary>
    FixedWork,

    /// <summary>P6's "fixed units/time"; MS Project's "fixed units".</summary>
    FixedUnits,
}

public enum ResourceTiming
{
    /// <summary>The task runs on its own calendar.</summary>
    Never,

    /// <summary>
    /// Each assignment runs on its resource's calendar, and the task ends with the last: P6's resource-dependent activity.
    /// </summary>
    ResourceCalendars,

    /// <summary>As <see cref="ResourceCalendars"/>, but only at times when the task's own calendar works too.</summary>
    SharedTime,

    /// <summary>The assignments set the length, but all on the task's calendar.</summary>
    TaskCalendar,
}
