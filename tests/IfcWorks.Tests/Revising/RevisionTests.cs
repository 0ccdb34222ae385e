using System.Globalization;
using IfcWorks.Revising;

namespace IfcWorks.Tests.Revising;

public sealed class RevisionTests : IDisposable
{
    // A task builds walls A and B. An item pays 10 a metre for them, and lists their own lengths of 4 m and 6 m, as Bonsai does.
    private const string Planning = """
        #900=IFCWORKSCHEDULE(@900,$,'Works',$,$,$,'2027-01-01T00:00:00',$,$,$,$,'2027-03-01T09:00:00',$,.PLANNED.);
        #901=IFCTASK(@901,$,'Build',$,$,'T1',$,$,$,.F.,$,#902,$);
        #902=IFCTASKTIME($,$,$,.WORKTIME.,'P2D',$,$,$,$,$,$,$,$,$,$,$,$,$,$,$);
        #903=IFCRELASSIGNSTOCONTROL(@903,$,$,$,(#901),$,#900);
        #904=IFCRELASSIGNSTOPRODUCT(@904,$,$,$,(#901),$,#100);
        #905=IFCRELASSIGNSTOPRODUCT(@905,$,$,$,(#901),$,#110);
        #910=IFCCOSTSCHEDULE(@910,$,'Bill',$,$,$,$,$,$,$);
        #911=IFCCOSTITEM(@911,$,'Walls',$,$,'C1',$,(#912),(#104,#114));
        #912=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(10.),$,$,$,$,$,$,$);
        #913=IFCRELASSIGNSTOCONTROL(@913,$,$,$,(#911),$,#910);
        #914=IFCRELASSIGNSTOCONTROL(@914,$,$,$,(#100,#110),$,#911);

        """;

    private const string Unmodelled = """
        #920=IFCPROJECTORDER(@920,$,'Repair',$,$,$,.WORKORDER.,$,$);
        #921=IFCRELASSIGNSTOCONTROL(@921,$,$,$,(#100,#110),$,#920);
        #922=IFCPROPERTYSINGLEVALUE('Reach',$,IFCLENGTHMEASURE(12.),$);
        #923=IFCPROPERTYSET(@923,$,'Acme_Crane',$,(#922));
        #924=IFCRELDEFINESBYPROPERTIES(@924,$,$,$,(#901,#100),#923);
        #925=IFCAPPROVAL('AP1','Sign-off',$,$,$,$,$,$,$);
        #926=IFCRELASSOCIATESAPPROVAL(@926,$,$,$,(#920),#925);

        """;

    private static readonly (string Name, int X, int Length)[] Two = [("A", 0, 4), ("B", 5, 6)];
    private readonly Scratch scratch = new();

    private string Old => scratch["old.ifc"];

    private string New => scratch["new.ifc"];

    private string Out => scratch["out.ifc"];

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("IFC4", 1)]
    [InlineData("IFC4", 1000)]
    [InlineData("IFC4X3_ADD2", 1000)]
    [InlineData("IFC2X3", 1)]
    public void Ties_and_quantities_follow_the_elements_into_any_release_and_unit(string schema, int perMetre)
    {
        var revision = Revise(Planning, [("B", 5, 9), ("A", 0, 4)], schema, perMetre);

        using var result = ProjectFile.Open(Out);
        Assert.Equal([IfcText.Id(7100), IfcText.Id(7110)], result.Project.Schedules[0].Tasks[0].Products.OrderBy(id => $"{id}"));
        Assert.Equal(130, IfcWorks.Costing.Pricing.Calculate(result.Project)[0].Total);
        Assert.Equal(new FigureChange("Bill", "C1", "Walls", 10, 13, "m"), Assert.Single(revision.Quantities));
        Assert.Empty(revision.Elements);
        Assert.Empty(File.ReadLines(New).Except(File.ReadLines(Out)));
    }

    [Fact]
    public void An_item_goes_on_sharing_the_quantities_of_its_elements()
    {
        Revise(Planning, [("B", 5, 9), ("A", 0, 4)]);
        Assert.EndsWith("(#114,#104));", File.ReadLines(Out).Single(line => line.Contains("IFCCOSTITEM", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData("IFCQUANTITYLENGTH('Total',$,$,10.,$)", 4, false)]
    [InlineData("IFCQUANTITYCOUNT('Total',$,$,2.,$)", 1, false)]
    [InlineData("IFCQUANTITYLENGTH('Total',$,$,11.,$)", 11, true)]
    public void A_quantity_of_its_own_follows_if_the_old_model_gives_it_and_is_else_kept(string quantity, int expected, bool isKept)
    {
        var revision = Revise(Planning.Replace("(#104,#114)", "(#915)", StringComparison.Ordinal) + $"#915={quantity};", [("A", 0, 4)]);

        Assert.Equal(expected, revision.Project.CostSchedules[0].Items[0].Quantity);
        Assert.Equal(isKept, revision.Findings.Any(finding => finding.Code == "quantity-kept"));
    }

    [Fact]
    public void A_quantity_typed_in_beside_shared_ones_stays_while_they_follow()
    {
        string planning = Planning.Replace("#114)", "#114,#915)", StringComparison.Ordinal) + "#915=IFCQUANTITYLENGTH('Extra',$,$,2.,$);";
        Assert.Equal(4 + 9 + 2, Revise(planning, [("A", 0, 4), ("B", 5, 9)]).Project.CostSchedules[0].Items[0].Quantity);
    }

    [Fact]
    public void Rules_pick_up_a_new_wall_and_move_the_finish_while_the_baseline_keeps_its_own()
    {
        const string Baseline = """
            #930=IFCWORKSCHEDULE(@930,$,'Tender',$,$,$,'2027-01-01T00:00:00',$,$,$,$,'2027-03-01T09:00:00',$,.BASELINE.);
            #931=IFCTASK(@931,$,'Build',$,$,'T1',$,$,$,.F.,$,$,$);
            #932=IFCRELASSIGNSTOCONTROL(@932,$,$,$,(#931),$,#930);
            #933=IFCRELASSIGNSTOPRODUCT(@933,$,$,$,(#931),$,#100);
            """;
        string rules = scratch.Write("rules.csv", "Task,Query,Quantity,Unit,Output\nT1,IfcWall,Length,m,5\n");
        Run.Ok("link", scratch.Write("bare.ifc", Model(Two, "", Planning + Baseline)), "--rules", rules, "-o", Old);
        scratch.Write("new.ifc", Model([.. Two, ("C", 20, 10)], "7"));

        var rows = Run.Rows("revise", Old, New, "-o", Out);

        // 10 m and then 20 m, at 5 m a day.
        Assert.Equal("2", rows.Single(row => row["change"] == "finish")["difference"]);
        Assert.Equal("T1 Build", rows.Single(row => row["change"] == "added")["tasks"]);
        Assert.Equal([IfcText.Id(7100)], IfcText.Read(File.ReadAllText(Out)).Schedules[1].Tasks[0].Products);
    }

    [Fact]
    public void The_report_names_who_lost_an_element_and_what_nothing_picked_up()
    {
        Revise(Planning, [("A", 0, 4), ("C", 20, 6)]);

        var rows = Run.Rows("revise", Old, New).Where(row => row["change"] != "matched")
            .Select(row => string.Join('|', row["change"], row["name"], row["tasks"], row["cost_items"], row["before"], row["after"]));
        Assert.Equal(
            ["removed|B|T1 Build|C1 Walls||", "added|C||||", "quantity|Walls|||10|4", "total|Bill|||100|40", "cost|Walls|||100|40"], rows);
        Assert.Contains("no task or cost item picked it up", Run.Ok("revise", Old, New).Output, StringComparison.Ordinal);
    }

    [Fact]
    public void What_the_project_has_no_place_for_is_copied_with_its_units_and_relationships()
    {
        var revision = Revise(Planning + Unmodelled, [("A", 0, 4)], perMetre: 1000);

        string text = File.ReadAllText(Out);
        IfcText.AssertSound(text);
        using var step = IfcText.Step(text);
        Assert.Equal("(#100)", step.All("IfcRelAssignsToControl").Single(each => each[0].AsText == $"{IfcText.Id(921)}")[4].ToString());
        var reach = step.All("IfcPropertySingleValue").Single(each => each["Name"].AsText == "Reach");
        Assert.Equal((12, "m"), (reach["NominalValue"].AsNumber, IfcWorks.Ifc.Units.Symbol(step.Find(reach["Unit"].Reference))));
        Assert.Single(step.All("IfcRelDefinesByProperties").Single(each => each[0].AsText == $"{IfcText.Id(924)}")[4].ToList());
        Assert.Single(step.All("IfcRelAssociatesApproval"));
        Assert.Equal("IfcProjectOrder Repair", Assert.Single(revision.Findings, finding => finding.Code == "tie-lost").Place);
    }

    [Fact]
    public void What_cannot_go_into_another_release_is_counted()
    {
        var revision = Revise(Planning + Unmodelled, Two, "IFC2X3");

        Assert.EndsWith(
            "1 IfcApproval, 1 IfcProjectOrder, 1 IfcPropertySet, 1 IfcRelAssignsToControl, 1 IfcRelAssociatesApproval",
            Assert.Single(revision.Findings, finding => finding.Code == "not-carried").Message);
    }

    [Theory]
    [InlineData("IFC4")]
    [InlineData("IFC2X3")]
    public void Revising_its_own_output_changes_nothing(string schema)
    {
        Revise(Planning + Unmodelled, [("A", 0, 5), ("C", 20, 6)], schema);

        foreach (string first in (string[])[Old, Out])
        {
            Run.Ok("revise", first, Out, "-o", scratch["again.ifc"]);
            Assert.Equal(File.ReadAllText(Out), File.ReadAllText(scratch["again.ifc"]));
        }
    }

    [Fact]
    public void Amounts_keep_their_currency_in_a_model_of_another()
    {
        scratch.Write("old.ifc", Priced(Model(Two, "", Planning), "GBP"));
        scratch.Write("new.ifc", Priced(Model(Two, "7"), "EUR"));
        Run.Ok("revise", Old, New, "-o", Out);

        Assert.Equal("GBP", Run.Rows("cost", Out)[0]["currency"]);

        static string Priced(string model, string currency) =>
            model.Replace("((#3));", $"((#3,#9));\n#9=IFCMONETARYUNIT('{currency}');", StringComparison.Ordinal);
    }

    [Fact]
    public void Files_that_are_no_planned_model_and_its_export_are_refused()
    {
        Revise(Planning, Two);
        string other = scratch.Write("other.ifc", Model(Two, "7", Planning.Replace("@901", "@555", StringComparison.Ordinal)));

        Refused("swapped", New, Old);
        Refused("no planning data to carry", New, New);
        Refused("lacks: 1 IfcTask", Old, other);
        Refused("would replace", Old, New, "-o", New);
        Refused("would replace", Old, New, "-o", Old);

        static void Refused(string reason, params string[] args)
        {
            var run = Run.Of(["revise", .. args]);
            Assert.Equal(2, run.Status);
            Assert.Contains(reason, run.Errors, StringComparison.Ordinal);
        }
    }

    /// <summary>Walls along the x axis, placed relative to a point. Their GlobalIds start with the prefix.</summary>
    private static string Model(
        (string Name, int X, int Length)[] walls, string prefix, string more = "", string schema = "IFC4", int perMetre = 1)
    {
        // The same points in the world are reached by another route in each export.
        int origin = prefix.Length;
        string added = schema == "IFC2X3" ? "" : ",$";
        string project = $"""
            #1=IFCPROJECT(@{prefix}1,$,'House',$,$,$,$,$,#2);
            #2=IFCUNITASSIGNMENT((#3));
            #3=IFCSIUNIT(*,.LENGTHUNIT.,{(perMetre == 1 ? "$" : ".MILLI.")},.METRE.);
            #4=IFCLOCALPLACEMENT($,#5);
            #5=IFCAXIS2PLACEMENT3D(#6,$,$);
            #6=IFCCARTESIANPOINT(({origin * perMetre}.,0.,0.));

            """;
        return IfcText.Around(project + string.Concat(walls.Select((wall, i) => Wall(wall, 10 + i))) + more, schema);

        string Wall((string Name, int X, int Length) wall, int n) => string.Create(CultureInfo.InvariantCulture, $"""
            #{n}0=IFCWALL(@{prefix}{n}0,$,'{wall.Name}',$,$,#{n}1,$,${added});
            #{n}1=IFCLOCALPLACEMENT(#4,#{n}2);
            #{n}2=IFCAXIS2PLACEMENT3D(#{n}3,$,$);
            #{n}3=IFCCARTESIANPOINT(({(wall.X - origin) * perMetre}.,0.,0.));
            #{n}4=IFCQUANTITYLENGTH('Length',$,$,{wall.Length * perMetre}.{added});
            #{n}5=IFCELEMENTQUANTITY(@{prefix}{n}5,$,'Qto_WallBaseQuantities',$,$,(#{n}4));
            #{n}6=IFCRELDEFINESBYPROPERTIES(@{prefix}{n}6,$,$,$,(#{n}0),#{n}5);

            """);
    }

    private Revision Revise(string planning, (string Name, int X, int Length)[] walls, string schema = "IFC4", int perMetre = 1)
    {
        using var old = ProjectFile.Open(scratch.Write("old.ifc", Model(Two, "", planning)));
        using var revised = ProjectFile.Open(scratch.Write("new.ifc", Model(walls, "7", "", schema, perMetre)));
        var revision = Revision.Of(old, revised);
        Assert.Empty(revision.Save(Out));
        return revision;
    }
}
