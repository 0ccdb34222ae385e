using System.Text;
using IfcWorks.Exchange.Sheets;
using IfcWorks.Resources;

namespace IfcWorks.Tests.Exchange.Sheets;

public class ResourceListTests
{
    private const string Outputs = "HIERARCHY,TYPE,ACTIVITY/RESOURCE NAME,COST,USAGE,UNIT,QUANTITY NAME,LABOR OUTPUT,Waste,Limit\n";

    [Fact]
    public void A_price_and_a_productivity_are_divided_by_their_bases()
    {
        var resource = Read("""
            Hierarchy,Name,Type,BaseCostValue,BaseCostQuantity,QuantityUnit,BaseQuantityConsumed,Quantity Name,BaseQuantityProducedValue
            1,Joiner,IfcLaborResource,400,2,day,3,Count,2
            """)![0];

        Assert.Equal((25, new Productivity(1.5m), "Count"), (resource.Rates[0].PerUnit.Amount, resource.Productivity, resource.Formula));
    }

    [Fact]
    public void A_row_can_give_a_crew_size_a_limit_and_a_materials_formula_and_waste()
    {
        var list = Read(Outputs + "1,LABOR,Mason,30,2,sq ft,NetSideArea,0.1,,4\n1,MATERIAL,Board,15,,m²,NetSideArea*2,,5%,")!;

        Assert.Equal((2, 4, new Productivity(0.1m, Unit: "ft2")), (list[0].UsualUnits, list[0].Limits[0].Units, list[0].Productivity));
        Assert.Equal(("m2", "NetSideArea*2", 0.05m), (list[1].Unit, list[1].Formula, list[1].Waste));
    }

    [Fact]
    public void A_name_that_repeats_is_told_apart_by_its_parent() => Assert.Equal(
        ["Walls", "Foreman (Walls)", "Roof", "Foreman (Roof)"],
        Read(Outputs + "1,CREW,Walls\n2,LABOR,Foreman\n1,CREW,Roof\n2,LABOR,Foreman")!.Select(resource => resource.Name));

    [Theory]
    [InlineData("1,MATERIAL,Board,15,,m2,NetArea,,0.05,", "may be a share or a percentage")]
    [InlineData("1,WIZARD,Merlin", "is no type of resource")]
    [InlineData("1,LABOR,Mason,30,-2", "is negative")]
    public void A_value_that_cannot_be_used_is_refused_with_its_row(string row, string cause) =>
        Assert.Matches($"^row 2, .*{cause}", Assert.Throws<InputException>(() => Read(Outputs + row)).Message);

    [Fact]
    public void A_task_list_is_not_taken_for_one() => Assert.Null(Read("Hierarchy,Name,Duration,Labour output\n1,Dig,2d,5"));

    [Fact]
    public void A_workbook_reads_as_its_CSV_does()
    {
        string text = Outputs + "1,LABOR,Mason,30,2,m2,NetSideArea,0.1,,4";
        var (book, stream) = (new ClosedXML.Excel.XLWorkbook(), new MemoryStream());
        book.AddWorksheet().FirstCell().InsertData(text.Split('\n').Select(line => line.Split(',')));
        book.SaveAs(stream);

        Dump.AssertSame(Read(text)!, ResourceListReader.TryRead(stream.ToArray(), "list", new TaskListOptions(), [])!.Resources);
    }

    [Theory]
    [InlineData("ifc4d-resources.csv", "In-situ Walls", "GrossArea", 1.8)]
    [InlineData("ifc4d-resource-productivity.csv", "Mason (Hollow Blocks 100mm)", "GrossSideArea", 4.68)]
    public void Bonsais_own_lists_open(string file, string name, string formula, double hours)
    {
        using var list = ProjectFile.Open(Corpus.Path($"tasklists/{file}"));

        var resource = list.Project.Resources.Single(each => each.Name == name);
        Assert.Equal((formula, new Productivity((decimal)hours)), (resource.Formula, resource.Productivity));
    }

    private static IReadOnlyList<Resource>? Read(string text) =>
        ResourceListReader.TryRead(Encoding.UTF8.GetBytes(text), "list", new TaskListOptions(), [])?.Resources;
}
