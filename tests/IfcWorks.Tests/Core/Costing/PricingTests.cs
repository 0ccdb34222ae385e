using IfcWorks.Costing;
using IfcWorks.Resources;
using static IfcWorks.Costing.CostValue;
using static IfcWorks.Tests.Support.Estimate;

namespace IfcWorks.Tests.Core.Costing;

public class PricingTests
{
    [Fact]
    public void Each_value_is_divided_by_its_own_basis() =>
        Assert.Equal(55, Priced(Bill(Item("A", 10, "m2", Per(5, 2, "m2"), Per(3, 1, "m2")))).Total);

    [Theory]
    [InlineData(2500, "kg", 900, "tonne", 2250)]
    [InlineData(3000, "mm", 12, "m", 36)]
    [InlineData(9, "SF", 45, "square yard", 45)]
    [InlineData(2, "Cu.M.", 7, "m³", 14)]
    [InlineData(3, "bags", 7, "Bags", 21)]
    public void Units_are_converted(int quantity, string unit, int price, string per, int total) =>
        Assert.Equal(total, Priced(Bill(Item("A", quantity, unit, Per(price, 1, per)))).Total);

    [Fact]
    public void An_area_cannot_be_priced_by_volume() => Assert.Contains(
        "measured in m2, but has a price per m3",
        Assert.Throws<InputException>(() => Priced(Bill(Item("A", 1, "m2", Per(5, 1, "m3"))))).Message);

    [Fact]
    public void Without_a_quantity_values_are_totals_and_a_quantity_of_zero_stays_zero()
    {
        var bill = Priced(Bill(Item("A", null, null, Price(700), Price(50)), Item("B", 0, "m", Price(9))));

        Assert.Equal([750m, 0m], bill.Items.Select(item => item.Total));
    }

    [Fact]
    public void Halves_round_away_from_zero_and_a_heading_adds_the_rounded_totals()
    {
        var bill = Priced(Bill(Heading("A"), Item("A.1", 0.5m, "m", Price(0.25m)), Item("A.2", 1, "m", Per(0.025m, 1, "m")),
            Item("B", -0.5m, "m", Price(0.25m)), Item("C", 3, "m", Per(0.005m, 3, "m"))));

        Assert.Equal([0.16m, 0.13m, 0.03m, -0.13m, 0.01m], bill.Items.Select(item => item.Total));
    }

    [Fact]
    public void A_schedule_says_what_else_is_rounded()
    {
        var bill = Bill(Item("A", 10.04m, "m", Price(1.004m), Price(2.044m)));

        Assert.Equal(30, Priced(bill with { Rounding = new() { Quantities = 1, Values = 2, Rates = 1 } }).Total);
        Assert.Equal(30.60192m, Priced(bill with { Rounding = new() { Totals = null } }).Total);
    }

    [Fact]
    public void A_heading_sums_all_categories_or_a_named_one_and_its_quantity_multiplies_that()
    {
        CostItem[] under = [Item("A.1", 2, "m", Price(10, "Labour"), Price(5, "Material")), Item("A.2", 1, "m", Price(7, "labour"))];

        Assert.Equal(27, Priced(Bill([Heading("A", Price(999, "Labour")), .. under])).Total);
        Assert.Equal(111, Priced(Bill([Item("A", 3, null, Price(999, "*")), .. under])).Total);
        Assert.Equal(999, Priced(Bill([Heading("A", Price(999)), .. under])).Total);
    }

    [Theory]
    [InlineData(CostValueKind.Add, 26)]
    [InlineData(CostValueKind.Subtract, 14)]
    [InlineData(CostValueKind.Multiply, 160)]
    [InlineData(CostValueKind.Divide, 2.5)]
    [InlineData(CostValueKind.Modulo, 0)]
    public void A_formula_runs_from_left_to_right_whatever_it_stores(CostValueKind kind, double total) =>
        Assert.Equal((decimal)total, Priced(Bill(Heading("A", Formula(kind, Price(20), Price(4), Price(2)) with { Amount = 1 }))).Total);

    [Fact]
    public void A_zero_divisor_is_refused() => Assert.Contains(
        "A Item A: a formula divides by zero",
        Assert.Throws<InputException>(() => Priced(Bill(Heading("A", Formula(CostValueKind.Divide, Price(1), Price(0)))))).Message);

    [Fact]
    public void Only_the_values_of_the_pricing_date_count()
    {
        var bill = Bill(Heading("A", Price(10) with { Until = new(2027, 3, 31) }, Price(12) with { From = new(2027, 4, 1) }));

        Assert.Equal(22, Priced(bill).Total);
        Assert.Equal(10, Priced(bill with { Submitted = new(null, new(2027, 3, 31, 17, 0)) }).Total);
        Assert.Equal(12, Priced(bill with { Submitted = new(null, new(2027, 3, 1)), Updated = new(2027, 4, 1) }).Total);
        Assert.Equal(10, Pricing.Calculate(Of(bill with { Updated = new(2027, 4, 1) }), new DateOnly(2027, 1, 1))[0].Total);
    }

    [Fact]
    public void A_bill_without_a_date_takes_a_rate_on_the_date_of_its_list()
    {
        var rates = Rates(Rate("W", "m2", Price(50) with { Until = new(2027, 5, 31) }, Price(60) with { From = new(2027, 6, 1) }));

        Assert.Equal(600, Priced(Bill(Item("A", 10, "m2", Uses("W"))), rates with { Updated = new(2027, 6, 1) }).Total);
    }

    [Theory]
    [InlineData(CostValueKind.Subtract, 116)]
    [InlineData(CostValueKind.Multiply, 480)]
    [InlineData(CostValueKind.Divide, 30)]
    public void A_formula_whose_price_has_lapsed_is_unpriced_unless_another_follows(CostValueKind kind, int later)
    {
        CostValue lapsed = Price(100) with { Until = new(2026, 12, 31) }, next = Price(120) with { From = new(2027, 1, 1) };

        var bill = Bill(Heading("A", Formula(kind, lapsed, Price(4))), Heading("B", Formula(kind, lapsed, next, Price(4))));

        Assert.Equal([null, later], Priced(bill with { Updated = new(2027, 3, 1) }).Items.Select(item => item.Total));
    }

    [Fact]
    public void Another_days_prices_make_nothing_stale_and_are_stored_with_their_date()
    {
        var item = Item("A.1", 1, "m", Price(10) with { Until = new(2027, 3, 31) }, Price(12) with { From = new(2027, 4, 1) });
        var project = WithPrices(Of(Bill(Heading("A"), item) with { Updated = new(2027, 1, 1) }));

        var later = Pricing.Calculate(project, new DateOnly(2027, 5, 1));

        Assert.Empty(later[0].Findings);
        Assert.Equal(12, Pricing.Calculate(project.WithPrices(later))[0].Total);
    }

    [Fact]
    public void A_change_of_a_basic_rate_reaches_the_bill_through_the_build_up()
    {
        var bill = Bill(Item("A", 4, "m3", Uses("Concrete")));
        CostSchedule With(decimal wage) => Rates(
            Rate("Mason", "h", Price(wage, "Labour")), Rate("Mix", "m3", Price(100, "Material")),
            Rate("Concrete", "m3", Uses("Mason", 2), Uses("Mix", 1), MarkUp(0.05m) with { Of = [1] }, MarkUp(0.1m)));

        // (2 × 30 + 100 + 5) × 1.1 = 181.5
        Assert.Equal(726, Priced(bill, With(30)).Total);
        Assert.Equal(814, Priced(bill, With(40)).Total);
        Assert.Equal(240, Priced(bill, With(30))["A"].Categories["Labour"]);
        Assert.Null(Priced(With(30)).Total);
    }

    [Fact]
    public void A_rate_is_converted_to_the_unit_of_the_item() =>
        Assert.Equal(450, Priced(Bill(Item("A", 500, "kg", Uses("Steel"))), Rates(Rate("Steel", "t", Price(900)))).Total);

    [Fact]
    public void Tax_is_charged_on_all_above_it_contingency_included()
    {
        CostValue Share(decimal share) => new() { Kind = CostValueKind.ShareOfItems, Factor = share };

        var bill = Priced(Bill(Heading("A", Price(1000)), Heading("Risk", Share(0.05m)), Heading("VAT", Share(0.2m))));

        Assert.Equal([1000m, 50m, 210m], bill.Items.Select(item => item.Total));
    }

    [Fact]
    public void Two_currencies_are_refused_in_values_and_in_rates()
    {
        var dollars = Price(1) with { Currency = "USD" };
        var euros = Bill(Heading("A", Uses("R"))) with { Currency = "EUR" };

        Assert.Contains("in GBP, but cost schedule Bill is in USD", Assert.Throws<InputException>(
            () => Priced(Bill(Heading("A", dollars), Heading("B", dollars with { Currency = "GBP" })))).Message);
        Assert.Throws<InputException>(() => Priced(euros, Rates(Rate("R", null, Price(1))) with { Currency = "USD" }));
    }

    [Fact]
    public void Loops_of_rates_and_of_headings_are_named()
    {
        var rates = Rates(Rate("X", "m", Uses("Y")), Rate("Y", "m", Uses("X")));
        var bill = Bill(Heading("X") with { Parent = IdOf("Y") }, Heading("Y") with { Parent = IdOf("X") });

        Assert.Contains("X Item X -> Y Item Y -> X Item X", Assert.Throws<InputException>(() => Priced(rates)).Message);
        Assert.Contains("X Item X -> Y Item Y -> X Item X", Assert.Throws<InputException>(() => Priced(bill)).Message);
    }

    [Fact]
    public void Stale_totals_and_unpriced_items_are_named_but_not_rounding()
    {
        var bill = Priced(Bill(
            Heading("A") with { StoredTotal = 0.25m }, Item("A.1", 0.5m, "m", Price(0.25m)), Item("A.2", 0.5m, "m", Price(0.25m)),
            Item("B", 2, "m", Price(5)) with { StoredTotal = 10.02m }, Item("C", 3, "m")));

        Assert.Equal(
            ["stale-total cost item B Item B", "unpriced cost item C Item C"], bill.Findings.Select(each => $"{each.Code} {each.Place}"));
    }

    [Fact]
    public void An_item_without_values_costs_what_its_tasks_or_resources_do()
    {
        Resource mason = new() { GlobalId = IdOf("mason"), Rates = [new(new Money(30))] };
        var schedule = Programme.Starting(Monday).Summary("S").Task("T", WorkTime.Hours(8), under: "S").Change("T", task => task with
        {
            Assignments = [new() { GlobalId = IdOf("use"), Resource = mason, Planned = 8 }],
            Expenses = [new() { GlobalId = IdOf("skip"), PlannedCost = new Money(100) }],
        }).Schedule;
        var bill = Bill(
            Heading("A") with { Tasks = [.. schedule.Tasks.Select(task => task.GlobalId)] },
            Heading("B") with { Resources = [mason.GlobalId] });

        Assert.Equal([340m, 240m], Pricing.Calculate(Of(bill).With(schedule))[0].Items.Select(item => item.Total));
    }
}
