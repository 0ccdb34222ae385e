using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads calendars, and finds a stand-in wherever one is missing or defines no week.</summary>
internal sealed class CalendarReader
{
    private readonly Table table;
    private readonly RowIndex index;
    private readonly WorkCalendar?[] calendars;
    private readonly WorkCalendar? globalDefault;

    public CalendarReader(TableSet tables, Drafts drafts, Identities identities)
    {
        table = tables["CALENDAR"];
        index = RowIndex.Unique(table, "clndr_id");
        calendars = new WorkCalendar?[table.Count];
        int[] bases = Hierarchy.Parents(table, index, "base_clndr_id");
        foreach (int row in Hierarchy.TopDown(table, bases))
        {
            table.MoveTo(row);
            if ((calendars[row] = Read(bases[row] < 0 ? null : calendars[bases[row]], drafts, identities)) is not { } calendar) continue;
            All.Add(calendar);
            if (table["default_flag"].Flag()) globalDefault ??= calendar;
        }
    }

    public List<WorkCalendar> All { get; } = [];

    public WorkCalendar OfProject(Column reference) => Find(reference) ?? StandIn(reference, globalDefault ?? WorkCalendar.Standard);

    /// <param name="otherwise">Stands in for a calendar that is named but unusable, and for none.</param>
    public WorkCalendar Of(Column reference, WorkCalendar otherwise) =>
        Find(reference) ?? (reference.IsEmpty ? otherwise : StandIn(reference, otherwise));

    /// <summary>A resource without a calendar works that of its activities.</summary>
    public WorkCalendar? OfResource(Column reference)
    {
        if (Find(reference) is null && !reference.IsEmpty) Report(reference, "each activity's own");
        return Find(reference);
    }

    private static List<CalendarRule> Rules(WorkPeriod[][] week)
    {
        var rules = new List<CalendarRule>();
        var done = new bool[week.Length];
        for (int first = 0; first < week.Length; first++)
        {
            if (done[first] || week[first].Length == 0) continue;
            var (days, count) = (new DayOfWeek[week.Length], 0);
            for (int day = first; day < week.Length; day++)
            {
                if (week[day].AsSpan().SequenceEqual(week[first])) (days[count++], done[day]) = ((DayOfWeek)day, true);
            }

            rules.Add(CalendarRule.Weekly(days[..count], week[first]));
        }

        return rules;
    }

    private WorkCalendar? Find(Column reference) => index.Find(reference.Key()) is >= 0 and int row ? calendars[row] : null;

    private WorkCalendar StandIn(Column reference, WorkCalendar calendar)
    {
        Report(reference, $"'{calendar}'");
        if (!All.Contains(calendar)) All.Add(calendar);
        return calendar;
    }

    private void Report(Column reference, string standIn)
    {
        string fault = table.MoveTo(index.Find(reference.Key())) ? $"calendar '{table["clndr_name"].Text()}' defines no week"
            : reference.IsEmpty ? "the project names no calendar" : $"calendar {reference.Text()} is not in the file";
        table.Set.Tally.Warn("calendar-assumed", reference.Table.Place, $"{fault}; {standIn} is used instead");
    }

    private WorkCalendar? Read(WorkCalendar? inherited, Drafts drafts, Identities identities)
    {
        string? name = table["clndr_name"].Text();
        CalendarDays days;
        try
        {
            days = CalendarDays.Parse(table["clndr_data"].Text());
        }
        catch (FormatException fault)
        {
            throw new InputException($"{table.Place}: calendar '{name}' cannot be read: {fault.Message}", "Export the file again.", fault);
        }

        if (days.Week is null && inherited is null)
        {
            table.Set.Tally.Drop(table.Place, "calendars that define no week");
            return null;
        }

        days.Exceptions.Sort((a, b) => a.From!.Value.CompareTo(b.From!.Value));
        var rules = days.Week is null ? null : Rules(days.Week);
        return new WorkCalendar
        {
            GlobalId = identities.Claim("calendar", drafts.Find(table["proj_id"])?.Id ?? "", name ?? ""),
            Name = name,

            // A week of days off must not let the base's week show through.
            Base = rules is [] ? null : inherited,
            WorkingTimes = rules ?? [],
            Exceptions = days.Exceptions,
            DisplayDay = table["day_hr_cnt"].Hours() is { TotalMinutes: > 0 } day ? day : null,
        };
    }
}
