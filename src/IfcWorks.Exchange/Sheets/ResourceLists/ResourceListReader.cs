using System.IO.Compression;
using System.Text;
using System.Text.RegularExpressions;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Tells a list of resources from other sheets, and reads it.</summary>
internal static partial class ResourceListReader
{
    private const int HeadOfText = 1 << 14, HeadOfWorkbook = 1 << 18;

    /// <summary>Null, and no finding, if the file is not a list of resources in one of Bonsai's layouts.</summary>
    /// <exception cref="InputException">It is one, and a value in it cannot be used.</exception>
    public static Project? TryRead(ReadOnlyMemory<byte> data, string name, TaskListOptions options, List<Finding> findings)
    {
        if (!MayBeOne(data)) return null;
        List<Finding> own = [];
        var table = SheetFile.Read(data, options.Encoding, sheet => Header.Find(sheet, ResourceColumns.All)?.Count ?? 0, own)
            .Where(sheet => options.Sheet is null ? !sheet.IsHidden : options.Sheet.Equals(sheet.Name, StringComparison.OrdinalIgnoreCase))
            .Select(sheet => Header.Find(sheet, ResourceColumns.All))
            .FirstOrDefault(found => found is not null && ResourceColumns.AreOfAList(found));
        if (table is null) return null;
        findings.AddRange(own);
        var rows = new ResourceRows(table, options.DecimalComma, findings);
        return new Project { Name = name, Currency = rows.Currency, Resources = rows.Read() };
    }

    /// <summary>Looks for a telling heading in the raw bytes, so that no other file is parsed twice.</summary>
    private static bool MayBeOne(ReadOnlyMemory<byte> data)
    {
        if (data.Span is not [(byte)'P', (byte)'K', 3, 4, ..])
            return Tells(data.Span[..Math.Min(data.Length, SheetFile.IsXls(data.Span) ? HeadOfWorkbook : HeadOfText)]);
        try
        {
            using var zip = new ZipArchive(new MemoryStream(data.ToArray()));
            byte[] head = new byte[HeadOfWorkbook];
            foreach (var entry in zip.Entries)
            {
                bool isStrings = entry.Name.Equals("sharedStrings.xml", StringComparison.OrdinalIgnoreCase);
                if (!isStrings && !entry.FullName.Contains("worksheets", StringComparison.OrdinalIgnoreCase)) continue;
                using var stream = entry.Open();
                var room = head.AsSpan(0, isStrings ? HeadOfWorkbook : HeadOfText);
                if (Tells(room[..stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false)])) return true;
            }
        }
        catch (Exception fault) when (fault is InvalidDataException or IOException or NotSupportedException or ArgumentException)
        {
            // The reader that comes next says that the workbook is damaged.
        }

        return false;
    }

    /// <summary>Without its zero bytes, the ASCII of UTF-16 and UTF-32 reads as it does in any other encoding.</summary>
    private static bool Tells(ReadOnlySpan<byte> head) => TellingHeading().IsMatch(Encoding.Latin1.GetString(head).Replace("\0", ""));

    [GeneratedRegex(
        @"Base[\W_]?Cost[\W_]?Value|Quantity[\W_]?Consumed|Labou?r[\W_]?Output|Activity[\W_]{0,3}Resource",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex TellingHeading();
}
