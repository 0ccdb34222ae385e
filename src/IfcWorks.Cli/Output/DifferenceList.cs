using IfcWorks.Scheduling;

namespace IfcWorks.Cli.Output;

/// <summary>Lists, for people, the tasks whose calculated times are not the stored ones.</summary>
internal static class DifferenceList
{
    public static void Write(Terminal terminal, IReadOnlyList<Timing> timings, List<Verification> checks)
    {
        foreach (var (timing, check) in timings.Zip(checks))
        {
            foreach (var difference in check.Differences.Values)
            {
                string prefix = timings.Count > 1 ? $"{timing.Schedule}: " : "";
                Cells.Wrap(terminal.Out, $"{prefix}{timing.Outline.Tasks[difference.Task]}", 0, terminal.Width);
                foreach (var (name, stored, calculated) in difference.Values)
                {
                    string line = $"  {name.Replace("_hours", "").Replace('_', ' '),-13} stored {stored,-16}  calculated {calculated}";
                    terminal.Out.Write(line.TrimEnd()).EndLine();
                }

                Cells.Wrap(terminal.Out, difference.LikelyCause, 16, terminal.Width, label: "  likely cause");
            }
        }
    }
}
