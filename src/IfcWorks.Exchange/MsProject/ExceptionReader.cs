using IfcWorks.Calendars;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Reads a calendar's holidays and other exceptions, recurring ones included.</summary>
internal static class ExceptionReader
{
    private const int LastPosition = 4;

    // A bit for each day, from Sunday up.
    private const int AllDays = 127, Weekdays = 62, Weekend = 65;

    public static List<CalendarRule> Read(Element calendar, Element project)
    {
        // Since Project 2007 each exception is also written in the older form, as week days of type 0.
        var rows = calendar.All("Exceptions", "Exception");
        if (rows.Count == 0) rows = calendar.All("WeekDays", "WeekDay").FindAll(day => day.Whole("DayType") == 0);
        var weekStart = (DayOfWeek)(project.Whole("WeekStartDay", 0, 6) ?? 0);
        return [.. rows.SelectMany(row => RulesOf(row, weekStart))];
    }

    /// <exception cref="InputException">There are no dates, or they are in the wrong order.</exception>
    public static (DateOnly From, DateOnly Until) DatesOf(Element row)
    {
        var period = row.Child("TimePeriod");
        if (period?.Date("FromDate") is not { } from)
            throw new InputException($"{row.Place}: this {row.Name} has no TimePeriod with a FromDate", "Add its dates or remove it.");
        if (from.Year is < SiteTime.FirstYear or > SiteTime.LastYear) throw period.Fault("FromDate", "a date from 1900 to 2399");
        var until = period.Date("ToDate") ?? (row.Flag("EnteredByOccurrences") && row.Whole("Type") > 1 ? Vocabulary.Latest.Date : from);
        if (until < from) throw period.Fault("ToDate", "on or after the FromDate");
        return (from, until.Year > SiteTime.LastYear ? new DateOnly(SiteTime.LastYear, 12, 31) : until);
    }

    private static IEnumerable<CalendarRule> RulesOf(Element row, DayOfWeek weekStart)
    {
        var (from, until) = DatesOf(row);
        var rule = new CalendarRule { Name = row.Text("Name"), From = from, Until = until, Periods = CalendarReader.PeriodsOf(row) };
        int type = row.Whole("Type", 0, 9) ?? 1, interval = Math.Max(1, row.Whole("Period", 0, 9999) ?? 1);
        if (type is 0 or 9 || (type is 1 or 7 && interval == 1 && row.Child("TimePeriod")!.Text("ToDate") is not null)) return [rule];
        var pattern = new Recurrence
        {
            Kind = RecurrenceKind.Daily,
            Interval = type is 2 or 3 ? 1 : interval,
            Months = type is 2 or 3 && row.Whole("Month", 0, 11) is { } month ? [month + 1] : [],
            Occurrences = row.Flag("EnteredByOccurrences") ? row.Whole("Occurrences", 0) : null,
        };
        var days = DaysIn(row.Whole("DaysOfWeek", 0, AllDays) ?? (type == 8 ? Weekdays : 0));
        return type switch
        {
            2 or 4 => [rule with { Recurrence = OnDay(pattern, row.Whole("MonthDay", 1, 31) ?? from.Day) }],
            3 or 5 => ByPosition(
                rule, pattern with { Kind = type == 3 ? RecurrenceKind.YearlyByPosition : RecurrenceKind.MonthlyByPosition }, row),
            6 => Weekly(rule, pattern with { Kind = RecurrenceKind.Weekly, Weekdays = days }, weekStart),
            8 => [rule with { Recurrence = pattern with { Kind = RecurrenceKind.ByWeekdayCount, Weekdays = days } }],
            _ => [rule with { Recurrence = pattern }],
        };

        // In MS Project the 31st of a shorter month is its last day.
        Recurrence OnDay(Recurrence basis, int day) => basis with
        {
            Kind = type == 2 ? RecurrenceKind.YearlyByDayOfMonth : RecurrenceKind.MonthlyByDayOfMonth,
            DaysOfMonth = [day == 31 && type == 4 ? -1 : day],
        };
    }

    private static DayOfWeek[] DaysIn(int mask) => Array.FindAll(Enum.GetValues<DayOfWeek>(), day => (mask & (1 << (int)day)) != 0);

    /// <summary>The model's weeks start on Monday. Where the file's do not, each weekday counts from its own first date.</summary>
    private static IEnumerable<CalendarRule> Weekly(CalendarRule rule, Recurrence pattern, DayOfWeek weekStart)
    {
        if (pattern.Interval == 1 || weekStart == DayOfWeek.Monday || pattern.Weekdays.Count == 0)
            return [rule with { Recurrence = pattern }];
        var from = rule.From!.Value;
        return pattern.Weekdays.Select(day =>
        {
            int offset = IntoWeek(day) - IntoWeek(from.DayOfWeek);
            var first = from.AddDays(offset < 0 ? offset + (7 * pattern.Interval) : offset);
            return rule with { From = first, Recurrence = pattern with { Weekdays = [day], Occurrences = null } };
        });

        int IntoWeek(DayOfWeek day) => (day - weekStart + 7) % 7;
    }

    private static IEnumerable<CalendarRule> ByPosition(CalendarRule rule, Recurrence pattern, Element row)
    {
        int item = row.Whole("MonthItem", 0, 9) ?? 0, position = row.Whole("MonthPosition", 0, LastPosition) ?? 0;
        int nth = position == LastPosition ? -1 : position + 1;
        if (item >= 3) return [rule with { Recurrence = pattern with { Weekdays = [(DayOfWeek)(item - 3)], Position = nth } }];

        // "The last weekday of the month" is no pattern of the model, so its dates are listed.
        var candidates = new CalendarRule
        {
            From = rule.From!.Value.AddDays(1 - rule.From.Value.Day),
            Recurrence = pattern with { Weekdays = DaysIn(item switch { 0 => AllDays, 1 => Weekdays, _ => Weekend }), Occurrences = null },
        };
        return RuleDays.Between(candidates, 0, rule.Until!.Value.DayNumber + 31).Select(DateOnly.FromDayNumber)
            .GroupBy(date => (date.Year, date.Month))
            .Select(month => position == LastPosition ? month.Last() : month.ElementAtOrDefault(position))
            .Where(date => date >= rule.From && date <= rule.Until)
            .Take(pattern.Occurrences is > 0 and int count ? count : int.MaxValue)
            .Select(date => rule with { From = date, Until = date });
    }
}
