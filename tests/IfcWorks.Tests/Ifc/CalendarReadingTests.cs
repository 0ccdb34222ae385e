using static IfcWorks.Tests.Ifc.Fixtures;

namespace IfcWorks.Tests.Ifc;

public class CalendarReadingTests
{
    private const string Weekends = """
        #50=IFCWORKCALENDAR(@50,$,'Weekends',$,$,$,(#51),$,$);#51=IFCWORKTIME($,$,$,#52,$,$);#52=IFCRECURRENCEPATTERN(.WEEKLY.,$,(6,7),$,$,$,$,$);

        """;

    [Fact]
    public void An_IFC2X3_calendar_is_whole_when_other_property_sets_lie_far_behind_it()
    {
        string text = IfcText.Create(new Project { Calendars = [WorkCalendar.Standard] }, "IFC2X3");
        string filler = $"#9000=IFCPROPERTYSET('{IfcText.Id(1)}',$,'{new string('x', 400)}',$,(#1));\n";
        string far = string.Concat(Enumerable.Range(9000, 6000).Select(number => filler.Replace("#9000", $"#{number}")));

        var project = IfcText.Read(text.Replace("ENDSEC;\nEND-ISO", far + "ENDSEC;\nEND-ISO"), out var findings);

        Assert.Equal(WorkCalendar.Standard.GlobalId, Assert.Single(project.Calendars).GlobalId);
        Assert.Empty(findings);
    }

    [Fact]
    public void The_files_only_calendar_applies_without_being_assigned() =>
        Assert.Equal(Monday.At(8), IfcText.Calculate(File(TwoTasks))["A"].Start);

    [Fact]
    public void Among_several_unassigned_calendars_a_task_works_every_day() =>
        Assert.Equal(Monday.At(9), IfcText.Calculate(File(TwoTasks + Weekends))["A"].Start);

    [Theory]
    [InlineData(10)]
    [InlineData(2)]
    public void A_calendar_on_the_task_or_the_schedule_applies(int owner) => Assert.Equal(
        Sunday.At(17),
        IfcText.Calculate(File(TwoTasks + Weekends + $"#53=IFCRELASSIGNSTOCONTROL(@53,$,$,$,(#{owner}),$,#50);"))["A"].Finish);

    [Theory]
    [InlineData("$,'2027-03-02','2027-03-02'", "")]
    [InlineData("$,'2027-03-02',$", "")]
    [InlineData("#8,'2027-01-01','2027-12-31'", "#8=IFCRECURRENCEPATTERN(.YEARLY_BY_DAY_OF_MONTH.,(2),$,(3),$,1,$,$);")]
    [InlineData("#8,$,$", "#8=IFCRECURRENCEPATTERN(.MONTHLY_BY_POSITION.,$,(2),$,-5,$,$,$);")]
    public void A_holiday_on_Tuesday_removes_that_day_and_no_other(string exception, string pattern)
    {
        var timing = IfcText.Calculate(
            File(TwoTasks.Replace("(#4),$,$", "(#4),(#7),$") + $"#7=IFCWORKTIME('Off',$,$,{exception});{pattern}"));

        Assert.Equal((Monday.At(8), Wednesday.At(16), Thursday.At(16)), (timing["A"].Start, timing["A"].Finish, timing["B"].Finish));
    }

    [Fact]
    public void A_derived_calendar_takes_its_bases_week() => Assert.Equal(Wednesday.At(16), IfcText.Calculate(File(TwoTasks + """
        #50=IFCWORKCALENDAR(@50,$,'Crew',$,$,$,$,(#51),$);#51=IFCWORKTIME($,$,$,$,'2027-03-01','2027-03-01');
        #52=IFCRELASSIGNSTOCONTROL(@52,$,$,$,(#50),$,#3);#53=IFCRELASSIGNSTOCONTROL(@53,$,$,$,(#10),$,#50);
        """))["A"].Finish);

    [Fact]
    public void A_calendar_without_a_week_gets_the_standard_one_and_a_finding()
    {
        var project = IfcText.Read(File(TwoTasks.Replace("(#4),$,$", "$,$,$")), out var findings);

        Assert.Equal(Tuesday.At(17), CriticalPath.Calculate(project)[0]["A"].Finish);
        Assert.Equal("calendar-without-week", Assert.Single(findings).Code);
    }

    [Fact]
    public void Periods_that_end_at_their_last_minute_are_whole() =>
        Assert.Equal(Tuesday.At(16), IfcText.Calculate(File(TwoTasks.Replace("16:00:00", "15:59:00")))["A"].Finish);

    [Theory]
    [InlineData("'16:00:00'", "'08:00:00'", "calendar 'Site' has no working time")]
    [InlineData("(1,2,3,4,5)", "$", "calendar 'Site' has no working time")]
    [InlineData("'16:00:00'", "'4pm'", "line 11: #6 IfcTimePeriod has '4pm' as its EndTime")]
    [InlineData("(1,2,3,4,5)", "(1,9)", "line 10: #5 IfcRecurrencePattern has 9 in its WeekdayComponent")]
    [InlineData("#5,$,$", "#5,'01/03/2027',$", "line 9: #4 IfcWorkTime has '01/03/2027' as its Start")]
    [InlineData(
        "#41=",
        "#7=IFCRELASSIGNSTOCONTROL(@7,$,$,$,(#3),$,#3);#41=",
        "these calendars are based on each other: 'Site' (#3) -> 'Site' (#3)")]
    public void A_calendar_that_cannot_be_worked_by_is_refused(string text, string replacement, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => IfcText.Calculate(File(TwoTasks.Replace(text, replacement)))).Message);
}
