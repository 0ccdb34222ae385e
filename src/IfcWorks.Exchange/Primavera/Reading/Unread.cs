namespace IfcWorks.Exchange.Primavera;

/// <summary>Says what a file holds that the model has no place for.</summary>
internal static class Unread
{
    /// <summary>What each kind of data is called, then its XER tables and XML elements.</summary>
    private static readonly string[][] Kinds =
    [
        ["activity steps", "TASKPROC", "ActivityStep"],
        ["baseline types", "BASETYPE", "BaselineType"],
        ["budget and spending plans", "WBSBUDG", "BUDGCHNG", "ProjectSpendingPlan", "ProjectBudgetChangeLog"],
        ["cost accounts", "ACCOUNT", "CostAccount"],
        ["documents", "DOCUMENT", "TASKDOC", "Document", "ProjectDocument"],
        ["feedback and notes to resources", "TASKFDBK", "TASKNOTE"],
        ["financial periods and their actuals", "FINDATES", "TASKFIN", "TRSRCFIN", "FinancialPeriod", "ActivityPeriodActual"],
        ["issues and thresholds", "PROJISSU", "PROJTHRS", "THRSPARM", "ProjectIssue", "ProjectThreshold", "ThresholdParameter"],
        ["levelling settings", "RSRCLEVELLIST"],
        ["project codes", "PCATTYPE", "PCATVAL", "PROJPCAT", "ProjectCodeType", "ProjectCode"],
        ["resource codes", "RCATTYPE", "RCATVAL", "RSRCRCAT", "ResourceCodeType", "ResourceCode"],
        ["resource curves", "RSRCCURVDATA", "ResourceCurve"],
        ["risks", "RISKTYPE", "PROJRISK", "TASKRISK", "Risk", "ActivityRisk"],
        ["the roles of resources", "RSRCROLE", "ResourceRole"],
        ["the organisational breakdown", "OBS"],
    ];

    /// <summary>A table, what its columns hold, and the columns.</summary>
    private static readonly string[][] Columns =
    [
        ["PROJWBS", "anticipated dates and budgets of WBS nodes", "anticip_start_date", "anticip_end_date", "orig_cost"],
        ["RSRC", "contact details of resources", "email_addr", "employee_code", "office_phone", "other_phone", "rsrc_title_name"],
        ["RSRCRATE", "second to fifth prices of resources", "cost_per_qty2", "cost_per_qty3", "cost_per_qty4", "cost_per_qty5"],
        ["ROLERATE", "second to fifth prices of roles", "cost_per_qty2", "cost_per_qty3", "cost_per_qty4", "cost_per_qty5"],
        ["TASK", "which resource is an activity's primary one", "rsrc_id"],
        ["TASKPRED", "comments on links", "comments"],
        ["TASKRSRC", "curves of assignments, whose work is spread evenly instead", "curv_id", "target_crv", "remain_crv"],
        ["PROJCOST", "vendors and order numbers of expenses", "vendor_name", "po_number"],
    ];

    /// <summary>Settings and lists that every export has, and that say nothing about the project.</summary>
    private static readonly string[] Boilerplate = ["POBS", "FINTMPL", "FinancialPeriodTemplate", "APPLYACTOPTIONS", "ProjectList"];

    public static void Report(TableSet tables)
    {
        foreach (var table in tables.Tables)
        {
            // P6 demands one responsible manager, so a single one is no breakdown.
            if (tables.WasRead(table) || table.Count == 0 || table is { Name: "OBS", Count: 1 }) continue;
            Report(tables.Tally, table.PlaceOf(0), table.Name, table.Count);
        }

        foreach (string[] entry in Columns)
        {
            var table = tables[entry[0]];
            var columns = Array.FindAll(Array.ConvertAll(entry[2..], name => table[name]), column => column.Exists);
            int count = 0, first = 0;
            for (int row = table.Count - 1; columns.Length > 0 && table.MoveTo(row); row--)
            {
                if (Array.Exists(columns, column => !column.IsEmptyOrZero)) (count, first) = (count + 1, row);
            }

            if (count > 0) tables.Tally.Drop(table.PlaceOf(first), entry[1], count);
        }
    }

    /// <param name="name">An XER table or an XML element.</param>
    public static void Report(Tally tally, string place, string name, int count)
    {
        if (Array.IndexOf(Boilerplate, name) < 0)
            tally.Drop(place, Array.Find(Kinds, kind => Array.IndexOf(kind, name) > 0)?[0] ?? name, count);
    }
}
