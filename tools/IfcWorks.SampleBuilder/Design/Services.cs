using static IfcWorks.SampleBuilder.Design.Grid;
using static IfcWorks.SampleBuilder.Design.Materials;

namespace IfcWorks.SampleBuilder.Design;

/// <summary>Heating, ventilation, power and the lift.</summary>
internal static class Services
{
    private static readonly ServiceSystem
        Heating = new("Heating", "HEATING"),
        Ventilation = new("Ventilation", "VENTILATION"),
        Power = new("Power", "ELECTRICAL"),
        Conveying = new("Lift", "CONVEYING");

    private static readonly ElementType Duct = Plant("IfcDuctSegment", "RIGIDSEGMENT", "Duct 400 x 400", "DU", Steel, null);

    private static readonly ElementType Radiator = Plant("IfcSpaceHeater", "RADIATOR", "Panel radiator 1400", "RAD", Enamel, size =>
        [new(size with { Y = (0, 30) }, Enamel), new(size with { Y = (size.Width - 30, size.Width) }, Enamel)]);

    private static readonly ElementType Boiler = Plant("IfcBoiler", "WATER", "Electric boiler 90 kW", "BLR", Enamel, size =>
    [
        new(size with { Z = (0, 1600) }, Enamel),
        new(new Cylinder(300, size.Width / 2, 50, (1600, size.Height)), CastIron),
        new(new Cylinder(size.Length - 300, size.Width / 2, 50, (1600, size.Height)), Steel),
    ]);

    private static readonly ElementType Pump = Plant("IfcPump", "VERTICALINLINE", "Heating pump", "PMP", CastIron, size =>
    [
        new(size with { Z = (0, 100) }, Steel),
        new(new Cylinder(size.Length / 2, size.Width / 2, 200, (100, 400)), CastIron),
        new(new Cylinder(size.Length / 2, size.Width / 2, 130, (400, size.Height)), Aluminium),
    ]);

    private static readonly ElementType AirHandler = Plant("IfcUnitaryEquipment", "AIRHANDLER", "Air-handling unit", "AHU", Steel, size =>
    [
        new(size with { Z = (0, 200) }, Aluminium),
        new(size with { Z = (200, size.Height - 250) }, Steel),
        new(new Cylinder(900, size.Width / 2, 550, (size.Height - 250, size.Height)), Aluminium),
        new(new Cylinder(2300, size.Width / 2, 550, (size.Height - 250, size.Height)), Aluminium),
    ]);

    private static readonly ElementType Switchboard =
        Plant("IfcElectricDistributionBoard", "SWITCHBOARD", "Main switchboard", "MSB", Steel, null);

    private static readonly ElementType Lift = new("IfcTransportElement", "ELEVATOR", "Passenger lift", "LFT", Steel)
    {
        PropertySet = "Pset_TransportElementCommon",
        Properties = [new("CapacityPeople", 13m, "IfcCountMeasure"), Property.Flag("FireExit", false)],
        Shape = size =>
        [
            new(size with { X = size.X.Grown(-100), Z = (0, 2300) }, Steel),
            new(size with { X = (0, 100), Y = Extent.Around(size.Width / 2, 100) }, Aluminium),
            new(size with { X = (size.Length - 100, size.Length), Y = Extent.Around(size.Width / 2, 100) }, Aluminium),
        ],
    };

    // The supply duct drops from the roof in the corridor's south-east corner.
    private static readonly Box Riser = new((23700, 24100), (4950, 5350), (2850, StoreyHeight));

    public static void AddTo(Building building)
    {
        AddFloor(building, 0, firstFix: "E10", secondFix: "E25");
        AddFloor(building, 1, firstFix: "E15", secondFix: "E30");
        AddFloor(building, 2, firstFix: "E20", secondFix: "E35");

        building.Add(Boiler, 0, new((600, 1800), (12600, 13400), (0, 2400)), "E40").System = Heating;
        foreach (int x in (int[])[2600, 3500]) building.Add(Pump, 0, new((x, x + 500), (12800, 13300), (0, 850)), "E40").System = Heating;
        building.Add(Switchboard, 0, new((5440, 5940), (8400, 10400), (0, 2000)), "E55").System = Power;

        var travel = new Box(LiftWell.X, LiftWell.Y.Grown(-100), (0, Storeys[Floors - 1].Elevation + Soffit));
        building.Add(Lift, 0, travel, "E50").System = Conveying;

        var unit = new Box((15000, 19800), Riser.Y.Grown(800), (Envelope.RoofBuildUp, 2300));
        var bend = Riser with { Z = (0, 1200) };
        building.Add(AirHandler, Roof, unit, "E45").System = Ventilation;
        building.Add(Duct, Roof, new((unit.X.To, bend.X.From), bend.Y, (800, bend.Z.To)), "E45").System = Ventilation;
        building.Add(Duct, Roof, bend, "E45").System = Ventilation;
        building.Pierce(Riser with { Z = (Riser.Z.From, Storeys[Roof].Elevation + bend.Z.To) });
    }

    private static void AddFloor(Building building, int level, string firstFix, string secondFix)
    {
        building.Add(Duct, level, new((600, Riser.X.From), Riser.Y, (Riser.Z.From, Riser.Z.From + 400)), firstFix).System = Ventilation;
        building.Add(Duct, level, level == 0 ? Riser : Riser with { Z = (0, StoreyHeight) }, firstFix).System = Ventilation;
        for (int bay = 0; bay < Bays; bay++)
        {
            var south = new Box(Extent.Around(HalfBay(bay, 0), 1400), (Inside.Y.From + 30, Inside.Y.From + 130), (150, 750));
            building.Add(Radiator, level, south, secondFix).System = Heating;
            if (bay == CoreBay) continue;
            building.Add(Radiator, level, south with { Y = (Inside.Y.To - 130, Inside.Y.To - 30) }, secondFix).System = Heating;
        }
    }

    private static ElementType Plant(string entity, string kind, string name, string mark, Material material, Func<Box, Part[]>? shape) =>
        new(entity, kind, name, mark, material) { PropertySet = $"Pset_{entity[3..]}TypeCommon", Shape = shape };
}
