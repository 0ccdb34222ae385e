using IfcWorks.Resources;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Reads the resources with their rates and limits.</summary>
internal sealed class ResourceReader(Source source, CalendarReader calendars, FieldReader fields)
{
    /// <summary>By UID. Resource 0 is MS Project's own stand-in for "unassigned".</summary>
    public OrderedDictionary<int, Resource> Read() =>
        new(source.Rows("Resources", "Resource").Where(row => row.Key > 0)
            .Select(row => KeyValuePair.Create(row.Key, Read(row.Key, row.Value))));

    private static SiteTime? Since(SiteTime? from) => from > Vocabulary.Earliest ? from : null;

    private static List<ResourceLimit> LimitsOf(Element row)
    {
        var periods = row.All("AvailabilityPeriods", "AvailabilityPeriod");
        var limits = new List<ResourceLimit>();
        var covered = Vocabulary.Earliest;
        foreach (var period in periods.Count > 0 ? periods.OrderBy(period => period.Time("AvailableFrom")).ToList() : [row])
        {
            // A period ends with its last minute, so the next follows on without a gap one minute later.
            var from = Since(period.Time("AvailableFrom"));
            if (from > covered) limits.Add(new ResourceLimit(0, Since(covered)));
            limits.Add(new ResourceLimit(period.Number("AvailableUnits") ?? row.Number("MaxUnits") ?? 1, from));
            var to = period.Time("AvailableTo") ?? Vocabulary.Latest;
            covered = to + ElapsedTime.Minutes(to.TimeOfDay.Minute == 59 ? 1 : 0);
        }

        if (covered.Date < Vocabulary.OldLatest.Date) limits.Add(new ResourceLimit(0, covered));
        return limits;
    }

    private Resource Read(int uid, Element row)
    {
        int type = row.Whole("Type", 0, 2) ?? 1;
        var kind = type == 2 || row.Flag("IsCostResource") ? ResourceKind.Subcontract
            : type == 0 ? ResourceKind.Material : ResourceKind.Labour;
        if (row.Flag("IsBudget"))
            source.Tally.Warn("not-carried", "budget resources are read as ordinary ones, without their budgets", row.Place);
        if (row.Whole("AccrueAt") is 1 or 2 && row.Number("StandardRate") > 0) source.Tally.Dropped("accruals of resources", row.Place);
        if (row.Text("HyperlinkAddress") is not null) source.Tally.Dropped("hyperlinks of resources", row.Place);
        return new Resource
        {
            GlobalId = source.IdOf("resource", uid),
            Id = fields.IdOf(row) ?? Source.Key(uid),
            Name = row.Text("Name"),
            Description = row.Text("Notes"),
            Kind = kind,
            IsRole = row.Flag("IsGeneric"),
            Calendar = kind == ResourceKind.Labour ? calendars.Of(row) : null,
            Unit = kind == ResourceKind.Material ? row.Text("MaterialLabel") : null,
            Rates = kind == ResourceKind.Subcontract ? [] : RatesOf(row),
            Limits = kind == ResourceKind.Labour ? LimitsOf(row) : [],
            Fields = [.. fields.FieldsOf(row, Vocabulary.ResourceColumns),
                .. fields.CodesOf(row).Select(c => new UserField(c.Source!, c.Value))],
        };
    }

    private List<ResourceRate> RatesOf(Element row)
    {
        var tables = row.All("Rates", "Rate").ToLookup(rate => rate.Whole("RateTable") is null or 0);
        if (tables[false].Any(HasPrice)) source.Tally.Dropped("cost rate tables B to E", row.Place);
        var rates = tables[true].Any() ? [.. tables[true].OrderBy(rate => rate.Time("RatesFrom"))] : new List<Element> { row };
        return !rates.Exists(HasPrice) ? [] : rates.ConvertAll(rate =>
            new ResourceRate(new Money(rate.Number("StandardRate") ?? 0, source.Currency), Since(rate.Time("RatesFrom")))
            {
                Overtime = rate.Number("OvertimeRate") is { } overtime and not 0 ? new Money(overtime, source.Currency) : null,
                PerUse = rate.Cost("CostPerUse", source.Currency) is { Amount: not 0 } perUse ? perUse : null,
            });

        static bool HasPrice(Element rate) =>
            rate.Number("StandardRate") > 0 || rate.Number("OvertimeRate") > 0 || rate.Number("CostPerUse") > 0;
    }
}
