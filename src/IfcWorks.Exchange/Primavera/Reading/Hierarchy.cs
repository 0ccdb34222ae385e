namespace IfcWorks.Exchange.Primavera;

/// <summary>Checks the parents in a table whose rows nest: WBS nodes, resources, code values and calendars.</summary>
internal static class Hierarchy
{
    /// <summary>Every row, each after its parent.</summary>
    /// <param name="parents">Each row's parent, or -1.</param>
    /// <exception cref="InputException">Rows are nested in a loop.</exception>
    public static int[] TopDown(Table table, int[] parents)
    {
        int[] order = new int[parents.Length], seenFrom = new int[parents.Length];
        for (int row = 0, count = 0; row < parents.Length; row++)
        {
            int first = count, above = row;
            for (; above >= 0 && seenFrom[above] == 0; above = parents[above]) (seenFrom[above], order[count++]) = (row + 1, above);
            if (above >= 0 && seenFrom[above] == row + 1)
                throw new InputException(
                    $"{table.PlaceOf(above)}: this row of {table.Name} is its own ancestor", "Give it another parent.");
            for (int i = first, j = count - 1; i < j; i++, j--) (order[i], order[j]) = (order[j], order[i]);
        }

        return order;
    }

    /// <summary>An export holds only the rows that its projects use, so a parent that is absent is no fault.</summary>
    public static int[] Parents(Table table, RowIndex index, string column)
    {
        var parents = new int[table.Count];
        for (int row = 0; table.MoveTo(row); row++) parents[row] = index.Find(table[column].Key());
        return parents;
    }
}
