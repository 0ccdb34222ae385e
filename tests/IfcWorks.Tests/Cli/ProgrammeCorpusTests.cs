namespace IfcWorks.Tests.Cli;

public sealed class ProgrammeCorpusTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("IFC2X3")]
    [InlineData("IFC4X3")]
    public void Every_real_programme_has_the_same_dates_in_IFC_and_imports_twice_without_change(string release)
    {
        string empty = scratch.Write("empty.ifc", IfcText.Create(new Project(), release));
        foreach (string path in Corpus.Files("programmes", "*.x*").Where(path => new FileInfo(path).Length < 1_600_000))
        {
            Run.Ok("import", path, "--into", empty, "-o", scratch["once.ifc"]);

            Assert.Equal(Dates(path), Dates(scratch["once.ifc"]));
            Assert.Empty(Run.Rows("import", path, "--into", scratch["once.ifc"], "-o", scratch["twice.ifc"])
                .Select(row => $"{path}: {row["id"]} {row["details"]}"));
            Assert.True(File.ReadAllText(scratch["once.ifc"]) == File.ReadAllText(scratch["twice.ifc"]), path);
        }
    }

    [Fact]
    public void Next_months_update_changes_the_same_95_activities_and_keeps_their_elements()
    {
        string update = Corpus.Path("programmes/xer/schools-update.xer");
        Run.Ok(
            "import", Corpus.Path("programmes/xer/schools-baseline.xer"),
            "--into", Corpus.Path("ifc/models/archicad20-fzk-haus-ifc4.ifc"), "-o", scratch["model.ifc"]);
        using (var file = ProjectFile.Open(scratch["model.ifc"]))
        {
            using var step = IfcText.Step(File.ReadAllText(scratch["model.ifc"]));
            var walls = step.All("IfcWall").ConvertAll(wall => new GlobalId(wall[0].AsText!));
            var schedule = file.Project.Schedules[0];
            file.Save(
                file.Project.With(
                    schedule with { Tasks = [.. schedule.Tasks.Select((task, i) => task with { Products = [walls[i % walls.Count]] })] }),
                scratch["tied.ifc"]);
        }

        Run.Ok("import", update, "--into", scratch["tied.ifc"], "-o", scratch["updated.ifc"]);

        Assert.Equal(95, Ties(scratch["updated.ifc"]).Count);
        Assert.Equal(Ties(scratch["tied.ifc"]), Ties(scratch["updated.ifc"]));
        Assert.Equal(Dates(update), Dates(scratch["updated.ifc"]));
    }

    [Fact]
    public void In_the_hotel_only_the_project_that_P6_never_scheduled_differs()
    {
        var run = Run.Of("schedule", Corpus.Path("programmes/xer/hotel.xer"), "--verify");

        Assert.Contains("4217 of ", run.Errors);
        Assert.All(run.Output.Split('\n').Where(line => line is [not ' ', ..]), line => Assert.StartsWith("CR: ", line));
    }

    [Theory]
    [InlineData("xer/schools-update.xer", 49)]
    [InlineData("mspdi/software-development.xml", 74)]
    public void Recalculated_dates_equal_those_that_the_tool_stored(string file, int count) =>
        Assert.Contains($"{count} of {count} unfinished tasks", Run.Of("schedule", Corpus.Path("programmes/" + file), "--verify").Errors);

    private static List<string> Dates(string path) =>
        [.. Run.Rows("schedule", path).Select(row =>
            string.Join(' ', row.Where(cell => cell.Key is not ("global_id" or "name")).Select(cell => cell.Value)))];

    private static List<string> Ties(string path)
    {
        using var file = ProjectFile.Open(path);
        return [.. Assert.Single(file.Project.Schedules).Tasks.Where(task => task.Kind != TaskKind.Summary)
            .Select(task => $"{task.Id} {task.GlobalId} {Assert.Single(task.Products)}").Order()];
    }
}
