namespace IfcWorks.SampleBuilder.Model;

/// <summary>All dimensions are whole millimetres, so that every coordinate and quantity is exact on every system.</summary>
internal abstract record Solid;

/// <summary>A range along one axis.</summary>
internal readonly record struct Extent(int From, int To)
{
    public int Size => To - From;

    public static implicit operator Extent((int From, int To) range) => new(range.From, range.To);

    public static Extent Around(int centre, int size) => new(centre - (size / 2), centre + (size / 2));

    public Extent Moved(int by) => new(From + by, To + by);

    public Extent Grown(int eachEnd) => new(From - eachEnd, To + eachEnd);

    /// <summary>Has no size if the two are apart.</summary>
    public Extent Within(Extent other) => new(Math.Clamp(From, other.From, other.To), Math.Clamp(To, other.From, other.To));
}

/// <summary>X runs east, Y north and Z up.</summary>
internal sealed record Box(Extent X, Extent Y, Extent Z) : Solid
{
    public bool RunsNorth => Y.Size > X.Size;

    /// <summary>The longer side in plan.</summary>
    public int Length => Math.Max(X.Size, Y.Size);

    public int Width => Math.Min(X.Size, Y.Size);

    public int Height => Z.Size;

    public long PlanArea => (long)X.Size * Y.Size;

    public long SideArea => (long)Length * Height;

    public long Volume => PlanArea * Height;

    public Box Within(Box other) => new(X.Within(other.X), Y.Within(other.Y), Z.Within(other.Z));
}

/// <summary>Stands upright on the centre given.</summary>
internal sealed record Cylinder(int X, int Y, int Radius, Extent Z) : Solid;

/// <summary>An outline in elevation, anticlockwise, carried through <paramref name="Y"/>.</summary>
internal sealed record Prism(IReadOnlyList<(int X, int Z)> Outline, Extent Y) : Solid
{
    public decimal Volume => Outline.Zip([.. Outline.Skip(1), Outline[0]], (a, b) => (a.X * b.Z) - (b.X * a.Z)).Sum() / 2m * Y.Size;

    /// <summary>The same shape, end for end.</summary>
    public Prism Mirrored(int length) => this with { Outline = [.. Outline.Reverse().Select(corner => (length - corner.X, corner.Z))] };
}
