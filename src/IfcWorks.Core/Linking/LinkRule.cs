using System.Text.RegularExpressions;

namespace IfcWorks.Linking;

/// <summary>Says which elements a task builds or a cost item pays for, and how to make it if there is none.</summary>
/// <param name="Query">In IfcOpenShell's selector syntax. Empty for a heading, or for work that has no elements.</param>
public sealed partial record LinkRule(string Query)
{
    public RuleKind Kind { get; init; }

    /// <summary>The identification or GlobalId of the task or item. In a repeating rule, <c>{n}</c> is the place's number.</summary>
    public string? Id { get; init; }

    /// <summary>In place of <see cref="Id"/>: the property in which each element has its activity ID or cost code.</summary>
    public string? CodeProperty { get; init; }

    /// <summary>The identification or name of the schedule or bill. Null is the one that has the task or item.</summary>
    public string? Schedule { get; init; }

    public RuleRepeat ForEach { get; init; }

    /// <summary>The name of a quantity or property, <c>Count</c>, or a formula over them. Without a query, a number.</summary>
    public string? Formula { get; init; }

    public string? Unit { get; init; }

    public string? Name { get; init; }

    /// <summary>The identification of the summary or heading above it.</summary>
    public string? Parent { get; init; }

    /// <summary>As in a task list, such as <c>5d</c>.</summary>
    public string? Duration { get; init; }

    /// <summary>How much of the quantity is done in a working day.</summary>
    public decimal? Output { get; init; }

    /// <summary>As in a task list, such as <c>A10; A20 SS+2d</c>. Repeating tasks are those of the same place.</summary>
    public string? Predecessors { get; init; }

    /// <summary>As <see cref="Predecessors"/>, in the storey or zone before.</summary>
    public string? PreviousPredecessors { get; init; }

    /// <summary>The IDs or names of the model's resources that the task uses, such as <c>Mason[3]; Brick</c>.</summary>
    public string? Resources { get; init; }

    /// <summary>The price of one unit.</summary>
    public Money? Price { get; init; }

    /// <summary>The identification of an item in a schedule of rates.</summary>
    public string? RateCode { get; init; }

    /// <summary>For a mark-up: its share of the items before it. 0.2 is 20%.</summary>
    public decimal? Share { get; init; }

    /// <summary>For a cost item: the identification of the task that it pays for.</summary>
    public string? PaysFor { get; init; }

    /// <summary>It stands for the <c>Query</c> field of a cost item, and is made from that again at each run.</summary>
    internal bool IsFromItem { get; init; }

    /// <summary>What its last run did, so that the next can undo that and leave what people did.</summary>
    internal IReadOnlyList<RuleResult> Results { get; init; } = [];

    /// <summary>Its row, for a rule that has just been read from a sheet.</summary>
    internal string? Place { get; init; }

    public override string ToString() => $"{(Kind == RuleKind.Task ? "task" : "item")} {Id ?? $"in {CodeProperty}"}";

    /// <summary>The rule for a model whose elements have other GlobalIds.</summary>
    /// <param name="successor">Gives an element's new GlobalId, or null to leave it.</param>
    internal LinkRule WithElements(Func<GlobalId, GlobalId?> successor) => this with
    {
        Query = AnyGlobalId().Replace(Query, match => successor(new GlobalId(match.Value))?.ToString() ?? match.Value),
        Results = [.. Results.Select(result => result with { Elements = [.. result.Elements.Select(id => successor(id) ?? id)] })],
    };

    [GeneratedRegex("(?<![0-9A-Za-z_$])[0-3][0-9A-Za-z_$]{21}(?![0-9A-Za-z_$])")]
    private static partial Regex AnyGlobalId();
}

/// <summary>What a rule ties elements to.</summary>
public enum RuleKind
{
    Task,
    CostItem,
}

public enum RuleRepeat
{
    None,

    /// <summary>In order of elevation.</summary>
    Storey,

    /// <summary>In order of name.</summary>
    Zone,
}

/// <summary>What rules did to one task or cost item.</summary>
/// <param name="IsMade">They made it, so it goes when they no longer call for it.</param>
/// <param name="Elements">Those that they tied to it.</param>
/// <param name="Tasks">The predecessors that they gave a task, or the tasks that they made an item pay for.</param>
internal sealed record RuleResult(GlobalId Target, bool IsMade, IReadOnlyList<GlobalId> Elements, IReadOnlyList<GlobalId> Tasks);
