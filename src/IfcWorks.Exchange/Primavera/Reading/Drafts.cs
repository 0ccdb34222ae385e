using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>The schedules of a file while they are being read, one for each row of PROJECT.</summary>
internal sealed class Drafts
{
    public Drafts(Table projects, Identities identities)
    {
        Index = RowIndex.Unique(projects, "proj_id");
        All = new Draft[projects.Count];
        for (int row = 0; projects.MoveTo(row); row++)
        {
            string? id = projects.Required("proj_short_name").Text();
            var globalId = identities.Claim("project", "", id ?? "", out bool recurs);
            if (recurs) projects.Set.Tally.Warn("duplicate-id", projects.Place, "a project has the same ID as an earlier one");
            All[row] = new Draft(new Schedule { GlobalId = globalId, Id = id, ImportedFrom = id });
        }
    }

    public Draft[] All { get; }

    public RowIndex Index { get; }

    public Draft? Find(Column project) => Index.Find(project.Key()) is >= 0 and int row ? All[row] : null;

    /// <summary>The project that a row belongs to. A row need not name the only one.</summary>
    public Draft? OwnerOf(Column project) => Find(project) ?? (All.Length == 1 && project.IsEmpty ? All[0] : null);
}

internal sealed class Draft(Schedule schedule)
{
    public Schedule Schedule { get; set; } = schedule;

    public string Id => Schedule.Id ?? "";

    public WbsNode Root { get; } = new();

    public List<Link> Links { get; } = [];
}

internal sealed class WbsNode
{
    public Draft? Owner { get; set; }

    /// <summary>Null for the root, which is the project itself.</summary>
    public WorkTask? Summary { get; set; }

    public List<WorkTask> Activities { get; } = [];

    public List<WbsNode> Children { get; } = [];

    /// <summary>Every task from here down, as P6 lists them: a node, its activities, then its nodes.</summary>
    public WorkTask[] Flatten()
    {
        var tasks = new List<WorkTask>();
        for (var pending = new Stack<WbsNode>([this]); pending.TryPop(out var node);)
        {
            if (node.Summary is not null) tasks.Add(node.Summary);
            tasks.AddRange(node.Activities);
            for (int i = node.Children.Count - 1; i >= 0; i--) pending.Push(node.Children[i]);
        }

        return [.. tasks];
    }
}
