using System.Globalization;
using IfcWorks.Products;
using IfcWorks.Resources;
using static IfcWorks.Tests.Support.Resourced;

namespace IfcWorks.Tests.Core.Resourcing;

public class ResourceUseTests
{
    private static readonly Programme Walls = Programme.Starting(Monday).Task("a", days: 1).Builds("a", 12, 28);
    private static readonly Resource Mason = Named("Mason", 30) with { Formula = "NetSideArea", Productivity = new(1.2m) };
    private readonly List<Finding> findings = [];

    [Fact]
    public void A_material_priced_per_m2_costs_its_rate_times_the_elements_area_plus_waste()
    {
        var board = Named("Board", 15) with { Kind = ResourceKind.Material, Unit = "m2", Formula = "NetSideArea", Waste = 0.05m };

        var task = Derive(Walls.Uses("a", board));

        Assert.Equal(15 * (12 + 28) * 1.05m, UseCost.Of(task.Assignments[0], task)?.Amount);
        Assert.Equal(Days(1), task.Duration);
    }

    [Theory]
    [InlineData(ProductivityKind.Multiplier, 80)]
    [InlineData(ProductivityKind.Divider, 20)]
    public void Productivity_multiplies_or_divides_the_quantity(ProductivityKind kind, int hours) =>
        Assert.Equal(hours, Derive(Walls.Uses("a", Mason, use => use with { Productivity = new(2, kind) })).Assignments[0].Planned);

    [Fact]
    public void The_longest_assignment_sets_the_duration_and_a_foreman_stays_for_all_of_it()
    {
        var task = Derive(Walls.Uses("a", Mason, use => use with { Units = 2 })
            .Uses("a", Named("Hoist") with { Formula = "NetSideArea", Productivity = new(0.1m) })
            .Uses("a", Named("Foreman"), use => use with { Units = 1, Planned = 8, PlannedCost = new Money(400) }));

        Assert.Equal(Days(3), task.Duration);
        Assert.Equal([48, 4, 24], task.Assignments.Select(use => use.Planned));
        Assert.Equal(1200, task.Assignments[2].PlannedCost?.Amount);
    }

    [Fact]
    public void Where_the_duration_is_fixed_or_the_task_has_started_the_crew_size_follows()
    {
        var programme = Walls.Uses("a", Mason);
        Programme[] held =
        [
            programme.Change("a", task => task with { DurationBasis = DurationBasis.FixedDuration }),
            programme.Started("a", Monday.At(8)),
        ];

        Assert.All(held.Select(each => Derive(each)), task => Assert.Equal((Days(1), 6), (task.Duration, task.Assignments[0].Units)));
    }

    [Fact]
    public void A_resource_takes_its_parents_productivity_but_a_material_under_a_gang_does_not()
    {
        var task = Derive(
            Walls.Uses("a", Named("Joe") with { Parent = Mason.GlobalId })
                .Uses("a", Named("Sand") with { Parent = Mason.GlobalId, Unit = "t" }),
            Mason);

        Assert.Equal([48, null], task.Assignments.Select(use => use.Planned));
    }

    [Fact]
    public void A_gang_is_assigned_as_its_members()
    {
        var gang = Named("Gang");

        var task = Derive(Walls.Uses("a", gang), gang, Mason with { Parent = gang.GlobalId, UsualUnits = 3 });

        Assert.Equal(("Mason", 3, Days(2)), (Assert.Single(task.Assignments).Resource.Name, task.Assignments[0].Units, task.Duration));
    }

    [Fact]
    public void Elements_that_lack_the_quantity_are_named()
    {
        Assert.Equal(14.4m, Derive(Walls.Builds("a", 12, 0).Uses("a", Mason)).Assignments[0].Planned);
        Assert.EndsWith(IfcText.Id(0).ToString(), Assert.Single(findings).Message);
    }

    [Fact]
    public void A_stored_cost_stands_while_the_work_does()
    {
        var task = Derive(Walls.Uses("a", Mason, use => use with { Planned = 48, PlannedCost = new Money(999) }));

        Assert.Equal(999, UseCost.Of(task.Assignments[0], task)?.Amount);
    }

    [Fact]
    public void Cost_is_work_at_the_rates_of_its_days_and_the_cost_per_use_and_the_costs_of_use()
    {
        var crane = Named("Crane") with { Rates = [new(new Money(10)) { PerUse = new Money(100) }, new(new Money(20), Thursday.At(0))] };
        var programme = Programme.Starting(Monday).Task("a", days: 5).Uses("a", crane, use => use with { Costs = [Fee("Permit", 7)] });
        var task = programme.Schedule.WithTiming(programme.Calculate()).Tasks[0];

        Assert.Equal((24 * 10) + (16 * 20) + 100 + 7, UseCost.Of(task.Assignments[0], task)?.Amount);
    }

    [Fact]
    public void A_productivity_of_zero_is_refused() => Assert.Contains("task a, resource Mason", Assert.Throws<InputException>(
        () => Derive(Walls.Uses("a", Mason with { Productivity = new(0, ProductivityKind.Divider) }))).Message);

    /// <summary>Each element's area is its number, and number 0 has none.</summary>
    private static TakeOff Measure(IReadOnlyList<GlobalId> elements, string formula, string? unit)
    {
        var parts = elements.Where(id => id != IfcText.Id(0))
            .ToDictionary(id => id, id => decimal.Parse(id.ToString(), CultureInfo.InvariantCulture));
        return new TakeOff(new Quantity(parts.Values.Sum(), "m2"), parts, [.. elements.Except(parts.Keys)]);
    }

    /// <summary>Also asserts that deriving a second time changes nothing.</summary>
    private WorkTask Derive(Programme programme, params Resource[] resources)
    {
        var project = ResourceUse.Derive(programme.ToProject(resources), Measure, findings);
        Assert.Same(project, ResourceUse.Derive(project, Measure, []));
        return project.Schedules[0].Tasks[0];
    }
}
