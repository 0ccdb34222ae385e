using static IfcWorks.Tests.Exchange.MsProject.Mspdi;

namespace IfcWorks.Tests.Exchange.MsProject;

public class MsProjectCalendarTests
{
    [Theory]
    [InlineData("Type=2 Month=2 MonthDay=17", "03-17")]
    [InlineData("Type=3 Month=3 MonthItem=7 MonthPosition=3", "04-22")]
    [InlineData("Type=4 MonthDay=31", "03-31 04-30")]
    [InlineData("Type=5 MonthItem=4 MonthPosition=4", "03-29 04-26")]
    [InlineData("Type=5 MonthItem=1 MonthPosition=1", "03-02 04-02")] // the second weekday
    [InlineData("Type=6 Period=4 DaysOfWeek=36", "03-02 03-05 03-30 04-02 04-27 04-30")]
    [InlineData("Type=7 Period=28", "03-01 03-29 04-26")]
    [InlineData("Type=6 DaysOfWeek=2 EnteredByOccurrences=1 Occurrences=2", "03-01 03-08")]
    public void Recurring_exceptions_fall_on_their_days(string pattern, string daysOff)
    {
        var calendar =
            Read(List("Calendars", BaseCalendar(List("Exceptions", Tag("Exception", pattern, Period("2027-03-01", "2027-04-30"))))))
            .Calendars[0];

        var off = Enumerable.Range(0, 90).Select(Monday.AddDays)
            .Where(day => Weekdays.Contains(day.DayOfWeek) && calendar.PeriodsOn(day).Count == 0);

        Assert.Equal(daysOff, string.Join(' ', off.Select(day => $"{day.Month:00}-{day.Day:00}")));
    }

    [Fact]
    public void A_derived_calendar_takes_the_days_and_work_weeks_that_it_does_not_set_from_its_base()
    {
        string summer = Tag("WorkWeek", "", Period("2027-03-08", "2027-03-14"), List("WeekDays", Day(2, 6, 12), Day(3, 6, 12)));
        var calendars = Read(List(
            "Calendars", BaseCalendar(List("WorkWeeks", summer)),
            Tag("Calendar", "UID=2 BaseCalendarUID=1", List("WeekDays", Day(3, 9, 10))))).Calendars;

        Assert.Equal([8, 8, 6, 6, 8, 8], Openings(calendars[0]));
        Assert.Equal([8, 9, 6, 9, 8, 8], Openings(calendars[1]));

        static int[] Openings(WorkCalendar calendar) =>
            [.. new[] { 0, 1, 7, 8, 9, 14 }.Select(day => calendar.PeriodsOn(Monday.AddDays(day)).Single().Start.Hour)];
    }

    [Fact]
    public void A_calendar_without_a_week_follows_the_projects_or_else_the_standard_one()
    {
        List<Finding> findings = [];

        var follows = Read(findings, List("Calendars", BaseCalendar(), Tag("Calendar", "UID=2 IsBaseCalendar=1"))).Calendars[1];
        var missing = Read(findings, List("Calendars")).Schedules[0].Calendar;

        Assert.Equal([Hours(8, 16)], follows.PeriodsOn(Monday));
        Assert.Same(WorkCalendar.Standard, missing);
        Assert.Equal(["calendar-assumed", "calendar-assumed"], findings.Select(finding => finding.Code));
    }

    [Fact]
    public void Calendars_that_derive_from_each_other_are_refused() => Assert.Contains("loop", Assert.Throws<InputException>(
        () => Read(List("Calendars", Tag("Calendar", "UID=1 BaseCalendarUID=2"), Tag("Calendar", "UID=2 BaseCalendarUID=1")))).Message);

    [Fact]
    public void A_night_shift_with_a_recurring_night_off_is_written_cut_at_midnight()
    {
        var firstMonday = new Recurrence { Kind = RecurrenceKind.MonthlyByPosition, Weekdays = [DayOfWeek.Monday], Position = 1 };
        var nights =
            CalendarOf("Nights", CalendarRule.Weekly(Weekdays, Hours(22, 6))) with { Exceptions = [new() { Recurrence = firstMonday }] };
        List<Finding> findings = [];

        var written = RoundTrip(Programme.Starting(Monday).On(nights).Task("a", 1), findings).Calendar!;

        Assert.Empty(written.PeriodsOn(Monday));
        Assert.Equal([Hours(22, 0)], written.PeriodsOn(Tuesday));
        Assert.Equal([Hours(0, 6), Hours(22, 0)], written.PeriodsOn(Wednesday));
        Assert.Equal([Hours(0, 6)], written.PeriodsOn(Saturday));
        Assert.Equal("calendar-listed", findings.Single().Code);
    }
}
