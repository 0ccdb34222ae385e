using System.Text;
using IfcWorks.Exchange.Primavera;

namespace IfcWorks.Tests.Exchange.Primavera;

/// <summary>Builds small XER files. Cells are separated by ';' here, and the first line of a table names its columns.</summary>
internal sealed class Xer
{
    public const string OfficeWeek = "(0||DaysOfWeek()((0||1()())(0||2()" + Day + ")(0||3()" + Day + ")(0||4()" + Day + ")(0||5()" + Day
        + ")(0||6()" + Day + ")(0||7()())))";

    private const string Day = "((0||0(s|08:00|f|12:00)())(0||1(s|13:00|f|17:00)()))";

    private readonly OrderedDictionary<string, string[]> tables = [];

    public List<Finding> Findings { get; } = [];

    public string Text => string.Concat(
        "ERMHDR\t19.12\t2027-01-04\tProject\tadmin\tadmin\tdb\tProject Management\tEUR\r\n",
        string.Concat(tables.Select(table =>
            $"%T\t{table.Key}\r\n"
            + string.Concat(table.Value.Select((line, i) => $"%{(i == 0 ? 'F' : 'R')}\t{line.Replace(';', '\t')}\r\n")))),
        "%E\r\n");

    /// <summary>Project P from Monday 1 March 2027: A (two days) and B (three), on lines 14 and 15.</summary>
    public static Xer Small() => new Xer()
        .With("PROJECT", "proj_id;proj_short_name;clndr_id;plan_start_date;last_recalc_date", "1;P;7;2027-03-01 08:00;2027-03-01 08:00")
        .With("CALENDAR", "clndr_id;clndr_name;clndr_data", $"7;Office;(0||CalendarData()({OfficeWeek}))")
        .With("PROJWBS", "wbs_id;proj_id;proj_node_flag;wbs_short_name;wbs_name;parent_wbs_id", "10;1;Y;P;Clinic;99", "11;1;N;1;Shell;10")
        .Activities("target_drtn_hr_cnt", "16", "24");

    public Xer With(string table, params string[] lines)
    {
        tables[table] = lines;
        return this;
    }

    /// <summary>Activities A, B, C... with the keys 1, 2, 3..., and the given further columns.</summary>
    public Xer Activities(string columns, params string[] rows) => With(
        "TASK",
        [$"task_id;proj_id;wbs_id;task_code;{columns}", .. rows.Select((row, i) => $"{i + 1};1;11;{(char)('A' + i)};{row}")]);

    public Project Read() => XerReader.Read(Encoding.UTF8.GetBytes(Text), null, Findings);

    public WorkTask Task(string id) => Read().Schedules[0].Tasks.Single(task => task.Id == id);

    public string Refusal() => Assert.Throws<InputException>(Read).Message;
}
