using IfcWorks.Costing;

namespace IfcWorks.Exchange.Sheets;

/// <summary>A row of a bill on its way to becoming an item.</summary>
internal sealed class BillLine(int row)
{
    public int Row => row;

    public LineRole Role { get; set; }

    public string? Code { get; set; }

    /// <summary>The code that shows its place: its WBS code, else its own.</summary>
    public string? Path { get; set; }

    public string? Name { get; set; }

    public string? Details { get; set; }

    /// <summary>Its depth, where the sheet states one. Only the order of two values means anything.</summary>
    public int? Level { get; set; }

    public decimal? Quantity { get; set; }

    public string? Unit { get; set; }

    /// <summary>The amount in the sheet; for a rate, its price.</summary>
    public decimal? Stored { get; set; }

    public decimal? Share { get; set; }

    /// <summary>Its values were made from its amount, for want of a rate.</summary>
    public bool IsLump { get; set; }

    /// <summary>Quantity times rate, unrounded; null if it has no rate.</summary>
    public decimal? Product { get; set; }

    /// <summary>What it adds to the bill, as far as the rows read so far show.</summary>
    public decimal Worth => Role == LineRole.Heading && Children.Count > 0 ? Children.Sum(child => child.Worth) : Stored ?? Product ?? 0;

    public List<CostValue> Values { get; set; } = [];

    public List<UserField> Fields { get; set; } = [];

    public BillLine? Parent { get; private set; }

    public List<BillLine> Children { get; } = [];

    /// <summary>The key that other rows' values call it by, where that is not its code.</summary>
    public string? RateKey { get; set; }

    public SiteTime? PreparedOn { get; set; }

    public List<Code> Codes { get; set; } = [];

    public int Depth => Parent is null ? 0 : Parent.Depth + 1;

    /// <summary>Each heading, then what is under it.</summary>
    public IEnumerable<BillLine> Descendants => Children.SelectMany(child => child.Descendants.Prepend(child));

    /// <summary>Whether two sums differ by no more than rounding does.</summary>
    public static bool Near(decimal one, decimal other) => Math.Abs(one - other) <= 0.51m + (Math.Abs(other) / 1_000_000);

    /// <exception cref="InputException">The nesting is deeper than any bill's.</exception>
    public void Adopt(BillLine child)
    {
        if (Depth >= ItemTree.Deepest)
            throw new InputException($"row {child.Row + 1} lies under more than {ItemTree.Deepest} headings", "Check the levels.");
        child.Parent = this;
        Children.Add(child);
    }
}

internal enum LineRole
{
    /// <summary>Text without figures, or whatever has priced rows under it.</summary>
    Heading,
    Item,
    Share,
    Total,

    /// <summary>A running sum at the foot or head of a page.</summary>
    Carried,
}
