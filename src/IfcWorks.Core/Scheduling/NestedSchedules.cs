namespace IfcWorks.Scheduling;

/// <summary>A schedule spans the schedules nested in it, as a summary spans its tasks.</summary>
internal static class NestedSchedules
{
    /// <exception cref="InputException">Schedules are nested in a loop.</exception>
    public static void Span(List<Timing> timings)
    {
        foreach (var timing in timings)
        {
            var path = new List<Timing> { timing };
            while (path[^1].Schedule.Parent is { } id && timings.Find(t => t.Schedule.GlobalId == id) is { } parent)
            {
                if (path.Contains(parent)) throw Loop([.. path.Skip(path.IndexOf(parent)), parent]);
                parent.Include(timing);
                path.Add(parent);
            }
        }
    }

    private static InputException Loop(List<Timing> loop) => new(
        $"these schedules are nested in each other: {Wording.Chain(loop.ConvertAll(timing => timing.Schedule.ToString()))}",
        "Move one of them out of its parent.");
}
