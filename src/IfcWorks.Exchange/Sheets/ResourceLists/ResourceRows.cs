using IfcWorks.Resources;
using static IfcWorks.Exchange.Sheets.ResourceColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads the rows of a list of resources.</summary>
internal sealed class ResourceRows(Table table, bool? decimalComma, List<Finding> findings)
{
    private static readonly Dictionary<string, ResourceKind> Kinds = Words.Meanings(
        (ResourceKind.Labour, "labor,labour,IfcLaborResource"), (ResourceKind.Crew, "crew,IfcCrewResource"),
        (ResourceKind.Equipment, "equipment,plant,IfcConstructionEquipmentResource"),
        (ResourceKind.Material, "material,IfcConstructionMaterialResource"),
        (ResourceKind.Product, "product,IfcConstructionProductResource"),
        (ResourceKind.Subcontract, "subcontractor,subcontract,IfcSubContractResource"));

    private readonly NumberSpelling numbers = new(table, Numbers, decimalComma, findings);

    public string? Currency => field ??= numbers.Currency(Cost);

    public List<Resource> Read()
    {
        table.CheckWidth(findings);
        List<(Resource Resource, int Parent)> rows = [];
        List<(decimal Level, int Index)> above = [];
        foreach (int row in table.Rows.Where(row => !table[row, Name].IsEmpty || !table[row, Kind].IsEmpty))
        {
            if (table[row, Kind].Text == table.HeadingOf(Kind)) continue;
            decimal level = numbers.Read(row, Level) ?? 1;
            above.RemoveAll(each => each.Level >= level);
            rows.Add((ReadRow(row), above is [.., var parent] ? parent.Index : -1));
            above.Add((level, rows.Count - 1));
        }

        var unread = table.OtherPositions.Select(at => table.Sheet[table.HeaderRow, at].Text).ToList();
        if (unread.Count > 0) findings.Add(Finding.Note("columns-unread", "", $"not read: {Wording.List(unread)}"));
        return rows.Count > 0 ? Nest(rows) : throw new InputException("the list has headings but no resources", "Add a row for each.");
    }

    private static decimal? HoursIn(string unit) => Words.Fold(unit) is "d" or "day" or "days" or "workday" or "manday"
        ? Productivity.HoursPerDay
        : UnitOfMeasure.Find(unit) is { Dimension: Dimension.Time } time ? time.Size : null;

    /// <summary>Tasks name their resources, so a name that repeats is told apart by its description or by its parent.</summary>
    private List<Resource> Nest(List<(Resource Resource, int Parent)> rows)
    {
        var named = rows.ToLookup(row => row.Resource.Name!, row => row.Resource.Description, StringComparer.OrdinalIgnoreCase);
        var (names, ids) = (new HashSet<string>(StringComparer.OrdinalIgnoreCase), new HashSet<GlobalId>());
        List<Resource> resources = [];
        List<string> renamed = [];
        foreach (var (own, above) in rows)
        {
            var (parent, namesakes) = (above < 0 ? null : resources[above], named[own.Name!]);
            string? mark = namesakes.Count() == 1 ? null
                : own.Description is not null && namesakes.Count(text => text == own.Description) == 1 ? own.Description
                : parent?.Name;
            string marked = mark is null ? own.Name! : $"{own.Name} ({mark[..Math.Min(mark.Length, 100)]})", name = marked;
            for (int count = 2; !names.Add(name); count++) name = $"{marked} {count}";
            if (name != own.Name) renamed.Add($"'{name}'");
            bool takesRates = own.Rates.Count == 0 && above >= 0 && parent!.Unit == own.Unit;
            resources.Add(own with
            {
                GlobalId = own.GlobalId != default && ids.Add(own.GlobalId) ? own.GlobalId : GlobalId.Derive("resource list", name),
                Name = name,
                Parent = parent?.GlobalId,
                Rates = takesRates ? rows[above].Resource.Rates : own.Rates,
            });
        }

        if (renamed.Count > 0)
            findings.Add(Finding.Note("resource-renamed", "", $"names that repeat are told apart, as in {Wording.List(renamed, 2)}"));
        return resources;
    }

    private Resource ReadRow(int row)
    {
        if (table[row, Name].IsEmpty) throw table.Fault(row, Name, "is empty", "Name the resource.");
        if (!Kinds.TryGetValue(Words.Fold(table[row, Kind].Text), out var kind))
            throw table.Fault(row, Kind, "is no type of resource", "Write crew, labor, equipment, material, product or subcontractor.");

        // Beside a resource that works by the hour, Bonsai's UNIT is that of what it produces.
        bool isGoods = UseTerms.IsGoods(kind);
        string? unit = Text(row, CostUnit) ?? (isGoods ? Text(row, Unit) : null), formula = Text(row, Formula) ?? Text(row, QuantityName);
        decimal? hours = unit is null ? null : HoursIn(unit), cost = Figure(row, Cost), perUse = Figure(row, PerUse);
        decimal basis = (Positive(row, CostPer) ?? 1) * (hours ?? 1);
        var resource = new Resource
        {
            GlobalId = Text(row, ResourceColumns.Guid) is { } text && new GlobalId(text) is { IsValid: true } id ? id : default,
            Id = Text(row, Id),
            Name = table[row, Name].Text,
            Description = Text(row, Description),
            Kind = kind,
            Unit = hours is null && unit is not null ? UnitOfMeasure.Find(unit)?.Symbol ?? unit : null,
            Rates = (cost ?? perUse) is null
                ? []
                : [new(new Money((cost ?? 0) / basis, Currency)) { PerUse = perUse is { } fee ? new Money(fee, Currency) : null }],
            Limits = Units(row, Limit) is { } limit ? [new ResourceLimit(limit)] : [],
            UsualUnits = Units(row, Usage),
            Formula = formula,
            Productivity = ProductivityOf(row, kind, formula),
            Waste = WasteOf(row),
        };
        if (resource.Productivity is not null || Figure(row, Produced) is null) return resource;
        Warn("productivity-incomplete", row, $"it has {table.HeadingOf(Produced)} but no {Consumed.Heading}; its productivity is left out");
        return resource with { Formula = Text(row, Formula) };
    }

    private Productivity? ProductivityOf(int row, ResourceKind kind, string? formula)
    {
        var (first, second) = kind == ResourceKind.Equipment ? (PlantOutput, LabourOutput) : (LabourOutput, PlantOutput);
        if ((Positive(row, Consumed) ?? Positive(row, first) ?? Positive(row, second)) is not { } consumed) return null;

        // People copy these two columns down, so only a unit of the quantity's own kind is believed.
        var dimension = formula is null || !formula.All(char.IsLetterOrDigit) ? null : Productivity.DimensionOf(formula);
        var units = new[] { table[row, OutputUnit].Text.Split('/')[^1], UseTerms.IsGoods(kind) ? "" : table[row, Unit].Text }
            .Select(UnitOfMeasure.Find).OfType<UnitOfMeasure>().ToList();
        var unit = units.Find(each => each.Dimension == (dimension ?? each.Dimension));
        if (unit is null && units.Count > 0)
            Warn("unit-assumed", row, $"{formula} is not measured in {units[0].Symbol}; its metric unit is used");
        return Productivity.Of(consumed, Positive(row, Produced) ?? 1, unit is { Size: not 1 } ? unit.Symbol : null);
    }

    private decimal? WasteOf(int row)
    {
        decimal? percent = Figure(row, Waste);
        return percent is > 0 and < 1 && !table[row, Waste].IsPercent && !table.HeadingOf(Waste).Contains('%')
            ? throw table.Fault(row, Waste, "may be a share or a percentage", "Write it with a percent sign, such as 5%.")
            : percent / 100;
    }

    private string? Text(int row, Column column) => table[row, column].IsBlank() ? null : table[row, column].Text;

    private decimal? Units(int row, Column column) => Figure(row, column) / (table[row, column].IsPercent ? 100 : 1);

    /// <summary>Exports write zero where nothing was entered.</summary>
    private decimal? Positive(int row, Column column) => Figure(row, column) is > 1e-9m and { } figure ? figure : null;

    private decimal? Figure(int row, Column column) => numbers.Read(row, column) is var figure && !(figure is < 0 or > 1e15m)
        ? figure
        : throw table.Fault(row, column, figure < 0 ? "is negative" : "is too large", "Correct it, or leave the cell empty.");

    private void Warn(string code, int row, string message) => findings.Add(Finding.Warning(code, table.Sheet.Place(row), message));
}
