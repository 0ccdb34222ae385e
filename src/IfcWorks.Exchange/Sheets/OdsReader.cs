using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads the values of an OpenDocument spreadsheet. A formula gives the result that was saved with it.</summary>
internal static class OdsReader
{
    private const int MostCells = 20_000_000;
    private static readonly XNamespace Tables = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private static readonly XNamespace Office = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    private static readonly XNamespace Texts = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";

    /// <summary>The format's name stands, not compressed, at the start of the archive.</summary>
    public static bool Recognises(ReadOnlySpan<byte> data) =>
        data.StartsWith("PK"u8) && data[..Math.Min(data.Length, 200)].IndexOf("opendocument.spreadsheet"u8) >= 0;

    /// <exception cref="InputException">It is damaged or locked.</exception>
    public static List<Sheet> Read(byte[] data)
    {
        try
        {
            using var zip = new ZipArchive(new MemoryStream(data));
            using var part = XmlReader.Create(zip.GetEntry("content.xml")?.Open() ?? throw new InvalidDataException("It has no content."));
            List<Sheet> sheets = [.. XDocument.Load(part).Descendants(Tables + "table").Select(ReadSheet)];
            return sheets.Count > 0 ? sheets : throw new InvalidDataException("It has no sheet.");
        }
        catch (Exception fault) when (fault is IOException or InvalidDataException or XmlException or FormatException or OverflowException)
        {
            throw new InputException("the spreadsheet is damaged, locked or too large", "Save it again as xlsx or CSV.", fault);
        }
    }

    private static Sheet ReadSheet(XElement table)
    {
        long budget = MostCells;
        var rows = Expand(table.Descendants(Tables + "table-row"), "number-rows-repeated", ReadRow, row => row.Length, []);
        return new Sheet((string?)table.Attribute(Tables + "name") ?? "", rows);

        Cell[] ReadRow(XElement row) => [.. Expand(row.Elements(), "number-columns-repeated", ReadCell, cell => cell.IsEmpty ? 0 : 1, default)];

        // The empty rest of a row or sheet is one element that is repeated up to a million times.
        List<T> Expand<T>(IEnumerable<XElement> elements, string repeats, Func<XElement, T> read, Func<T, int> size, T empty)
        {
            List<T> all = [];
            long skipped = 0;
            foreach (var element in elements)
            {
                var (value, count) = (read(element), Math.Max((int?)element.Attribute(Tables + repeats) ?? 1, 1));
                if (size(value) == 0)
                {
                    skipped += count;
                    continue;
                }

                if ((budget -= skipped + ((long)count * size(value))) < 0) throw new InvalidDataException("It has too many cells.");
                all.AddRange([.. Enumerable.Repeat(empty, (int)skipped), .. Enumerable.Repeat(value, count)]);
                skipped = 0;
            }

            return all;
        }
    }

    private static Cell ReadCell(XElement cell) => (string?)cell.Attribute(Office + "value-type") switch
    {
        "float" or "currency" => Cell.Of((decimal?)(double?)cell.Attribute(Office + "value")) with
        {
            Format = (string?)cell.Attribute(Office + "currency"),
        },
        "percentage" => Cell.Percent(100 * (decimal)((double?)cell.Attribute(Office + "value") ?? 0)),
        "date" when (string?)cell.Attribute(Office + "date-value") is { } date =>
            Cell.Of(DateTimeOffset.Parse(date, CultureInfo.InvariantCulture).DateTime, date.Contains('T')),
        _ => Cell.Of(string.Join('\n', cell.Elements(Texts + "p").Select(line => string.Concat(line.DescendantNodes().Select(TextOf))))),
    };

    private static string TextOf(XNode node) => node switch
    {
        XText text => text.Value,
        XElement { Name.LocalName: "s" } space => new string(' ', Math.Clamp((int?)space.Attribute(Texts + "c") ?? 1, 1, 1000)),
        XElement { Name.LocalName: "tab" } => "\t",
        XElement { Name.LocalName: "line-break" } => "\n",
        _ => "",
    };
}
