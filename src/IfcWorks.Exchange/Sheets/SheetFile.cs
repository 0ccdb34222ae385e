using System.Text;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Opens CSV, xlsx, xls or ods, whichever the bytes are.</summary>
internal static class SheetFile
{
    /// <param name="rate">How much of what the caller looks for a grid holds. It settles which character separates CSV.</param>
    /// <exception cref="InputException">The bytes are none of them.</exception>
    public static List<Sheet> Read(ReadOnlyMemory<byte> data, Encoding? encoding, Func<Sheet, int> rate, List<Finding> findings)
    {
        if (OdsReader.Recognises(data.Span)) return OdsReader.Read(data.ToArray());
        if (data.Span is [(byte)'P', (byte)'K', 3, 4, ..]) return WorkbookReader.Read(data.ToArray(), isZip: true);
        if (IsXls(data.Span)) return WorkbookReader.Read(data.ToArray(), isZip: false);

        string text = Encoding.UTF8.GetString(TextFile.ToUtf8(data, encoding, findings).Span).TrimEnd('\0', '\x1A');
        if (string.IsNullOrWhiteSpace(text)) throw new InputException("the file is empty", "Save the list again.");
        if (text.Contains('\0') || text.Take(4096).Count(c => c < ' ' && !char.IsWhiteSpace(c)) > 40)
            throw new InputException("the file is neither text nor an Excel workbook", "Save it as CSV, xlsx or xls.");
        if (text.AsSpan().TrimStart() is ['<', '?' or '!' or 'h' or 'H' or 't' or 'T', ..])
            throw new InputException("the file is HTML or XML, not CSV or a workbook", "Open it in a spreadsheet and save it as xlsx.");
        return [CsvReader.Read(text, rate)];
    }

    public static bool IsXls(ReadOnlySpan<byte> data) => data is [0xD0, 0xCF, 0x11, 0xE0, ..];
}
