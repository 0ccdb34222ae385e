using System.Globalization;
using System.Xml.Linq;
using IfcWorks.Resources;
using static IfcWorks.Tests.Support.Resourced;

namespace IfcWorks.Tests.Cli;

public sealed class PeriodCommandTests : IDisposable
{
    private readonly Scratch scratch = new();
    private readonly string model;

    public PeriodCommandTests()
    {
        var mason = Named("Mason", 1_000_000) with { Id = "M", Limits = [new ResourceLimit(1)] };
        var programme = Programme.Starting(Monday).Task("a", days: 10).Task("b", days: 5).Uses("a", mason).Uses("b", mason);
        model = scratch.Write("site.ifc", IfcText.Create(programme.ToProject(mason), "IFC4"));
    }

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void Resources_gives_a_row_for_each_resource_and_period() => Assert.Equal(
        """
        id,name,kind,unit,period,early,late,actual,early_peak,late_peak,limit,early_overload,late_overload
        M,Mason,labour,h,2027-03-01,80,40,0,2,1,1,true,false
        M,Mason,labour,h,2027-03-08,40,80,0,1,2,1,false,true

        """.ReplaceLineEndings("\n"),
        Run.Ok("resources", model, "--by", "week", "--format", "csv").Output);

    [Fact]
    public void Cashflow_gives_running_totals() => Assert.Equal(
        [("80000000.00", "40000000.00"), ("120000000.00", "120000000.00")],
        Run.Rows("cashflow", model, "--by", "week").Select(row => (row["early_to_date"], row["late_to_date"])));

    [Theory]
    [InlineData("resources")]
    [InlineData("cashflow")]
    public void Tables_fit_80_columns(string command) =>
        Assert.All(Run.Ok(command, model).Output.Split('\n'), line => Assert.True(line.Length <= 80, line));

    [Theory]
    [InlineData("cashflow", "--by", "year")]
    [InlineData("cashflow", "--on", "soon")]
    [InlineData("cashflow", "--of", "bill")]
    [InlineData("cashflow", "--bill", "Tender")]
    [InlineData("resources", "--resource", "Crane")]
    public void A_choice_that_cannot_be_met_is_an_error(string command, string option, string value)
    {
        var run = Run.Of(command, model, option, value);

        Assert.Equal((2, ""), (run.Status, run.Output));
        Assert.StartsWith("error: ", run.Errors);
    }

    [Theory]
    [InlineData("hotel.xer")]
    [InlineData("ozbuild-2024.xer")]
    [InlineData("harbour-pointe-update.xer")]
    public void Cash_flow_is_the_actual_and_remaining_cost_that_P6_stored(string name)
    {
        string path = Corpus.Path($"programmes/xer/{name}");
        string[] columns = [];
        string table = "";
        decimal stored = 0;
        foreach (string[] cells in File.ReadLines(path).Select(line => line.Split('\t')))
        {
            if (cells[0] == "%T") table = cells[1];
            if (cells[0] == "%F") columns = cells;
            if (cells[0] != "%R" || table is not ("TASKRSRC" or "PROJCOST")) continue;
            stored += cells.Zip(columns).Where(cell => cell is (not "", "act_reg_cost" or "act_ot_cost" or "act_cost" or "remain_cost"))
                .Sum(cell => Number(cell.First));
        }

        var rows = Run.Rows("cashflow", path);

        stored = Math.Round(stored, 2, MidpointRounding.AwayFromZero);
        Assert.Equal((stored, stored), (rows.Sum(row => Number(row["early"])), rows.Sum(row => Number(row["late"]))));
    }

    [Fact]
    public void Work_keeps_pace_with_the_timephased_work_that_MS_Project_stored()
    {
        string path = Corpus.Path("programmes/mspdi/work-contours.xml");
        XNamespace ms = "http://schemas.microsoft.com/project";
        string Of(XElement row, string name) => row.Element(ms + name)?.Value ?? "";

        var rows = Run.Rows("resources", path, "--by", "day").ToLookup(row => row["id"]);

        // The spread of actual work that was edited by hand is not carried.
        var uses = XDocument.Load(path).Descendants(ms + "Assignment").Where(use => rows.Contains(Of(use, "ResourceUID")))
            .Where(use => Of(use, "WorkContour") != "8" || Of(use, "ActualWork") == "PT0H0M0S").ToList();
        Assert.NotEmpty(uses);
        foreach (var use in uses)
        {
            // Its blocks straddle midnight, so the total at a day's end lies between the blocks that have ended and those begun.
            var blocks = use.Elements(ms + "TimephasedData").Where(data => Of(data, "Type") is "1" or "2" && Of(data, "Value") != "");
            double By(string edge, string day) => blocks.Where(data => string.CompareOrdinal(Of(data, edge)[..10], day) <= 0)
                .Sum(data => System.Xml.XmlConvert.ToTimeSpan(Of(data, "Value")).TotalHours);
            double total = 0;
            foreach (var row in rows[Of(use, "ResourceUID")])
                Assert.InRange(total += (double)Number(row["early"]), By("Finish", row["period"]) - 0.1, By("Start", row["period"]) + 0.1);
        }
    }

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);
}
