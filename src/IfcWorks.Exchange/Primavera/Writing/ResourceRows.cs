using IfcWorks.Resources;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Writes resources and roles, with their prices and limits.</summary>
internal sealed class ResourceRows(RowSet rows, CalendarRows calendars, AnnotationRows annotations, Row currency)
{
    private const int LongestId = 40, LongestName = 100, LongestUnit = 16;

    private readonly Dictionary<GlobalId, Row> written = [];

    public static Word TypeOf(Resource resource) => P6Words.ResourceTypes[(int)KindOf(resource)];

    /// <summary>Only P6's materials are measured in anything but hours.</summary>
    public static ResourceKind KindOf(Resource resource) => resource switch
    {
        { Unit: not null } or { Kind: ResourceKind.Material or ResourceKind.Product } => ResourceKind.Material,
        { Kind: ResourceKind.Equipment or ResourceKind.Subcontract } => ResourceKind.Equipment,
        _ => ResourceKind.Labour,
    };

    public int KeyOf(Resource resource) => written[resource.GlobalId].Key;

    /// <summary>The amount, with a finding if it is in another currency than the file's only one.</summary>
    public decimal? Amount(Money? money)
    {
        if (money?.Currency is { } own && !own.Equals(currency["curr_short_name"]))
            rows.Tally.Warn("currency-ignored", "", $"amounts in {own} are written unconverted, as {currency["curr_short_name"]}");
        return money?.Amount;
    }

    /// <param name="beginning">The date for prices and limits that have always held.</param>
    public void Add(List<Resource> resources, SiteTime beginning)
    {
        foreach (var resource in resources)
        {
            Unwritten.Report(resource, rows.Tally);
            var (prefix, place) = (resource.IsRole ? "role" : "rsrc", $"resource {resource}");
            string what = resource.IsRole ? "role IDs" : "resource IDs", key = resource.Id ?? resource.Name ?? resource.GlobalId.ToString();
            var row = written[resource.GlobalId] = rows.Add(
                resource.IsRole ? "ROLES" : "RSRC",
                ($"{prefix}_short_name", rows.Id(key, LongestId, what, 0, place)),
                ($"{prefix}_name", rows.Line(resource.Name, LongestName, place) ?? rows.Line(key, LongestName, place)),
                (resource.IsRole ? "seq_num" : "rsrc_seq_num", written.Count),
                (resource.IsRole ? "role_descr" : "rsrc_notes", resource.Description is { } text ? NoteText.Html(text) : null));
            if (!resource.IsRole) Describe(row, resource, beginning);
            else if (resource.Rates is [var rate, ..]) rows.Add("ROLERATE", ("role_id", row.Key), ("cost_per_qty", Amount(rate.PerUnit)));
        }

        foreach (var resource in resources)
        {
            var row = written[resource.GlobalId];
            if (resource.Parent is { } id && written.TryGetValue(id, out var parent) && parent.Layout == row.Layout)
                row[resource.IsRole ? "parent_role_id" : "parent_rsrc_id"] = parent.Key;
        }
    }

    private void Describe(Row row, Resource resource, SiteTime beginning)
    {
        string place = $"resource {resource}";
        var factors = resource.Rates.Where(rate => rate is { Overtime.Amount: > 0, PerUnit.Amount: > 0 })
            .Select(rate => rate.Overtime!.Value.Amount / rate.PerUnit.Amount).Distinct().ToList();
        if (factors.Count > 1) rows.Tally.Drop(place, "later overtime prices, which follow the first one's factor instead");
        var unit = rows.Line(resource.Unit, LongestUnit, place) is { } name
            ? rows.Shared("UMEASURE", name, added => added.Set(("unit_abbrev", name), ("unit_name", name)))
            : null;
        row.Set(
            ("clndr_id", calendars.KeyOf(resource.Calendar)),
            ("guid", resource.GlobalId.ToGuid()),
            ("ot_flag", factors.Count > 0),
            ("ot_factor", factors.FirstOrDefault()),
            ("curr_id", currency.Key),
            ("unit_id", unit?.Key),
            ("rsrc_type", TypeOf(resource)));
        annotations.AddFields(resource.Fields, FieldOwner.Resource, row.Key, null, place);

        // P6 keeps price and limit in one row, so a change of either starts a new one.
        var changes = resource.Rates.Select(rate => rate.From).Concat(resource.Limits.Select(limit => limit.From));
        foreach (var from in changes.Select(from => from ?? beginning).Distinct().Order())
        {
            rows.Add(
                "RSRCRATE",
                ("rsrc_id", row.Key),
                ("start_date", from),
                ("cost_per_qty", Amount(resource.Rates.LastOrDefault(rate => !(rate.From > from))?.PerUnit)),
                ("max_qty_per_hr", resource.Limits.LastOrDefault(limit => !(limit.From > from))?.Units));
        }
    }
}
