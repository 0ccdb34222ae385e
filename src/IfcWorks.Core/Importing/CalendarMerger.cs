using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Importing;

/// <summary>
/// Puts a programme's calendars among the model's. One of the same name is updated in place, unless a schedule that is not
/// being imported works by it: that schedule's dates must not move, so the programme gets a calendar of its own.
/// </summary>
internal sealed class CalendarMerger
{
    private readonly List<WorkCalendar> existing;
    private readonly HashSet<GlobalId> usedByOthers;
    private readonly HashSet<GlobalId> usedByTargets;
    private readonly HashSet<GlobalId> usedBySources;
    private readonly HashSet<GlobalId> incoming;
    private readonly Dictionary<GlobalId, WorkCalendar> bySource = [];
    private readonly Dictionary<GlobalId, WorkCalendar> updated = [];
    private readonly FreshIds ids;

    public CalendarMerger(Project model, Project programme, List<TargetChoice> choices, FreshIds ids)
    {
        (existing, this.ids) = (model.AllCalendars(), ids);
        var isTarget = model.Schedules.ToLookup(schedule => choices.Exists(choice => ReferenceEquals(choice.Target, schedule)));
        usedByTargets = UsedBy(isTarget[true]);
        usedBySources = UsedBy(choices.Select(choice => choice.Source));
        incoming = [.. programme.AllCalendars().Select(calendar => calendar.GlobalId)];
        usedByOthers = UsedBy(isTarget[false].Select(schedule => schedule with
        {
            // A resource's calendar is the resource's own business, and is updated with it.
            Tasks = [.. schedule.Tasks.Select(task => task with { Assignments = [] })],
        }));
    }

    /// <summary>The model's calendars as they now are, and then the new ones.</summary>
    public List<WorkCalendar> All =>
    [
        .. existing.Select(each => Current(each)!),
        .. updated.Values.Where(each => !existing.Exists(old => old.GlobalId == each.GlobalId)),
    ];

    /// <summary>The model's calendar for one of the programme's.</summary>
    public WorkCalendar? Map(WorkCalendar? source)
    {
        if (source is null) return null;
        if (bySource.TryGetValue(source.GlobalId, out var known)) return known;
        var wanted = source with { Base = Map(source.Base) };

        // P6 lets every project have a calendar of the same name, and none may take the place that is another's.
        var candidates = existing
            .Where(each => !updated.ContainsKey(each.GlobalId))
            .Where(each => each.GlobalId == source.GlobalId || (each.Name == source.Name && !incoming.Contains(each.GlobalId)))
            .OrderBy(each => usedByTargets.Contains(each.GlobalId) == usedBySources.Contains(source.GlobalId) ? 0 : 1)
            .ThenBy(each => each.GlobalId == source.GlobalId ? 0 : 1).ToList();
        var same = candidates.Find(each => SaysTheSame(each, wanted));
        var replaced = same
            ?? candidates.Find(each =>
                !usedByOthers.Contains(each.GlobalId) && (each.GlobalId == source.GlobalId || usedByTargets.Contains(each.GlobalId)));
        var result = same is not null && usedByOthers.Contains(same.GlobalId)
            ? same
            : wanted with { GlobalId = replaced?.GlobalId ?? ids.Take(source.GlobalId) };
        return bySource[source.GlobalId] = updated[result.GlobalId] = result;
    }

    /// <summary>One of the model's calendars, with whatever the import changed in it or its bases.</summary>
    public WorkCalendar? Current(WorkCalendar? calendar) =>
        calendar is null ? null
        : updated.TryGetValue(calendar.GlobalId, out var changed) ? changed
        : Current(calendar.Base) is var parent && ReferenceEquals(parent, calendar.Base) ? calendar : calendar with { Base = parent };

    public static bool SaysTheSame(WorkCalendar? one, WorkCalendar? other) => one is null || other is null
        ? ReferenceEquals(one, other)
        : one.WorkingTimes.SequenceEqual(other.WorkingTimes) && one.Exceptions.SequenceEqual(other.Exceptions)
            && SaysTheSame(one.Base, other.Base);

    private static HashSet<GlobalId> UsedBy(IEnumerable<Schedule> schedules) =>
        [.. new Project { Schedules = [.. schedules] }.AllCalendars().Select(calendar => calendar.GlobalId)];
}
