using IfcWorks.Scheduling.Engine;

namespace IfcWorks.Scheduling;

/// <summary>Calculates dates, floats and the critical path, to the minute.</summary>
public static class CriticalPath
{
    /// <summary>Calculates one schedule by itself. Links from other schedules are left out, with a finding.</summary>
    /// <exception cref="InputException">Links or nesting form a loop, or a calendar has too little working time.</exception>
    public static Timing Calculate(Schedule schedule) => Calculate([schedule])[0];

    /// <summary>Calculates every schedule but the baselines, together, so that links between them count.</summary>
    /// <exception cref="InputException">Links or nesting form a loop, or a calendar has too little working time.</exception>
    public static IReadOnlyList<Timing> Calculate(Project project)
    {
        var schedules = new List<Schedule>(project.Schedules);
        schedules.RemoveAll(schedule => schedule.Kind == ScheduleKind.Baseline);
        var timings = Calculate(schedules);
        timings.RemoveAll(timing => timing.Schedule.IsExternal);
        return timings;
    }

    private static List<Timing> Calculate(List<Schedule> schedules)
    {
        var network = NetworkCompiler.Compile(schedules);
        var dates = new Dates(network);
        Passes.Run(network, dates);
        var results = new Results(network, dates);
        var timings = new List<Timing>();
        foreach (var frame in network.Frames) timings.Add(results.TimingOf(frame));
        NestedSchedules.Span(timings);
        return timings;
    }
}
