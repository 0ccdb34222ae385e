using System.Text;
using System.Xml.Linq;
using IfcWorks.Exchange.MsProject;

namespace IfcWorks.Tests.Exchange.MsProject;

/// <summary>Builds small MS Project files, and takes projects through the writer and the reader.</summary>
internal static class Mspdi
{
    public static readonly XNamespace Ns = "http://schemas.microsoft.com/project";

    /// <summary>An element whose children are given as <c>Name=value</c> words, followed by any further XML.</summary>
    public static string Tag(string name, string values, params string[] more) =>
        $"<{name}>{string.Concat(values.Split(' ', StringSplitOptions.RemoveEmptyEntries).Select(pair => pair.Split('='))
            .Select(pair => $"<{pair[0]}>{pair[1]}</{pair[0]}>"))}{string.Concat(more)}</{name}>\n";

    public static string List(string name, params string[] items) => Tag(name, "", items);

    public static string Day(int type, int from, int to) => Tag("WeekDay", $"DayType={type} DayWorking=1", Times(from, to));

    public static string Times(int from, int to) =>
        List("WorkingTimes", Tag("WorkingTime", $"FromTime={from:00}:00:00 ToTime={to:00}:00:00"));

    public static string Period(string from, string to) => Tag("TimePeriod", $"FromDate={from}T00:00:00 ToDate={to}T23:59:00");

    /// <summary>Calendar 1: Monday to Friday, 08:00 to 16:00.</summary>
    public static string BaseCalendar(params string[] more) => Tag(
        "Calendar", "UID=1 Name=Site IsBaseCalendar=1",
        [List("WeekDays", [Tag("WeekDay", "DayType=1 DayWorking=0"), .. Enumerable.Range(2, 5).Select(day => Day(day, 8, 16)),
            Tag("WeekDay", "DayType=7 DayWorking=0")]), .. more]);

    /// <summary>
    /// A project that starts on <see cref="Week.Monday"/>, with <see cref="BaseCalendar"/> unless the parts have calendars.
    /// </summary>
    public static Project Read(List<Finding> findings, params string[] parts)
    {
        string body = string.Concat(parts);
        string calendars = body.Contains("<Calendars>") ? "" : List("Calendars", BaseCalendar());
        string head = "<Title>Depot</Title><StartDate>2027-03-01T08:00:00</StartDate><CalendarUID>1</CalendarUID>";
        return MsProjectReader.Read(Encoding.UTF8.GetBytes($"<Project xmlns='{Ns}'>{head}\n{body}{calendars}</Project>"), null, findings);
    }

    public static Project Read(params string[] parts) => Read([], parts);

    public static Timing Calculate(this Project project) => CriticalPath.Calculate(project)[0];

    public static byte[] Write(Project project, List<Finding> findings)
    {
        using var output = new MemoryStream();
        MsProjectWriter.Write(project.WithTimings(CriticalPath.Calculate(project)), output, Monday.At(12), findings);
        return output.ToArray();
    }

    public static Project RoundTrip(Project project, List<Finding> findings) => MsProjectReader.Read(Write(project, findings), null, []);

    public static Schedule RoundTrip(Programme programme, List<Finding> findings) =>
        RoundTrip(new Project { Schedules = [programme.Schedule] }, findings).Schedules[0];

    public static WorkTask Task(this Schedule schedule, string id) => schedule.Tasks.Single(task => task.Id == id);
}
