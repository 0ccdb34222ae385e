using IfcWorks.Costing;
using IfcWorks.Ifc.Products;

namespace IfcWorks.Linking;

/// <summary>Brings the bills to what the cost item rules call for.</summary>
/// <param name="removedTasks">Those that the task rules took out.</param>
internal sealed class ItemLinker(
    ProductIndex index, TargetPlan plan, TargetPlan tasks, Dictionary<GlobalId, GlobalId?> removedTasks, List<Finding> findings)
{
    private readonly Dictionary<GlobalId, GlobalId?> removed = [];
    private ILookup<string, CostItem> rates = null!;

    /// <summary>The items of all schedules of rates, by identification.</summary>
    public static ILookup<string, CostItem> RatesOf(Project project) => project.CostSchedules
        .Where(schedule => schedule.Kind == CostScheduleKind.Rates).SelectMany(schedule => schedule.Items)
        .ToLookup(item => item.Key, StringComparer.OrdinalIgnoreCase);

    public Project Apply(Project project)
    {
        rates = RatesOf(project);
        foreach (var book in plan.Catalogue.Added)
            project = project.With(new CostSchedule { GlobalId = book.GlobalId, Name = book.Name, Kind = CostScheduleKind.PricedBill });
        foreach (var item in project.CostSchedules.SelectMany(bill => bill.Items).Where(item => plan.IsDropped(item.GlobalId)))
        {
            removed[item.GlobalId] = item.Parent;
            findings.Add(Finding.Note("item-removed", $"cost item {item}", "no rule calls for it any more, so it is removed"));
        }

        return project with { CostSchedules = [.. project.CostSchedules.Select(Update)] };
    }

    private CostSchedule Update(CostSchedule bill)
    {
        var made = plan.Targets.Values.Where(target => target.IsMade && target.Schedule == bill.GlobalId).ToList();
        var kept = bill.Items.Where(item => !removed.ContainsKey(item.GlobalId));
        var items = Siblings.WithNew(kept, item => item.GlobalId, made, target => new CostItem { GlobalId = target.GlobalId })
            .ConvertAll(Update);
        return items.SequenceEqual(bill.Items) ? bill : bill with { Items = items };
    }

    private CostItem Update(CostItem item)
    {
        var (target, earlier) = (plan.Targets.GetValueOrDefault(item.GlobalId), plan.Earlier.GetValueOrDefault(item.GlobalId));
        List<GlobalId> byHand = [.. item.Tasks.Except(earlier?.Tasks ?? []).Where(task => !removedTasks.ContainsKey(task))];
        target?.Tasks.AddRange(PaidTasks(target).Except(byHand));
        item = item with
        {
            Parent = target is { IsMade: true } ? target.Parent : Siblings.Surviving(item.Parent, removed),
            Tasks = Target.Replace(item.Tasks, [.. byHand, .. target?.Tasks ?? []]),
            Products = target?.Tie(item.Products, earlier)
                ?? Target.Replace(item.Products, [.. item.Products.Except(earlier?.Elements ?? [])]),
        };
        if (target is null) return item;
        if (target.IsMade) item = item with { Id = target.Id, Name = target.Name ?? item.Name ?? target.Id };

        var (value, rateUnit) = ValueOf(target);
        string? unit = target.Stating(rule => rule.Unit)?.Rule.Unit ?? (target.IsMade ? null : item.Unit) ?? rateUnit;
        bool isCounted = target.IsMade && target.Stating(rule => rule.Formula) is null;
        var quantity = Measuring.Sum(
            Measuring.Of(index, target, item.Products, unit, isCounted ? "Count" : null, findings),
            (run, cause) => run.Refuse("rule-failed", cause, "Make two items of it."));
        if (quantity is { } known) item = item with { Quantity = known.Value, Unit = known.Unit ?? (known.Value == 0 ? item.Unit : null) };
        if (value is null) return item;
        var values = WithValue(item.Values, value);
        if (values != item.Values && item.Values.Count > 0 && target.Stating(PriceOf) is { Rule.Place: null } saved)
            saved.Warn("price-replaced", $"the price of {item} was changed since, and is the rule's again; change the rule to keep it");
        return item with { Values = values };
    }

    private IEnumerable<GlobalId> PaidTasks(Target target) =>
        target.Portions.Select(portion => portion.Run).Where(run => run.Rule.PaysFor is not null)
            .SelectMany(run => tasks.Meant(run, run.Rule.PaysFor!, target.Place));

    private static object? PriceOf(LinkRule rule) => rule.RateCode?.ToUpperInvariant() ?? (object?)rule.Price ?? rule.Share;

    private (CostValue? Value, string? Unit) ValueOf(Target target)
    {
        if (target.Stating(PriceOf) is not { Rule: var rule } run) return default;
        target.Portions.Find(portion => PriceOf(portion.Run.Rule) is { } other && !other.Equals(PriceOf(rule)))?.Run
            .Refuse("rule-failed", $"it gives item {target.Id} a second price", "Give the price once, or make two items of it.");
        if (rule.Price is { } price) return (CostValue.Price(price.Amount) with { Currency = price.Currency }, null);
        if (rule.RateCode is not { } code) return (new CostValue { Kind = CostValueKind.ShareOfItems, Factor = rule.Share }, null);
        if (rates[code].ToList() is [var rate]) return (CostValue.OfRate(rate.GlobalId), rate.Unit);
        run.Refuse(
            "unknown-rate",
            rates.Contains(code) ? $"several rates have the code {code}" : $"no schedule of rates has the code {code}",
            rates.Contains(code) ? "Give each rate a code of its own." : "Correct it, or import the rate list first.");
        return default;
    }

    /// <summary>The rule's price takes the place of the item's prices, and leaves its mark-ups.</summary>
    private static IReadOnlyList<CostValue> WithValue(IReadOnlyList<CostValue> current, CostValue wanted)
    {
        var markUps = current.Where(value => value.Kind == CostValueKind.ShareOfValues).ToList();
        bool isThere = current.Count == markUps.Count + 1 && current.Any(value => (value.Kind, value.Rate) == (wanted.Kind, wanted.Rate)
            && (wanted.Kind == CostValueKind.Amount ? value.Amount == wanted.Amount : (value.Factor ?? 1) == (wanted.Factor ?? 1))
            && (value.Currency ?? wanted.Currency) == (wanted.Currency ?? value.Currency));
        return isThere ? current : [wanted, .. markUps.Select(markUp => markUp with { Of = [] })];
    }
}
