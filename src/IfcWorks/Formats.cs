using IfcWorks.Step.Schemas;

namespace IfcWorks;

/// <summary>What formats are called, and which one a file's name asks for.</summary>
internal static class Formats
{
    /// <summary>As <c>--to</c> takes them.</summary>
    public static (string Name, FileFormat Format)[] Named { get; } = [("ifc4x3", FileFormat.Ifc4X3), ("ifc4", FileFormat.Ifc4), ("ifc2x3", FileFormat.Ifc2X3)];

    public static FileFormat Of(Schema? schema) =>
        schema == Schema.Ifc4X3 ? FileFormat.Ifc4X3 : schema == Schema.Ifc4 ? FileFormat.Ifc4 : schema == Schema.Ifc2X3 ? FileFormat.Ifc2X3 : FileFormat.OtherIfc;

    /// <summary>Null for a format that is no release which we create.</summary>
    public static Schema? SchemaOf(FileFormat format) => format switch
    {
        FileFormat.Ifc4X3 => Schema.Ifc4X3,
        FileFormat.Ifc4 => Schema.Ifc4,
        FileFormat.Ifc2X3 => Schema.Ifc2X3,
        _ => null,
    };

    /// <param name="source">The format of the file that is being saved, if there is one.</param>
    public static FileFormat For(string path, FileFormat? source) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".IFC" => source ?? FileFormat.Ifc4X3,
        var other => throw new InputException(
            other.Length == 0 ? "it has no extension to tell the format by" : $"no format has the extension {Path.GetExtension(path)}",
            "End the name in .ifc, or name the format with --to.").In(path),
    };

    /// <summary>Says what a file is that we cannot read, from its first bytes.</summary>
    public static InputException Refusal(ReadOnlySpan<byte> head) => head switch
    {
        [] => new("the file is empty", "Copy, download or export it again."),
        [(byte)'P', (byte)'K', 3, 4, ..] => new("this is a ZIP archive", "Unpack it, and open the .ifc file inside."),
        [(byte)'%', (byte)'P', (byte)'D', (byte)'F', ..] => new("this is a PDF document", "Export the model as IFC."),
        _ => new("this is not an IFC file: it does not start with ISO-10303-21", "Export the model as IFC (.ifc)."),
    };
}
