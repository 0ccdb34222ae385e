using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>One task while it is being read. Each step of <see cref="TaskListReader"/> fills in its part.</summary>
/// <param name="row">Its row in the sheet. A summary that only a WBS code implies has a row past the sheet's end, where all
/// is empty.</param>
internal sealed class TaskRow(int row)
{
    public int Row => row;

    public string? Id { get; set; }

    public string? Name { get; set; }

    public required ScheduleDraft Owner { get; init; }

    public TaskRow? Parent { get; set; }

    public bool IsSummary { get; set; }

    public GlobalId GlobalId { get; set; }

    public StatedDate? Start { get; set; }

    public StatedDate? Finish { get; set; }

    public DurationText? Duration { get; set; }

    public WorkCalendar? OwnCalendar { get; set; }

    /// <summary>Its own, its nearest ancestor's or the schedule's.</summary>
    public WorkCalendar Calendar =>
        Ancestors.Prepend(this).Select(task => task.OwnCalendar).FirstOrDefault(own => own is not null)
        ?? Owner.Schedule.Calendar ?? WorkCalendar.EveryDay;

    /// <summary>Nearest first.</summary>
    public IEnumerable<TaskRow> Ancestors
    {
        get
        {
            for (var above = Parent; above is not null; above = above.Parent) yield return above;
        }
    }

    public List<RowLink> Links { get; } = [];

    public List<TaskRow> FurtherParents { get; } = [];

    public Duration Measure(DurationText text) => text.On(Calendar, Owner.Schedule.MinutesPerDay(Calendar));
}

/// <summary>A schedule while its tasks are being read.</summary>
internal sealed class ScheduleDraft(Schedule schedule)
{
    public Schedule Schedule { get; set; } = schedule;
}

/// <summary>A link before calendars are known.</summary>
/// <param name="Percent">Of the predecessor's duration; <paramref name="Lag"/> then only says whether it is elapsed.</param>
internal sealed record RowLink(TaskRow From, TaskRow To, LinkType Type, DurationText? Lag, decimal? Percent, string Place)
{
    public Link ToLink()
    {
        Lag lag = Percent is { } percent ? Scheduling.Lag.Share((double)(percent / 100), Lag?.IsElapsed == true)
            : Lag is null ? default(Lag) : From.Measure(Lag);
        return new Link(From.GlobalId, To.GlobalId, Type, lag) { Place = Place };
    }
}
