namespace IfcWorks.Tests.Support;

/// <summary>The days that tests speak of: the week of 1 March 2027, and those after it.</summary>
internal static class Week
{
    public static readonly DateOnly Monday = new(2027, 3, 1);
    public static readonly DateOnly Tuesday = Monday.AddDays(1);
    public static readonly DateOnly Wednesday = Monday.AddDays(2);
    public static readonly DateOnly Thursday = Monday.AddDays(3);
    public static readonly DateOnly Friday = Monday.AddDays(4);
    public static readonly DateOnly Saturday = Monday.AddDays(5);
    public static readonly DateOnly Sunday = Monday.AddDays(6);
    public static readonly DateOnly NextMonday = Monday.AddDays(7);

    public static readonly DayOfWeek[] Weekdays =
        [DayOfWeek.Monday, DayOfWeek.Tuesday, DayOfWeek.Wednesday, DayOfWeek.Thursday, DayOfWeek.Friday];

    public static SiteTime At(this DateOnly day, int hour, int minute = 0) => new(day, new TimeOnly(hour, minute));

    public static DateOnly NextWeek(this DateOnly day) => day.AddDays(7);

    public static WorkPeriod Hours(int from, int to) => new(new TimeOnly(from, 0), new TimeOnly(to, 0));

    /// <summary>Working days of eight hours.</summary>
    public static WorkTime Days(double days) => WorkTime.Hours(days * 8);

    public static WorkCalendar CalendarOf(string name, params CalendarRule[] workingTimes) =>
        new() { GlobalId = GlobalId.Derive("calendar", name), Name = name, WorkingTimes = workingTimes };
}
