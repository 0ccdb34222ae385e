using IfcWorks.Costing;
using IfcWorks.Scheduling;

namespace IfcWorks.Importing;

/// <param name="Project">The model's planning data with the programme in it, ready to save.</param>
public sealed record ImportResult(Project Project, IReadOnlyList<ImportedSchedule> Schedules)
{
    public IReadOnlyList<ImportedEstimate> Estimates { get; init; } = [];

    /// <summary>Of the imported cost schedules, and of the others that use rates.</summary>
    internal IReadOnlyList<PricedSchedule> Prices { get; init; } = [];

    /// <summary>The programme's calculation, beside the dates that it came with.</summary>
    internal IReadOnlyList<Timing> Timings { get; init; } = [];
}

/// <param name="Replaced">The schedule as it was; null if it is new.</param>
/// <param name="Reason">Why this was the target, as a clause such as "it was imported under the same project ID".</param>
public sealed record ImportedSchedule(Schedule Schedule, Schedule? Replaced, string Reason, IReadOnlyList<TaskChange> Changes);

/// <param name="Task">As it is now; for a removed one, as it was.</param>
/// <param name="Aspects">What differs in a changed task, such as <c>duration</c>, <c>links</c> or <c>dates</c>.</param>
public sealed record TaskChange(ChangeKind Kind, WorkTask Task, IReadOnlyList<string> Aspects);

/// <inheritdoc cref="ImportedSchedule"/>
public sealed record ImportedEstimate(CostSchedule Schedule, CostSchedule? Replaced, string Reason, IReadOnlyList<ItemChange> Changes);

/// <param name="Item">As it is now; for a removed one, as it was.</param>
/// <param name="Aspects">What differs in a changed item, such as <c>quantity</c> or <c>price</c>.</param>
public sealed record ItemChange(ChangeKind Kind, CostItem Item, IReadOnlyList<string> Aspects);

public enum ChangeKind
{
    Added,
    Changed,
    Removed,
}
