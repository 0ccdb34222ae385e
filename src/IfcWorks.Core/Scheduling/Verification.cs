using IfcWorks.Calendars;

namespace IfcWorks.Scheduling;

/// <summary>A task whose calculated times are not the stored ones.</summary>
/// <param name="Values">Each that differs: its name as a column, the stored value and the calculated one.</param>
internal sealed record Difference(int Task, List<(string Name, string Stored, string Calculated)> Values)
{
    public string LikelyCause { get; set; } = "";
}

/// <summary>Sets a calculation against the dates and floats that the file stores. Summaries and finished tasks are passed over.</summary>
internal sealed class Verification
{
    private readonly Timing timing;
    private readonly Outline outline;

    public Verification(Timing timing)
    {
        (this.timing, outline) = (timing, timing.Outline);
        foreach (int task in outline.Rows)
        {
            var stored = outline.Tasks[task].Times;
            if (outline.KindOf(task) is not (TaskKind.Task or TaskKind.Milestone) || outline.Tasks[task].Progress.ActualFinish is not null)
                continue;
            if (outline.Tasks[task].Mode is TaskMode.Inactive or TaskMode.External
                || (stored.EarlyStart ?? stored.Start ?? stored.Finish) is null)
            {
                continue;
            }

            Compared++;
            if (Differing(stored, timing.TimesAt(task)) is { Count: > 0 } values) Differences[task] = new Difference(task, values);
        }

        if (Differences.Count == 0) return;
        var successors = timing.Schedule.Links.ToLookup(link => outline.IndexOf(link.Predecessor), link => outline.IndexOf(link.Successor));
        var predecessors = timing.Schedule.Links.ToLookup(
            link => outline.IndexOf(link.Successor), link => outline.IndexOf(link.Predecessor));
        foreach (var (task, difference) in Differences) difference.LikelyCause = CauseOf(task, predecessors[task], successors[task]);
    }

    /// <summary>How many tasks have stored dates to compare.</summary>
    public int Compared { get; }

    /// <summary>By the task's index, in outline order.</summary>
    public Dictionary<int, Difference> Differences { get; } = [];

    private static List<(string Name, string Stored, string Calculated)> Differing(TaskTimes stored, TaskTimes ours)
    {
        List<(string, string, string)> found = [];
        Date("start", stored.EarlyStart is null ? stored.Start : null, ours.Start);
        Date("finish", stored.EarlyStart is null ? stored.Finish : null, ours.Finish);
        Date("early_start", stored.EarlyStart, ours.EarlyStart);
        Date("early_finish", stored.EarlyFinish, ours.EarlyFinish);
        Date("late_start", stored.LateStart, ours.LateStart);
        Date("late_finish", stored.LateFinish, ours.LateFinish);
        Float("total_float_hours", stored.TotalFloat, ours.TotalFloat);
        Float("free_float_hours", stored.FreeFloat, ours.FreeFloat);
        return found;

        void Date(string name, SiteTime? theirs, SiteTime? own)
        {
            if (theirs is not null && theirs != own) found.Add((name, $"{theirs}", $"{own}"));
        }

        // Stored floats are fractions of hours, so they may be a minute out.
        void Float(string name, Duration? theirs, Duration? own)
        {
            if (theirs is { } known && !(Math.Abs(known.TotalMinutes - own?.TotalMinutes ?? int.MaxValue) <= 1))
                found.Add((name, $"{theirs}", $"{own}"));
        }
    }

    private bool Differs(int task, params string[] names) =>
        Differences.TryGetValue(task, out var difference) && difference.Values.Exists(value => names.Contains(value.Name));

    private bool DiffersEarly(int task) => Differs(task, "start", "finish", "early_start", "early_finish");

    private string CauseOf(int index, IEnumerable<int> predecessors, IEnumerable<int> successors)
    {
        var (task, ours) = (outline.Tasks[index], timing.TimesAt(index));
        if (ours.Start is null) return "it cannot be dated";
        var calendar = task.Duration is { IsElapsed: true }
            ? Timeline.RoundTheClock
            : Timeline.Of(outline.CalendarOf(index) ?? WorkCalendar.EveryDay);
        int Gap(SiteTime? from, SiteTime? to) => from is { } a && to is { } b ? calendar.Between(a.Minutes, b.Minutes) : 0;
        if (!DiffersEarly(index))
        {
            if (!Differs(index, "late_start", "late_finish"))
            {
                return successors.FirstOrDefault(DiffersEarly, -1) is >= 0 and int moved
                    ? $"follows from {outline.Tasks[moved]}"
                    : "the stored float does not fit the stored dates";
            }

            if (Gap(task.Times.LateStart, ours.LateStart) == 0 && Gap(task.Times.LateFinish, ours.LateFinish) == 0) return SameWorkingTime;
            return successors.FirstOrDefault(next => Differs(next, "late_start", "late_finish"), -1) is >= 0 and int later
                ? $"follows from {outline.Tasks[later]}"
                : Differences.Keys.Any(DiffersEarly) ? "the schedule's finish differs"
                : "the stored late dates are stale, or count back from another finish";
        }

        bool hasEarly = task.Times.EarlyStart is not null;
        var (start, finish) = hasEarly ? (task.Times.EarlyStart, task.Times.EarlyFinish) : (task.Times.Start, task.Times.Finish);
        var (ownStart, ownFinish) = hasEarly ? (ours.EarlyStart, ours.EarlyFinish) : (ours.Start, ours.Finish);
        int shift = Gap(ownStart, start);
        if (shift == 0 && Gap(ownFinish, finish) == 0) return SameWorkingTime;
        if (finish is not null && start is not null && Gap(start, finish) != Gap(ownStart, ownFinish))
            return "the stored dates do not fit its duration and calendar";
        if (predecessors.FirstOrDefault(DiffersEarly, -1) is >= 0 and int before) return $"follows from {outline.Tasks[before]}";
        return shift > 0 ? $"stored later than the logic needs: {(task.Assignments.Count > 0 ? "levelled, or " : "")}moved by hand"
            : start < timing.Schedule.StatusDate ? "not rescheduled since the status date moved"
            : "stored earlier than the logic allows: edited after it was last scheduled";
    }

    private const string SameWorkingTime = "the same working time, on the other side of a break";
}
