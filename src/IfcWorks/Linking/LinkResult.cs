namespace IfcWorks.Linking;

/// <summary>What a run of rules gives.</summary>
/// <param name="Project">With the ties, the quantities and the rules in it, but neither scheduled nor priced.</param>
/// <param name="Findings">Rules that match nothing, lacking quantities, unknown codes, and elements that are tied to no task.</param>
public sealed record LinkResult(Project Project, IReadOnlyList<Finding> Findings)
{
    internal List<RuleRun> Runs { get; init; } = [];

    /// <summary>How many physical elements no task has. Null if there are no rules for tasks.</summary>
    internal int? Untied { get; init; }
}
