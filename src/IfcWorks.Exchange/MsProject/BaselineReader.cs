using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Gathers the baseline values that each task and assignment carries into a schedule for each baseline.</summary>
internal sealed class BaselineReader(Source source, OrderedDictionary<int, Element> rows, AssignmentReader assignments)
{
    /// <summary>As MS Project calls it.</summary>
    public static string NameOf(int number) => number == 0 ? "Baseline" : $"Baseline {Source.Key(number)}";

    public IEnumerable<Schedule> Read(Schedule live, OrderedDictionary<int, WorkTask> tasks) =>
        tasks.Keys.SelectMany(uid => rows[uid].All("Baseline")).Select(NumberOf).Distinct().Order()
            .Select(number => Read(number, live, tasks));

    private static int NumberOf(Element baseline) => baseline.Whole("Number", 0, Vocabulary.LastBaseline) ?? 0;

    private static Element? Find(Element owner, int number) => owner.All("Baseline").Find(baseline => NumberOf(baseline) == number);

    private Schedule Read(int number, Schedule live, OrderedDictionary<int, WorkTask> tasks)
    {
        string name = NameOf(number);
        var copies = new List<WorkTask>();

        // For each live task, its copy or else that of the nearest summary above which has one.
        var nearest = new Dictionary<GlobalId, GlobalId?>();
        foreach (var (uid, task) in tasks)
        {
            var parent = task.Parent is { } above ? nearest[above] : null;
            var row = Find(rows[uid], number);
            if (row is not null) copies.Add(Copy(task, uid, row, number) with { Parent = parent });
            nearest[task.GlobalId] = row is null ? parent : copies[^1].GlobalId;
        }

        return new Schedule
        {
            GlobalId = live.GlobalId.Child(name),
            Name = live.Name is null ? name : $"{live.Name} ({name})",
            Kind = ScheduleKind.Baseline,
            BaselineOf = live.GlobalId,
            Calendar = live.Calendar,
            DayLength = live.DayLength,
            Options = live.Options,
            Start = copies.Min(task => task.Times.Start),
            Finish = copies.Max(task => task.Times.Finish),
            Tasks = copies,
        };
    }

    private WorkTask Copy(WorkTask task, int uid, Element row, int number)
    {
        var id = task.GlobalId.Child(NameOf(number));
        var planned = new List<Assignment>();
        foreach (var (assignment, resource) in assignments.RowsOf(uid))
        {
            if (Find(assignment, number) is not { } values) continue;
            planned.Add(new Assignment
            {
                GlobalId = AssignmentReader.IdOf(id, resource, planned),
                Resource = resource,
                Planned = values.Hours("Work"),
                PlannedCost = values.Cost("Cost", source.Currency),
            });
        }

        // A task's cost is its whole cost. What no assignment accounts for is fixed cost, or that of assignments since removed.
        decimal rest = task.Kind == TaskKind.Summary || row.Cost("Cost", null) is not { } total
            ? row.Cost("FixedCost", null)?.Amount ?? 0
            : total.Amount - planned.Sum(assignment => assignment.PlannedCost?.Amount ?? 0);
        return new WorkTask
        {
            GlobalId = id,
            BaselineOf = task.GlobalId,
            Id = task.Id,
            Name = task.Name,
            Kind = task.Kind,
            Calendar = task.Calendar,
            WbsCodes = task.WbsCodes,
            Duration = row.Minutes("Duration") is { } minutes
                ? new Duration(minutes, Vocabulary.IsElapsed(row.Whole("DurationFormat")))
                : null,
            Times = new TaskTimes { Start = row.Time("Start"), Finish = row.Time("Finish") },
            Assignments = planned,
            Expenses = Math.Abs(rest) < 0.01m
                ? []
                : [new Expense { GlobalId = id.Child("fixed cost"), Name = "Fixed cost", PlannedCost = new Money(rest, source.Currency) }],
        };
    }
}
