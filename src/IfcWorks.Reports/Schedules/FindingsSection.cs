using IfcWorks.Reports.Pages;
using IfcWorks.Scheduling;

namespace IfcWorks.Reports.Schedules;

/// <summary>What was repaired or assumed on the way to the dates and costs, the gravest first.</summary>
internal static class FindingsSection
{
    public static void Write(Html html, IReadOnlyList<Finding> ofFile, IReadOnlyList<Timing> timings, bool isOpen)
    {
        var all = ofFile.Select(finding => (finding.Severity, Text: finding.ToString()))
            .Concat(timings.SelectMany(timing => timing.Findings.Select(
                finding => (finding.Severity, Text: timings.Count > 1 ? $"{timing.Schedule}: {finding}" : finding.ToString()))))
            .OrderByDescending(finding => finding.Severity)
            .ToList();
        if (all.Count == 0) return;

        var counts = all.CountBy(finding => Word(finding.Severity)).Select(count => Wording.Count(count.Value, count.Key));
        html.Line($"<details id=\"findings\"{(isOpen ? " open" : "")}><summary>Findings: {string.Join(", ", counts)}</summary><ul>");
        foreach (var (severity, text) in all) html.Line($"<li><b class=\"{Word(severity)}\">{Word(severity)}</b> {text}</li>");
        html.Line($"</ul></details>");
    }

    private static string Word(Severity severity) => severity.ToString().ToLowerInvariant();
}
