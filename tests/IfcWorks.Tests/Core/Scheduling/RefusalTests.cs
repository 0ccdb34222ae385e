namespace IfcWorks.Tests.Core.Scheduling;

public class RefusalTests
{
    private static readonly Programme Two = Programme.Starting(Monday).Task("walls", days: 1).Task("roof", days: 1, after: "walls");

    [Fact]
    public void A_loop_of_links_names_its_tasks_and_no_others() => Assert.Equal(
        "these tasks wait for each other: walls -> roof -> walls",
        Refusal(Two.Link("roof", "walls").Task("paint", days: 1, after: "roof").Task("dig", days: 1).Link("dig", "walls")).Message);

    [Fact]
    public void A_task_that_waits_for_itself_is_a_loop() =>
        Assert.EndsWith("roof -> roof", Refusal(Two.Link("roof", "roof")).Message);

    [Fact]
    public void A_loop_through_a_summary_says_so()
    {
        var refusal = Refusal(Two.Summary("shell", after: "roof").Change("walls", task => task with { Parent = Programme.IdOf("shell") }));

        Assert.EndsWith("walls -> roof -> shell -> walls", refusal.Message);
        Assert.Contains("summary", refusal.Advice);
    }

    [Fact]
    public void A_loop_of_nesting_names_its_tasks() => Assert.Equal(
        "these tasks are nested in each other: a -> b -> a",
        Refusal(Two.Summary("a", under: "b").Summary("b", under: "a")).Message);

    [Fact]
    public void A_calendar_whose_exceptions_leave_no_working_time_is_refused() => Assert.Equal(
        "task walls cannot be dated: calendar 'Standard' has no working time",
        Refusal(Two.On(WorkCalendar.Standard with { Exceptions = [CalendarRule.Weekly(Weekdays)] })).Message);

    [Fact]
    public void A_calendar_that_runs_out_says_when() => Assert.Equal(
        "task roof cannot be dated: calendar 'short' has no working time after 2027-03-01T17:00",
        Refusal(Two.On(CalendarOf("short", CalendarRule.Weekly(Weekdays) with { Until = Monday }))).Message);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_duration_beyond_the_range_of_dates_is_refused(bool elapsed) => Assert.Equal(
        "task huge cannot be dated: its dates run past the year 2399",
        Refusal(Two.Task("huge", elapsed ? ElapsedTime.Days(1e12) : Days(1e12))).Message);

    private static InputException Refusal(Programme programme) => Assert.Throws<InputException>(programme.Calculate);
}
