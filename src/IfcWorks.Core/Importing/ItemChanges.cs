using IfcWorks.Costing;

namespace IfcWorks.Importing;

/// <summary>Lists how two versions of a cost schedule differ, item by item. Items are the same if their GlobalIds are.</summary>
internal static class ItemChanges
{
    /// <param name="before">Null makes every item an added one.</param>
    public static List<ItemChange> Between(CostSchedule? before, CostSchedule after)
    {
        var earlier = (before?.Items ?? []).ToDictionary(item => item.GlobalId);
        var changes = new List<ItemChange>();
        foreach (var item in after.Items)
        {
            if (!earlier.Remove(item.GlobalId, out var old)) changes.Add(new ItemChange(ChangeKind.Added, item, []));
            else if (Aspects(old, item) is { Count: > 0 } aspects) changes.Add(new ItemChange(ChangeKind.Changed, item, aspects));
        }

        changes.AddRange(earlier.Values.Select(item => new ItemChange(ChangeKind.Removed, item, [])));
        return changes;
    }

    private static List<string> Aspects(CostItem old, CostItem now)
    {
        (string Aspect, bool IsSame)[] aspects =
        [
            ("code", old.Id == now.Id),
            ("name", (old.Name ?? "", old.Description ?? "") == (now.Name ?? "", now.Description ?? "")),
            ("parent", old.Parent == now.Parent),
            ("quantity", (old.Quantity, old.Unit) == (now.Quantity, now.Unit)),
            ("price", Stated(old).SequenceEqual(Stated(now))),
        ];
        return [.. aspects.Where(each => !each.IsSame).Select(each => each.Aspect)];
    }

    /// <summary>What was typed, without the results, which move whenever a rate does.</summary>
    private static IReadOnlyList<CostValue> Stated(CostItem item) => RateCodes.Change(
        item.Values,
        value => value is { Kind: CostValueKind.Amount, Category: not CostValue.AllCategories } ? value : value with { Amount = null });
}
