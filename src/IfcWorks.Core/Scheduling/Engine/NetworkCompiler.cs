namespace IfcWorks.Scheduling.Engine;

/// <summary>Turns schedules into a <see cref="Network"/>.</summary>
internal static class NetworkCompiler
{
    public static Network Compile(IReadOnlyList<Schedule> schedules)
    {
        var frames = new Frame[schedules.Count];
        int tasks = 0;
        for (int i = 0; i < frames.Length; i++)
        {
            frames[i] = new Frame(i, new Outline(schedules[i]), tasks);
            tasks += schedules[i].Tasks.Count;
        }

        var nodes = new Node[tasks];
        foreach (var frame in frames) new NodeCompiler(frame, nodes).Compile();
        return new EdgeCompiler(frames, nodes).Compile();
    }

    /// <summary>Says which task a calendar failed for.</summary>
    public static InputException Blame(WorkTask task, InputException fault) =>
        new($"task {task} cannot be dated: {fault.Message}", fault.Advice, fault);
}
