using IfcWorks.Costing;
using IfcWorks.Importing;
using static IfcWorks.Costing.CostValue;
using static IfcWorks.Tests.Support.Estimate;

namespace IfcWorks.Tests.Core.Importing;

public class EstimateImportTests
{
    private static readonly CostValue ByCode = new() { Kind = CostValueKind.Rate, Name = "r1" };

    [Fact]
    public void A_new_version_changes_the_same_items_and_keeps_their_elements()
    {
        var first = Import.Into(new Project(), Of(Bill(Item("A", 2, "m", Price(5)), Item("B", 1, "m", Price(1))))).Project.CostSchedules[0];
        var model = Of(first.With(first.Items[0] with { Products = [IdOf("wall")] }));
        var next = Bill(Item("A", null, "m", Price(6)) with { GlobalId = IdOf("other") }, Item("C", 1, "m", Price(3)));

        var imported = Assert.Single(Import.Into(model, Of(next)).Estimates);

        Assert.Equal(["Changed A price", "Added C ", "Removed B "], imported.Changes.Select(
            each => $"{each.Kind} {each.Item.Id} {string.Concat(each.Aspects)}"));
        Assert.Equal((IdOf("A"), IdOf("wall")), (imported.Schedule.Items[0].GlobalId, imported.Schedule.Items[0].Products.Single()));
        Assert.Equal(15, imported.Schedule.StoredTotal);
    }

    [Fact]
    public void A_rate_code_is_tied_whichever_comes_first_and_new_rates_reach_the_bill()
    {
        Project bill = Of(Bill(Item("A", 2, "m", ByCode))), rates = Of(Rates(Rate("R1", "m", Price(5))));

        var model = Import.Into(Import.Into(new Project(), bill).Project, rates).Project;

        Assert.Equal(10, model.CostSchedules[0].StoredTotal);
        Assert.Equal(10, Import.Into(Import.Into(new Project(), rates).Project, bill).Project.CostSchedules[1].StoredTotal);
        Assert.Equal(14, Import.Into(model, Of(Rates(Rate("R1", "m", Price(7))))).Project.CostSchedules[0].StoredTotal);
    }

    [Fact]
    public void An_item_whose_rate_is_withdrawn_keeps_its_last_price_with_a_warning()
    {
        var model = Import.Into(new Project(), Of(Bill(Item("A", 2, "m", Uses("R1"))), Rates(Rate("R1", "m", Price(5))))).Project;

        var bill = Pricing.Calculate(Import.Into(model, Of(Rates(Rate("R2", "kg", Price(7))))).Project)[0];

        Assert.Equal(10, bill.Total);
        Assert.Contains("its rate R1 is in no schedule of rates", Assert.Single(bill.Findings).Message);
    }
}
