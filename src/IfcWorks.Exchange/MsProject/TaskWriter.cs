using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Writes the tasks of a fitted schedule, under a row 0 that stands for the project.</summary>
internal sealed class TaskWriter
{
    private readonly ElementWriter xml;
    private readonly Schedule schedule;
    private readonly CalendarWriter calendars;
    private readonly BaselineWriter baselines;
    private readonly Outline outline;
    private readonly Totals[] totals;
    private readonly ILookup<GlobalId, Link> links;
    private readonly List<UserField> projectFields;

    public TaskWriter(ElementWriter xml, Schedule schedule, CalendarWriter calendars, BaselineWriter baselines, Tally tally)
    {
        (this.xml, this.schedule, this.calendars, this.baselines) = (xml, schedule, calendars, baselines);
        outline = new Outline(schedule);
        totals = Totals.Of(outline);
        links = schedule.Links.ToLookup(link => link.Successor);
        Uids = new Uids([.. schedule.Tasks.Select(task => (task.GlobalId, task.Id))]);
        projectFields = [.. schedule.Fields.Where(field => !Vocabulary.ProjectColumns.Contains(field.Name))];
        if (schedule.Id is { } id) projectFields.Insert(0, FieldWriter.IdField(id));
        Fields = new FieldWriter(
            xml, FieldSlots.OfTasks, projectFields.Concat(schedule.Tasks.SelectMany(FieldsOf)),
            schedule.Tasks.SelectMany(task => task.ActivityCodes),
            Vocabulary.TaskColumns, tally);
    }

    public Uids Uids { get; }

    public FieldWriter Fields { get; }

    /// <summary>Where the work that is done ends: at the close of the last period before it resumes.</summary>
    public static SiteTime? StopOf(WorkTask task) => task.Progress switch
    {
        { ActualFinish: { } finish } => finish,
        { ActualStart: { } start, Resumes: { } resumes } progress =>
            RollUp.Later(start, progress.Suspended ?? new SiteTime(TaskFit.TimelineOf(task).LastFinish(resumes.Minutes))),
        _ => null,
    };

    public void Write()
    {
        xml.Open("Tasks");
        var project = new WorkTask
        {
            GlobalId = schedule.GlobalId.Child("summary"),
            Name = schedule.Name ?? schedule.Id,
            Kind = TaskKind.Summary,
            Calendar = schedule.Calendar,
            Duration = schedule.Duration,
            Times = RollUp.Of(outline.Rows, Array.ConvertAll(outline.Tasks, task => (TaskTimes?)task.Times)),
            Notes = schedule.Notes,
            Documents = schedule.Documents,
        };
        xml.Open("Task");
        Row(project, uid: 0, id: 0, level: 0, "0", totals[^1]);
        Fields.WriteFields(projectFields, []);
        baselines.WriteProject();
        xml.Close();

        var counters = new List<int>();
        xml.Each("Task", outline.Rows.Index(), row =>
        {
            var task = outline.Tasks[row.Item];
            int level = outline.LevelOf(row.Item);
            if (counters.Count <= level) counters.Add(0);
            counters.RemoveRange(level + 1, counters.Count - level - 1);
            counters[level]++;
            Row(task, Uids[task.GlobalId], row.Index + 1, level + 1, string.Join('.', counters.Select(Source.Key)), totals[row.Item]);
            Fields.WriteFields(FieldsOf(task), task.ActivityCodes);
            baselines.Write(task);
            Fields.WriteCodes(task.ActivityCodes);
        });
        xml.Close();
    }

    /// <summary>A task has one note, so descriptions and topics go into it too.</summary>
    private static string NotesOf(WorkTask task) => string.Join(
        "\n\n",
        new[] { task.Description, task.LongDescription }.OfType<string>()
            .Concat(task.Notes.Select(note => note.Topic is null ? note.Text : $"{note.Topic}:\n{note.Text}")));

    private IEnumerable<UserField> FieldsOf(WorkTask task) => Uids.WithId(task.Fields, task.GlobalId, task.Key);

    private void Row(WorkTask task, int uid, int id, int level, string number, Totals total)
    {
        bool isSummary = task.Kind == TaskKind.Summary;
        bool isFixed = isSummary || task.DurationBasis is DurationBasis.FixedDuration or DurationBasis.FixedDurationAndWork;
        xml.Put("UID", uid);
        xml.Put("GUID", task.GlobalId);
        xml.Put("ID", id);
        xml.Put("Name", task.Name);
        xml.Put("Active", task.Mode != TaskMode.Inactive);
        xml.Put("Manual", task.Mode == TaskMode.Manual);
        xml.Put("Type", isFixed ? 1 : task.DurationBasis == DurationBasis.FixedWork ? 2 : 0);
        xml.Put("IsNull", false);
        xml.Columns(task.Fields, Vocabulary.TaskColumns);
        xml.Put("WBS", task.WbsCodes is [var wbs, ..] ? wbs.Value : number);
        xml.Put("OutlineNumber", number);
        xml.Put("OutlineLevel", level);
        xml.Put("Priority", Math.Clamp(task.Priority ?? 500, 0, 1000));
        foreach (string prefix in (string[])["", "Manual"])
        {
            xml.Put(prefix + "Start", task.Times.Start);
            xml.Put(prefix + "Finish", task.Times.Finish);
            xml.Put(prefix + "Duration", task.Duration ?? WorkTime.Zero);
        }

        xml.Put("DurationFormat", Vocabulary.FormatOf(task.Duration));
        xml.Hours("Work", total.Work);
        xml.Put("Stop", StopOf(task));
        xml.Put("Resume", task.Progress.ActualFinish ?? (task.Progress.ActualStart is null ? null : task.Progress.Resumes));
        xml.Put("ResumeValid", false);
        xml.Put("EffortDriven", task.DurationBasis is DurationBasis.FixedDurationAndWork or DurationBasis.FixedWork);
        xml.Put("Recurring", false);
        xml.Put("Estimated", false);
        xml.Put("Milestone", task.Kind == TaskKind.Milestone);
        xml.Put("Summary", isSummary);
        xml.Put("Critical", task.Times.IsCritical ?? false);
        xml.Put("IsSubproject", false);
        xml.Put("IsSubprojectReadOnly", false);
        xml.Put("ExternalTask", false);
        Results(task.Times);
        ProgressAndCost(task, total);
        Rules(task);
    }

    private void Results(TaskTimes times)
    {
        xml.Put("EarlyStart", times.EarlyStart);
        xml.Put("EarlyFinish", times.EarlyFinish);
        xml.Put("LateStart", times.LateStart);
        xml.Put("LateFinish", times.LateFinish);
        xml.Tenths("FreeSlack", times.FreeFloat);
        xml.Tenths("TotalSlack", times.TotalFloat);
        xml.Tenths("StartSlack", times.StartFloat);
        xml.Tenths("FinishSlack", times.FinishFloat);
    }

    private void ProgressAndCost(WorkTask task, Totals total)
    {
        var progress = task.Kind != TaskKind.Summary ? task.Progress : new Progress
        {
            ActualStart = task.Times.Status > WorkStatus.NotStarted ? task.Times.Start : null,
            ActualFinish = task.Times.Status == WorkStatus.Completed ? task.Times.Finish : null,
        };
        int whole = task.Duration?.TotalMinutes ?? 0;
        int done = progress.ActualFinish is null ? progress.ActualDuration?.TotalMinutes ?? 0 : whole;
        xml.Cost("FixedCost", Totals.FixedCost(task));
        xml.Put("FixedCostAccrual", Vocabulary.NumberOf(task.Expenses.MaxBy(expense => expense.PlannedCost?.Amount)?.Accrual ?? default));

        // At 100 MS Project would give the task an actual finish.
        xml.Put("PercentComplete", progress.ActualFinish is not null ? 100 : Math.Min(99, Math.Round(100m * done / Math.Max(1, whole))));
        xml.Percent("PercentWorkComplete", total.ActualWork, total.Work);
        xml.Cost("Cost", total.Cost);
        xml.Put("ActualStart", progress.ActualStart);
        xml.Put("ActualFinish", progress.ActualFinish);
        xml.Put("ActualDuration", WorkTime.Minutes(done));
        xml.Cost("ActualCost", total.ActualCost);
        xml.Hours("ActualWork", total.ActualWork);
        xml.Hours("RegularWork", total.Work);
        xml.Put("RemainingDuration", WorkTime.Minutes(whole - done));
        xml.Cost("RemainingCost", total.Cost - total.ActualCost);
        xml.Hours("RemainingWork", total.Work - total.ActualWork);
    }

    private void Rules(WorkTask task)
    {
        // Only a task that names a calendar can ignore those of its resources.
        bool ignores = task.FollowsResources == ResourceTiming.TaskCalendar
            || (task is { FollowsResources: ResourceTiming.Never, Kind: not TaskKind.Summary } && task.Assignments.Any(assignment =>
                Vocabulary.IsWork(assignment.Resource)
                    && (assignment.Resource.Calendar ?? schedule.Calendar)!.GlobalId != task.Calendar!.GlobalId));
        bool hasCalendar = ignores || task.FollowsResources == ResourceTiming.SharedTime
            || task.Calendar!.GlobalId != schedule.Calendar!.GlobalId;
        var constraint = task.Constraints.FirstOrDefault(constraint => constraint.Kind != ConstraintKind.Deadline);
        xml.Put("ConstraintType", Array.IndexOf(Vocabulary.Constraints, constraint?.Kind));
        xml.Put("CalendarUID", hasCalendar ? calendars.UidOf(task.Calendar!) : -1);
        xml.Put("ConstraintDate", constraint?.Date);
        xml.Put("Deadline", task.Constraints.FirstOrDefault(constraint => constraint.Kind == ConstraintKind.Deadline)?.Date);
        xml.Put("LevelAssignments", true);
        xml.Put("LevelingCanSplit", true);
        xml.Tenths("LevelingDelay", task.LevellingDelay ?? WorkTime.Zero);
        xml.Put("LevelingDelayFormat", Vocabulary.ElapsedDays);
        if (task.Documents is [var document, ..])
        {
            xml.Put("Hyperlink", document.Name);
            xml.Put("HyperlinkAddress", document.Location);
        }

        xml.Put("IgnoreResourceCalendar", ignores);
        xml.LongText("Notes", NotesOf(task));
        xml.Put("HideBar", false);
        xml.Put("Rollup", task.Kind == TaskKind.Summary);
        bool isPhysical = task.Progress.CompletionBasis == CompletionBasis.Physical;
        xml.Percent("PhysicalPercentComplete", isPhysical ? (decimal)(task.Progress.Completion ?? 0) : 0, 1);
        xml.Put("EarnedValueMethod", isPhysical);
        xml.Each("PredecessorLink", links[task.GlobalId], Predecessor);
    }

    private void Predecessor(Link link)
    {
        xml.Put("PredecessorUID", Uids[link.Predecessor]);
        xml.Put("Type", Array.IndexOf(Vocabulary.LinkTypes, link.Type));
        xml.Put("CrossProject", false);
        if (link.Lag.Ratio is { } ratio)
        {
            xml.Percent("LinkLag", (decimal)ratio, 1);
            xml.Put("LagFormat", link.Lag.Time.IsElapsed ? Vocabulary.ElapsedPercent : Vocabulary.Percent);
            return;
        }

        xml.Tenths("LinkLag", link.Lag.Time);
        xml.Put("LagFormat", Vocabulary.FormatOf(link.Lag.Time));
    }
}
