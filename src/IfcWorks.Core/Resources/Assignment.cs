namespace IfcWorks.Resources;

/// <summary>A task's use of a resource. Amounts are hours of work, or the resource's own unit if it has one.</summary>
public sealed record Assignment
{
    public required GlobalId GlobalId { get; init; }

    public required Resource Resource { get; init; }

    /// <summary>How many people or machines at once, or how much material an hour.</summary>
    public decimal? Units { get; init; }

    /// <summary>How long the task uses the resource, if not for all its length.</summary>
    public WorkTime? Duration { get; init; }

    /// <summary>How much the task produces with it, before waste: as stated, or as last taken off by <see cref="Formula"/>.</summary>
    public Quantity? Quantity { get; init; }

    /// <summary>The quantity of the task's elements that it follows, such as <c>NetVolume</c>. Null is the resource's.</summary>
    public string? Formula { get; init; }

    /// <summary>Null is the resource's.</summary>
    public Productivity? Productivity { get; init; }

    /// <summary>The share that is added for waste: 0.05 is 5%. Null is the resource's.</summary>
    public decimal? Waste { get; init; }

    /// <summary>Costs of this use on top of the resource's price, such as delivery or setting up.</summary>
    public IReadOnlyList<Expense> Costs { get; init; } = [];

    /// <summary>Waste included.</summary>
    public decimal? Planned { get; init; }

    public decimal? Actual { get; init; }

    public decimal? Remaining { get; init; }

    /// <summary>Without <see cref="Costs"/>. Null is what the amount comes to at the resource's rates.</summary>
    public Money? PlannedCost { get; init; }

    public Money? ActualCost { get; init; }

    public Money? RemainingCost { get; init; }

    /// <summary>From the start of the task's remaining work to the start of this resource's, on the resource's calendar.</summary>
    public WorkTime Delay { get; init; }

    /// <summary>A further wait that levelling put in.</summary>
    public ElapsedTime LevellingDelay { get; init; }

    /// <summary>
    /// How long the remaining work takes on the resource's calendar, gaps included. On a task that
    /// <see cref="Scheduling.WorkTask.FollowsResources"/>, the assignments that have one set the dates.
    /// </summary>
    public WorkTime? Span { get; init; }

    /// <summary>The name of the curve along which the work is spread, such as <c>FrontLoaded</c>. Null is flat.</summary>
    public string? Contour { get; init; }

    /// <summary>
    /// The remaining work piece by piece, where someone spread or split it by hand. The lengths add up to <see cref="Span"/>.
    /// </summary>
    public IReadOnlyList<WorkPiece> Pieces { get; init; } = [];
}

/// <param name="Amount">Zero for a gap.</param>
public readonly record struct WorkPiece(WorkTime Length, decimal Amount);

/// <summary>A cost of a task that comes from no resource.</summary>
public sealed record Expense
{
    public required GlobalId GlobalId { get; init; }

    public string? Name { get; init; }

    public string? Category { get; init; }

    public Quantity? Quantity { get; init; }

    public Money? PlannedCost { get; init; }

    public Money? ActualCost { get; init; }

    public Money? RemainingCost { get; init; }

    public Accrual Accrual { get; init; }
}

/// <summary>When, during its task, a cost falls due.</summary>
public enum Accrual
{
    Evenly,
    AtStart,
    AtFinish,
}
