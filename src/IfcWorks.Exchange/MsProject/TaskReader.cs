using IfcWorks.Calendars;
using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Reads the tasks, their nesting and their links.</summary>
internal sealed class TaskReader(Source source, CalendarReader calendars, FieldReader fields, AssignmentReader assignments)
{
    public OrderedDictionary<int, Element> Rows { get; } = source.Rows("Tasks", "Task");

    /// <summary>By UID, in the order of the outline. Row 0 stands for the project and is no task.</summary>
    public OrderedDictionary<int, WorkTask> ReadTasks()
    {
        if (Rows.TryGetValue(0, out var zero) && zero.Whole("OutlineLevel") > 0 && !zero.Flag("Summary"))
            source.Tally.Warn("not-carried", "the task with UID 0 is left out, since that UID stands for the project", zero.Place);

        // MS Project orders rows by ID, and other tools do not always write them so.
        var rows = Rows.Where(row => row.Key != 0).ToList();
        if (rows.TrueForAll(row => row.Value.Whole("ID") is not null)) rows = [.. rows.OrderBy(row => row.Value.Whole("ID"))];
        var levels = rows.ConvertAll(row => row.Value.Whole("OutlineLevel", 0) ?? row.Value.Text("OutlineNumber")?.Split('.').Length ?? 1);

        var tasks = new OrderedDictionary<int, WorkTask>();
        var above = new Stack<(int Level, GlobalId Id, bool HasCalendar)>();
        for (int i = 0; i < rows.Count; i++)
        {
            var (uid, row) = rows[i];
            while (above.Count > 0 && above.Peek().Level >= levels[i]) above.Pop();
            bool inherits = above.TryPeek(out var parent) && parent.HasCalendar;
            var own = calendars.Of(row);
            var task = Read(uid, row, own, hasChildren: i + 1 < rows.Count && levels[i + 1] > levels[i]) with
            {
                Parent = above.Count > 0 ? parent.Id : null,

                // In the model a task inherits its summary's calendar; in MS Project it does not.
                Calendar = own ?? (inherits ? calendars.Default : null),
            };
            tasks.Add(uid, assignments.AddTo(task, uid, row, own));
            above.Push((levels[i], task.GlobalId, inherits || own is not null));
        }

        assignments.ReportStrays(Rows);
        return tasks;
    }

    public List<Link> ReadLinks(OrderedDictionary<int, WorkTask> tasks)
    {
        var links = new List<Link>();
        foreach (var (uid, task) in tasks)
        {
            foreach (var row in Rows[uid].All("PredecessorLink").Where(row => row.HasChildren))
            {
                var type = Vocabulary.LinkTypes[row.Whole("Type", 0, 3) ?? 1];
                bool found = tasks.TryGetValue(row.Whole("PredecessorUID") ?? -1, out var before);
                if (row.Flag("CrossProject") && !(found && (before!.Mode == TaskMode.External || task.Mode == TaskMode.External)))
                    source.Tally.Dropped("links from other project files", row.Place);
                else if (!found) source.Tally.Dropped("links from a task that is not in the file", row.Place);
                else links.Add(new Link(before!.GlobalId, task.GlobalId, type, LagOf(row)) { Place = row.Place });
            }
        }

        return links;
    }

    private static Lag LagOf(Element link)
    {
        int? format = link.Whole("LagFormat");
        return Vocabulary.IsPercent(format)
            ? Lag.Share((double)(link.Number("LinkLag") ?? 0) / 100, Vocabulary.IsElapsed(format))
            : new Duration(link.Tenths("LinkLag") ?? 0, Vocabulary.IsElapsed(format));
    }

    private static Duration? Length(int? minutes, bool isElapsed) => minutes is { } known ? new Duration(known, isElapsed) : null;

    private static TaskTimes TimesOf(Element row, bool isElapsed, bool isFinished)
    {
        return new TaskTimes
        {
            Start = row.Time("Start") ?? row.Time("ManualStart"),
            Finish = row.Time("Finish") ?? row.Time("ManualFinish"),
            EarlyStart = row.Time("EarlyStart"),
            EarlyFinish = row.Time("EarlyFinish"),
            LateStart = row.Time("LateStart"),
            LateFinish = row.Time("LateFinish"),
            TotalFloat = Slack("TotalSlack"),
            FreeFloat = Slack("FreeSlack"),
            StartFloat = Slack("StartSlack"),
            FinishFloat = Slack("FinishSlack"),
            IsCritical = row.Text("Critical") is null ? null : row.Flag("Critical"),
        };

        Duration? Slack(string name) => isFinished ? null : Length(row.Tenths(name), isElapsed);
    }

    private static DurationBasis BasisOf(Element row) => row.Whole("Type", 0, 2) switch
    {
        1 => row.Flag("EffortDriven") ? DurationBasis.FixedDurationAndWork : DurationBasis.FixedDuration,
        2 => DurationBasis.FixedWork,
        _ => DurationBasis.FixedUnits,
    };

    private WorkTask Read(int uid, Element row, WorkCalendar? own, bool hasChildren)
    {
        bool isStandIn = row.Flag("ExternalTask") || (row.Flag("IsSubproject") && !hasChildren);
        bool isSummary = hasChildren || (row.Flag("Summary") && !isStandIn);
        bool isElapsed = Vocabulary.IsElapsed(row.Whole("DurationFormat")) && !isSummary;
        var timeline = isElapsed ? Timeline.RoundTheClock : Timeline.Of(own ?? calendars.Default);
        int? minutes = MinutesOf(row, timeline, isSummary);
        var progress = isSummary ? Progress.None : ProgressOf(row, timeline, minutes);
        var times = TimesOf(row, isElapsed, progress.ActualFinish is not null);
        if (row.Flag("IsSubproject") && !hasChildren) source.Tally.Dropped("the tasks of inserted projects", row.Place);
        if (row.Flag("Recurring") && isSummary) source.Tally.Note("not-carried", "a recurring task is read as its occurrences", row.Place);
        var id = source.IdOf("task", uid);
        return new WorkTask
        {
            GlobalId = id,
            Id = fields.IdOf(row) ?? Source.Key(uid),
            Name = row.Text("Name"),
            Kind = isSummary ? TaskKind.Summary : row.Flag("Milestone") ? TaskKind.Milestone : TaskKind.Task,
            Mode = ModeOf(row, times, isStandIn && !hasChildren),
            Priority = row.Whole("Priority"),
            Duration = Length(minutes, isElapsed),
            DurationBasis = isSummary ? DurationBasis.NotDefined : BasisOf(row),
            Constraints = ConstraintsOf(row),
            LevellingDelay = DelayOf(row),
            Progress = progress,
            Times = times,
            WbsCodes = row.Text("WBS") is { } wbs ? [new Code(wbs)] : [],
            ActivityCodes = fields.CodesOf(row),
            Expenses = row.Cost("FixedCost", source.Currency) is { Amount: not 0 } cost ? [FixedCost(id, cost, row, progress)] : [],
            Documents = row.Text("HyperlinkAddress") is { } address ? [new Document(row.Text("Hyperlink"), address)] : [],
            Notes = row.Text("Notes") is { } note ? [new Note(note)] : [],
            Fields = fields.FieldsOf(row, Vocabulary.TaskColumns),
        };
    }

    /// <summary>MS Project stores no actual fixed cost: it accrues with progress.</summary>
    private static Expense FixedCost(GlobalId task, Money cost, Element row, Progress progress)
    {
        var accrual = Vocabulary.AccrualOf(row.Whole("FixedCostAccrual"));
        decimal done = progress.ActualFinish is not null ? 1 : (row.Number("PercentComplete") ?? 0) / 100;
        decimal spent = cost.Amount * accrual switch
        {
            Accrual.AtStart => progress.ActualStart is not null || done > 0 ? 1 : 0,
            Accrual.AtFinish => decimal.Floor(done),
            _ => done,
        };
        return new Expense
        {
            GlobalId = task.Child("fixed cost"),
            Name = "Fixed cost",
            PlannedCost = cost,
            ActualCost = cost with { Amount = spent },
            RemainingCost = cost with { Amount = cost.Amount - spent },
            Accrual = accrual,
        };
    }

    private TaskMode ModeOf(Element row, TaskTimes times, bool isStandIn)
    {
        if (!row.Flag("Active", missing: true)) return TaskMode.Inactive;
        if (!isStandIn && !row.Flag("Manual")) return TaskMode.Automatic;
        if (times is { Start: not null, Finish: not null }) return isStandIn ? TaskMode.External : TaskMode.Manual;
        source.Tally.Warn("dates-missing", "a manual or external task without its dates is scheduled automatically", row.Place);
        return TaskMode.Automatic;
    }

    private int? MinutesOf(Element row, Timeline timeline, bool isSummary)
    {
        if ((row.Minutes("Duration") ?? row.Minutes("ManualDuration")) is { } stated)
            return stated >= 0 ? stated : throw row.Fault("Duration", "zero or more");
        if (isSummary) return null;
        if (row.Flag("Milestone")) return 0;
        if (row.Time("Start") is not { } start || row.Time("Finish") is not { } finish) return null;
        source.Tally.Warn("duration-assumed", "the task has no Duration; the time from its Start to its Finish is used", row.Place);
        return Math.Max(0, timeline.Between(start.Minutes, finish.Minutes));
    }

    private List<Constraint> ConstraintsOf(Element row)
    {
        var constraints = new List<Constraint>();
        if (Vocabulary.Constraints[row.Whole("ConstraintType", 0, 7) ?? 0] is { } kind)
        {
            if (kind == ConstraintKind.AsLateAsPossible) constraints.Add(new Constraint(kind));
            else if (row.Time("ConstraintDate") is { } date) constraints.Add(new Constraint(kind, date));
            else source.Tally.Dropped("constraints without a date", row.Place);
        }

        if (row.Time("Deadline") is { } deadline) constraints.Add(new Constraint(ConstraintKind.Deadline, deadline));
        return constraints;
    }

    private Duration? DelayOf(Element row)
    {
        int minutes = row.Tenths("LevelingDelay") ?? 0;
        if (minutes < 0) source.Tally.Dropped("levelling delays that count back from the project's finish", row.Place);
        return minutes > 0 ? ElapsedTime.Minutes(minutes) : null;
    }

    private Progress ProgressOf(Element row, Timeline timeline, int? whole)
    {
        var (start, finish) = (row.Time("ActualStart"), row.Time("ActualFinish"));
        decimal percent = Math.Clamp(row.Number("PercentComplete") ?? 0, 0, 100), physical = row.Number("PhysicalPercentComplete") ?? 0;
        bool isPhysical = row.Whole("EarnedValueMethod") == 1, isElapsed = timeline == Timeline.RoundTheClock;
        if (physical > 0 && !isPhysical) source.Tally.Dropped("physical percentages that earned value does not use", row.Place);
        if ((percent > 0 && start is null) || (percent == 100 && finish is null))
        {
            (start, finish) = (start ?? row.Time("Start"), percent == 100 ? finish ?? row.Time("Finish") : finish);
            source.Tally.Warn("actuals-assumed", "the task has progress but lacks an actual date; its scheduled date is used", row.Place);
        }

        var progress = new Progress
        {
            ActualStart = start,
            ActualFinish = finish,
            Completion = (isPhysical ? physical : percent) is > 0 and var share ? (double)share / 100 : null,
            CompletionBasis = isPhysical ? CompletionBasis.Physical : CompletionBasis.Duration,
        };
        if (start is not { } began) return progress == Progress.None ? Progress.None : progress;
        int? stated = row.Minutes("RemainingDuration");
        int done = row.Minutes("ActualDuration") ?? whole - stated ?? Duration.WholeMinutes((double)((whole ?? 0) * percent / 100));
        progress = progress with { ActualDuration = new Duration(done, isElapsed) };
        if (finish is not null) return progress;

        // A resume date is kept only where there is a pause. One minute may be no more than the rounding of seconds.
        var resumes = row.Time("Resume");
        bool pauses = resumes is { } then && timeline.Between(began.Minutes, then.Minutes) > done + 1;
        bool stopped = pauses && row.Time("Stop") is { } stop && timeline.Between(stop.Minutes, resumes!.Value.Minutes) > 0;
        return progress with
        {
            Remaining = Length(whole is { } all ? Math.Max(0, all - done) : stated, isElapsed),
            Suspended = stopped ? row.Time("Stop") : null,
            Resumes = pauses ? resumes : null,
        };
    }
}
