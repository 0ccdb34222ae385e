using IfcWorks.Costing;
using IfcWorks.Scheduling;

namespace IfcWorks.Revising;

/// <summary>Compares the quantities, costs and finish dates of a project before and after a revision.</summary>
internal static class Figures
{
    /// <summary>Those of cost items, tasks and resource assignments that differ.</summary>
    public static List<FigureChange> Quantities(Project before, Project after) =>
        Compare(QuantitiesOf(before), QuantitiesOf(after)).FindAll(change => change.Before != change.After);

    /// <summary>The total of each cost schedule, changed or not, and those of its items that differ.</summary>
    public static List<FigureChange> Costs(IEnumerable<PricedSchedule> before, IEnumerable<PricedSchedule> after) =>
        Compare(CostsOf(before), CostsOf(after))
            .FindAll(change => change.Before != change.After || change is { Id: null, After: not null });

    public static List<FinishChange> Finishes(IReadOnlyList<Timing> before, IReadOnlyList<Timing> after) =>
    [
        .. after.Select(timing => new FinishChange(
            timing.Schedule.ToString(),
            before.FirstOrDefault(each => each.Schedule.GlobalId == timing.Schedule.GlobalId)?.Finish,
            timing.Finish)),
    ];

    private static IEnumerable<Figure> QuantitiesOf(Project project)
    {
        foreach (var schedule in project.CostSchedules)
        {
            foreach (var item in schedule.Items)
                yield return new(schedule.ToString(), item.GlobalId, item.Key, item.Name, item.Quantity, item.Unit);
        }

        foreach (var schedule in project.Schedules.Where(schedule => schedule.IsLive))
        {
            string name = schedule.ToString();
            foreach (var task in schedule.Tasks)
            {
                yield return new(name, task.GlobalId, task.Key, task.Name, task.EstimatedQuantity?.Value, task.EstimatedQuantity?.Unit);
                foreach (var use in task.Assignments)
                    yield return new(name, use.GlobalId, task.Key, $"{task.Name}: {use.Resource}", use.Planned, use.Resource.Unit);
            }
        }
    }

    private static IEnumerable<Figure> CostsOf(IEnumerable<PricedSchedule> prices) => prices.SelectMany(priced => priced.Items
        .Select(each => new Figure($"{priced.Schedule}", each.Item.GlobalId, each.Item.Key, each.Item.Name, each.Total, priced.Currency))
        .Prepend(new Figure($"{priced.Schedule}", priced.Schedule.GlobalId, null, priced.Schedule.Name, priced.Total, priced.Currency)));

    private static List<FigureChange> Compare(IEnumerable<Figure> before, IEnumerable<Figure> after) =>
    [
        .. after.Select(figure => (Figure: figure, IsOld: false)).Concat(before.Select(figure => (Figure: figure, IsOld: true)))
            .GroupBy(each => (each.Figure.Schedule, each.Figure.Owner))
            .Select(group => Compare(group.FirstOrDefault(each => each.IsOld).Figure, group.FirstOrDefault(each => !each.IsOld).Figure)),
    ];

    private static FigureChange Compare(Figure? before, Figure? after)
    {
        var known = after?.Value is null ? before ?? after! : after;
        decimal? was = before?.Value is { } value ? UnitOfMeasure.Convert(value, before.Unit, known.Unit) ?? value : null;
        return new FigureChange(known.Schedule, known.Id, known.Name, was, after?.Value, known.Unit);
    }

    private sealed record Figure(string Schedule, GlobalId Owner, string? Id, string? Name, decimal? Value, string? Unit);
}
