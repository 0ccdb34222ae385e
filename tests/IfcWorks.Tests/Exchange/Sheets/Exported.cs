using IfcWorks.Exchange.Sheets;

namespace IfcWorks.Tests.Exchange.Sheets;

internal static class Exported
{
    public static byte[] Bytes(Project project, bool asWorkbook, List<Finding>? findings = null)
    {
        using var stream = new MemoryStream();
        project = project.WithTimings(CriticalPath.Calculate(project));
        if (asWorkbook) TaskListWriter.WriteWorkbook(project, stream, findings ?? []);
        else TaskListWriter.WriteCsv(project, stream, findings ?? []);
        return stream.ToArray();
    }

    /// <summary>Checks that the project has the same tasks, links and calculated dates after export and import.</summary>
    public static Project AssertUnchanged(Project project, bool asWorkbook)
    {
        project = project.WithTimings(CriticalPath.Calculate(project));
        var back = Imported.From(Bytes(project, asWorkbook)).Project;
        Assert.Equal(Facts(project), Facts(back));
        return back;
    }

    private static List<string> Facts(Project project)
    {
        var timings = CriticalPath.Calculate(project);
        var places = timings.SelectMany(timing => timing.Tasks).Index().ToDictionary(task => task.Item.GlobalId, task => task.Index);
        var facts = new List<string>();
        foreach (var timing in timings)
        {
            var schedule = timing.Schedule;
            facts.Add($"{schedule.Id} {schedule.Name} {schedule.Start} {schedule.StatusDate} {schedule.MustFinishBy} {schedule.Options}");
            facts.AddRange(
                schedule.Links.Select(link => $"{places[link.Predecessor]}>{places[link.Successor]} {link.Type} {link.Lag}").Order());
            foreach (var task in timing.Tasks)
            {
                facts.Add($"[{task.Key}] [{task.Name}] under {(task.Parent is { } id ? places[id] : -1)} {task.Duration?.TotalMinutes}");
                facts.Add($"{task.Duration?.IsElapsed} {task.Mode} {task.Milestones} {Cell.Of(TaskCosts.Own(task) ?? 0).Text}");
                facts.AddRange(task.Constraints.Select(constraint => constraint.ToString()).Order());
                facts.AddRange(
                    task.Assignments.Select(use => use.Resource.ToString()).Concat(task.Fields.Select(field => field.ToString())));
                facts.AddRange(task.Progress.ToString(), timing[task].ToString());
            }
        }

        return facts;
    }
}
