using System.Runtime.InteropServices;
using System.Text;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads Primavera's XER: tables of tab-separated text, each line marked as a table, its columns or a row.</summary>
internal static class XerReader
{
    /// <param name="encoding">XER declares no code page; null lets <see cref="TextFile"/> choose.</param>
    /// <exception cref="InputException">The file is no XER, is cut off, or has a value that cannot be read.</exception>
    public static Project Read(ReadOnlyMemory<byte> data, Encoding? encoding, List<Finding> findings)
    {
        var utf8 = TextFile.ToUtf8(data, encoding, findings);
        var text = MemoryMarshal.TryGetArray(utf8, out var segment) ? segment : new ArraySegment<byte>(utf8.ToArray());
        if (!utf8.Span.TrimStart(" \t\r\n"u8).StartsWith("ERMHDR"u8))
            throw new InputException("line 1: this is not an XER file, which starts with ERMHDR", "Export the project from P6 as XER.");

        var tables = Index(text.Array!, text.Offset, text.Offset + text.Count);
        var project = new ProjectReader(tables).Read();
        foreach (var table in tables.Tables)
        {
            if (table.ShortRows is not { } rows) continue;
            string message = $"rows of {table.Name} lack values; their last columns count as empty";
            tables.Tally.Warn("short-row", table.PlaceOf(rows.Min), message, rows.Count);
        }

        tables.Tally.ReportTo(findings);
        return project;
    }

    private static TableSet Index(byte[] text, int start, int limit)
    {
        var tables = new TableSet(isXml: false);
        Table? table = null;
        string? name = null;
        int line = 0;
        for (int next; start < limit; start = next)
        {
            int end = EndOfLine(text, start, limit, out next);
            var content = text.AsSpan(start, end - start);
            line++;
            if (content is [(byte)'%', (byte)'R', (byte)'\t', ..])
                (table ?? throw Misplaced(line, "a row comes before its table's %F line")).Add(start + 3, end, line);
            else if (content.Trim(" \t"u8).IsEmpty) continue;
            else if (content.StartsWith("%T\t"u8)) (name, table) = (Cells(content).FirstOrDefault("").ToUpperInvariant(), null);
            else if (content.StartsWith("%F\t"u8)) table = Open(tables, name, Cells(content), text, line);
            else if (content.TrimEnd(" \t\0\x1A"u8).SequenceEqual("%E"u8)) return Close(tables, text.AsSpan(next..limit), line);
            else if (name is null && Cells(content) is { Length: >= 8 } header) tables.DisplayCurrency = header[7];
            else if (table is { Count: > 0 })
            {
                table.ExtendLast(end);
                tables.Tally.Warn("broken-row", $"line {line}", "a line without %R is read as the rest of the row above");
            }
            else if (name is not null && next < limit) throw Misplaced(line, "the line starts with none of %T, %F and %R");
        }

        throw new InputException($"line {line}: the file is cut off: it ends without its last line, %E", "Export or copy the file again.");
    }

    private static int EndOfLine(byte[] text, int start, int limit, out int next)
    {
        int length = text.AsSpan(start, limit - start).IndexOfAny((byte)'\r', (byte)'\n'), end = length < 0 ? limit : start + length;
        next = Math.Min(limit, end + (end + 1 < limit && text[end] == '\r' && text[end + 1] == '\n' ? 2 : 1));
        return end;
    }

    private static string[] Cells(ReadOnlySpan<byte> line) =>
        Encoding.UTF8.GetString(line).Trim().Split('\t', StringSplitOptions.TrimEntries)[1..];

    private static Table Open(TableSet tables, string? name, string[] columns, byte[] text, int line)
    {
        if (name is null || columns.Length == 0) throw Misplaced(line, "a %F line needs a %T line before it, and names of columns");
        if (tables.Tables.Find(table => table.Name == name) is { } known)
            return known.Names.SequenceEqual(columns) ? known : throw Misplaced(line, $"table {name} comes again, with other columns");
        tables.Tables.Add(new Table(tables, name, columns, columns) { Text = text, HeadLine = line });
        return tables.Tables[^1];
    }

    private static TableSet Close(TableSet tables, ReadOnlySpan<byte> rest, int line)
    {
        if (!rest.Trim(" \t\r\n\0\x1A"u8).IsEmpty) tables.Tally.Warn("text-after-end", $"line {line}", "what follows %E is not read");
        return tables;
    }

    private static InputException Misplaced(int line, string cause) => new($"line {line}: {cause}", "Export the file again.");
}
