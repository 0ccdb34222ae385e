namespace IfcWorks.Ifc.Scheduling.Reading;

/// <summary>Reads what Open Planner Studio keeps in property sets of its own, as far as it moves dates.</summary>
internal static class OpenPlannerProperties
{
    public static WorkTask Read(IfcModel model, long number, WorkTask task)
    {
        if (model.Properties.Of(number, "OPS_Milestone")?.Text("MilestoneKind") is { } kind)
        {
            task = task with
            {
                Milestones = kind switch { "START" => MilestoneKinds.Start, "FINISH" => MilestoneKinds.Finish, _ => MilestoneKinds.None },
            };
        }

        if (model.Properties.Of(number, "OPS_Constraints") is not { } set) return task;

        var constraints = new List<Constraint>(task.Constraints);
        if (set.Time("Deadline") is { } deadline) constraints.Add(Dated(ConstraintKind.Deadline, deadline));
        string type = set.Text("ConstraintType") ?? "ASAP";
        if (type == "ALAP") constraints.Add(new Constraint(ConstraintKind.AsLateAsPossible));
        else if (KindOf(type) is { } known && set.Time("ConstraintDate") is { } date) constraints.Add(Dated(known, date));
        else if (type != "ASAP")
            model.Warn("unreadable-constraint", set.Instance, $"the constraint {type} is left out, since it is unknown or has no date");
        return task with { Constraints = constraints };
    }

    private static ConstraintKind? KindOf(string type) => type switch
    {
        "SNET" => ConstraintKind.StartOnOrAfter,
        "SNLT" => ConstraintKind.StartOnOrBefore,
        "MSO" => ConstraintKind.StartOn,
        "FNET" => ConstraintKind.FinishOnOrAfter,
        "FNLT" => ConstraintKind.FinishOnOrBefore,
        "MFO" => ConstraintKind.FinishOn,
        _ => null,
    };

    /// <summary>A finish on a date is one by the end of that day.</summary>
    private static Constraint Dated(ConstraintKind kind, SiteTime date) =>
        new(kind, kind > ConstraintKind.MustStartOn && date.TimeOfDay == default ? date + ElapsedTime.Days(1) : date);
}
