using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Recasts links in what MS Project can express: one between any two tasks, with its lag on the successor's calendar.</summary>
internal sealed class LinkFit(Outline outline, WorkTask[] tasks, Tally tally)
{
    private readonly Dictionary<GlobalId, WorkTask> fitted = tasks.ToDictionary(task => task.GlobalId);

    public List<Link> Links()
    {
        var links = new List<Link>();
        foreach (var same in outline.Schedule.Links.Where(IsAllowed).Select(WithLag).GroupBy(link => (link.Predecessor, link.Successor)))
        {
            links.Add(same.MinBy(Slack)!);
            if (same.Count() > 1)
                tally.Warn("links-merged", "of several links between two tasks only the tightest is kept", PlaceOf(links[^1]));
        }

        return links;
    }

    private string PlaceOf(Link link) => fitted.TryGetValue(link.Successor, out var task) ? $"task {task}" : "";

    private bool IsAllowed(Link link)
    {
        int from = outline.IndexOf(link.Predecessor), to = outline.IndexOf(link.Successor);
        string? lost = from < 0 || to < 0 ? "links from other schedules"
            : Spans(from) || Spans(to) ? "links of levels of effort"
            : Holds(from, to) || Holds(to, from) ? "links between a summary and a task under it"
            : outline.IsSummary(to) && link.Type.ToFinish() && outline.Schedule.Options.Conventions != Conventions.MsProject
                ? "links into a summary's finish"
            : null;
        if (lost is not null) tally.Dropped(lost, PlaceOf(link));
        return lost is null;

        bool Spans(int task) => outline.KindOf(task) is TaskKind.LevelOfEffort or TaskKind.WbsSummary;

        bool Holds(int above, int below) => outline.IsSummary(above) && outline.AncestorsOf(below).Contains(above);
    }

    private Link WithLag(Link link)
    {
        var (before, after) = (fitted[link.Predecessor], fitted[link.Successor]);
        int from = outline.IndexOf(link.Predecessor);
        var lag = link.Lag.For(outline.Tasks[from].Duration);
        var calendar = outline.Schedule.Options.LagCalendar switch
        {
            LagCalendar.Predecessor => outline.CalendarOf(from) ?? WorkCalendar.EveryDay,
            LagCalendar.Successor => outline.CalendarOf(outline.IndexOf(link.Successor)) ?? WorkCalendar.EveryDay,
            LagCalendar.Schedule => outline.Schedule.Calendar ?? after.Calendar,
            _ => null,
        };
        var recast = lag.IsElapsed || lag.TotalMinutes == 0 ? lag
            : calendar is null ? ElapsedTime.Minutes(lag.TotalMinutes)
            : EndOf(before, link.Type.FromStart()) is { } time
                ? after.Calendar!.Between(time, calendar.Add(time, WorkTime.Minutes(lag.TotalMinutes)))
            : lag;
        bool isWholePercent = link.Lag.Ratio is not { } ratio || Math.Abs((ratio * 100) - Math.Round(ratio * 100)) < 1e-9;
        if (isWholePercent && recast == link.Lag.For(before.Duration)) return link;
        tally.Note("lag-changed", "lags are restated to give the same date on the successor's calendar", PlaceOf(link));
        return link with { Lag = recast };
    }

    private static SiteTime? EndOf(WorkTask task, bool start) => start ? task.Times.Start : task.Times.Finish;

    private int Slack(Link link)
    {
        var (before, after) = (fitted[link.Predecessor], fitted[link.Successor]);
        if (EndOf(before, link.Type.FromStart()) is not { } from || EndOf(after, !link.Type.ToFinish()) is not { } to) return 0;
        var lag = link.Lag.For(before.Duration);
        var calendar = Timeline.Of(after.Calendar!);
        return calendar.Between((lag.IsElapsed ? Timeline.RoundTheClock : calendar).Shift(from.Minutes, lag.TotalMinutes), to.Minutes);
    }
}
