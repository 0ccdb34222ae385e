using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.SampleBuilder.Planning;

/// <summary>Lets a programme be written a line to a task. A call that adds no task describes the one added last.</summary>
internal sealed class TaskList(Building building)
{
    private WorkTask? phase;
    private int phases;

    public List<WorkTask> Tasks { get; } = [];

    public List<Link> Links { get; } = [];

    /// <param name="workType">That of the tasks which follow.</param>
    public void Phase(string id, string name, string workType)
    {
        Code wbs = new($"{++phases}", "WBS", name);
        phase = new() { GlobalId = IdOf(id), Id = id, Name = name, Kind = TaskKind.Summary, WorkType = workType, WbsCodes = [wbs] };
        Tasks.Add(phase);
    }

    public TaskList Task(string id, string name, int days) => Task(id, name, SiteCalendars.Days(days));

    public TaskList Task(string id, string name, Duration? duration, TaskKind kind = TaskKind.Task)
    {
        Tasks.Add(new WorkTask
        {
            GlobalId = IdOf(id),
            Id = id,
            Name = name,
            Kind = kind,
            Parent = phase!.GlobalId,
            WorkType = kind == TaskKind.Task ? phase.WorkType : null,
            Duration = duration,
            Products = [.. building.Elements.Where(element => element.Task == id).Select(element => element.GlobalId)],
        });
        return this;
    }

    public TaskList Milestone(string id, string name, MilestoneKinds kinds) =>
        Task(id, name, WorkTime.Zero, TaskKind.Milestone).Change(task => task with { Milestones = kinds });

    public TaskList After(string predecessor, Lag lag = default) => Link(predecessor, LinkType.FinishToStart, lag);

    public TaskList StartsWith(string predecessor, Lag lag = default) => Link(predecessor, LinkType.StartToStart, lag);

    public TaskList EndsWith(string predecessor, Lag lag = default) => Link(predecessor, LinkType.FinishToFinish, lag);

    /// <summary>The task cannot end until the other has started.</summary>
    public TaskList Until(string predecessor, Lag lag = default) => Link(predecessor, LinkType.StartToFinish, lag);

    public TaskList On(WorkCalendar calendar) => Change(task => task with { Calendar = calendar });

    public TaskList Held(ConstraintKind kind, SiteTime date) => Change(task => task with { Constraints = [new(kind, date)] });

    public TaskList Done(SiteTime start, SiteTime finish) =>
        Change(task => task with { Progress = new() { ActualStart = start, ActualFinish = finish, Completion = 1 } });

    public TaskList Begun(SiteTime start, int daysLeft, double completion) => Change(task => task with
    {
        Progress = new() { ActualStart = start, Remaining = SiteCalendars.Days(daysLeft), Completion = completion },
    });

    private static GlobalId IdOf(string task) => Clinic.IdOf("task", task);

    private TaskList Link(string predecessor, LinkType type, Lag lag)
    {
        Links.Add(new Link(IdOf(predecessor), Tasks[^1].GlobalId, type, lag));
        return this;
    }

    private TaskList Change(Func<WorkTask, WorkTask> change)
    {
        Tasks[^1] = change(Tasks[^1]);
        return this;
    }
}
