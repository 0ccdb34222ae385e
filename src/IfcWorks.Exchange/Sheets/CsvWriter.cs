using System.Text;
using nietras.SeparatedValues;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Writes a sheet as UTF-8 with commas, so that no spreadsheet takes a text for a formula.</summary>
internal static class CsvWriter
{
    /// <param name="sheet">Its first row is the widest.</param>
    public static void Write(Sheet sheet, Stream output)
    {
        // Excel needs the mark to see UTF-8, and scripts trip over it, so it is written only where it matters.
        bool marked = sheet.Rows.Any(row => Array.Exists(row, cell => !Ascii.IsValid(cell.Exact)));
        using var text = new StreamWriter(output, new UTF8Encoding(marked), leaveOpen: true) { NewLine = "\r\n" };
        using var writer = Sep.New(',').Writer(options => options with { WriteHeader = false, Escape = true }).To(text, leaveOpen: true);
        for (int row = 0; row < sheet.Rows.Count; row++)
        {
            using var line = writer.NewRow();
            for (int column = 0; column < sheet.Rows[0].Length; column++)
            {
                var cell = sheet[row, column];
                line[column].Set(!cell.IsTyped && CsvReader.NeedsApostrophe(cell.Exact) ? "'" + cell.Exact : cell.Exact);
            }
        }
    }
}
