using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Writes assignments and expenses. P6 wants every amount, so those that the model leaves open are worked out.</summary>
internal sealed class AssignmentRows(RowSet rows, ResourceRows resources)
{
    private const int LongestName = 120, LongestCategory = 36, LongestUnit = 30;
    private static readonly Word Skilled = new("3", "3 - Skilled");
    private static readonly Word FromResource = new("ST_Rsrc", "Resource"), FromRole = new("ST_Role", "Role");
    private static readonly string[] Dates = ["act_start_date", "act_end_date", "restart_date", "reend_date", "target_start_date",
        "target_end_date", "rem_late_start_date", "rem_late_end_date", "create_date"];

    /// <summary>Also gives the activity its totals of labour and equipment.</summary>
    /// <returns>The share of those totals that is done.</returns>
    public double Add(WorkTask task, Row activity)
    {
        var added = task.Assignments.Select(use => (Kind: ResourceRows.KindOf(use.Resource), Row: Add(use, task, activity))).ToList();
        foreach (var expense in task.Expenses) Add(expense, task, activity);
        decimal actual = Total("act_reg_qty", "act_work_qty", "act_equip_qty");
        decimal remaining = Total("remain_qty", "remain_work_qty", "remain_equip_qty");
        Total("target_qty", "target_work_qty", "target_equip_qty");
        return PercentComplete.OfUnits(actual, remaining);

        decimal Total(string column, string labour, string equipment)
        {
            decimal Sum(ResourceKind kind) => added.Where(use => use.Kind == kind).Sum(use => (decimal)use.Row[column]!);
            activity.Set((labour, Sum(ResourceKind.Labour)), (equipment, Sum(ResourceKind.Equipment)));
            return Sum(ResourceKind.Labour) + Sum(ResourceKind.Equipment);
        }
    }

    private static decimal Hours(Duration? time) => (time?.TotalMinutes ?? 0) / 60m;

    private static decimal Left(WorkTask task, decimal planned, decimal actual) =>
        task.Progress.ActualFinish is null ? Math.Max(0, planned - actual) : 0;

    private Row Add(Assignment use, WorkTask task, Row activity)
    {
        bool isMaterial = ResourceRows.KindOf(use.Resource) == ResourceKind.Material;
        bool drives = task.FollowsResources == ResourceTiming.Never || use.Span is not null;
        decimal whole = Hours(task.Duration);
        decimal left = task.FollowsResources != ResourceTiming.Never && use.Span is { } span ? Hours(span) : Hours(task.Progress.Remaining);
        decimal planned = use.Planned ?? (use.Remaining + (use.Actual ?? 0)) ?? (use.Units ?? (isMaterial ? 0 : 1)) * whole;
        decimal actual = use.Actual ?? 0, remaining = use.Remaining ?? Left(task, planned, actual);
        decimal units = use.Units ?? (whole > 0 ? planned / whole : 0);
        var rate = use.Resource.Rates.LastOrDefault(rate => !(rate.From > task.Times.Start))
            ?? (use.Resource.Rates is [var first, ..] ? first : null);
        decimal price = resources.Amount(rate?.PerUnit) ?? 0;
        decimal plannedCost = resources.Amount(use.PlannedCost) ?? planned * price;
        decimal actualCost = resources.Amount(use.ActualCost) ?? actual * price;
        decimal costLeft = use.PlannedCost is null ? remaining * price : Left(task, plannedCost, actualCost);
        var row = rows.Add(
            "TASKRSRC",
            ("task_id", activity.Key),
            ("proj_id", activity["proj_id"]),
            (use.Resource.IsRole ? "role_id" : "rsrc_id", resources.KeyOf(use.Resource)),
            ("rsrc_type", ResourceRows.TypeOf(use.Resource)),
            ("skill_level", Skilled),
            ("guid", GlobalId.Derive($"{activity["guid"]}", use.GlobalId.ToString()).ToGuid()),
            ("target_qty", planned),
            ("act_reg_qty", actual),
            ("ActualUnits", actual),
            ("remain_qty", remaining),
            ("target_qty_per_hr", units),
            ("remain_qty_per_hr", left > 0 ? remaining / left : units),
            ("RemainingDuration", left),
            ("target_lag_drtn_hr_cnt", use.Delay),
            ("relag_drtn_hr_cnt", use.Delay),
            ("rollup_dates_flag", drives),
            ("rate_type", P6Words.StandardRate),
            ("cost_per_qty_source_type", use.Resource.IsRole ? FromRole : FromResource),
            ("cost_per_qty", price),
            ("target_cost", plannedCost),
            ("act_reg_cost", actualCost),
            ("ActualCost", actualCost),
            ("remain_cost", resources.Amount(use.RemainingCost) ?? costLeft),

            // If linked, P6 would replace a cost that is not units times price.
            ("cost_qty_link_flag", Math.Abs(plannedCost - (planned * price)) < 0.01m));
        foreach (string date in Dates) row[date] = activity[date];
        return row;
    }

    private void Add(Expense expense, WorkTask task, Row activity)
    {
        string place = $"task {task}";
        decimal planned = resources.Amount(expense.PlannedCost) ?? 0, actual = resources.Amount(expense.ActualCost) ?? 0;
        decimal quantity = expense.Quantity?.Value ?? 1;
        var category = rows.Line(expense.Category, LongestCategory, place) is { } name
            ? rows.Shared("COSTTYPE", name, row => row["cost_type"] = name)
            : null;
        rows.Add(
            "PROJCOST",
            ("task_id", activity.Key),
            ("proj_id", activity["proj_id"]),
            ("cost_name", rows.Line(expense.Name, LongestName, place) ?? "Expense"),
            ("cost_type_id", category?.Key),
            ("target_qty", quantity),
            ("qty_name", rows.Line(expense.Quantity?.Unit, LongestUnit, place)),
            ("cost_per_qty", quantity == 0 ? 0 : planned / quantity),
            ("target_cost", planned),
            ("act_cost", actual),
            ("remain_cost", resources.Amount(expense.RemainingCost) ?? Left(task, planned, actual)),
            ("cost_load_type", P6Words.Accruals[(int)expense.Accrual]));
    }
}
