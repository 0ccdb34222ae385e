namespace IfcWorks.Scheduling.Engine;

/// <summary>Finds a loop in a network that would not sort, and words it.</summary>
internal static class LinkLoop
{
    /// <param name="waiting">By node, the number of its predecessors that the sort never reached.</param>
    public static InputException Describe(Network network, int[] waiting)
    {
        var loop = ShortestLoop(network, NodeOnLoop(network, waiting));
        var names = new List<string>();
        var places = new List<string>();
        bool throughNesting = false;
        foreach (int edge in loop)
        {
            names.Add(network.TaskOf(network.Edges[edge].From).ToString());
            if (network.LinkOf(edge) is not { } link) throughNesting = true;
            else if (link.Place is { } place) places.Add(place);
        }

        names.Add(names[0]);
        return new InputException(
            $"these tasks wait for each other: {Wording.Chain(names)}",
            (places.Count == 0 ? "Remove one of the links." : $"Remove one of the links ({Wording.List(places)}).")
            + (throughNesting ? " A link on a summary binds every task under it." : ""));
    }

    /// <summary>Every unsorted node has an unsorted predecessor, so walking back must come round.</summary>
    private static int NodeOnLoop(Network network, int[] waiting)
    {
        var seen = new bool[waiting.Length];
        int node = Array.FindIndex(waiting, count => count > 0);
        while (!seen[node])
        {
            seen[node] = true;
            foreach (int edge in network.Into(node))
            {
                if (waiting[network.Edges[edge].From] == 0) continue;
                node = network.Edges[edge].From;
                break;
            }
        }

        return node;
    }

    /// <returns>Its edges in order, from <paramref name="start"/> round to it again.</returns>
    private static List<int> ShortestLoop(Network network, int start)
    {
        var reachedBy = new Dictionary<int, int>();
        var pending = new Queue<int>([start]);
        while (!reachedBy.ContainsKey(start))
        {
            foreach (int edge in network.OutOf(pending.Dequeue()))
            {
                if (reachedBy.TryAdd(network.Edges[edge].To, edge)) pending.Enqueue(network.Edges[edge].To);
            }
        }

        var loop = new List<int> { reachedBy[start] };
        while (network.Edges[loop[^1]].From != start) loop.Add(reachedBy[network.Edges[loop[^1]].From]);
        loop.Reverse();
        return loop;
    }
}
