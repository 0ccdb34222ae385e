using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>The hours of work and the cost of a task, with those of all under it.</summary>
internal readonly record struct Totals(decimal Work, decimal ActualWork, decimal Cost, decimal ActualCost)
{
    public static Totals operator +(Totals one, Totals other) =>
        new(one.Work + other.Work, one.ActualWork + other.ActualWork, one.Cost + other.Cost, one.ActualCost + other.ActualCost);

    /// <summary>By task, and then one more for the whole schedule.</summary>
    public static Totals[] Of(Outline outline)
    {
        var totals = new Totals[outline.Tasks.Length + 1];
        for (int row = outline.Rows.Length - 1; row >= 0; row--)
        {
            int index = outline.Rows[row], parent = outline.ParentOf(index);
            var task = outline.Tasks[index];
            totals[index] += new Totals(0, 0, FixedCost(task), task.Expenses.Sum(expense => expense.ActualCost?.Amount ?? 0));
            foreach (var assignment in task.Assignments)
                totals[index] += Vocabulary.IsWork(assignment.Resource) ? Of(assignment) : Of(assignment) with { Work = 0, ActualWork = 0 };
            if (task.Mode != TaskMode.Inactive) totals[parent == Outline.NoParent ? ^1 : parent] += totals[index];
        }

        return totals;
    }

    public static Totals Of(Assignment assignment) =>
        new(assignment.Planned ?? 0, assignment.Actual ?? 0, assignment.PlannedCost?.Amount ?? 0, assignment.ActualCost?.Amount ?? 0);

    public static decimal FixedCost(WorkTask task) =>
        task.Expenses.Sum(expense => expense.PlannedCost?.Amount
            ?? (expense.ActualCost?.Amount ?? 0) + (expense.RemainingCost?.Amount ?? 0));
}
