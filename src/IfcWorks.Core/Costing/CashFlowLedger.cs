using IfcWorks.Resources;

namespace IfcWorks.Costing;

/// <summary>Gathers costs into periods, unrounded and in one currency.</summary>
internal sealed class CashFlowLedger(PeriodScale scale, List<Finding> findings)
{
    public Spread Spread { get; } = new(scale);

    public List<Finding> Findings => findings;

    public string? Currency { get; set; }

    /// <summary>Of all that was entered, dated or not.</summary>
    public decimal Sum { get; private set; }

    public decimal Undated { get; private set; }

    /// <exception cref="InputException">An amount is not in the currency of those before it.</exception>
    public void Admit(DatedTask task, params ReadOnlySpan<Money?> amounts)
    {
        foreach (var amount in amounts)
        {
            if (amount is not { Amount: not 0, Currency: { Length: > 0 } currency }) continue;
            if (currency.Equals(Currency ??= currency, StringComparison.OrdinalIgnoreCase)) continue;
            throw new InputException(
                $"task {task.Task} has a cost in {currency}, but other costs are in {Currency}", "Convert the amounts to one currency.");
        }
    }

    public void EnterUndated(decimal amount) => (Sum, Undated) = (Sum + amount, Undated + amount);

    /// <param name="reshape">Shifts the remaining cost between its stretches, keeping its sum.</param>
    public void Enter(
        DatedTask task, Assignment? use, (decimal Actual, decimal Remaining) cost, Accrual accrual = Accrual.Evenly,
        Func<List<Stretch>, List<Stretch>>? reshape = null)
    {
        if (cost == (0, 0)) return;
        if (!task.IsDated)
        {
            EnterUndated(cost.Actual + cost.Remaining);
            string amount = Wording.Amount(Rounding.To(2, cost.Actual + cost.Remaining));
            findings.Add(Finding.Warning("cost-undated", $"task {task.Task}", $"it has no dates for a cost of {amount}"));
            return;
        }

        Sum += cost.Actual + cost.Remaining;
        Spread.AddActual(task.Actual(use, cost.Actual, accrual));
        foreach (bool isLate in cost.Remaining == 0 ? [] : (ReadOnlySpan<bool>)[false, true])
        {
            var stretches = task.Remaining(use, cost.Remaining, isLate, accrual);
            Spread.AddRemaining(reshape?.Invoke(stretches) ?? stretches, isLate);
        }
    }
}
