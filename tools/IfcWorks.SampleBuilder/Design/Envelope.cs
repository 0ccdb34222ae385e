using static IfcWorks.SampleBuilder.Design.Fabric;
using static IfcWorks.SampleBuilder.Design.Grid;
using static IfcWorks.SampleBuilder.Design.Materials;

namespace IfcWorks.SampleBuilder.Design;

/// <summary>External walls with their windows and doors, the roof and the entrance canopy.</summary>
internal static class Envelope
{
    public const int RoofBuildUp = 200;
    private const int ParapetHeight = 1100;

    private static readonly Extent WindowHeight = (900, 2700);
    private static readonly Property[] Infill = [External(), LoadBearing(false), UValue(0.26m)];

    private static readonly ElementType BrickWall = Type("IfcWall", "SOLIDWALL", "Brick external wall 300", "EW", Brick, Infill) with
    {
        Layers = [(Brick, 100), (MineralWool, 100), (Block, 100)],
    };

    private static readonly ElementType RenderedWall = Type("IfcWall", "SOLIDWALL", "Rendered external wall 300", "EW", Render, Infill) with
    {
        Layers = [(Render, 20), (MineralWool, 140), (Block, 140)],
    };

    private static readonly ElementType Roofing = Type("IfcCovering", "ROOFING", "Warm roof 200", "RF", Membrane, UValue(0.18m)) with
    {
        Layers = [(MineralWool, 195), (Membrane, 5)],
    };

    private static readonly ElementType
        Parapet = RenderedWall with { Kind = "PARAPET", Name = "Parapet 300", Mark = "PW" },
        Coping = Type("IfcCovering", "MOLDING", "Coping 400", "CP", Aluminium, External()),
        WideWindow = Glazing("IfcWindow", "Window 2000 x 1800", "W", Window, "DOUBLE_PANEL_VERTICAL"),
        NarrowWindow = WideWindow with { Name = "Window 1200 x 1800" },
        Entrance = Glazing("IfcDoor", "Entrance doors 2000 x 2700", "ED", Glazed, "DOUBLE_DOOR_SLIDING"),
        Exit = Glazing("IfcDoor", "Exit doors 1600 x 2700", "ED", Glazed, "DOUBLE_DOOR_SINGLE_SWING"),
        Canopy = Type("IfcSlab", "ROOF", "Entrance canopy", "CA", Aluminium, External(), LoadBearing(false)),
        Post = Type("IfcColumn", "COLUMN", "Canopy post 150 x 150", "PO", Aluminium, External(), LoadBearing());

    public static void AddTo(Building building)
    {
        AddFloor(building, 0, walls: "D20", windows: "D45");
        AddFloor(building, 1, walls: "D25", windows: "D50");
        AddFloor(building, 2, walls: "D30", windows: "D55");

        var capping = new Box(Outside.X.Grown(50), Outside.Y.Grown(50), (ParapetHeight, ParapetHeight + 60));
        foreach (var side in Ring(Outside with { Z = (0, ParapetHeight) }, ExternalWall)) building.Add(Parapet, Roof, side, "D35");
        foreach (var side in Ring(capping, 400)) building.Add(Coping, Roof, side, "D40");
        building.Add(Roofing, Roof, Inside with { Z = (0, RoofBuildUp) }, "D40");

        var canopy = new Box(BetweenColumns(CoreBay).Grown(400), (Outside.Y.From - 3000, Outside.Y.From), (3000, 3200));
        building.Add(Canopy, 0, canopy, "D70");
        foreach (int x in (int[])[canopy.X.From + 300, canopy.X.To - 300])
            building.Add(Post, 0, new(Extent.Around(x, 150), Extent.Around(canopy.Y.From + 300, 150), (0, canopy.Z.From)), "D70");
    }

    private static void AddFloor(Building building, int level, string walls, string windows)
    {
        var type = level == 0 ? BrickWall : RenderedWall;
        var sides = Array.ConvertAll(Ring(Outside, ExternalWall), side => building.Add(type, level, side, walls));
        for (int bay = 0; bay < Bays; bay++)
        {
            for (int half = 0; half < 2; half++)
            {
                var along = Extent.Around(HalfBay(bay, half), 2000);
                if ((level, bay, half) == (0, CoreBay, 1)) building.Fit(Entrance, sides[0], along, (0, WindowHeight.To), windows);
                else building.Fit(WideWindow, sides[0], along, WindowHeight, windows);

                // The store behind the lift is too narrow for a full window.
                if ((bay, half) == (CoreBay, 1)) building.Fit(NarrowWindow, sides[1], Extent.Around(10700, 1200), WindowHeight, windows);
                else building.Fit(WideWindow, sides[1], along, WindowHeight, windows);
            }
        }

        int corridor = (CorridorLine + Span) / 2;
        foreach (var gable in sides[2..])
        {
            if (level == 0) building.Fit(Exit, gable, Extent.Around(corridor + 200, 1600), (0, WindowHeight.To), windows);
            else building.Fit(NarrowWindow, gable, Extent.Around(corridor + 200, 1200), WindowHeight, windows);
        }
    }

    private static ElementType Glazing(string entity, string name, string mark, Func<Box, Part[]> shape, string operation)
    {
        var type = Type(entity, entity[3..].ToUpperInvariant(), name, mark, Aluminium, External(), UValue(1.4m));
        return type with { Shape = shape, Operation = operation };
    }
}
