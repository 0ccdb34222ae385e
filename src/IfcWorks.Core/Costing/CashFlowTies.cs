using IfcWorks.Resources;

namespace IfcWorks.Costing;

/// <summary>What gives a cost its dates: a task, or an assignment or expense on it. The default is nothing, and so undated.</summary>
internal readonly record struct Bearer(DatedTask? Task, GlobalId? Part = null);

/// <summary>Finds the tasks that carry a cost item.</summary>
internal sealed class CashFlowTies(Project project, List<DatedTask> tasks, List<DatedUse> uses)
{
    private readonly Dictionary<GlobalId, DatedTask> byId = tasks.ToDictionary(task => task.Task.GlobalId);

    private WorkCosts WorkCosts => field ??= new WorkCosts(project);

    private ILookup<GlobalId, DatedTask> Builders => field ??= tasks
        .SelectMany(task => task.Task.Products.Select(product => (product, task))).ToLookup(tie => tie.product, tie => tie.task);

    /// <summary>The tasks of assignments and expenses.</summary>
    private ILookup<GlobalId, DatedTask> Owners => field ??= tasks
        .SelectMany(task => task.Task.Assignments.Select(use => use.GlobalId).Concat(task.Task.Expenses.Select(each => each.GlobalId))
            .Select(id => (id, task)))
        .ToLookup(part => part.id, part => part.task);

    /// <summary>Each assignment under its own GlobalId, its resource's, and those of the crews above that.</summary>
    private ILookup<GlobalId, DatedUse> Uses => field ??= IndexUses();

    /// <summary>The bearers with their weights, which do not add up to zero; none if the item is tied to nothing.</summary>
    public List<(Bearer Bearer, decimal Weight)> Of(CostItem item, bool isHeading)
    {
        if (item.Values.Count == 0 && !isHeading && item.Tasks.Count + item.Resources.Count > 0)
        {
            var parts = WorkCosts.Of(item).ConvertAll(part => (new Bearer(Owners[part.Id].FirstOrDefault(), part.Id), part.Cost.Amount));
            if (parts.Sum(part => part.Amount) != 0) return parts;
        }

        var own = item.Tasks.Distinct().Select(byId.GetValueOrDefault).OfType<DatedTask>().ToList();
        if (own.Count > 0) return OfTasks(own, item);
        var used = item.Resources.SelectMany(id => Uses[id]).Distinct().ToList();
        if (used.Count > 0)
        {
            // Hours and tonnes can be weighed against each other only by what they cost.
            var costs = used.ConvertAll(use => UseCost.Of(use.Assignment, use.Task.Task, use.Task.Calendar)?.Amount ?? 0);
            var weights = costs.TrueForAll(cost => cost > 0) ? costs : used.ConvertAll(use => use.Planned ?? 0);
            return Weigh([.. used.Select((use, i) => (new Bearer(use.Task, use.Assignment.GlobalId), weights[i]))]);
        }

        return item.Products.Any(Builders.Contains) ? OfElements(item, _ => true) : [];
    }

    private static List<(Bearer, decimal)> Weigh(List<(Bearer Bearer, decimal Weight)> parts) =>
        parts.Exists(part => part.Weight > 0) ? parts.FindAll(part => part.Weight > 0) : parts.ConvertAll(part => (part.Bearer, 1m));

    /// <summary>By their shares of the item's elements if each builds some, and else by their durations.</summary>
    private List<(Bearer, decimal)> OfTasks(List<DatedTask> own, CostItem item)
    {
        var built = OfElements(item, own.ToHashSet().Contains).FindAll(part => part.Bearer.Task is not null);
        return built.Count == own.Count
            ? built
            : Weigh(own.ConvertAll(task => (new Bearer(task), (decimal)(task.Task.Duration?.TotalMinutes ?? 0))));
    }

    /// <summary>Each element counts the same, and is shared by the tasks that build it. A summary counts only if no other does.</summary>
    private List<(Bearer Bearer, decimal Weight)> OfElements(CostItem item, Func<DatedTask, bool> counts)
    {
        var weights = new Dictionary<Bearer, decimal>();
        foreach (var element in item.Products.Distinct())
        {
            var builders = Builders[element].Where(counts).ToList();
            if (builders.Exists(task => !task.IsSummary)) builders.RemoveAll(task => task.IsSummary);
            foreach (var bearer in builders.Select(task => new Bearer(task)).DefaultIfEmpty())
                weights[bearer] = weights.GetValueOrDefault(bearer) + (1m / Math.Max(1, builders.Count));
        }

        return [.. weights.Select(each => (each.Key, each.Value))];
    }

    private ILookup<GlobalId, DatedUse> IndexUses()
    {
        var parents = project.AllResources().DistinctBy(each => each.GlobalId).ToDictionary(each => each.GlobalId, each => each.Parent);
        return uses.SelectMany(use => KeysOf(use.Assignment).Select(key => (key, use))).ToLookup(each => each.key, each => each.use);

        HashSet<GlobalId> KeysOf(Assignment use)
        {
            HashSet<GlobalId> keys = [use.GlobalId];
            for (GlobalId? id = use.Resource.GlobalId; id is { } known && keys.Add(known);) id = parents.GetValueOrDefault(known);
            return keys;
        }
    }
}
