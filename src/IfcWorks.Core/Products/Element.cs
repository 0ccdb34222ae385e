namespace IfcWorks.Products;

/// <summary>A wall, a space or any other product of a model, as lists show it.</summary>
/// <param name="Class">As the standard spells it, such as <c>IfcWall</c>.</param>
public sealed record Element(GlobalId GlobalId, string Class)
{
    public string? Name { get; init; }

    /// <summary>The design tool's own mark, which often outlives the GlobalId.</summary>
    public string? Tag { get; init; }

    public string? TypeName { get; init; }

    /// <summary>The name of the storey that holds it, or that holds its space or its whole.</summary>
    public string? Storey { get; init; }

    public override string ToString() => Name is null ? $"{Class} {GlobalId}" : $"{Class} '{Name}' {GlobalId}";
}
