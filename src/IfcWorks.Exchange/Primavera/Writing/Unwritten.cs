using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Says what the model holds that P6 has no place for.</summary>
internal static class Unwritten
{
    private const MilestoneKinds Sides = MilestoneKinds.Start | MilestoneKinds.Finish;

    private static readonly (string What, Predicate<WorkTask> Has)[] OfTasks =
    [
        ("ties from tasks to building elements", task => task.Products.Count > 0),
        ("documents", task => task.Documents.Count > 0),
        ("quantities of tasks", task => (task.InPlaceQuantity ?? task.EstimatedQuantity ?? task.BudgetQuantity) is not null),
        ("work types and methods of tasks", task => (task.WorkType ?? task.UserType ?? task.Method) is not (null or "NOTDEFINED")),
        ("further parents of tasks", task => task.FurtherParents.Count > 0),
        ("WBS codes other than the place in the outline", task => task.WbsCodes.Count > 0),
        ("kinds of milestone other than start and finish", task => (task.Milestones & ~Sides) != 0),
        ("statuses in the user's own words", task => task.StatusLabel is not null && TimingStore.StatusOf(task.StatusLabel) is null),
        ("priorities between P6's five steps", task => task.Priority is not (null or 100 or 300 or 500 or 700 or 900)),
        ("completion of tasks that have not started", task => task.Progress is { Began: null, Completion: > 0 }),
        ("manual scheduling", task => task.Mode is TaskMode.Manual or TaskMode.External),
        ("curves of assignments", task => task.Assignments.Any(use => use.Contour is not null || use.Pieces.Count > 0)),
        ("quantities, productivities and waste of assignments", task => task.Assignments.Any(
            use => use is not { Quantity: null, Formula: null, Productivity: null, Waste: null })),
        ("durations of assignments", task => task.Assignments.Any(use => use.Duration is not null)),
    ];

    private static readonly (string What, Predicate<Schedule> Has)[] OfSchedules =
    [
        ("work plans and the nesting of schedules", schedule => (schedule.Plan ?? schedule.Parent) is not null),
        ("documents", schedule => schedule.Documents.Count > 0),
        ("authors and purposes of schedules", schedule => schedule.Creators.Count > 0 || schedule.Purpose is not null),
        ("scheduling back from the finish", schedule => schedule.Options.FromFinish),
    ];

    private static readonly (string What, Predicate<Resource> Has)[] OfResources =
    [
        ("costs per use of resources", resource => resource.Rates.Any(rate => rate.PerUse is { Amount: not 0 })),
        ("productivities, waste and crew sizes of resources",
            resource => resource is not { Formula: null, Productivity: null, Waste: null, UsualUnits: null }),
        ("kinds of resource other than labour, equipment and material", resource => resource.Kind > ResourceKind.Material),
        ("limits and later prices of roles", resource => resource.IsRole && (resource.Limits.Count > 0 || resource.Rates.Count > 1)),
    ];

    public static void Report(WorkTask task, Tally tally) => Report(OfTasks, task, "task", tally);

    public static void Report(Schedule schedule, Tally tally) => Report(OfSchedules, schedule, "schedule", tally);

    public static void Report(Resource resource, Tally tally) => Report(OfResources, resource, "resource", tally);

    private static void Report<T>((string What, Predicate<T> Has)[] losses, T item, string noun, Tally tally)
    {
        foreach (var (what, has) in losses)
        {
            if (has(item)) tally.Drop($"{noun} {item}", what);
        }
    }
}
