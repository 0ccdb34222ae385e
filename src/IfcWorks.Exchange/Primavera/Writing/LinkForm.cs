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
        foreach (var (link, source) in BetweenLeaves(form.Source))
        {
            End? from = FindAnywhere(link.Predecessor, form), to = Find(link.Successor, form);
            if (from is { Task: null } || to is { Task: null }) continue;
            if (from is null || to is null || from.Task.Kind == TaskKind.Summary)
            {
                tally.Warn("link-outside", source.Place ?? "", "links that do not join two activities of the file are left out");
                continue;
            }

            var restated = link with { Lag = Lag(source, from, to) };
            if (positions.TryAdd((link.Predecessor, link.Successor, link.Type), links.Count)) links.Add(restated);
            else
            {
                tally.Note("links-merged", source.Place ?? "", "of several links of one type between two tasks, the longest lag is kept");
                int at = positions[(link.Predecessor, link.Successor, link.Type)];
                if (restated.Lag.Time.TotalMinutes > links[at].Lag.Time.TotalMinutes) links[at] = restated;
            }
        }

        return links;
    }

    private static End? Find(GlobalId task, ScheduleForm form) =>
        form.Source.IndexOf(task) is >= 0 and int index ? new End(form, index) : null;

    private static Timeline TimelineOf(LagCalendar choice, WorkCalendar before, WorkCalendar after, WorkCalendar schedule) => choice switch
    {
        LagCalendar.Predecessor => Timeline.Of(before),
        LagCalendar.Successor => Timeline.Of(after),
        LagCalendar.Schedule => Timeline.Of(schedule),
        _ => Timeline.RoundTheClock,
    };

    /// <summary>Each link between tasks, with the one that it stands for, whose lag may count on a summary's calendar.</summary>
    private IEnumerable<(Link Link, Link Source)> BetweenLeaves(Outline outline)
    {
        // The lag is all that a moved link keeps of its source, so it carries the source's number through.
        var sources = outline.Schedule.Links;
        var numbered = outline.Schedule with { Links = [.. sources.Select((link, i) => link with { Lag = WorkTime.Minutes(i) })] };
        return LeafLinks.Of(new Outline(numbered), findings).Select(link => (link, sources[link.Lag.Time.TotalMinutes]));
    }

    private End? FindAnywhere(GlobalId task, ScheduleForm own) => Find(task, own)
        ?? forms.OrderBy(form => form.Schedule.Kind == ScheduleKind.Baseline).Select(form => Find(task, form))
            .FirstOrDefault(end => end is not null);

    /// <summary>The working time that P6 must count from the predecessor's stored date to reach the same moment.</summary>
    private WorkTime Lag(Link source, End from, End to)
    {
        End first = Find(source.Predecessor, from.Form)!, second = Find(source.Successor, to.Form)!;
        var (lag, schedule) = (source.Lag.For(first.Source.Duration), to.Form.Schedule);
        if (source.Lag.Ratio is not null) tally.Note("ratio-lag", $"task {to.Task}", "lags in per cent became fixed times");
        if (lag.TotalMinutes == 0) return WorkTime.Zero;

        var choice = lag.IsElapsed ? LagCalendar.RoundTheClock : to.Form.Source.Schedule.Options.LagCalendar;
        var was = TimelineOf(choice, first.SourceCalendar, second.SourceCalendar, schedule.Calendar!);
        var now = TimelineOf(schedule.Options.LagCalendar, from.Task!.Calendar!, to.Task!.Calendar!, schedule.Calendar!);
        if (was == now) return WorkTime.Minutes(lag.TotalMinutes);

        tally.Warn("lag-converted", $"task {to.Task}", "P6 counts all lags one way, so some are restated to fit the present dates only");
        int time = ((source.Type.FromStart() ? from.Source.Times.Start : from.Source.Times.Finish) ?? schedule.Start)!.Value.Minutes;
        int demand = was.Shift(time, lag.TotalMinutes), minutes = now.Between(time, demand);

        // A lead that ends in a break would land after it. Too early can be mended with a constraint; too late cannot.
        bool overshoots = Timeline.Of(to.Task.Calendar!).Between(demand, now.Shift(time, minutes)) > 0;
        return WorkTime.Minutes(overshoots ? minutes - 1 : minutes);
    }

    private sealed record End(ScheduleForm Form, int Index)
    {
        /// <summary>Null if it is left out.</summary>
        public WorkTask? Task => Form.Tasks[Index];

        public WorkTask Source => Form.Source.Tasks[Index];

        public WorkCalendar SourceCalendar => Form.Source.CalendarOf(Index) ?? WorkCalendar.EveryDay;
    }
}
