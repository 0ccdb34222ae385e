using System.Text;

namespace IfcWorks.Exchange.Sheets;

/// <summary>What the user says about a task list where the file itself does not.</summary>
internal sealed record TaskListOptions
{
    /// <summary>
    /// From our name for a column, such as <c>duration</c>, to the file's heading. An empty heading leaves the column unread.
    /// </summary>
    public IReadOnlyDictionary<string, string> Map { get; init; } = new Dictionary<string, string>();

    public bool? DayFirst { get; init; }

    public bool? DecimalComma { get; init; }

    public Encoding? Encoding { get; init; }

    /// <summary>The name of the workbook's sheet that holds the tasks.</summary>
    public string? Sheet { get; init; }

    /// <summary>When tasks begin that have neither a predecessor nor a date.</summary>
    public SiteTime? Start { get; init; }
}
