using System.CommandLine;

namespace IfcWorks.Cli.Commands;

internal sealed class ReportCommand : CalculatingCommand
{
    private readonly Option<string> output;
    private readonly Option<string?> title;

    public ReportCommand()
        : base("report", "Write one HTML page: Gantt chart, bill, cash flow and resources", "report clinic.ifc -o clinic.html")
    {
        output = Add<string>("--output", "The page to write", "OUT.html", "-o");
        output.Required = true;
        title = Add<string?>("--title", "The heading of the page, if not the project's name", "TEXT");
    }

    protected override int Run(ProjectFile file)
    {
        string target = Apart(Parsed.GetValue(output)!);
        if (Path.GetExtension(target).ToUpperInvariant() is not (".HTML" or ".HTM"))
            throw new InputException("the report is an HTML page", "End the name in .html; a browser prints it as PDF.").In(target);
        var result = Calculate(file);
        string heading = Parsed.GetValue(title) ?? result.Project.Name ?? Path.GetFileNameWithoutExtension(FilePath);
        var ofCosts = Report.Write(result.Project, Chosen(result), target, heading, file.Findings);
        Show(file, result.Timings);
        Show(file.Path, ofCosts);
        Terminal.Say($"Wrote {target}.");
        return CommandLine.Done;
    }
}
