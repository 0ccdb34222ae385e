using IfcWorks.Ifc.Products;

namespace IfcWorks.Linking;

/// <summary>Takes off the quantities of one task or item.</summary>
internal static class Measuring
{
    /// <summary>
    /// What each rule adds. An element that two rules measure in the same way counts once, and one that people tied is measured as the
    /// first rule says.
    /// </summary>
    /// <param name="elements">All that are tied to it.</param>
    /// <param name="unit">For rules that name none.</param>
    /// <param name="usualFormula">For rules that have a query and no formula.</param>
    /// <returns>Null if a saved rule cannot be measured.</returns>
    public static List<(RuleRun Run, Quantity Quantity)>? Of(
        ProductIndex index, Target target, IReadOnlyList<GlobalId> elements, string? unit, string? usualFormula, List<Finding> findings)
    {
        List<(RuleRun, Quantity)> quantities = [];
        HashSet<(string, GlobalId)> measured = [];
        List<GlobalId> byHand = [.. elements.Except(target.Portions.SelectMany(portion => portion.Elements))];
        foreach (var (run, own) in target.Portions)
        {
            if ((run.Rule.Formula ?? (run.Selects ? usualFormula : null)) is not { } formula) continue;
            string? wanted = run.Rule.Unit ?? unit;
            if (!run.Selects && Datum.Parse(formula) is { } stated)
            {
                Add(run, new Quantity(stated, wanted));
                continue;
            }

            List<GlobalId> ids = [.. own.Concat(byHand).Where(id => measured.Add((formula.ToUpperInvariant(), id)))];
            if (run.Try(() => index.TakeOff(ids, formula, wanted)) is not { } takeOff) return null;
            if (ids.Count == 0 && !run.Selects) run.Warn("rule-empty", $"it has no elements to take {formula} off");
            findings.AddRange(ElementFindings.Of(index, run.Label, formula, takeOff));
            run.Lacking += takeOff.Lacking.Count;
            byHand = [];
            Add(run, takeOff.Total);
        }

        return quantities;

        void Add(RuleRun run, Quantity quantity)
        {
            quantities.Add((run, quantity));
            run.Quantity = new Quantity((run.Quantity?.Value ?? 0) + quantity.Value, run.Quantity?.Unit ?? quantity.Unit);
        }
    }

    /// <summary>In the unit of the first. Null if there are none, or they do not convert.</summary>
    public static Quantity? Sum(List<(RuleRun Run, Quantity Quantity)>? quantities, Action<RuleRun, string>? onMixed = null)
    {
        if (quantities is not [var first, ..]) return null;
        var (total, unit) = (0m, quantities.Where(each => each.Quantity.Value != 0).DefaultIfEmpty(first).First().Quantity.Unit);
        foreach (var (run, part) in quantities.Where(each => each.Quantity.Value != 0))
        {
            if (UnitOfMeasure.Convert(part.Value, part.Unit ?? "nr", unit ?? "nr") is { } converted) total += converted;
            else
            {
                onMixed?.Invoke(run, $"it measures in {part.Unit ?? "pieces"}, and another rule for the same item in {unit ?? "pieces"}");
                return null;
            }
        }

        return new Quantity(total, unit);
    }
}
