using System.Globalization;
using IfcWorks.Costing;
using IfcWorks.Ifc.Editing;
using IfcWorks.Step.Writing;

namespace IfcWorks.Ifc.Costing;

/// <summary>
/// Writes cost values. A rate or a share is a formula over the very instances that it depends on, so that other tools can
/// calculate it too; the name of one component says which it is.
/// </summary>
internal sealed class ValueWriter(IfcEditor editor, StoredCosts stored, UnitWriter units)
{
    private const string Formula = "IfcAppliedValueRelationship", Money = "IfcMonetaryMeasure";
    private readonly Dictionary<GlobalId, long> rateValues = new(stored.RateValues);
    private readonly HashSet<long> shared = [.. stored.Shared, .. stored.RateValues.Values];
    private readonly Dictionary<long, Draft> formulas = editor.Model.IsIfc4OrLater
        ? []
        : editor.Model.Step.All(Formula).DistinctBy(each => each["ComponentOfTotal"].Reference)
            .ToDictionary(each => each["ComponentOfTotal"].Reference, editor.Edits.Open);

    /// <summary>Whether the values differ in nothing but amounts that can be changed without changing another item's.</summary>
    public bool CanAmend(IReadOnlyList<CostValue> before, IReadOnlyList<CostValue> after, List<StoredValue> instances) =>
        before.Count == after.Count && Enumerable.Range(0, after.Count).All(i =>
            after[i] with { Amount = null, Components = [] } == before[i] with { Amount = null, Components = [] }
            && (after[i].Amount == before[i].Amount || after[i].IsFormula || !shared.Contains(instances[i].Number))
            && CanAmend(before[i].Components, after[i].Components, instances[i].Parts));

    public void Amend(IReadOnlyList<CostValue> before, IReadOnlyList<CostValue> after, List<StoredValue> instances)
    {
        for (int i = 0; i < after.Count; i++)
        {
            if (after[i].Amount != before[i].Amount && editor.Edits.Find(instances[i].Number) is { } draft)
            {
                SetAmount(draft, after[i].Amount, after[i].Currency);
                if (after[i].Kind == CostValueKind.ShareOfItems)
                    SetAmount(editor.Edits.Find(instances[i].Parts[^1].Number)!, BaseOf(after[i]));
            }

            Amend(before[i].Components, after[i].Components, instances[i].Parts);
        }
    }

    public List<long> Add(IReadOnlyList<CostValue> values, CostItem item)
    {
        List<long> added = [];
        foreach (var value in values) added.Add(Add(value, item, added));
        return added;
    }

    /// <summary>A value that shows other tools the total of an item that has none of its own.</summary>
    public long AddTotal(decimal total, bool isHeading) =>
        SetAmount(New(CostProperties.TotalMark, isHeading ? CostValue.AllCategories : null), total).Number;

    public Draft SetAmount(Draft value, decimal? amount, string? currency = null)
    {
        var priced = amount is { } known && currency is not null ? units.Money(known, currency) : default;
        if (amount is not null && currency is not null && priced.IsUnset)
            editor.Findings.Add(Finding.Warning("not-carried", "", $"{editor.Model.Schema} does not know the currency {currency}"));
        string type = value["AppliedValue"].TypeName is "IFCRATIOMEASURE" or "IFCREAL" ? value["AppliedValue"].TypeName! : Money;
        editor.Replace(value, "AppliedValue", priced.IsUnset ? StepValue.Typed(type, StepValue.Real(amount)) : priced);
        return value;
    }

    /// <summary>Before IFC4 a formula is an instance of its own, which would keep its values in the file.</summary>
    public void Discard(List<StoredValue> instances)
    {
        foreach (var value in instances.Where(each => !shared.Contains(each.Number)))
        {
            if (formulas.Remove(value.Number, out var formula)) editor.Remove(formula.Number);
            if (!editor.Model.IsIfc4OrLater) Discard(value.Parts);
        }
    }

    /// <summary>Points the value that stands for each rate at the rate's own values, once all are written.</summary>
    /// <param name="rates">The rates that are in use, each with its instances.</param>
    public void FinishRates(Dictionary<GlobalId, (CostItem? Item, List<long> Values)> rates)
    {
        foreach (var (id, number) in rateValues)
        {
            bool isUsed = rates.TryGetValue(id, out var rate);
            var draft = editor.Edits.Find(number)!;
            if (isUsed && rate.Item?.StoredTotal is { } price && draft["AppliedValue"].AsDecimal != price) SetAmount(draft, price);
            if (isUsed || !editor.Model.IsIfc4OrLater) Combine(draft, CostValueKind.Add, isUsed ? rate.Values : []);
        }
    }

    private static decimal BaseOf(CostValue share) =>
        share.Factor is { } factor and not 0 ? Math.Round((share.Amount ?? 0) / factor, 10) : 0;

    private Draft New(string? name, string? category = null, string? description = null)
    {
        var draft = editor.Edits.Add("IfcCostValue").Set("Name", StepValue.Text(name)).Set("Description", StepValue.Text(description));
        return editor.Model.IsIfc4OrLater
            ? draft.Set("Category", StepValue.Text(category))
            : draft.Set("CostType", StepValue.Text(category ?? ""));
    }

    /// <param name="above">The instances of the item's values before this one.</param>
    private long Add(CostValue value, CostItem item, List<long> above)
    {
        List<long> parts = value.Kind == CostValueKind.Amount ? []
            : value.IsFormula ? [.. value.Components.Select(component => Add(component, item, above))]
            : value.Factor is not { } factor ? [Mark(value, above)]
            : [New(null).Set("AppliedValue", StepValue.Typed("IfcRatioMeasure", StepValue.Real(factor))).Number, Mark(value, above)];
        var basis = value.Basis is { } per ? units.Measure(per) : default;
        var (from, until) = (editor.Time.Day(value.From), editor.Time.Day(value.Until));
        var draft = SetAmount(New(value.Name, value.Category, value.Description), value.Amount, value.Currency).Set("UnitBasis", basis)
            .Set("ApplicableDate", from).Set("FixedUntilDate", until).Set("Condition", StepValue.Text(value.Condition));
        var kind = value.IsFormula ? value.Kind : parts.Count > 1 ? CostValueKind.Multiply : CostValueKind.Add;
        if (kind == CostValueKind.Modulo && !editor.Model.Schema.ItemsOf("IfcArithmeticOperatorEnum").Contains("MODULO"))
        {
            editor.Findings.Add(
                Finding.Warning("not-carried", $"cost item {item}", $"{editor.Model.Schema} has no modulo; its result is saved"));
            parts.ForEach(editor.Remove);
        }
        else Combine(draft, kind, parts);
        return draft.Number;
    }

    private long Mark(CostValue value, List<long> above)
    {
        if (value.Kind == CostValueKind.Rate)
        {
            if (value.Rate is { } known && rateValues.TryGetValue(known, out long number)) return number;
            number = SetAmount(New(CostProperties.RateMark, description: value.Rate?.ToString()), 0).Number;
            return value.Rate is { } id ? rateValues[id] = number : number;
        }

        if (value.Kind == CostValueKind.ShareOfItems) return SetAmount(New(CostProperties.ItemsMark), BaseOf(value)).Number;
        string? positions = value.Of.Count == 0
            ? null
            : string.Join(' ', value.Of.Select(each => each.ToString(CultureInfo.InvariantCulture)));
        var counted = above.Where((_, i) => value.Of.Count == 0 || value.Of.Contains(i)).ToList();
        var sum = New(CostProperties.ValuesMark, description: positions);
        Combine(counted.Count > 0 ? sum : SetAmount(sum, 0), CostValueKind.Add, counted);
        return sum.Number;
    }

    private void Combine(Draft value, CostValueKind kind, List<long> parts)
    {
        var formula = editor.Model.IsIfc4OrLater ? value : formulas.GetValueOrDefault(value.Number);
        if ((formula?["Components"].ToList() ?? []).Select(part => part.Reference).SequenceEqual(parts)) return;
        if (parts.Count == 0 && formula != value)
        {
            editor.Remove(formula!.Number);
            return;
        }

        formula ??= formulas[value.Number] = editor.Edits.Add(Formula).Set("ComponentOfTotal", value.Reference);
        formula["ArithmeticOperator"] = StepValue.Enumeration(parts.Count == 0 ? null : CostProperties.Operators[kind - CostValueKind.Add]);
        editor.Replace(formula, "Components", StepValue.ListTo(parts));
    }
}
