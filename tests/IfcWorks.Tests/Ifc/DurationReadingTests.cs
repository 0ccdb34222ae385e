using IfcWorks.Ifc.Time;
using static IfcWorks.Tests.Ifc.Fixtures;

namespace IfcWorks.Tests.Ifc;

public class DurationReadingTests
{
    [Theory]
    [InlineData("P2D", "WORKTIME", 16)]
    [InlineData("P2D", "NOTDEFINED", 16)]
    [InlineData("PT12H", "WORKTIME", 12)]
    [InlineData("P0Y0M1DT2H30M0S", "WORKTIME", 10.5)]
    [InlineData("P1.5D", "WORKTIME", 12)]
    [InlineData("P1W", "WORKTIME", 40)]
    [InlineData("P1W", "ELAPSEDTIME", 168)]
    [InlineData("P1DT12H", "ELAPSEDTIME", 36)]
    public void Hours_are_hours_and_a_day_is_the_calendars(string text, string type, double hours)
    {
        var project = IfcText.Read(File(Frame + Task(10, "A", text, type: type) + Schedule(10)), out var findings);

        Assert.Equal(new Duration((int)(hours * 60), type == "ELAPSEDTIME"), project.Schedules[0].Tasks[0].Duration);
        Assert.Empty(findings);
    }

    [Theory]
    [InlineData("p1,5d", 12, "misspelt-duration")]
    [InlineData("P4H", 4, "misspelt-duration")]
    [InlineData("P1M", 240, "duration-in-months")]
    public void A_doubtful_duration_is_read_with_a_finding(string text, int hours, string code)
    {
        var project = IfcText.Read(File(Frame + Task(10, "A", text) + Schedule(10)), out var findings);

        Assert.Equal((WorkTime.Hours(hours), code), (project.Schedules[0].Tasks[0].Duration, Assert.Single(findings).Code));
    }

    [Theory]
    [InlineData("five days")]
    [InlineData("P")]
    [InlineData("-P1D")]
    public void An_unreadable_duration_leaves_its_task_undated_and_the_rest_scheduled(string text)
    {
        var project = IfcText.Read(File(TwoTasks.Replace("P2D", text)), out var findings);
        var timing = CriticalPath.Calculate(project)[0];

        Assert.Equal("#11 IfcTaskTime", Assert.Single(findings).Place);
        Assert.Equal("task A Task A", Assert.Single(timing.Findings).Place);
        Assert.Equal((null, Monday.At(16)), (timing["A"].Finish, timing["B"].Finish));
    }

    [Fact]
    public void WorkDayDuration_says_how_long_a_day_is() => Assert.Equal(Tuesday.At(12), IfcText.Calculate(File(TwoTasks + """
        #50=IFCPROPERTYSINGLEVALUE('WorkDayDuration',$,IFCDURATION('PT6H'),$);
        #51=IFCPROPERTYSET(@51,$,'Pset_WorkControlCommon',$,(#50));
        #52=IFCRELDEFINESBYPROPERTIES(@52,$,$,$,(#2),#51);
        """))["A"].Finish);

    [Theory]
    [InlineData("P1DT12H", "2027-03-02T12:00:00", 12, 2, true)]
    [InlineData("PT12H", "2027-03-01T16:00:00", 4, 2, true)]
    [InlineData("P1DT8H", "2027-03-04T16:00:00", 32, 6, true)]
    [InlineData("PT12H", "2027-03-02T12:00:00", 12, 6, false)]
    [InlineData("PT4H", "2027-03-01T16:00:00", 4, 6, false)]
    public void Stored_dates_can_prove_what_the_writer_meant_by_hours(
        string text, string finish, int hours, int hoursOfOther, bool isReported)
    {
        string file = File(Frame + Task(10, "A", text, "2027-03-01T08:00:00", finish) + Task(20, "B", "PT6H") + Schedule(10, 20));

        var tasks = IfcText.Read(file, out var findings).Schedules[0].Tasks;

        Assert.Equal((WorkTime.Hours(hours), WorkTime.Hours(hoursOfOther)), (tasks[0].Duration, tasks[1].Duration));
        Assert.Equal(isReported, findings.Any(finding => finding.Code == "hour-scale"));
        Assert.Equal(
            tasks.Select(task => task.Duration), IfcText.Read(IfcText.Reschedule(file)).Schedules[0].Tasks.Select(task => task.Duration));
    }

    [Fact]
    public void Without_a_duration_the_scheduled_dates_give_one_and_saving_states_it()
    {
        string file = File(
            Frame + Task(10, "A", "P2D") + Task(20, "B", null, "2027-03-01", "2027-03-03") + Link(30, 10, 20) + Schedule(10, 20));

        Assert.Equal(Friday.At(16), IfcText.Calculate(file)["B"].Finish);
        Assert.Contains("'P3D','2027-03-03T08:00:00','2027-03-05T16:00:00'", IfcText.Reschedule(file));
    }

    [Theory]
    [InlineData("P1D", 0)]
    [InlineData("P3D", 24)]
    public void A_milestone_of_one_day_is_Bonsais_way_of_writing_none(string text, int hours) => Assert.Equal(
        WorkTime.Hours(hours),
        IfcText.Read(File(Frame + Task(10, "M", text, milestone: true) + Schedule(10))).Schedules[0].Tasks[0].Duration);

    [Theory]
    [InlineData(960, false, "P2D")]
    [InlineData(-480, false, "-P1D")]
    [InlineData(750, false, "PT12H30M")]
    [InlineData(0, false, "P0D")]
    [InlineData(2160, true, "P1DT12H")]
    public void Whole_days_are_written_as_days_and_the_rest_as_hours(int minutes, bool elapsed, string text) =>
        Assert.Equal(text, new DurationUnits(false, 480).Spell(new Duration(minutes, elapsed)));

    [Theory]
    [InlineData("#8=IFCSIUNIT(*,.LENGTHUNIT.,$,.METRE.);", "129600.")]
    [InlineData(
        "#8=IFCCONVERSIONBASEDUNIT($,.TIMEUNIT.,'hour',#20);#20=IFCMEASUREWITHUNIT(IFCREAL(3600.),#21);"
            + "#21=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);",
        "36.")]
    public void In_IFC2X3_a_duration_is_elapsed_and_in_the_projects_time_unit(string unit, string measure)
    {
        string file = IfcText.Around(
            $"""
            #1=IFCPROJECT(@1,$,'Clinic',$,$,$,$,$,#7);#7=IFCUNITASSIGNMENT((#8));{unit}
            #2=IFCWORKSCHEDULE(@2,$,'Programme',$,$,'S',#3,$,$,$,$,#3,$,$,$);#3=IFCCALENDARDATE(5,3,2027);
            #10=IFCTASK(@10,$,'Cure',$,$,'A',$,$,.F.,$);
            #11=IFCSCHEDULETIMECONTROL(@11,$,$,$,$,$,$,$,$,$,$,$,$,{measure},$,$,$,$,$,$,$,$,$);
            #12=IFCRELASSIGNSTASKS(@12,$,$,$,(#10),$,#2,#11);
            """,
            "IFC2X3");

        Assert.Equal(Saturday.At(12), IfcText.Calculate(file)["A"].Finish);
        Assert.Contains($",{measure},0.,", IfcText.Reschedule(file));
    }
}
