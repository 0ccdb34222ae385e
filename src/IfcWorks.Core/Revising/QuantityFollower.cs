using IfcWorks.Costing;
using IfcWorks.Products;

namespace IfcWorks.Revising;

/// <summary>A way in which an item's quantity may have been taken off.</summary>
/// <param name="IsStated">The item lists these very quantities, or one of this name.</param>
internal sealed record QuantitySource(string Formula, IReadOnlyList<GlobalId> Elements, bool IsStated);

/// <summary>Makes the quantity of an item without a rule follow its elements, by finding what gave it in the old model.</summary>
/// <param name="sourcesOf">Those that the old model offers for an item.</param>
internal sealed class QuantityFollower(
    Func<CostItem, IReadOnlyList<QuantitySource>> sourcesOf, Measurer old, Measurer revised, Matches matches, List<Finding> findings)
{
    /// <summary>The item's quantity on the new model.</summary>
    /// <param name="item">With its ties to the old model.</param>
    public decimal? Follow(CostItem item)
    {
        if (item is not { Quantity: { } stored, Products.Count: > 0 }) return item.Quantity;
        var sources = sourcesOf(item);
        var fitting = Fitting(sources.Where(source => source.IsStated), item) is { Count: > 0 } stated
            ? stated
            : Fitting(sources.Where(source => !source.IsStated), item);
        var results = fitting.Select(source => (source.Formula, Before: Take(old, source, item), After: Take(revised, Moved(source), item)))
            .Where(each => each.After is not null).ToList();
        if (results.Count == 0 || results.Exists(each => !AreClose(each.After!.Total.Value, results[0].After!.Total.Value)))
        {
            if (results.Count > 0)
                Keep(item, $"it could be any of {Wording.List([.. results.Select(each => each.Formula)], 4)}, which now differ");
            else if (HaveChanged(item, sources)) Keep(item, "no quantity of theirs, nor their count, gives it");
            return stored;
        }

        var (formula, before, after) = (results[0].Formula, results[0].Before!, results[0].After!);
        var lacking = after.Lacking.Except(before.Lacking.Select(id => matches[id]).OfType<GlobalId>()).Select(id => $"{id}").ToList();
        if (lacking.Count > 0)
        {
            // An export made without quantities would otherwise empty the bill.
            Keep(item, $"{formula} is missing in the new export from {Wording.List(lacking, 4)}");
            return stored;
        }

        return AreClose(before.Total.Value, after.Total.Value) ? stored : after.Total.Value;
    }

    public static bool AreClose(decimal one, decimal other) => Math.Abs(one - other) <= 0.000001m * Math.Max(1, Math.Abs(one));

    /// <summary>Null where the quantity is of another kind than the item's unit, or no element of the model has it.</summary>
    private static TakeOff? Take(Measurer measure, QuantitySource source, CostItem item)
    {
        try
        {
            return measure(source.Elements, source.Formula, item.Unit);
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>A stored quantity may have been rounded, but one of fewer than two places agrees too easily by chance.</summary>
    private List<QuantitySource> Fitting(IEnumerable<QuantitySource> sources, CostItem item) =>
    [
        .. sources.Where(source => Take(old, source, item) is { Parts.Count: > 0, Total.Value: var total }
            && (AreClose(total, item.Quantity!.Value) || Rounding.To(Math.Max(2, (int)item.Quantity.Value.Scale), total) == item.Quantity)),
    ];

    private QuantitySource Moved(QuantitySource source) =>
        source with { Elements = [.. source.Elements.Select(id => matches[id]).OfType<GlobalId>()] };

    private bool HaveChanged(CostItem item, IEnumerable<QuantitySource> sources) => item.Products.Any(id => matches[id] is null)
        || sources.Any(source => Take(old, source, item) is { Parts.Count: > 0 } before
            && (Take(revised, Moved(source), item) is not { } after || !AreClose(before.Total.Value, after.Total.Value)));

    private void Keep(CostItem item, string reason) => findings.Add(Finding.Warning(
        "quantity-kept",
        $"cost item {item}",
        $"its elements have changed, but its quantity stays {new Quantity(item.Quantity!.Value, item.Unit)}: {reason}"));
}
