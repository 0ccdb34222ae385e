namespace IfcWorks.SampleBuilder.Model;

/// <param name="Colour">As <c>0xRRGGBB</c>.</param>
internal sealed record Material(string Name, string Category, int Colour, decimal Transparency = 0);

/// <summary>A piece of a shape. Its X runs along the element's length, from the corner of the element's box.</summary>
internal sealed record Part(Solid Solid, Material Material);

/// <param name="Entity">That of its occurrences, such as <c>IfcWall</c>.</param>
/// <param name="Kind">IFC's predefined type.</param>
/// <param name="Mark">The start of each occurrence's tag.</param>
internal sealed record ElementType(string Entity, string Kind, string Name, string Mark, Material Material)
{
    /// <summary>The build-up of a wall or a roof.</summary>
    public IReadOnlyList<(Material Material, int Thickness)> Layers { get; init; } = [];

    /// <summary>The shape that all occurrences share, given their size. Null if each simply fills its box.</summary>
    public Func<Box, Part[]>? Shape { get; init; }

    /// <summary>How a door opens or a window is divided, as IFC's enumerations spell it.</summary>
    public string? Operation { get; init; }

    public string? PropertySet { get; init; }

    public IReadOnlyList<Property> Properties { get; init; } = [];
}

/// <param name="Value">A string, a bool or a decimal.</param>
/// <param name="Measure">IFC's type of the value.</param>
internal sealed record Property(string Name, object Value, string Measure)
{
    public static Property Flag(string name, bool value) => new(name, value, "IfcBoolean");

    public static Property Label(string name, string value) => new(name, value, "IfcLabel");
}

/// <param name="Box">Measured from its storey's level.</param>
/// <param name="Task">The id of the task that builds it.</param>
internal sealed record Element(ElementType Type, string Tag, Storey Storey, Box Box, string Task)
{
    public GlobalId GlobalId => Clinic.IdOf("element", Tag);

    /// <summary>A shape of its own, in place of its box.</summary>
    public Prism? Prism { get; set; }

    /// <summary>The assembly that it is a piece of.</summary>
    public Element? Whole { get; set; }

    public ServiceSystem? System { get; set; }

    /// <summary>They do not overlap each other.</summary>
    public List<Opening> Openings { get; } = [];
}

/// <param name="Box">May overshoot the element that it is cut from.</param>
internal sealed record Opening(Box Box, Element? Filling = null);

/// <param name="Kind">An item of IfcDistributionSystemEnum.</param>
internal sealed record ServiceSystem(string Name, string Kind);
