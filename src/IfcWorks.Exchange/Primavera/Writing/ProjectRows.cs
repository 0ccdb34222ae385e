using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Turns the model into P6's tables.</summary>
internal sealed class ProjectRows
{
    private const int LongestId = 40, LongestName = 100;
    private const string UsualCurrency = "USD";

    private readonly RowSet rows;
    private readonly AnnotationRows annotations;
    private readonly CalendarRows calendars;
    private readonly ActivityRows activities;
    private readonly Row manager;

    /// <summary>As in P6's exports, projects hang under an EPS node that is not in the file; the user picks one on import.</summary>
    private readonly int enterpriseNode;

    private ProjectRows(Project project, SiteTime stamp, Tally tally)
    {
        rows = new RowSet(tally);

        // P6 takes the currency whose key is 1 for the base currency.
        var currency = AddCurrency(project);
        (manager, enterpriseNode) = (rows.Add("OBS", ("obs_name", "Enterprise")), rows.NextKey());
        var projects = project.Schedules.Select(_ => rows.Add("PROJECT")).ToList();
        (annotations, calendars) = (new AnnotationRows(rows), new CalendarRows(rows, project, projects, stamp));
        var resources = new ResourceRows(rows, calendars, annotations, currency);
        resources.Add(project.AllResources(), new SiteTime((project.Schedules.Min(s => s.Start) ?? stamp).Date.Year, 1, 1));
        activities = new ActivityRows(rows, calendars, annotations, new AssignmentRows(rows, resources), stamp);

        var tasks = project.Schedules.Select((schedule, i) => AddSchedule(schedule, projects[i], stamp)).ToList();
        var live = tasks.Where((_, i) => project.Schedules[i].Kind != ScheduleKind.Baseline).Concat(tasks).ToList();
        foreach (var (i, schedule) in project.Schedules.Index())
        {
            foreach (var link in schedule.Links) AddLink(link, tasks[i], live);
            if (schedule.Kind == ScheduleKind.Baseline) TieBaseline(project.Schedules, i, projects);
        }
    }

    public static RowSet Of(Project project, SiteTime stamp, Tally tally, List<Finding> findings)
    {
        var forms = project.Schedules.Select(schedule => new ScheduleForm(schedule, stamp, tally)).ToList();
        var links = new LinkForm(forms, tally, findings);
        foreach (var schedule in project.Schedules) Unwritten.Report(schedule, tally);
        var keepers = forms.ConvertAll(form => new DateKeeper(form, form.Schedule with { Links = links.Of(form) }));
        var restated = project with { Schedules = DateKeeper.Keep(keepers, tally), Resources = project.AllResources() };
        return new ProjectRows(restated, stamp, tally).rows;
    }

    private Row AddCurrency(Project project)
    {
        var prices = project.Resources.SelectMany(resource => resource.Rates).Select(rate => (Money?)rate.PerUnit);
        var tasks = project.Schedules.SelectMany(schedule => schedule.Tasks);
        var amounts =
            prices.Concat(tasks.SelectMany(t => t.Assignments.Select(a => a.PlannedCost).Concat(t.Expenses.Select(e => e.PlannedCost))));
        string? code = project.Currency ?? amounts.Select(money => money?.Currency).FirstOrDefault(named => named is not null);
        if (code is null && amounts.Any(money => money is { Amount: not 0 }))
            rows.Tally.Warn("currency-assumed", "", $"the source names no currency and P6 needs one, so costs are in {UsualCurrency}");
        code = rows.Line(code, LongestId, "") ?? UsualCurrency;
        return rows.Add(
            "CURRTYPE",
            ("curr_short_name", code),
            ("curr_type", code),
            ("curr_symbol", code),
            ("decimal_symbol", new Word(".", "Period")),
            ("digit_group_symbol", new Word(",", "Comma")));
    }

    /// <returns>The row of each task.</returns>
    private Dictionary<GlobalId, Row> AddSchedule(Schedule schedule, Row project, SiteTime stamp)
    {
        string place = $"schedule {schedule}", id = rows.Id(schedule.ToString(), LongestId, "project IDs", 0, place);
        string name = rows.Line(schedule.Name, LongestName, place) ?? id;
        var root = AddNode(schedule.GlobalId.Child("WBS"), id, name, project, null).Set(("proj_node_flag", true));
        project.Set(
            ("proj_short_name", id),
            ("Name", name),
            ("guid", schedule.GlobalId.ToGuid()),
            ("clndr_id", calendars.KeyOf(schedule.Calendar)),
            ("plan_start_date", schedule.Start),
            ("last_recalc_date", schedule.StatusDate),
            ("plan_end_date", schedule.MustFinishBy),
            ("scd_end_date", schedule.Finish),
            ("add_date", schedule.Created ?? stamp),
            ("export_flag", schedule.IsExternal ? null : true),
            ("def_complete_pct_type", P6Words.PercentTypes[(int)CompletionBasis.Duration]),
            ("def_duration_type", P6Words.DurationTypes[(int)DurationBasis.FixedDurationAndWork]),
            ("def_task_type", P6Words.ActivityTypes[(int)ActivityType.TaskDependent]),
            ("def_rate_type", P6Words.StandardRate),
            ("OBSObjectId", manager.Key),
            ("ParentEPSObjectId", enterpriseNode),
            ("WBSObjectId", root.Key));
        AddOptions(schedule.Options, project);
        annotations.AddFields(schedule.Fields, FieldOwner.Project, project.Key, project.Key, place);
        annotations.AddNotes(schedule.Notes, [schedule.Description], FieldOwner.Wbs, root.Key, project.Key, place);

        var written = new Dictionary<GlobalId, Row>();
        var ids = new Dictionary<Row, string?>();
        foreach (var task in schedule.Tasks)
        {
            var parent = task.Parent is { } above ? written.GetValueOrDefault(above, root) : root;
            if (task.Kind != TaskKind.Summary) written[task.GlobalId] = activities.Add(task, schedule, project.Key, parent.Key);
            else ids[written[task.GlobalId] = AddSummary(task, schedule, project, parent, ids.GetValueOrDefault(parent))] = task.Id;
        }

        return written;
    }

    private Row AddSummary(WorkTask task, Schedule schedule, Row project, Row parent, string? parentId)
    {
        // P6 stores the last part of a dotted code, and puts the rest together from the parents.
        string place = $"task {task}", code = task.Id ?? task.Name ?? task.Key;
        if (parentId is not null && code.StartsWith(parentId + ".", StringComparison.Ordinal)) code = code[(parentId.Length + 1)..];
        else if (parentId is not null && task.Id is not null)
            rows.Tally.Note("summary-id", place, "P6 shows the ID of a nested summary behind those of its parents");
        code = rows.Id(task.Id is null && code.Length > LongestId ? task.Key : code, LongestId, "WBS codes", parent.Key, place);
        var id = GlobalId.Derive(schedule.GlobalId.ToString(), task.GlobalId.ToString());
        var row = AddNode(id, code, rows.Line(task.Name, LongestName, place) ?? code, project, parent);
        annotations.AddFields(task.Fields, FieldOwner.Wbs, row.Key, project.Key, place);
        annotations.AddNotes(task.Notes, [task.Description, task.LongDescription], FieldOwner.Wbs, row.Key, project.Key, place);
        return row;
    }

    private Row AddNode(GlobalId id, string code, string name, Row project, Row? parent) => rows.Add(
        "PROJWBS",
        ("proj_id", project.Key),
        ("obs_id", manager.Key),
        ("seq_num", rows["PROJWBS"].Count),
        ("wbs_short_name", code),
        ("wbs_name", name),
        ("parent_wbs_id", parent?.Key ?? enterpriseNode),
        ("guid", id.ToGuid()));

    private void AddOptions(SchedulingOptions options, Row project)
    {
        var critical = P6Words.CriticalTypes[options.CriticalIsLongestPath ? 1 : 0];
        project.Set(("critical_path_type", critical), ("critical_drtn_hr_cnt", options.CriticalFloat));
        rows.Add(
            "SCHEDOPTIONS",
            ("proj_id", project.Key),
            ("sched_outer_depend_type", P6Words.OtherProjects[options.IgnoreOtherSchedules ? 1 : 0]),
            ("sched_open_critical_flag", options.OpenEndsAreCritical),
            ("sched_lag_early_start_flag", options.StartLagFromEarlyStart),
            ("sched_retained_logic", options.OutOfSequence == OutOfSequence.RetainedLogic),
            ("sched_progress_override", options.OutOfSequence == OutOfSequence.ProgressOverride),
            ("OutOfSequenceScheduleType", P6Words.OutOfSequence[(int)options.OutOfSequence]),
            ("sched_float_type", P6Words.FloatTypes[(int)options.FloatBasis]),
            ("sched_calendar_on_relationship_lag", P6Words.LagCalendars[(int)options.LagCalendar]),
            ("sched_use_expect_end_flag", options.UseExpectedFinish),
            ("sched_use_project_end_date_for_float", !options.FloatToLatestSchedule),
            ("CriticalActivityPathType", critical),
            ("CriticalActivityFloatThreshold", options.CriticalFloat));
    }

    private void AddLink(Link link, Dictionary<GlobalId, Row> own, List<Dictionary<GlobalId, Row>> others)
    {
        var after = own[link.Successor];
        var before = own.GetValueOrDefault(link.Predecessor)
            ?? others.First(tasks => tasks.ContainsKey(link.Predecessor))[link.Predecessor];
        rows.Add(
            "TASKPRED",
            ("task_id", after.Key),
            ("pred_task_id", before.Key),
            ("proj_id", after["proj_id"]),
            ("pred_proj_id", before["proj_id"]),
            ("pred_type", P6Words.LinkTypes[(int)link.Type]),
            ("lag_hr_cnt", link.Lag.Time.TotalHours));
    }

    /// <summary>A project's first baseline is the one that P6 measures it against.</summary>
    private void TieBaseline(IReadOnlyList<Schedule> schedules, int baseline, List<Row> projects)
    {
        var live = schedules.Index().Where(other => other.Item.IsLive).ToList();
        if (schedules[baseline].BaselineOf is { } id) live.RemoveAll(other => other.Item.GlobalId != id);
        if (live is not [var (index, _)])
        {
            rows.Tally.Warn("baseline-alone", $"schedule {schedules[baseline]}", "baselines of no schedule in the file became projects");
            return;
        }

        projects[baseline].Set(("orig_proj_id", projects[index].Key), ("project_flag", false));
        projects[index]["sum_base_proj_id"] ??= projects[baseline].Key;
    }
}
