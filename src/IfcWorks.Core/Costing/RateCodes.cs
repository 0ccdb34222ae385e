namespace IfcWorks.Costing;

/// <summary>A value may name its rate by code alone, until a schedule of rates has that code.</summary>
internal static class RateCodes
{
    /// <summary>Ties each such value to its rate. One whose rate has gone falls back to the code, and so to its last amount.</summary>
    /// <param name="before">The project while it still had those rates.</param>
    public static Project Resolve(Project project, Project before)
    {
        var (now, earlier) = (RatesOf(project), RatesOf(before).ToDictionary(rate => rate.GlobalId));
        var present = now.Select(rate => rate.GlobalId).ToHashSet();
        var byCode = now.ToLookup(rate => rate.Id, StringComparer.OrdinalIgnoreCase);
        return project with
        {
            CostSchedules = [.. project.CostSchedules.Select(schedule =>
                schedule with { Items = [.. schedule.Items.Select(item => item with { Values = Change(item.Values, Resolved) })] })],
        };

        CostValue Resolved(CostValue value)
        {
            if (value.Kind != CostValueKind.Rate || (value.Rate is { } rate && present.Contains(rate))) return value;
            string? code = (value.Rate is { } gone ? earlier.GetValueOrDefault(gone)?.Id : null) ?? value.Name;
            return code is null ? value : value with { Name = code, Rate = byCode[code].ToList() is [var only] ? only.GlobalId : null };
        }
    }

    public static bool UsesRates(CostSchedule schedule)
    {
        return schedule.Items.Any(item => item.Values.Any(Uses));

        static bool Uses(CostValue value) => value.Kind == CostValueKind.Rate || value.Components.Any(Uses);
    }

    /// <summary>Changes each value and each of its components.</summary>
    public static IReadOnlyList<CostValue> Change(IReadOnlyList<CostValue> values, Func<CostValue, CostValue> change) =>
        [.. values.Select(
            value => change(value.Components.Count == 0 ? value : value with { Components = Change(value.Components, change) }))];

    private static List<CostItem> RatesOf(Project project) =>
        [.. project.CostSchedules.Where(schedule => schedule.Kind == CostScheduleKind.Rates).SelectMany(schedule => schedule.Items)];
}
