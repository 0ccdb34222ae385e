namespace IfcWorks;

public enum FileFormat
{
    Ifc4X3,
    Ifc4,
    Ifc2X3,

    /// <summary>Another release of IFC. Such a file keeps its release when it is saved, but none is created.</summary>
    OtherIfc,
}

public sealed record SaveOptions
{
    /// <summary>Null follows the path's extension. For <c>.ifc</c> that is the release that was opened, else IFC4X3.</summary>
    public FileFormat? Format { get; init; }

    /// <summary>Gives the time for the stamps that a format demands. With a fixed one, the same input gives the same bytes.</summary>
    public TimeProvider Clock { get; init; } = TimeProvider.System;
}
