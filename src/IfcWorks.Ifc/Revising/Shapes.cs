namespace IfcWorks.Ifc.Revising;

/// <summary>Digests of geometry that instance numbers, names and the unit of length do not change.</summary>
internal sealed class Shapes(StepFile step, double metres)
{
    private const int Deepest = 100;

    // Numbers are cut to a ten-thousandth, at a point where no round figure lies.
    private const double Steps = 10_000, Cut = 0.6180339;
    private readonly Dictionary<long, long> known = [];

    /// <summary>Null if the product or type has no representation.</summary>
    public long? Of(long product) =>
        step.Find(product) is { } instance
            && instance[instance.Entity.NameAmong("RepresentationMaps", "Representation")] is { IsUnset: false } shape
            ? Of(shape, 1, 0)
            : null;

    private static long Mix(long digest, long part) => unchecked((long.RotateLeft(digest, 23) ^ part) * 0x2545F4914F6CDD1D) + 1;

    private long Of(StepValue value, double scale, int depth)
    {
        if (depth > Deepest) return 0;
        if (value.Reference >= 0) return OfInstance(value.Reference, depth);
        if (value.AsNumber is { } number) return (long)Math.Floor((number * scale * Steps) + Cut);
        long digest = 0;
        if (value.Inner.Kind != ValueKind.List) return digest;
        foreach (var item in value) digest = Mix(digest, Of(item, scale, depth + 1));
        return digest;
    }

    private long OfInstance(long number, int depth)
    {
        if (!known.TryAdd(number, 0)) return known[number];
        if (step.Find(number) is not { } instance || instance.Entity.Is("IfcRepresentationContext")) return 0;
        long digest = instance.Entity.Name.Aggregate(0L, (sum, letter) => Mix(sum, letter));
        foreach (var (position, attribute) in instance.Entity.Attributes.Index())
        {
            double scale = attribute.Type.EndsWith("LengthMeasure", StringComparison.Ordinal) ? metres : 1;
            if (Of(instance[position], scale, depth + 1) is not 0 and var part) digest = Mix(digest + position, part);
        }

        return known[number] = digest;
    }
}
