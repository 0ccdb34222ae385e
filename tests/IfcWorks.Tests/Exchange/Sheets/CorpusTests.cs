using IfcWorks.Exchange.Sheets;

namespace IfcWorks.Tests.Exchange.Sheets;

/// <summary>The expected figures are those that MS Project and ProTrack stored.</summary>
public class CorpusTests
{
    [Theory]
    [InlineData("msproject-greenfield.xlsx", 284, 33, "2026-07-07T11:36", 25_153_237.88)]
    [InlineData("protrack-premises-input.xlsx", 59, 12, "2007-12-26T10:00", 3_027_133.25)]
    [InlineData("protrack-premises-computed.xlsx", 59, 12, "2007-12-26T10:00", 3_027_133.25)]
    public void Calculated_dates_and_costs_equal_the_stored_ones(string file, int tasks, int resources, string finish, double cost)
    {
        var list = Open(file);
        var timing = list.Timing;
        Assert.Equal((tasks, resources, finish), (list.Schedule.Tasks.Count, list.Project.Resources.Count, timing.Finish.ToString()));
        Assert.All(list.Schedule.Tasks, task => Assert.Equal(task.Times.Start ?? timing[task].Start, timing[task].Start));
        Assert.All(list.Schedule.Tasks, task => Assert.Equal(task.Times.Finish ?? timing[task].Finish, timing[task].Finish));
        Assert.Equal(cost, (double)list.Schedule.Tasks.Sum(task => TaskCosts.Own(task) ?? 0), tolerance: 0.1);
    }

    [Theory]
    [InlineData("msproject-greenfield.xlsx", 294)]
    [InlineData("protrack-premises-input.xlsx", 67)]
    [InlineData("ifc4d-schedule.csv", 5)]
    public void A_real_list_has_all_its_links_and_survives_export(string file, int links)
    {
        var list = Open(file);
        Assert.Equal(links, list.Schedule.Links.Count);
        Exported.AssertUnchanged(list.Project, asWorkbook: false);
        Exported.AssertUnchanged(list.Project, asWorkbook: true);
    }

    [Theory]
    [InlineData("protrack-premises-earned-value.xls", "'Planned Value (PV)'")]
    [InlineData("ifc4d-resources.csv", "'Hierarchy'")]
    [InlineData("work-orders-excavators.csv", "'Asset'")]
    public void Another_kind_of_sheet_is_refused_with_its_headings(string file, string heading)
    {
        string refusal = Imported.Refusal(File.ReadAllBytes(Corpus.Path($"tasklists/{file}")));
        Assert.StartsWith("this is not a task list", refusal);
        Assert.Contains(heading, refusal);
    }

    private static Imported Open(string file) => Imported.From(File.ReadAllBytes(Corpus.Path($"tasklists/{file}")));
}
