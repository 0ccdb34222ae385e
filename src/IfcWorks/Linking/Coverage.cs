using IfcWorks.Costing;
using IfcWorks.Ifc.Products;

namespace IfcWorks.Linking;

/// <summary>Finds the elements that work or a bill leaves out, and those that a bill pays for twice.</summary>
internal sealed class Coverage(ProductIndex index)
{
    /// <summary>
    /// The physical elements that are not among these, nor part of one that is, nor the whole of one. Of a whole that is left out
    /// with all its parts, only the whole.
    /// </summary>
    public List<ModelObject> LeftOut(IEnumerable<GlobalId> tied)
    {
        var covered = tied.Select(index.Find).OfType<ModelObject>().ToHashSet();
        var partly = covered.SelectMany(WholesOf).ToHashSet();
        return index.OfClass("IfcElement").FindAll(element => !element.Is("IfcFeatureElement") && !element.Is("IfcVirtualElement")
            && index.Find(element.Id) == element && !covered.Contains(element) && !partly.Contains(element)
            && !index.Kin.Types[element].Exists(covered.Contains)
            && WholesOf(element).All(whole => partly.Contains(whole) && !covered.Contains(whole)));
    }

    public IEnumerable<Finding> Of(CostSchedule bill, Project project)
    {
        if (bill.Kind == CostScheduleKind.Rates || bill.Items.All(item => item.Products.Count == 0)) return [];
        string place = $"cost schedule {bill}";
        var paid = bill.Items.SelectMany(item => item.Tasks).ToHashSet();
        var throughTasks = project.Schedules.SelectMany(schedule => schedule.Tasks).Where(task => paid.Contains(task.GlobalId));
        var omitted = LeftOut(bill.Items.SelectMany(item => item.Products).Concat(throughTasks.SelectMany(task => task.Products)));
        return Doubles(bill, project, place)
            .Concat(omitted.Select(element => Finding.Warning("not-costed", place, $"{index.Describe(element)} is in no item")));
    }

    private IEnumerable<ModelObject> WholesOf(ModelObject part) =>
        Kinship.Reach([part], each => index.Kin.Wholes[each].Where(whole => whole.Is("IfcElement"))).Skip(1);

    /// <summary>
    /// The concrete and the formwork of a wall are rightly two items, and so are its plaster and its paint. So an element is costed twice
    /// only at the same rate; the same volume or weight at two rates is merely worth a look.
    /// </summary>
    private IEnumerable<Finding> Doubles(CostSchedule bill, Project project, string place)
    {
        var headings = bill.Items.Select(item => item.Parent).ToHashSet();
        var formulas = project.Rules.SelectMany(rule => rule.Results, (rule, result) => (result.Target, rule.Formula))
            .ToLookup(each => each.Target, each => each.Formula?.ToUpperInvariant());
        var itemsOf = bill.Items.Where(item => !headings.Contains(item.GlobalId))
            .SelectMany(item => item.Products.Distinct(), (item, id) => (item, id)).ToLookup(each => each.id, each => each.item);
        foreach (var own in itemsOf)
        {
            if (index.Find(own.Key) is not { } element) continue;
            List<CostItem> items = [.. own, .. WholesOf(element).SelectMany(whole => itemsOf[whole.Id]).Except(own)];
            var pairs = items.Take(own.Count()).SelectMany((one, i) => items.Skip(i + 1).Select(other => (one, other)));
            if (pairs.FirstOrDefault(pair => IsSameWork(pair.one, pair.other)) is ({ } one, { } other))
                yield return Finding.Warning("costed-twice", place, $"{index.Describe(element)} is in both {one} and {other}");
            else if (pairs.FirstOrDefault(pair => IsSameBulk(pair.one, pair.other)) is ({ } first, { } second))
                yield return Finding.Note("measured-twice", place, $"{index.Describe(element)} is measured alike in {first} and {second}");
        }

        bool IsSameBulk(CostItem one, CostItem other) => UnitOfMeasure.Find(one.Unit)?.Dimension is Dimension.Volume or Dimension.Mass
            && HaveSameKind(one, other) && formulas[one.GlobalId].SequenceEqual(formulas[other.GlobalId]);
    }

    private static bool HaveSameKind(CostItem one, CostItem other) =>
        UnitOfMeasure.Convert(1, one.Unit ?? "nr", other.Unit ?? "nr") is not null;

    private static bool IsSameWork(CostItem one, CostItem other) => HaveSameKind(one, other)
        && ((one.Name is not null && one.Name.Equals(other.Name, StringComparison.OrdinalIgnoreCase))
            || (one.Values.Count > 0 && one.Values.Select(PriceOf).SequenceEqual(other.Values.Select(PriceOf))));

    private static object? PriceOf(CostValue value) => value.Rate ?? (object?)value.Amount;
}
