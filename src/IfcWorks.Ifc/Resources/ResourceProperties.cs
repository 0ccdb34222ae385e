using System.Globalization;
using IfcWorks.Ifc.Properties;
using IfcWorks.Ifc.Time;
using IfcWorks.Resources;

namespace IfcWorks.Ifc.Resources;

/// <summary>
/// The property sets IfcWorks_Resource, IfcWorks_Assignment and IfcWorks_Expense: what the file's release has no place for.
/// </summary>
internal static class ResourceProperties
{
    public const string OfResource = "IfcWorks_Resource", OfAssignment = "IfcWorks_Assignment", OfExpense = "IfcWorks_Expense";

    /// <summary>In an assignment's set, the GlobalId of the resource that it is a share of.</summary>
    public const string Pool = "Resource";

    /// <summary>In a resource's set: it has no rate, though its parent has one that it would otherwise take.</summary>
    public const string Unrated = "Unrated";

    private const string Currency = "Currency", None = "-";

    /// <summary>In the order of <see cref="ResourceKind"/>.</summary>
    public static string[] Entities { get; } =
    [
        "IfcLaborResource", "IfcConstructionEquipmentResource", "IfcConstructionMaterialResource",
        "IfcConstructionProductResource", "IfcCrewResource", "IfcSubContractResource",
    ];

    public static Resource Read(Resource resource, PropertySet set)
    {
        string? currency = set.Text(Currency);
        Money? Price(string word) => word == None ? null : new Money(PropertySet.ParseNumber(word), currency);
        var rates = set.List("Rates", words =>
            new ResourceRate(Price(words[1]) ?? default, From(words[0])) { Overtime = Price(words[2]), PerUse = Price(words[3]) });
        return resource with
        {
            Kind = set.Choice<ResourceKind>("Kind") ?? resource.Kind,
            IsRole = set.Flag("IsRole") ?? false,
            Unit = set.Text("Unit"),
            Rates = rates.Count > 0
                ? rates
                : [.. resource.Rates.Select(rate => rate with { PerUnit = rate.PerUnit with { Currency = currency } })],
            Limits = set.List("Limits", words => new ResourceLimit(PropertySet.ParseNumber(words[1]), From(words[0]))),
            UsualUnits = set.Number("UsualUnits") ?? resource.UsualUnits,
            Formula = set.Text("Formula") ?? resource.Formula,
            Productivity = ProductivityOf(set) ?? resource.Productivity,
            Waste = set.Number("Waste"),
        };
    }

    /// <param name="entity">The resource's instance, which keeps its entity if its kind changes.</param>
    /// <param name="inBonsaisSet">Its formula and productivity are written as <see cref="BonsaiProductivity"/>.</param>
    public static PropertyList List(Resource resource, string entity, bool inBonsaisSet, PropertyList list)
    {
        // Cost values hold an hourly or unit price from a date. The list is only for what is more than that.
        bool isPlain = resource.Rates.All(rate => rate is { Overtime: null, PerUse: null } && (rate.From?.TimeOfDay ?? default) == default);
        return list.Label("Kind", entity == Entities[(int)resource.Kind] ? null : resource.Kind.ToString())
            .Flag("IsRole", resource.IsRole)
            .Label("Unit", resource.Unit)
            .Label(Currency, resource.Rates is [var first, ..] ? first.PerUnit.Currency ?? "" : null)
            .List("Rates", isPlain ? [] : resource.Rates, rate =>
                Words(rate.From, rate.PerUnit.Amount, rate.Overtime?.Amount, rate.PerUse?.Amount))
            .List("Limits", resource.Limits, limit => Words(limit.From, limit.Units))
            .Number("UsualUnits", resource.UsualUnits)
            .Terms(inBonsaisSet ? null : resource.Formula, inBonsaisSet ? null : resource.Productivity, resource.Waste);
    }

    public static Assignment Read(Assignment assignment, PropertySet set) => assignment with
    {
        Units = set.Number("Units") ?? assignment.Units,
        Planned = set.Number("Planned") ?? assignment.Planned,
        Actual = set.Number("Actual") ?? assignment.Actual,
        Remaining = set.Number("Remaining") ?? assignment.Remaining,
        PlannedCost = MoneyOf(set, "PlannedCost"),
        ActualCost = MoneyOf(set, "ActualCost"),
        RemainingCost = MoneyOf(set, "RemainingCost"),
        Delay = set.Hours("Delay") ?? default,
        LevellingDelay = set.Hours("LevellingDelay") is { } delay ? ElapsedTime.Minutes(delay.TotalMinutes) : assignment.LevellingDelay,
        Span = set.Hours("Span"),
        Duration = set.Hours("Duration"),
        Quantity = set.Quantity("Quantity"),
        Formula = set.Text("Formula"),
        Productivity = ProductivityOf(set),
        Waste = set.Number("Waste"),
        Contour = set.Text("Contour") ?? assignment.Contour,
        Pieces = set.List("Pieces", words => new WorkPiece(PropertySet.ParseHours(words[0]), PropertySet.ParseNumber(words[1]))),
    };

    public static PropertyList List(Assignment assignment, GlobalId pool, PropertyList list)
    {
        bool hasUsage = list.IsIfc4OrLater, hasWork = hasUsage && assignment.Resource.Unit is null;
        return list.Id(Pool, pool)
            .Number("Units", hasUsage && assignment.Units > 0 ? null : assignment.Units)
            .Number("Actual", hasWork ? null : assignment.Actual)
            .Number("Remaining", hasWork ? null : assignment.Remaining)
            .Costs(assignment.PlannedCost, assignment.ActualCost, assignment.RemainingCost, withPlanned: true)
            .Hours("Delay", assignment.Delay == default ? null : assignment.Delay.TotalMinutes)
            .Hours("LevellingDelay", hasUsage || assignment.LevellingDelay == default ? null : assignment.LevellingDelay.TotalMinutes)
            .Hours("Span", assignment.Span?.TotalMinutes)
            .Hours("Duration", assignment.Duration?.TotalMinutes)
            .Quantity("Quantity", assignment.Quantity)
            .Terms(assignment.Formula, assignment.Productivity, assignment.Waste)
            .Label("Contour", hasUsage ? null : assignment.Contour)
            .Number("Planned", assignment.Planned < 0 ? assignment.Planned : null)
            .List("Pieces", assignment.Pieces, piece => $"{IsoDuration.Hours(piece.Length.TotalMinutes)} {Word(piece.Amount)}");
    }

    /// <param name="planned">From the cost item's value.</param>
    public static Expense Read(Expense expense, decimal? planned, PropertySet set) => expense with
    {
        Category = set.Text("Category"),
        Quantity = set.Quantity("Quantity"),
        PlannedCost = planned is { } amount ? new Money(amount, set.Text(Currency)) : null,
        ActualCost = MoneyOf(set, "ActualCost"),
        RemainingCost = MoneyOf(set, "RemainingCost"),
        Accrual = set.Choice<Accrual>("Accrual") ?? default,
    };

    public static PropertyList List(Expense expense, PropertyList list) => list
        .Label("Accrual", expense.Accrual.ToString())
        .Label("Category", expense.Category)
        .Quantity("Quantity", expense.Quantity)
        .Costs(expense.PlannedCost, expense.ActualCost, expense.RemainingCost, withPlanned: false);

    private static PropertyList Costs(this PropertyList list, Money? planned, Money? actual, Money? remaining, bool withPlanned) => list
        .Label(Currency, (planned ?? actual ?? remaining)?.Currency)
        .Add("PlannedCost", "IfcMonetaryMeasure", StepValue.Real(withPlanned ? planned?.Amount : null))
        .Add("ActualCost", "IfcMonetaryMeasure", StepValue.Real(actual?.Amount))
        .Add("RemainingCost", "IfcMonetaryMeasure", StepValue.Real(remaining?.Amount));

    private static PropertyList Terms(this PropertyList list, string? formula, Productivity? productivity, decimal? waste) => list
        .Text("Formula", formula)
        .Number("Productivity", productivity?.Rate)
        .Choice("ProductivityKind", productivity?.Kind ?? default)
        .Label("ProductivityUnit", productivity?.Unit)
        .Add("Waste", "IfcRatioMeasure", StepValue.Real(waste));

    private static Productivity? ProductivityOf(PropertySet set) => set.Number("Productivity") is { } rate
        ? new Productivity(rate, set.Choice<ProductivityKind>("ProductivityKind") ?? default, set.Text("ProductivityUnit"))
        : null;

    private static Money? MoneyOf(PropertySet set, string name) =>
        set.Number(name) is { } amount ? new Money(amount, set.Text(Currency)) : null;

    private static SiteTime? From(string word) => word == None ? null : SiteTime.Parse(word);

    private static string Word(decimal? number) => number?.ToString(CultureInfo.InvariantCulture) ?? None;

    private static string Words(SiteTime? from, params decimal?[] numbers) =>
        string.Join(' ', numbers.Select(Word).Prepend(from?.ToString() ?? None));
}
