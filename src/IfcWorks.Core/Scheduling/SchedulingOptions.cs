namespace IfcWorks.Scheduling;

/// <summary>The choices on which scheduling tools differ. Start from a named set and change what you need.</summary>
public sealed record SchedulingOptions
{
    /// <summary>For schedules that are made here: only links and constraints hold a task.</summary>
    public static SchedulingOptions Default { get; } = new();

    /// <summary>Primavera P6 as installed.</summary>
    public static SchedulingOptions Primavera { get; } = new() { Conventions = Conventions.Primavera, StartLagFromEarlyStart = true };

    /// <summary>Microsoft Project as installed.</summary>
    public static SchedulingOptions MsProject { get; } = new()
    {
        Conventions = Conventions.MsProject,
        LagCalendar = LagCalendar.Successor,
        OutOfSequence = OutOfSequence.ProgressOverride,
        FloatBasis = FloatBasis.Smaller,
        StatusDateHoldsWork = false,
        NoLaterThanBeatsLinks = true,
    };

    public Conventions Conventions { get; init; }

    public LagCalendar LagCalendar { get; init; }

    public OutOfSequence OutOfSequence { get; init; }

    public FloatBasis FloatBasis { get; init; }

    public StoredStarts StoredStarts { get; init; }

    /// <summary>No remaining work is planned before the status date.</summary>
    public bool StatusDateHoldsWork { get; init; } = true;

    /// <summary>
    /// What is left of a lag from a started predecessor's start runs from its remaining work rather than from its actual start.
    /// </summary>
    public bool StartLagFromEarlyStart { get; init; }

    public bool UseExpectedFinish { get; init; } = true;

    /// <summary>An on-or-before constraint also pulls the early dates back, against the links.</summary>
    public bool NoLaterThanBeatsLinks { get; init; }

    /// <summary>A must-start-on or must-finish-on constraint holds against the links. If false, links may push the task later.</summary>
    public bool MustDatesBeatLinks { get; init; } = true;

    /// <summary>A task without successors has no float.</summary>
    public bool OpenEndsAreCritical { get; init; }

    /// <summary>Critical means on the longest path, whatever the float.</summary>
    public bool CriticalIsLongestPath { get; init; }

    /// <summary>A task with this much total float or less is critical.</summary>
    public WorkTime CriticalFloat { get; init; }

    /// <summary>Among linked schedules, late dates count back from the last finish of them all rather than from this one's.</summary>
    public bool FloatToLatestSchedule { get; init; }

    /// <summary>Links to and from other schedules are left out, and so are the constraints that stand in for them.</summary>
    public bool IgnoreOtherSchedules { get; init; }

    /// <summary>The schedule's start is whatever lets it end on <see cref="Schedule.MustFinishBy"/>.</summary>
    public bool FromFinish { get; init; }
}

/// <summary>
/// The habits of a tool that it offers no setting for: on which side of a break a date falls, what the early
/// dates of started work are, and how far as-late-as-possible goes.
/// </summary>
public enum Conventions
{
    Ifc,
    Primavera,
    MsProject,
}

/// <summary>The calendar on which a lag of working time is counted.</summary>
public enum LagCalendar
{
    Predecessor,
    Successor,
    RoundTheClock,
    Schedule,
}

/// <summary>What becomes of a task that started before its predecessors allowed.</summary>
public enum OutOfSequence
{
    /// <summary>Its remaining work waits for them.</summary>
    RetainedLogic,

    /// <summary>It carries on regardless.</summary>
    ProgressOverride,

    /// <summary>Its remaining work waits, but actual dates stand as late dates, so unfinished predecessors get negative float.</summary>
    ActualDates,
}

/// <summary>Which float counts as the total float.</summary>
public enum FloatBasis
{
    Finish,
    Start,
    Smaller,
}

/// <summary>What a task's stored start does to the calculation.</summary>
public enum StoredStarts
{
    Ignored,

    /// <summary>
    /// A task without a predecessor starts at its stored start, else the nearest ancestor's. Other tools' IFC files are read so.
    /// </summary>
    HoldUnlinkedTasks,

    /// <summary>As <see cref="HoldUnlinkedTasks"/>, and no other task starts before its stored start either.</summary>
    HoldAllTasks,
}
