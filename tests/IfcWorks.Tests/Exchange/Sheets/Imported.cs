using System.Text;
using ClosedXML.Excel;
using IfcWorks.Exchange.Sheets;

namespace IfcWorks.Tests.Exchange.Sheets;

/// <summary>A task list as it was read, with short ways to ask about it.</summary>
internal sealed record Imported(Project Project, List<Finding> Findings)
{
    public Schedule Schedule => Project.Schedules[0];

    public Timing Timing => CriticalPath.Calculate(Project)[0];

    public IEnumerable<string> Codes => Findings.Select(finding => finding.Code);

    /// <summary>Each link as "from>to", then its type and lag unless it is a plain finish-to-start.</summary>
    public IEnumerable<string> Links => Schedule.Links.Select(link => $"{NameOf(link.Predecessor)}>{NameOf(link.Successor)}"
        + (link.Type == LinkType.FinishToStart && link.Lag == default ? "" : $" {link.Type.Abbreviation()} {link.Lag}"));

    /// <summary>Each task's name, after its parent's and a slash.</summary>
    public IEnumerable<string?> Nesting => Schedule.Tasks.Select(task => task.Parent is { } id ? $"{NameOf(id)}/{task.Name}" : task.Name);

    public WorkTask this[string name] => Schedule.Tasks.Single(task => task.Name == name);

    public static Imported From(string text, TaskListOptions? options = null) => From(Encoding.UTF8.GetBytes(text), options);

    public static Imported From(byte[] data, TaskListOptions? options = null)
    {
        var findings = new List<Finding>();
        return new(TaskListReader.Read(data, "list", options ?? new(), findings), findings);
    }

    /// <summary>The message and the advice with which the list is refused.</summary>
    public static string Refusal(string text, TaskListOptions? options = null) => Refusal(Encoding.UTF8.GetBytes(text), options);

    public static string Refusal(byte[] data, TaskListOptions? options = null)
    {
        var fault = Assert.Throws<InputException>(() => From(data, options));
        return $"{fault.Message} {fault.Advice}";
    }

    public static byte[] Workbook(Action<XLWorkbook> fill)
    {
        using var workbook = new XLWorkbook();
        fill(workbook);
        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    public static IXLWorksheet Sheet(XLWorkbook workbook, string name, params XLCellValue[][] rows)
    {
        var sheet = workbook.AddWorksheet(name);
        foreach (var (row, values) in rows.Index())
        {
            foreach (var (column, value) in values.Index()) sheet.Cell(row + 1, column + 1).Value = value;
        }

        return sheet;
    }

    private string? NameOf(GlobalId id) => Schedule.Tasks.Single(task => task.GlobalId == id).Name;
}
