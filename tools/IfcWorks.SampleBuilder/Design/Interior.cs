using static IfcWorks.SampleBuilder.Design.Fabric;
using static IfcWorks.SampleBuilder.Design.Grid;
using static IfcWorks.SampleBuilder.Design.Materials;

namespace IfcWorks.SampleBuilder.Design;

/// <summary>Rooms, and the partitions, doors and finishes that make them.</summary>
internal static class Interior
{
    private const int Half = Partition / 2;

    private static readonly Zone
        Public = new("Public areas", IsPublic: true),
        Clinical = new("Clinical areas", IsPublic: false),
        Staff = new("Staff areas", IsPublic: false);

    // For each floor: the four south rooms from the west, then the three north rooms beside the core.
    private static readonly (string Name, Zone Zone)[][] Uses =
    [
        [
            ("Pharmacy", Clinical), ("Reception", Public), ("Waiting room", Public), ("Triage", Clinical),
            ("Plant room", Staff), ("Treatment room", Clinical), ("Toilets", Public),
        ],
        [
            ("Consulting room 1", Clinical), ("Consulting room 2", Clinical), ("Consulting room 3", Clinical), ("Waiting room", Public),
            ("Imaging", Clinical), ("Minor surgery", Clinical), ("Toilets", Public),
        ],
        [
            ("Consulting room 4", Clinical), ("Dental surgery", Clinical), ("Office", Staff), ("Staff room", Staff),
            ("Physiotherapy", Clinical), ("Laboratory", Clinical), ("Toilets", Public),
        ],
    ];

    private static readonly ElementType Stud = Type(
        "IfcWall", "PARTITIONING", "Stud partition 120", "P", Plasterboard, External(false), LoadBearing(false), FireRating("EI 30")) with
    {
        Layers = [(Plasterboard, 25), (MineralWool, 70), (Plasterboard, 25)],
    };

    private static readonly ElementType Door = Type(
        "IfcDoor", "DOOR", "Door 1100 x 2100", "D", Timber, External(false), FireRating("E 30")) with
    {
        Shape = FlushDoor(Timber),
        Operation = "SINGLE_SWING_LEFT",
    };

    private static readonly ElementType
        Flooring = Type("IfcCovering", "FLOORING", "Vinyl flooring", "FL", Vinyl, External(false)),
        Ceiling = Type("IfcCovering", "CEILING", "Suspended ceiling", "CL", CeilingTile, External(false));

    private static readonly Extent South = (Inside.Y.From, CorridorLine - Half), North = (Span + Half, Inside.Y.To);

    public static void AddTo(Building building)
    {
        AddPartitions(building, 0, walls: "F10", doors: "F25");
        AddPartitions(building, 1, walls: "F15", doors: "F30");
        AddPartitions(building, 2, walls: "F20", doors: "F35");
        AddRooms(building, 0, finishes: "F40");
        AddRooms(building, 1, finishes: "F45");
        AddRooms(building, 2, finishes: "F50");
    }

    private static void AddPartitions(Building building, int level, string walls, string doors)
    {
        var corridor = Add(Inside.X, Extent.Around(CorridorLine, Partition), Soffit);
        for (int bay = 0; bay < Bays; bay++)
        {
            var between = bay == CoreBay ? BetweenColumns(bay) with { To = LiftShaft.X.From } : BetweenColumns(bay);
            Hang(corridor, HalfBay(bay, 0));
            Hang(Add(between, Extent.Around(Span, Partition), BeamSoffit), HalfBay(bay, 0));
            if (bay == 0) continue;

            var line = Extent.Around(bay * Bay, Partition);
            Add(line, (Column / 2, South.To), Soffit);
            var cross = Add(line, new Extent(Span, Depth).Grown(-Column / 2), Soffit);
            if (bay == CoreBay + 1) Hang(cross, LiftShaft.Y.To + 1200);
        }

        Add((LiftShaft.X.From, LiftShaft.X.From + Partition), (LiftShaft.Y.To, North.To), BeamSoffit);

        Element Add(Extent x, Extent y, int height) => building.Add(Stud, level, new(x, y, (0, height)), walls);

        void Hang(Element wall, int centre) => building.Fit(Door, wall, Extent.Around(centre, 1100), (0, 2100), doors);
    }

    private static void AddRooms(Building building, int level, string finishes)
    {
        var uses = new Queue<(string, Zone)>(Uses[level]);
        var corridor = Add(("Corridor", Public), Inside.X, (CorridorLine + Half, Span - Half));
        building.Add(Ceiling, level, corridor with { Z = (2750, 2770) }, finishes);
        for (int bay = 0; bay < Bays; bay++) Add(uses.Dequeue(), Across(bay), South);
        foreach (int bay in Enumerable.Range(0, Bays).Except([CoreBay])) Add(uses.Dequeue(), Across(bay), North);
        Add(("Store", Staff), (LiftShaft.X.From + Partition, Across(CoreBay).To), (LiftShaft.Y.To, North.To));
        Add(("Stair", Public), (Across(CoreBay).From, LiftShaft.X.From), North, hasFlooring: false);

        Box Add((string Name, Zone Zone) use, Extent x, Extent y, bool hasFlooring = true)
        {
            var box = new Box(x, y, Inside.Z);
            int count = building.Rooms.Count(room => room.Storey.Level == level);
            building.Rooms.Add(new Room($"{level}.{count + 1:00}", use.Name, Storeys[level], box, use.Zone));
            if (hasFlooring) building.Add(Flooring, level, box with { Z = (0, 5) }, finishes);
            return box;
        }
    }

    private static Extent Across(int bay) =>
        (bay == 0 ? Inside.X.From : (bay * Bay) + Half, bay == Bays - 1 ? Inside.X.To : ((bay + 1) * Bay) - Half);
}
