using IfcWorks.Costing;
using IfcWorks.Reports.Charts;
using IfcWorks.Reports.Pages;

namespace IfcWorks.Reports.Costs;

/// <summary>The S-curve on the early and the late dates, the spending of each period under it, and their figures.</summary>
internal static class CashFlowSection
{
    /// <param name="flow">Has periods.</param>
    public static void Write(Html html, CashFlow flow, SiteTime? status)
    {
        var periods = flow.Periods;
        var axis = new TimeAxis(flow.By, periods[0].Start, periods[^1].Start, status);
        string source = flow.Bill is { } bill ? bill.Name ?? bill.Id ?? "the bill" : "the tasks' resources and expenses";
        string undated = flow.Undated == 0 ? "" : $" · {Money(flow.Undated)} of it is on no dated task, and is not in the charts";
        html.Line($"<section id=\"cash-flow\" class=\"part\"><h2>Cash flow</h2> <small>{Money(flow.Total)} from {source}{undated}</small>");

        var (early, late) = (Column(each => each.EarlyToDate), Column(each => each.LateToDate));
        var curve = new Plot(early.Concat(late), rules: 6);
        html.Line($"<figure><figcaption><b>Cumulative spending</b> <small>{flow.Currency}</small></figcaption>");
        Key.Write(
            html, ("early", Key.Line, "Early dates"), ("late-curve", Key.Line, "Late dates"),
            ("status-line", Key.Line, axis.Status is null ? null : "Status date"));
        curve.Write(
            html, "tall", $"Cumulative spending, {axis.Span}, reaching {Money(early[^1])}", axis,
            ("envelope", curve.Between(early, late)), ("late-curve", curve.Curve(late)), ("early", curve.Curve(early)));

        (early, late) = (Column(each => each.Early), Column(each => each.Late));
        var (bars, peak) = (new Plot(early.Concat(late), rules: 3), periods.MaxBy(each => each.Early)!);
        string most = $"at most {Money(peak.Early)} on the early dates, {axis.Name(peak.Start)}";
        html.Line($"</figure><figure><figcaption><b>Spending each {axis.Noun}</b> <small>{most}</small></figcaption>");
        Key.Write(html, ("amount", Key.Bar, "Early dates, left"), ("late-amount", Key.Bar, "Late dates, right"));
        bars.Write(
            html, "", $"Spending each {axis.Noun}: {most}", axis,
            ("amount", bars.Bars(early, left: 0.12, right: 0.5)), ("late-amount", bars.Bars(late, left: 0.5, right: 0.88)));
        html.Line($"</figure>");
        WriteFigures(html, flow, axis);
        html.Line($"</section>");

        string Money(decimal amount) => $"{Phrases.Amount(amount)} {flow.Currency}".TrimEnd();

        List<decimal> Column(Func<CashFlowPeriod, decimal> figure) => [.. periods.Select(figure)];
    }

    private static void WriteFigures(Html html, CashFlow flow, TimeAxis axis)
    {
        html.Line($"<details><summary>Figures for each {axis.Noun}</summary><div class=\"wide\"><table><thead><tr><th>Period");
        foreach (string column in (string[])["Actual", "Early", "Late", "Early to date", "Late to date"])
            html.Line($"<th class=\"n\">{column}");
        html.Line($"</thead><tbody>");
        foreach (var (start, actual, early, late, earlyToDate, lateToDate) in flow.Periods)
        {
            html.Line($"<tr><th scope=\"row\">{axis.Name(start)}");
            foreach (decimal amount in (decimal[])[actual, early, late, earlyToDate, lateToDate])
                html.Line($"<td class=\"n\">{Phrases.Amount(amount)}");
        }

        html.Line($"</tbody></table></div></details>");
    }
}
