using System.Globalization;
using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Properties;
using IfcWorks.Resources;

namespace IfcWorks.Ifc.Resources;

/// <summary>Bonsai's property set: so many hours for so much of a named quantity, in the project's unit for it.</summary>
internal static class BonsaiProductivity
{
    public const string SetName = "EPset_Productivity";

    private const string Consumed = "BaseQuantityConsumed", Name = "BaseQuantityProducedName", Produced = "BaseQuantityProducedValue";

    public static Resource Read(IfcModel model, long number, Resource resource)
    {
        if (model.Properties.Of(number, SetName) is not { } set) return resource;
        var (name, hours, produced) = (set.Text(Name)?.Trim(), HoursIn(set), set.Number(Produced));
        if (name is { Length: > 0 } && hours is > 0 and < 1e12m && produced is > 1e-12m)
            return resource with { Formula = name, Productivity = Productivity.Of(hours.Value, produced.Value, UnitOf(model, name)) };
        if (name is not null || hours > 0 || produced > 0)
            model.Warn("productivity-incomplete", set.Instance, $"it needs {Consumed}, {Name} and {Produced} above zero, and is left out");
        return resource;
    }

    /// <summary>Empty unless the set would read back as exactly what the resource has.</summary>
    public static PropertyList List(IfcEditor editor, Resource? resource)
    {
        var list = editor.Properties.NewList();
        if (resource is not { Unit: null, Formula: { Length: > 0 } name, Productivity: { Rate: > 1e-12m and < 1e12m } productivity })
            return list;
        var (hours, produced) = productivity.Kind == ProductivityKind.Divider ? (1, productivity.Rate) : (productivity.Rate, 1m);
        bool isName = name.All(char.IsLetterOrDigit);
        if (!isName || productivity != Productivity.Of(hours, produced, UnitOf(editor.Model, name))) return list;
        string duration = string.Create(CultureInfo.InvariantCulture, $"PT{hours:0.############################}H");
        return list.Add(Consumed, list.IsIfc4OrLater ? "IfcDuration" : "IfcLabel", StepValue.Text(duration))
            .Label(Name, name).Number(Produced, produced);
    }

    private static decimal? HoursIn(PropertySet set) =>
        set.Text(Consumed) is ['P', 'T', .. var digits, 'H']
            && decimal.TryParse(digits, NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out decimal exact)
            ? exact
            : set[Consumed].AsDecimal ?? set.Hours(Consumed)?.TotalMinutes / 60m;

    /// <summary>Null where the project's unit is the metric one, or the name does not say what it measures.</summary>
    private static string? UnitOf(IfcModel model, string name) =>
        Productivity.DimensionOf(name) is { } dimension
            && UnitOfMeasure.Find(Units.Symbol(model.Units.Of($"{dimension}UNIT".ToUpperInvariant()))) is { Size: not 1 } unit
            ? unit.Symbol
            : null;
}
