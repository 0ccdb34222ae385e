using System.Globalization;
using IfcWorks.Costing;

namespace IfcWorks.Exchange.Sheets;

/// <summary>What an exported bill says of its schedule, and of an item's classifications, each packed into one cell.</summary>
internal static class ScheduleFacts
{
    public static string Pack(CostSchedule schedule, Project project) => Pack(
    [[
        ("Kind", Words.Spell(schedule.Kind)), ("User kind", schedule.UserKind), ("Status", schedule.Status),
        ("Currency", schedule.Currency), ("Updated", schedule.Updated?.ToString()), ("Imported from", schedule.ImportedFrom),
        .. Facts("Prepared", schedule.Prepared), .. Facts("Submitted", schedule.Submitted), .. Facts("Approved", schedule.Approved),
        ("Round quantities", Spell(schedule.Rounding.Quantities)), ("Round values", Spell(schedule.Rounding.Values)),
        ("Round rates", Spell(schedule.Rounding.Rates)), ("Round totals", Spell(schedule.Rounding.Totals)),
        ("Project", project.Name), ("Project currency", project.Currency),
    ]]);

    public static string Pack(IReadOnlyList<Code> codes) =>
        Pack([.. codes.Select(code => new[] { ("Code", code.Value), ("System", code.Source), ("Name", code.Name) })]);

    public static List<Code> UnpackCodes(string text) =>
        [.. Unpack(text).Select(fact => new Code(fact("Code") ?? "", fact("System"), fact("Name")))];

    /// <exception cref="InputException">The cell is garbled.</exception>
    public static (CostSchedule Schedule, Project Project) Unpack(Table table, int row)
    {
        var fact = Unpack(table[row, BillColumns.Facts].Text).FirstOrDefault() ?? throw Garbled();
        return (new CostSchedule
        {
            GlobalId = default,
            Kind = Words.Member<CostScheduleKind>(fact("Kind") ?? "") ?? throw Garbled(),
            UserKind = fact("User kind"),
            Status = fact("Status"),
            Currency = fact("Currency"),
            Updated = Time("Updated"),
            ImportedFrom = fact("Imported from"),
            Prepared = Signed("Prepared"),
            Submitted = Signed("Submitted"),
            Approved = Signed("Approved"),
            Rounding = new() { Quantities = Places("quantities"), Values = Places("values"), Rates = Places("rates"), Totals = Places("totals") },
        }, new Project { Name = fact("Project"), Currency = fact("Project currency") });

        InputException Garbled() => table.Fault(row, BillColumns.Facts, "is not as it was exported", "Copy the cell from a fresh export.");

        SiteTime? Time(string name) => fact(name) is not { } text ? null : SiteTime.TryParse(text, out var time) ? time : throw Garbled();

        int? Places(string name) => fact($"Round {name}") is not { } text ? null
            : int.TryParse(text, CultureInfo.InvariantCulture, out int places) ? places : throw Garbled();

        SignOff? Signed(string step)
        {
            var person = new Person(fact($"{step} by given name"), fact($"{step} by"), fact($"{step} by ID"));
            var signed = new SignOff(person == new Person(null, null) ? null : person, Time($"{step} on"));
            return signed == new SignOff(null) ? null : signed;
        }
    }

    private static string? Spell(int? places) => places?.ToString(CultureInfo.InvariantCulture);

    private static (string, string?)[] Facts(string step, SignOff? signed) =>
    [
        ($"{step} by", signed?.By?.FamilyName), ($"{step} by given name", signed?.By?.GivenName), ($"{step} by ID", signed?.By?.Id),
        ($"{step} on", signed?.On?.ToString()),
    ];

    private static string Pack(List<(string Name, string? Value)[]> records) => records.Count == 0 ? "" : string.Join(" | ", PackedSheet.Pack(
        new Sheet(null, [[.. records[0].Select(fact => Cell.Of(fact.Name))], .. records.Select(Cells)])));

    private static Cell[] Cells((string Name, string? Value)[] record) => [.. record.Select(fact => Cell.Of(fact.Value))];

    private static IEnumerable<Func<string, string?>> Unpack(string text)
    {
        var sheet = PackedSheet.Unpack("", text.Length == 0 ? [] : [text]);
        return Enumerable.Range(1, sheet.Rows.Count - 1).Select(row => (Func<string, string?>)(name =>
            sheet[row, Array.FindIndex(sheet.Rows[0], cell => cell.Text == name)] is { IsEmpty: false } found ? found.Exact : null));
    }
}
