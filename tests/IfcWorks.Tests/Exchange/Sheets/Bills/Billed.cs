using System.Text;
using ClosedXML.Excel;
using IfcWorks.Costing;
using IfcWorks.Exchange.Sheets;

namespace IfcWorks.Tests.Exchange.Sheets;

/// <summary>A bill as it was read and priced, with short ways to ask about it.</summary>
internal sealed record Billed(Project Project, List<Finding> Findings)
{
    public IReadOnlyList<PricedSchedule> Prices => Pricing.Calculate(Project);

    public PricedSchedule First => Prices[0];

    /// <summary>The items' names, each with a dash for every heading above it.</summary>
    public string Outline => string.Join(' ', First.Items.Select(price => new string('-', price.Level - 1) + price.Item.Name));

    public static Billed From(string csv, params string[] map) => From(Encoding.UTF8.GetBytes(csv), map);

    public static Billed From(byte[] data, params string[] map)
    {
        List<Finding> findings = [];
        var options = new TaskListOptions { Map = map.Select(pair => pair.Split('=')).ToDictionary(pair => pair[0], pair => pair[1]) };
        return new Billed(SheetReader.Read(data, "bill", options, asRates: null, findings), findings);
    }

    /// <param name="sheets">Each a name, and rows with commas between the cells.</param>
    public static Billed FromWorkbook(params (string Name, string Rows)[] sheets)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, rows) in sheets) workbook.AddWorksheet(name).Cell(1, 1).InsertData(rows.Split('\n').Select(row => row.Split(',')));
        using var saved = new MemoryStream();
        workbook.SaveAs(saved);
        return From(saved.ToArray());
    }

    /// <summary>Asserts the total, and that every stored figure has found a place where it is right.</summary>
    public void ComesTo(decimal total)
    {
        Assert.Equal(total, First.Total);
        Assert.DoesNotContain(Findings.Concat(First.Findings), finding => finding.Severity != Severity.Note && finding.Code != "unpriced");
    }
}
