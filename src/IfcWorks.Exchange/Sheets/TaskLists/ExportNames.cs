using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Sheets;

/// <summary>What an export calls each schedule, calendar and resource: its own name, numbered where two share one.</summary>
internal sealed class ExportNames
{
    private readonly Dictionary<GlobalId, string> schedules;
    private readonly Dictionary<GlobalId, string> calendars;
    private readonly Dictionary<GlobalId, string> resources;

    public ExportNames(Project project, List<Finding> findings)
    {
        schedules = Distinct(project.Schedules.Select(schedule => (schedule.GlobalId, schedule.ToString())), "schedule", []);
        calendars = Distinct(project.AllCalendars().Select(calendar => (calendar.GlobalId, calendar.ToString())), "calendar", findings);
        resources = Distinct(project.AllResources().Select(resource => (resource.GlobalId, resource.ToString())), "resource", findings);
    }

    public bool HasSeveralSchedules => schedules.Count > 1;

    /// <summary>Null if the export has no such schedule.</summary>
    public string? Of(GlobalId? schedule) => schedule is { } id ? schedules.GetValueOrDefault(id) : null;

    public string? Of(WorkCalendar? calendar) => calendar is null ? null : calendars[calendar.GlobalId];

    public string Of(Resources.Resource resource) => resources[resource.GlobalId];

    private static Dictionary<GlobalId, string> Distinct(
        IEnumerable<(GlobalId Id, string Name)> things, string noun, List<Finding> findings)
    {
        var names = new Dictionary<GlobalId, string>();
        var taken = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var renamed = new List<string>();
        foreach (var (id, name) in things)
        {
            string own = string.IsNullOrWhiteSpace(name) ? noun : name.Trim(), unique = own;
            for (int number = 2; !taken.Add(unique); number++) unique = $"{own} ({number})";
            if (unique != own) renamed.Add(unique);
            names[id] = unique;
        }

        if (renamed.Count > 0)
            findings.Add(Finding.Note("renamed", "", $"{noun}s that share a name are numbered: {Wording.List(renamed, 3)}"));
        return names;
    }
}
