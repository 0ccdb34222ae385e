using CsCheck;
using IfcWorks.Costing;
using IfcWorks.Resources;
using static IfcWorks.Tests.Support.Resourced;

namespace IfcWorks.Tests.Core.Costing;

public class CashFlowTests
{
    private static readonly Programme ThreeDays = Programme.Starting(Monday).Task("a", days: 3);
    private static readonly Programme TwoTasks = Programme.Starting(Monday).Task("a", days: 1).Task("b", days: 1, after: "a");
    private static readonly CashFlowOptions Daily = new() { By = PeriodLength.Day };

    [Fact]
    public void Cash_flow_sums_to_the_total_to_the_cent() =>
        Assert.Equal([33.33m, 33.34m, 33.33m], Early(Flow(ThreeDays, Item("x", 100, "a"))));

    [Fact]
    public void Expenses_fall_due_as_they_accrue_and_a_milestones_on_its_day() => Assert.Equal([101, 1, 1011], Early(Flow(ThreeDays
        .Spends("a", Fee("first", 100, Accrual.AtStart)).Spends("a", Fee("even", 3)).Spends("a", Fee("last", 10, Accrual.AtFinish))
        .Milestone("m", after: "a").Spends("m", Fee("bonus", 1000)))));

    [Fact]
    public void Each_day_costs_its_own_rate_and_the_first_the_cost_per_use()
    {
        var crane = Named("Crane") with { Rates = [new(new Money(10)) { PerUse = new Money(5) }, new(new Money(20), Wednesday.At(0))] };

        Assert.Equal([85, 80, 160], Early(Flow(ThreeDays.Uses("a", crane))));
    }

    [Fact]
    public void An_item_follows_the_tasks_that_build_its_elements_and_the_rest_is_undated()
    {
        var item = Item("x", 400) with { Products = [.. Enumerable.Range(1, 4).Select(number => IfcText.Id(number))] };

        var flow = Flow(TwoTasks.Builds("a", 1, 2).Builds("b", 3), item);

        Assert.Equal([200, 100], Early(flow));
        Assert.Equal((100, "no task carries 100.00 of its 400.00"), (flow.Undated, Assert.Single(flow.Findings).Message));
    }

    [Fact]
    public void An_item_follows_the_tasks_of_its_resources()
    {
        var crane = Named("Crane");

        var flow = Flow(TwoTasks.Uses("b", crane), Item("x", 50) with { Resources = [crane.GlobalId] });

        Assert.Equal((Tuesday, 50), (Assert.Single(flow.Periods).Start, flow.Periods[0].Early));
    }

    [Fact]
    public void Mark_ups_and_a_headings_quantity_go_where_their_items_go()
    {
        var twice = Item("h", 0) with { Quantity = 2, Values = [new CostValue { Category = CostValue.AllCategories }] };
        var tax = Item("tax", 0) with { Values = [new CostValue { Kind = CostValueKind.ShareOfItems, Factor = 0.1m }] };

        var flow = Flow(TwoTasks, twice, Item("x", 100, "a") with { Parent = twice.GlobalId }, Item("y", 300, "b"), tax);

        Assert.Equal([220, 330], Early(flow));
    }

    [Fact]
    public void What_no_task_carries_can_be_spread_over_the_programme() =>
        Assert.Equal([5, 5], Early(Flow(TwoTasks, Daily with { SpreadUndated = true }, Item("x", 10))));

    [Fact]
    public void A_bill_and_the_tasks_costs_are_never_added_and_the_choice_is_said()
    {
        var programme = ThreeDays.Spends("a", Fee("hire", 30));

        var (tied, loose) = (Flow(programme, Item("x", 900, "a")), Flow(programme, Item("x", 900)));

        Assert.Equal((900, 30), (tied.Total, loose.Total));
        Assert.All([tied, loose], flow => Assert.Equal("cash-flow-source", Assert.Single(flow.Findings).Code));
        Assert.Equal(30, Flow(programme, Daily with { Source = CashFlowSource.Tasks }, Item("x", 900, "a")).Total);
    }

    [Fact]
    public void Mixed_currencies_are_an_error() => Assert.Contains("USD", Assert.Throws<InputException>(
        () => Flow(TwoTasks.Spends("a", Fee("x", 1, currency: "EUR")).Spends("b", Fee("y", 1, currency: "USD")))).Message);

    [Fact]
    public void Any_cash_flow_sums_to_its_total_on_early_and_on_late_dates() => Gen.Select(
        Gen.Select(Gen.Int[0, 9000], Gen.Int[-50_000, 900_000], Gen.Int[0, 11]).Array[1, 8], Gen.Enum<PeriodLength>(), Gen.Bool)
        .ForAll(each =>
    {
        var (tasks, by, isBill) = each;
        var programme = Programme.Starting(Monday).AsOf(Thursday.At(10));
        foreach (var (i, (minutes, cents, shape)) in tasks.Index())
        {
            Duration length = shape == 5 ? ElapsedTime.Minutes(minutes) : (Duration)WorkTime.Minutes(shape == 7 ? 0 : minutes);
            programme = programme.Task($"{i}", length, after: i > 0 && shape % 2 == 0 ? $"{i - 1}" : null)
                .Spends($"{i}", Fee($"{i}", cents / 100m, (Accrual)(shape % 3)));
            if (shape is 1 or 3) programme = programme.Started($"{i}", Tuesday.At(9));
            if (shape == 9) programme = programme.Finished($"{i}", Monday.At(9), Tuesday.At(9));
        }

        CostItem[] items = isBill ? [.. tasks.Select((task, i) => Item($"{i}", task.Item2 / 100m, $"{i}", $"{task.Item3}"))] : [];
        var flow = Flow(programme, new CashFlowOptions { By = by }, items);

        decimal total = tasks.Sum(task => task.Item2) / 100m;
        Assert.Equal((total, total, total), (flow.Total, Early(flow).Sum(), flow.Periods.Sum(period => period.Late)));
        Assert.All(flow.Periods, period => Assert.Equal(Math.Round(period.Late, 2), period.Late));
    });

    private static CostItem Item(string id, decimal amount, params string[] tasks) => new()
    {
        GlobalId = GlobalId.Derive("item", id),
        Id = id,
        Values = [CostValue.Price(amount)],
        Tasks = [.. tasks.Select(Programme.IdOf)],
    };

    private static CashFlow Flow(Programme programme, params CostItem[] items) => Flow(programme, Daily, items);

    private static CashFlow Flow(Programme programme, CashFlowOptions options, params CostItem[] items) => CashFlow.Calculate(
        programme.ToProject().With(new CostSchedule { GlobalId = GlobalId.Derive("bill"), Id = "B", Items = items }),
        [programme.Calculate()],
        options);

    private static IEnumerable<decimal> Early(CashFlow flow) => flow.Periods.Select(period => period.Early);
}
