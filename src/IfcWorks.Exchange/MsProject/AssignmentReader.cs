using IfcWorks.Calendars;
using IfcWorks.Resources;
using IfcWorks.Scheduling;
using IfcWorks.Scheduling.Engine;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Reads a task's assignments, and from them its splits and whether its resources set its dates.</summary>
internal sealed class AssignmentReader(Source source, OrderedDictionary<int, Resource> resources, WorkCalendar projectCalendar)
{
    private readonly ILookup<int, Element> byTask = source.Root.All("Assignments", "Assignment").ToLookup(row => row.Required("TaskUID"));
    private readonly SharedTimelines shared = new();

    /// <summary>An assignment is known by its task and resource, since other tools do not keep its UID distinct.</summary>
    public static GlobalId IdOf(GlobalId task, Resource resource, List<Assignment> earlier) =>
        task.Child($"{resource.GlobalId} {Source.Key(earlier.Count(assignment => ReferenceEquals(assignment.Resource, resource)))}");

    public void ReportStrays(OrderedDictionary<int, Element> tasks)
    {
        foreach (var row in byTask.Where(group => group.Key == 0 || !tasks.ContainsKey(group.Key)).SelectMany(group => group))
        {
            if (row.Whole("ResourceUID") > 0) source.Tally.Dropped("assignments to the project itself or to a missing task", row.Place);
        }
    }

    /// <summary>The task's assignments of real resources, each with its row.</summary>
    public IEnumerable<(Element Row, Resource Resource)> RowsOf(int task) => byTask[task]
        .Where(row => resources.ContainsKey(row.Whole("ResourceUID") ?? 0)).Select(row => (row, resources[row.Required("ResourceUID")]));

    /// <param name="own">The calendar that the task itself names.</param>
    public WorkTask AddTo(WorkTask task, int uid, Element row, WorkCalendar? own)
    {
        bool isTimed = task is { Kind: not TaskKind.Summary, Progress.ActualFinish: null, Duration: not null };
        bool mayFollow = isTimed && task.Duration is { IsElapsed: false }
            && task.DurationBasis is not (DurationBasis.FixedDuration or DurationBasis.FixedDurationAndWork);
        var timing = !mayFollow || (own is not null && row.Flag("IgnoreResourceCalendar")) ? ResourceTiming.TaskCalendar
            : own is null ? ResourceTiming.ResourceCalendars : ResourceTiming.SharedTime;
        var calendar = task.Duration is { IsElapsed: true } ? Timeline.RoundTheClock : Timeline.Of(own ?? projectCalendar);

        var assignments = new List<Assignment>();
        var timelines = new HashSet<Timeline>();
        foreach (var (element, resource) in RowsOf(uid))
        {
            var assignment = Read(element, resource, IdOf(task.GlobalId, resource, assignments));
            if (isTimed && Vocabulary.IsWork(resource) && assignment.Remaining > 0)
            {
                var timeline = shared.Of(timing, calendar, resource.Calendar);
                timelines.Add(timeline);
                assignment = Time(assignment, element, task, timeline, row.Time("Resume"));
            }

            assignments.Add(assignment);
        }

        var splits = isTimed ? SplitsOf(uid, assignments, task, calendar) : [];
        var timed = assignments.FindAll(assignment => assignment.Span is not null);
        if (timed.Count == 0 && isTimed && row.Hours("Work") > 0)
            source.Tally.Dropped("hours of work on tasks without resources", row.Place);
        if (byTask[uid].FirstOrDefault(a => a.Whole("ResourceUID") is > 0 and int id && !resources.ContainsKey(id)) is { } stray)
            source.Tally.Dropped("assignments of a missing resource", stray.Place);

        // Where the resources add nothing to the duration, it alone sets the dates, so that changing it moves the task.
        bool isShaped = timed.Exists(AssignmentFit.IsShaped);
        bool follows = mayFollow && (isShaped || timelines.Any(timeline => timeline != calendar));
        if (!isShaped && timelines.Count == 1) StretchLongest(assignments, RemainingOf(task));
        return task with
        {
            Assignments = assignments,
            Splits = splits,
            FollowsResources = follows ? timing : ResourceTiming.Never,
            Progress = follows && task.Progress.ActualStart is not null
                ? task.Progress with { Resumes = row.Time("Resume") ?? task.Progress.Resumes }
                : task.Progress,
        };
    }

    private static int RemainingOf(WorkTask task) => (task.Progress.Remaining ?? task.Duration)!.Value.TotalMinutes;

    /// <summary>On one calendar the duration is that of the longest assignment, and is exact where rounded units are not.</summary>
    private static void StretchLongest(List<Assignment> assignments, int minutes)
    {
        int? longest = assignments.Max(assignment => assignment.Span?.TotalMinutes);
        for (int i = 0; i < assignments.Count; i++)
        {
            if (assignments[i].Span?.TotalMinutes == longest) assignments[i] = assignments[i] with { Span = WorkTime.Minutes(minutes) };
        }
    }

    private static Assignment Time(Assignment assignment, Element row, WorkTask task, Timeline timeline, SiteTime? resumes)
    {
        int delay = row.Tenths("Delay") ?? 0, levelling = row.Tenths("LevelingDelay") ?? 0;
        if (!Vocabulary.IsElapsed(row.Whole("LevelingDelayFormat"))) (delay, levelling) = (delay + levelling, 0);
        if (task.Progress.ActualStart is { } start)
        {
            // The task's remaining work begins at its resume date, and delays count from there.
            int from = (resumes ?? start).Minutes;
            int own = row.Time("ActualStart") is not null
                ? row.Time("Resume")?.Minutes ?? from
                : timeline.Shift(start.Minutes + levelling, delay);
            (delay, levelling) = (timeline.Between(from, own), 0);
        }

        var pieces = PiecesOf(row, timeline, row.Time("ActualStart") is null ? null : row.Time("Resume") ?? resumes);
        decimal regular = assignment.Remaining!.Value - (row.Hours("RemainingOvertimeWork") ?? 0);
        decimal rate = (assignment.Units ?? 1) * Vocabulary.Contours[ContourOf(row)].Mean;
        int span = pieces.Count > 0 ? pieces.Sum(piece => piece.Length.TotalMinutes)
            : rate > 0 ? Math.Clamp(Duration.WholeMinutes((double)regular * 60 / (double)rate), 0, RemainingOf(task))
            : RemainingOf(task);
        return assignment with
        {
            Delay = WorkTime.Minutes(Math.Max(0, delay)),
            LevellingDelay = ElapsedTime.Minutes(Math.Max(0, levelling)),
            Span = WorkTime.Minutes(span),
            Pieces = pieces,
        };
    }

    private static int ContourOf(Element row) => row.Whole("WorkContour", 0, Vocabulary.EditedContour) ?? 0;

    /// <summary>The remaining work of an edited contour. That of any other is a result, and says nothing new.</summary>
    private static List<WorkPiece> PiecesOf(Element row, Timeline timeline, SiteTime? from)
    {
        var pieces = new List<WorkPiece>();
        if (ContourOf(row) != Vocabulary.EditedContour) return pieces;
        int? reached = from?.Minutes;
        foreach (var data in row.All("TimephasedData").Where(d => d.Whole("Type") == Vocabulary.RemainingWork)
            .OrderBy(d => d.Time("Start")))
        {
            if (data.Time("Start") is not { } start || data.Time("Finish") is not { } finish || finish < start)
                throw new InputException($"{data.Place}: timephased work needs a Start and a later Finish", "Export the file again.");
            int opens = Math.Max(start.Minutes, reached ?? start.Minutes);
            Add(timeline.Between(reached ?? opens, opens), 0);
            Add(timeline.Between(opens, finish.Minutes), data.Hours("Value") ?? 0);
            reached = Math.Max(opens, finish.Minutes);
        }

        if (pieces is [.., { Amount: 0 }]) pieces.RemoveAt(pieces.Count - 1);
        return pieces;

        void Add(int minutes, decimal hours)
        {
            if (minutes <= 0) return;
            if (pieces is [.., var last] && last.Amount * minutes == hours * last.Length.TotalMinutes)
                pieces[^1] = new WorkPiece(WorkTime.Minutes(last.Length.TotalMinutes + minutes), last.Amount + hours);
            else pieces.Add(new WorkPiece(WorkTime.Minutes(minutes), hours));
        }
    }

    private static List<Split> GapsIn(IReadOnlyList<WorkPiece> pieces)
    {
        var splits = new List<Split>();
        int done = 0;
        foreach (var piece in pieces)
        {
            if (piece.Amount == 0) splits.Add(new Split(WorkTime.Minutes(done), piece.Length));
            else done += piece.Length.TotalMinutes;
        }

        return splits;
    }

    /// <summary>The task pauses where all of its assignments do.</summary>
    private List<Split> SplitsOf(int uid, List<Assignment> assignments, WorkTask task, Timeline calendar)
    {
        var each = assignments.Where(assignment => assignment.Span is not null).Select(assignment => GapsIn(assignment.Pieces)).ToList();
        if (each.Count > 0) return each[0].FindAll(split => each.TrueForAll(other => other.Contains(split)));
        var unassigned = byTask[uid].FirstOrDefault(row => !(row.Whole("ResourceUID") > 0));
        if (unassigned is null) return [];
        var from = task.Progress.ActualStart is null ? null : task.Progress.Resumes ?? unassigned.Time("Resume");
        return GapsIn(PiecesOf(unassigned, calendar, from));
    }

    private Assignment Read(Element row, Resource resource, GlobalId id)
    {
        if (row.Text("Notes") is not null) source.Tally.Dropped("notes on assignments", row.Place);
        if (row.Child("ExtendedAttribute") is not null) source.Tally.Dropped("custom fields of assignments", row.Place);
        if (row.Hours("OvertimeWork") > 0) source.Tally.Note("not-carried", "overtime is counted as ordinary work", row.Place);
        if (row.Whole("CostRateTable") > 0) source.Tally.Dropped("choices of a cost rate table other than A", row.Place);
        if (ContourOf(row) == Vocabulary.EditedContour && row.Hours("ActualWork") > 0)
            source.Tally.Note("not-carried", "the spread of actual work over time is not carried; its total is", row.Place);
        bool hasAmounts = !Vocabulary.IsCost(resource);
        var (planned, actual) = (row.Hours("Work"), row.Hours("ActualWork"));
        return new Assignment
        {
            GlobalId = id,
            Resource = resource,
            Units = Vocabulary.IsWork(resource) ? row.Number("Units") : null,
            Planned = hasAmounts ? planned : null,
            Actual = hasAmounts ? actual : null,
            Remaining = hasAmounts ? row.Hours("RemainingWork") ?? planned - (actual ?? 0) : null,
            PlannedCost = row.Cost("Cost", source.Currency),
            ActualCost = row.Cost("ActualCost", source.Currency),
            RemainingCost = row.Cost("RemainingCost", source.Currency),
            Contour = Vocabulary.Contours[ContourOf(row)].Name,
        };
    }
}
