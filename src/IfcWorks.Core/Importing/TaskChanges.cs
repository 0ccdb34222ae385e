using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Importing;

/// <summary>Lists how two versions of a schedule differ, task by task. Tasks are the same if their GlobalIds are.</summary>
internal static class TaskChanges
{
    /// <param name="before">Null makes every task an added one.</param>
    public static List<TaskChange> Between(Schedule? before, Schedule after)
    {
        var earlier = (before?.Tasks ?? []).ToDictionary(task => task.GlobalId);
        var (oldLinks, newLinks) = (LinksInto(before), LinksInto(after));
        var changes = new List<TaskChange>();
        foreach (var task in after.Tasks)
        {
            if (!earlier.Remove(task.GlobalId, out var old)) changes.Add(new TaskChange(ChangeKind.Added, task, []));
            else if (Aspects(old, task, Same(oldLinks[task.GlobalId], newLinks[task.GlobalId])) is { Count: > 0 } aspects)
                changes.Add(new TaskChange(ChangeKind.Changed, task, aspects));
        }

        changes.AddRange((before?.Tasks ?? []).Where(task => earlier.ContainsKey(task.GlobalId))
            .Select(task => new TaskChange(ChangeKind.Removed, task, [])));
        return changes;
    }

    private static ILookup<GlobalId, (GlobalId, LinkType, Lag)> LinksInto(Schedule? schedule) => (schedule?.Links ?? []).ToLookup(
        link => link.Successor,
        link => (link.Predecessor, link.Type, link.Lag is { Ratio: null, Time.TotalMinutes: 0 } ? default : link.Lag));

    private static List<string> Aspects(WorkTask old, WorkTask now, bool hasSameLinks)
    {
        (string Aspect, bool IsSame)[] aspects =
        [
            ("name", (old.Name ?? "") == (now.Name ?? "")),
            ("parent", old.Parent == now.Parent),
            ("type", (old.Kind, old.Milestones, old.Mode) == (now.Kind, now.Milestones, now.Mode)),

            // A baseline may give dates alone, which then imply the duration.
            ("duration", now.Kind == TaskKind.Summary || now.Duration is null || old.Duration == now.Duration),
            ("calendar", CalendarMerger.SaysTheSame(old.Calendar, now.Calendar)),
            ("links", hasSameLinks),
            ("constraints", Same(old.Constraints, now.Constraints)),
            ("progress", Recorded(old) == Recorded(now)),
            ("resources", Same(old.Assignments.Select(Use), now.Assignments.Select(Use))),
            ("expenses", Same(old.Expenses, now.Expenses)),
            ("codes", Same(old.WbsCodes, now.WbsCodes) && Same(old.ActivityCodes, now.ActivityCodes)),
            ("notes", Same(old.Notes, now.Notes) && Same(old.Fields, now.Fields)),
            ("dates", (old.Times.Start, old.Times.Finish) == (now.Times.Start, now.Times.Finish)),
        ];
        return [.. aspects.Where(each => !each.IsSame).Select(each => each.Aspect)];
    }

    private static bool Same<T>(IEnumerable<T> some, IEnumerable<T> others) => some.ToHashSet().SetEquals(others);

    private static Progress Recorded(WorkTask task) => task.Progress with { StatusTime = null, Completion = task.Progress.Completion ?? 0 };

    private static (GlobalId, decimal?, decimal?, decimal?, decimal?, Money?, Money?) Use(Assignment each) =>
        (each.Resource.GlobalId, each.Units, each.Planned, each.Actual, each.Remaining, each.PlannedCost, each.ActualCost);
}
