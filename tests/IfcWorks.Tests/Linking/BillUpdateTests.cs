namespace IfcWorks.Tests.Linking;

/// <summary>The house has one door, and walls of 9 m3.</summary>
public sealed class BillUpdateTests : IDisposable
{
    private const string Bill = "Code,Description,Qty,Unit,Rate,Amount\n";
    private const string Rules = "Item,Query,Quantity\n1,IfcWall,NetVolume\n2,IfcDoor,Count";
    private const string Priced = "Item,Name,Query,Quantity,Rate\n1,Walls,IfcWall,NetVolume,100\n2,Doors,IfcDoor,Count,250";
    private readonly Site site = new();

    public void Dispose() => site.Dispose();

    [Fact]
    public void Measured_quantities_outlast_a_bill_that_has_none()
    {
        Import(Bill + "1,Walls,,m3,100,\n2,Doors,,nr,250,");
        site.Link(Rules);

        Import(Bill + "1,Walls,,m3,110,\n2,Doors,,nr,250,");

        Assert.Equal(990 + 250, site.Project.CostSchedules.Single().StoredTotal);
    }

    [Fact]
    public void Saved_rules_follow_items_that_are_renumbered()
    {
        Import(Bill + "1,Walls,,m3,100,\n2,Doors,,nr,250,");
        site.Link(Rules);
        Import(Bill + "1,Lift,1,nr,5000,\n2,Walls,,m3,100,\n3,Doors,,nr,250,");

        site.Link();

        Assert.Equal(5000 + 900 + 250, site.Project.CostSchedules.Single().StoredTotal);
    }

    [Fact]
    public void An_exported_bill_updates_its_original_and_a_rule_says_when_it_puts_its_price_back()
    {
        site.Link(Priced);
        Run.Ok("convert", site.Model, site.Scratch["out.csv"], "--to", "bill");

        Import(File.ReadAllText(site.Scratch["out.csv"]).Replace(",250,", ",300,"));

        Assert.Equal(900 + 300, site.Project.CostSchedules.Single().StoredTotal);
        Assert.Contains("the price of 2 Doors was changed since", site.Link().Errors);
    }

    [Fact]
    public void A_second_bill_with_the_same_codes_takes_nothing_from_the_one_that_rules_made()
    {
        site.Link(Priced);
        Import(Bill + "1,Fence,3,m,10,30\n2,Gate,1,nr,70,70");

        site.Link();

        Assert.Equal([1150m, 100m], site.Project.CostSchedules.Select(bill => bill.StoredTotal));
    }

    [Fact]
    public void Two_prices_for_one_item_are_refused() => Assert.Contains(
        "it gives item 1 a second price", site.Try("Item,Name,Query,Rate\n1,Openings,IfcDoor,400\n1,,IfcWall,900").Errors);

    [Fact]
    public void Importing_rates_without_one_that_is_in_use_names_its_item()
    {
        Import("Code,Description,Unit,Rate\nW1,Wall,m3,100\nD1,Door,nr,250", "rates");
        site.Link("Item,Name,Query,Quantity,Rate\n1,Walls,IfcWall,NetVolume,W1");

        Assert.Contains("cost item 1 Walls: its rate W1 is in no", Import("Code,Description,Unit,Rate\nD1,Door,nr,250", "rates").Errors);
    }

    private Run Import(string text, string kind = "bill") =>
        Run.Ok("import", site.Scratch.Write($"{kind}.csv", text), "--as", kind, "--into", site.Model, "--in-place");
}
