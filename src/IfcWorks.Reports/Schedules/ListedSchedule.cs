using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Reports.Schedules;

/// <summary>A calculated schedule as rows.</summary>
internal sealed class ListedSchedule
{
    /// <param name="level">That of its heading; its tasks lie below.</param>
    public ListedSchedule(Timing timing, Baseline? baseline, int level)
    {
        (Timing, Baseline) = (timing, baseline);
        Tasks = Array.ConvertAll(timing.Outline.Rows, task => RowOf(task, level + 1));
        var schedule = timing.Schedule;
        var calendar = timing.Outline.UsualCalendar ?? WorkCalendar.EveryDay;
        Heading = new Row
        {
            Schedule = schedule,
            Id = schedule.Id,
            Name = schedule.Name ?? schedule.Id ?? "Unnamed schedule",
            Level = level,
            Kind = TaskKind.Summary,
            Times = new TaskTimes { Start = timing.Start, Finish = timing.Finish, TotalFloat = timing.TotalFloat },
            Duration = timing.Duration,
            Baseline = baseline?.Whole,
            Calendar = calendar,
            MinutesPerDay = schedule.MinutesPerDay(calendar),
        };
    }

    public Timing Timing { get; }

    public Baseline? Baseline { get; }

    public Row Heading { get; }

    /// <summary>In the order of <see cref="Outline.Rows"/>.</summary>
    public Row[] Tasks { get; }

    /// <summary>What counts as a task in the figures: no summaries, and nothing inactive.</summary>
    public IEnumerable<Row> Work => Tasks.Where(row => row.Kind != TaskKind.Summary && row.Task!.Mode != TaskMode.Inactive);

    private Row RowOf(int index, int topLevel)
    {
        var outline = Timing.Outline;
        var task = outline.Tasks[index];
        var times = Timing.TimesAt(index);
        return new Row
        {
            Task = task,
            Schedule = Timing.Schedule,
            Id = task.Id,
            Name = task.Name ?? task.Key,
            Level = topLevel + outline.LevelOf(index),
            Kind = outline.KindOf(index),
            Times = times,
            Duration = Timing.DurationAt(index),
            Remaining = times.Status == WorkStatus.Started ? Timing.RemainingAt(index) : null,
            Baseline = Baseline?.PeriodOf(task),
            Calendar = outline.CalendarOf(index) ?? WorkCalendar.EveryDay,
            MinutesPerDay = outline.MinutesPerDay(index),
        };
    }
}
