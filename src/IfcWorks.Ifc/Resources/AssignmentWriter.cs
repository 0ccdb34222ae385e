using System.Globalization;
using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Properties;
using IfcWorks.Ifc.Relations;
using IfcWorks.Ifc.Time;
using IfcWorks.Resources;
using IfcWorks.Step.Writing;

namespace IfcWorks.Ifc.Resources;

/// <summary>Writes a task's assignments, as resources nested in their pools, and its expenses, as cost items that control it.</summary>
internal sealed class AssignmentWriter(IfcEditor editor)
{
    private readonly Dictionary<string, StepValue> units = [];

    public void Write(long task, WorkTask before, WorkTask after)
    {
        if (!ReferenceEquals(before.Assignments, after.Assignments)) WriteAssignments(task, before.Assignments, after.Assignments);
        if (!ReferenceEquals(before.Expenses, after.Expenses)) WriteExpenses(task, before.Expenses, after.Expenses);
    }

    /// <summary>Removes what exists only for the sake of a task that is going.</summary>
    public void RemoveOf(WorkTask task)
    {
        var expenses = task.Expenses.Concat(task.Assignments.SelectMany(each => each.Costs));
        foreach (var id in task.Assignments.Select(each => each.GlobalId).Concat(expenses.Select(each => each.GlobalId)))
            editor.Remove(editor.NumberOf(id));
    }

    private static StepValue Work(decimal? hours) =>
        StepValue.Text(hours is { } work
            ? string.Create(CultureInfo.InvariantCulture, $"{(work < 0 ? "-" : "")}PT{Math.Abs(work):0.############################}H")
            : null);

    private static List<DatedAmount> PlannedOf(Expense? expense) =>
        expense?.PlannedCost is { } cost ? [new DatedAmount(cost.Amount, null)] : [];

    private void WriteAssignments(long task, IReadOnlyList<Assignment> before, IReadOnlyList<Assignment> after)
    {
        var stored = new List<Assignment>(before);
        foreach (var assignment in after)
        {
            var old = stored.Find(each => each.GlobalId == assignment.GlobalId && each.Resource.GlobalId == assignment.Resource.GlobalId);

            // Another tool's assignment is the resource itself, so a change to it becomes an assignment of ours.
            bool isOurs = editor.NumberOf(old?.GlobalId) >= 0;
            if (old is not null && (isOurs || old == assignment with { Resource = old.Resource })) stored.Remove(old);
            else old = null;
            if (old is null || (isOurs && !ReferenceEquals(old, assignment))) Write(task, old, assignment);
        }

        foreach (var gone in stored)
        {
            foreach (var cost in gone.Costs) editor.Remove(editor.Model.NumberOf(cost.GlobalId));
            editor.Remove(editor.Model.NumberOf(gone.GlobalId));
            editor.Relations.Untie(RelationKind.ToProcess, task, editor.NumberOf(gone.Resource.GlobalId));
        }
    }

    private void Write(long task, Assignment? before, Assignment after)
    {
        var pool = editor.Edits.Find(editor.NumberOf(after.Resource.GlobalId))!;
        var draft = before is null
            ? editor.AddRooted(pool.Entity.Name, editor.FreshId(pool.Entity.Name, after.GlobalId))
            : editor.Edits.Find(editor.NumberOf(after.GlobalId))!;
        if (before is null)
        {
            draft["Name"] = pool["Name"];
            editor.Relations.Tie(RelationKind.Nests, pool.Number, draft.Number);
            editor.Relations.Tie(RelationKind.ToProcess, task, draft.Number);
        }

        bool isWork = editor.Model.IsIfc4OrLater && after.Resource.Unit is null;
        if (editor.Model.IsIfc4OrLater) WriteUsage(draft, after, isWork);
        if (before?.Planned != after.Planned || before?.Resource.Unit != after.Resource.Unit)
        {
            editor.Replace(
                draft,
                "BaseQuantity",
                isWork || after.Planned is not (>= 0 and { } planned) ? default : Amount(planned, after.Resource.Unit));
        }

        editor.Properties.Update(draft.Number, ResourceProperties.OfAssignment, ListOf(before), ListOf(after));
        if (!ReferenceEquals(before?.Costs, after.Costs)) WriteExpenses(draft.Number, before?.Costs ?? [], after.Costs);

        PropertyList ListOf(Assignment? assignment) =>
            assignment is null
                ? editor.Properties.NewList()
                : ResourceProperties.List(assignment, editor.IdOf(pool.Number) ?? default, editor.Properties.NewList());
    }

    private void WriteUsage(Draft resource, Assignment assignment, bool isWork)
    {
        var usage = editor.Edits.Find(resource["Usage"].Reference) ?? editor.Edits.Add("IfcResourceTime");
        resource["Usage"] = usage
            .Set("ScheduleUsage", StepValue.Real(assignment.Units > 0 ? assignment.Units : null))
            .Set("ScheduleWork", Work(isWork && assignment.Planned >= 0 ? assignment.Planned : null))
            .Set("ActualWork", Work(isWork ? assignment.Actual : null))
            .Set("RemainingWork", Work(isWork ? assignment.Remaining : null))
            .Set("ScheduleContour", StepValue.Text(assignment.Contour))
            .Set("LevelingDelay", StepValue.Text(
                assignment.LevellingDelay == default ? null : IsoDuration.Hours(assignment.LevellingDelay.TotalMinutes)))
            .Reference;
    }

    /// <param name="unit">Null for hours.</param>
    private StepValue Amount(decimal value, string? unit)
    {
        var (edits, symbol) = (editor.Edits, UnitNamed(unit));
        if (!editor.Model.IsIfc4OrLater)
        {
            var measure = StepValue.Typed(unit is null ? "IfcTimeMeasure" : "IfcNumericMeasure", StepValue.Real(value));
            return edits.Add("IfcMeasureWithUnit").Set("ValueComponent", measure).Set("UnitComponent", symbol).Reference;
        }

        // IFC4X3 made a count whole, and added a quantity for any other number.
        var quantity = edits.Add(editor.Model.Schema.Find("IfcQuantityNumber")?.Name ?? "IfcQuantityCount");
        return quantity.Set("Name", StepValue.Text("Planned")).Set("Unit", symbol)
            .Set(quantity.Entity.NameAmong("NumberValue", "CountValue"), StepValue.Real(value)).Reference;
    }

    private StepValue UnitNamed(string? name)
    {
        if (units.TryGetValue(name ?? "", out var known)) return known;
        var edits = editor.Edits;
        var dimensions = edits.Add("IfcDimensionalExponents");
        for (int i = 0; i < dimensions.Count; i++)
            dimensions[i] = StepValue.Integer(name is null && dimensions.Entity.Attributes[i].Name == "TimeExponent" ? 1 : 0);
        var unit = edits.Add(name is null ? "IfcConversionBasedUnit" : "IfcContextDependentUnit").Set("Dimensions", dimensions.Reference)
            .Set("UnitType", StepValue.Enumeration(name is null ? "TIMEUNIT" : "USERDEFINED")).Set("Name", StepValue.Text(name ?? "hour"));
        if (name is not null) return units[name] = unit.Reference;

        var second = edits.Add("IfcSIUnit").Set("UnitType", StepValue.Enumeration("TIMEUNIT")).Set("Name", StepValue.Enumeration("SECOND"));
        var factor = edits.Add("IfcMeasureWithUnit").Set("ValueComponent", StepValue.Typed("IfcTimeMeasure", StepValue.Real(3600m)))
            .Set("UnitComponent", second.Reference);
        return units[""] = unit.Set("ConversionFactor", factor.Reference).Reference;
    }

    /// <param name="owner">A task, or an assignment.</param>
    private void WriteExpenses(long owner, IReadOnlyList<Expense> before, IReadOnlyList<Expense> after)
    {
        var stored = new List<Expense>(before);
        foreach (var expense in after)
        {
            var old = stored.Find(each => each.GlobalId == expense.GlobalId);
            var item = old is not null && stored.Remove(old)
                ? editor.Edits.Find(editor.NumberOf(old.GlobalId))!
                : editor.AddRooted("IfcCostItem", editor.FreshId("IfcCostItem", expense.GlobalId));
            item.Update("Name", old?.Name, expense.Name);
            if (old is null) editor.Relations.Tie(RelationKind.Controls, item.Number, owner);
            CostValues.Update(editor, item, "Planned", PlannedOf(old), PlannedOf(expense));
            var properties = old is null ? editor.Properties.NewList() : ResourceProperties.List(old, editor.Properties.NewList());
            editor.Properties.Update(
                item.Number, ResourceProperties.OfExpense, properties, ResourceProperties.List(expense, editor.Properties.NewList()));
        }

        foreach (var gone in stored) editor.Remove(editor.NumberOf(gone.GlobalId));
    }
}
