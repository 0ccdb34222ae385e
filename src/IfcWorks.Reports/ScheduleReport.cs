using IfcWorks.Reports.Costs;
using IfcWorks.Reports.Pages;
using IfcWorks.Reports.Schedules;
using IfcWorks.Scheduling;

namespace IfcWorks.Reports;

/// <summary>One offline page that shows a project's schedules, costs and resources. The same input always gives the same bytes.</summary>
internal static class ScheduleReport
{
    /// <param name="output">Is left open.</param>
    /// <param name="timings">What <see cref="CriticalPath.Calculate(Project)"/> gave for <paramref name="project"/>.</param>
    /// <param name="findings">Those of reading the file. Each timing's own are added to them.</param>
    /// <returns>The findings of calculating costs and resource use, which the page lists too.</returns>
    public static IReadOnlyList<Finding> Write(
        Stream output, string title, Project project, IReadOnlyList<Timing> timings, IReadOnlyList<Finding> findings)
    {
        var (listing, costs) = (new Listing(project, timings), new CostFigures(project, timings));
        var status = timings.Select(timing => timing.Schedule.StatusDate).Distinct().ToList() is [var shared] ? shared : null;
        Page.Write(output, title, html =>
        {
            SummarySection.Write(html, title, project, listing);
            CostSummary.Write(html, costs);
            FindingsSection.Write(html, [.. findings, .. costs.Findings], timings, isOpen: costs.HasFailed);
            if (listing.Rows.Count > 0) WriteContents(html, costs);
            GanttSection.Write(html, listing);
            if (costs.Flow is { } flow) CashFlowSection.Write(html, flow, status);
            if (costs.Loading is { } loading) ResourceSection.Write(html, loading, status);
            BillSection.Write(html, costs.Prices, title);
        });
        return costs.Findings;
    }

    /// <summary>The Gantt chart fills the window, and would hide that anything follows it.</summary>
    private static void WriteContents(Html html, CostFigures costs)
    {
        if (costs is { Flow: null, Loading: null, Prices: [] }) return;
        html.Line($"<nav aria-label=\"Further down\">");
        if (costs.Flow is not null) html.Line($"<a href=\"#cash-flow\">Cash flow</a>");
        if (costs.Loading is not null) html.Line($"<a href=\"#resources\">Resources</a>");
        if (costs.Prices is [var first, ..]) html.Line($"<a href=\"#bills\">{(first.Total is null ? "Rates" : "Bill")}</a>");
        html.Line($"</nav>");
    }
}
