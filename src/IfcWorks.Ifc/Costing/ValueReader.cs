using System.Globalization;
using IfcWorks.Costing;
using IfcWorks.Ifc.Relations;

namespace IfcWorks.Ifc.Costing;

/// <summary>Reads cost values with their components, and sees which of them stand for rates and shares.</summary>
internal sealed class ValueReader
{
    // A formula may use a component twice, so a few dozen levels could otherwise stand for billions of values.
    private const int MostInAFormula = 10_000;
    private readonly IfcModel model;
    private readonly StoredCosts stored;
    private readonly Dictionary<long, Instance> formulas = [];
    private readonly HashSet<long> met = [];
    private int room;

    public ValueReader(IfcModel model, StoredCosts stored)
    {
        (this.model, this.stored) = (model, stored);
        if (model.IsIfc4OrLater) return;
        foreach (var formula in model.Step.All("IfcAppliedValueRelationship"))
            formulas.TryAdd(formula["ComponentOfTotal"].Reference, formula);
    }

    /// <summary>The values that an item lists: in an attribute from IFC4 on, and by relationships before.</summary>
    public List<Instance> ListedBy(Instance item) => model.IsIfc4OrLater
        ? ValuesIn(item, "CostValues")
        : [.. model.Relations[RelationKind.Costs].To(item.Number).SelectMany(tie => ValuesIn(tie.Instance!, RelationKind.Costs.Relating))];

    public (CostValue Value, StoredValue Stored) Read(Instance instance)
    {
        room = MostInAFormula;
        return Read(instance, 0);
    }

    public decimal? AmountOf(Instance value) => Resources.CostValues.AmountOf(model, value);

    private List<Instance> ValuesIn(Instance owner, string attribute) =>
    [
        .. owner[attribute].ToList().Select(item => model.Follow(owner, attribute, item)).OfType<Instance>()
            .Where(value => value.Entity.Is("IfcAppliedValue")),
    ];

    private (CostValue, StoredValue) Read(Instance instance, int depth)
    {
        if (!met.Add(instance.Number)) stored.Shared.Add(instance.Number);
        var value = Plain(instance);
        var formula = model.IsIfc4OrLater ? instance : formulas.GetValueOrDefault(instance.Number);
        var parts = formula is null ? [] : ValuesIn(formula, "Components");
        int operation = formula?["ArithmeticOperator"].IndexIn(CostProperties.Operators) ?? -1;
        if (parts.Count == 0 || (operation < 0 && value.Amount is not null)) return (value, new StoredValue(instance.Number, []));
        if (Marked(value, parts, operation) is { } marked)
            return (marked, new StoredValue(instance.Number, parts.ConvertAll(part => new StoredValue(part.Number, []))));
        if (depth >= ItemTree.Deepest || (room -= parts.Count) < 0)
        {
            model.Warn("endless-formula", instance, "its formula contains itself or is too large; its stored amount is used");
            room = 0;
            return (value, new StoredValue(instance.Number, []));
        }

        if (operation < 0) model.Warn("no-operator", instance, "it has components but no operator; they are added");
        var read = parts.ConvertAll(part => Read(part, depth + 1));
        return room <= 0
            ? (value, new StoredValue(instance.Number, []))
            : (value with { Kind = CostValueKind.Add + Math.Max(operation, 0), Components = read.ConvertAll(part => part.Item1) },
                new StoredValue(instance.Number, read.ConvertAll(part => part.Item2)));
    }

    /// <summary>A rate or share is the sum of one marked value, or the product of a factor and one.</summary>
    private CostValue? Marked(CostValue value, List<Instance> parts, int operation)
    {
        var kind = CostValueKind.Add + operation;
        if ((kind, parts.Count) is not ((CostValueKind.Add, 1) or (CostValueKind.Multiply, 2))) return null;
        int at = parts.FindIndex(
            part => part.Text("Name") is CostProperties.RateMark or CostProperties.ValuesMark or CostProperties.ItemsMark);
        if (at < 0) return null;
        var (mark, words) = (parts[at], parts[at].Text("Description"));
        value = value with { Factor = parts.Count == 2 ? AmountOf(parts[1 - at]) : null };
        switch (mark.Text("Name"))
        {
            case CostProperties.RateMark:
                if (words is not null) stored.RateValues.TryAdd(new GlobalId(words), mark.Number);
                return value with { Kind = CostValueKind.Rate, Rate = words is null ? null : new GlobalId(words) };
            case CostProperties.ValuesMark:
                var positions = (words ?? "").Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(word => int.TryParse(word, CultureInfo.InvariantCulture, out int position) ? position : -1);
                return value with { Kind = CostValueKind.ShareOfValues, Of = [.. positions] };
            default:
                return value with { Kind = CostValueKind.ShareOfItems };
        }
    }

    private CostValue Plain(Instance instance)
    {
        decimal? amount = AmountOf(instance);
        if (amount is null && !instance["AppliedValue"].IsUnset)
            model.Warn("unreadable-value", instance, $"its AppliedValue is {instance["AppliedValue"]}, which is not an amount");
        var basis = model.Follow(instance, "UnitBasis");
        var unit = basis is null ? null : model.Follow(basis, "UnitComponent");

        // Some writers use the basis to say the currency, and repeat the amount in it.
        bool isMoney = Units.CurrencyOf(unit) is not null;
        var measure = model.Follow(instance, "AppliedValue");
        return new CostValue
        {
            Name = instance.Text("Name"),
            Description = instance.Text("Description"),
            Category = instance.Text(instance.Entity.NameAmong("Category", "CostType")),
            Amount = amount,
            Currency = Units.CurrencyOf(measure is null ? null : model.Follow(measure, "UnitComponent")) ?? Units.CurrencyOf(unit),
            Basis = !isMoney && basis?["ValueComponent"].AsDecimal is { } per ? new Quantity(per, Units.Symbol(unit)) : null,
            From = model.Time.Time(instance, "ApplicableDate")?.Date,
            Until = model.Time.Time(instance, "FixedUntilDate")?.Date,
            Condition = instance.Text("Condition"),
        };
    }
}
