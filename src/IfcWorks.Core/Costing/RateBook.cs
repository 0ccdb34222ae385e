namespace IfcWorks.Costing;

/// <summary>Finds the price of a rate in whichever schedule has it, on the day of the schedule that asks, or else on its own.</summary>
internal sealed class RateBook(Project project)
{
    private readonly Dictionary<(GlobalId, DateOnly?), SchedulePricer> pricers = [];
    private readonly List<CostItem> open = [];
    private Dictionary<GlobalId, CostSchedule>? owners;

    public Project Project => project;

    public WorkCosts WorkCosts => field ??= new WorkCosts(project);

    public SchedulePricer PricerOf(CostSchedule schedule, DateOnly? on) => pricers.TryGetValue((schedule.GlobalId, on), out var known)
        ? known
        : pricers[(schedule.GlobalId, on)] = new SchedulePricer(this, schedule, on);

    /// <summary>Null if no schedule of rates has the item.</summary>
    public (PricedItem Price, string? Currency)? Find(GlobalId rate, DateOnly? on)
    {
        if (owners is null)
        {
            owners = [];
            foreach (var schedule in project.CostSchedules.Where(each => each.Kind == CostScheduleKind.Rates))
            {
                foreach (var item in schedule.Items) owners.TryAdd(item.GlobalId, schedule);
            }
        }

        if (!owners.TryGetValue(rate, out var owner)) return null;
        var pricer = PricerOf(owner, on ?? owner.PricingDate);
        return (pricer.Price(pricer.Tree.IndexOf(rate)), pricer.Currency);
    }

    /// <summary>Runs the pricing of an item, and refuses one that is needed for its own price.</summary>
    public PricedItem Working(CostItem item, Func<PricedItem> price)
    {
        if (open.FindIndex(each => ReferenceEquals(each, item)) is >= 0 and int first)
        {
            var names = open[first..].Append(item).Select(each => each.ToString()).ToList();
            throw new InputException(
                $"these rates are made of each other: {Wording.Chain(names)}", "Take one out of the other's build-up.");
        }

        if (open.Count > 2 * ItemTree.Deepest) throw new InputException($"cost item {open[0]} is built up from rates too many levels deep");
        open.Add(item);
        try
        {
            return price();
        }
        catch (OverflowException fault)
        {
            throw new InputException(
                $"cost item {item}: its figures are too large to calculate with", "Check its quantity and values.", fault);
        }
        finally
        {
            open.RemoveAt(open.Count - 1);
        }
    }
}
