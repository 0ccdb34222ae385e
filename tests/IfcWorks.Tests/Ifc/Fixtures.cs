namespace IfcWorks.Tests.Ifc;

/// <summary>Pieces of files as other tools write them.</summary>
internal static class Fixtures
{
    /// <summary>A project #1, a schedule #2 from Monday 1 March 2027, and a calendar #3 of Monday to Friday, 08:00 to 16:00.</summary>
    public const string Frame = """
        #1=IFCPROJECT(@1,$,'Clinic',$,$,$,$,$,$);
        #2=IFCWORKSCHEDULE(@2,$,'Programme',$,$,'S','2027-01-01T00:00:00',$,$,$,$,'2027-03-01T00:00:00',$,.PLANNED.);
        #3=IFCWORKCALENDAR(@3,$,'Site',$,$,$,(#4),$,$);
        #4=IFCWORKTIME($,$,$,#5,$,$);
        #5=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,2,3,4,5),$,$,$,$,(#6));
        #6=IFCTIMEPERIOD('08:00:00','16:00:00');

        """;

    /// <summary>Tasks A #10 and B #20 of two days and one, linked by #30, and a wall #40 that A builds.</summary>
    public static string TwoTasks { get; } = Frame + Task(10, "A", "P2D") + Task(20, "B", "P1D") + Link(30, 10, 20) + Schedule(10, 20) + """
        #40= IFCWALL( @40, $, 'Wall; it''s #1', $, $, $, $, $, $ ); /* untouched */
        #41=IFCRELASSIGNSTOPRODUCT(@41,$,$,$,(#10),$,#40);

        """;

    /// <summary>A task and, numbered one higher, its time.</summary>
    public static string Task(
        int number, string id, string? duration, string? start = null,
        string? finish = null, string type = "WORKTIME", bool milestone = false) =>
        $"#{number}=IFCTASK(@{number},$,'Task {id}',$,$,'{id}',$,$,$,.{(milestone ? 'T' : 'F')}.,$,#{number + 1},$);\n"
        + $"#{number + 1}=IFCTASKTIME($,$,$,.{type}.,{Quoted(duration)},{Quoted(start)},{Quoted(finish)},$,$,$,$,$,$,$,$,$,$,$,$,$);\n";

    public static string Link(int number, int from, int to, string lag = "$", string type = ".FINISH_START.") =>
        $"#{number}=IFCRELSEQUENCE(@{number},$,$,$,#{from},#{to},{lag},{type},$);\n";

    public static string Schedule(params int[] tasks) => $"#9=IFCRELASSIGNSTOCONTROL(@9,$,$,$,({List(tasks)}),$,#2);\n";

    public static string Nest(int number, int parent, params int[] children) =>
        $"#{number}=IFCRELNESTS(@{number},$,$,$,#{parent},({List(children)}));\n";

    public static string File(string data) => IfcText.Around(data);

    private static string List(int[] numbers) => string.Join(',', numbers.Select(number => $"#{number}"));

    private static string Quoted(string? text) => text is null ? "$" : $"'{text}'";
}
