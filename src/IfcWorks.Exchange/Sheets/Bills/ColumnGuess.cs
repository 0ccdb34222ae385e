using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Tells the columns of a bill without known headings by what they hold, or by the letters that the user gives.</summary>
internal static class ColumnGuess
{
    private const int SampleRows = 400;
    private const int WidestBill = 30;

    /// <summary>Null unless a column of units, or of products of two others, shows the sheet to be a bill.</summary>
    public static Table? Find(Sheet sheet, Dictionary<Column, string> map)
    {
        int width = Math.Min(sheet.Rows.Select(row => row.Length).DefaultIfEmpty().Max(), WidestBill);
        var rows = Enumerable.Range(0, sheet.Rows.Count).Where(row => sheet.Rows[row].Any(NumberSpelling.IsNumber)
            && sheet.Rows[row].Count(cell => !cell.IsEmpty) > 2).Take(SampleRows).ToList();
        if (rows.Count == 0) return null;
        var found = new Dictionary<Column, int>();
        var free = Enumerable.Range(0, width).ToList();
        foreach (var (column, letter) in map.Where(pair => pair.Value.Length > 0))
            Take(column, free.Where(at => Sheet.Letters(at).Equals(letter, StringComparison.OrdinalIgnoreCase)));
        bool isNamed = found.Count > 0;

        Take(Unit, free.Where(at => Mostly(at, IsUnit)));
        Take(Name, free.Where(at => Mostly(at, cell => !cell.IsTyped && cell.Text.Any(char.IsLetter)))
            .OrderByDescending(at => rows.Sum(row => sheet[row, at].Text.Count(char.IsLetter))));
        if (!found.TryGetValue(Name, out int name)) return null;
        var numbers = free.FindAll(at => Mostly(at, NumberSpelling.IsNumber));
        var products = numbers.SelectMany(a => numbers.Where(b => b > a).SelectMany(b => numbers.Where(c => c > b).Select(c => (a, b, c))))
            .Where(each => rows.Count(row => IsProduct(row, each.a, each.b, each.c)) * 2 > rows.Count).Take(1).ToList();
        if (products is [var (quantity, rate, amount)])
        {
            Take(Qty, [quantity]);
            Take(Rate, [rate]);
            Take(Amount, [amount]);
        }
        else if (!found.ContainsKey(Unit) && !isNamed) return null;

        Take(Id, free.Where(at => at < name).Take(1));
        numbers = numbers.FindAll(at => free.Contains(at) && !rows.TrueForAll(row => sheet[row, at].Text is "1" or ""));
        if (numbers.Count == 2 && !found.ContainsKey(Rate)) Take(Qty, numbers);
        if (numbers.Count <= 2) Take(Rate, numbers.Where(free.Contains));
        if (!found.ContainsKey(Rate) && !found.ContainsKey(Amount) && !(isNamed && found.ContainsKey(Qty))) return null;

        // Headings in a language that is not known stand above the first figures.
        int price = found.GetValueOrDefault(Rate, found.GetValueOrDefault(Amount, -1));
        int header = Enumerable.Range(0, rows[0]).LastOrDefault(row => !sheet[row, price].IsEmpty, -1);
        return new Table(sheet, header, found) { IsGuessed = true };

        bool Mostly(int at, Func<Cell, bool> fits) => rows.Count(row => fits(sheet[row, at])) * 5 > rows.Count * 2;

        void Take(Column column, IEnumerable<int> positions)
        {
            if (map.GetValueOrDefault(column) is "" || positions.Take(1).ToList() is not [var at] || !found.TryAdd(column, at)) return;
            free.Remove(at);
        }

        bool IsProduct(int row, int a, int b, int c) => NumberSpelling.Readings(sheet[row, a]).Any(x =>
            NumberSpelling.Readings(sheet[row, b]).Any(y => NumberSpelling.Readings(sheet[row, c])
                .Any(z => z != 0 && Math.Abs(((double)x * (double)y) - (double)z) <= Math.Min(0.51, (double)z / 50))));
    }

    // "5 h" and "10 m" might be durations and lengths, so a unit with a number proves nothing.
    private static bool IsUnit(Cell cell) => cell.Text.Length is > 0 and < 16
        && (UnitOfMeasure.Find(cell.Text) is not null || BillWords.IsLumpSum(cell.Text) || Words.Fold(cell.Text) is "set" or "day"
            || (!char.IsDigit(cell.Text[0]) && UnitOfMeasure.Find(BillWords.BasisOf(cell.Text)?.Unit) is not null));
}
