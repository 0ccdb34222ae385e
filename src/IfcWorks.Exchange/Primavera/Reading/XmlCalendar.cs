using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads the week and the exceptions of a calendar in P6 XML.</summary>
internal static class XmlCalendar
{
    public static CalendarDays Read(XmlItem calendar)
    {
        var days = new CalendarDays();
        foreach (var day in calendar.All("StandardWorkWeek").SelectMany(week => week.All("StandardWorkHours")))
        {
            if (!Enum.TryParse(day["DayOfWeek"], ignoreCase: true, out DayOfWeek weekday) || !char.IsLetter(day["DayOfWeek"]![0]))
                throw Fault(day, "DayOfWeek", "a weekday like Monday");
            days.SetWeekday(weekday, Periods(day));
        }

        foreach (var day in calendar.All("HolidayOrExceptions").SelectMany(all => all.All("HolidayOrException")))
        {
            var date = IsoTime.ParseDate(day["Date"]) ?? throw Fault(day, "Date", "a date like 2027-03-01");
            if (date.Year is >= SiteTime.FirstYear and <= SiteTime.LastYear) days.Exceptions.Add(CalendarRule.On(date, Periods(day)));
        }

        return days;
    }

    private static WorkPeriod[] Periods(XmlItem day) =>
        [.. day.All("WorkTime").Select(period => WorkPeriod.FromMinutes(Time(period, "Start"), Close(period)))];

    /// <summary>
    /// P6 names a period's last minute, 11:59 for noon. Other writers name its end, which shows in a full or half
    /// hour, or its last second, which rounds up to the end.
    /// </summary>
    private static int Close(XmlItem period)
    {
        int minutes = Time(period, "Finish");
        return minutes % 30 == 0 || period["Finish"]!.Split(':') is [_, _, ['5', '9', ..], ..] ? minutes : minutes + 1;
    }

    private static int Time(XmlItem period, string field) =>
        IsoTime.ParseTimeOfDay(period[field]) ?? throw Fault(period, field, "a time like 08:00:00");

    private static InputException Fault(XmlItem item, string field, string expected) =>
        new($"line {item.Line}: {field} '{item[field]}' is not {expected}", "Correct it, or export the file again.");
}
