using IfcWorks.Ifc.Relations;

namespace IfcWorks.Ifc.Calendars;

/// <summary>Reads a file's calendars, and knows who works by which.</summary>
internal sealed class CalendarReader
{
    private const int MostBases = 100;
    private readonly IfcModel model;
    private readonly Dictionary<long, WorkCalendar> byNumber = [];
    private readonly Dictionary<long, long> assigned = [];
    private readonly List<long> foreign = [];
    private readonly HashSet<long> completed = [];

    public CalendarReader(IfcModel model)
    {
        this.model = model;
        foreach (var instance in model.Step.All("IfcWorkCalendar")) ReadEntity(instance);
        if (!model.IsIfc4OrLater && model.Properties.ReadFormatVersion() is not null) ReadPropertySets();
        if (byNumber.Count == 0) return;
        FindAssignments(RelationKind.Controls);
        if (!model.IsIfc4OrLater) FindAssignments(RelationKind.Properties);
        foreach (long number in new List<long>(byNumber.Keys)) All.Add(Complete(number, []));
    }

    public List<WorkCalendar> All { get; } = [];

    /// <summary>The file's only calendar. Ours do not count, so that importing a programme leaves other schedules' dates alone.</summary>
    public WorkCalendar? Only => foreign is [var only] ? byNumber[only] : null;

    /// <summary>The calendar that is assigned to this very object.</summary>
    public WorkCalendar? Of(long number) => assigned.TryGetValue(number, out long calendar) ? byNumber[calendar] : null;

    private void ReadEntity(Instance instance)
    {
        var ours = model.Properties.Of(instance.Number, CalendarProperties.Name);
        if (ours is null) foreign.Add(instance.Number);
        var rules = new WorkTimeReader(model, instance, isOurs: ours is not null);
        byNumber[instance.Number] = new WorkCalendar
        {
            GlobalId = model.Identify(instance),
            Id = instance.Identification(),
            Name = instance.Text("Name"),
            Description = instance.Text("Description"),
            WorkingTimes = rules.WorkingTimes,
            Exceptions = rules.Exceptions,
            DisplayDay = ours?.Hours(CalendarProperties.DisplayDay),
        };
    }

    private void ReadPropertySets()
    {
        var sets = model.Properties.All(CalendarProperties.Name);
        foreach (var set in sets) byNumber[set.Instance.Number] = CalendarProperties.Read(model.Identify(set.Instance), set);
        foreach (var set in sets)
        {
            if (set.Id(CalendarProperties.Base) is { } id && byNumber.ContainsKey(model.NumberOf(id)))
                assigned[set.Instance.Number] = model.NumberOf(id);
        }
    }

    private void FindAssignments(RelationKind kind)
    {
        foreach (var relation in model.Relations[kind].All)
        {
            if (!byNumber.TryGetValue(relation.Relating, out var calendar)) continue;
            foreach (long number in relation.Related)
            {
                if (assigned.TryAdd(number, relation.Relating) || assigned[number] == relation.Relating) continue;
                model.Warn("several-calendars", $"#{number}", $"it has the calendars '{Of(number)}' and '{calendar}'; the first is used");
            }
        }
    }

    /// <summary>Gives a calendar its base, or a week if it has neither.</summary>
    private WorkCalendar Complete(long number, List<long> path)
    {
        if (completed.Contains(number)) return byNumber[number];
        if (path.Contains(number) || path.Count > MostBases)
        {
            var loop = path.Skip(path.IndexOf(number)).Append(number).Select(each => $"'{byNumber[each]}' (#{each})");
            throw new InputException(
                $"these calendars are based on each other: {Wording.Chain([.. loop])}", "Take the base calendar off one of them.");
        }

        path.Add(number);
        var calendar = byNumber[number];
        if (assigned.TryGetValue(number, out long parent)) calendar = calendar with { Base = Complete(parent, path) };
        else if (calendar.WorkingTimes.Count == 0)
        {
            var week = DefaultWeek();
            string whose = week is null ? "Monday to Friday, 08:00 to 17:00 with an hour off," : $"that of '{week}'";
            model.Warn("calendar-without-week", $"#{number}", $"calendar '{calendar}' defines no working week, so {whose} is used");
            calendar = calendar with { WorkingTimes = (week ?? WorkCalendar.Standard).WorkingTimes };
        }

        completed.Add(number);
        return byNumber[number] = calendar;
    }

    /// <summary>The project's default: the calendar that the project, a plan or a schedule has, else the only one with a week.</summary>
    private WorkCalendar? DefaultWeek()
    {
        var weeks = byNumber
            .Where(pair => pair.Value.WorkingTimes.Count > 0 && pair.Value.WorkingTimes != WorkCalendar.Standard.WorkingTimes)
            .DistinctBy(pair => pair.Value.WorkingTimes).Select(pair => pair.Key).ToList();
        var defaults = assigned
            .Where(pair => model.Step.EntityOf(pair.Key) is { } owner && (owner.Is("IfcWorkControl") || owner.Is("IfcProject")))
            .Select(pair => pair.Value).Where(weeks.Contains).Concat(weeks.Count == 1 ? weeks : []);
        return defaults.Select(number => byNumber[number]).FirstOrDefault();
    }
}
