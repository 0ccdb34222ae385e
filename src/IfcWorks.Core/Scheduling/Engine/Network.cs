using IfcWorks.Calendars;

namespace IfcWorks.Scheduling.Engine;

/// <summary>
/// Schedules compiled to flat arrays, in which all times are clock minutes. There is a node for each task,
/// schedule after schedule, and then a gate for each summary that links lead into. It never changes, so
/// any number of calculations may share it.
/// </summary>
internal sealed class Network
{
    /// <summary>"No demand" in the forward pass, where the latest demand wins.</summary>
    public const int Always = int.MinValue;

    /// <summary>"No limit" in the backward pass, where the earliest limit wins.</summary>
    public const int Never = int.MaxValue;

    private readonly int[] firstIn;
    private readonly int[] inward;
    private readonly int[] firstOut;
    private readonly int[] outward;

    /// <exception cref="InputException">The edges form a loop.</exception>
    public Network(Frame[] frames, Node[] nodes, Edge[] edges)
    {
        (Frames, Nodes, Edges) = (frames, nodes, edges);
        (firstIn, inward) = Group(byTarget: true);
        (firstOut, outward) = Group(byTarget: false);
        Order = Sort();
    }

    public Frame[] Frames { get; }

    public Node[] Nodes { get; }

    public Edge[] Edges { get; }

    /// <summary>Every node, after all that it waits for.</summary>
    public int[] Order { get; }

    /// <summary>Indexes into <see cref="Edges"/>.</summary>
    public ReadOnlySpan<int> Into(int node) => inward.AsSpan(firstIn[node], firstIn[node + 1] - firstIn[node]);

    public ReadOnlySpan<int> OutOf(int node) => outward.AsSpan(firstOut[node], firstOut[node + 1] - firstOut[node]);

    public WorkTask TaskOf(int node) => Nodes[node].Frame.Outline.Tasks[Nodes[node].Task];

    /// <summary>The link that an edge stands for; null for an edge that comes of nesting.</summary>
    public Link? LinkOf(int edge) => Edges[edge].Link < 0 ? null : Nodes[Edges[edge].To].Frame.Schedule.Links[Edges[edge].Link];

    private (int[] First, int[] Edges) Group(bool byTarget)
    {
        var first = new int[Nodes.Length + 2];
        foreach (ref readonly var edge in Edges.AsSpan()) first[(byTarget ? edge.To : edge.From) + 2]++;
        for (int i = 2; i < first.Length; i++) first[i] += first[i - 1];
        var grouped = new int[Edges.Length];
        for (int i = 0; i < Edges.Length; i++) grouped[first[(byTarget ? Edges[i].To : Edges[i].From) + 1]++] = i;
        return (first, grouped);
    }

    private int[] Sort()
    {
        var order = new int[Nodes.Length];
        var waiting = new int[Nodes.Length];
        int count = 0;
        for (int node = 0; node < Nodes.Length; node++)
        {
            if ((waiting[node] = Into(node).Length) == 0) order[count++] = node;
        }

        for (int next = 0; next < count; next++)
        {
            foreach (int edge in OutOf(order[next]))
            {
                if (--waiting[Edges[edge].To] == 0) order[count++] = Edges[edge].To;
            }
        }

        return count == Nodes.Length ? order : throw LinkLoop.Describe(this, waiting);
    }
}

/// <summary>A schedule's part of a network.</summary>
internal sealed class Frame(int index, Outline outline, int offset)
{
    public int Index { get; } = index;

    public Outline Outline { get; } = outline;

    /// <summary>The node of its first task.</summary>
    public int Offset { get; } = offset;

    public Schedule Schedule { get; } = outline.Schedule;

    public SchedulingOptions Options { get; } = outline.Schedule.Options;

    public Conventions Conventions { get; } = outline.Schedule.Options.Conventions;

    public bool IsPrimavera => Conventions == Conventions.Primavera;

    public bool IsMsProject { get; } = outline.Schedule.Options.Conventions == Conventions.MsProject;

    /// <summary>No remaining work comes before it.</summary>
    public int DataDate { get; } =
        outline.Schedule is { Options.StatusDateHoldsWork: true, StatusDate: { } date } ? date.Minutes : Network.Always;

    /// <summary>No task that has yet to start comes before it, whatever its leads. MS Project has exceptions.</summary>
    public int Floor { get; set; } = Network.Always;

    public Timeline Calendar { get; set; } = Timeline.RoundTheClock;

    public List<Finding> Findings { get; } = [];

    /// <summary>Links of levels of effort, which drive nothing and so are no edges of the network.</summary>
    public List<Edge> SpanLinks { get; } = [];
}
