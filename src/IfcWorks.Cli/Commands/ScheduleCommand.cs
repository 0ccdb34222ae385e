using System.CommandLine;
using IfcWorks.Cli.Output;
using IfcWorks.Scheduling;

namespace IfcWorks.Cli.Commands;

internal sealed class ScheduleCommand : CalculatingCommand
{
    private readonly Option<string?> output;
    private readonly Option<bool> inPlace;
    private readonly Option<bool> verify;
    private readonly Option<string?> format;

    public ScheduleCommand()
        : base("schedule", "Calculate dates, floats and the critical path of every schedule but baselines", "schedule clinic.ifc -o clinic-scheduled.ifc")
    {
        output = Add<string?>("--output", "Write the file, with the results in it, here", "OUT", "-o");
        inPlace = Add<bool>("--in-place", "Write the results into FILE itself");
        verify = Add<bool>("--verify", "Compare with the stored dates; exit 1 if any differ");
        format = AddFormat();
    }

    protected override int Run(ProjectFile file)
    {
        var (style, target) = (FormatOf(format), Target());
        var result = Calculate(file);
        var timings = Chosen(result);
        var checks = Parsed.GetValue(verify) ? Verify(timings) : null;

        // Saving comes first, so that a failure leaves no table to suggest success.
        var lost = target is null ? [] : file.Save(result.Stored(), target, new SaveOptions { Clock = Terminal.Clock });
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

        return checks is null ? CommandLine.Done : Conclude(checks);
    }

    private static List<Verification> Verify(IReadOnlyList<Timing> timings) => [.. timings.Select(timing => new Verification(timing))];

    private int Conclude(List<Verification> checks)
    {
        int compared = checks.Sum(check => check.Compared), differing = checks.Sum(check => check.Differences.Count);
        Terminal.Say(compared == 0 ? "No task has stored dates to compare." : $"{compared - differing} of {compared} tasks have their stored dates and floats.");
        return differing == 0 ? CommandLine.Done : CommandLine.FoundFaults;
    }

    private string? Target() => (Parsed.GetValue(output), Parsed.GetValue(inPlace)) switch
    {
        (null, var own) => own ? FilePath : null,
        ({ } path, false) => Apart(path, "Give --in-place to change the input, or name another file."),
        ({ } path, true) => Disk.IsSameFile(path, FilePath) ? path : throw new InputException("-o and --in-place name different files", "Give one of them."),
    };
}
