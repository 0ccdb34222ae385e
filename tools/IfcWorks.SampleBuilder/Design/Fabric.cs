using static IfcWorks.SampleBuilder.Design.Materials;

namespace IfcWorks.SampleBuilder.Design;

/// <summary>Makes the types of the building's fabric, each with its common property set.</summary>
internal static class Fabric
{
    private const int Frame = 60;

    public static ElementType Type(string entity, string kind, string name, string mark, Material material, params Property[] properties) =>
        new(entity, kind, name, mark, material) { PropertySet = $"Pset_{entity[3..]}Common", Properties = properties };

    public static Property External(bool value = true) => Property.Flag("IsExternal", value);

    public static Property LoadBearing(bool value = true) => Property.Flag("LoadBearing", value);

    public static Property FireRating(string rating) => Property.Label("FireRating", rating);

    /// <param name="value">In W/m²K.</param>
    public static Property UValue(decimal value) => new("ThermalTransmittance", value, "IfcThermalTransmittanceMeasure");

    /// <summary>Two lights in a frame, on a sill that passes through the wall.</summary>
    public static Part[] Window(Box size) =>
        [.. Glazed(size with { Z = (30, size.Height) }), new(size with { Y = size.Y.Grown(40), Z = (0, 30) }, Aluminium)];

    /// <summary>Two glazed leaves or lights, in the middle of the wall.</summary>
    public static Part[] Glazed(Box size)
    {
        var pane = new Box(size.X.Grown(-Frame), Extent.Around(size.Width / 2, 24), size.Z.Grown(-Frame));
        var bar = pane with { Y = Extent.Around(size.Width / 2, 80) };
        return
        [
            .. Surround(size with { Y = bar.Y }, Aluminium),
            new(bar with { Z = (size.Z.From, pane.Z.From) }, Aluminium),
            new(bar with { X = Extent.Around(size.Length / 2, Frame) }, Aluminium),
            new(pane, Glass),
        ];
    }

    public static Func<Box, Part[]> FlushDoor(Material material) => size =>
    [
        .. Surround(size with { Y = size.Y.Grown(10) }, material),
        new(new Box(size.X.Grown(-Frame), Extent.Around(size.Width / 2, 44), (0, size.Height - Frame)), material),
    ];

    private static Part[] Surround(Box size, Material material) =>
    [
        new(size with { X = (0, Frame) }, material),
        new(size with { X = (size.X.To - Frame, size.X.To) }, material),
        new(size with { X = size.X.Grown(-Frame), Z = (size.Z.To - Frame, size.Z.To) }, material),
    ];
}
