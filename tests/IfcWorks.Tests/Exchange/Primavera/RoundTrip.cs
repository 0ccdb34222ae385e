using System.Collections;
using System.Globalization;
using IfcWorks.Exchange.Primavera;

namespace IfcWorks.Tests.Exchange.Primavera;

internal static class RoundTrip
{
    public static readonly SiteTime Stamp = new(2027, 1, 4, 9, 30);

    public static Project Calculated(this Project project) => project.WithTimings(CriticalPath.Calculate(project));

    public static byte[] Write(Project project, string format, List<Finding>? findings = null)
    {
        using var output = new MemoryStream();
        if (format == "xer") XerWriter.Write(project, output, null, Stamp, findings ?? []);
        else P6XmlWriter.Write(project, output, Stamp, findings ?? []);
        return output.ToArray();
    }

    public static Project Read(byte[] data, string format) =>
        format == "xer" ? XerReader.Read(data, null, []) : P6XmlReader.Read(data, null, []);

    public static Project Through(this Project project, string format, List<Finding>? findings = null) =>
        Read(Write(project.Calculated(), format, findings), format);

    /// <summary>Every value of a model as a line, so that two models can be compared. What has an identity is listed by it.</summary>
    public static SortedSet<string> Content(Project project)
    {
        var lines = new SortedSet<string>(StringComparer.Ordinal);
        List(project, "", owns: true);
        return lines;

        void List(object? value, string path, bool owns)
        {
            switch (value)
            {
                case WorkCalendar or IfcWorks.Resources.Resource when !owns:
                    lines.Add($"{path} = {((dynamic)value).GlobalId}");
                    break;
                case IEnumerable items and not string:
                    foreach (object item in items)
                        List(item, $"{path}[{Label(item)}]", value == project.Calendars || value == project.Resources);
                    break;
                case decimal or double:
                    lines.Add($"{path} = {Convert.ToDecimal(value, CultureInfo.InvariantCulture):0.###}");
                    break;
                case Money money:
                    List(money.Amount, $"{path} {money.Currency}", false);
                    break;
                case null or string or ValueType:
                    lines.Add($"{path} = {value}");
                    break;
                default:
                    foreach (var property in value.GetType().GetProperties().Where(property => property.SetMethod is not null))
                        List(property.GetValue(value), $"{path}.{property.Name}", false);
                    break;
            }
        }
    }

    public static void AssertSame(Project expected, Project actual)
    {
        SortedSet<string> before = Content(expected), after = Content(actual);
        var differences = before.Except(after)
            .Select(line => "- " + line).Take(6).Concat(after.Except(before).Select(line => "+ " + line).Take(6));
        Assert.True(before.SetEquals(after), string.Join('\n', differences));
    }

    private static string? Label(object item) => item switch
    {
        CalendarRule rule => $"{rule.From} {rule.Recurrence?.Weekdays[0]}",
        IfcWorks.Resources.Assignment use => $"{use.GlobalId}",
        IfcWorks.Resources.ResourceRate rate => $"{rate.From}",
        IfcWorks.Resources.Expense expense => expense.Name,
        WorkTask task => $"{task.Kind} {task.Id}",
        WorkCalendar calendar => $"{calendar} {calendar.GlobalId}",
        _ => item.ToString(),
    };
}
