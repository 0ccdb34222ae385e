namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads a table's dates. Whether the day or the month comes first is settled once, by all of them together.</summary>
internal sealed class DateSpelling
{
    private readonly Table table;
    private readonly Dictionary<string, DateText> readings = [];
    private readonly bool midnightIsNoTime;
    private readonly string proof = "";

    /// <param name="dayFirst">The user's word, or the format's; null to find out.</param>
    /// <param name="timesAreExact">Midnight means midnight, even if no date has another time.</param>
    /// <exception cref="InputException">Day and month cannot be told apart.</exception>
    public DateSpelling(Table table, IReadOnlyList<Column> columns, bool? dayFirst, bool timesAreExact, List<Finding> findings)
    {
        (this.table, DayFirst) = (table, dayFirst);
        var present = columns.Where(table.Has).ToList();
        var dates = table.Rows.SelectMany(row => present.Select(column => (Row: row, Column: column, Cell: table[row, column])))
            .Where(date => !date.Cell.IsBlank()).Select(date => (date.Row, date.Column, date.Cell, Text: Reading(date.Cell))).ToList();
        midnightIsNoTime = !timesAreExact && dates.TrueForAll(date => (date.Text.DayFirst ?? date.Text.MonthFirst)?.Minutes is null or 0);
        if (dates.FindIndex(date => date.Text == default) is >= 0 and int bad) throw NotADate(dates[bad].Row, dates[bad].Column);

        var written = dates.FindAll(date => date.Text.DayFirst != date.Text.MonthFirst);
        if (written.Count == 0) return;

        // Excel converts the dates that fit its own order, swapping day and month, and leaves the rest as text.
        if (dates.Exists(date => date.Cell.Date is not null) && dates.TrueForAll(date => date.Cell.Date is not { Day: > 12 }))
        {
            findings.Add(Finding.Warning(
                "dates-mixed", table.Sheet.Place(written[0].Row),
                "some dates are text and some are not; check that Excel has not swapped day and month"));
        }

        if (dayFirst is not null) return;
        if (written.FindIndex(date => date.Text.DayFirst is null || date.Text.MonthFirst is null) is >= 0 and int sure)
        {
            DayFirst = written[sure].Text.MonthFirst is null;
            proof = $", as {Table.Quote(written[sure].Cell.Text)} in row {written[sure].Row + 1} has";
        }
        else if (written.TrueForAll(date => date.Cell.Text.Count('.') >= 2 && !date.Cell.Text.AsSpan().ContainsAny('/', '-')))
        {
            DayFirst = true;
            findings.Add(Finding.Note("dates-assumed", "", "dates with dots are read day first; if that is wrong, give --dates mdy"));
        }
        else
        {
            var (row, column, _, (one, other)) = written[0];
            throw table.Fault(
                row, column, $"may be {Spell(one!.Value.Day)} or {Spell(other!.Value.Day)}, and no other date settles it",
                "Give --dates dmy if the day comes first, or --dates mdy if the month does.");
        }
    }

    /// <summary>Null if no date depends on it.</summary>
    public bool? DayFirst { get; }

    /// <summary>Null if the cell is blank.</summary>
    /// <exception cref="InputException">The cell holds no date, or has day and month the other way round.</exception>
    public StatedDate? Read(int row, Column column) => Read(row, column, table[row, column]);

    /// <param name="cell">A part of the cell at that place.</param>
    public StatedDate? Read(int row, Column column, Cell cell)
    {
        if (cell.IsBlank()) return null;
        var text = Reading(cell);
        if (text == default) throw NotADate(row, column);
        if (DayFirst is null && text is { DayFirst: { } one, MonthFirst: { } other } && one != other)
            throw table.Fault(row, column, "does not show which is the day and which the month", "Give --dates dmy or --dates mdy.");
        var date = DayFirst switch { true => text.DayFirst, false => text.MonthFirst, null => text.DayFirst ?? text.MonthFirst }
            ?? throw table.Fault(
                row, column, $"does not have the {(DayFirst == true ? "day" : "month")} first{proof}",
                "Spell all dates one way, and check --dates.");
        return midnightIsNoTime && date.Minutes == 0 ? date with { Minutes = null } : date;
    }

    private static string Spell(DateOnly day) => day.ToString("d MMMM yyyy", System.Globalization.CultureInfo.InvariantCulture);

    private InputException NotADate(int row, Column column) =>
        table.Fault(
            row, column, "is not a date", "Write one with its year, such as 2027-03-01 or 1 Mar 2027 08:00, or leave the cell empty.");

    private DateText Reading(Cell cell) => readings.TryGetValue(cell.Text, out var known) ? known : readings[cell.Text] = DateText.Of(cell);
}
