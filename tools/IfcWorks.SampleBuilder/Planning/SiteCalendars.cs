using IfcWorks.Calendars;
using static System.DayOfWeek;

namespace IfcWorks.SampleBuilder.Planning;

internal static class SiteCalendars
{
    private static readonly WorkPeriod[] Shift = [new(new(8, 0), new(12, 0)), new(new(12, 30), new(16, 30))];

    public static WorkCalendar FiveDays { get; } = new()
    {
        GlobalId = Clinic.IdOf("calendar", "5D"),
        Id = "5D",
        Name = "Site week",
        WorkingTimes = [CalendarRule.Weekly([Monday, Tuesday, Wednesday, Thursday, Friday], Shift)],
        Exceptions =
        [
            new() { Name = "Easter", From = new(2027, 3, 26), Until = new(2027, 3, 29) },
            MondayOff("May holiday", month: 5, position: 1),
            MondayOff("Spring holiday", month: 5, position: -1),
            MondayOff("Summer holiday", month: 8, position: -1),
            new() { Name = "Winter shutdown", From = new(2027, 12, 24), Until = new(2028, 1, 3) },
        ],
    };

    /// <summary>The bricklayers work Saturdays too, and take their holidays from the site week.</summary>
    public static WorkCalendar SixDays { get; } = new()
    {
        GlobalId = Clinic.IdOf("calendar", "6D"),
        Id = "6D",
        Name = "Six-day week",
        Base = FiveDays,
        WorkingTimes = [CalendarRule.Weekly([Monday, Tuesday, Wednesday, Thursday, Friday, Saturday], Shift)],
    };

    public static WorkTime Days(int days) => WorkTime.Hours(8 * days);

    public static SiteTime Morning(int month, int day, int year = 2027) => new(new DateOnly(year, month, day), Shift[0].Start);

    public static SiteTime Evening(int month, int day, int year = 2027) => new(new DateOnly(year, month, day), Shift[^1].End);

    private static CalendarRule MondayOff(string name, int month, int position) => new()
    {
        Name = name,
        From = new(2027, 1, 1),
        Recurrence = new() { Kind = RecurrenceKind.YearlyByPosition, Months = [month], Weekdays = [Monday], Position = position },
    };
}
