using IfcWorks.Linking;
using static IfcWorks.Exchange.Sheets.RuleColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads link rules from CSV, xlsx or xls. Every shown sheet that has rules is read.</summary>
internal sealed class RuleSheetReader
{
    private static readonly Dictionary<string, RuleKind> Kinds =
        Words.Meanings((RuleKind.Task, "task,activity"), (RuleKind.CostItem, "item,cost item,cost"));

    private static readonly Dictionary<string, RuleRepeat> Repeats = Words.Meanings(
        (RuleRepeat.Storey, "storey,storeys,story,stories,floor,floors,level,levels"), (RuleRepeat.Zone, "zone,zones"));

    private readonly Table table;
    private readonly NumberSpelling numbers;
    private readonly Predicate<string> isRate;

    private RuleSheetReader(Table table, bool? decimalComma, Predicate<string> isRate, List<Finding> findings)
    {
        (this.table, this.isRate) = (table, isRate);
        numbers = new NumberSpelling(table, [Rate, Price, Output, RuleColumns.Duration], decimalComma, findings);
        table.CheckWidth(findings);
        foreach (int at in table.OtherPositions)
        {
            findings.Add(Finding.Warning(
                "column-unread", table.Sheet.Place(table.HeaderRow),
                $"the column {Table.Quote(table.Sheet[table.HeaderRow, at].Text)} is not read"));
        }
    }

    /// <param name="isRate">Whether the model's schedules of rates have an item of that code.</param>
    /// <exception cref="InputException">The file has no rules, or a cell cannot be read or may mean two things.</exception>
    public static List<LinkRule> Read(ReadOnlyMemory<byte> data, TaskListOptions options, Predicate<string> isRate, List<Finding> findings)
    {
        var map = Resolve(options.Map);
        var sheets = SheetFile.Read(data, options.Encoding, sheet => Header.Find(sheet, All, map)?.Count ?? 0, findings);
        var chosen = sheets.FindAll(sheet => options.Sheet is null || sheet.Name is null
            ? !sheet.IsHidden
            : sheet.Name.Equals(options.Sheet, StringComparison.OrdinalIgnoreCase));
        List<LinkRule> rules = [];
        foreach (var sheet in chosen)
        {
            if (Header.Find(sheet, All, map) is { } table && HasRules(table))
                rules.AddRange(table.Rows.SelectMany(new RuleSheetReader(table, options.DecimalComma, isRate, findings).RulesOf));
            else if (sheet.Rows.Count > 0) findings.Add(Finding.Note("sheet-unread", $"sheet '{sheet.Name}'", "it has no rules"));
        }

        return rules.Count > 0 ? rules : throw new InputException(
            chosen.Count == 0 ? $"there is no sheet '{options.Sheet}'" : "there are no rules in it",
            "A rule sheet has a row of headings with Query and either Task or Item, and then a row for each rule.");
    }

    private static bool HasRules(Table table) => table.Has(TaskProperty) || table.Has(ItemProperty)
        || (table.Has(Query) && (table.Has(RuleColumns.Task) || table.Has(Item) || (table.Has(Kind) && table.Has(Id))));

    private string? Text(int row, Column column) => table[row, column].Text is "" or "-" or "–" or "—" ? null : table[row, column].Text;

    private T? Word<T>(int row, Column column, Dictionary<string, T> meanings, string advice)
        where T : struct => Text(row, column) is not { } word ? null
        : meanings.TryGetValue(Words.Fold(word), out var meaning) ? meaning
        : throw table.Fault(row, column, "is not known", advice);

    /// <summary>A row that names both a task and an item gives a rule for each, and the item pays for the task.</summary>
    private IEnumerable<LinkRule> RulesOf(int row)
    {
        if (IsLayout(row)) yield break;
        var kind = Word(row, Kind, Kinds, "Write task or item.");
        var shared = new LinkRule(Text(row, Query) ?? "")
        {
            Place = table.Sheet.Place(row),
            ForEach = Word(row, ForEach, Repeats, "Write storey or zone, or leave the cell empty.") ?? default,
            Formula = FormulaOf(row),
            Unit = Text(row, Unit),
            Name = Text(row, Name),
            Parent = Text(row, Parent),
            Schedule = Text(row, Schedule),
        };
        var task = Named(row, shared, RuleColumns.Task, TaskProperty, kind == RuleKind.Task);
        var item = Named(row, shared with { Kind = RuleKind.CostItem }, Item, ItemProperty, kind == RuleKind.CostItem);
        if (task is null) Refuse(row, "task", RuleColumns.Duration, Output, Predecessors, Previous, RuleColumns.Resources);
        if (item is null) Refuse(row, "item", Rate, Price, RateCode);
        if (task is null && item is null) Refuse(row, "task or item", Query, Id, RuleColumns.Quantity);
        if (task is not null) yield return WithTime(row, task);
        if (item is null) yield break;
        yield return WithPrice(row, item with
        {
            Parent = Text(row, Heading) ?? (task is null ? item.Parent : null),
            Schedule = Text(row, Bill) ?? (task is null && !table.Has(Bill) ? item.Schedule : null),
            PaysFor = task?.Id,
        });
    }

    /// <summary>The headings over again, or a row of totals.</summary>
    private bool IsLayout(int row) => table[row, Query].IsEmpty
        ? Words.Fold(Array.Find(table.Sheet.Rows[row], cell => !cell.IsEmpty).Text) is "total" or "totals" or "subtotal" or "grandtotal"
        : table[row, Query].Text == table.HeadingOf(Query);

    /// <summary>A plain number is in the sheet's own spelling.</summary>
    private string? FormulaOf(int row) => Text(row, RuleColumns.Quantity) is var text
        && text?.All(c => char.IsAsciiDigit(c) || c is '.' or ',' or ' ') == true && numbers.Read(row, RuleColumns.Quantity) is { } number
            ? Cell.Spell(number)
            : text;

    private LinkRule? Named(int row, LinkRule rule, Column id, Column property, bool isOfKind) =>
        (Text(row, id) ?? (isOfKind ? Text(row, Id) : null), Text(row, property)) switch
        {
            (null, null) => null,
            (not null, not null) =>
                throw table.Fault(row, property, "stands beside an ID", "Give either an ID or the property that has it."),
            var (code, key) => rule with { Id = code, CodeProperty = key },
        };

    private void Refuse(int row, string lacking, params Column[] columns)
    {
        if (Array.Find(columns, column => Text(row, column) is not null) is { } stray)
            throw table.Fault(row, stray, $"is in a row that names no {lacking}", $"Give the {lacking} an ID, or empty the cell.");
    }

    private LinkRule WithTime(int row, LinkRule rule)
    {
        var rest = rule with
        {
            Duration = DurationOf(row),
            Output = numbers.Read(row, Output),
            Predecessors = Text(row, Predecessors),
            PreviousPredecessors = Text(row, Previous),
            Resources = Text(row, RuleColumns.Resources),
        };
        return rest is { Duration: not null, Output: not null }
            ? throw table.Fault(row, Output, "stands beside a duration", "Give one of the two.")
            : rest;
    }

    /// <summary>In a spelling that needs neither the column's heading nor the sheet's decimal mark.</summary>
    private string? DurationOf(int row)
    {
        var (column, cell) = (RuleColumns.Duration, table[row, RuleColumns.Duration]);
        if (cell.IsBlank()) return null;
        var bare = DurationText.UnitOf(Header.UnitOf(table.HeadingOf(column))) ?? (TimeUnit.Days, false);
        var time = DurationText.Parse(cell.Text, digits => cell.Number ?? numbers.Digits(row, column, digits), () => bare);
        if (time is null || time.Parts.Any(part => part.Amount < 0))
            throw table.Fault(row, column, "is not a duration", "Write one such as 5d, 12h or 2w.");
        string[] units = ["min", "h", "d", "w", "mo"];
        return string.Join(' ', time.Parts.Select(part => Cell.Spell(part.Amount) + (time.IsElapsed ? "e" : "") + units[(int)part.Unit]));
    }

    private LinkRule WithPrice(int row, LinkRule rule)
    {
        var given = Array.FindAll([Rate, Price, RateCode], column => Text(row, column) is not null);
        if (given is not [var column, ..]) return rule;
        if (given.Length > 1) throw table.Fault(row, given[1], "is the row's second price", "Give one of the two.");
        string text = table[row, column].Text;
        bool isDigits = !text.Any(char.IsLetter);
        if (column == Rate && isRate(text) && isDigits && text.Count(c => c is '.' or ',') < 2)
            throw table.Fault(row, Rate, "is both a number and the code of a rate", "Put it in a column Price or a column Rate code.");
        if (column == RateCode || (column == Rate && isRate(text))) return rule with { RateCode = text };
        try
        {
            return numbers.Read(row, column) is not { } number ? rule
                : table[row, column].IsPercent ? rule with { Share = number / 100 }
                : rule with { Price = new Money(number, numbers.Currency(column)) };
        }
        catch (InputException) when (column == Rate && !isDigits)
        {
            throw table.Fault(
                row, Rate, "is neither a number nor the code of one of the model's rates", "Correct it, or import the rate list first.");
        }
    }
}
