using IfcWorks.Tests.Ifc;

namespace IfcWorks.Tests.Cli;

public sealed class ExchangeCommandTests : IDisposable
{
    private const string List = "ID,Name,Duration,Start,Predecessors\nT1,Dig,2d,2027-03-01,\nT2,Pour,1d,,T1FS+1d\nT3,Strike,1d,,T2\n";
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_row_that_is_put_in_leaves_the_elements_with_the_task_of_their_name()
    {
        const string Rows = "Name,Duration,Start,Predecessors\nSlab,5d,2027-03-01,\n";
        string model = scratch.Write("model.ifc", IfcText.Around(Fixtures.TwoTasks));
        Run.Ok("import", scratch.Write("list.csv", Rows + "Walls,5d,,1"), "--into", model, "--in-place");
        string walls = Run.Rows("schedule", model).Single(row => row["name"] == "Walls")["global_id"];

        Run.Ok("import", scratch.Write("list.csv", Rows + "Cure,3d,,1\nWalls,5d,,2"), "--into", model, "--in-place");

        Assert.Equal("Walls", Run.Rows("schedule", model).Single(row => row["global_id"] == walls)["name"]);
    }

    [Theory]
    [InlineData("out.csv")]
    [InlineData("out.xer")]
    [InlineData("out.xml")]
    public void Tasks_without_an_identification_come_back_from_an_export_with_their_elements(string name)
    {
        string model = scratch.Write("model.ifc", IfcText.Around(Fixtures.TwoTasks.Replace(",'A',", ",$,").Replace(",'B',", ",$,")));
        Run.Ok("convert", model, scratch[name]);

        Assert.Contains("give --schedule", Run.Ok("import", scratch[name], "--into", model, "--format", "csv").Errors);
        Run.Ok("import", scratch[name], "--into", model, "--schedule", "S", "--in-place");

        var first = IfcText.Read(File.ReadAllText(model)).Schedules.Single().Tasks[0];
        Assert.Equal((IfcText.Id(10), null, IfcText.Id(40)), (first.GlobalId, first.Id, first.Products.Single()));
    }

    [Fact]
    public void Exports_of_two_schedules_stay_two_under_one_file_name()
    {
        string model = scratch.Write("model.ifc", IfcText.Create(new Project(), "IFC4"));
        foreach (string trade in (string[])["civil", "electrical"])
        {
            Run.Ok("convert", scratch.Write($"{trade}.csv", List.Replace("T", trade)), scratch["tasks.csv"]);
            Run.Ok("import", scratch["tasks.csv"], "--into", model, "--in-place");
        }

        Assert.Equal(["civil", "electrical"], Run.Rows("schedule", model).Select(row => row["schedule"]).Distinct());
    }

    [Fact]
    public void A_finished_row_without_a_finish_took_its_duration()
    {
        const string Done = "ID,Name,Duration,Start,Predecessors,% Complete,Status Date\n1,A,5d,2027-03-01,,100%,2027-03-10\n2,B,5d,,1,0%,";

        var rows = Run.Rows("schedule", scratch.Write("list.csv", Done));

        Assert.Equal(("completed", "2027-03-05T17:00", "2027-03-10T08:00"), (rows[0]["status"], rows[0]["finish"], rows[1]["start"]));
    }

    [Theory]
    [InlineData("out.xer", null, "Primavera XER")]
    [InlineData("out.xml", "p6xml", "Primavera P6 XML")]
    [InlineData("out.xml", null, "MS Project XML")]
    [InlineData("out.csv", null, "CSV task list")]
    [InlineData("out.xlsx", null, "Excel task list")]
    public void The_sample_keeps_its_dates_in_each_format_which_is_known_by_content_alone(string name, string? to, string format)
    {
        string sample = Repository.Path("samples/clinic.ifc");
        Run.Ok(["convert", sample, scratch[name], .. to is null ? [] : (string[])["--to", to]]);
        File.Move(scratch[name], scratch["unnamed"]);

        Assert.Equal(format, Run.Rows("info", scratch["unnamed"])[0]["value"]);
        Assert.Equal(Days(sample), Days(scratch["unnamed"]));

        // A tool may put a milestone or an elapsed task on the other side of a break, so only ordinary tasks are compared.
        static List<string> Days(string path) =>
            [.. Run.Rows("schedule", path).Where(row => row["kind"] == "task" && !row["name"].StartsWith("Cure", StringComparison.Ordinal))
                .Select(row => $"{row["id"]} {row["start"]} {row["finish"]}").Order()];
    }

    [Theory]
    [InlineData("ifc2x3")]
    [InlineData("ifc4")]
    [InlineData("ifc4x3")]
    public void An_import_adds_a_schedule_then_changes_nothing_and_then_lists_an_update(string release)
    {
        string model = scratch.Write("model.ifc", IfcText.Create(new Project { Name = "Empty" }, release));
        string list = scratch.Write("plan.csv", List);

        Assert.StartsWith("Added schedule plan", Run.Ok("import", list, "--into", model, "-o", scratch["once.ifc"]).Output);
        Assert.Empty(Run.Rows("import", list, "--into", scratch["once.ifc"], "-o", scratch["twice.ifc"]));
        Assert.Equal(File.ReadAllBytes(scratch["once.ifc"]), File.ReadAllBytes(scratch["twice.ifc"]));

        var changes = Run.Rows(
            "import", scratch.Write("april.csv", List.Replace("Strike,1d", "Strike,3d")), "--into", scratch["once.ifc"], "--in-place");
        Assert.Equal(("changed", "T3", "duration, dates"), (Assert.Single(changes)["change"], changes[0]["id"], changes[0]["details"]));
        Assert.Equal("2027-03-09T17:00", Run.Rows("schedule", scratch["once.ifc"])[^1]["finish"]);
    }

    [Fact]
    public void An_import_without_an_output_only_lists()
    {
        string text = Fixtures.File(Fixtures.TwoTasks), model = scratch.Write("model.ifc", text);

        Assert.Contains("Nothing was written", Run.Ok("import", scratch.Write("plan.csv", List), "--into", model).Errors);
        Assert.Equal(text, File.ReadAllText(model));
    }

    [Fact]
    public void Options_settle_what_a_list_leaves_open()
    {
        string list = scratch.Write("plan.csv", [.. "Nr;Was;Wie lange;Start\n1;"u8, 0xCF, 0xEE, 0xEB, .. ";1,5d;01/03/2027\n"u8]);
        string[] map = ["--map", "id=Nr", "--map", "name=Was", "--map", "duration=Wie lange"];

        Assert.Contains("--dates", Run.Of(["schedule", list, .. map]).Errors);
        var row = Assert.Single(Run.Rows(["schedule", list, .. map, "--dates", "dmy", "--encoding", "1251"]));
        Assert.Equal(("Пол", "2027-03-02T12:00"), (row["name"], row["finish"]));
    }

    [Theory]
    [InlineData("plan.mpp", "\u00D0\u00CF\u0011\u00E0 MSProject.MPP14", "Save As")]
    [InlineData("plan.bin", "\u00D0\u00CF\u0011\u00E0 MSProject.MPP14", "Save As")]
    [InlineData("page.xml", "<?xml version=\"1.0\"?><!-- <Project> --><html/>", "root element <html>")]
    [InlineData("model.zip", "PK\u0003\u0004model.ifc", "ZIP archive")]
    [InlineData("plan.xer", "junk", "does not start with ERMHDR")]
    public void A_file_that_is_no_programme_is_told_what_it_is(string name, string content, string message)
    {
        var run = Run.Of("schedule", scratch.Write(name, System.Text.Encoding.Latin1.GetBytes(content)));

        Assert.Equal(2, run.Status);
        Assert.Contains(message, run.Errors);
    }

    [Fact]
    public void Only_IFC_is_changed_in_place()
    {
        string list = scratch.Write("plan.csv", List);

        Assert.Equal((2, List), (Run.Of("schedule", list, "--in-place").Status, File.ReadAllText(list)));
    }
}
