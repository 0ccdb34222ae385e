using IfcWorks.SampleBuilder;

namespace IfcWorks.Tests.Samples;

public sealed class ClinicProgrammeTests : IDisposable
{
    private readonly ProjectFile file = ProjectFile.Open(Repository.Path("samples/clinic.ifc"));

    private Schedule Schedule => Assert.Single(file.Project.Schedules);

    public void Dispose() => file.Dispose();

    [Fact]
    public void The_committed_sample_is_what_the_tool_makes()
    {
        using var scratch = new Scratch();
        foreach (string sheet in Directory.GetFiles(Repository.Path("samples"), "*.csv"))
            File.Copy(sheet, scratch[Path.GetFileName(sheet)]);

        Assert.Empty(Clinic.Write(Path.GetDirectoryName(scratch["clinic.ifc"])!));

        Assert.All(["clinic.ifc", "clinic-bare.ifc"], name => Assert.True(
            File.ReadAllBytes(scratch[name]).SequenceEqual(File.ReadAllBytes(Repository.Path("samples/" + name))),
            "The sample is stale. Run: dotnet run --project tools/IfcWorks.SampleBuilder -- samples"));
    }

    [Fact]
    public void It_schedules_without_findings_and_storing_the_result_changes_no_byte()
    {
        using var scratch = new Scratch();
        var timing = CriticalPath.Calculate(Schedule);

        var lost = file.Save(file.Project.WithTimings([timing]), scratch["again.ifc"]);

        Assert.Empty(file.Findings.Concat(timing.Findings).Concat(lost));
        Assert.Equal(File.ReadAllBytes(file.Path), File.ReadAllBytes(scratch["again.ifc"]));
    }

    [Fact]
    public void Only_the_first_milestone_lacks_a_predecessor_and_only_the_last_a_successor()
    {
        var tasks = Schedule.Tasks.Where(task => task.Kind != TaskKind.Summary).ToList();

        Assert.Equal("A10", Assert.Single(tasks, task => Schedule.Links.All(link => link.Successor != task.GlobalId)).Id);
        Assert.Equal("H50", Assert.Single(tasks, task => Schedule.Links.All(link => link.Predecessor != task.GlobalId)).Id);
    }

    [Fact]
    public void It_shows_every_type_of_link_and_of_lag()
    {
        var links = Schedule.Links;

        Assert.Equal(Enum.GetValues<LinkType>(), links.Select(link => link.Type).Distinct().Order());
        Assert.Contains(links, link => link.Lag.Time.TotalMinutes < 0);
        Assert.Contains(links, link => link.Lag.Time is { IsElapsed: false, TotalMinutes: > 0 });
        Assert.Contains(links, link => link.Lag.Time is { IsElapsed: true, TotalMinutes: > 0 });
        Assert.Contains(links, link => link.Lag.Ratio > 0);
    }

    [Fact]
    public void The_frame_goes_on_from_the_status_date_as_worked_by_hand()
    {
        var timing = CriticalPath.Calculate(Schedule);

        // The beams have three days left on Monday 17 May, and the slab's eight days overlap the last two of them.
        Assert.Equal(new SiteTime(2027, 5, 19, 16, 30), timing["C15"].Finish);
        Assert.Equal(new SiteTime(2027, 5, 27, 16, 30), timing["C20"].Finish);

        // Friday is the day's lag, and Monday 31 May is a holiday.
        Assert.Equal(new SiteTime(2027, 6, 1, 8, 0), timing["C25"].Start);
    }

    [Fact]
    public void Every_physical_element_is_tied_to_exactly_one_task()
    {
        using var step = ClinicModelTests.Open();
        var elements = step.All("IfcElement").Where(element => !element.Entity.Is("IfcOpeningElement"));
        var tied = Schedule.Tasks.SelectMany(task => task.Products, (_, product) => product.ToString()).ToList();

        Assert.NotEmpty(tied);
        Assert.Equal(elements.Select(element => element["GlobalId"].AsText).Order(), tied.Order());
    }
}
