namespace IfcWorks.Resources;

/// <summary>An assignment on its dated task, with its amounts as they are stored. Nothing is measured.</summary>
internal sealed record DatedUse(DatedTask Task, Assignment Assignment, decimal? Planned, (decimal Actual, decimal Remaining) Work)
{
    public static List<DatedUse> Of(Project project, List<DatedTask> tasks, List<Finding> findings)
    {
        var pool = project.AllResources().DistinctBy(resource => resource.GlobalId).ToDictionary(resource => resource.GlobalId);
        var uses = new List<DatedUse>();
        foreach (var task in tasks)
        {
            foreach (var use in task.Task.Assignments)
            {
                var terms = UseTerms.Of(use, pool);
                decimal? planned = terms.Amount(task.Task);
                uses.Add(new DatedUse(task, use, planned, task.Divide(planned, use.Actual, use.Remaining)));
                if (terms.FollowsElements && use.Quantity is null)
                {
                    string state = planned is null ? "has no amount yet" : "its amount was not taken off the model";
                    Warn("use-unmeasured", $"it follows {terms.Formula} but {state}; run 'ifcworks link' to work it out");
                }

                if (Contours.Of(use.Contour) is null) Warn("contour-unknown", $"its contour '{use.Contour}' is not known; it is spread flat");

                void Warn(string code, string message) => findings.Add(Finding.Warning(code, UseTerms.PlaceOf(use, task.Task), message));
            }
        }

        return uses;
    }
}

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
