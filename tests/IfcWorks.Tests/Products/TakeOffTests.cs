using System.Globalization;
using IfcWorks.Products;

namespace IfcWorks.Tests.Products;

public class TakeOffTests
{
    [Theory]
    [InlineData("IfcWall", "length", null, "13.048 m")]
    [InlineData("Name=Gable", "Qto_WallBaseQuantities.Length", "ft", "10 ft")]
    [InlineData("IfcSpace", "NetFloorArea", "sq ft", "100 sq ft")]
    [InlineData("IfcWall", "Count", null, "3")]
    [InlineData("IfcWall", "2 * COUNT", "set", "6 set")]
    [InlineData("IfcDoor", "OverallWidth * OverallHeight", null, "1.89 m2")]
    [InlineData("Name=North", "(Length + 500 mm) * Height - 1.5 m2", "m2", "15 m2")]
    [InlineData("Name=North", "NetVolume * 120 kg/m3", "t", "0.54 t")]
    [InlineData("Name=North", "NetVolume / Height * 1,1", null, "1.65 m2")]
    [InlineData("IfcWall", "Height | Length", "mm", "9048 mm")]
    public void Quantities_come_in_the_unit_asked_for(string query, string formula, string? unit, string total) =>
        Assert.Equal(total, Measure(query, formula, unit).Total.ToString());

    [Fact]
    public void An_element_that_lacks_the_quantity_is_listed()
    {
        var takeOff = Measure("IfcWall", "NetVolume", null);
        Assert.Equal((9m, IfcText.Id(22)), (takeOff.Total.Value, Assert.Single(takeOff.Lacking)));
    }

    [Theory]
    [InlineData("Length + NetVolume", null, "column 8 of the quantity")]
    [InlineData("NetVolume", "m2", "is m3, which cannot be given in m2")]
    [InlineData("NetVolume", "ton", "'ton' is not known")]
    [InlineData("Count", "m", "is a plain number")]
    [InlineData("NetVolume * 2,400", null, "may mean two things")]
    public void Dimensions_are_checked(string formula, string? unit, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Measure("IfcWall", formula, unit)).Message);

    [Fact]
    public void The_command_lists_each_element_and_names_those_that_lack_the_quantity()
    {
        using var scratch = new Scratch();
        string[] command = ["select", scratch.Write("house.ifc", House.Text), "IfcWall", "--quantity", "NetVolume"];
        Assert.Equal(["4.5", "4.5", ""], Run.Rows(command).Select(row => row["quantity"]));
        Assert.Contains("3 elements; NetVolume: 9 m3.", Run.Ok(command).Output);
        Assert.Contains("'Gable' 0000000000000000000022 lacks NetVolume", Run.Ok(command).Errors);
    }

    [Fact]
    public void A_part_that_is_measured_with_its_whole_is_named()
    {
        using var scratch = new Scratch();
        var run = Run.Ok("select", scratch.Write("house.ifc", House.Text), "IfcStair, IfcStairFlight", "--quantity", "Count");
        Assert.Contains("'Flight' 0000000000000000000028 is measured, and so is its whole", run.Errors);
    }

    [Fact]
    public void Bonsais_walls_add_up_to_the_quantities_that_its_bill_shares_with_them()
    {
        using var file = ProjectFile.Open(Corpus.Files("ifc", "bonsai-simple-house-4d5d-ifc4.ifc")[0]);
        var walls = file.Select("IfcWall").Select(wall => wall.GlobalId).ToHashSet();
        var item = file.Project.CostSchedules.SelectMany(bill => bill.Items)
            .First(each => each.Products.Count > 0 && each.Products.All(walls.Contains));
        string[] names = ["NetSideArea", "GrossSideArea", "NetVolume", "GrossVolume"];
        Assert.Contains(Figure(item.Quantity), names.Select(name => Figure(file.TakeOff(item.Products, name).Total.Value)));

        static string? Figure(decimal? value) => value?.ToString("F6", CultureInfo.InvariantCulture);
    }

    private static TakeOff Measure(string query, string formula, string? unit)
    {
        using var file = IfcText.Open(House.Text);
        return file.Products.TakeOff(file.Products.Select(query).ConvertAll(product => product.Id), formula, unit);
    }
}
