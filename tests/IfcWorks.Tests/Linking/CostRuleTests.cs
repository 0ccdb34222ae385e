using IfcWorks.Costing;
using IfcWorks.Exchange.Sheets;

namespace IfcWorks.Tests.Linking;

public sealed class CostRuleTests : IDisposable
{
    private const string Headings = "Item,Name,Parent,Query,Quantity,Unit,Rate\n";
    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Rules_make_a_priced_bill_of_a_bare_model()
    {
        const string Rules = Headings + "1,Shell,,,,,\n1.1,Walls,1,IfcWall,NetVolume,m3,100\n1.2,Doors,1,IfcDoor,,,250\n"
            + "2,Site office,,,4,week,50\n3,Contingency,,,,,10%\nTotal,,,,,,400";
        Assert.Contains("'Gable' 0000000000000000000022 lacks NetVolume", site.Link(Rules).Errors);
        Assert.Equal((900 + 250 + 200) * 1.1m, site.Project.CostSchedules[0].StoredTotal);
        string first = File.ReadAllText(site.Model);
        site.Link(Rules);
        site.Link();
        Assert.Equal(first, File.ReadAllText(site.Model));
    }

    [Fact]
    public void A_rate_is_found_by_its_code_and_gives_its_unit()
    {
        Add(CostScheduleKind.Rates, new CostItem { GlobalId = IfcText.Id(901), Id = "DPC", Unit = "ft", Values = [CostValue.Price(2)] });
        site.Link(Headings + "1,Damp course,,Name=Gable,Length,,DPC");
        Assert.Equal((10, "ft", 20), (site.Item("1").Quantity, site.Item("1").Unit, site.Item("1").StoredTotal));
    }

    [Fact]
    public void Several_rules_for_an_item_add_up_and_count_an_element_once()
    {
        site.Link(Headings + "1,Skirting,,Name=North,Length,m,1\n1,,,type=Cavity 300,Length,m,\n1,,,IfcDoor,OverallWidth,mm,");
        Assert.Equal((10.9m, "m"), (site.Item("1").Quantity, site.Item("1").Unit));
    }

    [Fact]
    public void An_item_with_a_query_of_its_own_is_measured_and_one_without_keeps_its_quantity()
    {
        Add(
            CostScheduleKind.Estimate,
            new CostItem { GlobalId = IfcText.Id(901), Id = "1", Fields = [new("Query", "IfcWall"), new("Property", "NetVolume")] },
            new CostItem { GlobalId = IfcText.Id(902), Id = "2", Quantity = 7, Unit = "m3", Products = [IfcText.Id(20)] });
        site.Link();
        Assert.Equal((9, "m3", 3), (site.Item("1").Quantity, site.Item("1").Unit, site.Item("1").Products.Count));
        Assert.Equal(7, site.Item("2").Quantity);
    }

    [Fact]
    public void An_item_pays_for_the_task_in_its_row_and_a_sheet_of_items_leaves_the_tasks_rules()
    {
        site.Link("Task,Item,Query,Duration,Rate\nA,1,IfcDoor,1d,5");
        Assert.Equal([site.Task("A").GlobalId], site.Item("1").Tasks);
        site.Link(Headings + "2,Raft,,IfcSlab,,,5");
        Assert.Equal(["A", "2"], site.Project.Rules.Select(rule => rule.Id));
        Assert.Equal("2", Assert.Single(site.Project.CostSchedules[0].Items).Id);
    }

    [Fact]
    public void Concrete_and_formwork_are_two_items_but_one_rate_twice_is_a_fault()
    {
        site.Link(Headings + "1,Concrete,,IfcWall,NetVolume,m3,100\n2,Formwork,,IfcWall,Length*Height,m2,100\n"
            + "3,North wall,,Name=North,NetVolume,m3,100\n4,Rest,,\"IfcSlab, IfcDoor, IfcStair\",,,1");
        using var file = ProjectFile.Open(site.Model);
        Assert.Collection(
            ModelLinks.Coverage(file, file.Project),
            twice => Assert.Contains("'North' 0000000000000000000020 is in both 1 Concrete and 3 North wall", twice.Message),
            omitted => Assert.Contains("'Sink' 0000000000000000000025 is in no item", omitted.Message));
    }

    [Fact]
    public void A_workbook_may_have_tasks_on_one_sheet_and_items_on_another()
    {
        Sheet[] sheets =
        [
            new("Work", [[Cell.Of("Task"), Cell.Of("Query"), Cell.Of("Duration (h)")], [Cell.Of("A"), Cell.Of("IfcDoor"), Cell.Of(4m)]]),
            new("Costs", [[Cell.Of("Rate"), Cell.Of("Cost item"), Cell.Of("Query")], [Cell.Of(2.125m), Cell.Of("1"), Cell.Of("IfcWall")]]),
        ];
        using (var output = File.Create(site.Scratch["rules.xlsx"])) WorkbookWriter.Write(sheets, output, []);
        Run.Ok("link", site.Model, "--rules", site.Scratch["rules.xlsx"], "--start", "2027-03-01", "--in-place");
        Assert.Equal((240, 6.38m), (site.Task("A").Duration?.TotalMinutes, Pricing.Calculate(site.Project)[0].Total));
    }

    [Fact]
    public void The_fzk_house_gets_a_programme_and_a_bill()
    {
        using var house = new Site();
        File.WriteAllBytes(house.Model, File.ReadAllBytes(Corpus.Path("ifc/models/archicad20-fzk-haus-ifc4.ifc")));
        house.Link("""
            Task,Item,Name,For each,Query,Quantity,Duration,Predecessors,Previous,Rate
            F{n},,Floor,storey,"IfcSlab, PredefinedType!=ROOF",,3d,,W,
            W{n},,Walls,storey,IfcWall,,5d,F,,
            J,1,Windows,,IfcWindow,Count,4d,W,,400
            ,2,Doors,,IfcDoor,Count,,,,300
            ,3,Ground slab,,"IfcSlab, PredefinedType=BASESLAB",NetVolume,,,,100
            """);

        // Twenty working days; 11 windows, 5 doors, and a slab of 12 by 10 by 0.2 m.
        Assert.Equal("F1>W1 F2>W2 W1>F2 W1>J W2>J", house.Links());
        Assert.Equal(new SiteTime(2027, 3, 26, 17), house.Project.Schedules[0].Finish);
        Assert.Equal(4400 + 1500 + 2400, house.Project.CostSchedules[0].StoredTotal);
    }

    private void Add(CostScheduleKind kind, params CostItem[] items) =>
        site.Change(project => project.With(new CostSchedule { GlobalId = IfcText.Id(900), Name = "Ours", Kind = kind, Items = items }));
}
