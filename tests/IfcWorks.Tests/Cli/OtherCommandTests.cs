using IfcWorks.Tests.Ifc;

namespace IfcWorks.Tests.Cli;

public sealed class OtherCommandTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string path;

    public OtherCommandTests() =>
        path = scratch.Write("clinic.ifc", "\uFEFF" + Fixtures.File(Fixtures.TwoTasks).ReplaceLineEndings("\r\n"));

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Info_counts_what_the_file_holds()
    {
        var facts = Run.Rows("info", path).ToDictionary(row => row["item"], row => row["value"]);

        Assert.Equal(
            ("IFC4", "Clinic", "14", "1", "2"), (facts["format"], facts["project"], facts["instances"], facts["elements"], facts["tasks"]));
        Assert.StartsWith("S Programme: 2 tasks, 1 link, tied to 1 element", facts["schedule"]);
    }

    [Theory]
    [InlineData("B")]
    [InlineData("task b")]
    [InlineData("0000000000000000000020")]
    public void Explain_finds_a_task_by_id_name_or_GlobalId(string id) =>
        Assert.Equal([("B", "link"), ("A", "stored-start")], Run.Rows("explain", path, id).Select(row => (row["id"], row["cause"])));

    [Fact]
    public void Convert_copies_IFC_byte_for_byte()
    {
        Run.Ok("convert", path, scratch["copy.IFC"]);

        Assert.Equal(File.ReadAllBytes(path), File.ReadAllBytes(scratch["copy.IFC"]));
    }

    [Fact]
    public void Report_writes_a_page_with_the_tasks_under_the_projects_name()
    {
        Run.Ok("report", path, "-o", scratch["clinic.html"]);

        Assert.Matches("(?s)<title>Clinic.*Task B", File.ReadAllText(scratch["clinic.html"]));
    }

    [Fact]
    public void The_warm_up_model_schedules()
    {
        var output = new MemoryStream();

        IfcWorks.Cli.WarmUp.Run(output);

        Assert.Contains("S,C,C,task,2027-01-06T08:00,2027-01-06T16:00", System.Text.Encoding.UTF8.GetString(output.ToArray()));
    }

    [Fact]
    public void Each_commands_help_ends_with_an_example()
    {
        var commands = Run.Ok("--help").Output.Split("Commands:\n")[1].Split("\n\n")[0].Split('\n').Where(line => line[2] != ' ')
            .Select(line => line.Split(' ')[2]).ToList();

        Assert.Contains("schedule", commands);
        Assert.All(commands, command => Assert.Matches($"Example:\n  ifcworks {command} .+\n$", Run.Ok(command, "--help").Output));
    }
}
