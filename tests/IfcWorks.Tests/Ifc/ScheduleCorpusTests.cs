namespace IfcWorks.Tests.Ifc;

/// <summary>Our dates against those that other tools stored in real files.</summary>
public class ScheduleCorpusTests
{
    [Fact]
    public void Every_real_schedule_is_calculated_saved_and_then_stable()
    {
        foreach (string path in Corpus.Files("ifc/schedule"))
        {
            using var scratch = new Scratch();
            var rows = Run.Rows("schedule", path, "-o", scratch["once.ifc"]);

            Assert.Contains(rows, row => row["late_finish"] != "");
            Assert.Equal(rows, Run.Rows("schedule", scratch["once.ifc"], "-o", scratch["twice.ifc"]));
            Assert.Equal(File.ReadAllBytes(scratch["once.ifc"]), File.ReadAllBytes(scratch["twice.ifc"]));
            Assert.Equal(0, Run.Of("schedule", scratch["once.ifc"], "--verify").Status);
        }
    }

    [Fact]
    public void The_buildingSMART_examples_get_their_stored_early_dates()
    {
        var pairs = Corpus.Files("ifc/schedule", "bsi-*").SelectMany(StoredAndCalculated).ToList();

        Assert.Equal(4 * 5, pairs.Count);
        Assert.All(
            pairs, pair => Assert.Equal((pair.Stored.EarlyStart, pair.Stored.EarlyFinish), (pair.Ours.EarlyStart, pair.Ours.EarlyFinish)));
    }

    [Fact]
    public void Open_Planner_Studios_tasks_get_their_stored_early_start_days()
    {
        var pairs = Corpus.Files("ifc/schedule", "ops-??-*").SelectMany(StoredAndCalculated).ToList();

        Assert.Equal(393, pairs.Count);
        Assert.All(pairs, pair => Assert.Equal(pair.Stored.EarlyStart?.Date, pair.Ours.EarlyStart?.Date));
    }

    [Fact]
    public void Bonsais_house_has_its_walls_when_Bonsai_says()
    {
        var walls = Run.Rows("schedule", Corpus.Path("ifc/schedule/bonsai-simple-house-4d5d-ifc4.ifc"))
            .Single(row => row["name"] == "Erect Walls");

        Assert.Equal(("2026-03-12T09:00", "2026-03-20T17:00"), (walls["start"], walls["finish"]));
    }

    /// <summary>The ordinary leaf tasks, calculated with their stored early and late dates and floats taken away.</summary>
    private static IEnumerable<(TaskTimes Stored, TaskTimes Ours)> StoredAndCalculated(string path)
    {
        using var file = ProjectFile.Open(path);
        var schedule = file.Project.Schedules[0];
        var timing = CriticalPath.Calculate(schedule with
        {
            Tasks = [.. schedule.Tasks.Select(
                task => task with { Times = new TaskTimes { Start = task.Times.Start, Finish = task.Times.Finish } })],
        });
        return schedule.Tasks.Where(task => task.Kind == TaskKind.Task).Select(task => (task.Times, timing[task]));
    }
}
