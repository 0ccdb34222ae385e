using IfcWorks.Step;
using static IfcWorks.SampleBuilder.Writing.Instances;
using static IfcWorks.Step.StepValue;

namespace IfcWorks.SampleBuilder.Writing;

/// <summary>The axes of something that has been placed. They start at a bottom corner of its box.</summary>
/// <param name="IsTurned">A quarter turn, so that X points north and Y west.</param>
internal sealed record Frame(StepValue Placement, Box Box, bool IsTurned)
{
    /// <summary>Its own box, on its own axes.</summary>
    public Box Size => Local(Box);

    public Box Local(Box other) => IsTurned
        ? new(other.Y.Moved(-Box.Y.From), (Box.X.To - other.X.To, Box.X.To - other.X.From), other.Z.Moved(-Box.Z.From))
        : new(other.X.Moved(-Box.X.From), other.Y.Moved(-Box.Y.From), other.Z.Moved(-Box.Z.From));
}

/// <summary>Writes placements, and bodies as coloured extrusions.</summary>
internal sealed class ShapeWriter
{
    private readonly Instances file;
    private readonly StepValue body;

    public ShapeWriter(Instances file)
    {
        this.file = file;
        Context = file.Shared(
            "IfcGeometricRepresentationContext", ("ContextType", Text("Model")), ("CoordinateSpaceDimension", Integer(3)),
            ("Precision", Real(0.00001m)), ("WorldCoordinateSystem", Axes(0, 0, 0)));
        body = file.Shared(
            "IfcGeometricRepresentationSubContext", ("ContextIdentifier", Text("Body")), ("ContextType", Text("Model")),
            ("ParentContext", Context), ("TargetView", Enumeration("MODEL_VIEW")));
    }

    public StepValue Context { get; }

    /// <summary>The frame of a site, building or storey. Boxes within it are measured from its own origin.</summary>
    public Frame Level(Frame? parent, int elevation = 0) =>
        new(Placement(parent, Axes(0, 0, elevation)), new Box(default, default, default), false);

    /// <param name="isTurned">Must be true within a frame that is turned.</param>
    public Frame Place(Frame parent, Box box, bool isTurned)
    {
        var (x, y, z) = parent.Local(box);
        var axes = isTurned && !parent.IsTurned
            ? Axes(x.To, y.From, z.From, Direction(0, 0, 1), Direction(0, 1, 0))
            : Axes(x.From, y.From, z.From);
        return new Frame(Placement(parent, axes), box, isTurned);
    }

    /// <param name="material">Null for a space or an opening, which viewers colour in their own way.</param>
    public StepValue Shape(Solid solid, Material? material) => Product(Representation("SweptSolid", Extrusion(solid, material)));

    /// <summary>A shape that a type holds for its occurrences.</summary>
    public StepValue Map(Part[] parts) => file.Shared(
        "IfcRepresentationMap", ("MappingOrigin", Axes(0, 0, 0)),
        ("MappedRepresentation", Representation("SweptSolid", [.. parts.Select(part => Extrusion(part.Solid, part.Material))])));

    public StepValue Mapped(StepValue map)
    {
        var unmoved = file.Shared("IfcCartesianTransformationOperator3D", ("LocalOrigin", Point(0, 0, 0)));
        var item = file.Shared("IfcMappedItem", ("MappingSource", map), ("MappingTarget", unmoved));
        return Product(Representation("MappedRepresentation", item));
    }

    private StepValue Product(StepValue representation) =>
        file.Add("IfcProductDefinitionShape", ("Representations", List(representation))).Reference;

    private StepValue Representation(string type, params StepValue[] items) => file.Add(
        "IfcShapeRepresentation", ("ContextOfItems", body), ("RepresentationIdentifier", Text("Body")),
        ("RepresentationType", Text(type)), ("Items", List(items))).Reference;

    private StepValue Extrusion(Solid solid, Material? material)
    {
        var (profile, axes, depth) = solid switch
        {
            Box(var x, var y, var z) => (Rectangle(x.Size, y.Size), Axes(x.From, y.From, z.From), z.Size),
            Cylinder(var x, var y, var radius, var z) =>
                (Profile("IfcCircleProfileDef", ("Position", Centre(0, 0)), ("Radius", Metres(radius))), Axes(x, y, z.From), z.Size),
            Prism(var outline, var y) => (Polygon(outline), Axes(0, y.To, 0, Direction(0, -1, 0), Direction(1, 0, 0)), y.Size),
            _ => throw new ArgumentException($"{solid} cannot be extruded.", nameof(solid)),
        };

        // An item takes one style, so only solids of the same material are shared.
        return file.Once($"solid {profile} {axes} {depth} {material?.Name}", () =>
        {
            var item = file.Add(
                "IfcExtrudedAreaSolid", ("SweptArea", profile), ("Position", axes),
                ("ExtrudedDirection", Direction(0, 0, 1)), ("Depth", Metres(depth))).Reference;
            if (material is not null) file.Add("IfcStyledItem", ("Item", item), ("Styles", List(Style(material))));
            return item;
        });
    }

    private StepValue Style(Material material)
    {
        var colour = file.Shared("IfcColourRgb", ("Red", Channel(16)), ("Green", Channel(8)), ("Blue", Channel(0)));
        var rendering = file.Shared(
            "IfcSurfaceStyleRendering", ("SurfaceColour", colour), ("Transparency", Real(material.Transparency)),
            ("ReflectanceMethod", Enumeration("NOTDEFINED")));
        return file.Shared("IfcSurfaceStyle", ("Name", Text(material.Name)), ("Side", Enumeration("BOTH")), ("Styles", List(rendering)));

        StepValue Channel(int shift) => Real(Math.Round(((material.Colour >> shift) & 0xFF) / 255m, 3));
    }

    private StepValue Rectangle(int x, int y) =>
        Profile("IfcRectangleProfileDef", ("Position", Centre(x / 2000m, y / 2000m)), ("XDim", Metres(x)), ("YDim", Metres(y)));

    private StepValue Polygon(IReadOnlyList<(int X, int Z)> outline)
    {
        var corners = List(outline.Append(outline[0]).Select(corner => Point(corner.X, corner.Z)));
        return Profile("IfcArbitraryClosedProfileDef", ("OuterCurve", file.Shared("IfcPolyline", ("Points", corners))));
    }

    private StepValue Profile(string entity, params (string, StepValue)[] values) =>
        file.Shared(entity, [("ProfileType", Enumeration("AREA")), .. values]);

    /// <summary>In metres, since the middle of an odd length is not a whole millimetre.</summary>
    private StepValue Centre(decimal x, decimal y) =>
        file.Shared("IfcAxis2Placement2D", ("Location", file.Shared("IfcCartesianPoint", ("Coordinates", List(Real(x), Real(y))))));

    private StepValue Placement(Frame? parent, StepValue axes) =>
        file.Add("IfcLocalPlacement", ("PlacementRelTo", parent?.Placement ?? Unset), ("RelativePlacement", axes)).Reference;

    private StepValue Axes(int x, int y, int z, StepValue up = default, StepValue along = default) =>
        file.Shared("IfcAxis2Placement3D", ("Location", Point(x, y, z)), ("Axis", up), ("RefDirection", along));

    private StepValue Point(params int[] coordinates) =>
        file.Shared("IfcCartesianPoint", ("Coordinates", List(coordinates.Select(Metres))));

    private StepValue Direction(params decimal[] ratios) =>
        file.Shared("IfcDirection", ("DirectionRatios", List(ratios.Select(ratio => Real(ratio)))));
}
