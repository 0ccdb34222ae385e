using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Fits a task's constraints into P6's primary and secondary one.</summary>
internal static class ConstraintForm
{
    /// <summary>From a constraint on the start to the same on the finish.</summary>
    private const int ToFinish = ConstraintKind.FinishOnOrAfter - ConstraintKind.StartOnOrAfter;

    /// <summary>The task's own constraints and those of the summaries above it, which never beat its links.</summary>
    public static List<Constraint> Gather(Outline outline, int task)
    {
        bool mandatory = outline.Schedule.Options.MustDatesBeatLinks && outline.Tasks[task].Mode == TaskMode.Automatic;
        List<Constraint> all = [.. outline.Tasks[task].Constraints.Select(own => mandatory ? own : Soften(own))];
        foreach (int above in outline.AncestorsOf(task))
        {
            var summary = outline.Tasks[above];
            all.AddRange(summary.Constraints.Select(Soften));
            if (summary is { Mode: TaskMode.Manual, Times.Finish: { } finish }) all.Add(new(ConstraintKind.FinishOnOrBefore, finish));
        }

        return all;
    }

    /// <summary>At most two, those that move early dates first, followed by the external dates, which have columns of their own.</summary>
    public static IReadOnlyList<Constraint> Fit(WorkTask activity, IEnumerable<Constraint> constraints, Tally tally)
    {
        var all = constraints.Where(c => c.Date is not null || c.Kind == ConstraintKind.AsLateAsPossible).ToList();
        if (all.Count == 0) return [];
        if (all.Exists(c => c.Kind == ConstraintKind.Deadline))
            tally.Note("deadline", $"task {activity}", "deadlines became finish-on-or-before constraints");

        var tightest = all.Select(c => OnSide(c, activity.Milestones)).GroupBy(c => c.Kind)
            .Select(same => IsCeiling(same.Key) ? same.MinBy(c => c.Date)! : same.MaxBy(c => c.Date)!).ToList();
        var external = tightest.FindAll(IsExternal);
        tightest.RemoveAll(IsExternal);

        // A mandatory date overrides the rest, and P6 allows no second constraint beside it.
        int room = tightest.Exists(c => Rank(c) == 0) ? 1 : 2;
        if (tightest.Count > room)
        {
            tally.Warn(
                "constraint-dropped", $"task {activity}", "P6 holds two constraints, or one mandatory one; the weakest are left out");
            tightest = [.. tightest.OrderBy(Rank).Take(room)];
        }

        return [.. tightest, .. external];
    }

    public static bool IsExternal(Constraint constraint) =>
        constraint.Kind is ConstraintKind.ExternalEarlyStart or ConstraintKind.ExternalLateFinish;

    private static bool IsCeiling(ConstraintKind kind) =>
        kind is ConstraintKind.StartOnOrBefore or ConstraintKind.FinishOnOrBefore or ConstraintKind.ExternalLateFinish;

    private static int Rank(Constraint constraint) => constraint.Kind switch
    {
        ConstraintKind.MustStartOn or ConstraintKind.MustFinishOn => 0,
        ConstraintKind.StartOn or ConstraintKind.FinishOn => 1,
        ConstraintKind.StartOnOrAfter or ConstraintKind.FinishOnOrAfter => 2,
        ConstraintKind.AsLateAsPossible => 3,
        _ => 4,
    };

    private static Constraint Soften(Constraint constraint) => constraint.Kind switch
    {
        ConstraintKind.MustStartOn => constraint with { Kind = ConstraintKind.StartOn },
        ConstraintKind.MustFinishOn => constraint with { Kind = ConstraintKind.FinishOn },
        _ => constraint,
    };

    /// <summary>A P6 milestone has a start or a finish, and takes constraints on that alone.</summary>
    private static Constraint OnSide(Constraint constraint, MilestoneKinds side)
    {
        var kind = constraint.Kind == ConstraintKind.Deadline ? ConstraintKind.FinishOnOrBefore : constraint.Kind;
        if (side == MilestoneKinds.Finish && kind <= ConstraintKind.MustStartOn) kind += ToFinish;
        if (side == MilestoneKinds.Start && kind is >= ConstraintKind.FinishOnOrAfter and <= ConstraintKind.MustFinishOn) kind -= ToFinish;
        return constraint with { Kind = kind };
    }
}
