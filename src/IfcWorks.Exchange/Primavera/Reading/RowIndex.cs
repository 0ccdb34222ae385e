using System.Numerics;

namespace IfcWorks.Exchange.Primavera;

/// <summary>
/// Finds the rows that have a key in one column. It is a hash table of plain arrays, since a dictionary of
/// numbers would have to be compiled at run time.
/// </summary>
internal sealed class RowIndex
{
    private readonly Table table;
    private readonly long[] keys;
    private readonly int[] next;
    private readonly bool[] visited;

    /// <summary>The first row with a key, plus one.</summary>
    private readonly int[] slots;

    public RowIndex(Column column)
    {
        table = column.Table;
        (keys, next, visited) = (new long[table.Count], new int[table.Count], new bool[table.Count]);
        slots = new int[BitOperations.RoundUpToPowerOf2((uint)(2 * table.Count) + 1)];
        for (int row = table.Count - 1; table.MoveTo(row); row--)
        {
            ref int slot = ref SlotOf(keys[row] = column.Key());
            (next[row], slot) = (slot - 1, row + 1);
        }
    }

    /// <summary>The index of a table's own key.</summary>
    /// <exception cref="InputException">Two rows have the same key, so that a reference to it could mean either.</exception>
    public static RowIndex Unique(Table table, string key)
    {
        var column = table.Required(key);
        var index = new RowIndex(column);
        for (int row = 0; row < table.Count; row++)
        {
            if (index.next[row] < 0 || index.keys[row] == Column.NoKey) continue;
            table.MoveTo(index.next[row]);
            throw new InputException(
                $"{table.Place}: {column.Label} {column.Text()} is also on {table.PlaceOf(row)}",
                "Remove one of the two, or export the file again.");
        }

        return index;
    }

    public long KeyOf(int row) => keys[row];

    /// <returns>The first row with the key, or -1.</returns>
    public int Find(long key) => key == Column.NoKey || keys.Length == 0 ? -1 : SlotOf(key) - 1;

    /// <summary>As <see cref="Find"/>, with a finding for a key that names no row.</summary>
    public int Follow(Column reference)
    {
        int row = Find(reference.Key());
        if (row < 0 && !reference.IsEmpty)
            table.Set.Tally.Warn("dangling-key", reference.Table.Place, $"{reference.Label} refers to nothing in the file and is ignored");
        return row;
    }

    /// <summary>Reads each row that has the key, in the order of the file, and keeps what is not null.</summary>
    public IReadOnlyList<T> Collect<T>(long key, Func<T?> read)
        where T : class
    {
        List<T>? found = null;
        for (int row = Find(key); table.MoveTo(row); row = next[row])
        {
            visited[row] = true;
            if (read() is { } item) (found ??= []).Add(item);
        }

        return found is null ? Array.Empty<T>() : found.ToArray();
    }

    /// <summary>Reports the rows that <see cref="Collect"/> never came to.</summary>
    public void ReportOrphans(string what)
    {
        for (int row = 0; row < visited.Length; row++)
        {
            if (!visited[row])
                table.Set.Tally.Warn("dangling-key", table.PlaceOf(row), $"{what} whose owner is not in the file are left out");
        }
    }

    private ref int SlotOf(long key)
    {
        // Keys mostly run in sequence, and keeping short runs together saves most cache misses.
        int mask = slots.Length - 1, at = (int)(((ulong)(key >> 3) * 0x9E3779B97F4A7C15 >> 33 << 3) + (ulong)(key & 7)) & mask;
        while (slots[at] != 0 && keys[slots[at] - 1] != key) at = (at + 1) & mask;
        return ref slots[at];
    }
}
