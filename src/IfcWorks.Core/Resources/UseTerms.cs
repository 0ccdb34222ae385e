using IfcWorks.Scheduling;

namespace IfcWorks.Resources;

/// <summary>What holds for an assignment: its own terms, else its resource's, else those of that resource's parent.</summary>
internal readonly record struct UseTerms(Assignment Use, string? Formula, Productivity? Productivity, decimal Waste)
{
    private const int Places = 6;

    /// <summary>Whether a quantity gives the amount. Hours need a productivity for that; a material does not.</summary>
    public bool Converts => Productivity is not null || !IsWork(Use.Resource);

    public bool FollowsElements => Formula is not null && Converts;

    /// <summary>The unit in which the quantity is needed; null for the metric one.</summary>
    public string? Unit => Productivity is null ? Use.Resource.Unit : Productivity.Unit;

    public decimal Crew => Use.Units is > 0 and { } own ? own : Use.Resource.UsualUnits is > 0 and { } usual ? usual : 1;

    public static bool IsGoods(ResourceKind kind) => kind is ResourceKind.Material or ResourceKind.Product;

    public static bool IsWork(Resource resource) => resource.Unit is null && !IsGoods(resource.Kind);

    /// <param name="pool">The project's resources; without them nothing is inherited from the parent.</param>
    public static UseTerms Of(Assignment use, IReadOnlyDictionary<GlobalId, Resource>? pool = null)
    {
        var own = use.Resource;
        var parent = own.Parent is { } id ? pool?.GetValueOrDefault(id) : null;

        // A gang's hours per m3 say nothing of the concrete that is listed under it.
        if (parent is not null && (IsWork(parent) != IsWork(own) || parent.Unit != own.Unit)) parent = null;
        return new UseTerms(
            use,
            use.Formula ?? own.Formula ?? parent?.Formula,
            use.Productivity ?? own.Productivity ?? parent?.Productivity,
            use.Waste ?? own.Waste ?? parent?.Waste ?? 0);
    }

    public static string PlaceOf(Assignment use, WorkTask task) => $"task {task}, resource {use.Resource}";

    /// <summary>The stored amount, else what the quantity gives, else the crew for as long as it is there. Null if nothing says.</summary>
    public decimal? Amount(WorkTask task) => Use.Planned
        ?? (Use.Quantity is { } quantity && Converts ? AmountFor(quantity, task)
            : FollowsElements || !IsWork(Use.Resource) || (Use.Resource.Kind == ResourceKind.Subcontract && Use.Units is null) ? null
            : Crew * (Use.Duration?.TotalMinutes ?? task.Duration?.TotalMinutes) / 60);

    /// <exception cref="InputException">The productivity or the waste makes no sense, or the units are of different kinds.</exception>
    public decimal AmountFor(Quantity quantity, WorkTask task)
    {
        if (Productivity?.Rate <= 0)
            throw new InputException($"{PlaceOf(Use, task)}: its productivity is not above zero", "Correct it, or take it out.");
        if (Waste < 0) throw new InputException($"{PlaceOf(Use, task)}: its waste is negative", "Correct it, or take it out.");
        decimal net = quantity.Unit is null ? quantity.Value
            : Unit is null ? quantity.Value * (UnitOfMeasure.Find(quantity.Unit)?.Size ?? 1)
            : UnitOfMeasure.Convert(quantity.Value, quantity.Unit, Unit) ?? throw new InputException(
                $"{PlaceOf(Use, task)}: its quantity is in {quantity.Unit}, but is needed in {Unit}",
                "Give both in units of the same kind, or a productivity that turns one into the other.");
        return Decimals.Tidy((Productivity?.AmountFor(net) ?? net) * (1 + Waste), Places);
    }

    /// <summary>Runs a calculation on users' figures, which may be too large for any.</summary>
    public static T InRange<T>(Func<T> calculate)
    {
        try
        {
            return calculate();
        }
        catch (OverflowException fault)
        {
            throw new InputException(
                "an amount or a cost is too large to calculate with", "Check the resources' quantities, productivities and rates.", fault);
        }
    }
}
