using System.Text.RegularExpressions;

namespace IfcWorks.Ifc.Products.Measuring;

/// <summary>The powers of length, mass and time in a quantity. The default is a plain number.</summary>
internal readonly record struct Powers(int Length = 0, int Mass = 0, int Time = 0)
{
    /// <summary>Such as <c>m3</c> or <c>kg/m2</c>; null for a plain number.</summary>
    public string? MetricUnit => this == default ? null : (Spell(1) is { Length: > 0 } above ? above : "1")
        + (Spell(-1) is { Length: > 0 } below ? "/" + below : "");

    public static Powers Of(Dimension dimension) => dimension switch
    {
        Dimension.Length => new(1),
        Dimension.Area => new(2),
        Dimension.Volume => new(3),
        Dimension.Mass => new(Mass: 1),
        Dimension.Time => new(Time: 1),
        _ => default,
    };

    public Powers Plus(Powers other, int times) =>
        new(Length + (times * other.Length), Mass + (times * other.Mass), Time + (times * other.Time));

    public override string ToString() => MetricUnit ?? "a plain number";

    private string Spell(int sign) => string.Join('·', new[] { ("kg", Mass * sign), ("m", Length * sign), ("h", Time * sign) }
        .Where(unit => unit.Item2 > 0).Select(unit => unit.Item2 == 1 ? unit.Item1 : $"{unit.Item1}{unit.Item2}"));
}

/// <summary>A quantity in metres, kilograms and hours.</summary>
/// <param name="IsUnitless">It rests on a property that does not say what it measures.</param>
internal readonly partial record struct Amount(decimal Value, Powers Kind = default, bool IsUnitless = false)
{
    /// <summary>One of a unit, such as <c>ft</c> or <c>kg/m3</c>. Null if it is not known.</summary>
    public static Amount? OfUnit(string? spelling) => spelling?.Split('/') switch
    {
        [var only] => UnitOfMeasure.Find(only) is { } unit ? new Amount(unit.Size, Powers.Of(unit.Dimension)) : null,
        [var above, var below] => OfUnit(above) is { } one && OfUnit(below) is { } per ? one.Over(per) : null,
        _ => null,
    };

    /// <summary>A number with its unit, such as <c>200 mm</c>. Null for anything else.</summary>
    public static Amount? Parse(string text) =>
        WithUnit().Match(text) is { Success: true } match && OfUnit(match.Groups[2].Value) is { } unit
            ? unit with { Value = Datum.Parse(match.Groups[1].Value)!.Value * unit.Value }
            : null;

    public Amount Times(Amount other) => new(Value * other.Value, Kind.Plus(other.Kind, 1), IsUnitless || other.IsUnitless);

    public Amount Over(Amount other) => new(Value / other.Value, Kind.Plus(other.Kind, -1), IsUnitless || other.IsUnitless);

    [GeneratedRegex(@"^(-?[0-9]{1,12}(?:\.[0-9]{1,12})?) *(\p{L}.*)$")]
    private static partial Regex WithUnit();
}
