namespace IfcWorks.Costing;

/// <summary>A bill, an estimate, a budget or a list of rates.</summary>
public sealed record CostSchedule
{
    public required GlobalId GlobalId { get; init; }

    public string? Id { get; init; }

    /// <summary>The title.</summary>
    public string? Name { get; init; }

    public string? Description { get; init; }

    public CostScheduleKind Kind { get; init; }

    /// <summary>Names the kind when that is <see cref="CostScheduleKind.UserDefined"/>.</summary>
    public string? UserKind { get; init; }

    /// <summary>In the user's own words, such as <c>APPROVED</c>.</summary>
    public string? Status { get; init; }

    public SignOff? Prepared { get; init; }

    public SignOff? Submitted { get; init; }

    public SignOff? Approved { get; init; }

    public SiteTime? Updated { get; init; }

    /// <summary>An ISO 4217 code. Null is the project's.</summary>
    public string? Currency { get; init; }

    public Rounding Rounding { get; init; } = Rounding.Default;

    /// <summary>The total as the file has it, whoever calculated it.</summary>
    public decimal? StoredTotal { get; init; }

    /// <summary>The name of the estimate that it was last imported from.</summary>
    public string? ImportedFrom { get; init; }

    /// <summary>Headings included. Items under one parent show in the order that they have here.</summary>
    public IReadOnlyList<CostItem> Items { get; init; } = [];

    /// <summary>The date whose values count when none is asked for. Null lets all count.</summary>
    internal DateOnly? PricingDate => (Updated ?? Submitted?.On)?.Date;

    internal Names Names => new(GlobalId, Id, Name);

    /// <summary>Replaces the item that has the same GlobalId, or adds it at the end.</summary>
    public CostSchedule With(CostItem item) =>
        this with { Items = Lists.With(Items, item, each => each.GlobalId) };

    /// <summary>The identification, else the name, else the GlobalId.</summary>
    public override string ToString() => Id ?? Name ?? GlobalId.ToString();
}

public enum CostScheduleKind
{
    NotDefined,
    Budget,
    CostPlan,
    Estimate,
    Tender,
    PricedBill,
    UnpricedBill,

    /// <summary>Its items are prices for others to use, so it has no total.</summary>
    Rates,
    UserDefined,
}

/// <summary>Who did something to a document, and when. Either may be unknown.</summary>
public sealed record SignOff(Person? By, SiteTime? On = null);

/// <summary>The decimal places that are kept at each step of pricing; null keeps all. Halves round away from zero.</summary>
public sealed record Rounding
{
    /// <summary>Each item's total to the cent, and nothing else.</summary>
    public static Rounding Default { get; } = new();

    public int? Quantities { get; init; }

    /// <summary>Of each of an item's values, such as a line of a build-up.</summary>
    public int? Values { get; init; }

    /// <summary>Of the sum of an item's values, where that is a price for each unit.</summary>
    public int? Rates { get; init; }

    /// <summary>Of each item's total. A heading adds up the rounded totals, so the printed figures add up.</summary>
    public int? Totals { get; init; } = 2;

    internal static decimal To(int? places, decimal amount) => places is not { } kept ? amount
        // A division may have left a half just short of itself, as in 3 × (0.005 / 3).
        : Math.Round(Math.Round(amount, 20), Math.Clamp(kept, 0, 20), MidpointRounding.AwayFromZero);
}
