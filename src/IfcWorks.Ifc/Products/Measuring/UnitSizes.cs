namespace IfcWorks.Ifc.Products.Measuring;

/// <summary>Brings a file's values to metric units, from their own unit or else the project's.</summary>
internal sealed class UnitSizes(IfcModel model)
{
    private const int DeepestUnit = 5, HighestPower = 4;

    private static readonly Dictionary<string, (string UnitType, Powers Kind)> Measures = new()
    {
        ["IFCLENGTHMEASURE"] = ("LENGTHUNIT", new(1)),
        ["IFCPOSITIVELENGTHMEASURE"] = ("LENGTHUNIT", new(1)),
        ["IFCNONNEGATIVELENGTHMEASURE"] = ("LENGTHUNIT", new(1)),
        ["IFCAREAMEASURE"] = ("AREAUNIT", new(2)),
        ["IFCVOLUMEMEASURE"] = ("VOLUMEUNIT", new(3)),
        ["IFCMASSMEASURE"] = ("MASSUNIT", new(0, 1)),
        ["IFCTIMEMEASURE"] = ("TIMEUNIT", new(0, 0, 1)),
        ["IFCMASSPERLENGTHMEASURE"] = ("MASSPERLENGTHUNIT", new(-1, 1)),
        ["IFCAREADENSITYMEASURE"] = ("AREADENSITYUNIT", new(-2, 1)),
        ["IFCMASSDENSITYMEASURE"] = ("MASSDENSITYUNIT", new(-3, 1)),
    };

    private readonly Dictionary<(string? Measure, long Unit), Amount> sizes = [];

    /// <summary>Null for a value that is no number, or too large a one.</summary>
    public Amount? Of(Datum datum)
    {
        try
        {
            if (datum.Number is not { } number) return null;
            if (!sizes.TryGetValue((datum.Measure, datum.Unit), out var size)) sizes[(datum.Measure, datum.Unit)] = size = SizeFor(datum);
            return size with { Value = number * size.Value };
        }
        catch (ArithmeticException)
        {
            return null;
        }
    }

    private Amount SizeFor(Datum datum)
    {
        var own = model.Step.Find(datum.Unit);
        if (!Measures.TryGetValue(datum.Measure ?? "", out var measure))
        {
            bool isPlain = datum.Measure is "IFCCOUNTMEASURE" || datum.Measure?.EndsWith("RATIOMEASURE", StringComparison.Ordinal) == true;
            return SizeOf(own, 0) ?? new Amount(1, IsUnitless: !isPlain);
        }

        var unit = own ?? model.Units.Of(measure.UnitType);
        if (SizeOf(unit, 0) is { } size && size.Kind == measure.Kind) return size;
        string assumed = measure.Kind.Time > 0 ? "s" : measure.Kind.MetricUnit!;
        string cause = unit is null ? $"the project has no {measure.UnitType}" : $"it cannot be read as a {measure.UnitType}";
        model.Warn("unit-assumed", unit?.ToString() ?? "", $"{cause}; its values are taken to be in {assumed}");
        return Amount.OfUnit(assumed)!.Value;
    }

    private Amount? SizeOf(Instance? unit, int depth)
    {
        if (unit is null || depth > DeepestUnit) return null;
        if (unit.Entity.Is("IfcDerivedUnit")) return depth == 0 ? Derived(unit) : null;

        // The name is exact, whereas writers round the factor.
        if (Amount.OfUnit(Units.Symbol(unit)) is { } named) return named;
        return model.Step.Find(unit["ConversionFactor"].Reference) is { } factor && factor["ValueComponent"].AsDecimal is > 0 and var times
            ? SizeOf(model.Step.Find(factor["UnitComponent"].Reference), depth + 1)?.Times(new Amount(times))
            : null;
    }

    private Amount? Derived(Instance unit)
    {
        var size = new Amount(1);
        foreach (var item in unit["Elements"])
        {
            if (model.Step.Find(item.Reference) is not { } element
                || element["Exponent"].AsInteger is not (>= -HighestPower and <= HighestPower and int power)
                || SizeOf(model.Step.Find(element["Unit"].Reference), 1) is not { } part)
            {
                return null;
            }

            for (int i = 0; i < Math.Abs(power); i++) size = power > 0 ? size.Times(part) : size.Over(part);
        }

        return size;
    }
}
