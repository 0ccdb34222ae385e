namespace IfcWorks.Tests.Products;

public class SelectorTests
{
    [Theory]
    [InlineData("IfcWall", "North South Gable")]
    [InlineData("ifcwall, ! IfcWallStandardCase", "North Gable")]
    [InlineData("IfcSlab, IfcDoor", "Raft Front")]
    [InlineData("IfcWall, Name=Gable + IfcSlab", "Gable Raft")]
    [InlineData("IfcWall, Name=Gable, IfcSlab", "Gable Raft")]
    [InlineData("storey=Upper, IfcWall", "Gable")]
    [InlineData("0000000000000000000023", "Raft")]
    [InlineData("IfcWall, !0000000000000000000020", "South Gable")]
    [InlineData("IfcBridge", "")]
    public void Classes_add_and_filters_narrow(string query, string names) => Assert.Equal(names, Names(query));

    [Theory]
    [InlineData("IfcWall, Name!=North", "South Gable")]
    [InlineData("IfcWall, Name*=th", "North South")]
    [InlineData("IfcWall, Name!*=th", "Gable")]
    [InlineData("IfcWall, Name=/[NG]/", "North Gable")]
    [InlineData("IfcWall, Name=/orth/", "")]
    [InlineData("IfcWall, Tag=NULL", "South Gable")]
    [InlineData("IfcWall, Tag!=NULL", "North")]
    [InlineData("IfcDoor, OverallWidth>=900", "Front")]
    [InlineData("IfcDoor, OverallWidth<900", "")]
    [InlineData("IfcWall, Length > 4 m", "North South")]
    [InlineData("IfcWall, Length<=3048mm", "Gable")]
    [InlineData("PredefinedType=SOLIDWALL + PredefinedType=baseslab", "North South Raft")]
    public void Values_are_compared_by_their_kind(string query, string names) => Assert.Equal(names, Names(query));

    [Theory]
    [InlineData("Pset_WallCommon.IsExternal=TRUE", "North")]
    [InlineData("IsExternal=FALSE", "South")]
    [InlineData("/Pset_.*Common/.FireRating=EI60", "North South")]
    [InlineData("Status=TEMPORARY", "South")]
    [InlineData("Pset_WallCommon.Finish.Colour=Red", "South")]
    [InlineData("\"Site data\".\"Activity ID\"*=A10", "Raft")]
    [InlineData("IfcWall, NetVolume=4.5", "North South")]
    public void An_element_has_its_types_properties_unless_it_has_its_own(string query, string names) => Assert.Equal(names, Names(query));

    [Theory]
    [InlineData("type=\"Cavity 300\"", "North South")]
    [InlineData("IfcWall, type=”Cavity 300”", "North South")]
    [InlineData("IfcWall, Type=NULL", "Gable")]
    [InlineData("material=Brick", "North South")]
    [InlineData("IfcWall, material!=masonry", "Gable")]
    [InlineData("classification=EF_20.05", "Raft")]
    [InlineData("IfcStairFlight, IfcSanitaryTerminal, location=Ground floor", "Sink Flight")]
    [InlineData("IfcElement, space=Kitchen", "Sink")]
    [InlineData("zone=Wet", "G1 Sink")]
    [InlineData("system=Cold water", "Sink")]
    [InlineData("group=Wet", "G1")]
    [InlineData("parent=North", "Front Hole")]
    [InlineData("query:storey.Elevation>0", "Gable")]
    [InlineData("query:\"type.Name\"=/Cav/, query:class=IfcWall", "North")]
    [InlineData("IfcWall, query:materials.count=0", "Gable")]
    public void Filters_follow_relationships(string query, string names) => Assert.Equal(names, Names(query));

    [Theory]
    [InlineData(".IfcWall[Name *= \"th\"]", "North South")]
    [InlineData(".IfcWall[Pset_WallCommon.IsExternal = True] | .IfcSlab", "North Raft")]
    [InlineData("@ #0000000000000000000010 & (.IfcWall | .IfcSlab)", "Gable")]
    [InlineData("* .IfcWallType[Name=“Cavity 300”]", "North South")]
    public void The_older_syntax_is_read(string query, string names) => Assert.Equal(names, Names(query));

    [Theory]
    [InlineData("IfcWall, IfcSlba", 10, "Did you mean IfcSlab?")]
    [InlineData("IfcColum", 1, "Did you mean IfcColumn?")]
    [InlineData("IfcWall Name=x", 8, "IfcWall, Name")]
    [InlineData("IfcWall, Name=\"x", 15, "End it")]
    [InlineData("IfcWall, Name=/(/", 15, "Correct it")]
    [InlineData("IfcWall, Length>long", 17, "200 mm")]
    [InlineData("IfcWall,", 9, "IfcWall")]
    [InlineData("IfcZone", 1, "zone=")]
    public void A_fault_points_at_its_column(string query, int column, string advice)
    {
        var fault = Assert.Throws<InputException>(() => Names(query));
        Assert.StartsWith($"column {column} of the query", fault.Message);
        Assert.Contains(advice, fault.Advice);
    }

    [Fact]
    public void No_query_or_formula_gives_anything_but_a_result_or_an_input_fault()
    {
        string[] bits =
            ["IfcWall", ".", ",", "+", "!", "=", "*", "/", "\"", "(", ")", "[", "]", "|", "@", "#", " ", "Length", "type", "9", "m", "-"];
        var random = new Random(1);
        using var file = IfcText.Open(House.Text);
        var texts = Enumerable.Range(0, 400).Select(_ => string.Concat(random.GetItems(bits, random.Next(7))));
        foreach (string text in texts.Append(new string('(', 100_000)))
        {
            Assert.True(Record.Exception(() => file.Products.Select(text)) is null or InputException, text);
            Assert.True(Record.Exception(() => file.Products.TakeOff([IfcText.Id(20)], text, null)) is null or InputException, text);
        }
    }

    [Fact]
    public void Geometry_is_never_parsed()
    {
        string model = House.Data.Replace("'North',$,$,$,$", "'North',$,$,$,#90") + "\n#90=IFCPRODUCTDEFINITIONSHAPE($,$,((#91);";
        using var file = IfcText.Open(IfcText.Around(model));
        Assert.Equal("Ground floor", file.Products.Describe(Assert.Single(file.Products.Select("Representation!=NULL"))).Storey);
    }

    private static string Names(string query)
    {
        using var file = IfcText.Open(House.Text);
        return string.Join(' ', file.Products.Select(query).Select(product => product.Name));
    }
}
