using static IfcWorks.SampleBuilder.Design.Fabric;
using static IfcWorks.SampleBuilder.Design.Grid;
using static IfcWorks.SampleBuilder.Design.Materials;

namespace IfcWorks.SampleBuilder.Design;

/// <summary>Foundations and the concrete frame. Members meet face to face, so no volume is counted twice.</summary>
internal static class Structure
{
    private static readonly Property[] InFrame = [External(false), LoadBearing(), FireRating("R 90")];

    private static readonly ElementType
        Pad = Type("IfcFooting", "PAD_FOOTING", "Pad footing 1800 x 1800", "PF", FoundationConcrete, LoadBearing()),
        GroundBeam = Type("IfcFooting", "FOOTING_BEAM", "Ground beam 700 x 600", "GB", FoundationConcrete, LoadBearing()),
        GroundSlab = Type("IfcSlab", "BASESLAB", "Ground slab 250", "S", Concrete, External(), LoadBearing()),
        FloorSlab = Type("IfcSlab", "FLOOR", "Floor slab 250", "S", Concrete, InFrame),
        RoofSlab = Type("IfcSlab", "ROOF", "Roof slab 250", "S", Concrete, External(), LoadBearing(), FireRating("R 90")),
        SquareColumn = Type("IfcColumn", "COLUMN", "Column 400 x 400", "C", Concrete, InFrame),
        Downstand = Type("IfcBeam", "BEAM", "Downstand beam 400 x 350", "B", Concrete, InFrame),
        ShaftWall = Type("IfcWall", "SHEAR", "Lift shaft wall 200", "CW", Concrete, InFrame);

    private static readonly ElementType LiftDoor = Type("IfcDoor", "DOOR", "Lift landing door", "LD", Steel, External(false)) with
    {
        Shape = FlushDoor(Steel),
        Operation = "DOUBLE_DOOR_SLIDING",
    };

    public static void AddTo(Building building)
    {
        var ring = Ring(Outside with { Z = (-850, -SlabThickness) }, 700);
        foreach (var pad in AtColumns(1800, (-1450, -850))) building.Add(Pad, 0, pad, "B20");
        foreach (var beam in ring) building.Add(GroundBeam, 0, beam, "B30");
        building.Add(GroundBeam, 0, ring[0] with { X = Outside.X.Grown(-700), Y = Extent.Around(Span, 700) }, "B30");
        building.Add(GroundSlab, 0, Outside with { Z = (-SlabThickness, 0) }, "B50");

        AddFloor(building, 0, columns: "C10", beams: "C15", slab: "C20");
        AddFloor(building, 1, columns: "C25", beams: "C30", slab: "C35");
        AddFloor(building, 2, columns: "C40", beams: "C45", slab: "C50");
        building.Pierce(LiftWell with { Z = (0, Storeys[Floors - 1].Elevation) });
    }

    /// <summary>The columns and core of one floor, and the deck over it, which belongs to the storey above.</summary>
    private static void AddFloor(Building building, int level, string columns, string beams, string slab)
    {
        foreach (var column in AtColumns(Column, (0, Soffit))) building.Add(SquareColumn, level, column, columns);
        var core = Array.ConvertAll(Ring(LiftShaft, CoreWall), wall => building.Add(ShaftWall, level, wall, columns));
        building.Fit(LiftDoor, core[0], LiftWell.X.Grown(-400), (0, 2100), "E50");

        var depth = new Extent(BeamSoffit, Soffit).Moved(-StoreyHeight);
        foreach (int y in Lines)
        {
            for (int bay = 0; bay < Bays; bay++)
                building.Add(Downstand, level + 1, new(BetweenColumns(bay), Extent.Around(y, Column), depth), beams);
        }

        building.Add(level + 1 == Roof ? RoofSlab : FloorSlab, level + 1, Inside with { Z = (-SlabThickness, 0) }, slab);
    }

    private static IEnumerable<Box> AtColumns(int side, Extent height) =>
        from y in Lines
        from line in Enumerable.Range(0, Bays + 1)
        select new Box(Extent.Around(line * Bay, side), Extent.Around(y, side), height);
}
