using System.Globalization;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Reads custom fields and outline codes, under the names that the user gave them.</summary>
internal sealed class FieldReader
{
    private readonly Source source;
    private readonly Dictionary<int, string> names = [];
    private readonly Dictionary<(int Field, string Key), (string Value, string? Name)> lookups = [];
    private readonly HashSet<(string Table, string Id)> ids = [];

    public FieldReader(Source source)
    {
        this.source = source;
        var tables = source.Root.All("OutlineCodes", "OutlineCode");
        foreach (var definition in tables.Concat(source.Root.All("ExtendedAttributes", "ExtendedAttribute")))
        {
            if (definition.Whole("FieldID") is not { } id) continue;

            // FieldName is in the language of whoever saved the file, so a built-in field's English name comes first.
            if (definition.Text("Alias") is { } alias) names[id] = alias;
            else if (!FieldSlots.ById.ContainsKey(id) && definition.Text("FieldName") is { } name) names.TryAdd(id, name);
            if (definition.Text("Formula") is not null)
                source.Tally.Note("not-carried", "formulas of custom fields are not carried; their values are");
            var table = definition.Text("Ltuid") is { } guid
                ? tables.Find(t => guid.Equals(t.Text("Guid"), StringComparison.OrdinalIgnoreCase))
                : null;
            AddLookups(id, table ?? definition);
        }
    }

    /// <summary>The row's custom fields, after those of its built-in <paramref name="columns"/>.</summary>
    public List<UserField> FieldsOf(Element row, string[] columns)
    {
        var fields = new List<UserField>();
        foreach (string column in columns)
        {
            if (row.Text(column) is { } text) fields.Add(new UserField(column, text));
        }

        foreach (var attribute in row.All("ExtendedAttribute"))
        {
            int id = attribute.Required("FieldID");
            if (NameOf(id) != FieldSlots.IdAlias && FieldOf(id, attribute) is { } field) fields.Add(field);
        }

        return fields;
    }

    public List<Code> CodesOf(Element row)
    {
        var codes = new List<Code>();
        foreach (var code in row.All("OutlineCode"))
        {
            int id = code.Required("FieldID");
            if (Lookup(id, code) is { } found) codes.Add(new Code(found.Value, NameOf(id), found.Name));
            else source.Tally.Dropped("outline codes whose value is in no lookup table", code.Place);
        }

        return codes;
    }

    /// <summary>The identification that <see cref="MsProjectWriter"/> kept in a custom field, if any.</summary>
    public string? IdOf(Element row)
    {
        var kept = row.All("ExtendedAttribute").Find(attribute => NameOf(attribute.Required("FieldID")) == FieldSlots.IdAlias);
        if (kept?.Text("Value") is not { } id) return null;

        // Summaries may share an identification, as P6's WBS nodes do under different parents, and a role that of a resource.
        if (row.Flag("Summary") || ids.Add((row.Flag("IsGeneric") ? "Role" : row.Name, id))) return id;

        // Copying a row in MS Project copies its custom fields.
        source.Tally.Warn("id-repeated", $"the field '{FieldSlots.IdAlias}' repeats that of an earlier row; the UID is used", kept.Place);
        return null;
    }

    private static string? ValueOf(Element attribute, UserFieldKind kind) => attribute.Text("Value") is not { } text ? null : kind switch
    {
        UserFieldKind.Number => Spell(attribute.Number("Value")),
        UserFieldKind.Cost => Spell(attribute.Number("Value") / 100),
        UserFieldKind.Duration => Spell(attribute.Hours("Value")),
        UserFieldKind.Date => attribute.Time("Value")?.ToString(),
        UserFieldKind.Flag => attribute.Flag("Value") ? "true" : "false",
        _ => text,
    };

    private static string? Spell(decimal? number) => number?.ToString("0.##########", CultureInfo.InvariantCulture);

    private UserField? FieldOf(int id, Element attribute)
    {
        var kind = FieldSlots.ById.GetValueOrDefault(id)?.Kind ?? UserFieldKind.Text;
        try
        {
            return (ValueOf(attribute, kind) ?? Lookup(id, attribute)?.Value) is { } value ? new UserField(NameOf(id), value, kind) : null;
        }
        catch (InputException)
        {
            // A formula can leave #ERROR in a field of any type, which is no ground for refusing the file.
            source.Tally.Warn("field-changed", "a custom field's value is not of its type, and is kept as text", attribute.Place);
            return new UserField(NameOf(id), attribute.Text("Value")!);
        }
    }

    private string NameOf(int id) =>
        names.GetValueOrDefault(id) ?? FieldSlots.ById.GetValueOrDefault(id)?.Name ?? $"Field {Source.Key(id)}";

    private (string Value, string? Name)? Lookup(int field, Element reference) =>
        lookups.TryGetValue((field, reference.Text("ValueID") ?? ""), out var found)
        || lookups.TryGetValue((field, reference.Text("ValueGUID")?.ToUpperInvariant() ?? ""), out found) ? found : null;

    /// <summary>A value is the path from the top of its table, joined by each level's separator.</summary>
    private void AddLookups(int field, Element table)
    {
        var masks = table.All("Masks", "Mask");
        var values = new Dictionary<int, Element>();
        foreach (var value in table.All("Values", "Value")) values[value.Required("ValueID")] = value;
        foreach (var (id, value) in values)
        {
            List<Element> path = [value];
            while (values.TryGetValue(path[0].Whole("ParentValueID") ?? -1, out var parent) && !path.Contains(parent))
                path.Insert(0, parent);
            string text = string.Concat(path.Select((part, level) =>
                (level == 0 ? "" : masks.ElementAtOrDefault(level - 1)?.Text("Separator") ?? ".") + part.Text("Value")));
            lookups[(field, Source.Key(id))] = (text, value.Text("Description"));
            if (value.Text("FieldGUID") is { } guid) lookups[(field, guid.ToUpperInvariant())] = (text, value.Text("Description"));
        }
    }
}
