using static IfcWorks.SampleBuilder.Design.Fabric;
using static IfcWorks.SampleBuilder.Design.Grid;
using static IfcWorks.SampleBuilder.Design.Materials;

namespace IfcWorks.SampleBuilder.Design;

/// <summary>A dog-leg stair from each floor to the next: north to a landing, then back south.</summary>
internal static class Stairs
{
    private const string Task = "C55";
    private const int Steps = 10, Going = 280, Rise = StoreyHeight / 2, Riser = Rise / Steps, Run = Steps * Going;
    private const int FlightWidth = 1400, GuardHeight = 1100, GuardThickness = 20;

    private static readonly Box Well = new((6200, 9400), (9000, 13200), (0, StoreyHeight));

    private static readonly ElementType
        Stair = Type("IfcStair", "HALF_TURN_STAIR", "Dog-leg stair", "ST", Concrete, External(false), Property.Flag("FireExit", true)),
        Flight = Type(
            "IfcStairFlight", "STRAIGHT", "Precast flight", "SF", Concrete,
            new("RiserHeight", Riser / 1000m, "IfcPositiveLengthMeasure"), new("TreadLength", Going / 1000m, "IfcPositiveLengthMeasure")),
        Landing = Type("IfcSlab", "LANDING", "Precast landing 250", "SL", Concrete, External(false), LoadBearing()),
        Guard = Type("IfcRailing", "BALUSTRADE", "Glass balustrade", "BA", Glass, External(false));

    public static void AddTo(Building building)
    {
        var up = new Box((Well.X.From, Well.X.From + FlightWidth), (Well.Y.From, Well.Y.From + Run), (0, Rise));
        var back = new Box((Well.X.To - FlightWidth, Well.X.To), up.Y, (Rise, StoreyHeight));
        var panel = new Prism([(0, 0), (Run, Rise), (Run, Rise + GuardHeight), (0, GuardHeight)], (0, GuardThickness));
        for (int level = 0; level < Floors - 1; level++)
        {
            var stair = building.Add(Stair, level, Well, Task);
            AddPiece(Flight, up, Profile(standsOnSlab: level == 0));
            AddPiece(Landing, new(Well.X, (up.Y.To, Well.Y.To), (Rise - SlabThickness, Rise)), null);
            AddPiece(Flight, back, Profile(standsOnSlab: false).Mirrored(Run));
            AddPiece(Guard, Beside(up, up.X.To), panel);
            AddPiece(Guard, Beside(back, back.X.From - GuardThickness), panel.Mirrored(Run));

            void AddPiece(ElementType type, Box box, Prism? prism)
            {
                var piece = building.Add(type, level, box, Task);
                (piece.Whole, piece.Prism) = (stair, prism);
            }
        }

        var edge = new Box((Well.X.From, back.X.From), (Well.Y.From - GuardThickness, Well.Y.From), (0, GuardHeight));
        building.Add(Guard, Floors - 1, edge, Task);
        building.Pierce(Well with { Z = (0, Storeys[Floors - 1].Elevation) });
    }

    private static Box Beside(Box flight, int x) => new((x, x + GuardThickness), flight.Y, (flight.Z.From, flight.Z.To + GuardHeight));

    /// <summary>The top tread is level with the landing. A flight that does not stand on a slab butts against the edge of one.</summary>
    private static Prism Profile(bool standsOnSlab)
    {
        List<(int, int)> outline = standsOnSlab ? [(0, 0), (SlabThickness * Going / Riser, 0)] : [(0, -SlabThickness)];
        outline.Add((Run, Rise - SlabThickness));
        for (int step = Steps; step > 0; step--) outline.AddRange((step * Going, step * Riser), ((step - 1) * Going, step * Riser));
        return new Prism(outline, (0, FlightWidth));
    }
}
