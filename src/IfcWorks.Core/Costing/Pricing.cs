namespace IfcWorks.Costing;

/// <summary>Prices cost schedules, in exact decimals.</summary>
public static class Pricing
{
    /// <summary>Prices every cost schedule, together, so that bills take their rates from the schedules of rates.</summary>
    /// <param name="on">The day whose values count. Null is each schedule's update or submission date; with neither, all count.</param>
    /// <exception cref="InputException">
    /// Currencies are mixed, units do not convert, a divisor is zero, or items or rates form a loop.
    /// </exception>
    public static IReadOnlyList<PricedSchedule> Calculate(Project project, DateOnly? on = null)
    {
        var book = new RateBook(project);
        return [.. project.CostSchedules.Select(schedule =>
        {
            var usual = book.PricerOf(schedule, schedule.PricingDate).PriceAll();
            return on is null || on == schedule.PricingDate ? usual : book.PricerOf(schedule, on).PriceAll().CheckedAs(usual);
        })];
    }
}
