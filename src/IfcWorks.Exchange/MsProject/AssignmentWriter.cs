using IfcWorks.Calendars;
using IfcWorks.Resources;
using IfcWorks.Scheduling;
using IfcWorks.Scheduling.Engine;

namespace IfcWorks.Exchange.MsProject;

/// <summary>
/// Writes the assignments of a fitted schedule. As in MS Project, a task without any gets one that holds its progress and
/// splits.
/// </summary>
internal sealed class AssignmentWriter(ElementWriter xml, Uids tasks, Uids resources, BaselineWriter baselines)
{
    private const int ActualWork = 2;
    private const int DayUnit = 2;

    private static readonly Resource Nobody = new() { GlobalId = GlobalId.Derive("nobody") };

    private readonly SharedTimelines timelines = new();
    private int uid;

    public void Write(Schedule schedule) => xml.List(
        "Assignments", "Assignment", schedule.Tasks.SelectMany(task => AssignmentsOf(task).Select(assignment => (task, assignment))),
        row => Write(row.task, row.assignment), evenIfEmpty: true);

    private static IEnumerable<Assignment> AssignmentsOf(WorkTask task)
    {
        bool hasWork = task.Assignments.Any(assignment => Vocabulary.IsWork(assignment.Resource) && assignment.Remaining > 0);
        if (task.Kind == TaskKind.Summary || (task.Assignments.Count > 0 && (hasWork || task.Splits.Count == 0))) return task.Assignments;
        decimal whole = task.Duration!.Value.TotalMinutes / 60m, done = (task.Progress.ActualDuration?.TotalMinutes ?? 0) / 60m;
        var standIn = new Assignment { GlobalId = task.GlobalId.Child("work"), Resource = Nobody, Units = 1 };
        return task.Assignments.Append(standIn with { Planned = whole, Actual = done, Remaining = whole - done });
    }

    /// <summary>The assignment's own pieces, or else its work spread evenly round the task's splits.</summary>
    private static IReadOnlyList<WorkPiece> PiecesOf(WorkTask task, Assignment assignment)
    {
        if (task.Progress.ActualFinish is not null || !Vocabulary.IsWork(assignment.Resource)) return [];
        int left = (task.Progress.Remaining ?? task.Duration)?.TotalMinutes ?? 0, reached = 0;
        if (assignment.Pieces.Count > 0 || task.Splits.Count == 0 || left == 0 || task.FollowsResources != ResourceTiming.Never)
            return assignment.Pieces;
        var pieces = new List<WorkPiece>();
        foreach (var split in task.Splits.Append(new Split(WorkTime.Minutes(left), WorkTime.Zero)))
        {
            int length = Math.Clamp(split.After.TotalMinutes, reached, left) - reached;
            pieces.Add(new WorkPiece(WorkTime.Minutes(length), assignment.Remaining!.Value * length / left));
            pieces.Add(new WorkPiece(split.Gap, 0));
            reached += length;
        }

        return pieces.FindAll(piece => piece.Length.TotalMinutes > 0);
    }

    private void Write(WorkTask task, Assignment assignment)
    {
        bool follows = task.FollowsResources != ResourceTiming.Never && assignment.Span is not null;
        var timeline = timelines.Of(task.FollowsResources, TaskFit.TimelineOf(task), assignment.Resource.Calendar);
        var (progress, pieces) = (task.Progress, PiecesOf(task, assignment));
        var from = progress.ActualStart is null ? task.Times.Start : progress.Resumes;
        SiteTime? begins = from is { } opening && progress.ActualFinish is null
            ? new SiteTime(Delayed(timeline, opening.Minutes, assignment))
            : null;
        var start = progress.ActualStart ?? begins;
        var finish = follows && begins is { } first
            ? new SiteTime(timeline.Shift(first.Minutes, assignment.Span!.Value.TotalMinutes))
            : task.Times.Finish;
        var total = Totals.Of(assignment);
        bool isMaterial = Vocabulary.IsMaterial(assignment.Resource), isStandIn = ReferenceEquals(assignment.Resource, Nobody);

        xml.Put("UID", ++uid);
        xml.Put("GUID", assignment.GlobalId);
        xml.Put("TaskUID", tasks[task.GlobalId]);
        xml.Put("ResourceUID", isStandIn ? Vocabulary.NoResource : resources[assignment.Resource.GlobalId]);
        if (progress.ActualFinish is null) xml.Percent("PercentWorkComplete", total.ActualWork, total.Work);
        else xml.Put("PercentWorkComplete", 100);
        xml.Cost("ActualCost", assignment.ActualCost?.Amount);
        xml.Put("ActualFinish", progress.ActualFinish);
        xml.Put("ActualStart", progress.ActualStart);
        xml.Hours("ActualWork", total.ActualWork);
        xml.Cost("Cost", assignment.PlannedCost?.Amount);
        xml.Put("CostRateTable", 0);
        xml.Tenths("Delay", progress.ActualStart is null ? assignment.Delay : WorkTime.Zero);
        xml.Put("Finish", finish);
        xml.Put("HasFixedRateUnits", true);
        xml.Put("FixedMaterial", isMaterial);
        xml.Tenths("LevelingDelay", progress.ActualStart is null ? assignment.LevellingDelay : WorkTime.Zero);
        xml.Put("LevelingDelayFormat", assignment.LevellingDelay.TotalMinutes == 0 ? Vocabulary.Days : Vocabulary.ElapsedDays);
        xml.Put("Milestone", task.Kind == TaskKind.Milestone);
        xml.Hours("RegularWork", total.Work);
        xml.Cost("RemainingCost", assignment.RemainingCost?.Amount);
        xml.Hours("RemainingWork", assignment.Remaining);
        xml.Put("Start", start);
        xml.Put("Stop", TaskWriter.StopOf(task));
        xml.Put("Resume", progress.ActualStart is null ? null : progress.ActualFinish ?? begins);
        xml.Put("Units", isMaterial ? total.Work : assignment.Units ?? 1);
        xml.Hours("Work", total.Work);
        xml.Put("WorkContour", pieces.Count > 0 ? Vocabulary.EditedContour : AssignmentFit.ContourOf(assignment));
        baselines.Write(task, assignment.Resource);
        if (pieces.Count == 0 || begins is not { } reached) return;

        if (total.ActualWork > 0 && TaskWriter.StopOf(task) is { } stop) Timephased(ActualWork, start!.Value, stop, total.ActualWork);
        foreach (var piece in pieces)
        {
            var end = new SiteTime(timeline.Shift(reached.Minutes, piece.Length.TotalMinutes));
            Timephased(Vocabulary.RemainingWork, reached, end, piece.Amount);
            reached = end;
        }
    }

    private static int Delayed(Timeline timeline, int time, Assignment assignment)
    {
        var (delay, levelling) = (assignment.Delay.TotalMinutes, assignment.LevellingDelay.TotalMinutes);
        return delay == 0 && levelling == 0 ? time : timeline.StartAt(timeline.Reading(timeline.NextStart(time) + levelling) + delay);
    }

    private void Timephased(int type, SiteTime start, SiteTime finish, decimal hours)
    {
        xml.Open("TimephasedData");
        xml.Put("Type", type);
        xml.Put("UID", uid);
        xml.Put("Start", start);
        xml.Put("Finish", finish);
        xml.Put("Unit", DayUnit);
        xml.Hours("Value", hours);
        xml.Close();
    }
}
