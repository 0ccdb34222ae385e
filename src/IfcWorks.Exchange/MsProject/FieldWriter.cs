using System.Globalization;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Gives the user fields and codes of tasks, or of resources, a custom field each, and writes them.</summary>
internal sealed class FieldWriter
{
    private const int TextValue = 21;
    private const int AnyCharacters = 3;

    private readonly ElementWriter xml;
    private readonly Tally tally;
    private readonly OrderedDictionary<string, FieldSlot> slots = [];
    private readonly OrderedDictionary<string, FieldSlot> codeSlots = [];
    private readonly OrderedDictionary<(string Source, string Value), string?> codeValues = [];

    // Tasks and resources share the file's list of lookup tables, so each keeps to value numbers of its own.
    private readonly int firstValue;

    /// <param name="columns">Names of fields that have a built-in column.</param>
    public FieldWriter(
        ElementWriter xml, FieldSlots all, IEnumerable<UserField> fields, IEnumerable<Code> codes, string[] columns, Tally tally)
    {
        (this.xml, this.tally) = (xml, tally);
        firstValue = all == FieldSlots.OfTasks ? 1 : 1_000_001;
        var spilt = new List<UserField>();
        var freeCodes = new List<FieldSlot>(all.Codes);
        foreach (var same in codes.GroupBy(SourceOf).OrderBy(same => !all.Codes.Exists(slot => slot.Name == same.Key)))
        {
            if (Take(freeCodes, same.Key, _ => true) is not { } slot)
            {
                spilt.Add(new UserField(same.Key, ""));
                tally.Warn("field-changed", "activity codes after the tenth become text fields", same.Key);
                continue;
            }

            codeSlots[same.Key] = slot;
            foreach (var code in same) codeValues.TryAdd((same.Key, code.Value), code.Name);
        }

        // The identifications must find room. Fields that still have a built-in name come next, and go back where they were.
        var free = new List<FieldSlot>(all.Fields);
        var wanted = fields.Where(field => !columns.Contains(field.Name)).Concat(spilt).GroupBy(field => field.Name)
            .OrderBy(same => same.Key == FieldSlots.IdAlias ? 0 : all.Fields.Exists(slot => slot.Name == same.Key) ? 1 : 2);
        foreach (var same in wanted)
        {
            var kind = same.First().Kind == UserFieldKind.WholeNumber ? UserFieldKind.Number : same.First().Kind;
            bool isTyped = same.All(field => Fits(field.Value, kind));
            var slot = (isTyped ? Take(free, same.Key == FieldSlots.IdAlias ? "Text30" : same.Key, s => s.Kind == kind) : null)
                ?? Take(free, same.Key, s => s.Kind == UserFieldKind.Text);
            if (slot is null) tally.Dropped("user fields for which MS Project has no custom field left", same.Key);
            else slots[same.Key] = slot;
            if (slot is not null && slot.Kind != kind)
                tally.Warn("field-changed", "user fields that fit no field of their type become text", same.Key);
        }
    }

    public static UserField IdField(string id) => new(FieldSlots.IdAlias, id);

    public void WriteLookupTables() => xml.Each("OutlineCode", codeSlots.Keys, source =>
    {
        var values = codeValues.Keys.Where(key => key.Source == source).ToList();
        xml.Put("Guid", TableOf(source));
        xml.Off("Enterprise", "ResourceSubstitutionEnabled", "LeafOnly", "AllLevelsRequired", "OnlyTableValuesAllowed");

        // A value may not hold its table's separator.
        char separator = ".-+/|~".FirstOrDefault(mark => !values.Exists(key => key.Value.Contains(mark)), '^');
        xml.List("Masks", "Mask", [separator], mark =>
        {
            xml.Put("Level", 1);
            xml.Put("Type", AnyCharacters);
            xml.Put("Length", 0);
            xml.Put("Separator", mark.ToString());
        });
        xml.List("Values", "Value", values, key =>
        {
            xml.Put("ValueID", codeValues.IndexOf(key) + firstValue);
            xml.Put("FieldGUID", TableOf(source).Child(key.Value));
            xml.Put("ParentValueID", 0);
            xml.Put("Type", TextValue);
            xml.Put("Value", key.Value);
            xml.Put("Description", codeValues[key]);
        });
    });

    public void WriteDefinitions() => xml.Each("ExtendedAttribute", slots.Concat(codeSlots), entry =>
    {
        xml.Put("FieldID", entry.Value.Id);
        xml.Put("FieldName", entry.Value.Name);
        if (entry.Key != entry.Value.Name) xml.Put("Alias", entry.Key);
        if (codeSlots.ContainsValue(entry.Value)) xml.Put("Ltuid", TableOf(entry.Key));
    });

    public void WriteFields(IEnumerable<UserField> fields, IReadOnlyList<Code> codes)
    {
        var spilt = codes.Where(code => !codeSlots.ContainsKey(SourceOf(code))).Select(code => new UserField(SourceOf(code), code.Value));
        var placed = fields.Concat(spilt).Where(field => slots.ContainsKey(field.Name));
        xml.Each("ExtendedAttribute", OneEach(placed, field => field.Name), field =>
        {
            var slot = slots[field.Name];
            xml.Put("FieldID", slot.Id);
            if (slot.Kind == UserFieldKind.Cost) xml.Cost("Value", NumberIn(field.Value));
            else if (slot.Kind == UserFieldKind.Duration) xml.Hours("Value", NumberIn(field.Value));
            else if (slot.Kind == UserFieldKind.Date) xml.Put("Value", SiteTime.Parse(field.Value));
            else if (slot.Kind == UserFieldKind.Flag) xml.Put("Value", field.Value == "true");
            else xml.Put("Value", field.Value);
            if (slot.Kind == UserFieldKind.Duration) xml.Put("DurationFormat", Vocabulary.Days);
        });
    }

    public void WriteCodes(IReadOnlyList<Code> codes) =>
        xml.Each("OutlineCode", OneEach(codes.Where(code => codeSlots.ContainsKey(SourceOf(code))), SourceOf), code =>
        {
            xml.Put("FieldID", codeSlots[SourceOf(code)].Id);
            xml.Put("ValueID", codeValues.IndexOf((SourceOf(code), code.Value)) + firstValue);
            xml.Put("ValueGUID", TableOf(SourceOf(code)).Child(code.Value));
        });

    private static string SourceOf(Code code) => code.Source ?? "Code";

    private static decimal? NumberIn(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) && Math.Abs(number) < 1e12m
            ? number
            : null;

    private static bool Fits(string value, UserFieldKind kind) => kind switch
    {
        UserFieldKind.Text => true,
        UserFieldKind.Date => SiteTime.TryParse(value, out _),
        UserFieldKind.Flag => value is "true" or "false",
        _ => NumberIn(value) is not null,
    };

    private static FieldSlot? Take(List<FieldSlot> free, string name, Predicate<FieldSlot> suits)
    {
        var slot = free.Find(slot => slot.Name == name && suits(slot)) ?? free.Find(suits);
        if (slot is not null) free.Remove(slot);
        return slot;
    }

    private GlobalId TableOf(string source) => GlobalId.Derive("lookup table", Source.Key(codeSlots[source].Id), source);

    private IEnumerable<T> OneEach<T>(IEnumerable<T> values, Func<T, string> name) => values.GroupBy(name).Select(same =>
    {
        if (same.Count() > 1) tally.Dropped("further values of one field or code on one row", same.Key);
        return same.First();
    });
}
