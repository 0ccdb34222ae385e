using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Finds a bill's columns by its headings, which may run over two rows.</summary>
internal static class BillHeader
{
    /// <summary>Null if the sheet is no bill. One without known headings is given its columns by what they hold.</summary>
    public static Table? Find(Sheet sheet, Dictionary<Column, string> map)
    {
        var table = Header.Find(sheet, Usual, map);
        if (table is not null) table = Settle(WithSecondRow(table, map), map);
        return table is not null && IsBill(table) ? table : ColumnGuess.Find(sheet, map);
    }

    /// <summary>Bonsai's layouts start with the depth, and take any column of numbers for a category.</summary>
    public static bool IsBonsai(Table table) =>
        Words.Fold(table.HeadingOf(Level)) is "hierarchy" or "index" && Words.Fold(table.HeadingOf(Name)) == "name";

    private static bool IsBill(Table table) => (table.Has(Name) || table.Has(Id))
        && (table.Has(Rate) || table.Has(Amount) || table.Has(RateCode) || (table.Has(Qty) && table.Has(Unit))
            || ((table.Has(Qty) || table.Has(Unit)) && Score(table) > table.Count));

    private static int Score(Table table) =>
        table.Count + table.OtherPositions.Count(at => BillWords.CategoryOf(table.Sheet[table.HeaderRow, at].Text) is not null);

    private static Table WithSecondRow(Table table, Dictionary<Column, string> map)
    {
        var (sheet, row) = (table.Sheet, table.HeaderRow);
        if (IsWords(row + 1) && Joined(row) is { } below
            && (Score(below) > Score(table) || (Score(below) == Score(table) && table[row + 1, Name].IsEmpty
                && table[row + 1, Id].IsEmpty && !(table[row + 1, Rate].IsEmpty && table[row + 1, Amount].IsEmpty))))
        {
            return below;
        }

        return IsWords(row - 1) && sheet.Rows[row - 1].Count(cell => !cell.IsEmpty) > 1 && Joined(row - 1) is { } above
            && Score(above) > Score(table) ? above : table;

        bool IsWords(int at) => at >= 0 && at < sheet.Rows.Count && !sheet.IsEmpty(at) && !sheet.Rows[at].Any(NumberSpelling.IsNumber);

        Table? Joined(int upper)
        {
            Cell[][] rows = [.. sheet.Rows];
            (rows[upper], rows[upper + 1]) = ([], Join(sheet, upper));
            return Header.Find(sheet with { Rows = rows }, Usual, map) is { } found && found.HeaderRow == upper + 1 ? found : null;
        }
    }

    private static Cell[] Join(Sheet sheet, int upper)
    {
        var cells = new Cell[Math.Max(sheet.Rows[upper].Length, sheet.Rows[upper + 1].Length)];
        string top = "";
        for (int at = 0; at < cells.Length; at++)
        {
            // A merged cell has its text in its first column only.
            string bottom = sheet[upper + 1, at].Text;
            if (!sheet[upper, at].IsEmpty || bottom.Length == 0 || sheet[upper + 1, at - 1].IsEmpty) top = sheet[upper, at].Text;
            string both = $"{top} {bottom}".Trim();
            cells[at] = Cell.Of(top.Length == 0 || bottom.Length == 0 || IsKnown(both) || BillWords.CategoryOf(both) is not null ? both
                : IsKnown(bottom) ? bottom
                : $"{top} ({bottom.Trim('(', ')', '[', ']')})");
        }

        return cells;

        static bool IsKnown(string heading) => Named(heading) is not null;
    }

    /// <summary>Gives their meaning to the headings that depend on which others there are.</summary>
    private static Table Settle(Table table, Dictionary<Column, string> map)
    {
        if (!map.ContainsKey(Name) && Other(heading => Words.Fold(heading) == "name") is { } name && table.Has(Name))
        {
            if (!table.Has(Details)) table.Assign(Details, table.PositionOf(Name));
            table.Assign(Name, name);
        }

        if (!table.Has(Name) && Other(heading => Words.Fold(heading) is "item" or "article" or "partida") is { } item) Offer(Name, item);
        if (!table.Has(Name) && Words.Fold(table.HeadingOf(Id)) == "item") Move(Id, Name);
        if (!table.Has(Name) && table.Has(Details)) Move(Details, Name);
        if (Other(heading => Words.Fold(heading.Split(' ')[^1]) is "no" or "nr" or "code" or "ref") is { } code && code < table.PositionOf(Name))
            Offer(Id, code);
        if (Other(heading => Words.Fold(heading) == "index") is { } index && table.Has(Level) && !map.ContainsKey(Level))
            table.Assign(Level, index);

        if (Other(heading => Words.Fold(heading.Split('(')[0]) is "cost" or "value" or "kosten" or "cout" or "coste" or "costo") is { } at)
        {
            bool isTotal = table.Has(Rate)
                || (!table.Has(Amount) && !IsBonsai(table) && !table.Has(Unit) && !table.Has(Qty));
            Offer(isTotal ? Amount : Rate, at);
        }

        if (Other(heading => BillWords.RateWord().IsMatch(heading) && BillWords.CategoryOf(heading) is null) is { } rate
            && !IsBonsai(table) && (table.Has(Unit) || table.Has(Qty))
            && table.Rows.Exists(row => NumberSpelling.IsNumber(table.Sheet[row, rate])))
        {
            Offer(BillWords.AmountWord().IsMatch(table.Sheet[table.HeaderRow, rate].Text) ? Amount : Rate, rate);
        }

        return table;

        int? Other(Func<string, bool> fits) =>
            table.OtherPositions.Where(at => fits(table.Sheet[table.HeaderRow, at].Text)).Select(at => (int?)at).FirstOrDefault();

        void Offer(Column column, int position)
        {
            if (!table.Has(column) && !map.ContainsKey(column)) table.Assign(column, position);
        }

        void Move(Column from, Column to)
        {
            if (map.ContainsKey(from)) return;
            Offer(to, table.PositionOf(from));
            table.Release(from);
        }
    }
}
