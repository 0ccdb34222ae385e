using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Restates links as P6 has them: between activities, one of each type to a pair, with a lag of working time.</summary>
internal sealed class LinkForm(List<ScheduleForm> forms, Tally tally, List<Finding> findings)
{
    public List<Link> Of(ScheduleForm form)
    {
        var links = new List<Link>();
        var positions = new Dictionary<(GlobalId, GlobalId, LinkType), int>();
        foreach (var link in LeafLinks.Of(form.Source, findings))
        {
            End? from = Find(link.Predecessor, form) ?? FindElsewhere(link.Predecessor), to = Find(link.Successor, form);
            if (from is { Task: null } || to is { Task: null }) continue;
            if (from is null || to is null || from.Task.Kind == TaskKind.Summary)
            {
                tally.Warn("link-outside", link.Place ?? "", "links that do not join two activities of the file are left out");
                continue;
            }

            var restated = link with { Lag = Lag(link, from, to) };
            if (positions.TryAdd((link.Predecessor, link.Successor, link.Type), links.Count)) links.Add(restated);
            else
            {
                tally.Note("links-merged", link.Place ?? "", "of several links of one type between two tasks, the longest lag is kept");
                int at = positions[(link.Predecessor, link.Successor, link.Type)];
                if (restated.Lag.Time.TotalMinutes > links[at].Lag.Time.TotalMinutes) links[at] = restated;
            }
        }

        return links;
    }

    private static End? Find(GlobalId task, ScheduleForm form) => form.Source.IndexOf(task) is >= 0 and int index ? new End(form, index) : null;

    private static Timeline TimelineOf(LagCalendar choice, WorkCalendar before, WorkCalendar after, WorkCalendar schedule) => choice switch
    {
        LagCalendar.Predecessor => Timeline.Of(before),
        LagCalendar.Successor => Timeline.Of(after),
        LagCalendar.Schedule => Timeline.Of(schedule),
        _ => Timeline.RoundTheClock,
    };

    private End? FindElsewhere(GlobalId task) =>
        forms.OrderBy(form => form.Schedule.Kind == ScheduleKind.Baseline).Select(form => Find(task, form)).FirstOrDefault(end => end is not null);

    /// <summary>The working time that P6 must count from the predecessor's stored date to reach the same moment.</summary>
    private WorkTime Lag(Link link, End from, End to)
    {
        var (before, schedule) = (from.Form.Source.Tasks[from.Index], to.Form.Schedule);
        var lag = link.Lag.For(before.Duration);
        if (link.Lag.Ratio is not null) tally.Note("ratio-lag", $"task {to.Task}", "lags in per cent became fixed times");
        if (lag.TotalMinutes == 0) return WorkTime.Zero;

        var choice = lag.IsElapsed ? LagCalendar.RoundTheClock : to.Form.Source.Schedule.Options.LagCalendar;
        var was = TimelineOf(choice, from.SourceCalendar, to.SourceCalendar, schedule.Calendar!);
        var now = TimelineOf(schedule.Options.LagCalendar, from.Task!.Calendar!, to.Task!.Calendar!, schedule.Calendar!);
        if (was == now) return WorkTime.Minutes(lag.TotalMinutes);

        tally.Warn("lag-converted", $"task {to.Task}", "P6 counts all lags one way, so some are restated to fit the present dates only");
        int time = ((link.Type.FromStart() ? before.Times.Start : before.Times.Finish) ?? schedule.Start)!.Value.Minutes;
        return WorkTime.Minutes(now.Between(time, was.Shift(time, lag.TotalMinutes)));
    }

    private sealed record End(ScheduleForm Form, int Index)
    {
        /// <summary>Null if it is left out.</summary>
        public WorkTask? Task => Form.Tasks[Index];

        public WorkCalendar SourceCalendar => Form.Source.CalendarOf(Index) ?? WorkCalendar.EveryDay;
    }
}
