using System.Globalization;
using IfcWorks.Calendars;

namespace IfcWorks.Scheduling.Engine;

/// <summary>Follows what set each task's early dates back to a date that someone gave, and words each step.</summary>
internal sealed class Explainer(Results results)
{
    private readonly Network network = results.Network;
    private readonly Dates dates = results.Dates;

    public List<Reason> Explain(int node)
    {
        var reasons = new List<Reason>();
        for (bool atStart = false; node >= 0;) reasons.Add(Step(ref node, ref atStart));
        return reasons;
    }

    /// <summary>Words one node, and moves on to the one that drives it, or to -1.</summary>
    /// <param name="atStart">Whether the step before hangs on this node's start, which matters for a summary.</param>
    private Reason Step(ref int index, ref bool atStart)
    {
        var node = network.Nodes[index];
        var task = network.TaskOf(index);
        var times = results.TimesOf(index);
        var reason = new Reason(task, times, dates.Causes[index], "");
        int own = index;
        index = -1;
        if (node is { Kind: NodeKind.Summary, Mode: TaskMode.Manual })
            return reason with { Because = "It is scheduled by hand and keeps its stored dates." };
        if (node.Kind == NodeKind.Summary && times.Start is not null)
        {
            index = ChildThatSets(node, times, atStart);
            string which = index < 0 ? "" : $"; {network.TaskOf(index)} {(atStart ? "starts first" : "finishes last")}";
            return reason with { Cause = Cause.Span, Because = $"It spans the tasks under it{which}." };
        }

        if (node.Kind == NodeKind.Spanning)
        {
            return reason with
            {
                Cause = Cause.Span,
                Because = task.Kind == TaskKind.WbsSummary ? "It spans the tasks beside it." : "It spans the tasks that it is linked to.",
            };
        }

        if (reason.Cause != Cause.Link)
            return reason with { Because = Because(own, node, task), Calendar = CalendarNote(own, node, GivenStart(own, node)) };

        int edge = dates.Driver[own];
        int demand = network.Edges[edge].ToFinish ? Network.Always : ForwardPass.DemandOf(network.Edges[edge], dates.Early);
        while (network.Edges[edge].Link < 0) edge = StrongestInto(network.Edges[edge].From, network.Edges[edge].ToFinish);
        (index, atStart) = (network.Edges[edge].From, network.Edges[edge].FromStart);
        return reason with
        {
            Link = network.LinkOf(edge),
            Because = BecauseOfLink(own, node, edge),
            Calendar = CalendarNote(own, node, demand),
        };
    }

    private int ChildThatSets(in Node summary, TaskTimes times, bool atStart)
    {
        foreach (int child in summary.Frame.Outline.ChildrenOf(summary.Task))
        {
            var theirs = results.TimesOf(summary.Frame.Offset + child);
            if (atStart ? theirs.Start == times.Start : theirs.Finish == times.Finish) return summary.Frame.Offset + child;
        }

        return -1;
    }

    private int StrongestInto(int gate, bool toFinish) => network.Into(gate).ToArray()
        .Where(edge => network.Edges[edge].ToFinish == toFinish || network.Nodes[gate].Kind != NodeKind.Gate)
        .MaxBy(edge => ForwardPass.DemandOf(network.Edges[edge], dates.Early));

    private string BecauseOfLink(int index, in Node node, int number)
    {
        var edge = network.Edges[number];
        var link = network.LinkOf(number)!;
        var before = network.TaskOf(edge.From);
        var lag = link.Lag.For(before.Duration);
        if (edge.SummaryLag is not null) lag = new Duration(edge.LagAt(dates.Early), lag.IsElapsed);
        string wait = "when";
        if (lag.TotalMinutes != 0)
        {
            int day = node.Frame.Schedule.MinutesPerDay(edge.Calendar.Calendar);
            string length = Wording.Days(new Duration(Math.Abs(lag.TotalMinutes), lag.IsElapsed), day);
            string share = link.Lag.Ratio is null ? "" : $"{link.Lag} of its duration, ";
            string counted = edge.Calendar.Calendar is { } calendar ? $"on calendar '{calendar}'" : "round the clock";
            wait = $"{length} ({share}{counted}) {(lag.TotalMinutes > 0 ? "after" : "before")}";
        }

        string through = edge.To == index ? "" : $", through its summary {network.TaskOf(edge.To)}";
        string subject = node.State == WorkStatus.Started ? "Its remaining work" : "It";
        return $"{subject} can {(edge.ToFinish ? "finish" : "start")} {wait} {before} {(edge.FromStart ? "starts" : "finishes")}"
            + $" ({link.Type.Abbreviation()} link{through}).{Delay(node)}";
    }

    private string Because(int index, in Node node, WorkTask task) => dates.Causes[index] switch
    {
        _ when node.Kind == NodeKind.Inactive => "It is inactive.",
        _ when node.Kind == NodeKind.Undated => "It has no duration, so it cannot be dated.",
        _ when node.Kind == NodeKind.Summary => "Nothing under it has dates.",
        _ when node.Kind == NodeKind.Placed =>
            $"It is {(task.Mode == TaskMode.Manual ? "scheduled by hand" : "external")} and keeps its stored dates.",
        Cause.None => "Neither it, a predecessor nor the schedule has a start.",
        Cause.ScheduleStart =>
            $"The schedule starts at {new SiteTime(dates.Floor[node.Frame.Index])}, and no link holds it later.{Delay(node)}",
        Cause.StoredStart => $"{StoredStart(node, task)}{Delay(node)}",
        Cause.StatusDate => $"Its remaining work cannot come before the status date, {node.Frame.Schedule.StatusDate}.{Delay(node)}",
        Cause.Constraint when ManualSummaryThatSets(index, node) is { } summary =>
            $"Its summary {summary} is scheduled by hand to start at {summary.Times.Start}.{Delay(node)}",
        Cause.Constraint => $"It has the constraint {ConstraintThatSets(index, node)}.{Delay(node)}",
        Cause.ExpectedFinish => $"It is expected to finish at {task.Progress.ExpectedFinish}.",
        Cause.AsLateAsPossible when node.Frame.IsMsProject => "It is to be as late as possible, so it is put on its late dates.",
        Cause.AsLateAsPossible => "It is to be as late as possible, so it waits until its successors need it.",
        Cause.Calendar => $"Its calendar has no working times before {new SiteTime(node.Calendar.Opens)}.",
        _ when node.State == WorkStatus.Completed => $"It actually finished at {task.Progress.ActualFinish}.",
        _ => $"It actually started at {task.Progress.ActualStart}, and its remaining work goes on from {new SiteTime(node.Anchor)}.",
    };

    private static string Delay(in Node node)
    {
        if (node.Delay == 0) return "";
        var delay = new Duration(node.Delay, node.DelayIsElapsed);
        return $" Levelling delays it by {Wording.Days(delay, node.Frame.Outline.MinutesPerDay(node.Task))}.";
    }

    private static string StoredStart(in Node node, WorkTask task)
    {
        var outline = node.Frame.Outline;
        if (task.Times.Start is { } own) return $"It keeps its stored start, {own}, since no link holds it later.";
        for (int above = outline.ParentOf(node.Task); above != Outline.NoParent; above = outline.ParentOf(above))
        {
            if (outline.Tasks[above].Times.Start is { } start)
                return $"It has no predecessor, and its summary {outline.Tasks[above]} has the stored start {start}.";
        }

        return $"It has no predecessor, and the schedule starts at {node.Frame.Schedule.Start}.";
    }

    private WorkTask? ManualSummaryThatSets(int index, Node node)
    {
        int floor = node.Bounds.StartFloor;
        if (!node.Frame.IsMsProject || floor == Network.Always) return null;
        var outline = node.Frame.Outline;
        bool hasOther = outline.Tasks[node.Task].Constraints.Count > 0 && node.Calendar.Between(floor, dates.Early.Start[index]) != 0;
        return hasOther ? null : outline.AncestorsOf(node.Task).Select(above => outline.Tasks[above])
            .FirstOrDefault(above => above.Mode == TaskMode.Manual && above.Times.Start?.Minutes == floor);
    }

    /// <summary>Of the constraints on the task and its summaries, the one nearest to the date that it got.</summary>
    private string ConstraintThatSets(int index, Node node)
    {
        var outline = node.Frame.Outline;
        var (owner, constraint) = outline.AncestorsOf(node.Task).Prepend(node.Task)
            .SelectMany(task => outline.Tasks[task].Constraints.Where(c => c.Date is not null).Select(c => (Owner: task, Constraint: c)))
            .MinBy(pair => Math.Abs(
                (long)pair.Constraint.Date!.Value.Minutes
                - (Bounds.IsOnStart(pair.Constraint.Kind) ? dates.Early.Start : dates.Early.Finish)[index]));
        return $"\"{constraint}\"" + (owner == node.Task ? "" : $", from its summary {outline.Tasks[owner]}");
    }

    private int GivenStart(int index, in Node node) => dates.Causes[index] switch
    {
        Cause.ScheduleStart => dates.Floor[node.Frame.Index],
        Cause.StoredStart or Cause.Progress => node.Anchor,
        Cause.StatusDate => node.Frame.DataDate,
        Cause.Constraint => node.Bounds.StartFloor,
        _ => Network.Always,
    };

    /// <param name="allowed">When the task could have started, or <see cref="Network.Always"/>.</param>
    private string? CalendarNote(int index, in Node node, int allowed)
    {
        int start = dates.Early.Start[index], finish = dates.Early.Finish[index];
        if (node.Kind != NodeKind.Work || node.State == WorkStatus.Completed || start == Network.Always) return null;
        string length = Wording.Days(results.RemainingOf(index)!.Value, node.Frame.Outline.MinutesPerDay(node.Task));
        if (node.Calendar.Calendar is not { } calendar) return $"It runs {length} round the clock.";

        bool waits = allowed != Network.Always && allowed < start && node.Calendar.Between(allowed, start) == 0;
        var parts = new List<string>();
        if (waits) parts.Add($"next works at {new SiteTime(start)}");
        if (finish > start) parts.Add($"takes {length} of work to {new SiteTime(finish)}");
        if (parts.Count == 0) return null;
        var off = DaysOff(calendar, new SiteTime(waits ? allowed : start).Date, new SiteTime(finish).Date);
        return $"Calendar '{calendar}' {string.Join(" and ", parts)}"
            + (off.Count > 0 ? $", with no work on {Wording.List(off, most: 5)}." : ".")
            + (node.Shares is null ? "" : " Its resources' calendars count too.");
    }

    /// <summary>The days that would be worked but for an exception.</summary>
    private static List<string> DaysOff(WorkCalendar calendar, DateOnly first, DateOnly last)
    {
        int count = last.DayNumber - first.DayNumber + 1;
        var usual = WorkingDays.Usual(calendar, first.DayNumber, count);
        var actual = WorkingDays.Of(calendar, first.DayNumber, count);
        return [.. Enumerable.Range(0, count).Where(i => usual[i].Length > 0 && actual[i].Length == 0)
            .Select(i => first.AddDays(i).ToString("O", CultureInfo.InvariantCulture))];
    }
}
