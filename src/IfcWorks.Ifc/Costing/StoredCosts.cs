using IfcWorks.Costing;

namespace IfcWorks.Ifc.Costing;

/// <summary>The cost schedules as they were read, with the instances that each part came from.</summary>
internal sealed class StoredCosts
{
    public List<CostSchedule> Schedules { get; } = [];

    public Dictionary<GlobalId, StoredItem> Items { get; } = [];

    /// <summary>By the rate's GlobalId, the value that stands for its price wherever it is used.</summary>
    public Dictionary<GlobalId, long> RateValues { get; } = [];

    /// <summary>The values that more than one item or formula has, other than as a use of a rate.</summary>
    public HashSet<long> Shared { get; } = [];
}

/// <param name="Schedule">The GlobalId of the schedule that it was read into.</param>
/// <param name="Values">One for each of the item's values.</param>
internal sealed record StoredItem(CostItem Item, GlobalId Schedule, long Number, List<StoredValue> Values)
{
    /// <summary>The instances that the item lists, whatever they were read as.</summary>
    public List<long> Listed { get; init; } = [];

    /// <summary>The value that shows the total of an item without values of its own, or -1.</summary>
    public long TotalValue { get; init; } = -1;

    /// <summary>The total in its property set.</summary>
    public decimal? StatedTotal { get; init; }
}

/// <param name="Number">-1 for a rate that is used as Bonsai does it, by listing the rate's own values.</param>
/// <param name="Parts">Its components, which for a rate or share are its factor and what that multiplies.</param>
internal sealed record StoredValue(long Number, List<StoredValue> Parts);
