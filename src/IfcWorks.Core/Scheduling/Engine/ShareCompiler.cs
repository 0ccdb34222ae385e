using IfcWorks.Calendars;

namespace IfcWorks.Scheduling.Engine;

/// <summary>Compiles the assignments of tasks whose resources set their dates.</summary>
internal sealed class ShareCompiler
{
    private readonly SharedTimelines timelines = new();

    /// <returns>Null if no assignment has work left to place.</returns>
    public Share[]? Compile(WorkTask task, Timeline own)
    {
        var shares = new List<Share>();
        foreach (var assignment in task.Assignments)
        {
            if (assignment.Span is not { } span) continue;
            var calendar = timelines.Of(task.FollowsResources, own, assignment.Resource.Calendar);
            shares.Add(
                new Share(calendar, assignment.LevellingDelay.TotalMinutes, assignment.Delay.TotalMinutes, Math.Max(0, span.TotalMinutes)));
        }

        return shares.Exists(share => share.Length > 0) ? [.. shares] : null;
    }
}
