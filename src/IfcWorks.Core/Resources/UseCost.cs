using IfcWorks.Scheduling;

namespace IfcWorks.Resources;

/// <summary>What assignments and expenses are planned to cost. Null is a cost that is not known.</summary>
internal static class UseCost
{
    public static Money? Of(Assignment use, WorkTask task) => use.PlannedCost
        ?? (use.Resource.Rates.LastOrDefault(rate => !(rate.From > task.Times.Start)) is { PerUnit: var price } && use.Planned is { } amount
            ? price with { Amount = price.Amount * amount }
            : null);

    public static Money? Of(Expense expense) => expense.PlannedCost;
}
