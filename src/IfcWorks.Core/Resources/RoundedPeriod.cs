namespace IfcWorks.Resources;

/// <summary>A period's amounts, rounded so that the periods add up: it is the running totals that are rounded.</summary>
internal readonly record struct RoundedPeriod(int Period, decimal Actual, decimal Early, decimal Late)
{
    /// <param name="total">What the early amounts, and the late ones, come to.</param>
    public static List<RoundedPeriod> Of(Spread spread, decimal total, int places)
    {
        var periods = spread.Periods.ToList();
        decimal[] actual = Round(spread.Actual, null), early = Round(spread.Early, total), late = Round(spread.Late, total);
        return [.. periods.Select((period, i) => new RoundedPeriod(period, actual[i], early[i], late[i]))];

        decimal[] Round(Func<int, decimal> amountIn, decimal? sum)
        {
            var parts = new decimal[periods.Count];
            int last = periods.FindLastIndex(period => amountIn(period) != 0);
            decimal exact = 0, shown = 0;
            for (int i = 0; i <= last; i++)
            {
                exact += amountIn(periods[i]);
                parts[i] = (i == last && sum is { } whole ? whole : Costing.Rounding.To(places, Math.Round(exact, 12))) - shown;
                shown += parts[i];
            }

            return parts;
        }
    }
}
