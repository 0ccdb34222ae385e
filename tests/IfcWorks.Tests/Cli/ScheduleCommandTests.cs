using System.Globalization;
using System.Text;
using IfcWorks.Tests.Ifc;

namespace IfcWorks.Tests.Cli;

public sealed class ScheduleCommandTests : IDisposable
{
    private static readonly string Text = Fixtures.File(Fixtures.TwoTasks);
    private readonly Scratch scratch = new();
    private readonly string path;

    public ScheduleCommandTests() => path = scratch.Write("clinic.ifc", Text);

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void CSV_has_the_columns_that_scripts_rely_on()
    {
        string file = Text.Replace("'Task B'", "'Task \"B\", é'").Replace("'P1D'", "'PT7H40M'").Replace("FINISH_START", "START_START");

        string[] lines = Run.Ok("schedule", scratch.Write("b.ifc", file), "--format", "csv").Output.Split('\n');

        Assert.StartsWith(
            "schedule,id,name,kind,start,finish,early_start,early_finish,late_start,late_finish,"
                + "total_float_hours,free_float_hours,critical,status",
            lines[0]);
        Assert.StartsWith(
            "S,B,\"Task \"\"B\"\", é\",task,2027-03-01T08:00,2027-03-01T15:40,2027-03-01T08:00,2027-03-01T15:40,"
                + "2027-03-02T08:20,2027-03-02T16:00,8.3333,8.3333,false,not-started",
            lines[2]);
    }

    [Fact]
    public void The_table_fits_80_columns_and_a_name_cannot_drive_the_terminal()
    {
        string file = Text.Replace("Task A", $@"\X\1B[2J{new string('门', 60)}").Replace("'A'", $"'{new string('x', 40)}'");

        string output = Run.Ok("schedule", scratch.Write("long.ifc", file)).Output;

        Assert.All(output.Split('\n'), line => Assert.InRange(line.Length + line.Count('门'), 0, 80));
        Assert.DoesNotContain('\e', output);
        Assert.Matches("Task B +03Mar27 08:00 03Mar27 16:00 +0d +█+\n", output);
    }

    [Theory]
    [InlineData("utf-8", "\r\n")]
    [InlineData("utf-16", "\r\n")]
    [InlineData("utf-16BE", "\r")]
    public void A_file_as_an_editor_saves_it_gives_the_same_result(string encoding, string lineEnd)
    {
        var saved = Encoding.GetEncoding(encoding);
        string file = scratch.Write("saved.txt",
        [
            .. saved.Preamble,
            .. saved.GetBytes(Text.ReplaceLineEndings(lineEnd).Replace("IFCTASK", "IfcTask").Replace(".WEEKLY.", ".weekly.")),
        ]);

        Assert.Equal(Run.Ok("schedule", path).Output, Run.Ok("schedule", file).Output);
    }

    [Theory]
    [InlineData("de-DE")]
    [InlineData("tr-TR")]
    [InlineData("ar-SA")]
    [InlineData("sv-SE")]
    public void The_machines_culture_changes_nothing(string culture)
    {
        var project = FullProject.Build();
        string Results() => string.Concat(((string[])["IFC2X3", "IFC4"]).Select(release =>
        {
            string file = scratch.Write("full.ifc", IfcText.Reschedule(IfcText.Create(project, release)));
            return File.ReadAllText(file) + Run.Ok("schedule", file) + Run.Ok("schedule", file, "--format", "csv")
                + Run.Ok("explain", file, "roof");
        }));
        string usual = Results();
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            Assert.Equal(usual, Results());
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_input_changes_only_with_in_place()
    {
        Assert.Contains("--in-place", Run.Of("schedule", path, "-o", Path.Combine(scratch.Folder, ".", "clinic.ifc")).Errors);
        Run.Ok("schedule", path, "-o", scratch["out.ifc"]);
        Assert.Equal(Text, File.ReadAllText(path));

        Run.Ok("schedule", path, "--in-place");

        Assert.Equal(File.ReadAllText(scratch["out.ifc"]), File.ReadAllText(path));
    }

    [Fact]
    public void A_stored_start_moves_to_the_early_one_unless_dates_are_kept()
    {
        string file = scratch.Write("late.ifc", Text.Replace("'P1D',$", "'P1D','2027-03-05T08:00:00'"));

        Assert.Contains("dates of 1 task moved", Run.Ok("schedule", file, "-o", scratch["moved.ifc"]).Errors);
        Assert.Contains("dates of 0 tasks moved", Run.Ok("schedule", file, "--keep-dates", "-o", scratch["kept.ifc"]).Errors);
        Assert.Contains("'P1D','2027-03-03T08:00:00'", File.ReadAllText(scratch["moved.ifc"]));
        Assert.Contains("'P1D','2027-03-05T08:00:00'", File.ReadAllText(scratch["kept.ifc"]));
    }

    [Fact]
    public void Verify_lists_what_differs_with_its_cause_and_exits_1()
    {
        Run.Ok("schedule", path, "--in-place");
        Run.Ok("schedule", path, "--verify");

        var run = Run.Of("schedule", scratch.Write("edited.ifc", File.ReadAllText(path).Replace("'P2D'", "'P3D'")), "--verify");

        Assert.Equal((1, "0 of 2 unfinished tasks get the dates and floats that the file stores.\n"), (run.Status, run.Errors));
        Assert.Contains("early finish  stored 2027-03-02T16:00  calculated 2027-03-03T16:00", run.Output);
        Assert.Matches("(?s)do not fit its duration.*follows from A Task A", run.Output);
    }

    [Fact]
    public void A_calendar_makes_IFC2X3_durations_working_time_and_is_saved_with_them()
    {
        var schedule = Programme.Starting(Friday).Task("a", ElapsedTime.Hours(12)).Schedule with { Calendar = null };
        string file = scratch.Write("old.ifc", IfcText.Create(new Project { Schedules = [schedule] }, "IFC2X3"));

        var rows = Run.Rows("schedule", file, "--calendar", "mon-fri 7-12, 13:00-16:00; Sat 8-10", "-o", scratch["out.ifc"]);

        Assert.Equal("2027-03-08T09:00", rows[0]["finish"]); // 8 h on Friday, 2 h on Saturday, 2 h on Monday
        Assert.Equal(rows, Run.Rows("schedule", scratch["out.ifc"]));
    }
}
