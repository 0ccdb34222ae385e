using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads the work breakdown. A project's root node names the schedule; every other node is a summary.</summary>
internal sealed class WbsReader
{
    private readonly Table table;
    private readonly RowIndex index;
    private readonly WbsNode?[] nodes;

    public WbsReader(TableSet tables, Drafts drafts, AnnotationReader annotations, Identities identities)
    {
        table = tables["PROJWBS"];
        index = RowIndex.Unique(table, "wbs_id");
        nodes = new WbsNode?[table.Count];
        var ranks = new Dictionary<WbsNode, Rank>();
        foreach (int row in Hierarchy.TopDown(table, Hierarchy.Parents(table, index, "parent_wbs_id")))
        {
            table.MoveTo(row);
            if (drafts.OwnerOf(table["proj_id"]) is not { } draft)
            {
                tables.Tally.Warn("dangling-key", table.Place, "WBS nodes whose project is not in the file are left out");
                continue;
            }

            var (notes, fields) = (annotations.WbsNotes(index.KeyOf(row)), annotations.Fields(FieldOwner.Wbs, index.KeyOf(row)));
            string? name = table["wbs_name"].Text();
            if (table["proj_node_flag"].Flag() && draft.Root.Owner is null)
            {
                (nodes[row], draft.Root.Owner) = (draft.Root, draft);
                draft.Schedule = draft.Schedule with { Name = name, Notes = notes, Fields = [.. draft.Schedule.Fields, .. fields] };
                continue;
            }

            var parent = Find(table["parent_wbs_id"], draft);
            string code = table["wbs_short_name"].Text() ?? name ?? "WBS", id = parent.Summary is { } above ? $"{above.Id}.{code}" : code;
            var summary = new WorkTask
            {
                GlobalId = identities.Claim("wbs", draft.Id, id),
                Id = id,
                Name = name,
                Kind = TaskKind.Summary,
                Parent = parent.Summary?.GlobalId,
                Notes = notes,
                Fields = fields,
            };
            parent.Children.Add(nodes[row] = new WbsNode { Owner = draft, Summary = summary });
            ranks[nodes[row]!] = new Rank(table["seq_num"].Number() ?? 0, row);
        }

        foreach (var node in nodes) node?.Children.Sort((a, b) => ranks[a].CompareTo(ranks[b]));
        foreach (var draft in drafts.All)
        {
            if (draft.Root.Owner is null) draft.Root.Children.Sort((a, b) => ranks[a].CompareTo(ranks[b]));
        }
    }

    /// <summary>The node that a row names, else the project's root.</summary>
    public WbsNode Find(Column reference, Draft project)
    {
        if (index.Find(reference.Key()) is >= 0 and int row && nodes[row] is { } node && node.Owner == project) return node;
        if (!reference.IsEmpty)
            table.Set.Tally.Warn("dangling-key", reference.Table.Place, $"{reference.Label} names no node of its project; the top is used");
        return project.Root;
    }

    private sealed record Rank(decimal Sequence, int Row)
    {
        public int CompareTo(Rank other) => Sequence != other.Sequence ? Sequence.CompareTo(other.Sequence) : Row - other.Row;
    }
}
