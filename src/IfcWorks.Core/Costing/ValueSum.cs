namespace IfcWorks.Costing;

/// <summary>Works out one item's values, in order, and adds up those that apply.</summary>
internal sealed class ValueSum
{
    private readonly SchedulePricer pricer;
    private readonly int index;
    private readonly CostItem item;
    private readonly List<PricedItem> children;

    // What each value so far adds to the price of one of the item's units.
    private readonly List<decimal?> parts = [];

    /// <param name="children">The prices of the items under it.</param>
    public ValueSum(SchedulePricer pricer, int index, List<PricedItem> children)
    {
        (this.pricer, this.index, item, this.children) = (pricer, index, pricer.Tree.Items[index], children);
        foreach (var value in item.Values)
        {
            var (worked, amount) = Work(value, depth: 0);
            Values.Add(worked);
            parts.Add(amount is { } known ? Rounding.To(pricer.Rounding.Values, known) : null);
            if (parts[^1] is { } part) Categorise(value, part);
        }

        Amount = parts.Exists(part => part is not null) ? parts.Sum() : null;
    }

    /// <summary>Null if no value that applies has an amount.</summary>
    public decimal? Amount { get; }

    /// <summary>Each calculated one with what it came to as its amount, before its basis divides it.</summary>
    public List<CostValue> Values { get; } = [];

    public Dictionary<string, decimal> Categories { get; } = new(StringComparer.OrdinalIgnoreCase);

    private bool Applies(CostValue value) => pricer.On is not { } day || !(day < value.From || day > value.Until);

    private (CostValue Worked, decimal? Amount) Work(CostValue value, int depth)
    {
        if (!Applies(value)) return (value, null);
        if (depth > ItemTree.Deepest) throw new InputException($"cost item {item}: a formula is more than {ItemTree.Deepest} levels deep");
        pricer.Admit(value.Currency, item);
        decimal? amount;
        if (value is { IsFormula: true, Components.Count: > 0 })
        {
            var worked = value.Components.Select(component => Work(component, depth + 1)).ToList();
            var amounts = worked.Where((_, i) => Applies(value.Components[i])).Select(each => each.Amount).ToList();
            amount = value.Kind == CostValueKind.Add || HasItsPrice(value.Components) ? Combine(value.Kind, amounts) : null;
            value = value with { Components = worked.ConvertAll(each => each.Worked) };
        }
        else amount = Simple(value);
        return (value with { Amount = amount }, amount / UnitsIn(value.Basis));
    }

    /// <summary>When the first component lapses, only another dated one takes its place: a factor or a deduction must not.</summary>
    private bool HasItsPrice(IReadOnlyList<CostValue> components) =>
        Applies(components[0]) || components.FirstOrDefault(Applies) is { From: not null } or { Until: not null };

    private decimal? Simple(CostValue value) => value switch
    {
        { Kind: CostValueKind.Rate } => FromRate(value),
        { Kind: CostValueKind.ShareOfValues } => Share(value, parts.Where((_, i) => value.Of.Count == 0 || value.Of.Contains(i))),
        { Kind: CostValueKind.ShareOfItems } => Share(
            value, pricer.Tree.ChildrenOf(pricer.Tree.ParentOf(index)).TakeWhile(each => each != index)
                .Select(each => pricer.Price(each).Total)),
        { Category: CostValue.AllCategories } when children.Count > 0 => children.Sum(child => child.Total),
        { Category: { Length: > 0 } category } when children.Count > 0 => children.Sum(child => PartOf(child, category)),
        _ => value.Amount,
    };

    private static decimal PartOf(PricedItem child, string category) =>
        child.Categories.Where(part => part.Key.Equals(category, StringComparison.OrdinalIgnoreCase)).Sum(part => part.Value);

    private static decimal? Share(CostValue value, IEnumerable<decimal?> amounts) =>
        amounts.Any(amount => amount is not null) ? amounts.Sum() * value.Factor : null;

    private decimal? FromRate(CostValue value)
    {
        if (value.Rate is not { } id || pricer.Book.Find(id, pricer.On) is not var (rate, currency))
        {
            string? name = value.Name ?? value.Rate?.ToString();
            pricer.Warn("unknown-rate", item, $"its rate {name} is in no schedule of rates; its last amount is used");
            return value.Amount;
        }

        pricer.Admit(currency, item);
        if (rate.Rate is null && item.Values.Count > 1) pricer.Warn("unpriced", item, $"it uses the rate {rate.Item}, which has no price");
        return value.Factor is { } factor ? rate.Rate * factor
            : value.Basis is null ? rate.Rate / UnitsIn(new Quantity(1, rate.Item.Unit))
            : rate.Rate;
    }

    /// <summary>A sum passes over a part that has no amount; the other operations have no result without it.</summary>
    private decimal? Combine(CostValueKind kind, List<decimal?> amounts)
    {
        if (amounts.TrueForAll(amount => amount is null)) return null;
        if (kind is CostValueKind.Divide or CostValueKind.Modulo && amounts.Skip(1).Contains(0))
            throw new InputException($"cost item {item}: a formula divides by zero", "Correct the divisor.");
        return kind == CostValueKind.Add ? amounts.Sum() : amounts.Aggregate((left, right) => kind switch
        {
            CostValueKind.Subtract => left - (right ?? 0),
            CostValueKind.Multiply => left * right,
            CostValueKind.Divide => left / right,
            _ => left % right,
        });
    }

    /// <summary>How many of the item's units the basis is. A value that is a total has none to be divided by.</summary>
    private decimal UnitsIn(Quantity? basis)
    {
        if (basis is not { } per || (item.Quantity is null && !pricer.IsRates)) return 1;
        if (per.Value == 0)
            throw new InputException($"cost item {item}: a value is the price of zero {per.Unit}".TrimEnd(), "Correct its unit basis.");
        if (per.Unit is null || item.Unit is null) return per.Value;
        if (UnitOfMeasure.Convert(per.Value, per.Unit, item.Unit) is { } converted) return converted;
        if (UnitOfMeasure.Find(per.Unit) is not null && UnitOfMeasure.Find(item.Unit) is not null)
        {
            throw new InputException(
                $"cost item {item} is measured in {item.Unit}, but has a price per {per.Unit}", "Give both in units of the same kind.");
        }

        pricer.Warn("unit-assumed", item, $"it is measured in {item.Unit} and priced per {per.Unit}; they are taken to be the same");
        return per.Value;
    }

    /// <summary>A rate or a sum of items that names no category hands on those of its parts.</summary>
    private void Categorise(CostValue value, decimal amount)
    {
        List<KeyValuePair<string, decimal>> inner = value switch
        {
            { Kind: CostValueKind.Amount, Category: CostValue.AllCategories } => [.. children.SelectMany(child => child.Categories)],
            { Category: null, Rate: { } rate } => [.. pricer.Book.Find(rate, pricer.On)?.Price.Categories.AsEnumerable() ?? []],
            _ => [],
        };
        decimal whole = inner.Sum(part => part.Value);
        if (whole == 0) Enter(value.Category is null or CostValue.AllCategories ? "" : value.Category, amount);
        else inner.ForEach(part => Enter(part.Key, amount == whole ? part.Value : part.Value / whole * amount));

        void Enter(string category, decimal part) => Categories[category] = Categories.GetValueOrDefault(category) + part;
    }
}
