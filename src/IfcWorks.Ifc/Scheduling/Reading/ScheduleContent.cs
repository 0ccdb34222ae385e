using IfcWorks.Ifc.Time;

namespace IfcWorks.Ifc.Scheduling.Reading;

/// <summary>A schedule while its tasks and links are being read. The arrays run parallel to <see cref="Members"/>.</summary>
/// <param name="instance">Null for a stand-in.</param>
internal sealed class ScheduleContent(int position, Schedule schedule, Instance? instance, List<TaskRecord> members)
{
    public int Position { get; } = position;

    public Schedule Schedule { get; set; } = schedule;

    public Instance? Instance { get; } = instance;

    public List<TaskRecord> Members { get; } = members;

    /// <summary>We created it, so nothing in it needs guessing at.</summary>
    public bool IsOurs { get; set; }

    public TaskRecord? Root { get; set; }

    public long RootTime { get; set; } = -1;

    public HourScale Scale { get; set; }

    public WorkTask[] Tasks { get; set; } = [];

    public Instance?[] Times { get; set; } = [];

    /// <summary>The tasks that others are under.</summary>
    public HashSet<TaskRecord> Summaries { get; } = [];

    /// <summary>The calendar that each task works by, its own or not, by instance number.</summary>
    public Dictionary<long, WorkCalendar?> Calendars { get; } = new(members.Count);

    public List<Link> Links { get; } = [];
}
