using IfcWorks.Calendars;

namespace IfcWorks.Scheduling.Engine;

/// <summary>Dates one schedule's levels of effort and WBS summary activities, which follow other tasks and drive none.</summary>
internal sealed class SpanningTasks(Network network, Dates dates, Frame frame)
{
    private readonly Dictionary<int, List<Edge>> links = [];

    public void Add(int task) => links[frame.Offset + task] = [];

    /// <param name="times">Has the times of all other tasks, and gets theirs.</param>
    public void Date(TaskTimes?[] times)
    {
        foreach (var edge in network.Frames.SelectMany(other => other.SpanLinks))
        {
            links.GetValueOrDefault(edge.From)?.Add(edge);
            links.GetValueOrDefault(edge.To)?.Add(edge);
        }

        foreach (var (index, own) in links)
        {
            int task = index - frame.Offset;
            bool spansSiblings = frame.Outline.Tasks[task].Kind == TaskKind.WbsSummary;
            times[task] = spansSiblings ? RollUp.Of(SiblingsOf(task), times) : LevelOfEffort(index, own);
        }
    }

    private int[] SiblingsOf(int task)
    {
        var outline = frame.Outline;
        int parent = outline.ParentOf(task);
        return parent != Outline.NoParent
            ? outline.ChildrenOf(parent).ToArray()
            : [.. outline.Rows.Where(row => outline.ParentOf(row) == Outline.NoParent)];
    }

    private TaskTimes LevelOfEffort(int index, List<Edge> own)
    {
        var node = network.Nodes[index];
        var status = ProgressChecks.StatusOf(network.TaskOf(index), frame);
        if (node.State == WorkStatus.Completed)
            return Results.Finished(new SiteTime(node.ActualStart), new SiteTime(node.ActualFinish), status);
        int floor = Math.Max(frame.DataDate, node.State == WorkStatus.Started ? node.ActualStart : dates.Floor[frame.Index]);
        if (floor == Network.Always) return TaskTimes.None;

        var calendar = node.Calendar;
        var (start, finish) = Reach(index, own, dates.Early);
        int earlyStart = calendar.NextStart(node.State == WorkStatus.Started ? floor : Math.Max(floor, start ?? floor));
        int earlyFinish = Math.Max(earlyStart, calendar.LastFinish(finish ?? earlyStart));
        (start, finish) = Reach(index, own, dates.Late);
        int end = frame.Schedule.MustFinishBy?.Minutes ?? Math.Max(dates.Finish[frame.Index], earlyFinish);
        int lateFinish = calendar.LastFinish(Math.Min(finish ?? end, end));
        int lateStart = Math.Min(calendar.NextStart(start ?? lateFinish), lateFinish);
        var finishFloat = Float(calendar, earlyFinish, lateFinish);
        return new TaskTimes
        {
            Start = new SiteTime(node.State == WorkStatus.Started ? node.ActualStart : earlyStart),
            Finish = new SiteTime(earlyFinish),
            EarlyStart = new SiteTime(earlyStart),
            EarlyFinish = new SiteTime(earlyFinish),
            LateStart = new SiteTime(lateStart),
            LateFinish = new SiteTime(lateFinish),
            TotalFloat = finishFloat,
            FreeFloat = Float(calendar, earlyFinish, earlyFinish),
            StartFloat = Float(calendar, earlyStart, lateStart),
            FinishFloat = finishFloat,
            IsCritical = false,
            Status = status,
        };
    }

    private static Duration Float(Timeline calendar, int early, int late) =>
        new(calendar.Between(early, late), calendar == Timeline.RoundTheClock);

    /// <summary>The earliest date that a link gives the task's start, and the latest that one gives its finish.</summary>
    private (int? Start, int? Finish) Reach(int index, List<Edge> own, DatePairs theirs)
    {
        int? start = null, finish = null;
        foreach (var edge in own)
        {
            bool inward = edge.To == index;
            int other = inward ? edge.From : edge.To;
            int time = (inward ? edge.FromStart : !edge.ToFinish) ? theirs.Start[other] : theirs.Finish[other];
            if (network.Nodes[other].Kind == NodeKind.Spanning || time is Network.Always or Network.Never) continue;
            time = edge.Calendar.Shift(time, inward ? edge.Lag : -edge.Lag);
            if (inward ? edge.ToFinish : !edge.FromStart) finish = Math.Max(finish ?? time, time);
            else start = Math.Min(start ?? time, time);
        }

        return (start, finish);
    }
}
