using IfcWorks.Costing;
using IfcWorks.Resources;

namespace IfcWorks.Tests.Reports;

/// <summary>The projects with costs and resources that the report is tested on.</summary>
internal static class Costed
{
    /// <summary>Digging is 40 m3 at 12.50, so 500. Pouring is 10 m3 at 90, so 900, but stores 800. The fence has no price.</summary>
    public static CostSchedule Bill { get; } = new()
    {
        GlobalId = GlobalId.Derive("bill"),
        Name = "Tender",
        Currency = "EUR",
        Items =
        [
            Item("1"),
            Item("dig", "1") with
            {
                Quantity = 40, Unit = "m3", Values = [CostValue.Price(12.5m, "Plant")], Tasks = [Programme.IdOf("dig")],
            },
            Item("pour", "1") with { Quantity = 10, Values = [CostValue.Price(90)], StoredTotal = 800, Tasks = [Programme.IdOf("pour")] },
            Item("fence") with { Quantity = 25, Unit = "m" },
        ],
    };

    public static Project House { get; } = new() { Schedules = [Reported.House.Schedule], CostSchedules = [Bill] };

    public static CostItem Item(string id, string? under = null) =>
        new() { GlobalId = GlobalId.Derive(id), Id = id, Name = id, Parent = under is null ? null : GlobalId.Derive(under) };

    /// <summary>Two of a gang of two dig on Monday and Tuesday, and a third is wanted for the fence on Monday.</summary>
    public static Project Staffed(string name = "Gang")
    {
        var gang = new Resource { GlobalId = GlobalId.Derive("gang"), Name = name, Limits = [new ResourceLimit(2)] };
        var programme = Reported.House
            .Change("dig", task => task with { Assignments = [Use("a", 32)] })
            .Change("fence", task => task with { Assignments = [Use("b", 8)] });
        return new Project { Schedules = [programme.Schedule] };

        Assignment Use(string id, int hours) => new() { GlobalId = GlobalId.Derive(id), Resource = gang, Planned = hours };
    }
}
