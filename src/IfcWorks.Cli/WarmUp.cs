using IfcWorks.Cli.Output;
using IfcWorks.Ifc;
using IfcWorks.Scheduling;
using IfcWorks.Step;

namespace IfcWorks.Cli;

/// <summary>
/// Loading and linking the code that schedules a model takes as long as indexing 100 MB. So while the arguments
/// are parsed, another core schedules a model of three tasks and throws the result away.
/// </summary>
internal static class WarmUp
{
    private static ReadOnlySpan<byte> Model => """
        ISO-10303-21;HEADER;FILE_SCHEMA(('IFC4'));ENDSEC;DATA;
        #1=IFCPROJECT('0000000000000000000001',$,'P',$,$,$,$,$,$);
        #2=IFCWORKSCHEDULE('0000000000000000000002',$,'S',$,$,$,'2027-01-04T08:00:00',$,$,$,$,'2027-01-04T08:00:00',$,$);
        #3=IFCWORKCALENDAR('0000000000000000000003',$,'C',$,$,$,(#4),$,$);#4=IFCWORKTIME($,$,$,#5,$,$);
        #5=IFCRECURRENCEPATTERN(.WEEKLY.,$,(1,2,3,4,5),$,$,$,$,(#6));#6=IFCTIMEPERIOD('08:00:00','16:00:00');
        #7=IFCTASK('0000000000000000000007',$,'A',$,$,'A',$,$,$,.F.,$,$,.CONSTRUCTION.);
        #8=IFCTASK('0000000000000000000008',$,'B',$,$,'B',$,$,$,.F.,$,#10,$);
        #9=IFCTASK('0000000000000000000009',$,'C',$,$,'C',$,$,$,.F.,$,#10,$);
        #10=IFCTASKTIME($,$,$,.WORKTIME.,'P1D',$,$,$,$,$,$,$,$,$,$,$,$,$,$,$);
        #11=IFCRELNESTS('0000000000000000000011',$,$,$,#7,(#8,#9));
        #12=IFCRELSEQUENCE('0000000000000000000012',$,$,$,#8,#9,#13,.FINISH_START.,$);#13=IFCLAGTIME($,$,$,IFCDURATION('PT8H'),.WORKTIME.);
        #14=IFCRELASSIGNSTOCONTROL('0000000000000000000014',$,$,$,(#7),$,#2);
        #15=IFCRELASSIGNSTOCONTROL('0000000000000000000015',$,$,$,(#7),$,#3);
        #16=IFCWALL('0000000000000000000016',$,$,$,$,$,$,$,$);#17=IFCRELASSIGNSTOPRODUCT('0000000000000000000017',$,$,$,(#8),$,#16);
        ENDSEC;END-ISO-10303-21;
        """u8;

    public static void Begin()
    {
        if (Environment.ProcessorCount > 1) new Thread(() => Run(Stream.Null)) { IsBackground = true }.Start();
    }

    public static void Run(Stream output)
    {
        using var file = IfcFile.Open(ByteSource.Of(Model.ToArray()));
        var timings = CriticalPath.Calculate(file.Project);
        ScheduleRows.Write(RowWriter.For(OutputFormat.Csv, new TextOutput(output)), timings, null);
        file.Write(file.Project.WithTimings(timings), Stream.Null, DateTimeOffset.UnixEpoch);
    }
}
