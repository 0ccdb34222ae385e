using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Relations;
using IfcWorks.Resources;
using IfcWorks.Step.Writing;

namespace IfcWorks.Ifc.Resources;

/// <summary>A plain amount of money in an IfcCostValue, in force from a date.</summary>
internal readonly record struct DatedAmount(decimal Amount, SiteTime? From);

/// <summary>The plain cost values of a resource or cost item: in an attribute from IFC4 on, and tied by relationships before.</summary>
internal static class CostValues
{
    /// <summary>In order of date. Values from the same date add up, each divided by its unit basis.</summary>
    /// <param name="unit">What the amounts are wanted per, where a basis names another unit of that kind.</param>
    public static List<DatedAmount> Read(IfcModel model, Instance owner, string? unit = null)
    {
        string attribute = AttributeOf(owner.Entity);
        var values = model.IsIfc4OrLater
            ? owner[attribute].ToList().Select(item => model.Follow(owner, attribute, item))
            : model.Relations[RelationKind.Costs].To(owner.Number)
                .Select(relation => model.Follow(relation.Instance!, RelationKind.Costs.Relating));
        var amounts = new List<DatedAmount>();
        foreach (var value in values.OfType<Instance>())
        {
            if (AmountOf(model, value) is not { } amount) continue;
            decimal basis = model.Follow(value, "UnitBasis") is { } measure && SizeOf(model, measure, unit) is > 0.000_001m and { } per
                ? per
                : 1;
            if (Math.Abs(amount) < 1e18m) amounts.Add(new DatedAmount(amount / basis, model.Time.Time(value, "ApplicableDate")));
        }

        return [.. amounts.GroupBy(each => each.From).Select(same => new DatedAmount(same.Sum(each => each.Amount), same.Key))
            .OrderBy(each => each.From)];
    }

    /// <summary>A value's stored amount, whether it stands alone or with a unit.</summary>
    public static decimal? AmountOf(IfcModel model, Instance value) =>
        value["AppliedValue"].AsDecimal ?? model.Follow(value, "AppliedValue")?["ValueComponent"].AsDecimal;

    /// <param name="name">What the values are called, such as <c>Standard</c> for a rate.</param>
    public static void Update(IfcEditor editor, Draft owner, string name, List<DatedAmount> before, List<DatedAmount> after)
    {
        if (before.SequenceEqual(after)) return;
        var values = after
            .Select((each, i) => Add(editor, name, each, until: i + 1 < after.Count ? after[i + 1].From?.Date.AddDays(-1) : null))
            .ToList();
        if (editor.Model.IsIfc4OrLater)
        {
            editor.Replace(owner, AttributeOf(owner.Entity), StepValue.ListTo(values));
            return;
        }

        foreach (var relation in editor.Relations[RelationKind.Costs].To(owner.Number).ToList())
            editor.Relations.Untie(RelationKind.Costs, relation.Relating, owner.Number);
        foreach (long value in values) editor.Relations.Tie(RelationKind.Costs, value, owner.Number);
    }

    /// <summary>A day is eight hours of work, as Bonsai has it, whatever the unit's own definition says.</summary>
    private static decimal? SizeOf(IfcModel model, Instance basis, string? unit)
    {
        if (basis["ValueComponent"].AsDecimal is not (> 0 and < 1e15m and { } size)) return null;
        if (unit is null || Units.Symbol(model.Follow(basis, "UnitComponent")) is not { } stated) return size;
        return unit == "h" && stated.Contains("day", StringComparison.OrdinalIgnoreCase)
            ? size * Productivity.HoursPerDay
            : UnitOfMeasure.Convert(size, stated, unit) ?? size;
    }

    private static string AttributeOf(Step.Schemas.Entity entity) => entity.NameAmong("BaseCosts", "CostValues");

    private static long Add(IfcEditor editor, string name, DatedAmount amount, DateOnly? until)
    {
        var (from, to) = (editor.Time.Day(amount.From?.Date), editor.Time.Day(until < amount.From?.Date ? amount.From?.Date : until));
        return editor.Edits.Add("IfcCostValue").Set("Name", StepValue.Text(name))
            .Set("AppliedValue", StepValue.Typed("IfcMonetaryMeasure", StepValue.Real(amount.Amount)))
            .Set("ApplicableDate", from).Set("FixedUntilDate", to).SetIfAny("CostType", StepValue.Text(name)).Number;
    }
}
