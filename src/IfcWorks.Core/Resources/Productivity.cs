namespace IfcWorks.Resources;

/// <summary>Turns what a task produces into hours of work, or into an amount of material.</summary>
/// <param name="Unit">Of what is produced. Null is the metric unit of its kind, or a count.</param>
public sealed record Productivity(decimal Rate, ProductivityKind Kind = ProductivityKind.Multiplier, string? Unit = null)
{
    /// <summary>Of work that is priced by the day.</summary>
    internal const int HoursPerDay = 8;

    /// <summary>From "15 hours for 10 m2". Both figures must be positive.</summary>
    internal static Productivity Of(decimal consumed, decimal produced, string? unit) =>
        consumed == 1 && produced != 1 ? new(produced, ProductivityKind.Divider, unit) : new(consumed / produced, Unit: unit);

    /// <summary>What a quantity measures, going by the names that IFC gives them. Null if the name does not say.</summary>
    internal static Dimension? DimensionOf(string quantity)
    {
        bool Ends(params string[] words) => words.Any(word => quantity.EndsWith(word, StringComparison.OrdinalIgnoreCase));
        return Ends("Area") ? Dimension.Area
            : Ends("Volume") ? Dimension.Volume
            : Ends("Weight") ? Dimension.Mass
            : Ends("Length", "Width", "Height", "Depth", "Perimeter") ? Dimension.Length
            : null;
    }

    internal decimal AmountFor(decimal quantity) => Kind == ProductivityKind.Divider ? quantity / Rate : quantity * Rate;
}

public enum ProductivityKind
{
    /// <summary>Such as hours per m3.</summary>
    Multiplier,

    /// <summary>Such as m3 per hour.</summary>
    Divider,
}
