using IfcWorks.Reports;
using IfcWorks.Scheduling;

namespace IfcWorks;

/// <summary>The report: one HTML page that needs no network.</summary>
public static class Report
{
    /// <summary>Calculates the project's schedules, costs and resource use, and writes the page.</summary>
    /// <param name="findings">Those of reading the file, to be listed beside the calculation's own.</param>
    /// <exception cref="InputException">A schedule cannot be calculated, or the page cannot be written.</exception>
    public static void Write(Project project, string path, string? title = null, IReadOnlyList<Finding>? findings = null) =>
        Write(project, CriticalPath.Calculate(project), path, title, findings ?? []);

    /// <returns>The findings of calculating costs and resource use.</returns>
    internal static IReadOnlyList<Finding> Write(
        Project project, IReadOnlyList<Timing> timings, string path, string? title, IReadOnlyList<Finding> findings) =>
        Disk.Replace(path, isOnlyCopy: false, output =>
            ScheduleReport.Write(output, title ?? project.Name ?? Path.GetFileNameWithoutExtension(path), project, timings, findings));
}
