namespace IfcWorks.Costing;

/// <summary>A heading, a priced line or a rate. Its total is its quantity times the sum of its values.</summary>
public sealed record CostItem
{
    public required GlobalId GlobalId { get; init; }

    /// <summary>The code that people use.</summary>
    public string? Id { get; init; }

    public string? Name { get; init; }

    public string? Description { get; init; }

    public GlobalId? Parent { get; init; }

    /// <summary>Without one the values are totals, or in a schedule of rates the price of one <see cref="Unit"/>.</summary>
    public decimal? Quantity { get; init; }

    /// <summary>As people write it, such as <c>m3</c>. Null for a count or a lump sum.</summary>
    public string? Unit { get; init; }

    /// <summary>
    /// Without any, a heading is the sum of the items under it, and another item costs what its
    /// <see cref="Resources"/> do, or else its <see cref="Tasks"/>.
    /// </summary>
    public IReadOnlyList<CostValue> Values { get; init; } = [];

    /// <summary>The total as the file has it, whoever calculated it; for a rate, the price of one unit.</summary>
    public decimal? StoredTotal { get; init; }

    public SiteTime? PreparedOn { get; init; }

    /// <summary>The elements that it pays for.</summary>
    public IReadOnlyList<GlobalId> Products { get; init; } = [];

    /// <summary>The tasks that it pays for.</summary>
    public IReadOnlyList<GlobalId> Tasks { get; init; } = [];

    /// <summary>The resources, or single assignments of them, that it pays for.</summary>
    public IReadOnlyList<GlobalId> Resources { get; init; } = [];

    /// <summary>Its places in classifications.</summary>
    public IReadOnlyList<Code> Codes { get; init; } = [];

    public IReadOnlyList<UserField> Fields { get; init; } = [];

    /// <summary>What tables and commands call it: the identification, else the GlobalId.</summary>
    internal string Key => Id ?? GlobalId.ToString();

    public override string ToString() => Id is null ? Name ?? GlobalId.ToString() : Name is null ? Id : $"{Id} {Name}";
}
