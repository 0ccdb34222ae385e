using System.CommandLine;

namespace IfcWorks.Cli.Commands;

internal sealed class ConvertCommand : FileCommand
{
    private readonly Argument<string> output = new("OUT") { Description = "The file to write; its extension gives the format" };
    private readonly Option<string?> to;

    public ConvertCommand()
        : base("convert", "Write a file in another place or format; IFC to IFC is a copy, byte for byte", "convert clinic.ifc copy.ifc", "IN")
    {
        Arguments.Add(output);
        to = Add<string?>("--to", $"The format to write: {string.Join(", ", Formats.Named.Select(each => each.Name))}", "FORMAT");
    }

    protected override int Run(ProjectFile file)
    {
        string target = Apart(Parsed.GetValue(output)!);
        var lost = file.CopyTo(target, new SaveOptions { Format = Format(), Clock = Terminal.Clock });
        Show(file, []);
        Show(target, lost);
        Terminal.Say($"Wrote {target}.");
        return CommandLine.Done;
    }

    private FileFormat? Format() => Parsed.GetValue(to) is not { } name ? null
        : Array.Find(Formats.Named, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { Name: not null } found ? found.Format
        : throw new InputException($"there is no format '{name}'", $"Give --to {Wording.List([.. Formats.Named.Select(each => each.Name)])}.");
}
