using IfcWorks.Costing;

namespace IfcWorks.Tests.Support;

/// <summary>Builds cost schedules whose items are known by their codes. <c>A.1</c> lies under <c>A</c> if there is such an item.</summary>
internal static class Estimate
{
    public static GlobalId IdOf(string code) => GlobalId.Derive("cost item", code);

    public static CostItem Item(string code, decimal? quantity = null, string? unit = null, params CostValue[] values) =>
        new() { GlobalId = IdOf(code), Id = code, Name = $"Item {code}", Quantity = quantity, Unit = unit, Values = values };

    public static CostItem Heading(string code, params CostValue[] values) => Item(code, null, null, values);

    public static CostItem Rate(string code, string? unit, params CostValue[] values) => Item(code, null, unit, values);

    public static CostValue Uses(string code, decimal? factor = null) => CostValue.OfRate(IdOf(code), factor);

    public static CostValue Per(decimal amount, decimal units, string unit) => new() { Amount = amount, Basis = new Quantity(units, unit) };

    public static CostValue Formula(CostValueKind kind, params CostValue[] components) => new() { Kind = kind, Components = components };

    public static CostSchedule Bill(params CostItem[] items) => Schedule("Bill", CostScheduleKind.PricedBill, items);

    public static CostSchedule Rates(params CostItem[] items) => Schedule("Rates", CostScheduleKind.Rates, items);

    public static Project Of(params CostSchedule[] schedules) => new() { CostSchedules = schedules };

    /// <summary>The first schedule's prices.</summary>
    public static PricedSchedule Priced(params CostSchedule[] schedules) => Pricing.Calculate(Of(schedules))[0];

    public static Project WithPrices(Project project) => project.WithPrices(Pricing.Calculate(project));

    private static CostSchedule Schedule(string name, CostScheduleKind kind, CostItem[] items) => new()
    {
        GlobalId = GlobalId.Derive("cost schedule", name),
        Name = name,
        Kind = kind,
        Items = [.. items.Select(item => item with
        {
            Parent = item.Parent ?? items.FirstOrDefault(
                other => other.Id == Path.GetFileNameWithoutExtension(item.Id) && other != item)?.GlobalId,
        })],
    };
}
