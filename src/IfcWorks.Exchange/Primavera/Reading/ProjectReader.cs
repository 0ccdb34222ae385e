using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Builds the model from P6's tables.</summary>
internal sealed class ProjectReader(TableSet tables)
{
    private readonly Table projects = tables["PROJECT"];
    private readonly Identities identities = new(tables["TASK"].Count + tables["TASKRSRC"].Count + tables["PROJWBS"].Count);

    public Project Read()
    {
        if (projects.Count == 0 && tables["TASK"].Count + tables["RSRC"].Count + tables["ROLES"].Count == 0)
            throw new InputException("the file holds no project and no resources", "Export the project from P6 again.");

        string? currency = BaseCurrency();
        var drafts = new Drafts(projects, identities);
        var calendars = new CalendarReader(tables, drafts, identities);
        var annotations = new AnnotationReader(tables);
        var resources = new ResourceReader(tables, calendars, annotations, identities, currency);
        var options = new OptionsReader(tables);
        for (int row = 0; projects.MoveTo(row); row++) Describe(drafts.All[row], calendars, annotations, options);

        var wbs = new WbsReader(tables, drafts, annotations, identities);
        var assignments = new AssignmentReader(tables, resources, identities, currency);
        var activities = new ActivityReader(tables, drafts, wbs, calendars, annotations, assignments, identities);
        activities.Read();
        LinkReader.Read(tables["TASKPRED"], activities);

        foreach (var draft in drafts.All)
            draft.Schedule = draft.Schedule with { Tasks = draft.Root.Flatten(), Links = draft.Links.ToArray() };
        var schedules = Arrange(drafts);
        assignments.ReportOrphans();
        annotations.ReportOrphans();
        Unread.Report(tables);
        return new Project
        {
            Name = schedules.FindAll(schedule => schedule.IsLive) is [var only] ? only.Name : null,
            Currency = currency,
            Schedules = schedules,
            Calendars = calendars.All,
            Resources = resources.All,
        };
    }

    /// <summary>P6 stores every cost in the base currency, the first of its database, whichever one it shows.</summary>
    private string? BaseCurrency()
    {
        var table = tables["CURRTYPE"];
        if (!table.MoveTo(new RowIndex(table["curr_id"]).Find(1)) && !(table.Count == 1 && table.MoveTo(0))) return tables.DisplayCurrency;
        tables.HasDecimalComma = table["decimal_symbol"].Text() is "," or "ds_Comma" or "Comma";
        string? currency = table["curr_short_name"].Text();
        if (tables.DisplayCurrency is not { } shown || shown == currency) return currency;

        // Users rename their money by adding a currency at par.
        for (int row = 0; table.MoveTo(row); row++)
        {
            if (table["curr_short_name"].Text() == shown && table["base_exch_rate"].Number() == 1) return shown;
        }

        tables.Tally.Note("base-currency", "", $"costs are read as P6 stores them, in {currency}, though it showed them in {shown}");
        return currency;
    }

    private void Describe(Draft draft, CalendarReader calendars, AnnotationReader annotations, OptionsReader options)
    {
        bool isStub = projects["export_flag"].Exists && !projects["export_flag"].Flag() && projects["orig_proj_id"].IsEmpty;
        draft.Schedule = draft.Schedule with
        {
            Kind = projects["IsBaseline"].Flag() ? ScheduleKind.Baseline : ScheduleKind.Planned,
            IsExternal = isStub,
            Created = projects["add_date"].Time(),
            Start = projects["plan_start_date"].Time(),
            Finish = projects["scd_end_date"].Time(),
            MustFinishBy = projects["plan_end_date"].Time(),
            StatusDate = projects["last_recalc_date"].Time(),
            Calendar = calendars.OfProject(projects["clndr_id"]),
            Options = options.Read(projects),
            Fields = annotations.Fields(FieldOwner.Project, projects["proj_id"].Key()),
        };
    }

    /// <summary>Live schedules, then the baselines that they are measured against, then their other baselines.</summary>
    private List<Schedule> Arrange(Drafts drafts)
    {
        List<Schedule> live = [], current = [], others = [];
        var chosen = new bool[projects.Count];
        for (int row = 0; projects.MoveTo(row); row++)
        {
            if (drafts.Index.Find(projects["sum_base_proj_id"].Key()) is >= 0 and int baseline) chosen[baseline] = true;
        }

        for (int row = 0; projects.MoveTo(row); row++)
        {
            var schedule = drafts.All[row].Schedule;
            if (drafts.Find(projects["orig_proj_id"]) is { } original && original != drafts.All[row])
                schedule = AsBaseline(schedule, original.Schedule);
            (schedule.Kind != ScheduleKind.Baseline ? live : chosen[row] ? current : others).Add(schedule);
        }

        // With none marked for export, there is nothing for the others to be the far end of.
        if (live.TrueForAll(schedule => schedule.IsExternal)) live = live.ConvertAll(schedule => schedule with { IsExternal = false });
        return [.. live, .. current, .. others];
    }

    private static Schedule AsBaseline(Schedule baseline, Schedule live)
    {
        var originals = live.Tasks.Where(task => task.Id is not null).ToLookup(KeyOf);
        return baseline with
        {
            Kind = ScheduleKind.Baseline,
            BaselineOf = live.GlobalId,
            Tasks = [.. baseline.Tasks.Select(task => task with { BaselineOf = originals[KeyOf(task)].FirstOrDefault()?.GlobalId })],
        };

        static string KeyOf(WorkTask task) => (task.Kind == TaskKind.Summary ? "wbs " : "activity ") + task.Id;
    }
}
