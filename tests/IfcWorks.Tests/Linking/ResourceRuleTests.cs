namespace IfcWorks.Tests.Linking;

/// <summary>The walls that have a volume hold 9 m3.</summary>
public sealed class ResourceRuleTests : IDisposable
{
    private const string Resources = """
        Hierarchy,Type,Activity/Resource Name,Cost,Unit,Usage,Quantity Name,Labor Output,Waste
        1,labor,Mason,30,m3,2,NetVolume,8,
        1,material,Block,100,m3,,NetVolume,,10%
        """;

    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_rule_assigns_resources_whose_productivity_sets_the_duration()
    {
        Import("resources.csv", Resources);

        site.Link("Task,Query,Resources\nW,IfcWall,mason; Block");

        Assert.Equal(36, site.Task("W").Duration!.Value.TotalHours);
        Assert.Equal((72 * 30) + 990, Spent());
        string linked = File.ReadAllText(site.Model);
        site.Link();
        Assert.Equal(linked, File.ReadAllText(site.Model));
    }

    [Fact]
    public void A_changed_rule_changes_the_crew_and_drops_what_it_no_longer_names()
    {
        Import("resources.csv", Resources);
        site.Link("Task,Query,Resources\nW,IfcWall,Mason; Block");

        site.Link("Task,Query,Resources\nW,IfcWall,Mason[300%]");

        Assert.Equal(24, site.Task("W").Duration!.Value.TotalHours);
        Assert.Equal("Mason", Assert.Single(site.Task("W").Assignments).Resource.Name);
    }

    [Fact]
    public void A_resource_that_the_model_lacks_is_refused() =>
        Assert.Contains("the model has no resource 'Mason'", site.Try("Task,Query,Resources\nW,IfcWall,Mason").Errors);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_task_list_gets_the_resources_that_it_names_whichever_is_imported_first(bool listFirst)
    {
        if (listFirst) Import("resources.csv", Resources);
        Import("tasks.csv", "ID,Name,Duration,Start,Resource Names\nW,Walls,1d,2027-03-01,Mason;Block");
        if (!listFirst) Import("resources.csv", Resources);

        site.Link("Task,Query\nW,IfcWall");

        Assert.Equal(2, site.Project.Resources.Count);
        Assert.Equal(36, site.Task("W").Duration!.Value.TotalHours);
        Assert.Equal((72 * 30) + 990, Spent());
    }

    [Fact]
    public void A_task_list_that_gives_a_materials_amount_leaves_its_rate()
    {
        Import("resources.csv", Resources);

        Import("tasks.csv", "ID,Name,Duration,Start,Resource Names\nW,Walls,1d,2027-03-01,Block[5 m3]");

        Assert.Equal(500, Spent());
    }

    [Theory]
    [InlineData("out.xml")]
    [InlineData("out.xer")]
    [InlineData("out.xlsx")]
    public void An_export_keeps_the_derived_cost(string name)
    {
        Import("resources.csv", Resources);
        site.Link("Task,Query,Resources\nW,IfcWall,Mason; Block");

        Run.Ok("convert", site.Model, site.Scratch[name]);

        Assert.Equal((72 * 30) + 990, Spent(site.Scratch[name]));
    }

    private void Import(string name, string text) => Run.Ok("import", site.Scratch.Write(name, text), "--into", site.Model, "--in-place");

    private decimal Spent(string? path = null) =>
        Run.Rows("cashflow", path ?? site.Model).Sum(row => decimal.Parse(row["early"], System.Globalization.CultureInfo.InvariantCulture));
}
