namespace IfcWorks;

internal static class Lists
{
    /// <summary>A copy with the item in place of the first that has its GlobalId, or else at the end.</summary>
    public static List<T> With<T>(IReadOnlyList<T> items, T item, Func<T, GlobalId> idOf)
    {
        var copy = new List<T>(items);
        int index = copy.FindIndex(each => idOf(each) == idOf(item));
        if (index < 0) copy.Add(item);
        else copy[index] = item;
        return copy;
    }
}
