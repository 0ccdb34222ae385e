using static IfcWorks.SampleBuilder.Design.Fabric;
using static IfcWorks.SampleBuilder.Design.Grid;
using static IfcWorks.SampleBuilder.Design.Materials;

namespace IfcWorks.SampleBuilder.Design;

/// <summary>Paving and planting. There is no terrain, so that the foundations show until these are laid.</summary>
internal static class Grounds
{
    private const int Apron = 3500, Margin = 4000;

    private static readonly ElementType
        Footpath = Type("IfcSlab", "BASESLAB", "Footpath", "PV", Pavers, External(), LoadBearing(false)),
        CarPark = Type("IfcSlab", "BASESLAB", "Car park", "PV", Asphalt, External(), LoadBearing(false)),
        Lawn = new("IfcGeographicElement", "TERRAIN", "Lawn", "LS", Turf),
        Hedge = new("IfcGeographicElement", "USERDEFINED", "Hedge", "LS", Shrubs);

    public static void AddTo(Building building)
    {
        var paved = new Box(Outside.X.Grown(Apron), Outside.Y.Grown(Apron), (-SlabThickness, 0));
        foreach (var side in Ring(paved, Apron)) building.Add(Footpath, 0, side, "G10");

        var verges = Ring(new(paved.X.Grown(Margin), paved.Y.Grown(Margin), paved.Z), Margin);
        building.Add(CarPark, 0, verges[0] with { Y = (verges[0].Y.To - 7000, verges[0].Y.To), Z = (-350, -100) }, "G20");
        foreach (var verge in verges[1..]) building.Add(Lawn, 0, verge, "G30");
        building.Add(Hedge, 0, verges[1] with { Y = (verges[1].Y.To - 800, verges[1].Y.To), Z = (0, 1200) }, "G30");
    }
}
