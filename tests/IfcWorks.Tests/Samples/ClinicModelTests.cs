using IfcWorks.Step;

namespace IfcWorks.Tests.Samples;

public sealed class ClinicModelTests : IDisposable
{
    private readonly StepFile step = Open();

    public void Dispose() => step.Dispose();

    [Theory]
    [InlineData("PF-001", "NetVolume", 1.8 * 1.8 * 0.6)]
    [InlineData("C-101", "NetVolume", 0.4 * 0.4 * (3.6 - 0.25))]
    [InlineData("B-101", "OuterSurfaceArea", 2 * (0.4 + 0.35) * (6 - 0.4))]

    // The south wall has seven windows and the entrance; the west gable has one narrow window.
    [InlineData("EW-001", "GrossSideArea", 25 * 3.6)]
    [InlineData("EW-001", "NetSideArea", (25 * 3.6) - (7 * 2 * 1.8) - (2 * 2.7))]
    [InlineData("EW-103", "NetVolume", ((14.8 * 3.6) - (1.2 * 1.8)) * 0.3)]

    // A floor is pierced by the stair, the lift and the duct, and the roof by the duct alone.
    [InlineData("S-101", "NetVolume", ((24.4 * 14.8) - (3.2 * 4.2) - (2 * 2) - (0.4 * 0.4)) * 0.25)]
    [InlineData("S-301", "NetArea", (24.4 * 14.8) - (0.4 * 0.4))]

    // Ten triangular steps on a waist that is 250 deep, measured upright.
    [InlineData("SF-002", "NetVolume", ((10 * 0.28 * 0.18 / 2) + (2.8 * 0.25)) * 1.4)]
    public void An_element_has_the_quantity_worked_by_hand(string tag, string quantity, double expected)
    {
        var element = Assert.Single(step.All("IfcElement"), each => each["Tag"].AsText == tag);

        Assert.Equal(expected, QuantityOf(element, quantity), tolerance: 1e-9);
    }

    [Fact]
    public void A_corner_room_loses_one_column_and_part_of_another()
    {
        var pharmacy = Assert.Single(step.All("IfcSpace"), space => space["LongName"].AsText == "Pharmacy");

        Assert.Equal((6.14 * 4.94) - (0.4 * 0.4) - (0.14 * 0.4), QuantityOf(pharmacy, "NetFloorArea"), tolerance: 1e-9);
    }

    [Fact]
    public void No_two_objects_share_a_GlobalId()
    {
        Assert.Distinct(step.All("IfcRoot").Select(instance => instance["GlobalId"].AsText));
    }

    internal static StepFile Open() => StepFile.Open(ByteSource.Open(Repository.Path("samples/clinic.ifc")));

    private double QuantityOf(Instance product, string name)
    {
        var quantities =
            from relation in step.All("IfcRelDefinesByProperties")
            where relation["RelatedObjects"].ToList().Exists(related => related.Reference == product.Number)
            from item in step.Find(relation["RelatingPropertyDefinition"].Reference)!["Quantities"].ToList()
            select step.Find(item.Reference)!;
        var quantity = Assert.Single(quantities, each => each["Name"].AsText == name);
        return quantity[quantity.Entity.NameAmong("LengthValue", "AreaValue", "VolumeValue")].AsNumber!.Value;
    }
}
