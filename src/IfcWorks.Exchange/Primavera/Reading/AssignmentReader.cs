using IfcWorks.Resources;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads what an activity uses and spends: its assignments and its expenses.</summary>
internal sealed class AssignmentReader(TableSet tables, ResourceReader resources, Identities identities, string? currency)
{
    private readonly Columns cells = new(tables["TASKRSRC"]);
    private readonly Table costs = tables["PROJCOST"];
    private readonly RowIndex assignments = new(tables["TASKRSRC"].Required("task_id"));
    private readonly RowIndex expenses = new(tables["PROJCOST"].Required("task_id"));
    private readonly Func<Column, string?> categories = tables.Names("COSTTYPE", "cost_type_id", "cost_type");

    public IReadOnlyList<Assignment> Assignments(long key, GlobalId activity, bool setDates) =>
        assignments.Find(key) < 0 ? [] : CollectAssignments(key, activity, setDates);

    public IReadOnlyList<Expense> Expenses(long key, GlobalId activity) => expenses.Find(key) < 0 ? [] : CollectExpenses(key, activity);

    public void ReportOrphans()
    {
        assignments.ReportOrphans("assignments");
        expenses.ReportOrphans("expenses");
    }

    private static decimal? Actual(Column regular, Column overtime, Column total) =>
        regular.IsEmpty && overtime.IsEmpty ? total.Number() : (regular.Number() ?? 0) + (overtime.Number() ?? 0);

    // Apart from their callers, so that an activity with nothing to read allocates no closure.
    private IReadOnlyList<Assignment> CollectAssignments(long key, GlobalId activity, bool setDates) =>
        assignments.Collect(key, () => ReadAssignment(activity, setDates));

    private IReadOnlyList<Expense> CollectExpenses(long key, GlobalId activity) => expenses.Collect(key, () => ReadExpense(activity));

    private Assignment? ReadAssignment(GlobalId activity, bool setsDates)
    {
        if (resources.Find(cells.Resource, cells.Role) is not { } resource)
        {
            tables.Tally.Warn("dangling-key", cells.Resource.Table.Place, "assignments whose resource is not in the file are left out");
            return null;
        }

        if (!resource.IsRole && !cells.Role.IsEmpty) tables.Tally.Drop(cells.Role.Table.Place, "the roles in which resources are assigned");
        return new Assignment
        {
            GlobalId = identities.Claim("assignment", activity.ToString(), resource.GlobalId.ToString()),
            Resource = resource,
            Units = cells.PlannedUnits.Number() ?? cells.RemainingUnits.Number(),
            Planned = cells.Planned.Number(),
            Actual = Actual(cells.Regular, cells.Overtime, cells.Actual),
            Remaining = cells.Remaining.Number(),
            PlannedCost = cells.PlannedCost.Money(currency),
            ActualCost = Actual(cells.RegularCost, cells.OvertimeCost, cells.ActualCost) is { } cost ? new Money(cost, currency) : null,
            RemainingCost = cells.RemainingCost.Money(currency),
            Delay = cells.RemainingLag.Hours() ?? cells.PlannedLag.Hours() ?? WorkTime.Zero,
            Span = setsDates && cells.Drives.Flag(ifEmpty: true) ? Span() : null,
        };
    }

    /// <summary>XER has no duration for an assignment: it is the work that is left, at the rate at which it is done.</summary>
    private WorkTime? Span() => cells.RemainingDuration.Hours()
        ?? ((cells.RemainingUnits.Number() ?? cells.PlannedUnits.Number()) is > 0 and { } rate && cells.Remaining.Number() is { } work
            ? WorkTime.Hours((double)(work / rate))
            : null);

    private Expense ReadExpense(GlobalId activity) => new()
    {
        GlobalId = identities.Claim("expense", activity.ToString(), costs["cost_name"].Text() ?? ""),
        Name = costs["cost_name"].Text(),
        Category = categories(costs["cost_type_id"]),
        Quantity = costs["target_qty"].Number() is { } quantity ? new Quantity(quantity, costs["qty_name"].Text()) : null,
        PlannedCost = costs["target_cost"].Money(currency),
        ActualCost = costs["act_cost"].Money(currency),
        RemainingCost = costs["remain_cost"].Money(currency),
        Accrual = (Accrual)costs["cost_load_type"].Word(P6Words.Accruals, (int)Accrual.Evenly),
    };

    private sealed class Columns(Table table)
    {
        public readonly Column Resource = table["rsrc_id"], Role = table["role_id"], Drives = table["rollup_dates_flag"];
        public readonly Column PlannedUnits = table["target_qty_per_hr"], RemainingUnits = table["remain_qty_per_hr"];
        public readonly Column Planned = table["target_qty"], Remaining = table["remain_qty"];
        public readonly Column Regular = table["act_reg_qty"], Overtime = table["act_ot_qty"], Actual = table["ActualUnits"];
        public readonly Column PlannedCost = table["target_cost"], RemainingCost = table["remain_cost"];
        public readonly Column RegularCost = table["act_reg_cost"], OvertimeCost = table["act_ot_cost"], ActualCost = table["ActualCost"];
        public readonly Column PlannedLag = table["target_lag_drtn_hr_cnt"], RemainingLag = table["relag_drtn_hr_cnt"];
        public readonly Column RemainingDuration = table["RemainingDuration"];
    }
}
