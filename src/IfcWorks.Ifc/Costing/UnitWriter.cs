using IfcWorks.Ifc.Editing;
using IfcWorks.Step.Writing;

namespace IfcWorks.Ifc.Costing;

/// <summary>Writes quantities and measures, each with a unit that reads back as the user spelt it.</summary>
internal sealed class UnitWriter(IfcEditor editor)
{
    // In the order of Dimension, from Length.
    private static readonly Kind[] Kinds =
    [
        new("IfcQuantityLength", "LENGTHUNIT", "IfcLengthMeasure", "METRE", null, "m", "LengthExponent", 1),
        new("IfcQuantityArea", "AREAUNIT", "IfcAreaMeasure", "SQUARE_METRE", null, "m2", "LengthExponent", 2),
        new("IfcQuantityVolume", "VOLUMEUNIT", "IfcVolumeMeasure", "CUBIC_METRE", null, "m3", "LengthExponent", 3),
        new("IfcQuantityWeight", "MASSUNIT", "IfcMassMeasure", "GRAM", "KILO", "kg", "MassExponent", 1),
        new("IfcQuantityTime", "TIMEUNIT", "IfcTimeMeasure", "SECOND", null, "s", "TimeExponent", 1),
    ];

    private readonly Dictionary<string, StepValue> units = [];

    /// <summary>The type of unit that a quantity of this entity has; empty for a count.</summary>
    public static string TypeOf(string quantity) => Array.Find(Kinds, kind => kind.Quantity == quantity)?.UnitType ?? "";

    /// <param name="value">Not negative, which IFC forbids.</param>
    public StepValue Quantity(decimal value, string? unit)
    {
        // IFC4X3 made a count whole, and added a quantity for any other number.
        bool hasNumbers = editor.Model.Schema.Find("IfcQuantityNumber") is not null;
        bool isWhole = decimal.IsInteger(value) && value < int.MaxValue;
        string entity = KindOf(unit)?.Quantity ?? (hasNumbers && !isWhole ? "IfcQuantityNumber" : "IfcQuantityCount");
        var quantity = editor.Edits.Add(entity).Set("Name", StepValue.Text("Quantity")).Set("Unit", unit is null ? default : Unit(unit));
        quantity[quantity.Entity.PositionOf("Unit") + 1] =
            hasNumbers && entity == "IfcQuantityCount" ? StepValue.Integer((long)value) : StepValue.Real(value);
        return quantity.Reference;
    }

    public StepValue Measure(Quantity quantity) =>
        Measure(KindOf(quantity.Unit)?.Measure ?? "IfcNumericMeasure", quantity.Value, Unit(quantity.Unit ?? ""));

    /// <summary>Unset if the release does not know the currency.</summary>
    public StepValue Money(decimal amount, string currency)
    {
        bool isText = editor.Model.IsIfc4OrLater;
        if (!isText && !editor.Model.Schema.ItemsOf("IfcCurrencyEnum").Contains(currency)) return default;
        if (!units.TryGetValue("\n" + currency, out var unit))
        {
            var code = isText ? StepValue.Text(currency) : StepValue.Enumeration(currency);
            units["\n" + currency] = unit = editor.Edits.Add("IfcMonetaryUnit").Set("Currency", code).Reference;
        }

        return Measure("IfcMonetaryMeasure", amount, unit);
    }

    private static Kind? KindOf(string? unit) =>
        UnitOfMeasure.Find(unit) is { Dimension: not Dimension.Count and var dimension } ? Kinds[dimension - Dimension.Length] : null;

    private StepValue Measure(string type, decimal value, StepValue unit) => editor.Edits.Add("IfcMeasureWithUnit")
        .Set("ValueComponent", StepValue.Typed(type, StepValue.Real(value))).Set("UnitComponent", unit).Reference;

    private StepValue Unit(string name) =>
        units.TryGetValue(name, out var known) ? known : units[name] = AddUnit(name, KindOf(name)).Reference;

    private Draft AddUnit(string name, Kind? kind)
    {
        var type = StepValue.Enumeration(kind?.UnitType ?? "USERDEFINED");
        if (kind?.Symbol == name)
        {
            return editor.Edits.Add("IfcSIUnit").Set("UnitType", type)
                .Set("Prefix", StepValue.Enumeration(kind.Prefix)).Set("Name", StepValue.Enumeration(kind.Name));
        }

        var dimensions = editor.Edits.Add("IfcDimensionalExponents");
        for (int i = 0; i < dimensions.Count; i++)
            dimensions[i] = StepValue.Integer(dimensions.Entity.Attributes[i].Name == kind?.Exponent ? kind.Power : 0);
        var factor = kind is null ? default : Measure(new Quantity(UnitOfMeasure.Convert(1, name, kind.Symbol)!.Value, kind.Symbol));
        return editor.Edits.Add(kind is null ? "IfcContextDependentUnit" : "IfcConversionBasedUnit").Set("Dimensions", dimensions.Reference)
            .Set("UnitType", type).Set("Name", StepValue.Text(name)).SetIfAny("ConversionFactor", factor);
    }

    private sealed record Kind(
        string Quantity, string UnitType, string Measure, string Name, string? Prefix, string Symbol, string Exponent, int Power);
}
