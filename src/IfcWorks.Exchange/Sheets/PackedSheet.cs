using System.Text;

namespace IfcWorks.Exchange.Sheets;

/// <summary>
/// A small table as text, so that it can travel in a cell: <c>Name: Crane; Rate: 90 | Name: Pump</c>.
/// A ; or | within a value, and a space at its edge, is escaped as in a URL.
/// </summary>
internal static class PackedSheet
{
    /// <summary>The rows below the headings, in as few texts as will each fit an Excel cell.</summary>
    public static List<string> Pack(Sheet sheet)
    {
        var texts = new List<StringBuilder>();
        foreach (var row in sheet.Rows.Skip(1))
        {
            string record = string.Join("; ", row.Index().Where(cell => !cell.Item.IsEmpty)
                .Select(cell => $"{sheet[0, cell.Index].Text}: {Escape(cell.Item.Exact)}"));
            if (texts.Count == 0 || texts[^1].Length + record.Length + 3 > WorkbookWriter.MostCharacters) texts.Add(new(record));
            else texts[^1].Append(" | ").Append(record);
        }

        return texts.ConvertAll(text => text.ToString());
    }

    /// <param name="name">What messages call the sheet.</param>
    public static Sheet Unpack(string name, IEnumerable<string> texts)
    {
        var headings = new List<string>();
        var rows = new List<Cell[]>();
        foreach (string record in texts.SelectMany(text => text.Split('|')))
        {
            var row = new List<Cell>();
            foreach (string[] pair in record.Split(';').Select(pair => pair.Split(':', 2, StringSplitOptions.TrimEntries)))
            {
                if (!headings.Contains(pair[0])) headings.Add(pair[0]);
                while (row.Count < headings.Count) row.Add(default);
                row[headings.IndexOf(pair[0])] = Cell.Of(Uri.UnescapeDataString(pair.ElementAtOrDefault(1) ?? ""));
            }

            rows.Add([.. row]);
        }

        return new Sheet(name, [[.. headings.Select(heading => Cell.Of(heading))], .. rows]);
    }

    private static string Escape(string text) => string.Concat(text.Select((c, i) =>
        c is ';' or '|' || char.IsControl(c) || (c == '%' && i < text.Length - 1) || (c == ' ' && (i == 0 || i == text.Length - 1))
            ? Uri.EscapeDataString(c.ToString())
            : c.ToString()));
}
