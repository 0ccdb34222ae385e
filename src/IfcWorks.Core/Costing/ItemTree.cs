namespace IfcWorks.Costing;

/// <summary>The nesting of a cost schedule's items, which it knows by their positions in the schedule.</summary>
internal sealed class ItemTree
{
    public const int NoParent = -1;

    /// <summary>Of headings, of formulas and of rates within rates. Real bills stay under twenty, and pricing recurses.</summary>
    public const int Deepest = 100;

    private static readonly List<int> None = [];
    private readonly Dictionary<GlobalId, int> positions = [];
    private readonly int[] parents;
    private readonly int[] levels;
    private readonly List<int>?[] children;

    /// <exception cref="InputException">Two items share a GlobalId, or the nesting forms a loop.</exception>
    public ItemTree(CostSchedule schedule)
    {
        Items = schedule.Items;
        (parents, levels, children) = (new int[Items.Count], new int[Items.Count], new List<int>?[Items.Count + 1]);
        for (int i = 0; i < Items.Count; i++)
        {
            if (!positions.TryAdd(Items[i].GlobalId, i))
                throw new InputException($"two items of {schedule} have the GlobalId of {Items[i]}", "Give one of them another.");
        }

        for (int i = 0; i < Items.Count; i++)
        {
            parents[i] = Items[i].Parent is { } parent ? IndexOf(parent) : NoParent;
            (children[parents[i] + 1] ??= []).Add(i);
        }

        foreach (int top in ChildrenOf(NoParent)) Descend(top, 1);
        if (Rows.Count < Items.Count) throw Loop(Array.IndexOf(levels, 0));
    }

    public IReadOnlyList<CostItem> Items { get; }

    /// <summary>As they are printed: each heading, then what is under it.</summary>
    public List<int> Rows { get; } = [];

    /// <summary>-1 if the schedule has no such item.</summary>
    public int IndexOf(GlobalId id) => positions.GetValueOrDefault(id, -1);

    public int ParentOf(int item) => parents[item];

    /// <summary>1 at the top.</summary>
    public int LevelOf(int item) => levels[item];

    /// <param name="item">May be <see cref="NoParent"/>.</param>
    public List<int> ChildrenOf(int item) => children[item + 1] ?? None;

    private void Descend(int item, int level)
    {
        if (level > Deepest) throw new InputException($"cost item {Items[item]} lies under more than {Deepest} headings");
        levels[item] = level;
        Rows.Add(item);
        foreach (int child in ChildrenOf(item)) Descend(child, level + 1);
    }

    private InputException Loop(int stray)
    {
        List<int> path = [];
        for (var seen = new HashSet<int>(); seen.Add(stray); stray = parents[stray]) path.Add(stray);
        var names = path[path.IndexOf(stray)..].Append(stray).Select(item => Items[item].ToString()).ToList();
        return new InputException($"these cost items lie under each other: {Wording.Chain(names)}", "Move one of them out.");
    }
}
