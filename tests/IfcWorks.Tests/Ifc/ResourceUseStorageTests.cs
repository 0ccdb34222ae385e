using IfcWorks.Resources;
using static IfcWorks.Tests.Ifc.Fixtures;
using static IfcWorks.Tests.Support.Resourced;

namespace IfcWorks.Tests.Ifc;

public class ResourceUseStorageTests
{
    // As Bonsai writes it: the productivity and a price of 200 a day are on the parent, and lengths are in millimetres.
    private static readonly string Bonsai = File(TwoTasks.Replace("'Clinic',$,$,$,$,$,$", "'Clinic',$,$,$,$,$,#70") + """
        #50=IFCLABORRESOURCE(@50,$,'Trade',$,$,$,$,$,(#54),$,$);#51=IFCRELNESTS(@51,$,$,$,#50,(#52));
        #52=IFCLABORRESOURCE(@52,$,'Masons',$,$,$,$,$,$,$,$);#53=IFCRELASSIGNSTOPROCESS(@53,$,$,$,(#52),$,#10,$);
        #54=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(200.),#55,$,$,$,$,$,$);#55=IFCMEASUREWITHUNIT(IFCTIMEMEASURE(1.),#56);
        #56=IFCCONTEXTDEPENDENTUNIT(#57,.TIMEUNIT.,'Working Day');#57=IFCDIMENSIONALEXPONENTS(0,0,1,0,0,0,0);
        #60=IFCPROPERTYSET(@60,$,'EPset_Productivity',$,(#61,#62,#63));#64=IFCRELDEFINESBYPROPERTIES(@64,$,$,$,(#50),#60);
        #61=IFCPROPERTYSINGLEVALUE('BaseQuantityConsumed',$,IFCDURATION('PT1H30M'),$);
        #62=IFCPROPERTYSINGLEVALUE('BaseQuantityProducedName',$,IFCLABEL('Length'),$);
        #63=IFCPROPERTYSINGLEVALUE('BaseQuantityProducedValue',$,IFCREAL(1000.),$);
        #70=IFCUNITASSIGNMENT((#71));#71=IFCSIUNIT(*,.LENGTHUNIT.,.MILLI.,.METRE.);
        """);

    [Fact]
    public void Bonsais_productivity_is_in_the_projects_units_and_its_day_rate_is_inherited()
    {
        var resources = IfcText.Read(Bonsai).Resources;

        Assert.Equal(("Length", new Productivity(0.0015m, Unit: "mm")), (resources[0].Formula, resources[0].Productivity));
        Assert.Equal(25, resources[1].Rates[0].PerUnit.Amount);
        Assert.Equal(
            Bonsai, IfcText.Save(Bonsai, project => project with { Resources = [.. project.Resources.Select(each => each with { })] }));
    }

    [Fact]
    public void A_productivity_that_is_taken_away_leaves_Bonsais_set_too() => Assert.DoesNotContain("EPset_Productivity", IfcText.Save(
        Bonsai, project => project with { Resources = [project.Resources[0] with { Productivity = null }, project.Resources[1]] }));

    [Theory]
    [MemberData(nameof(RoundTripTests.Releases), MemberType = typeof(RoundTripTests))]
    public void Every_term_of_use_reads_back_and_goes_with_its_assignment(string release)
    {
        var gang = Named("Gang", 90) with { Formula = "NetVolume", Productivity = new(4, ProductivityKind.Divider), UsualUnits = 3 };
        var joe = Named("Joe") with { Parent = gang.GlobalId, Formula = "Length * 2", Productivity = new(1, Unit: "ft") };
        var mix = Named("Mix", 120) with { Kind = ResourceKind.Material, Unit = "m3", Formula = "NetVolume", Waste = 0.05m };
        var project = Programme.Starting(Monday).Task("a", days: 2).Uses("a", gang).Uses("a", mix, use => use with
        {
            Duration = Days(1),
            Quantity = new Quantity(40, "m2"),
            Formula = "NetArea",
            Productivity = new(5, ProductivityKind.Divider, "m2"),
            Waste = 0,
            Planned = 8,
            Costs = [Fee("Pump", 300, Accrual.AtStart)],
        }).ToProject(gang, joe, mix);

        string text = IfcText.Create(project, release);

        var read = IfcText.Read(text, out var findings);
        IfcText.AssertSound(text);
        Dump.AssertSame(project.Resources, read.Resources);
        Dump.AssertSame(project.Schedules[0].Tasks[0].Assignments, read.Schedules[0].Tasks[0].Assignments);
        Assert.Empty(findings);
        Assert.Empty(read.CostSchedules);
        Assert.Equal(text, IfcText.Save(text, stored => stored with { Resources = project.Resources }));
        Assert.DoesNotContain("Pump", IfcText.Save(
            text, stored => stored.With(stored.Schedules[0].With(stored.Schedules[0].Tasks[0] with { Assignments = [] }))));
        System.IO.File.WriteAllText($"/tmp/use-{release}.ifc", text); // TEMP
    }
}
