namespace IfcWorks.Exchange.Sheets;

/// <summary>The table that holds the tasks, with its spellings settled and its rows that are no tasks taken out.</summary>
internal sealed class TaskTable
{
    private static readonly string[] Totals =
        ["total", "totals", "grandtotal", "sum", "summe", "gesamt", "gesamtsumme", "totaal", "totale"];

    private readonly Dictionary<Column, (TimeUnit Unit, bool IsElapsed)> units = [];
    private readonly Dictionary<string, List<string>> remarks = [];
    private readonly List<Func<string, Finding>> wordings = [];

    /// <summary>The row from which on no row has more than one cell.</summary>
    private readonly int footer;

    /// <param name="mapped">Columns that the user chose, and that are therefore never doubted.</param>
    /// <param name="isExport">The list is one of ours, so nothing in it needs guessing.</param>
    public TaskTable(Table table, TaskListOptions options, ICollection<Column> mapped, bool isExport, List<Finding> findings)
    {
        (Table, IsExport, Findings) = (table, isExport, findings);
        footer = table.Rows.FindLast(row => table.Sheet.Rows[row].Count(cell => !cell.IsEmpty) > 1) + 1;
        table.Rows.RemoveAll(table.Rows.Where(IsNoTask).ToHashSet().Contains);
        if (table.Rows.Count == 0)
        {
            throw new InputException(
                $"{table.Sheet.Place(table.HeaderRow)}: there are no tasks under the headings", "Add a row for each task.");
        }

        table.CheckWidth(findings);
        if (!isExport) ReleaseLookalikes(mapped);
        if (!table.Has(TaskColumns.Name))
            findings.Add(Finding.Warning("no-names", "", "no column gives the tasks' names; choose one with --map name=HEADING"));
        if (!table.Has(TaskColumns.Duration) && !(table.Has(TaskColumns.Start) && table.Has(TaskColumns.Finish)))
            findings.Add(Finding.Warning("no-durations", "", "no column gives durations; choose one with --map duration=HEADING"));
        Numbers = new NumberSpelling(table, TaskColumns.Numbers, options.DecimalComma, findings);

        // Bonsai's layout has the day first by definition.
        bool isBonsai = table.Has(TaskColumns.Relationships) && Words.Fold(table.HeadingOf(TaskColumns.Start)) == "schedulestart";
        bool? dayFirst = options.DayFirst ?? (isBonsai && table.Values(TaskColumns.Start).Concat(table.Values(TaskColumns.Finish))
            .All(cell => DateText.Of(cell).DayFirst is not null) ? true : null);
        Dates = new DateSpelling(table, TaskColumns.Dates, dayFirst, isExport, findings);
    }

    public Table Table { get; }

    public bool IsExport { get; }

    public List<Finding> Findings { get; }

    public NumberSpelling Numbers { get; }

    public DateSpelling Dates { get; }

    /// <summary>Null if the cell is blank.</summary>
    /// <exception cref="InputException">The cell holds no duration, or a negative one.</exception>
    public DurationText? Duration(int row, Column column)
    {
        var cell = Table[row, column];
        if (cell.IsBlank()) return null;
        var text = Duration(row, column, cell);
        if (!IsExport && cell.Text is [.., >= '0' and <= '9' or ' ', 'm' or 'M'] && text.Parts.Count == 1)
            Remark("minutes-assumed", row, rows => $"'m' is read as minutes in {rows}; for months write 'mo'");
        if (text.Parts.Any(part => Math.Abs(part.Amount) > IfcWorks.Duration.MostMinutes))
            throw Table.Fault(row, column, "is longer than any project", "Correct it.");
        return IsExport || text.Parts.All(part => part.Amount >= 0) ? text : throw Table.Fault(row, column, "is negative", "Correct it.");
    }

    /// <param name="cell">A part of the cell at that place.</param>
    public DurationText Duration(int row, Column column, Cell cell) =>
        DurationText.Parse(
            cell.Text, digits => cell.Number is { } typed ? Math.Abs(typed) : Numbers.Digits(row, column, digits), () => UnitOf(column))
        ?? throw Table.Fault(row, column, "is not a duration", "Write one such as 5d, 2w, 4h, 2d 4h, or 3ed for elapsed days.");

    /// <summary>Notes something that may hold for many rows. <see cref="ReportRemarks"/> makes one finding of them all.</summary>
    /// <param name="message">Is given the rows, as "3 rows (4, 5, 9)".</param>
    public void Remark(string code, int row, Func<string, string> message, Severity severity = Severity.Warning)
    {
        if (!remarks.TryGetValue(code, out var rows))
        {
            remarks[code] = rows = [];
            wordings.Add(place => new Finding(code, severity, place, message(
                rows is [var only] ? $"row {only}" : $"{Wording.Count(rows.Count, "row")} ({Wording.List(rows, 5)})")));
        }

        if (rows.LastOrDefault() != $"{row + 1}") rows.Add($"{row + 1}");
    }

    public void ReportRemarks() => Findings.AddRange(wordings.Select(word => word(Table.Sheet.Name is { } name ? $"sheet '{name}'" : "")));

    private (TimeUnit Unit, bool IsElapsed) UnitOf(Column column)
    {
        if (units.TryGetValue(column, out var known)) return known;
        string heading = Table.HeadingOf(column);
        var stated = DurationText.UnitOf(heading) ?? DurationText.UnitOf(Header.UnitOf(heading));
        if (stated is null && column != TaskColumns.Duration && Table.Has(TaskColumns.Duration)) return UnitOf(TaskColumns.Duration);
        if (stated is null)
            Findings.Add(Finding.Warning("unit-assumed", $"column '{heading}'", "numbers without a unit are read as working days"));
        return units[column] = stated ?? (TimeUnit.Days, false);
    }

    /// <summary>Headings repeated on a later page, a row of units, a total, and text beside or below the table.</summary>
    private bool IsNoTask(int row)
    {
        var cells = TaskColumns.All.Where(column => !Table[row, column].IsEmpty).ToList();
        if (cells.Count > 1 && cells.TrueForAll(column => Table[row, column].Text == Table.HeadingOf(column))) return true;
        if (IsExport && cells.Count > 0 && cells.TrueForAll(column => column.Heading.StartsWith("IfcWorks", StringComparison.Ordinal)))
            return true;

        bool isNamed = cells.Contains(TaskColumns.Name) || cells.Contains(TaskColumns.Id);
        bool isTimed = cells.Contains(TaskColumns.Start) || cells.Contains(TaskColumns.Finish) || cells.Contains(TaskColumns.Predecessors);
        string first = Array.Find(Table.Sheet.Rows[row], cell => !cell.IsEmpty).Text;
        bool isTotal = row == Table.Rows[^1] && Totals.Contains(Words.Fold(first)) && !(IsExport && cells.Contains(TaskColumns.Kind));
        bool isFooter = row >= footer && Table.Has(TaskColumns.Name) && !Table[row, TaskColumns.Name].Text.Any(char.IsLetterOrDigit);
        if (row == Table.Rows[0] && !isNamed && cells.Count > 0 && cells.TrueForAll(column => !Table[row, column].Text.Any(char.IsDigit)))
        {
            foreach (var column in cells)
            {
                if (DurationText.UnitOf(Table[row, column].Text) is { } unit) units[column] = unit;
            }
        }
        else if (!isTotal && !isFooter && (isNamed || isTimed || cells.Contains(TaskColumns.Duration) || cells.Contains(TaskColumns.Wbs)))
            return false;

        Remark("row-skipped", row, rows => $"left out as no task: {rows}, starting with {Table.Quote(first)}", Severity.Note);
        return true;
    }

    /// <summary>
    /// Some headings mean other things too: "Level" may be the storey and "Progress" a word. Such a column is the user's own.
    /// </summary>
    private void ReleaseLookalikes(ICollection<Column> mapped)
    {
        var levels = Table.Values(TaskColumns.Level).Select(cell => cell.Text).ToList();
        if (!Table.Has(TaskColumns.Wbs) && Words.Fold(Table.HeadingOf(TaskColumns.Level)) == "hierarchy" && levels.Exists(IsDotted))
        {
            Table.Assign(TaskColumns.Wbs, Table.PositionOf(TaskColumns.Level));
            Table.Release(TaskColumns.Level);
        }

        foreach (var column in (Column[])[TaskColumns.Kind, TaskColumns.Relationships])
        {
            if (!Table.Values(column).Any() || !Table.Values(column).All(cell => LinkText.TypeOf(cell.Text) is not null)) continue;
            Table.Assign(TaskColumns.LinkType, Table.PositionOf(column));
            Table.Release(column);
        }

        Keep(TaskColumns.LinkType, Table.Has(TaskColumns.Predecessors));
        Keep(TaskColumns.Lag, Table.Has(TaskColumns.Predecessors));
        bool isVague = TaskColumns.Level.Rank(Words.Fold(Table.HeadingOf(TaskColumns.Level))) >= TaskColumns.Level.Rank("index");
        Keep(TaskColumns.Level, !isVague || Nesting.IsOutline(Table));
        Keep(TaskColumns.Kind, Table.Values(TaskColumns.Kind).Any(cell => TaskFacts.KindOf(cell.Text) is not null));
        Keep(TaskColumns.Milestone, Table.Values(TaskColumns.Milestone).All(cell => Words.YesOrNo(cell.Text) is not null));
        Keep(TaskColumns.Active, Table.Values(TaskColumns.Active).All(cell => Words.YesOrNo(cell.Text) is not null));
        Keep(TaskColumns.Complete, Table.Values(TaskColumns.Complete).Any(cell => cell.Text.Any(char.IsDigit)));
        Keep(TaskColumns.Schedule, Table.Values(TaskColumns.Schedule).Any());
        Keep(TaskColumns.UniqueId, !Table.Has(TaskColumns.Id)
            || Words.Fold(Table.HeadingOf(TaskColumns.Predecessors)).StartsWith("unique", StringComparison.Ordinal));
        Keep(TaskColumns.TotalFloat, false);
        Keep(TaskColumns.Critical, false);

        void Keep(Column column, bool isWhatItSeems)
        {
            if (!isWhatItSeems && !mapped.Contains(column)) Table.Release(column);
        }

        static bool IsDotted(string code) => code.Contains('.') && !code.EndsWith(".0", StringComparison.Ordinal);
    }
}
