using IfcWorks.Scheduling;

namespace IfcWorks.Importing;

/// <summary>Brings a programme into a project: as a new schedule the first time, and after that as an update of the same tasks.</summary>
public static class Import
{
    /// <summary>
    /// Calculates the programme's schedules and puts each in the place of its target, matching tasks by identification.
    /// A matched task keeps its GlobalId, its elements, and whatever else only the model can know of it.
    /// </summary>
    /// <exception cref="InputException">The programme cannot be calculated, or it is not clear which schedule it updates.</exception>
    public static ImportResult Into(Project model, Project programme, ImportOptions? options = null)
    {
        var timings = CriticalPath.Calculate(programme);
        var sources = Chosen(programme.WithTimings(timings), options ??= new ImportOptions());
        var targets = TargetChoice.For(sources, model, options);
        var result = new Merger(model, programme, targets).Merge();
        return result with
        {
            Timings = [.. timings.Where(timing => sources.Exists(source => source.GlobalId == timing.Schedule.GlobalId))],
        };
    }

    /// <summary>The live schedules that have tasks, and after them their baselines and the external ones.</summary>
    private static List<Schedule> Chosen(Project programme, ImportOptions options)
    {
        var all = programme.Schedules.Where(schedule => schedule.Tasks.Count > 0).ToList();
        var live = all.FindAll(schedule => schedule.IsLive);
        if (live.Count == 0) throw new InputException("the programme has no tasks to import");
        if (options.Source is not { } id) return [.. live, .. all.Where(schedule => !schedule.IsLive)];

        var chosen = TargetChoice.Named(live, id, "the programme");
        var rest = all.Where(schedule => schedule.BaselineOf == chosen.GlobalId);

        // The other schedules stay behind, so what their links demanded has to be stated as dates.
        return [ExternalLinks.AsConstraints(chosen, all), .. rest];
    }
}

public sealed record ImportOptions
{
    /// <summary>
    /// The identification or name of the schedule to update. If null, it is the one imported under the same project ID,
    /// else the only imported one that shares most activities, else a new one.
    /// </summary>
    public string? Target { get; init; }

    /// <summary>Adds the programme as a new schedule whatever the project has.</summary>
    public bool AsNew { get; init; }

    /// <summary>The identification or name of the one schedule to take from a programme that has several.</summary>
    public string? Source { get; init; }
}

/// <param name="Project">The model's planning data with the programme in it, ready to save.</param>
public sealed record ImportResult(Project Project, IReadOnlyList<ImportedSchedule> Schedules)
{
    /// <summary>The programme's calculation, beside the dates that it came with.</summary>
    internal IReadOnlyList<Timing> Timings { get; init; } = [];
}

/// <param name="Replaced">The schedule as it was; null if it is new.</param>
/// <param name="Reason">Why this was the target, as a clause such as "it was imported under the same project ID".</param>
public sealed record ImportedSchedule(Schedule Schedule, Schedule? Replaced, string Reason, IReadOnlyList<TaskChange> Changes);

/// <param name="Task">As it is now; for a removed one, as it was.</param>
/// <param name="Aspects">What differs in a changed task, such as <c>duration</c>, <c>links</c> or <c>dates</c>.</param>
public sealed record TaskChange(TaskChangeKind Kind, WorkTask Task, IReadOnlyList<string> Aspects);

public enum TaskChangeKind
{
    Added,
    Changed,
    Removed,
}
