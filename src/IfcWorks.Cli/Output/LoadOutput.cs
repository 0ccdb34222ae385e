using System.Globalization;
using IfcWorks.Resources;

namespace IfcWorks.Cli.Output;

/// <summary>Prints the use of resources.</summary>
internal static class LoadOutput
{
    public static void WriteRows(RowWriter rows, List<ResourceLoad> loads)
    {
        rows.Begin(
            "id", "name", "kind", "unit", "period", "early", "late", "actual",
            "early_peak", "late_peak", "limit", "early_overload", "late_overload");
        foreach (var load in loads)
        {
            foreach (var period in load.Periods) Write(load.Resource, PeriodTable.Iso(period.Start), period);
            var undated = new PeriodUse(load.Undated, 0, false);
            if (load.Undated != 0) Write(load.Resource, null, new ResourcePeriod(default) { Early = undated, Late = undated });
        }

        rows.End();

        void Write(Resource resource, string? start, ResourcePeriod period) => rows
            .Text(resource.Id ?? resource.GlobalId.ToString()).Text(resource.Name).Text(KindOf(resource)).Text(UnitOf(resource))
            .Text(start).Number(period.Early.Amount).Number(period.Late.Amount).Number(period.Actual)
            .Number(period.Early.Peak).Number(period.Late.Peak).Number(period.Limit)
            .Flag(period.Early.IsOverloaded).Flag(period.Late.IsOverloaded).EndRow();
    }

    /// <summary>Periods in which a resource is idle are left out.</summary>
    public static void WriteTables(TextOutput output, List<ResourceLoad> loads, PeriodLength by)
    {
        foreach (var (index, (resource, total, undated, periods)) in loads.Index())
        {
            if (index > 0) output.EndLine();
            Cells.Wrap(output, $"{resource} ({KindOf(resource)}): {Figure(total)} {UnitOf(resource)}", 0, PeriodTable.Width);
            var table = new PeriodTable(by, "Early", "Peak ", "Late", "Peak ", "Limit", "Actual");
            bool hasPeaks = UseTerms.IsWork(resource) || resource.Limits.Count > 0;
            foreach (var period in periods.Where(period => period.Early != default || period.Late != default))
            {
                table.Add(
                    period.Start, period.Early.Amount, Figure(period.Early.Amount), Peak(period.Early), Figure(period.Late.Amount),
                    Peak(period.Late), Figure(period.Limit), period.Actual == 0 ? "" : Figure(period.Actual));
            }

            if (undated != 0) table.Add("Undated", Figure(undated), "", Figure(undated));
            table.Write(output);

            string Peak(PeriodUse use) => hasPeaks ? Figure(use.Peak) + (use.IsOverloaded ? "!" : " ") : "";
        }

        if (loads.Exists(load => load.Periods.Any(period => period.Early.IsOverloaded || period.Late.IsOverloaded)))
            output.EndLine().Write("! marks a peak over the limit.").EndLine().Flush();
    }

    private static string KindOf(Resource resource) => resource.Kind.ToString().ToLowerInvariant();

    private static string? UnitOf(Resource resource) => UseTerms.IsWork(resource) ? "h" : resource.Unit;

    private static string Figure(decimal? figure) => figure?.ToString("#,0.##", CultureInfo.InvariantCulture) ?? "";
}
