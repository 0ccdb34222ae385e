using IfcWorks.Scheduling;

namespace IfcWorks.Exchange;

/// <summary>For formats that allow no link on a summary: moves each such link to the tasks under it.</summary>
internal static class LeafLinks
{
    /// <summary>
    /// The schedule's links between tasks alone. One from a summary's start goes from the task under it
    /// that starts first by the stored dates, which is reported, since another may be first after a change.
    /// </summary>
    public static List<Link> Of(Outline outline, List<Finding> findings)
    {
        var links = new List<Link>();
        int moved = 0;
        foreach (var link in outline.Schedule.Links)
        {
            int from = outline.IndexOf(link.Predecessor), to = outline.IndexOf(link.Successor);
            if (!(from >= 0 && outline.IsSummary(from)) && !(to >= 0 && outline.IsSummary(to)))
            {
                links.Add(link);
                continue;
            }

            moved++;
            var before = Leaves(outline, from);
            if (link.Type.FromStart() && before.Count > 1) before = [before.MinBy(task => task.Times.Start?.Minutes ?? int.MaxValue)!];
            var lag = from >= 0 && outline.IsSummary(from) ? link.Lag.For(outline.Tasks[from].Duration) : link.Lag;
            var after = to < 0 ? [link.Successor] : Leaves(outline, to).ConvertAll(task => task.GlobalId);
            foreach (var predecessor in from < 0 ? [link.Predecessor] : before.ConvertAll(task => task.GlobalId))
                links.AddRange(after.Where(id => id != predecessor).Select(successor => new Link(predecessor, successor, link.Type, lag)));
        }

        if (moved > 0)
        {
            findings.Add(Finding.Note(
                "summary-links",
                $"schedule {outline.Schedule}",
                $"{Wording.Count(moved, "link")} on summaries now join the tasks under them"));
        }

        return links;
    }

    private static List<WorkTask> Leaves(Outline outline, int task)
    {
        var leaves = new List<WorkTask>();
        var seen = new HashSet<int>();
        for (var pending = new Queue<int>(task < 0 ? [] : [task]); pending.TryDequeue(out int next);)
        {
            if (!seen.Add(next)) continue;
            if (!outline.IsSummary(next)) leaves.Add(outline.Tasks[next]);
            foreach (int child in outline.ChildrenOf(next)) pending.Enqueue(child);
        }

        return leaves;
    }
}
