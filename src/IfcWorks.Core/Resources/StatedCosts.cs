using IfcWorks.Scheduling;

namespace IfcWorks.Resources;

/// <summary>Restates derived resource use for formats that know only amounts and costs.</summary>
internal static class StatedCosts
{
    /// <summary>Each derived assignment gets its cost, and its costs of use become expenses of the task.</summary>
    public static Project Of(Project project)
    {
        foreach (var schedule in project.Schedules.Where(each => each.Tasks.Any(task => task.Assignments.Any(IsDerived))))
        {
            var outline = new Outline(schedule);
            project = project.With(schedule with { Tasks = [.. schedule.Tasks.Select((task, i) => Stated(task, outline, i))] });
        }

        return project;
    }

    public static bool IsDerived(Assignment use) =>
        use is not { Quantity: null, Formula: null, Productivity: null, Waste: null, Duration: null, Costs.Count: 0 };

    private static WorkTask Stated(WorkTask task, Outline outline, int index) => task with
    {
        Assignments = [.. task.Assignments.Select(use => !IsDerived(use) ? use : use with
        {
            Planned = UseTerms.InRange(() => UseTerms.Of(use).Amount(task)),
            PlannedCost = UseCost.Of(use with { Costs = [] }, task, outline.CalendarOf(index)),
            Costs = [],
        })],
        Expenses = [.. task.Expenses, .. task.Assignments.SelectMany(use => use.Costs)],
    };
}
