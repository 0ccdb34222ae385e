using IfcWorks.Scheduling;

namespace IfcWorks.Cli.Output;

/// <summary>Says how many calculated dates equal the ones that a file came with.</summary>
internal static class Agreement
{
    public static List<Verification> Check(IReadOnlyList<Timing> timings) => [.. timings.Select(timing => new Verification(timing))];

    /// <summary>For a command that does not list the differences itself.</summary>
    public static string Sentence(IReadOnlyList<Timing> timings)
    {
        var checks = Check(timings);
        return Sentence(checks) + (AllAgree(checks) ? "" : " 'ifcworks schedule --verify' on it lists the others.");
    }

    public static string Sentence(List<Verification> checks)
    {
        int compared = checks.Sum(check => check.Compared), differing = checks.Sum(check => check.Differences.Count);
        return compared == 0
            ? "No unfinished task has stored dates to compare."
            : $"{compared - differing} of {compared} unfinished tasks get the dates and floats that the file stores.";
    }

    public static bool AllAgree(List<Verification> checks) => checks.TrueForAll(check => check.Differences.Count == 0);
}
