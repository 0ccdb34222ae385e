namespace IfcWorks.SampleBuilder.Design;

/// <summary>The dimensions on which all trades agree. Four bays run from west to east, with a corridor south of the middle line.</summary>
internal static class Grid
{
    public const int Bays = 4, Bay = 6000, Span = 7200, Length = Bays * Bay, Depth = 2 * Span;

    /// <summary>The roof is the level above the last floor.</summary>
    public const int Floors = 3, Roof = Floors;

    public const int StoreyHeight = 3600, SlabThickness = 250, Soffit = StoreyHeight - SlabThickness, BeamSoffit = 3000;

    public const int Column = 400, ExternalWall = 300, Partition = 120, CoreWall = 200;

    /// <summary>The centre of the corridor's south wall.</summary>
    public const int CorridorLine = 4800;

    /// <summary>The bay that has the entrance on its south side, and the stair and lift on its north.</summary>
    public const int CoreBay = 1;

    public static Storey[] Storeys { get; } =
        [.. ((string[])["Ground floor", "First floor", "Second floor", "Roof"]).Select((name, i) => new Storey(i, name, i * StoreyHeight))];

    /// <summary>The edges of the upper slabs, which are also the inner faces of the external walls.</summary>
    public static Box Inside { get; } = new(new Extent(0, Length).Grown(Column / 2), new Extent(0, Depth).Grown(Column / 2), (0, Soffit));

    public static Box Outside { get; } = new(Inside.X.Grown(ExternalWall), Inside.Y.Grown(ExternalWall), (0, StoreyHeight));

    /// <summary>The clear space within the shaft's walls, on one floor.</summary>
    public static Box LiftWell { get; } = new((9740, 11740), (7600, 9600), (0, Soffit));

    public static Box LiftShaft { get; } = new(LiftWell.X.Grown(CoreWall), LiftWell.Y.Grown(CoreWall), LiftWell.Z);

    public static int[] Lines { get; } = [0, Span, Depth];

    public static Extent BetweenColumns(int bay) => new Extent(bay * Bay, (bay + 1) * Bay).Grown(-Column / 2);

    /// <summary>The centre of the west (0) or east (1) half of a bay, where a window goes.</summary>
    public static int HalfBay(int bay, int half) => (bay * Bay) + 1600 + (half * 2800);

    /// <summary>Four sides within an outline: south and north at full length, then west and east between them.</summary>
    public static Box[] Ring(Box outline, int thickness) =>
    [
        outline with { Y = (outline.Y.From, outline.Y.From + thickness) },
        outline with { Y = (outline.Y.To - thickness, outline.Y.To) },
        outline with { X = (outline.X.From, outline.X.From + thickness), Y = outline.Y.Grown(-thickness) },
        outline with { X = (outline.X.To - thickness, outline.X.To), Y = outline.Y.Grown(-thickness) },
    ];
}
