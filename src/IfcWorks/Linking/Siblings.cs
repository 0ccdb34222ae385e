namespace IfcWorks.Linking;

/// <summary>Keeps a list of tasks or items in order as rules add to it and take from it.</summary>
internal static class Siblings
{
    /// <summary>Puts each new one after the sibling that the rules have before it. Nothing that is there moves.</summary>
    public static List<T> WithNew<T>(IEnumerable<T> current, Func<T, GlobalId> idOf, List<Target> planned, Func<Target, T> make)
    {
        var list = new LinkedList<T>();
        var nodes = new Dictionary<GlobalId, LinkedListNode<T>>();
        foreach (var each in current) nodes[idOf(each)] = list.AddLast(each);
        foreach (var family in planned.GroupBy(target => target.Parent))
        {
            var first = family.Select(target => nodes.GetValueOrDefault(target.GlobalId)).FirstOrDefault(node => node is not null);
            LinkedListNode<T>? last = null;
            foreach (var target in family)
            {
                last = nodes.GetValueOrDefault(target.GlobalId) ?? (last is not null ? list.AddAfter(last, make(target))
                    : first is not null ? list.AddBefore(first, make(target))
                    : list.AddLast(make(target)));
            }
        }

        return [.. list];
    }

    /// <summary>The nearest parent that stays.</summary>
    /// <param name="removed">The parent of each that goes.</param>
    public static GlobalId? Surviving(GlobalId? parent, Dictionary<GlobalId, GlobalId?> removed)
    {
        for (int steps = 0; parent is { } id && removed.TryGetValue(id, out var above); steps++)
            parent = steps < removed.Count ? above : null;
        return parent;
    }
}
