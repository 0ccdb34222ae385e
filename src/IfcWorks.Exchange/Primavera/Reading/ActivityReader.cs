using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads activities into their WBS nodes.</summary>
internal sealed class ActivityReader(
    TableSet tables,
    Drafts drafts,
    WbsReader wbs,
    CalendarReader calendars,
    AnnotationReader annotations,
    AssignmentReader uses,
    Identities identities)
{
    private readonly Table table = tables["TASK"];
    private readonly Columns cells = new(tables["TASK"]);
    private readonly ProgressReader progress = new(tables["TASK"]);
    private readonly StoredTimesReader times = new(tables["TASK"]);

    public RowIndex Index { get; } = RowIndex.Unique(tables["TASK"], "task_id");

    /// <summary>By row.</summary>
    public GlobalId[] Ids { get; } = new GlobalId[tables["TASK"].Count];

    /// <summary>By row; null for an activity that was left out.</summary>
    public Draft?[] Owners { get; } = new Draft?[tables["TASK"].Count];

    public void Read()
    {
        if (table.Count > 0 && drafts.All.Length == 0)
            throw new InputException($"{table.PlaceOf(0)}: the file has activities but no project", "Export the project from P6 again.");
        if (table.Count == 0 && drafts.All.Length > 0)
            tables.Tally.Warn("no-activities", "", "projects have no activities", drafts.All.Length);
        for (int row = 0; table.MoveTo(row); row++)
        {
            if ((Owners[row] = drafts.OwnerOf(cells.Project)) is not { } draft)
            {
                tables.Tally.Warn("dangling-key", table.Place, "activities whose project is not in the file are left out");
                continue;
            }

            var node = wbs.Find(cells.Wbs, draft);
            node.Activities.Add(Read(row, draft, node));
        }
    }

    private WorkTask Read(int row, Draft draft, WbsNode node)
    {
        long key = Index.KeyOf(row);
        string? id = cells.Id.Text(), name = cells.Name.Text();
        var globalId = Ids[row] = identities.Claim("activity", draft.Id, id ?? name ?? "", out bool recurs);
        if (recurs && id is not null) tables.Tally.Warn("duplicate-id", table.Place, "an activity has the same ID as an earlier one");

        var type = (ActivityType)cells.Type.Word(P6Words.ActivityTypes, (int)ActivityType.TaskDependent);
        bool isMilestone = type is ActivityType.StartMilestone or ActivityType.FinishMilestone;
        WorkTime? planned = isMilestone ? WorkTime.Zero : cells.Planned.Hours(), remaining = isMilestone ? null : cells.Remaining.Hours();
        var state = progress.Read(planned ??= remaining, remaining);
        var assignments = uses.Assignments(key, globalId, setDates: type == ActivityType.ResourceDependent);
        if (assignments.Count == 0 && !(cells.Labour.IsEmptyOrZero && cells.Equipment.IsEmptyOrZero))
            tables.Tally.Drop(table.Place, "hours of work on activities that have no resource");
        return new WorkTask
        {
            GlobalId = globalId,
            Id = id,
            Name = name,
            Kind = isMilestone ? TaskKind.Milestone : KindOf(type),
            Milestones = !isMilestone
                ? MilestoneKinds.None
                : type == ActivityType.StartMilestone ? MilestoneKinds.Start : MilestoneKinds.Finish,
            Priority = cells.Priority.Word(P6Words.Priorities, -1) is >= 0 and int rank ? 100 + (200 * rank) : null,
            Parent = node.Summary?.GlobalId,
            Duration = planned,
            DurationBasis = (DurationBasis)cells.DurationType.Word(P6Words.DurationTypes, (int)DurationBasis.NotDefined),
            Calendar = calendars.Of(cells.Calendar, draft.Schedule.Calendar!),
            FollowsResources = type == ActivityType.ResourceDependent ? ResourceTiming.ResourceCalendars : ResourceTiming.Never,
            Constraints = Constraints(),
            Progress = state,
            Times = times.Read(state, draft.Schedule.Options),
            ActivityCodes = annotations.Codes(key),
            Assignments = assignments,
            Expenses = uses.Expenses(key, globalId),
            Notes = annotations.ActivityNotes(key),
            Fields = annotations.Fields(FieldOwner.Activity, key),
        };
    }

    private static TaskKind KindOf(ActivityType type) => type switch
    {
        ActivityType.LevelOfEffort => TaskKind.LevelOfEffort,
        ActivityType.WbsSummary => TaskKind.WbsSummary,
        _ => TaskKind.Task,
    };

    private Constraint[] Constraints()
    {
        if (cells.Primary.IsEmpty && cells.Secondary.IsEmpty && cells.ExternalStart.IsEmpty && cells.ExternalFinish.IsEmpty) return [];
        var found = new List<Constraint>();
        AddConstraint(found, cells.Primary, cells.PrimaryDate);
        AddConstraint(found, cells.Secondary, cells.SecondaryDate);
        if (cells.ExternalStart.Time() is { } start) found.Add(new Constraint(ConstraintKind.ExternalEarlyStart, start));
        if (cells.ExternalFinish.Time() is { } finish) found.Add(new Constraint(ConstraintKind.ExternalLateFinish, finish));
        return [.. found];
    }

    private void AddConstraint(List<Constraint> found, Column type, Column date)
    {
        if (type.IsEmpty) return;
        var kind = (ConstraintKind)type.Word(P6Words.Constraints, 0);
        if (kind == ConstraintKind.AsLateAsPossible) found.Add(new Constraint(kind));
        else if (date.Time() is { } time) found.Add(new Constraint(kind, time));
        else tables.Tally.Warn("constraint-undated", table.Place, "a constraint has no date and is left out");
    }

    private sealed class Columns(Table table)
    {
        public readonly Column Project = table["proj_id"], Wbs = table["wbs_id"], Calendar = table["clndr_id"];
        public readonly Column Id = table.Required("task_code"), Name = table["task_name"], Type = table["task_type"];
        public readonly Column Planned = table["target_drtn_hr_cnt"], Remaining = table["remain_drtn_hr_cnt"];
        public readonly Column DurationType = table["duration_type"], Priority = table["priority_type"];
        public readonly Column Labour = table["target_work_qty"], Equipment = table["target_equip_qty"];
        public readonly Column Primary = table["cstr_type"], PrimaryDate = table["cstr_date"];
        public readonly Column Secondary = table["cstr_type2"], SecondaryDate = table["cstr_date2"];
        public readonly Column ExternalStart = table["external_early_start_date"], ExternalFinish = table["external_late_end_date"];
    }
}
