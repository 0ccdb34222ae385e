using System.Text.RegularExpressions;
using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>One sheet of a bill or of rates, with the spelling of its numbers and dates and the columns that split its rates.</summary>
internal sealed partial class BillTable
{
    private readonly bool? dayFirst;

    public BillTable(Table table, TaskListOptions options, List<Finding> findings)
    {
        (Table, Findings, dayFirst, IsBonsai) = (table, findings, options.DayFirst, BillHeader.IsBonsai(table));
        if (table.IsGuessed)
        {
            var letters = Usual.Where(table.Has).Select(column => $"{column.Key}={Sheet.Letters(table.PositionOf(column))}");
            findings.Add(Finding.Note(
                "columns-assumed", table.Sheet.Place(table.HeaderRow + 1),
                $"no heading names the columns, which are read as {string.Join(' ', letters)}; --map changes that"));
        }

        table.Rows.RemoveAll(row => table.HeaderRow >= 0 && !table[row, Name].IsEmpty && table[row, Name].Text == table.HeadingOf(Name)
            && table[row, Rate].Text == table.HeadingOf(Rate) && table[row, Unit].Text == table.HeadingOf(Unit));

        // Such as the clauses of a specification: many items share one, so it identifies none.
        var codes = table.Values(Id).Select(cell => cell.Text).ToList();
        if (codes.Distinct().Count() * 2 < codes.Count && codes.Count(code => code.Contains(' ')) * 2 > codes.Count
            && !table.Has(From) && !options.Map.Keys.Any(key => Named(key) == Id))
        {
            table.Release(Id);
        }

        if (table.Values(Level).Any(cell => !cell.Text.All(char.IsAsciiDigit) || cell.Text.Length > 3))
        {
            if (!table.Has(Wbs) && table.Values(Level).All(cell => char.IsAsciiDigit(cell.Text[0]) && !cell.Text.Contains(' ')))
                table.Assign(Wbs, table.PositionOf(Level));
            table.Release(Level);
        }

        foreach (int at in table.OtherPositions.ToList()) Claim(at);
        Numbers = new NumberSpelling(table, [Qty, Rate, Amount, .. Splits.Select(split => split.Column)], options.DecimalComma, findings);
    }

    public Table Table { get; }

    public List<Finding> Findings { get; }

    public bool IsBonsai { get; }

    public NumberSpelling Numbers { get; }

    public DateSpelling Dates => field ??= new DateSpelling(Table, [From, Until], dayFirst, timesAreExact: false, Findings);

    /// <summary>The columns that each hold one category of the price.</summary>
    /// <remarks>IsAmount: the heading says that it is the category's part of the amount, not of the rate.</remarks>
    public List<(Column Column, string Category, bool IsAmount)> Splits { get; } = [];

    /// <summary>The columns that name the headings above each row, outermost first.</summary>
    public List<Column> Groups { get; } = [];

    /// <summary>The texts of the rows above the headings.</summary>
    public IEnumerable<string> Titles => Table.Sheet.Rows.Take(Math.Max(Table.HeaderRow, 0))
        .Select(row => string.Join(' ', row.Where(cell => !cell.IsEmpty).Select(cell => cell.Text))).Where(text => text.Length > 0);

    public void Warn(string code, int row, string message) => Findings.Add(Finding.Warning(code, Table.Sheet.Place(row), message));

    public void Note(string code, int row, string message) => Findings.Add(Finding.Note(code, Table.Sheet.Place(row), message));

    private void Claim(int at)
    {
        string heading = Table.Sheet[Table.HeaderRow, at].Text, folded = Words.Fold(heading);
        var cells = Table.Rows.Select(row => Table.Sheet[row, at]).Where(cell => !cell.IsBlank()).ToList();
        var column = new Column(heading);
        string? category = BillWords.CategoryOf(heading);
        if (IsBonsai && folded is "id" or "hierarchy" or "rateschedule") Table.Assign(column, at);
        else if (GroupHeading().IsMatch(folded) && cells.Count > 0)
        {
            Table.Assign(column, at);
            Groups.Add(column);
        }
        else if (cells.Count(NumberSpelling.IsNumber) * 2 > cells.Count
            && (category is not null || (IsBonsai && Words.Fold(Table.HeadingOf(Rate)) != "value") || AddsUp(at)))
        {
            Table.Assign(column, at);
            Splits.Add((column, IsBonsai ? CostSuffix().Replace(heading, "") : category ?? heading, BillWords.AmountWord().IsMatch(heading)));
        }
    }

    /// <summary>Whether, with no column of rates, the amounts are the quantities times the sum of the unnamed columns of numbers.</summary>
    private bool AddsUp(int position)
    {
        if (Table.Has(Rate) || !Table.Has(Qty) || !Table.Has(Amount)) return false;
        int[] parts = [.. Table.OtherPositions.Concat(Splits.Select(split => Table.PositionOf(split.Column)))];
        var rows = Table.Rows.FindAll(row => NumberSpelling.IsNumber(Table.Sheet[row, position]));
        return rows.Count(row => Math.Abs((Rough(Table[row, Qty]) * parts.Sum(at => Rough(Table.Sheet[row, at])))
            - Rough(Table[row, Amount])) <= 0.51) * 2 > rows.Count;

        static double Rough(Cell cell) => (double)NumberSpelling.Readings(cell).FirstOrDefault();
    }

    [GeneratedRegex("^((level|wbs|wbslevel|ebene|niveau|nivel)[0-9]|bill|(sub)?(section|chapter|element|group)|division|trade|gewerk|titel"
        + "|abschnitt|los|lot|(sous)?chapitre|(sub)?capitulo|hoofdstuk)$")]
    private static partial Regex GroupHeading();

    [GeneratedRegex("(?<=.) Cost$")]
    private static partial Regex CostSuffix();
}
