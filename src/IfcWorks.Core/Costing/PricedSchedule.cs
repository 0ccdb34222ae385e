namespace IfcWorks.Costing;

/// <summary>What a cost schedule and each of its items come to.</summary>
public sealed class PricedSchedule
{
    internal const string StaleCode = "stale-total";

    private readonly PricedItem[] prices;

    internal PricedSchedule(CostSchedule schedule, ItemTree tree, PricedItem[] prices) =>
        (Schedule, Tree, this.prices) = (schedule, tree, prices);

    public CostSchedule Schedule { get; }

    /// <summary>The schedule's, else the project's, else the one that its values name.</summary>
    public string? Currency { get; internal init; }

    /// <summary>The day whose values counted; null if all did.</summary>
    public DateOnly? Date { get; internal init; }

    /// <summary>Null for a schedule of rates.</summary>
    public decimal? Total { get; internal init; }

    /// <summary>The schedule's stored total differs by more than rounding explains.</summary>
    public bool IsStale { get; internal init; }

    /// <summary>Stale stored totals, unpriced items, and what was assumed.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <summary>As they are printed: each heading, then what is under it.</summary>
    public IEnumerable<PricedItem> Items => Tree.Rows.Select(row => prices[row]);

    internal ItemTree Tree { get; }

    /// <summary>The schedule's own date gives other prices.</summary>
    private bool IsOfAnotherDay { get; init; }

    /// <exception cref="KeyNotFoundException">The item is not in the schedule.</exception>
    public PricedItem this[CostItem item] =>
        Tree.IndexOf(item.GlobalId) is >= 0 and int index
            ? prices[index]
            : throw new KeyNotFoundException($"{Schedule} has no item {item}.");

    /// <summary>The first item of that identification.</summary>
    /// <exception cref="KeyNotFoundException">There is none.</exception>
    public PricedItem this[string id] =>
        Array.Find(prices, price => price.Item.Key == id) ?? throw new KeyNotFoundException($"{Schedule} has no item {id}.");

    internal PricedItem At(int index) => prices[index];

    /// <summary>Stored totals are those of the schedule's own date, so that is where they are checked.</summary>
    internal PricedSchedule CheckedAs(PricedSchedule usual) =>
        new(Schedule, Tree, [.. prices.Select((price, i) => price with { IsStale = usual.prices[i].IsStale })])
        {
            Currency = Currency,
            Date = Date,
            Total = Total,
            IsStale = usual.IsStale,
            Findings = [.. Findings.Where(each => each.Code != StaleCode), .. usual.Findings.Where(each => each.Code == StaleCode)],
            IsOfAnotherDay = prices.Where((price, i) => (price.Rate, price.Total) != (usual.prices[i].Rate, usual.prices[i].Total)).Any(),
        };

    /// <summary>The schedule with the calculated figures in place of its stored ones, and the date that they are of.</summary>
    internal CostSchedule Stored() => Schedule with
    {
        StoredTotal = Total,
        Updated = IsOfAnotherDay ? new SiteTime(Date!.Value, default) : Schedule.Updated,
        Items = [.. prices.Select(price => price.Item with { Values = price.Values, StoredTotal = price.Total ?? price.Rate })],
    };
}

/// <param name="Level">1 at the top.</param>
public sealed record PricedItem(CostItem Item, int Level, bool IsHeading)
{
    /// <summary>Rounded as the schedule says.</summary>
    public decimal? Quantity { get; init; }

    /// <summary>The price of one unit. Null for an item without a quantity, except in a schedule of rates.</summary>
    public decimal? Rate { get; init; }

    /// <summary>Null if nothing in it has a price, and in a schedule of rates.</summary>
    public decimal? Total { get; init; }

    /// <summary>
    /// The unrounded total, or a rate's price, by the categories of its values. Those without one are under the empty name.
    /// </summary>
    public IReadOnlyDictionary<string, decimal> Categories { get; init; } = new Dictionary<string, decimal>();

    /// <summary>Its stored total differs by more than rounding explains.</summary>
    public bool IsStale { get; init; }

    /// <summary>The item's values, each calculated one with what it came to as its amount.</summary>
    internal IReadOnlyList<CostValue> Values { get; init; } = [];

    /// <summary>How far another tool's total may lie from ours just by rounding at other steps.</summary>
    internal decimal Leeway { get; init; }
}
