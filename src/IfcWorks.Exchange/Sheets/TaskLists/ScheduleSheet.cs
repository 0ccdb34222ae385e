using System.Globalization;
using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>The table in which an export keeps each schedule's dates and scheduling options. Having one marks a list as ours.</summary>
internal static class ScheduleSheet
{
    public const string Name = "Schedules";

    private static readonly Column Key = new("Schedule");
    private static readonly Column Id = new("ID");
    private static readonly Column Title = new("Name");
    private static readonly Column Kind = new("Kind");
    private static readonly Column Parent = new("Part Of");
    private static readonly Column External = new("External");
    private static readonly Column Start = new("Start");
    private static readonly Column StatusDate = new("Status Date");
    private static readonly Column MustFinishBy = new("Must Finish By");
    private static readonly Column Calendar = new("Calendar");
    private static readonly Column DayLength = new("Day Length");
    private static readonly Column ProjectName = new("Project");
    private static readonly Column Currency = new("Currency");
    private static readonly Column Conventions = new("Conventions");

    /// <summary>Each option is written where it differs from <see cref="SchedulingOptions.Default"/>.</summary>
    private static readonly Option[] Options =
    [
        Choice(Conventions, o => o.Conventions, (o, value) => o with { Conventions = value }),
        Choice(new("Lag Calendar"), o => o.LagCalendar, (o, value) => o with { LagCalendar = value }),
        Choice(new("Out of Sequence"), o => o.OutOfSequence, (o, value) => o with { OutOfSequence = value }),
        Choice(new("Float Basis"), o => o.FloatBasis, (o, value) => o with { FloatBasis = value }),
        Choice(new("Stored Starts"), o => o.StoredStarts, (o, value) => o with { StoredStarts = value }),
        Flag("Status Date Holds Work", o => o.StatusDateHoldsWork, (o, value) => o with { StatusDateHoldsWork = value }),
        Flag("Start Lag from Early Start", o => o.StartLagFromEarlyStart, (o, value) => o with { StartLagFromEarlyStart = value }),
        Flag("Use Expected Finish", o => o.UseExpectedFinish, (o, value) => o with { UseExpectedFinish = value }),
        Flag("No Later Than Beats Links", o => o.NoLaterThanBeatsLinks, (o, value) => o with { NoLaterThanBeatsLinks = value }),
        Flag("Must Dates Beat Links", o => o.MustDatesBeatLinks, (o, value) => o with { MustDatesBeatLinks = value }),
        Flag("Open Ends Are Critical", o => o.OpenEndsAreCritical, (o, value) => o with { OpenEndsAreCritical = value }),
        Flag("Critical Is Longest Path", o => o.CriticalIsLongestPath, (o, value) => o with { CriticalIsLongestPath = value }),
        Flag("Float to Latest Schedule", o => o.FloatToLatestSchedule, (o, value) => o with { FloatToLatestSchedule = value }),
        Flag("Ignore Other Schedules", o => o.IgnoreOtherSchedules, (o, value) => o with { IgnoreOtherSchedules = value }),
        Flag("From Finish", o => o.FromFinish, (o, value) => o with { FromFinish = value }),
        new(new("Critical Float"), o => SpellHours(o.CriticalFloat)!, (o, table, row, column) =>
            o with { CriticalFloat = ReadHours(table, row, column) ?? default }),
    ];

    public static Table? FindTable(Sheet sheet) => Header.Find(
        sheet,
        [
            Key, Id, Title, Kind, Parent, External, Start, StatusDate, MustFinishBy, Calendar, DayLength, ProjectName, Currency,
            .. Options.Select(option => option.Column),
        ]) is { } table && table.Has(Key) && table.Has(Conventions) && table.Rows.Count > 0 ? table : null;

    public static Sheet Write(Project project, ExportNames names)
    {
        var draft = new SheetDraft<Schedule>(Name, project.Schedules)
            .Add(Key, schedule => names.Of(schedule.GlobalId), always: true)
            .Add(Id, schedule => schedule.Id)
            .Add(Title, schedule => schedule.Name)
            .Add(Kind, schedule => schedule.Kind == ScheduleKind.NotDefined ? null : Words.Spell(schedule.Kind))
            .Add(Parent, schedule => names.Of(schedule.Parent))
            .Add(External, schedule => schedule.IsExternal ? "yes" : null)
            .Add(Start, schedule => Cell.Of(schedule.Start), always: true)
            .Add(StatusDate, schedule => Cell.Of(schedule.StatusDate), always: true)
            .Add(MustFinishBy, schedule => Cell.Of(schedule.MustFinishBy))
            .Add(Calendar, schedule => names.Of(schedule.Calendar))
            .Add(DayLength, schedule => SpellHours(schedule.DayLength))
            .Add(ProjectName, _ => project.Name)
            .Add(Currency, _ => project.Currency);
        foreach (var (column, spell, _) in Options)
        {
            draft.Add(column, schedule =>
                column == Conventions || spell(schedule.Options) != spell(SchedulingOptions.Default) ? spell(schedule.Options) : null);
        }

        return draft.ToSheet();
    }

    public static (string? Name, string? Currency) ReadProject(Table table) =>
        (table[table.Rows[0], ProjectName].TextOrNull(), table[table.Rows[0], Currency].TextOrNull());

    /// <returns>The schedules, without tasks, by what the task table calls them.</returns>
    public static OrderedDictionary<string, ScheduleDraft> Read(
        Table table, string listName, IReadOnlyDictionary<string, WorkCalendar> calendars, bool? dayFirst, List<Finding> findings)
    {
        var dates = new DateSpelling(table, [Start, StatusDate, MustFinishBy], dayFirst, timesAreExact: true, findings);
        var schedules = new OrderedDictionary<string, ScheduleDraft>();
        foreach (int row in table.Rows)
        {
            var calendar = CalendarSheet.Named(calendars, table, row, Calendar);
            SiteTime? Time(Column column, bool atClose) =>
                dates.Read(row, column) is { } date ? WorkingWeek.TimeOf(date, calendar ?? WorkCalendar.EveryDay, atClose) : null;
            var schedule = new Schedule
            {
                GlobalId = IdOf(listName, table[row, Key].Text),
                Id = table[row, Id].TextOrNull(),
                Name = table[row, Title].TextOrNull(),
                ImportedFrom = table[row, Key].TextOrNull() ?? listName,
                Kind = table.Member<ScheduleKind>(row, Kind) ?? ScheduleKind.NotDefined,
                Parent = table[row, Parent].IsEmpty ? null : IdOf(listName, table[row, Parent].Text),
                IsExternal = table.YesOrNo(row, External) ?? false,
                Start = Time(Start, atClose: false),
                StatusDate = Time(StatusDate, atClose: false),
                MustFinishBy = Time(MustFinishBy, atClose: true),
                Calendar = calendar,
                DayLength = ReadHours(table, row, DayLength),
                Options = Options.Where(option => !table[row, option.Column].IsBlank())
                    .Aggregate(SchedulingOptions.Default, (options, option) => option.Read(options, table, row, option.Column)),
            };
            if (!schedules.TryAdd(table[row, Key].Text, new ScheduleDraft(schedule)))
                throw table.Fault(row, Key, "is listed twice", "Give each schedule one row.");
        }

        return schedules;
    }

    public static GlobalId IdOf(string listName, string key) => GlobalId.Derive("task list", listName, "schedule", key);

    /// <summary>Never in days, since this is how the length of a day is given.</summary>
    public static string? SpellHours(WorkTime? time) =>
        time is { } value ? DurationText.Spell(value, int.MaxValue).Replace('d', 'h') : null;

    public static WorkTime? ReadHours(Table table, int row, Column column)
    {
        if (table[row, column].IsBlank()) return null;
        var fault = table.Fault(row, column, "is not a number of hours", "Write one such as 8h or 7h 30min.");
        var text = DurationText.Parse(
            table[row, column].Text,
            digits => decimal.TryParse(digits.Replace(',', '.'), CultureInfo.InvariantCulture, out decimal value) ? value : throw fault,
            () => (TimeUnit.Hours, false));
        return text is not null && text.Parts.All(part => part.Unit <= TimeUnit.Hours)
            ? WorkTime.Minutes(text.On(null, 0).TotalMinutes)
            : throw fault;
    }

    private static Option Choice<T>(Column column, Func<SchedulingOptions, T> get, Func<SchedulingOptions, T, SchedulingOptions> set)
        where T : struct, Enum =>
        new(column, options => Words.Spell(get(options)), (options, table, row, _) => set(options, table.Member<T>(row, column)!.Value));

    private static Option Flag(string heading, Func<SchedulingOptions, bool> get, Func<SchedulingOptions, bool, SchedulingOptions> set) =>
        new(new(heading), options => get(options) ? "yes" : "no", (options, table, row, column) =>
            set(options, table.YesOrNo(row, column)!.Value));

    private sealed record Option(
        Column Column, Func<SchedulingOptions, string> Spell, Func<SchedulingOptions, Table, int, Column, SchedulingOptions> Read);
}
