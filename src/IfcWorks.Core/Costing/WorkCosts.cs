using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Costing;

/// <summary>What the tasks and resources of the live schedules cost, for items that pay for them and have no values of their own.</summary>
internal sealed class WorkCosts
{
    private readonly Dictionary<GlobalId, List<Part>> parts = [];

    public WorkCosts(Project project)
    {
        var parents = project.AllResources().ToDictionary(resource => resource.GlobalId, resource => resource.Parent);
        var seen = new HashSet<GlobalId>();
        foreach (var outline in project.Schedules.Where(schedule => schedule.IsLive).Select(schedule => new Outline(schedule)))
        {
            foreach (int index in outline.Rows)
            {
                var task = outline.Tasks[index];
                if (task.Mode is TaskMode.Inactive or TaskMode.External || !seen.Add(task.GlobalId)) continue;
                List<GlobalId> summaries = [];
                for (int up = index; up != Outline.NoParent; up = outline.ParentOf(up)) summaries.Add(outline.Tasks[up].GlobalId);
                foreach (var use in task.Assignments)
                {
                    var cost = UseCost.Of(use, task, outline.CalendarOf(index));
                    Enter(use.GlobalId, $"{use.Resource.Kind}", cost, [.. summaries, use.GlobalId, .. Crews(use.Resource)]);
                }

                foreach (var expense in task.Expenses) Enter(expense.GlobalId, expense.Category ?? "", UseCost.Of(expense), summaries);
            }
        }

        IEnumerable<GlobalId> Crews(Resource resource)
        {
            var met = new HashSet<GlobalId>();
            for (GlobalId? id = resource.GlobalId; id is { } known && met.Add(known); id = parents.GetValueOrDefault(known))
                yield return known;
        }
    }

    /// <summary>The costs of its resources, on its tasks if it names both; else those of its tasks. Each counts once.</summary>
    public List<Part> Of(CostItem item)
    {
        var ofTasks = Gather(item.Tasks);
        return item.Resources.Count == 0 ? [.. ofTasks]
            : item.Tasks.Count == 0 ? [.. Gather(item.Resources)]
            : [.. Gather(item.Resources).Intersect(ofTasks)];
    }

    private IEnumerable<Part> Gather(IReadOnlyList<GlobalId> owners) =>
        owners.SelectMany(id => parts.GetValueOrDefault(id) ?? []).Distinct();

    private void Enter(GlobalId id, string category, Money? cost, List<GlobalId> owners)
    {
        if (cost is not { } known) return;
        var part = new Part(id, category, known);
        foreach (var owner in owners) (parts.TryGetValue(owner, out var list) ? list : parts[owner] = []).Add(part);
    }

    /// <param name="Id">Of the assignment or expense.</param>
    public sealed record Part(GlobalId Id, string Category, Money Cost);
}
