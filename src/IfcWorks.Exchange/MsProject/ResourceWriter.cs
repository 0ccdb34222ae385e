using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Writes the resources with their rates and limits.</summary>
internal sealed class ResourceWriter
{
    private const int PerHour = 2;
    private const int PerUnit = 8;

    private readonly ElementWriter xml;
    private readonly List<Resource> resources;
    private readonly CalendarWriter calendars;
    private readonly Tally tally;
    private readonly ILookup<GlobalId, Assignment> assignments;
    private readonly SiteTime now;

    public ResourceWriter(ElementWriter xml, Schedule schedule, List<Resource> resources, CalendarWriter calendars, Tally tally)
    {
        (this.xml, this.resources, this.calendars, this.tally) = (xml, resources, calendars, tally);
        assignments = schedule.Tasks.SelectMany(task => task.Assignments).ToLookup(assignment => assignment.Resource.GlobalId);
        now = (schedule.StatusDate ?? schedule.Start)!.Value;
        Uids = new Uids([.. resources.Select(resource => (resource.GlobalId, resource.Id))]);
        Fields = new FieldWriter(
            xml, FieldSlots.OfResources, resources.SelectMany(FieldsOf), resources.SelectMany(CodesOf), Vocabulary.ResourceColumns, tally);
    }

    public Uids Uids { get; }

    public FieldWriter Fields { get; }

    public void Write()
    {
        xml.Open("Resources");
        xml.Open("Resource");
        xml.Put("UID", 0);
        xml.Put("ID", 0);
        xml.Put("Type", 1);
        xml.Put("IsNull", false);
        xml.Close();
        xml.Each("Resource", resources.Index(), row => Write(row.Item, row.Index + 1));
        xml.Close();
    }

    /// <summary>Each value with its first and last minute.</summary>
    private static IEnumerable<(T Value, SiteTime From, SiteTime To)> Periods<T>(IReadOnlyList<T> values, Func<T, SiteTime?> from) =>
        values.Select((value, i) => (Value: value, From: RollUp.Later(Vocabulary.Earliest, from(value))!.Value,
            To: i + 1 == values.Count ? Vocabulary.Latest : (from(values[i + 1]) ?? Vocabulary.Earliest) + ElapsedTime.Minutes(-1)))
        .Where(period => period.To >= period.From);

    /// <summary>The model gives resources no codes, so their outline codes are read as fields.</summary>
    private static bool IsCode(UserField field) => FieldSlots.OfResources.Codes.Exists(slot => slot.Name == field.Name);

    private static List<Code> CodesOf(Resource resource) => [.. resource.Fields.Where(IsCode).Select(f => new Code(f.Value, f.Name))];

    private IEnumerable<UserField> FieldsOf(Resource resource) =>
        Uids.WithId(resource.Fields, resource.GlobalId, resource.Id).Where(field => !IsCode(field));

    private void Write(Resource resource, int id)
    {
        bool isWork = Vocabulary.IsWork(resource), isMaterial = Vocabulary.IsMaterial(resource);
        var total = assignments[resource.GlobalId].Aggregate(default(Totals), (sum, assignment) => sum + Totals.Of(assignment));
        Report(resource);
        xml.Put("UID", Uids[resource.GlobalId]);
        xml.Put("GUID", resource.GlobalId);
        xml.Put("ID", id);
        xml.Put("Name", NameOf(resource));
        xml.Put("Type", isWork ? 1 : 0);
        xml.Put("IsNull", false);
        xml.Columns(resource.Fields, "Initials");
        if (isMaterial) xml.Put("MaterialLabel", resource.Unit);
        xml.Columns(resource.Fields, Vocabulary.ResourceColumns.AsSpan(1));
        if (isWork) xml.Put("MaxUnits", LimitOf(resource));
        xml.Put("CanLevel", isWork);
        xml.Put("AccrueAt", Vocabulary.NumberOf(Accrual.Evenly));
        xml.Hours("Work", total.Work);
        xml.Hours("RegularWork", total.Work);
        xml.Hours("ActualWork", total.ActualWork);
        xml.Hours("RemainingWork", total.Work - total.ActualWork);
        var current = resource.Rates.LastOrDefault(rate => !(rate.From > now)) ?? (resource.Rates is [var first, ..] ? first : null);
        Rate(current, isMaterial, total.Cost);
        xml.Put("CalendarUID", calendars.UidOf(resource));
        xml.LongText("Notes", resource.Description);
        xml.Put("IsGeneric", resource.IsRole);
        xml.Put("IsInactive", false);
        xml.Put("IsEnterprise", false);
        xml.Put("BookingType", 0);
        Fields.WriteFields(FieldsOf(resource), []);
        Fields.WriteCodes(CodesOf(resource));
        xml.Put("IsCostResource", Vocabulary.IsCost(resource));
        xml.Put("IsBudget", false);
        Tables(resource, isWork, isMaterial);
    }

    private void Tables(Resource resource, bool isWork, bool isMaterial)
    {
        var limits = isWork && resource.Limits.Any(limit => limit.From is not null) ? resource.Limits : [];
        xml.List("AvailabilityPeriods", "AvailabilityPeriod", Periods(limits, limit => limit.From), period =>
        {
            xml.Put("AvailableFrom", period.From);
            xml.Put("AvailableTo", period.To);
            xml.Put("AvailableUnits", period.Value.Units);
        });
        xml.List("Rates", "Rate", Periods(resource.Rates.Count > 1 ? resource.Rates : [], rate => rate.From), period =>
        {
            xml.Put("RatesFrom", period.From);
            xml.Put("RatesTo", period.To);
            xml.Put("RateTable", 0);

            // The schema lacks the format "per unit" here.
            Rate(period.Value, isMaterial: false, cost: null);
        });
        if (isMaterial && resource.Limits.Count > 0) tally.Dropped("limits of materials", $"resource {resource}");
    }

    private void Rate(ResourceRate? rate, bool isMaterial, decimal? cost)
    {
        xml.Put("StandardRate", rate?.PerUnit.Amount ?? 0);
        xml.Put("StandardRateFormat", isMaterial ? PerUnit : PerHour);
        xml.Cost("Cost", cost);
        xml.Put("OvertimeRate", rate?.Overtime?.Amount ?? 0);
        xml.Put("OvertimeRateFormat", PerHour);
        xml.Cost("CostPerUse", rate?.PerUse?.Amount ?? 0);
    }

    private decimal LimitOf(Resource resource)
    {
        if (resource.Limits.Count > 0) return (resource.Limits.LastOrDefault(limit => !(limit.From > now)) ?? resource.Limits[0]).Units;
        tally.Note("limit-assumed", "resources without a limit get one that covers all their assignments at once", $"resource {resource}");
        return Math.Max(1, Math.Ceiling(assignments[resource.GlobalId].Sum(assignment => assignment.Units ?? 0)));
    }

    /// <summary>MS Project lists a task's resources as <c>Ann[50%],Bob</c>, and refuses those marks in a name.</summary>
    private string NameOf(Resource resource)
    {
        string wanted = resource.ToString(), name = wanted.Replace('[', '(').Replace(']', ')').Replace(",", " -").Replace(";", " -");
        if (name != wanted)
            tally.Note("name-changed", "square brackets, commas and semicolons in names are replaced", $"resource {resource}");
        return name;
    }

    private void Report(Resource resource)
    {
        if (resource.Parent is not null) tally.Dropped("crews and groups that resources are part of", $"resource {resource}");
        if (resource.Kind is not (ResourceKind.Labour or ResourceKind.Material) && !Vocabulary.IsCost(resource))
            tally.Note("kind-changed", "MS Project knows only work, material and cost resources", $"resource {resource}");
    }
}
