using System.IO.Compression;
using System.Xml.Linq;
using ClosedXML.Excel;
using IfcWorks.Costing;
using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Lays out exported schedules as a workbook to send: a worksheet each, whose printed part ends at the amounts.</summary>
internal static class BillWorkbook
{
    private const int DeepestGroup = 7;
    private const int NameWidth = 58;
    private const int LineHeight = 15;
    private const int TallestRow = 409;
    private static readonly XLColor Band = XLColor.FromArgb(0xDD, 0xE5, 0xF0), Grey = XLColor.FromArgb(0x60, 0x60, 0x60);

    public static void Write(List<BillSheet> sheets, Stream output, List<Finding> findings)
    {
        using var workbook = new XLWorkbook();
        foreach (var sheet in sheets) workbook.AddWorksheet(sheet.Title);
        foreach (var sheet in sheets) Fill(workbook.Worksheet(sheet.Title), sheet, findings);
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        using (var zip = new ZipArchive(saved, ZipArchiveMode.Update, leaveOpen: true))
        {
            foreach (var (index, sheet) in sheets.Index()) StoreResults(zip.GetEntry($"xl/worksheets/sheet{index + 1}.xml")!, sheet);
        }

        output.Write(WorkbookWriter.Repack(saved));
    }

    private static void Fill(IXLWorksheet target, BillSheet sheet, List<Finding> findings)
    {
        var schedule = sheet.Priced.Schedule;
        int printed = sheet.Columns.IndexOf(Level), header = sheet.HeaderLine;
        WorkbookWriter.Fill(target.Cell(1, 1), Cell.Of($"{schedule.Id} {schedule.Name}".Trim() is [_, ..] title ? title : sheet.Title));
        target.Cell(1, 1).Style.Font.SetBold().Font.SetFontSize(14);
        WorkbookWriter.Fill(target.Cell(2, 1), Cell.Of(Particulars(sheet)));
        target.Range(2, 1, 2, printed).Merge().Style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        target.Row(2).Height = 2 * LineHeight;
        foreach (var (at, column) in sheet.Columns.Index())
        {
            var heading = target.Cell(header, at + 1);
            WorkbookWriter.Fill(heading, Cell.Of(column.Heading));
            heading.Style.Font.SetBold().Fill.SetBackgroundColor(Band).Border.SetBottomBorder(XLBorderStyleValues.Thin);
            bool isFigure = FormatOf(column, sheet) is not null;
            if (isFigure) heading.Style.Alignment.Horizontal = XLAlignmentHorizontalValues.Right;
            int longest = sheet.Rows.Max(row => row.Cells.GetValueOrDefault(column).Text.Length);
            target.Column(at + 1).Width = column == Name ? NameWidth
                : isFigure ? (column == Amount ? 18 : 14)
                : Math.Clamp(longest, Math.Min(column.Heading.Length, 24), 24) + 3;
        }

        var styles = new Dictionary<(Column, bool, int, bool, bool), IXLStyle>();
        foreach (var row in sheet.Rows) Fill(target, row, printed, styles, findings);
        target.Row(sheet.Rows[0].Line).Hide();
        if (!sheet.IsRates)
        {
            target.Range(sheet.Rows[^1].Line, 1, sheet.Rows[^1].Line, printed).Style
                .Border.SetTopBorder(XLBorderStyleValues.Thin).Border.SetBottomBorder(XLBorderStyleValues.Double);
        }

        target.Outline.SummaryVLocation = XLOutlineSummaryVLocation.Top;
        target.Columns(printed + 1, sheet.Columns.Count).Group(collapse: true);
        target.SheetView.FreezeRows(header);
        target.PageSetup.SetPaperSize(XLPaperSize.A4Paper).FitToPages(1, 0);
        target.PageSetup.PrintAreas.Add(1, 1, sheet.Rows[^1].Line, printed);
        target.PageSetup.SetRowsToRepeatAtTop(header, header);
        target.PageSetup.Footer.Center.AddText("&A, page &P of &N", XLHFOccurrence.OddPages);
    }

    private static void Fill(
        IXLWorksheet target, BillRow row, int printed, Dictionary<(Column, bool, int, bool, bool), IXLStyle> styles, List<Finding> findings)
    {
        bool isBold = row.Price is null || (row.IsItem && row.Price.IsHeading);
        foreach (var (at, column) in row.Sheet.Columns.Index())
        {
            var cell = row.Cells.GetValueOrDefault(column);
            if (cell.IsEmpty && at >= printed) continue;
            var place = target.Cell(row.Line, at + 1);
            bool isPercent = cell is { Number: not null, IsPercent: true };
            if (at < printed)
            {
                // Styling a cell property by property takes most of the time on a long bill.
                var key = (column, isBold, column == Name ? row.Level : 0, row.IsBuildUp, isPercent);
                if (styles.TryGetValue(key, out var style)) place.Style = style;
                else styles[key] = Style(place, row, column, isBold);
            }

            if (cell.Exact.Length > WorkbookWriter.MostCharacters)
                findings.Add(Finding.Warning("text-cut", $"sheet '{row.Sheet.Title}', row {row.Line}", $"'{column.Heading}' is cut to what an Excel cell holds"));
            if (row.Formulas.TryGetValue(column, out string? formula)) place.FormulaA1 = formula;
            else if (!cell.IsEmpty) WorkbookWriter.Fill(place, cell);
            if (isPercent) place.Style.NumberFormat.Format = "0.0##%";
        }

        if (row.Level > 1) target.Row(row.Line).OutlineLevel = Math.Min(row.Level - 1, DeepestGroup);

        // Viewers that do not calculate do not fit rows to their text either.
        int width = Math.Max(NameWidth - 4 - (2 * row.Level), 20);
        int lines = row.Cells[Name].Text.Split('\n').Sum(line => 1 + (line.Length / width));
        if (lines > 1) target.Row(row.Line).Height = Math.Min(lines * LineHeight, TallestRow);
    }

    private static IXLStyle Style(IXLCell place, BillRow row, Column column, bool isBold)
    {
        var style = place.Style.Font.SetBold(isBold).Font.SetItalic(row.IsBuildUp).Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        if (row.IsBuildUp) style.Font.FontColor = Grey;
        if (column == Name) style.Alignment.SetWrapText().Alignment.SetIndent(Math.Clamp(row.Level - 1, 0, 15));
        if (column == Unit || column == PerUnit) style.Alignment.Horizontal = XLAlignmentHorizontalValues.Center;
        style.NumberFormat.Format = FormatOf(column, row.Sheet) ?? "@";
        return place.Style;
    }

    private static string? FormatOf(Column column, BillSheet sheet) =>
        column == Amount ? sheet.Priced.Schedule.Rounding.Totals is <= 0 ? "#,##0" : "#,##0." + Zeros(sheet.Priced.Schedule.Rounding.Totals)
        : column == Qty || column == Rate || column == BuildUp ? "#,##0.00##"
        : column == Per ? "General"
        : null;

    private static string Zeros(int? places) => new('0', Math.Min(places ?? 2, 6));

    private static string Particulars(BillSheet sheet)
    {
        var schedule = sheet.Priced.Schedule;
        string?[] parts =
        [
            sheet.Priced.Currency is { } currency ? $"Prices in {currency}" : null,
            sheet.Priced.Date is { } day ? $"Priced on {day:O}" : null,
            schedule.Status is { } status ? $"Status: {status}" : null,
            Signed("Prepared", schedule.Prepared), Signed("Submitted", schedule.Submitted), Signed("Approved", schedule.Approved),
        ];
        return string.Join(". ", parts.OfType<string>());

        static string? Signed(string step, SignOff? signed) => signed is null ? null
            : step + (signed.By is null ? "" : $" by {signed.By}") + (signed.On is { } time ? $" on {time.Date:O}" : "");
    }

    /// <summary>ClosedXML can store only what its own engine works out in binary; ours are the exact figures.</summary>
    private static void StoreResults(ZipArchiveEntry entry, BillSheet sheet)
    {
        var results = sheet.Rows.SelectMany(row => row.Formulas.Keys.Select(column => (row.At(column), row.Cells[column]))).ToDictionary();
        using var part = entry.Open();
        var document = XDocument.Load(part, System.Xml.Linq.LoadOptions.PreserveWhitespace);
        var main = document.Root!.Name.Namespace;
        foreach (var cell in document.Descendants(main + "f").Select(formula => formula.Parent!).ToList())
        {
            var result = results[(string)cell.Attribute("r")!];
            cell.SetAttributeValue("t", result.IsEmpty ? "str" : null);
            cell.SetElementValue(main + "v", result.Text);
        }

        part.SetLength(0);
        document.Save(part, System.Xml.Linq.SaveOptions.DisableFormatting);
    }
}
