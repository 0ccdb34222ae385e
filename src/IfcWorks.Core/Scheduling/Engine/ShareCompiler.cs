using IfcWorks.Calendars;

namespace IfcWorks.Scheduling.Engine;

/// <summary>Compiles the assignments of tasks whose resources set their dates.</summary>
internal sealed class ShareCompiler
{
    private readonly Dictionary<Timeline, Dictionary<Timeline, Timeline>> intersections = [];

    /// <returns>Null if no assignment has work left to place.</returns>
    public Share[]? Compile(WorkTask task, Timeline own)
    {
        var shares = new List<Share>();
        foreach (var assignment in task.Assignments)
        {
            if (assignment.Span is not { } span) continue;
            var calendar = CalendarOf(task.FollowsResources, own, assignment.Resource.Calendar);
            shares.Add(new Share(calendar, assignment.LevellingDelay.TotalMinutes, assignment.Delay.TotalMinutes, Math.Max(0, span.TotalMinutes)));
        }

        return shares.Exists(share => share.Length > 0) ? [.. shares] : null;
    }

    private Timeline CalendarOf(ResourceTiming timing, Timeline own, WorkCalendar? resource)
    {
        if (resource is null || own.Calendar is null || timing == ResourceTiming.TaskCalendar) return own;
        var theirs = Timeline.Of(resource);
        if (timing == ResourceTiming.ResourceCalendars || theirs == own) return theirs;
        if (!intersections.TryGetValue(own, out var known)) intersections[own] = known = [];
        if (!known.TryGetValue(theirs, out var shared)) known[theirs] = shared = Timeline.Intersection(own.Calendar, resource);
        return shared;
    }
}
