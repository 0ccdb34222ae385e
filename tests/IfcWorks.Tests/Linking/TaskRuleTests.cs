using IfcWorks.Tests.Products;

namespace IfcWorks.Tests.Linking;

public sealed class TaskRuleTests : IDisposable
{
    private const string ByStorey = """
        Task,Name,For each,Query,Quantity,Output,Duration,Predecessors,Previous
        S,Set-up,,,,,2d,,
        F{n},Floor,storey,IfcSlab,,,1d,S,
        W{n},Walls of {storey},storey,IfcWall,Length,4,,F,W+1d
        H,Handover,,,,,0d,W,
        """;

    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void A_rule_repeats_for_each_storey_that_has_elements_from_the_lowest_up()
    {
        site.Link(ByStorey);
        Assert.Equal(["S", "F1", "W1", "W2", "H"], site.Project.Schedules[0].Tasks.Select(task => task.Id));
        Assert.Equal(("Walls of Upper", IfcText.Id(22)), (site.Task("W2").Name, Assert.Single(site.Task("W2").Products)));
    }

    [Fact]
    public void A_storey_without_a_predecessor_waits_for_what_that_would_have() =>
        Assert.Equal("F1>W1 S>F1 S>W2 W1>H W1>W2 W2>H", After(ByStorey).Links());

    [Fact]
    public void Output_gives_whole_days()
    {
        // Set-up Mon-Tue, floor Wed, 10 m at 4 a day Thu-Mon, a day's lag, 3.048 m on Wed.
        Assert.Equal(new SiteTime(2027, 3, 10, 17), After(ByStorey).Project.Schedules[0].Finish);
        Assert.Equal(new Quantity(10, "m"), site.Task("W1").EstimatedQuantity);
    }

    [Fact]
    public void Running_again_changes_no_byte()
    {
        string first = File.ReadAllText(After(ByStorey).Model);
        IfcText.AssertSound(first);
        Assert.Equal(first, File.ReadAllText(After(ByStorey).Model));
        Assert.Equal(first, File.ReadAllText(After(null).Model));
    }

    [Fact]
    public void A_task_goes_and_comes_with_its_storey()
    {
        After(ByStorey).Edit("(#22),#10)", "(#22), #11)");
        Assert.Contains("task W2 Walls of Upper: no rule calls for it", site.Link().Errors);
        Assert.Equal("F1>W1 S>F1 W1>H", site.Links());
        site.Edit("(#22), #11)", "(#22),#10)");
        Assert.Equal(["S", "F1", "W1", "W2", "H"], After(null).Project.Schedules[0].Tasks.Select(task => task.Id));
    }

    [Fact]
    public void A_changed_rule_replaces_its_own_ties_and_leaves_those_made_by_hand()
    {
        var task = After("Task,Query,Duration\nA,IfcWall,1d").Task("A");
        site.Change(project => project.With(project.Schedules[0].With(task with { Products = [.. task.Products, IfcText.Id(24)] })));
        Assert.Equal(
            [IfcText.Id(23), IfcText.Id(24)], After("Task,Query,Duration\nA,IfcSlab,1d").Task("A").Products.OrderBy(id => $"{id}"));
    }

    [Fact]
    public void A_rule_for_a_task_that_is_there_only_ties_it_and_a_slip_makes_nothing()
    {
        Run.Ok(
            "import", site.Scratch.Write("plan.csv", "ID,Name,Start,Duration\nA10,Raft,2027-03-01,5d"), "--into", site.Model, "--in-place");
        Assert.Contains("there is no task A1O", site.Link("Task,Query\nA10,IfcSlab\nA1O,IfcWall").Errors);
        var task = Assert.Single(site.Project.Schedules[0].Tasks);
        Assert.Equal(("Raft", IfcText.Id(23)), (task.Name, Assert.Single(task.Products)));
    }

    [Fact]
    public void Elements_name_their_own_tasks_and_unknown_codes_are_reported()
    {
        var run = site.Link("Task,Task property,Query,Duration\nA10,,,1d\n,Site data.Activity ID,,");
        Assert.Equal([IfcText.Id(23)], site.Task("A10").Products);
        Assert.Contains("no task has the ID 'A99'", run.Errors);
    }

    [Fact]
    public void A_rule_repeats_for_each_zone_under_its_zones_summary()
    {
        site.Link("Task,Name,Parent,For each,Query,Duration\nZ,{zone},,zone,,\nP,Plumbing,Z,zone,IfcFlowTerminal,1d");
        Assert.Equal(("Plumbing, Wet", site.Task("Z-Wet").GlobalId), (site.Task("P-Wet").Name, site.Task("P-Wet").Parent));
    }

    [Fact]
    public void Empty_rules_and_untied_elements_are_reported()
    {
        var run = site.Link("Task,Query,Duration\nA,\"IfcWall, IfcSlab, IfcDoor, IfcStairFlight\",1d\nB,IfcRoof,1d");
        Assert.Contains("rules.csv, row 3: it matches no element", run.Errors);
        Assert.Contains("'Sink' 0000000000000000000025 is tied to no task", run.Errors);
        Assert.Contains("1 element is tied to no task", run.Output);
    }

    [Theory]
    [InlineData("Task,Query\nA,IfcWal", "row 2: column 1 of the query")]
    [InlineData("Task,Query,Predecessors\nA,IfcWall,B", "row 2: its predecessor 'B' names no task")]
    [InlineData("Task,Query,Parent\nA,IfcWall,B", "row 2: its parent B")]
    [InlineData("Task,Query,Parent\nA,IfcWall,B\nB,IfcSlab,A", "each other")]
    [InlineData("Task,Query,For each\nA,IfcWall,room", "row 2, column 'For each'")]
    [InlineData("Task,Query,Duration\nA,IfcWall,soon", "is not a duration")]
    [InlineData("Task,Query\n,IfcWall", "names no task or item")]
    [InlineData("Item,Query,Rate\n1,IfcWall,C30", "neither a number nor the code")]
    [InlineData("Name,Duration\nA,1d", "there are no rules in it")]
    [InlineData(null, "it has no saved rules")]
    public void A_faulty_rule_is_refused_by_its_row(string? rules, string cause)
    {
        var run = site.Try(rules);
        Assert.Equal((2, House.Text), (run.Status, File.ReadAllText(site.Model)));
        Assert.Contains(cause, run.Errors);
    }

    private Site After(string? rules)
    {
        site.Link(rules);
        return site;
    }
}
