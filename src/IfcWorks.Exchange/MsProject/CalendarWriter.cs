using IfcWorks.Calendars;
using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Writes the calendars. MS Project gives tasks only base calendars, and each work resource a derived one of its own.</summary>
internal sealed class CalendarWriter
{
    private const int LongestName = 48;

    private readonly ElementWriter xml;
    private readonly Tally tally;
    private readonly (DateOnly First, DateOnly Last) span;
    private readonly OrderedDictionary<GlobalId, (WorkCalendar Calendar, CalendarDays Days)> bases = [];
    private readonly OrderedDictionary<GlobalId, (Resource Resource, WorkCalendar Base, WorkCalendar? Own)> derived = [];

    public CalendarWriter(ElementWriter xml, Schedule schedule, IEnumerable<WorkCalendar> listed, List<Resource> resources, Tally tally)
    {
        (this.xml, this.tally) = (xml, tally);
        span = (RollUp.Earlier(schedule.Start, schedule.Tasks.Min(task => task.Times.Start))!.Value.Date,
            (schedule.Finish ?? schedule.Start)!.Value.Date);
        AddBase(schedule.Calendar!);
        foreach (var task in schedule.Tasks) AddBase(task.Calendar!);
        foreach (var resource in resources.Where(Vocabulary.IsWork))
        {
            var calendar = resource.Calendar ?? schedule.Calendar!;
            bool isOwn = calendar.Base is not null && !bases.ContainsKey(calendar.GlobalId);
            AddBase(isOwn ? calendar.Base! : calendar);
            derived[resource.GlobalId] = isOwn ? (resource, calendar.Base!, calendar) : (resource, calendar, null);
        }

        var personal = derived.Values.Select(entry => entry.Own?.GlobalId).ToHashSet();
        foreach (var calendar in listed.Where(calendar => !personal.Contains(calendar.GlobalId))) AddBase(calendar);
    }

    /// <summary>The usual week of the project's calendar, by <see cref="DayOfWeek"/>.</summary>
    public WorkPeriod[][] ProjectWeek => bases.GetAt(0).Value.Days.Week;

    public int UidOf(WorkCalendar calendar) => bases.IndexOf(calendar.GlobalId) + 1;

    public int UidOf(Resource resource) => derived.IndexOf(resource.GlobalId) is >= 0 and int index ? bases.Count + index + 1 : -1;

    public void Write()
    {
        var names = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        xml.Open("Calendars");
        xml.Each("Calendar", bases.Values, entry =>
        {
            // MS Project knows base calendars by name.
            string wanted = entry.Calendar.Name ?? entry.Calendar.Id ?? "Calendar";
            string stem = wanted[..Math.Min(wanted.Length, LongestName)], name = stem;
            for (int copy = 2; !names.Add(name); copy++) name = $"{stem} {Source.Key(copy)}";
            if (name != wanted) tally.Note("name-changed", "calendars get short and distinct names", $"calendar {entry.Calendar}");
            Head(UidOf(entry.Calendar), entry.Calendar.GlobalId, name, parent: -1);
            Days(entry.Days, null);
        });
        xml.Each("Calendar", derived.Values, entry =>
        {
            Head(UidOf(entry.Resource), entry.Resource.GlobalId.Child("calendar"), entry.Resource.ToString(), UidOf(entry.Base));
            if (entry.Own is not null) Days(new CalendarDays(entry.Own, span, tally), bases[entry.Base.GlobalId].Days);
        });
        xml.Close();
    }

    private void AddBase(WorkCalendar calendar)
    {
        if (!bases.ContainsKey(calendar.GlobalId)) bases.Add(calendar.GlobalId, (calendar, new CalendarDays(calendar, span, tally)));
    }

    private void Head(int uid, GlobalId id, string name, int parent)
    {
        xml.Put("UID", uid);
        xml.Put("GUID", id);
        xml.Put("Name", name);
        xml.Put("IsBaseCalendar", parent < 0);
        xml.Put("IsBaselineCalendar", false);
        xml.Put("BaseCalendarUID", parent);
    }

    /// <summary>Each exception is written in both the old and the new form, as MS Project does.</summary>
    private void Days(CalendarDays days, CalendarDays? parent)
    {
        var exceptions = days.Exceptions(parent);
        var week = Enumerable.Range(0, 7).Where(day => parent is null || !parent.Week[day].SequenceEqual(days.Week[day]))
            .Select(day => (Type: day + 1, Rule: new CalendarRule { Periods = days.Week[day] }));
        xml.List("WeekDays", "WeekDay", week.Concat(exceptions.Select(rule => (Type: 0, Rule: rule))), day =>
        {
            xml.Put("DayType", day.Type);
            xml.Put("DayWorking", day.Rule.Periods.Count > 0);
            if (day.Type == 0) Dates(day.Rule);
            Periods(day.Rule);
        });
        xml.List("Exceptions", "Exception", exceptions, rule =>
        {
            xml.Put("EnteredByOccurrences", false);
            Dates(rule);
            xml.Put("Occurrences", rule.Until!.Value.DayNumber - rule.From!.Value.DayNumber + 1);
            xml.Put("Name", rule.Name);
            xml.Put("Type", 1);
            xml.Put("DayWorking", rule.Periods.Count > 0);
            Periods(rule);
        });
    }

    private void Dates(CalendarRule rule)
    {
        xml.Open("TimePeriod");
        xml.Put("FromDate", new SiteTime(rule.From!.Value, TimeOnly.MinValue));
        xml.Put("ToDate", new SiteTime(rule.Until!.Value, new TimeOnly(23, 59)));
        xml.Close();
    }

    private void Periods(CalendarRule rule) => xml.List("WorkingTimes", "WorkingTime", rule.Periods, period =>
    {
        xml.Put("FromTime", period.Start);
        xml.Put("ToTime", period.End);
    });
}
