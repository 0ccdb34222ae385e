namespace IfcWorks.Revising;

/// <summary>What is known of a product or product type, for finding it again in another export.</summary>
internal sealed class Traits
{
    public required GlobalId GlobalId { get; init; }

    /// <summary>As its own file has it.</summary>
    public required string Class { get; init; }

    /// <summary>The class as both releases know it.</summary>
    public required string Family { get; init; }

    public ElementRole Role { get; init; }

    public string? Tag { get; init; }

    public string? Name { get; init; }

    public string? Type { get; init; }

    public string? Storey { get; init; }

    /// <summary>What it is a part of, an opening in, or contained in; for a type, its only occurrence.</summary>
    public Traits? Host { get; set; }

    public Frame? Place { get; init; }

    /// <summary>A digest of its geometry, or null if it has none. Dear, since geometry has to be parsed.</summary>
    public Func<long?> Shape { get; init; } = () => null;
}

internal enum ElementRole
{
    Built,
    Spatial,
    Type,

    /// <summary>An opening, port, grid or annotation.</summary>
    Auxiliary,
}

internal readonly record struct Vector(double X, double Y, double Z)
{
    public double Length => Math.Sqrt(Dot(this));

    /// <summary>Null for a vector that has no direction.</summary>
    public Vector? Direction => Length is > 1e-9 and < double.PositiveInfinity and var length ? this * (1 / length) : null;

    public static Vector operator +(Vector a, Vector b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Vector operator -(Vector a, Vector b) => new(a.X - b.X, a.Y - b.Y, a.Z - b.Z);

    public static Vector operator *(Vector a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public double Dot(Vector other) => (X * other.X) + (Y * other.Y) + (Z * other.Z);

    public Vector Cross(Vector other) => new((Y * other.Z) - (Z * other.Y), (Z * other.X) - (X * other.Z), (X * other.Y) - (Y * other.X));
}

/// <summary>A position in metres, and two of the three axes there.</summary>
internal readonly record struct Frame(Vector Origin, Vector X, Vector Z)
{
    public static Frame World { get; } = new(default, new(1, 0, 0), new(0, 0, 1));

    /// <summary>Where a frame lies that is given relative to this one.</summary>
    public Frame Then(Frame local) => new(Origin + Turn(local.Origin), Turn(local.X), Turn(local.Z));

    private Vector Turn(Vector local) => (X * local.X) + (Z.Cross(X) * local.Y) + (Z * local.Z);
}
