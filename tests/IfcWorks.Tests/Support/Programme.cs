namespace IfcWorks.Tests.Support;

/// <summary>Builds small schedules, on <see cref="WorkCalendar.Standard"/> unless told otherwise.</summary>
internal sealed record Programme(Schedule Schedule)
{
    public static Programme Starting(DateOnly day, SchedulingOptions? options = null) => new(new Schedule
    {
        GlobalId = GlobalId.Derive("schedule"),
        Id = "S",
        Name = "Programme",
        Start = day.At(0),
        Calendar = WorkCalendar.Standard,
        Options = options ?? SchedulingOptions.Default,
    });

    public static GlobalId IdOf(string task) => GlobalId.Derive("task", task);

    public Programme Task(string id, double days, string? after = null, Lag lag = default, string? under = null) =>
        Task(id, Days(days), after, lag, under);

    public Programme Task(string id, Duration? duration, string? after = null, Lag lag = default, string? under = null)
    {
        var task = new WorkTask { GlobalId = IdOf(id), Id = id, Duration = duration, Parent = under is null ? null : IdOf(under) };
        var added = new Programme(Schedule.With(task));
        return after is null ? added : added.Link(after, id, LinkType.FinishToStart, lag);
    }

    public Programme Milestone(string id, string? after = null, MilestoneKinds kinds = MilestoneKinds.None, string? under = null) =>
        Task(id, null, after, under: under).Change(id, task => task with { Kind = TaskKind.Milestone, Milestones = kinds });

    public Programme Summary(string id, string? after = null, string? under = null) =>
        Task(id, null, after, under: under).Change(id, task => task with { Kind = TaskKind.Summary });

    public Programme Link(string from, string to, LinkType type = LinkType.FinishToStart, Lag lag = default) =>
        new(Schedule with { Links = [.. Schedule.Links, new Link(IdOf(from), IdOf(to), type, lag)] });

    public Programme Constrain(string id, ConstraintKind kind, SiteTime? date = null) =>
        Change(id, task => task with { Constraints = [.. task.Constraints, new Constraint(kind, date)] });

    public Programme Started(string id, SiteTime start, double? daysLeft = null) =>
        Change(
            id,
            task => task with { Progress = new Progress { ActualStart = start, Remaining = daysLeft is { } left ? Days(left) : null } });

    public Programme Finished(string id, SiteTime start, SiteTime finish) =>
        Change(id, task => task with { Progress = new Progress { ActualStart = start, ActualFinish = finish } });

    public Programme AsOf(SiteTime statusDate) => new(Schedule with { StatusDate = statusDate });

    public Programme On(WorkCalendar calendar) => new(Schedule with { Calendar = calendar });

    public Programme Change(string id, Func<WorkTask, WorkTask> change) => new(Schedule.With(change(this[id])));

    public Programme Change(Func<Schedule, Schedule> change) => new(change(Schedule));

    public WorkTask this[string id] => Schedule.Tasks.Single(task => task.Id == id);

    public Timing Calculate() => CriticalPath.Calculate(Schedule);
}
