using System.CommandLine;
using IfcWorks.Cli.Output;
using IfcWorks.Costing;

namespace IfcWorks.Cli.Commands;

internal sealed class ConvertCommand : FileCommand
{
    private const string Bill = "bill";
    private readonly Argument<string> output = new("OUT") { Description = "The file to write: .ifc, .xer, .xml, .csv or .xlsx" };
    private readonly Option<string?> to;

    public ConvertCommand()
        : base(
            "convert",
            "Write a file in another format, calculated; IFC to IFC is a copy, byte for byte",
            "convert clinic.xer clinic.ifc --to ifc4",
            "IN")
    {
        Arguments.Add(output);
        to = Add<string?>("--to", $"The format to write: {Names}", "FORMAT");
    }

    private static string Names => string.Join(", ", Formats.Named.Select(each => each.Name).Append(Bill));

    protected override int Run(ProjectFile file)
    {
        string target = Apart(Parsed.GetValue(output)!);
        bool wantsBill = Bill.Equals(Parsed.GetValue(to), StringComparison.OrdinalIgnoreCase);
        var options = wantsBill ? SaveOptions with { Content = SheetContent.Bill } : SaveOptions with { Format = Format() };
        var format = file.FormatFor(target, options);
        if (!format.IsIfc()) format = format.Holding(file.Project, options.Content);
        if (wantsBill && !format.IsBill()) throw new InputException("a bill is a spreadsheet", "End the name in .xlsx or .csv.").In(target);

        bool isCopy = file.Format.IsIfc() && format.IsIfc();
        bool isBill = format.IsBill() || (!isCopy && file.Project is { Schedules.Count: 0, CostSchedules.Count: > 0 });
        var result = isCopy || isBill ? null : new Rescheduling().Run(file);
        var project = isCopy ? null : result?.Stored() ?? file.Project;
        var prices = project is not null && (format.IsIfc() || format.IsBill())
            ? Disk.Naming(FilePath, () => Pricing.Calculate(project))
            : [];
        var lost = project is null ? file.CopyTo(target, options) : file.Save(project.WithPrices(prices), target, options);
        Show(file, result?.Timings ?? []);
        Show(FilePath, [.. prices.SelectMany(priced => priced.Findings)]);
        Show(target, lost);
        if (result is { Timings.Count: > 0 }) Terminal.Say(Agreement.Sentence(result.Timings));
        Terminal.Say(format.IsIfc() ? $"Wrote {target}." : $"Wrote {target} as {format.Title()}.");
        return CommandLine.Done;
    }

    private FileFormat? Format() => Parsed.GetValue(to) is not { } name ? null
        : Array.Find(Formats.Named, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) is { Name: not null } found
            ? found.Format
        : throw new InputException($"there is no format '{name}'", $"Give --to one of {Names}.");
}
