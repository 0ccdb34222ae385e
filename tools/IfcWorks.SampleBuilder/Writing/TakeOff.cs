namespace IfcWorks.SampleBuilder.Writing;

/// <param name="Kind">Length, Area or Volume, as in the names of IFC's quantities.</param>
/// <param name="Value">In metres, square metres or cubic metres.</param>
internal sealed record Measured(string Kind, string Name, decimal Value);

/// <summary>Works out base quantities from the geometry, under the names that the standard's Qto sets give them.</summary>
internal static class TakeOff
{
    /// <summary>Empty for an element that is only counted.</summary>
    public static Measured[] Of(Element element)
    {
        var box = element.Box;
        var cuts = element.Openings.ConvertAll(opening => opening.Box.Within(box));
        decimal gross = element.Prism?.Volume ?? box.Volume;
        Measured[] volumes = [Volume("GrossVolume", gross), Volume("NetVolume", gross - cuts.Sum(cut => cut.Volume))];
        Measured[] planAreas = [Area("GrossArea", box.PlanArea), Area("NetArea", box.PlanArea - cuts.Sum(cut => cut.PlanArea))];
        Measured[] sides = [Length("Length", box.Length), Length("Width", box.Width), Length("Height", box.Height)];
        return element.Type.Entity switch
        {
            "IfcFooting" => [.. sides, .. volumes],
            "IfcWall" =>
            [
                .. sides, Area("GrossSideArea", box.SideArea), Area("NetSideArea", box.SideArea - cuts.Sum(cut => cut.SideArea)),
                .. volumes,
            ],

            // The standard calls the thickness of a slab or a covering its width.
            "IfcSlab" => [Length("Width", box.Height), Length("Perimeter", Perimeter(box)), .. planAreas, .. volumes],
            "IfcCovering" => [Length("Width", box.Height), .. planAreas],
            "IfcColumn" or "IfcBeam" => [.. Member(box, "CrossSectionArea"), .. volumes],
            "IfcDuctSegment" => Member(box, "GrossCrossSectionArea"),
            "IfcWindow" or "IfcDoor" => [Length("Width", box.Length), Length("Height", box.Height), Area("Area", box.SideArea)],
            "IfcStairFlight" => volumes,
            "IfcRailing" => [Length("Length", element.Prism is { } panel ? Rake(panel) : box.Length)],
            "IfcSpaceHeater" => [Length("Length", box.Length)],
            _ => [],
        };
    }

    /// <summary>The net floor area leaves out what the columns and the stairwell take.</summary>
    public static Measured[] Of(Room room, Building building)
    {
        var box = room.Box;
        var near = building.Elements.FindAll(element => element.Storey == room.Storey);
        var columns = near.Where(element => element.Type.Entity == "IfcColumn").Select(column => column.Box);
        var wells = near.Where(element => element.Type.Entity == "IfcSlab").SelectMany(slab => slab.Openings, (_, well) => well.Box);
        long taken = columns.Concat(wells).Sum(other => other.Within(box).PlanArea);
        return
        [
            Length("Height", box.Height), Length("GrossPerimeter", Perimeter(box)), Area("GrossFloorArea", box.PlanArea),
            Area("NetFloorArea", box.PlanArea - taken), Volume("GrossVolume", box.Volume),
        ];
    }

    /// <summary>Something that runs along its longest side, whichever way that points. Its outer surface leaves out the ends.</summary>
    private static Measured[] Member(Box box, string section)
    {
        long length = Math.Max(box.Length, box.Height), depth = Math.Min(box.Length, box.Height);
        return [Length("Length", length), Area(section, box.Width * depth), Area("OuterSurfaceArea", 2 * (box.Width + depth) * length)];
    }

    /// <summary>The longest edge of a sloping panel, to the millimetre.</summary>
    private static long Rake(Prism panel) => panel.Outline.Zip(panel.Outline.Skip(1))
        .Select(edge => (Run: edge.First.X - edge.Second.X, Rise: edge.First.Z - edge.Second.Z))
        .Max(edge => (long)Math.Round(Math.Sqrt((edge.Run * edge.Run) + (edge.Rise * edge.Rise))));

    private static long Perimeter(Box box) => 2 * (box.Length + box.Width);

    private static Measured Length(string name, long millimetres) => new("Length", name, millimetres / 1_000m);

    private static Measured Area(string name, long squareMillimetres) => new("Area", name, squareMillimetres / 1_000_000m);

    private static Measured Volume(string name, decimal cubicMillimetres) => new("Volume", name, cubicMillimetres / 1_000_000_000m);
}
