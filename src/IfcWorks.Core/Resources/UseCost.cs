using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Resources;

/// <summary>What assignments and expenses are planned to cost. Null is a cost that is not known.</summary>
internal static class UseCost
{
    /// <summary>The stored cost, else the amount at the rates of the task's stored dates; and the costs of use on top.</summary>
    /// <param name="calendar">The task's, inherited if need be. It matters only where a rate changes during the task.</param>
    /// <exception cref="InputException">Currencies are mixed.</exception>
    public static Money? Of(Assignment use, WorkTask task, WorkCalendar? calendar = null) => UseTerms.InRange(() =>
    {
        var cost = use.PlannedCost ?? AtRates(use, task, UseTerms.Of(use).Amount(task), calendar);
        foreach (var extra in use.Costs) cost = Add(cost, Of(extra), use, task);
        return cost;
    });

    public static Money? Of(Expense expense) => expense.PlannedCost;

    /// <summary>The amount, used evenly over the task's working time, at the rates then in force; and the cost per use.</summary>
    public static Money? AtRates(Assignment use, WorkTask task, decimal? amount, WorkCalendar? calendar)
    {
        var rates = use.Resource.Rates;
        if (rates.Count == 0) return null;
        var first = RateAt(use.Resource, task.Times.Start);
        if (amount is not { } whole) return first.PerUse is { Amount: not 0 } ? first.PerUse : null;
        Money? cost = first.PerUnit with { Amount = first.PerUnit.Amount * whole };
        if (rates.Count > 1 && task.Times is { Start: { } start, Finish: { } finish })
        {
            var timeline = task.Duration is { IsElapsed: true }
                ? Timeline.RoundTheClock
                : Timeline.Of(calendar ?? task.Calendar ?? use.Resource.Calendar ?? WorkCalendar.Standard);
            int from = timeline.Reading(start.Minutes) + use.Delay.TotalMinutes, to = timeline.Reading(finish.Minutes);
            if (use.Duration is { } length) to = Math.Min(to, from + length.TotalMinutes);
            decimal price = first.PerUnit.Amount;
            foreach (var rate in rates.Where(rate => to > from && rate.From > start && rate.From < finish))
            {
                // Each change of price applies to the work that is still to do.
                int left = Math.Clamp(to - timeline.Reading(rate.From!.Value.Minutes), 0, to - from);
                cost = Add(cost, rate.PerUnit with { Amount = (rate.PerUnit.Amount - price) * whole * left / (to - from) }, use, task);
                price = rate.PerUnit.Amount;
            }
        }

        return Add(cost, first.PerUse, use, task);
    }

    /// <summary>The first rate also holds before its date, and where the time is not known. The resource must have one.</summary>
    public static ResourceRate RateAt(Resource resource, SiteTime? time) =>
        resource.Rates.LastOrDefault(rate => rate.From <= time) ?? resource.Rates[0];

    private static Money? Add(Money? one, Money? other, Assignment use, WorkTask task)
    {
        if (one is not { } left || other is not { } right) return one ?? other;
        return left.Currency is null || right.Currency is null || left.Currency.Equals(right.Currency, StringComparison.OrdinalIgnoreCase)
            ? new Money(left.Amount + right.Amount, left.Currency ?? right.Currency)
            : throw new InputException(
                $"{UseTerms.PlaceOf(use, task)}: it has costs in both {left.Currency} and {right.Currency}", "Convert one of them.");
    }
}
