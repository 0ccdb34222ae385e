using IfcWorks.Calendars;
using IfcWorks.Resources;

namespace IfcWorks.Exchange.Sheets;

/// <summary>A table of resources with their rates and limits, as ProTrack, MS Project and we write it.</summary>
internal static class ResourceSheet
{
    public const string Name = "Resources";

    private static readonly Column Id = new("ID", "resource id,nr,n°");
    private static readonly Column Title =
        new("Name", "resource name,resource,ressourcenname,nom,nom de la ressource,nombre,nombre del recurso,naam");
    private static readonly Column Kind = new("Type", "resource type,art,tipo");
    private static readonly Column Unit = new("Unit", "material label");
    private static readonly Column Limit =
        new("Max Units", "availability,availibility,max einheiten,capacité max,capacidad máxima,max eenheden");
    private static readonly Column Rate =
        new("Standard Rate", "std rate,rate,cost/unit,standardsatz,taux standard,tasa estándar,standaardtarief");
    private static readonly Column PerUse = new("Cost per Use", "cost/use");
    private static readonly Column Calendar = new("Calendar");

    private static readonly Dictionary<string, ResourceKind> Kinds = Words.Meanings(
        (ResourceKind.Material, "consumable,matériel,materiaal"), (ResourceKind.Equipment, "nonlabor,plant"),
        (ResourceKind.Subcontract, "cost"));

    private static readonly string[] SheetNames = ["resource", "ressource", "recurso", "tableressource", "tabladerecursos"];

    public static Table? FindTable(Sheet sheet)
    {
        if (!Array.Exists(SheetNames, name => Words.Fold(sheet.Name ?? "").Contains(name, StringComparison.Ordinal))) return null;
        if (Header.Find(sheet, [Id, Title, Kind, Unit, Limit, Rate, PerUse, Calendar]) is not { } table) return null;

        // MS Project's export map lets any heading stand over the names, which come first.
        if (!table.Has(Title) && table.Has(Rate) && table.OtherPositions.Contains(0)) table.Assign(Title, 0);
        return table.Has(Title) ? table : null;
    }

    public static Sheet Write(List<Resource> resources, ExportNames names) => new SheetDraft<Resource>(Name, resources)
        .Add(Id, resource => resource.Id)
        .Add(Title, resource => names.Of(resource), always: true)
        .Add(Kind, resource => Words.Spell(resource.Kind))
        .Add(Unit, resource => resource.Unit)
        .Add(Limit, resource => Cell.Of(resource.Limits is [var limit, ..] ? limit.Units : null))
        .Add(Rate, resource => Cell.Of(resource.Rates is [var rate, ..] ? rate.PerUnit.Amount : null))
        .Add(PerUse, resource => Cell.Of(resource.Rates is [var rate, ..] ? rate.PerUse?.Amount : null))
        .Add(Calendar, resource => names.Of(resource.Calendar))
        .ToSheet();

    public static GlobalId IdOf(string listName, string name) => GlobalId.Derive("task list", listName, "resource", name);

    /// <param name="currency">The list's; if it has none, set to that of the rates.</param>
    public static List<Resource> Read(
        Table table, TaskTable list, string listName, IReadOnlyDictionary<string, WorkCalendar> calendars, ref string? currency)
    {
        bool? decimalComma = list.IsExport ? false : list.Numbers.DecimalComma(TaskColumns.Cost);
        var numbers = new NumberSpelling(table, [Rate, PerUse, Limit], decimalComma, list.Findings);
        currency ??= numbers.Currency(Rate);
        var resources = new OrderedDictionary<string, Resource>(StringComparer.OrdinalIgnoreCase);
        foreach (int row in table.Rows.Where(row => !table[row, Title].IsEmpty))
        {
            string name = table[row, Title].Text, kind = table[row, Kind].Text;
            var (rate, perUse) = (PerHour(table, numbers, row), numbers.Read(row, PerUse));
            var resource = new Resource
            {
                GlobalId = IdOf(listName, name),
                Id = table[row, Id].TextOrNull(),
                Name = name,
                Kind = Words.Member<ResourceKind>(kind) ?? Kinds.GetValueOrDefault(Words.Fold(kind)),
                Unit = table[row, Unit].TextOrNull(),
                Calendar = list.IsExport ? CalendarSheet.Named(calendars, table, row, Calendar) : null,
                Limits = Available(table, numbers, row) is { } units ? [new ResourceLimit(units)] : [],
                Rates = (rate ?? perUse) is null
                    ? []
                    : [new(new Money(rate ?? 0, currency)) { PerUse = perUse is { } fee ? new(fee, currency) : null }],
            };
            if (!resources.TryAdd(name, resource))
            {
                list.Findings.Add(
                    Finding.Warning("resource-repeated", table.Sheet.Place(row), $"'{name}' is listed twice; the first is used"));
            }
        }

        var unread = table.OtherPositions.Select(at => table.Sheet[table.HeaderRow, at].Text).ToList();
        if (unread.Count > 0)
            list.Findings.Add(Finding.Note("columns-unread", $"sheet '{table.Sheet.Name}'", $"not read: {Wording.List(unread)}"));
        return [.. resources.Values];
    }

    /// <summary>MS Project writes "$50.00/hr" or "400 €/d", on a day of eight hours and a week of five days.</summary>
    private static decimal? PerHour(Table table, NumberSpelling numbers, int row)
    {
        if (table[row, Rate].Text.Split('/') is not [var amount, var per]) return numbers.Read(row, Rate);
        var unit = DurationText.UnitOf(per) ?? throw table.Fault(row, Rate, "is not a rate", "Write one such as 50/h or 400/d.");
        int minutes = new DurationText([(1, unit.Unit)], false).On(WorkCalendar.Standard, 480).TotalMinutes;
        return numbers.Read(row, Rate, Cell.Of(amount)) * 60 / minutes;
    }

    /// <summary>ProTrack may write "4 #4", and "Inf" for what never runs out.</summary>
    private static decimal? Available(Table table, NumberSpelling numbers, int row)
    {
        var cell = table[row, Limit].IsTyped ? table[row, Limit] : Cell.Of(table[row, Limit].Text.Split('#')[0]);
        return Words.Fold(cell.Text) is "inf" or "infinite" or "unlimited"
            ? null
            : numbers.Read(row, Limit, cell) / (cell.IsPercent ? 100 : 1);
    }
}
