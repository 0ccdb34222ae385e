using IfcWorks.Reports.Pages;
using IfcWorks.Reports.Schedules;
using IfcWorks.Scheduling;

namespace IfcWorks.Reports;

/// <summary>One offline page that shows a project's schedules. The same input always gives the same bytes.</summary>
internal static class ScheduleReport
{
    /// <param name="output">Is left open.</param>
    /// <param name="timings">What <see cref="CriticalPath.Calculate(Project)"/> gave for <paramref name="project"/>.</param>
    /// <param name="findings">Those of reading the file. Each timing's own are added to them.</param>
    public static void Write(Stream output, string title, Project project, IReadOnlyList<Timing> timings, IReadOnlyList<Finding> findings)
    {
        var listing = new Listing(project, timings);
        Page.Write(output, title, html =>
        {
            SummarySection.Write(html, title, project, listing);
            FindingsSection.Write(html, findings, timings);
            GanttSection.Write(html, listing);
        });
    }
}
