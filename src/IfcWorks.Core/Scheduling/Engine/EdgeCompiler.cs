using IfcWorks.Calendars;

namespace IfcWorks.Scheduling.Engine;

/// <summary>
/// Compiles links into edges. A link on a summary is not copied to each task below, which would grow with the
/// square: it enters through a gate node and leaves through the summary's own.
/// </summary>
internal sealed class EdgeCompiler
{
    private readonly Frame[] frames;
    private readonly int taskCount;
    private readonly int[] gates;
    private readonly bool[] leftByLinks;
    private Node[] nodes;
    private int nodeCount;
    private Edge[] edges;
    private int edgeCount;

    public EdgeCompiler(Frame[] frames, Node[] nodes)
    {
        (this.frames, this.nodes, taskCount, nodeCount) = (frames, nodes, nodes.Length, nodes.Length);
        (gates, leftByLinks) = (new int[taskCount], new bool[taskCount]);
        int links = 0;
        foreach (var frame in frames) links += frame.Schedule.Links.Count;
        edges = new Edge[links];
    }

    public Network Compile()
    {
        foreach (var frame in frames)
        {
            for (int i = 0; i < frame.Schedule.Links.Count; i++) AddLink(frame, i);
        }

        foreach (var frame in frames)
        {
            foreach (int task in frame.Outline.TopDown) AddNesting(frame, task);
        }

        Array.Resize(ref nodes, nodeCount);
        Array.Resize(ref edges, edgeCount);
        return new Network(frames, nodes, edges);
    }

    private void AddLink(Frame frame, int index)
    {
        var link = frame.Schedule.Links[index];
        int from = Find(frame, link.Predecessor), to = Find(frame, link.Successor);
        if (from < 0 || to < 0 || nodes[to].Frame != frame)
        {
            string missing = from < 0 ? $"its predecessor {link.Predecessor}" : $"its successor {link.Successor}";
            frame.Findings.Add(
                Finding.Warning("link-outside", link.Place ?? "", $"a link is left out, since {missing} is not in this schedule"));
            return;
        }

        if (nodes[from].Frame != frame && (frame.Options.IgnoreOtherSchedules || nodes[from].Frame.Options.IgnoreOtherSchedules)) return;
        if (nodes[from].Kind == NodeKind.Inactive || nodes[to].Kind == NodeKind.Inactive || IsImpliedByNesting(link, from, to)) return;

        var before = nodes[from].Frame.Outline.Tasks[nodes[from].Task];
        var lag = link.Lag.For(before.Duration);
        var edge = new Edge
        {
            From = from,
            To = to,
            FromStart = link.Type.FromStart(),
            ToFinish = link.Type.ToFinish(),
            Lag = lag.TotalMinutes,
            Calendar = lag.IsElapsed ? Timeline.RoundTheClock : LagTimeline(frame, from, to),
            Link = index,
            Fixed = Network.Always,
        };
        if (nodes[from].Kind == NodeKind.Spanning || nodes[to].Kind == NodeKind.Spanning)
        {
            frame.SpanLinks.Add(edge);
            return;
        }

        if (nodes[from].Kind == NodeKind.Summary && link.Lag.Ratio is { } ratio) edge.SummaryLag = new(ratio, nodes[from].Calendar);
        if (nodes[to].Kind == NodeKind.Summary) edge.To = GateOf(to);
        leftByLinks[from] = true;
        try
        {
            Add(edge);
        }
        catch (InputException fault)
        {
            throw NetworkCompiler.Blame(before, fault);
        }
    }

    /// <summary>A summary starts before, and finishes after, all that it holds; a link that says so would only make a loop.</summary>
    private bool IsImpliedByNesting(Link link, int from, int to)
    {
        var (above, below) = link.Type == LinkType.StartToStart ? (from, to) : (to, from);
        return nodes[above].Kind == NodeKind.Summary && link.Type is LinkType.StartToStart or LinkType.FinishToFinish
            && link.Lag is { Ratio: null or <= 0, Time.TotalMinutes: <= 0 } && nodes[above].Frame == nodes[below].Frame
            && nodes[below].Frame.Outline.AncestorsOf(nodes[below].Task).Contains(nodes[above].Task);
    }

    private Timeline LagTimeline(Frame frame, int from, int to) => frame.Options.LagCalendar switch
    {
        LagCalendar.Predecessor => WorkingTimeline(nodes[from]),
        LagCalendar.Successor => WorkingTimeline(nodes[to]),
        LagCalendar.Schedule => frame.Calendar,
        _ => Timeline.RoundTheClock,
    };

    /// <summary>A task of elapsed duration still has a calendar, on which lags of working time count.</summary>
    private static Timeline WorkingTimeline(in Node node) =>
        node.Calendar != Timeline.RoundTheClock
            ? node.Calendar
            : Timeline.Of(node.Frame.Outline.CalendarOf(node.Task) ?? WorkCalendar.EveryDay);

    private void AddNesting(Frame frame, int task)
    {
        int summary = frame.Offset + task;
        if (gates[summary] == 0 && !leftByLinks[summary]) return;
        bool isEmpty = true;
        foreach (int index in frame.Outline.ChildrenOf(task))
        {
            int child = frame.Offset + index;
            if (nodes[child].Kind is NodeKind.Inactive or NodeKind.Spanning) continue;
            isEmpty = false;
            if (gates[summary] != 0) AddBothEnds(gates[summary], nodes[child].Kind == NodeKind.Summary ? GateOf(child) : child);
            if (!leftByLinks[summary]) continue;
            AddBothEnds(child, summary);
            leftByLinks[child] = true;
        }

        // An empty summary must not break the chain of logic that runs through it.
        if (!isEmpty || gates[summary] == 0) return;
        AddBothEnds(gates[summary], summary);
        Add(Nesting(gates[summary], summary) with { FromStart = true, ToFinish = true });
    }

    private void AddBothEnds(int from, int to)
    {
        Add(Nesting(from, to) with { FromStart = true });
        Add(Nesting(from, to) with { ToFinish = true });
    }

    private static Edge Nesting(int from, int to) =>
        new() { From = from, To = to, Calendar = Timeline.RoundTheClock, Link = -1, Fixed = Network.Always };

    private void Add(Edge edge)
    {
        if (edgeCount == edges.Length) Array.Resize(ref edges, Math.Max(16, edgeCount * 2));
        ProgressOnLinks.Apply(ref edge, nodes[edge.From], nodes[edge.To]);
        edges[edgeCount++] = edge;
    }

    private int GateOf(int summary)
    {
        if (gates[summary] != 0) return gates[summary];
        if (nodeCount == nodes.Length) Array.Resize(ref nodes, nodeCount + Math.Max(16, nodeCount - taskCount));
        nodes[nodeCount] = nodes[summary] with { Kind = NodeKind.Gate };
        return gates[summary] = nodeCount++;
    }

    /// <summary>The task's node, in this schedule if it has the task and else in the first that does.</summary>
    private int Find(Frame frame, GlobalId task)
    {
        if (frame.Outline.IndexOf(task) is >= 0 and int own) return frame.Offset + own;
        foreach (var other in frames)
        {
            if (other.Outline.IndexOf(task) is >= 0 and int index) return other.Offset + index;
        }

        return -1;
    }
}
