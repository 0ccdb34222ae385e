using IfcWorks.Resources;

namespace IfcWorks.Tests.Support;

/// <summary>Puts resources and costs on the tasks of a <see cref="Programme"/>.</summary>
internal static class Resourced
{
    public static Resource Named(string name, decimal? rate = null) => new()
    {
        GlobalId = GlobalId.Derive("resource", name),
        Name = name,
        Rates = rate is { } price ? [new ResourceRate(new Money(price))] : [],
    };

    public static Programme Uses(this Programme programme, string task, Resource resource, Func<Assignment, Assignment>? change = null)
    {
        var use = new Assignment { GlobalId = resource.GlobalId.Child(task), Resource = resource };
        return programme.Change(task, each => each with { Assignments = [.. each.Assignments, change?.Invoke(use) ?? use] });
    }

    public static Expense Fee(string name, decimal amount, Accrual accrual = Accrual.Evenly, string? currency = null) =>
        new() { GlobalId = GlobalId.Derive("expense", name), Name = name, PlannedCost = new Money(amount, currency), Accrual = accrual };

    public static Programme Spends(this Programme programme, string task, Expense expense) =>
        programme.Change(task, each => each with { Expenses = [.. each.Expenses, expense] });

    public static Programme Builds(this Programme programme, string task, params int[] elements) =>
        programme.Change(task, each => each with { Products = [.. elements.Select(number => IfcText.Id(number))] });

    public static Project ToProject(this Programme programme, params Resource[] resources) =>
        new() { Schedules = [programme.Schedule], Resources = resources };
}
