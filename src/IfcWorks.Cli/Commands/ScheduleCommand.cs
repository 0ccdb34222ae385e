using System.CommandLine;
using IfcWorks.Cli.Output;

namespace IfcWorks.Cli.Commands;

internal sealed class ScheduleCommand : CalculatingCommand
{
    private readonly Option<string?> output;
    private readonly Option<bool> inPlace;
    private readonly Option<bool> verify;
    private readonly Option<string?> format;

    public ScheduleCommand()
        : base(
            "schedule",
            "Calculate dates, floats and the critical path of every schedule but baselines",
            "schedule clinic.ifc -o clinic-scheduled.ifc")
    {
        output = Add<string?>("--output", "Write the file, with the results in it, here", "OUT", "-o");
        inPlace = Add<bool>("--in-place", "Write the results into FILE itself");
        verify = Add<bool>("--verify", "Compare with the stored dates; exit 1 if any differ");
        format = AddFormat();
    }

    protected override int Run(ProjectFile file)
    {
        var (style, target) = (FormatOf(format), Target(FilePath, Parsed.GetValue(output), Parsed.GetValue(inPlace)));
        var result = Calculate(file);
        var timings = Chosen(result);
        var checks = Parsed.GetValue(verify) ? Agreement.Check(timings) : null;

        // Saving comes first, so that a failure leaves no table to suggest success.
        var lost = target is null ? [] : file.Save(result.Stored(), target, SaveOptions);
        if (style != OutputFormat.Table) ScheduleRows.Write(RowWriter.For(style, Terminal.Out), timings, checks);
        else if (checks is null) new ScheduleTable(Terminal).Write(timings);
        else DifferenceList.Write(Terminal, timings, checks);

        Show(file, result.Timings);
        if (result.Timings.Count == 0) Terminal.Say($"note: {Path.GetFileName(FilePath)}: there is no schedule to calculate");
        if (target is not null)
        {
            Show(target, lost);
            Terminal.Say($"Wrote {target}; the scheduled dates of {Wording.Count(result.CountMoved(), "task")} moved.");
        }

        if (checks is null) return CommandLine.Done;
        Terminal.Say(Agreement.Sentence(checks));
        return Agreement.AllAgree(checks) ? CommandLine.Done : CommandLine.FoundFaults;
    }
}
