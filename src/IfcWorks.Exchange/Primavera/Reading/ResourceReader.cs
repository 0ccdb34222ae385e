using IfcWorks.Resources;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads resources and roles, with their prices and limits.</summary>
internal sealed class ResourceReader
{
    private readonly Identities identities;
    private readonly string? currency;
    private readonly RowIndex resourceIndex;
    private readonly RowIndex roleIndex;
    private readonly Resource[] resources;
    private readonly Resource[] roles;

    public ResourceReader(TableSet tables, CalendarReader calendars, AnnotationReader annotations, Identities identities, string? currency)
    {
        (this.identities, this.currency) = (identities, currency);
        Table table = tables["RSRC"], roleTable = tables["ROLES"];
        var units = tables.Names("UMEASURE", "unit_id", "unit_abbrev");
        (resourceIndex, roleIndex) = (RowIndex.Unique(table, "rsrc_id"), RowIndex.Unique(roleTable, "role_id"));
        resources = Read(table, resourceIndex, tables["RSRCRATE"], "rsrc", resource => resource with
        {
            Description = NoteText.Plain(table["rsrc_notes"].Text()),
            Kind = (ResourceKind)table["rsrc_type"].Word(P6Words.ResourceTypes, (int)ResourceKind.Labour),
            Calendar = calendars.OfResource(table["clndr_id"]),
            Unit = table["rsrc_type"].WordIfKnown(P6Words.ResourceTypes) == (int)ResourceKind.Material ? units(table["unit_id"]) : null,
            Fields = annotations.Fields(FieldOwner.Resource, table["rsrc_id"].Key()),
        });
        roles = Read(roleTable, roleIndex, tables["ROLERATE"], "role", role => role with
        {
            Description = NoteText.Plain(roleTable["role_descr"].Text()),
            IsRole = true,
        });
    }

    public Resource[] All => [.. resources, .. roles];

    /// <summary>The resource of an assignment, else its role.</summary>
    public Resource? Find(Column resource, Column role) =>
        resourceIndex.Find(resource.Key()) is >= 0 and int named ? resources[named]
        : roleIndex.Find(role.Key()) is >= 0 and int skill ? roles[skill] : null;

    /// <param name="prefix">Resources and roles have the same columns under different prefixes.</param>
    private Resource[] Read(Table table, RowIndex index, Table rates, string prefix, Func<Resource, Resource> complete)
    {
        var all = new Resource[table.Count];
        var ratesByOwner = new RowIndex(rates.Required($"{prefix}_id"));
        int[] parents = Hierarchy.Parents(table, index, $"parent_{prefix}_id");
        foreach (int row in Hierarchy.TopDown(table, parents))
        {
            table.MoveTo(row);
            string? id = table[$"{prefix}_short_name"].Text(), name = table[$"{prefix}_name"].Text();
            var resource = new Resource
            {
                GlobalId = identities.Claim(prefix == "role" ? "role" : "resource", "", id ?? name ?? ""),
                Id = id,
                Name = name,
                Parent = parents[row] < 0 ? null : all[parents[row]].GlobalId,
            };
            decimal? overtime = table["ot_flag"].Flag() && table["ot_factor"].Number() is > 0 and { } factor ? factor : null;
            all[row] = complete(WithTerms(resource, ratesByOwner.Collect(index.KeyOf(row), () => ReadTerms(rates)), overtime));
        }

        ratesByOwner.ReportOrphans("prices");
        return all;
    }

    private static Terms ReadTerms(Table rates)
    {
        if (!rates["shift_period_id"].IsEmpty)
            rates.Set.Tally.Drop(rates.Place, "shifts of resources; the first one's price and the highest limit stand for the day");
        return new Terms(
            rates["start_date"].Time() ?? rates["EffectiveDate"].Time(),
            rates["cost_per_qty"].Number(),
            rates["max_qty_per_hr"].Number() ?? rates["MaxUnitsPerTime"].Number());
    }

    private Resource WithTerms(Resource resource, IReadOnlyList<Terms> all, decimal? overtime)
    {
        var (rates, limits) = (new List<ResourceRate>(), new List<ResourceLimit>());
        foreach (var shifts in all.GroupBy(terms => terms.From?.ToString() ?? "").OrderBy(shifts => shifts.Key, StringComparer.Ordinal))
        {
            var (from, price, _) = shifts.First();
            Money? dearer = price * overtime is { } raised ? new Money(raised, currency) : null;
            if (price is { } amount) rates.Add(new ResourceRate(new Money(amount, currency), from) { Overtime = dearer });
            if (shifts.Max(terms => terms.Limit) is { } limit) limits.Add(new ResourceLimit(limit, from));
        }

        return resource with { Rates = rates, Limits = limits };
    }

    private sealed record Terms(SiteTime? From, decimal? Price, decimal? Limit);
}
