using static IfcWorks.Calendars.RecurrenceKind;

namespace IfcWorks.Tests.Core.Calendars;

public class RecurrenceTests
{
    [Fact]
    public void Daily_counts_its_interval_from_the_first_day() =>
        Assert.Equal("03-02 03-05 03-08", First(3, new() { Kind = Daily, Interval = 3 }, Tuesday));

    [Fact]
    public void By_day_count_stops_after_its_occurrences() =>
        Assert.Equal("03-01 03-11", First(5, new() { Kind = ByDayCount, Interval = 10, Occurrences = 2 }, Monday));

    [Fact]
    public void Every_second_week_counts_weeks_from_Monday() => Assert.Equal(
        "03-05 03-15 03-19",
        First(3, new() { Kind = Weekly, Interval = 2, Weekdays = [DayOfWeek.Monday, DayOfWeek.Friday] }, Wednesday));

    [Fact]
    public void By_weekday_count_skips_the_days_that_are_not_listed() =>
        Assert.Equal("03-01 03-04 03-09 03-12", First(4, new() { Kind = ByWeekdayCount, Interval = 3, Weekdays = Weekdays }, Monday));

    [Fact]
    public void A_month_without_the_day_is_passed_over() =>
        Assert.Equal("03-31 05-31 07-31", First(3, new() { Kind = MonthlyByDayOfMonth, DaysOfMonth = [31] }, Monday));

    [Fact]
    public void A_negative_day_counts_from_the_end_of_the_month() =>
        Assert.Equal("03-31 06-30", First(2, new() { Kind = MonthlyByDayOfMonth, DaysOfMonth = [-1], Interval = 3 }, Monday));

    [Theory]
    [InlineData(1, "03-07 04-04")]
    [InlineData(2, "03-14 04-11")]
    [InlineData(4, "03-28 04-25")]
    [InlineData(-1, "03-28 04-25")]
    [InlineData(-2, "03-21 04-18")]
    [InlineData(5, "05-30 08-29")]
    public void Positions_count_from_either_end_of_the_month(int position, string sundays) =>
        Assert.Equal(sundays, First(2, new() { Kind = MonthlyByPosition, Position = position, Weekdays = [DayOfWeek.Sunday] }, Monday));

    [Fact]
    public void Yearly_by_day_takes_each_listed_day_of_each_listed_month() =>
        Assert.Equal("12-25 12-26 12-25", First(3, new() { Kind = YearlyByDayOfMonth, Months = [12], DaysOfMonth = [25, 26] }, Monday));

    [Fact]
    public void Thanksgiving_every_second_year() => Assert.Equal(
        "11-25 11-22", // 2027 and 2029
        First(2, new() { Kind = YearlyByPosition, Months = [11], Weekdays = [DayOfWeek.Thursday], Position = 4, Interval = 2 }, Monday));

    [Fact]
    public void Occurrences_count_from_the_first_day_wherever_one_looks()
    {
        var rule = new CalendarRule { From = Monday, Recurrence = new() { Kind = Weekly, Weekdays = [DayOfWeek.Monday], Occurrences = 2 } };
        var calendar = CalendarOf("twice", rule);

        Assert.NotEmpty(calendar.PeriodsOn(NextMonday));
        Assert.Empty(calendar.PeriodsOn(NextMonday.NextWeek()));
    }

    private static string First(int count, Recurrence pattern, DateOnly from) => string.Join(' ', RuleDays
        .Between(new CalendarRule { Recurrence = pattern, From = from }, from.DayNumber - 10, from.DayNumber + 1500)
        .Take(count).Select(DateOnly.FromDayNumber).Select(day => $"{day.Month:00}-{day.Day:00}"));
}
