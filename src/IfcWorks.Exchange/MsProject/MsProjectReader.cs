using System.Text;
using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Reads MS Project's XML format (MSPDI) as one schedule and its baselines.</summary>
internal static class MsProjectReader
{
    /// <exception cref="InputException">The file is not MS Project XML, or a value in it cannot be read.</exception>
    public static Project Read(ReadOnlyMemory<byte> data, Encoding? encoding, List<Finding> findings)
    {
        var root = XmlFile.Read(data, encoding, findings, Element.Load);
        if (root.Name != "Project" || (root.Child("Tasks") ?? root.Child("Resources") ?? root.Child("Calendars")) is null)
        {
            throw new InputException(
                $"{root.Place}: this is not MS Project XML, which has a Project element that holds Tasks",
                "In MS Project, choose Save As and the type XML Format.");
        }

        var source = new Source(root);
        var calendars = new CalendarReader(source);
        var fields = new FieldReader(source);
        var resources = new ResourceReader(source, calendars, fields).Read();
        var assignments = new AssignmentReader(source, resources, calendars.Default);
        var reader = new TaskReader(source, calendars, fields, assignments);
        var tasks = reader.ReadTasks();
        var schedule = ScheduleOf(source, reader.Rows.GetValueOrDefault(0), fields, calendars.Default, [.. tasks.Values]) with
        {
            Links = reader.ReadLinks(tasks),
        };
        var project = new Project
        {
            Name = source.Name,
            Currency = source.Currency,
            Schedules = [schedule, .. new BaselineReader(source, reader.Rows, assignments).Read(schedule, tasks)],
            Calendars = calendars.All,
            Resources = [.. resources.Values],
        };
        source.Tally.Report(findings);
        return project;
    }

    /// <param name="summary">The project's own row, which holds its notes and custom fields.</param>
    private static Schedule ScheduleOf(Source source, Element? summary, FieldReader fields, WorkCalendar calendar, List<WorkTask> tasks)
    {
        var root = source.Root;
        bool fromFinish = !root.Flag("ScheduleFromStart", missing: true);
        var (start, finish) = (root.Time("StartDate"), root.Time("FinishDate"));
        if ((fromFinish ? finish : start) is null && tasks.Exists(task => task.Times.Start is not null))
        {
            source.Tally.Warn(
                "start-assumed", $"the project has no {(fromFinish ? "FinishDate" : "StartDate")}; that of its tasks is used");
            (start, finish) = (start ?? tasks.Min(task => task.Times.Start), finish ?? tasks.Max(task => task.Times.Finish));
        }

        if (summary?.Number("FixedCost") is not (null or 0)) source.Tally.Dropped("fixed costs of the project itself", summary.Place);
        int day = root.Whole("MinutesPerDay", 0, SiteTime.MinutesPerDay) is > 0 and int stated ? stated : 480;
        bool honours = HonoursConstraints(source, tasks, calendar);
        return new Schedule
        {
            GlobalId = source.IdOf("schedule", 0),
            Id = summary is null ? null : fields.IdOf(summary),
            Name = source.Name,
            ImportedFrom = source.Name,
            Description = root.Text("Subject"),
            Kind = ScheduleKind.Planned,
            Created = root.Time("CreationDate"),
            Creators = root.Text("Author") is { } author ? [new Person(null, author)] : [],
            Start = start,
            Finish = finish,
            MustFinishBy = fromFinish ? finish : null,
            StatusDate = root.Time("StatusDate"),
            Calendar = calendar,
            DayLength = WorkTime.Minutes(day),
            Options = SchedulingOptions.MsProject with
            {
                FromFinish = fromFinish,
                MustDatesBeatLinks = honours,
                NoLaterThanBeatsLinks = honours,
                OpenEndsAreCritical = root.Flag("MultipleCriticalPaths"),
                CriticalFloat = WorkTime.Hours((double)(root.Number("CriticalSlackLimit") ?? 0) * day / 60),
            },
            Tasks = tasks,
            Notes = summary?.Text("Notes") is { } note ? [new Note(note)] : [],
            Fields = [.. fields.FieldsOf(root, Vocabulary.ProjectColumns), .. summary is null ? [] : fields.FieldsOf(summary, [])],
        };
    }

    /// <summary>
    /// HonorConstraints cannot be taken at its word: MS Project writes 0 for its default, which honours them, while the schema
    /// and other tools mean 1 by that. The setting matters only where a link has pushed a task past its constraint, which shows.
    /// </summary>
    private static bool HonoursConstraints(Source source, List<WorkTask> tasks, WorkCalendar calendar)
    {
        var overrun = tasks.Find(task => task is { Kind: not TaskKind.Summary, Mode: TaskMode.Automatic, Progress.Began: null }
            && task.Constraints is [{ Date: { } date } constraint, ..]
            && constraint.Kind switch
            {
                ConstraintKind.MustStartOn or ConstraintKind.StartOnOrBefore => task.Times.Start,
                ConstraintKind.MustFinishOn or ConstraintKind.FinishOnOrBefore => task.Times.Finish,
                _ => null,
            } is { } stored
            && task.FollowsResources == ResourceTiming.Never && (task.Calendar ?? calendar).Between(date, stored).TotalMinutes > 0);
        if (overrun is not null)
            source.Tally.Note(
                "links-beat-constraints", "its stored dates overrun its constraint, so links beat constraints here", $"task {overrun}");
        return overrun is null;
    }
}
