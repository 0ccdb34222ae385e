using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Costing;

/// <summary>What is spent in each period, on the early and on the late dates: either one bill, or the tasks' own costs.</summary>
public sealed class CashFlow
{
    internal CashFlow()
    {
    }

    public PeriodLength By { get; internal init; }

    /// <summary>The cost schedule that is spread; null if it is the tasks' assignments and expenses.</summary>
    public CostSchedule? Bill { get; internal init; }

    public string? Currency { get; internal init; }

    /// <summary>The bill's total, or the tasks' actual and remaining costs. The periods and <see cref="Undated"/> add up to it.</summary>
    public decimal Total { get; internal init; }

    /// <summary>What no dated task carries, and so is in no period.</summary>
    public decimal Undated { get; internal init; }

    /// <summary>Without gaps, from the first spending to the last.</summary>
    public IReadOnlyList<CashFlowPeriod> Periods { get; internal init; } = [];

    /// <summary>What was left out, what no task carries, and the findings of pricing the bill.</summary>
    public IReadOnlyList<Finding> Findings { get; internal init; } = [];

    /// <param name="timings">The calculated schedules whose tasks count.</param>
    /// <exception cref="InputException">Currencies are mixed, the bill cannot be priced, or there is no such bill.</exception>
    public static CashFlow Calculate(Project project, IReadOnlyList<Timing> timings, CashFlowOptions? options = null) =>
        UseTerms.InRange(() => new CashFlowChoice(project, timings, options ?? new CashFlowOptions()).Calculate());
}

/// <param name="Start">The period's first day.</param>
/// <param name="Actual">The part of both the early and the late amount that is already spent.</param>
/// <param name="EarlyToDate">The running total, this period included, as <paramref name="LateToDate"/> is.</param>
public sealed record CashFlowPeriod(DateOnly Start, decimal Actual, decimal Early, decimal Late, decimal EarlyToDate, decimal LateToDate);

public sealed record CashFlowOptions
{
    /// <summary>Null is whichever suits the length of the programme.</summary>
    public PeriodLength? By { get; init; }

    /// <summary>Null is a bill if tasks carry any of it or have no costs of their own, and else the tasks.</summary>
    public CashFlowSource? Source { get; init; }

    /// <summary>The identification, name or GlobalId of the cost schedule to spread. Null is the first that tasks carry any of.</summary>
    public string? Bill { get; init; }

    /// <summary>The day on which a bill is priced, as in <see cref="Pricing.Calculate"/>.</summary>
    public DateOnly? On { get; init; }

    /// <summary>Spreads what no task carries evenly over the whole programme.</summary>
    public bool SpreadUndated { get; init; }
}

public enum CashFlowSource
{
    Bill,

    /// <summary>Their assignments and expenses.</summary>
    Tasks,
}
