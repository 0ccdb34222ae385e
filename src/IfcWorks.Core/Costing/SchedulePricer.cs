namespace IfcWorks.Costing;

/// <summary>Prices the items of one schedule on one day, each once and when it is first needed.</summary>
internal sealed class SchedulePricer(RateBook book, CostSchedule schedule, DateOnly? on)
{
    private const decimal HalfCent = 0.005m;
    private readonly PricedItem?[] prices = new PricedItem?[schedule.Items.Count];
    private readonly List<Finding> findings = [];

    public ItemTree Tree { get; } = new(schedule);

    public string? Currency { get; private set; } = schedule.Currency ?? book.Project.Currency;

    public RateBook Book => book;

    public DateOnly? On => on;

    public Rounding Rounding => schedule.Rounding;

    /// <summary>A schedule of rates has no totals, and its headings only group.</summary>
    public bool IsRates => schedule.Kind == CostScheduleKind.Rates;

    public PricedSchedule PriceAll()
    {
        foreach (int row in Tree.Rows) Price(row);
        var tops = Tree.ChildrenOf(ItemTree.NoParent).ConvertAll(Price);
        decimal? total = IsRates ? null : tops.Sum(top => top.Total ?? 0);
        bool isStale = Differs(schedule.StoredTotal, total, tops.Sum(top => top.Leeway));
        if (isStale)
            findings.Add(Finding.Warning(PricedSchedule.StaleCode, $"cost schedule {schedule}", Stale(schedule.StoredTotal, total)));
        return new PricedSchedule(schedule, Tree, prices!)
        {
            Currency = Currency,
            Date = on,
            Total = total,
            IsStale = isStale,
            Findings = findings,
        };
    }

    public PricedItem Price(int index) => prices[index] ??= book.Working(Tree.Items[index], () => Calculate(index));

    public void Warn(string code, CostItem item, string message) => findings.Add(Finding.Warning(code, $"cost item {item}", message));

    /// <exception cref="InputException">The currency is not that of the rest of the schedule.</exception>
    public void Admit(string? currency, CostItem item)
    {
        if (currency is null || currency.Equals(Currency ??= currency, StringComparison.OrdinalIgnoreCase)) return;
        throw new InputException(
            $"cost item {item} has an amount in {currency}, but cost schedule {schedule} is in {Currency}",
            "Convert the amount, or move the item to a schedule of its own.");
    }

    private static bool Differs(decimal? stored, decimal? calculated, decimal leeway) =>
        stored is { } theirs && Math.Abs(theirs - (calculated ?? 0)) > Math.Max(leeway, HalfCent);

    private static string Stale(decimal? stored, decimal? calculated) =>
        $"it stores {Wording.Amount(stored ?? 0)}, but comes to {Wording.Amount(calculated ?? 0)}";

    private static decimal Half(int? places) => places is { } kept and < 2 ? (kept == 1 ? 0.05m : 0.5m) : HalfCent;

    private PricedItem Calculate(int index)
    {
        var item = Tree.Items[index];
        var children = IsRates ? [] : Tree.ChildrenOf(index).ConvertAll(Price);
        var price = new PricedItem(item, Tree.LevelOf(index), Tree.ChildrenOf(index).Count > 0)
        {
            Quantity = item.Quantity is { } quantity ? Rounding.To(Rounding.Quantities, quantity) : null,
            Leeway = children.Sum(child => child.Leeway),
        };
        price = item.Values.Count > 0 ? FromValues(price, new ValueSum(this, index, children))
            : children.Count > 0 ? FromParts(price, children.SelectMany(child => child.Categories), Sum(children))
            : FromWork(price);

        decimal? result = price.Total ?? price.Rate;
        if (result is null && !price.IsHeading && (item.Quantity is not null || item.Unit is not null || item.Values.Count > 0))
            Warn("unpriced", item, item.Values.Count > 0 && on is { } day ? $"it has no price on {day:O}" : "it has no price");
        if (!Differs(item.StoredTotal, result, price.Leeway)) return price;
        Warn(PricedSchedule.StaleCode, item, Stale(item.StoredTotal, result));
        return price with { IsStale = true };

        static decimal? Sum(List<PricedItem> all) => all.Exists(each => each.Total is not null) ? all.Sum(each => each.Total) : null;
    }

    private PricedItem FromValues(PricedItem price, ValueSum sum)
    {
        price = price with { Values = sum.Values };
        if (sum.Amount is not { } amount) return price;
        decimal rate = IsRates || price.Quantity is not null ? Rounding.To(Rounding.Rates, amount) : amount;
        if (IsRates) return price with { Rate = rate, Categories = sum.Categories, Leeway = Half(Rounding.Rates) * (sum.Values.Count + 1) };

        decimal times = price.Quantity ?? 1;
        return price with
        {
            Rate = price.Quantity is null ? null : rate,
            Total = Rounding.To(Rounding.Totals, times * rate),
            Categories = sum.Categories.ToDictionary(part => part.Key, part => part.Value * times),
            Leeway = (price.Leeway * Math.Abs(times)) + Half(Rounding.Totals),
        };
    }

    private PricedItem FromWork(PricedItem price)
    {
        var item = price.Item;
        if (IsRates || item.Tasks.Count + item.Resources.Count == 0 || book.WorkCosts.Of(item) is not { Count: > 0 } parts) return price;
        foreach (var part in parts) Admit(part.Cost.Currency, item);
        decimal total = Rounding.To(Rounding.Totals, parts.Sum(part => part.Cost.Amount));
        return FromParts(price, parts.Select(part => KeyValuePair.Create(part.Category, part.Cost.Amount)), total) with
        {
            Rate = price.Quantity is { } quantity and not 0 ? total / quantity : null,
            Leeway = Half(Rounding.Totals) * parts.Count,
        };
    }

    private static PricedItem FromParts(PricedItem price, IEnumerable<KeyValuePair<string, decimal>> parts, decimal? total)
    {
        var categories = new Dictionary<string, decimal>(StringComparer.OrdinalIgnoreCase);
        foreach (var (category, amount) in parts) categories[category] = categories.GetValueOrDefault(category) + amount;
        return price with { Total = total, Categories = categories };
    }
}
