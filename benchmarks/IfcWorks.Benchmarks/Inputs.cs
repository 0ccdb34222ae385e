using IfcWorks.Calendars;
using IfcWorks.Scheduling;

namespace IfcWorks.Benchmarks;

/// <summary>Large inputs that depend on their size alone. Files are kept in the temporary folder between runs.</summary>
internal static class Inputs
{
    private const int TasksPerStage = 100;

    public static string Folder { get; } = Directory.CreateDirectory(Path.Combine(Path.GetTempPath(), "ifcworks-benchmarks")).FullName;

    /// <summary>Tasks of 1 to 10 days in stages of 100, each with one or two predecessors; a fifth of the links have a lag.</summary>
    public static Schedule Schedule(int count, IReadOnlyList<GlobalId>? elements = null)
    {
        var random = new Random(1);
        var (tasks, links) = (new List<WorkTask>(), new List<Link>());
        for (int n = 0; n < count; n++)
        {
            var stage = GlobalId.Derive($"W{n / TasksPerStage}");
            if (n % TasksPerStage == 0)
            {
                tasks.Add(new WorkTask
                {
                    GlobalId = stage,
                    Id = $"W{n / TasksPerStage}",
                    Name = $"Stage {n / TasksPerStage}",
                    Kind = TaskKind.Summary,
                });
            }

            tasks.Add(new WorkTask
            {
                GlobalId = GlobalId.Derive($"A{n}"),
                Id = $"A{n}",
                Name = $"Task {n}",
                Parent = stage,
                Duration = WorkTime.Hours(8 * random.Next(1, 11)),
                Products = elements is null ? [] : [elements[random.Next(elements.Count)]],
            });
            for (int left = n == 0 ? 0 : random.Next(1, 3); left > 0; left--)
            {
                var type = random.Next(10) switch { 0 => LinkType.StartToStart, 1 => LinkType.FinishToFinish, _ => LinkType.FinishToStart };
                var before = GlobalId.Derive($"A{random.Next(Math.Max(0, n - (count / 50)), n)}");
                links.Add(new Link(before, tasks[^1].GlobalId, type, WorkTime.Hours(random.Next(5) == 0 ? 8 * random.Next(1, 6) : 0)));
            }
        }

        return new Schedule
        {
            GlobalId = GlobalId.Derive("large"),
            Id = "LARGE",
            Start = new(2027, 1, 4),
            Calendar = WorkCalendar.Standard,
            Tasks = tasks,
            Links = links,
        };
    }

    /// <summary>An IFC4 model of about that size, with a schedule that has no dates yet.</summary>
    public static string Model(int megabytes, int tasks) => Cached($"{megabytes}-{tasks}.ifc", path =>
    {
        string bare = Path.ChangeExtension(path, ".bare");
        var walls = FacetedModel.Write(bare, megabytes * 940_000L);
        using (var file = ProjectFile.Open(bare)) file.Save(file.Project.With(Schedule(tasks, walls)), path);
        File.Delete(bare);
    });

    public static string Xer(int tasks) => Cached($"{tasks}.xer", path =>
    {
        var project = new Project { Schedules = [Schedule(tasks) with { Options = SchedulingOptions.Primavera }] };
        ProjectFile.Create(project.WithTimings(CriticalPath.Calculate(project)), path);
    });

    private static string Cached(string name, Action<string> write)
    {
        string path = Path.Combine(Folder, name);
        if (!File.Exists(path)) write(path);
        return path;
    }
}
