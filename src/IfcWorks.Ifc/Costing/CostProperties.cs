using IfcWorks.Costing;
using IfcWorks.Ifc.Properties;

namespace IfcWorks.Ifc.Costing;

/// <summary>The property sets IfcWorks_CostSchedule and IfcWorks_CostItem, and the names that mark cost values as ours.</summary>
internal static class CostProperties
{
    public const string OfSchedule = "IfcWorks_CostSchedule", OfItem = "IfcWorks_CostItem", Total = "Total";

    public const string RateMark = "IfcWorks rate", ValuesMark = "IfcWorks values above", ItemsMark = "IfcWorks items above";
    public const string TotalMark = "IfcWorks total";

    private const string Money = "IfcMonetaryMeasure", Unrounded = "None";

    /// <summary>In the order of <see cref="CostScheduleKind"/>.</summary>
    public static string[] Kinds { get; } =
    [
        "NOTDEFINED", "BUDGET", "COSTPLAN", "ESTIMATE", "TENDER", "PRICEDBILLOFQUANTITIES", "UNPRICEDBILLOFQUANTITIES", "SCHEDULEOFRATES",
        "USERDEFINED",
    ];

    /// <summary>In the order of <see cref="CostValueKind"/>, from <see cref="CostValueKind.Add"/>.</summary>
    public static string[] Operators { get; } = ["ADD", "SUBTRACT", "MULTIPLY", "DIVIDE", "MODULO"];

    public static CostSchedule Read(CostSchedule schedule, PropertySet set)
    {
        int? Places(string name) => (int?)Math.Clamp(set.Number(name) ?? -1, -1, 20) is >= 0 and int places ? places : null;
        return schedule with
        {
            Currency = set.Text("Currency"),
            ImportedFrom = set.Text("ImportedFrom"),
            StoredTotal = set.Number(Total),
            Prepared = set.Time("PreparedOn") is { } on ? new SignOff(schedule.Prepared?.By, on) : schedule.Prepared,
            Approved = set.Text("ApprovedBy") is { } name ? new SignOff(new Person(null, name)) : schedule.Approved,
            Rounding = new Rounding
            {
                Quantities = Places("QuantityPlaces"),
                Values = Places("ValuePlaces"),
                Rates = Places("RatePlaces"),
                Totals = set.Text("TotalPlaces") == Unrounded ? null : Places("TotalPlaces") ?? Rounding.Default.Totals,
            },
        };
    }

    public static PropertyList List(CostSchedule schedule, PropertyList list)
    {
        var rounding = schedule.Rounding;
        return list.Label("Currency", schedule.Currency)
            .Label("ImportedFrom", schedule.ImportedFrom)
            .Add(Total, Money, StepValue.Real(schedule.StoredTotal))
            .Time("PreparedOn", schedule.Prepared?.On)
            .Label("ApprovedBy", !list.IsIfc4OrLater && schedule.Approved is { On: null } undated ? undated.By?.ToString() : null)
            .Add("QuantityPlaces", "IfcInteger", StepValue.Integer(rounding.Quantities))
            .Add("ValuePlaces", "IfcInteger", StepValue.Integer(rounding.Values))
            .Add("RatePlaces", "IfcInteger", StepValue.Integer(rounding.Rates))
            .Add("TotalPlaces", "IfcInteger", StepValue.Integer(rounding.Totals == Rounding.Default.Totals ? null : rounding.Totals))
            .Label("TotalPlaces", rounding.Totals is null ? Unrounded : null);
    }

    public static CostItem Read(CostItem item, PropertySet set) => item with
    {
        Id = item.Id ?? set.Text("Identification"),
        Quantity = item.Quantity ?? set.Number("Quantity"),
        Unit = item.Quantity is null ? set.Text("Unit") : item.Unit,
        PreparedOn = set.Time("PreparedOn"),
    };

    /// <param name="total">Where the item's values do not show it.</param>
    public static PropertyList List(CostItem item, decimal? total, PropertyList list) => list
        .Label("Identification", list.IsIfc4OrLater ? null : item.Id)
        .Number("Quantity", item.Quantity < 0 ? item.Quantity : null)
        .Label("Unit", item.Quantity >= 0 ? null : item.Unit)
        .Time("PreparedOn", item.PreparedOn)
        .Add(Total, Money, StepValue.Real(total));

    /// <summary>Whether the amount of any of its values is a result, which can go stale.</summary>
    public static bool IsCalculated(CostItem item, bool hasChildren) =>
        item.Values.Any(value => value.Kind != CostValueKind.Amount || (hasChildren && value.Category is not null));

    /// <summary>The total that the stored amounts give, where it takes no more than adding and multiplying to see it.</summary>
    public static decimal? ImpliedTotal(CostItem item, bool isRate)
    {
        const decimal Largest = 1e13m;
        bool isPlain = item.Values.All(value => value is { Amount: > -Largest and < Largest, Basis: null, From: null, Until: null });
        decimal times = isRate ? 1 : item.Quantity ?? 1;
        return isPlain && Math.Abs(times) < Largest ? times * item.Values.Sum(value => value.Amount) : null;
    }
}
