using IfcWorks.Resources;

namespace IfcWorks.Costing;

/// <summary>Enters what assignments and expenses have cost and will cost. Stored costs count before calculated ones.</summary>
internal static class CashFlowOfTasks
{
    public static bool HasCost(Assignment use) => use.Costs.Count > 0
        || use.PlannedCost is { Amount: not 0 } || use.ActualCost is { Amount: not 0 } || use.RemainingCost is { Amount: not 0 }
        || (use.PlannedCost is null && use.Resource.Rates.Count > 0);

    public static void Enter(CashFlowLedger ledger, List<DatedTask> tasks, List<DatedUse> uses)
    {
        foreach (var use in uses) Enter(ledger, use);
        foreach (var task in tasks)
        {
            foreach (var expense in task.Task.Expenses) Enter(ledger, task, null, expense);
        }

        var unpriced = uses.Where(use => use.Work != (0, 0) && use.Assignment is { PlannedCost: null, Resource.Rates.Count: 0 })
            .Where(use => !HasCost(use.Assignment)).Select(use => use.Assignment.Resource).DistinctBy(resource => resource.GlobalId);
        foreach (var resource in unpriced)
            ledger.Findings.Add(Finding.Warning("unpriced", $"resource {resource}", "it has no rate, so its use costs nothing"));
    }

    public static void Enter(CashFlowLedger ledger, DatedTask task, Assignment? use, Expense expense)
    {
        ledger.Admit(task, expense.PlannedCost, expense.ActualCost, expense.RemainingCost);
        var cost = task.Divide(expense.PlannedCost?.Amount, expense.ActualCost?.Amount, expense.RemainingCost?.Amount, expense.Accrual);
        ledger.Enter(task, use, cost, expense.Accrual);
    }

    private static void Enter(CashFlowLedger ledger, DatedUse dated)
    {
        var (task, use, amount, work) = dated;
        foreach (var extra in use.Costs) Enter(ledger, task, use, extra);
        var planned = use.PlannedCost ?? UseCost.AtRates(use, task.Task, amount, task.Calendar);
        ledger.Admit(task, planned, use.ActualCost, use.RemainingCost);

        // The cost per use is part of the planned cost, but falls due when the work begins.
        decimal fee = use.Resource.Rates.Count == 0 ? 0 : UseCost.RateAt(use.Resource, task.Task.Times.Start).PerUse?.Amount ?? 0;
        (decimal Actual, decimal Remaining) cost;
        if (use is { ActualCost: null, RemainingCost: null } && planned is { Amount: var whole } && amount is > 0 and { } all)
        {
            fee = Math.Clamp(fee, 0, Math.Max(0, whole));
            cost = ((whole - fee) * work.Actual / all, (whole - fee) * work.Remaining / all);
            ledger.Enter(task, use, task.Divide(fee, accrual: Accrual.AtStart), Accrual.AtStart);
        }
        else
        {
            cost = task.Divide(planned?.Amount, use.ActualCost?.Amount, use.RemainingCost?.Amount);
            fee = Math.Clamp(fee, 0, Math.Max(0, cost.Actual != 0 ? cost.Actual : cost.Remaining));
            (decimal Actual, decimal Remaining) first = cost.Actual != 0 ? (fee, 0) : (0, fee);
            ledger.Enter(task, use, first, Accrual.AtStart);
            cost = (cost.Actual - first.Actual, cost.Remaining - first.Remaining);
        }

        ledger.Enter(task, use, cost, reshape: use.Resource.Rates.Count > 1 ? stretches => ByRate(stretches, use.Resource) : null);
    }

    /// <summary>Gives the days of a higher rate more of the cost. The sum stays, so that early and late dates share one total.</summary>
    private static List<Stretch> ByRate(List<Stretch> stretches, Resource resource)
    {
        var parts = new List<Stretch>();
        foreach (var stretch in stretches)
        {
            if (stretch.Length <= 0) return stretches;
            int from = stretch.Start;
            var changes = resource.Rates.Select(rate => rate.From?.Minutes ?? 0)
                .Where(time => time > stretch.Start && time < stretch.Finish);
            foreach (int to in changes.Order().Append(stretch.Finish))
            {
                decimal share = (decimal)stretch.Timeline.Between(from, to) / stretch.Length;
                decimal price = Math.Abs(UseCost.RateAt(resource, new SiteTime(from)).PerUnit.Amount);
                parts.Add(new Stretch(stretch.Timeline, from, to, stretch.Amount * share * price));
                from = to;
            }
        }

        decimal weight = parts.Sum(part => part.Amount), cost = stretches.Sum(stretch => stretch.Amount);
        return weight == 0 ? stretches : parts.ConvertAll(part => part with { Amount = part.Amount / weight * cost });
    }
}
