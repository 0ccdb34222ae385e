using IfcWorks.Calendars;

namespace IfcWorks.Scheduling.Engine;

/// <summary>Finds the time on which an assignment runs, and compiles each pair of calendars once.</summary>
internal sealed class SharedTimelines
{
    private readonly Dictionary<Timeline, Dictionary<Timeline, Timeline>> intersections = [];

    /// <param name="own">The task's.</param>
    public Timeline Of(ResourceTiming timing, Timeline own, WorkCalendar? resource)
    {
        if (resource is null || own.Calendar is null || timing is ResourceTiming.Never or ResourceTiming.TaskCalendar) return own;
        var theirs = Timeline.Of(resource);
        if (timing == ResourceTiming.ResourceCalendars || theirs == own) return theirs;
        if (!intersections.TryGetValue(own, out var known)) intersections[own] = known = [];
        if (!known.TryGetValue(theirs, out var shared)) known[theirs] = shared = Timeline.Intersection(own.Calendar, resource);
        return shared;
    }
}
