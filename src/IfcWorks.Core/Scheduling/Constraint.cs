namespace IfcWorks.Scheduling;

/// <summary>A date that a task must respect. On a summary it binds every task below.</summary>
/// <param name="Date">Null only for <see cref="ConstraintKind.AsLateAsPossible"/>.</param>
public sealed record Constraint(ConstraintKind Kind, SiteTime? Date = null)
{
    public override string ToString() => Kind switch
    {
        ConstraintKind.StartOnOrAfter => $"start on or after {Date}",
        ConstraintKind.StartOnOrBefore => $"start on or before {Date}",
        ConstraintKind.StartOn => $"start on {Date}",
        ConstraintKind.MustStartOn => $"must start on {Date}",
        ConstraintKind.FinishOnOrAfter => $"finish on or after {Date}",
        ConstraintKind.FinishOnOrBefore => $"finish on or before {Date}",
        ConstraintKind.FinishOn => $"finish on {Date}",
        ConstraintKind.MustFinishOn => $"must finish on {Date}",
        ConstraintKind.Deadline => $"deadline {Date}",
        ConstraintKind.ExternalEarlyStart => $"external early start {Date}",
        ConstraintKind.ExternalLateFinish => $"external late finish {Date}",
        _ => "as late as possible",
    };
}

public enum ConstraintKind
{
    StartOnOrAfter,

    /// <summary>Caps the late start, so that overrunning it shows as negative float.</summary>
    StartOnOrBefore,

    /// <summary>Both on-or-after and on-or-before: links may still push the task later.</summary>
    StartOn,

    /// <summary>Pins the task against its links: P6's mandatory start.</summary>
    MustStartOn,
    FinishOnOrAfter,
    FinishOnOrBefore,
    FinishOn,
    MustFinishOn,
    AsLateAsPossible,

    /// <summary>Caps the late finish and never moves the task.</summary>
    Deadline,

    /// <summary>Stands in for a predecessor in a project that is not in the file.</summary>
    ExternalEarlyStart,

    /// <summary>Stands in for a successor in a project that is not in the file.</summary>
    ExternalLateFinish,
}
