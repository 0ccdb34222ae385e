using IfcWorks.Revising;

namespace IfcWorks.Ifc.Revising;

/// <summary>Resolves object placements to the world's axes, in metres.</summary>
/// <param name="metres">The size of the file's unit of length.</param>
internal sealed class Placements(StepFile step, double metres)
{
    private readonly Dictionary<long, Frame?> known = [];
    private readonly Dictionary<long, Vector?> directions = [];

    /// <summary>Null for none, for one in a loop, and for one on a grid or an alignment that states no position of its own.</summary>
    public Frame? Of(long placement)
    {
        var chain = new Stack<Instance>();
        Frame? frame = null;
        while (!known.TryGetValue(placement, out frame) && step.Find(placement) is { } instance)
        {
            known[placement] = null;
            chain.Push(instance);
            placement = instance["PlacementRelTo"].Reference;
        }

        if (placement < 0 && chain.Count > 0) frame = Frame.World;
        foreach (var link in chain)
        {
            var local = Local(step.Find(link[link.Entity.NameAmong("CartesianPosition", "RelativePlacement")].Reference));
            known[link.Number] = frame = local is null ? null : frame?.Then(local.Value);
        }

        return frame;
    }

    private static Vector? VectorOf(StepValue? coordinates) => coordinates?.ToList() is [var x, var y, .. var rest]
        ? new Vector(x.AsNumber ?? 0, y.AsNumber ?? 0, rest is [var z] ? z.AsNumber ?? 0 : 0)
        : null;

    private Frame? Local(Instance? axes)
    {
        if (axes is null || VectorOf(step.Find(axes["Location"].Reference)?["Coordinates"]) is not { } origin) return null;
        var z = Direction(axes["Axis"]) ?? Frame.World.Z;
        var hint = Direction(axes["RefDirection"]) ?? Frame.World.X;
        return new Frame(origin * metres, (hint - (z * hint.Dot(z))).Direction ?? new Vector(0, 1, 0), z);
    }

    private Vector? Direction(StepValue value) => directions.TryGetValue(value.Reference, out var direction)
        ? direction
        : directions[value.Reference] = VectorOf(step.Find(value.Reference)?["DirectionRatios"])?.Direction;
}
