namespace IfcWorks.Costing;

/// <summary>One part of an item's price: an amount, so much of a rate, a formula or a mark-up.</summary>
public sealed record CostValue
{
    /// <summary>The category of a value that sums all the items under its own.</summary>
    public const string AllCategories = "*";

    public CostValueKind Kind { get; init; }

    public string? Name { get; init; }

    public string? Description { get; init; }

    /// <summary>Such as <c>Labour</c>. On a heading, an amount with a category is the sum of that category under it.</summary>
    public string? Category { get; init; }

    /// <summary>The amount; or, where the value is calculated, what it came to when it was stored.</summary>
    public decimal? Amount { get; init; }

    /// <summary>Null is the schedule's. Any other than that is an error in pricing, since nothing is converted.</summary>
    public string? Currency { get; init; }

    /// <summary>What the value is the price of, such as 100 kg. Null is one of the item's unit.</summary>
    public Quantity? Basis { get; init; }

    /// <summary>The first day on which it applies.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day on which it applies.</summary>
    public DateOnly? Until { get; init; }

    /// <summary>A remark for people on when it applies. It excludes nothing.</summary>
    public string? Condition { get; init; }

    /// <summary>For <see cref="CostValueKind.Rate"/>: an item in a schedule of rates.</summary>
    public GlobalId? Rate { get; init; }

    /// <summary>
    /// For a rate, how many of its units go into one of this item's; null is one, with the units converted. For a share, 0.2 is 20%.
    /// </summary>
    public decimal? Factor { get; init; }

    /// <summary>For <see cref="CostValueKind.ShareOfValues"/>: the positions of the values that count, from 0. None means all.</summary>
    public IReadOnlyList<int> Of { get; init; } = [];

    /// <summary>What a formula combines, from left to right.</summary>
    public IReadOnlyList<CostValue> Components { get; init; } = [];

    internal bool IsFormula => Kind >= CostValueKind.Add;

    public static CostValue Price(decimal amount, string? category = null) => new() { Amount = amount, Category = category };

    public static CostValue OfRate(GlobalId rate, decimal? factor = null) =>
        new() { Kind = CostValueKind.Rate, Rate = rate, Factor = factor };

    public static CostValue MarkUp(decimal share, string? name = null) =>
        new() { Kind = CostValueKind.ShareOfValues, Factor = share, Name = name };

    public bool Equals(CostValue? other) => other is not null
        && (Kind, Name, Description, Category, Amount, Currency, Basis) ==
            (other.Kind, other.Name, other.Description, other.Category, other.Amount, other.Currency, other.Basis)
        && (From, Until, Condition, Rate, Factor) == (other.From, other.Until, other.Condition, other.Rate, other.Factor)
        && Of.SequenceEqual(other.Of) && Components.SequenceEqual(other.Components);

    public override int GetHashCode() => HashCode.Combine(Kind, Name, Category, Amount, Rate, Factor);
}

public enum CostValueKind
{
    Amount,

    /// <summary>The price of another item, so that a change to that reaches this one.</summary>
    Rate,

    /// <summary>A share of the values before it in the same item: overheads, profit or waste in a build-up.</summary>
    ShareOfValues,

    /// <summary>A share of the items before its own under the same heading: contingency or tax at the foot of a bill.</summary>
    ShareOfItems,
    Add,
    Subtract,
    Multiply,
    Divide,
    Modulo,
}
