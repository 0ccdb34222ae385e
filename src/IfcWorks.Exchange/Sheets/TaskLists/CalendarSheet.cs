using System.Globalization;
using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Sheets;

/// <summary>The table in which an export keeps its calendars: a row for each calendar, then one for each of its rules.</summary>
internal static class CalendarSheet
{
    public const string Name = "Calendars";
    private const int DatesPerRow = 50;

    private static readonly Column Calendar = new("Calendar");
    private static readonly Column Base = new("Based On");
    private static readonly Column DisplayDay = new("Shown Day");
    private static readonly Column Rule = new("Rule");
    private static readonly Column Label = new("Name");
    private static readonly Column Hours = new("Hours");
    private static readonly Column Weekdays = new("Weekdays");
    private static readonly Column Dates = new("Dates");
    private static readonly Column From = new("From");
    private static readonly Column Until = new("Until");
    private static readonly Column Repeats = new("Repeats");
    private static readonly Column MonthDays = new("Days of Month");
    private static readonly Column Months = new("Months");
    private static readonly Column Position = new("Position");
    private static readonly Column Interval = new("Interval");
    private static readonly Column Occurrences = new("Occurrences");

    private enum RuleKind
    {
        WorkingTime,
        Exception,
    }

    /// <param name="calendars">Bases before those that build on them.</param>
    public static Sheet Write(IEnumerable<WorkCalendar> calendars, Func<WorkCalendar?, string?> nameOf)
    {
        var lines = new List<Line>();
        foreach (var calendar in calendars)
        {
            if (calendar is not { Base: null, DisplayDay: null, WorkingTimes.Count: > 0 }) lines.Add(new(calendar, null, new(), []));
            lines.AddRange(calendar.WorkingTimes.Select(rule => new Line(calendar, RuleKind.WorkingTime, rule, [])));
            foreach (var rule in calendar.Exceptions)
            {
                // Single days that are alike share a row, or years of holidays would swamp the table.
                var open = rule with { From = null, Until = null };
                if (rule is not { Recurrence: null, From: { } day } || rule.Until != day)
                    lines.Add(new(calendar, RuleKind.Exception, rule, []));
                else if (lines[^1] is { Days.Count: > 0 and < DatesPerRow } last && last.Rule == open) last.Days.Add(day);
                else lines.Add(new(calendar, RuleKind.Exception, open, [day]));
            }
        }

        return new SheetDraft<Line>(Name, lines)
            .Add(Calendar, line => nameOf(line.Calendar), always: true)
            .Add(Base, line => line.Kind is null ? nameOf(line.Calendar.Base) : null)
            .Add(DisplayDay, line => line.Kind is null ? ScheduleSheet.SpellHours(line.Calendar.DisplayDay) : null)
            .Add(Rule, line => line.Kind is { } kind ? Words.Spell(kind) : null, always: true)
            .Add(Label, line => line.Rule.Name)
            .Add(Repeats, line => line.Rule.Recurrence is { } pattern ? Words.Spell(pattern.Kind) : null)
            .Add(Weekdays, line => Join(line.Rule.Recurrence?.Weekdays.Select(day => day.ToString()[..3])))
            .Add(Hours, line => Join(line.Rule.Periods), always: true)
            .Add(Dates, line => Join(line.Days.Select(day => DayCell(day).Text)))
            .Add(From, line => DayCell(line.Rule.From))
            .Add(Until, line => DayCell(line.Rule.Until))
            .Add(MonthDays, line => Join(line.Rule.Recurrence?.DaysOfMonth))
            .Add(Months, line => Join(line.Rule.Recurrence?.Months))
            .Add(Position, line => Cell.Of(line.Rule.Recurrence?.Position))
            .Add(Interval, line => Cell.Of(line.Rule.Recurrence is { Interval: not 1 } pattern ? pattern.Interval : (decimal?)null))
            .Add(Occurrences, line => Cell.Of(line.Rule.Recurrence?.Occurrences))
            .ToSheet();
    }

    /// <returns>The calendars by name.</returns>
    public static OrderedDictionary<string, WorkCalendar> Read(Sheet sheet, string listName)
    {
        var calendars = new OrderedDictionary<string, WorkCalendar>();
        Column[] columns =
        [
            Calendar, Base, DisplayDay, Rule, Label, Hours, Weekdays, Dates, From, Until, Repeats, MonthDays, Months, Position, Interval,
            Occurrences,
        ];
        if (Header.Find(sheet, columns) is not { } table) return calendars;
        foreach (var rows in table.Rows.GroupBy(row => table[row, Calendar].Text))
        {
            int first = rows.First();
            if (rows.Key.Length == 0) throw table.Fault(first, Calendar, "is empty", "Name the calendar that the row belongs to.");
            List<CalendarRule> Rules(RuleKind kind) =>
                [.. rows.Where(row => table.Member<RuleKind>(row, Rule) == kind).SelectMany(row => ReadRules(table, row))];
            calendars[rows.Key] = new WorkCalendar
            {
                GlobalId = GlobalId.Derive("task list", listName, "calendar", rows.Key),
                Name = rows.Key,
                Base = Named(calendars, table, first, Base),
                DisplayDay = ScheduleSheet.ReadHours(table, first, DisplayDay),
                WorkingTimes = Rules(RuleKind.WorkingTime),
                Exceptions = Rules(RuleKind.Exception),
            };
        }

        return calendars;
    }

    /// <summary>Null if the cell is empty.</summary>
    public static WorkCalendar? Named(IReadOnlyDictionary<string, WorkCalendar> calendars, Table table, int row, Column column) =>
        table[row, column].IsEmpty ? null : calendars.GetValueOrDefault(table[row, column].Text)
            ?? throw table.Fault(row, column, "is not a calendar of the list", $"Define it under {Name}, above any that is based on it.");

    /// <summary>Reads <c>08:00-12:00</c>; null for anything else.</summary>
    public static WorkPeriod? PeriodOf(string text) =>
        Words.Plain(text).Split('-') is [var from, var to] && IsoTime.ParseTimeOfDay(from) is { } opens
            && IsoTime.ParseTimeOfDay(to) is { } closes
            ? WorkPeriod.FromMinutes(opens, closes)
            : null;

    private static List<CalendarRule> ReadRules(Table table, int row)
    {
        List<T> List<T>(Column column, string example, Func<string, T?> parse)
            where T : struct =>
            [.. table[row, column].Text.Split([' ', ','], StringSplitOptions.RemoveEmptyEntries)
                .Select(part => parse(part) ?? throw table.Fault(row, column, "cannot be read", $"Write it like {example}."))];
        List<int> Numbers(Column column) =>
            List<int>(column, "1", part => int.TryParse(part, CultureInfo.InvariantCulture, out int number) ? number : null);
        List<DateOnly> Days(Column column) => List(column, "2027-12-24", part => IsoTime.ParseDate(part));
        static T? Only<T>(List<T> values)
            where T : struct => values.Count > 0 ? values[0] : null;

        var weekdays = List(Weekdays, "Mon Tue", part => Enum.GetValues<DayOfWeek>().Cast<DayOfWeek?>()
            .FirstOrDefault(day => part.Length > 1 && day.ToString()!.StartsWith(part, StringComparison.OrdinalIgnoreCase)));
        var repeats = table.Member<RecurrenceKind>(row, Repeats) ?? (weekdays.Count > 0 ? RecurrenceKind.Weekly : null);
        var rule = new CalendarRule
        {
            Name = table[row, Label].TextOrNull(),
            From = Only(Days(From)),
            Until = Only(Days(Until)),
            Periods = List(Hours, "08:00-12:00 13:00-17:00", PeriodOf),
            Recurrence = repeats is not { } kind ? null : new()
            {
                Kind = kind,
                Weekdays = weekdays,
                DaysOfMonth = Numbers(MonthDays),
                Months = Numbers(Months),
                Position = Only(Numbers(Position)),
                Interval = Only(Numbers(Interval)) ?? 1,
                Occurrences = Only(Numbers(Occurrences)),
            },
        };
        return table[row, Dates].IsEmpty ? [rule] : Days(Dates).ConvertAll(day => rule with { From = day, Until = day });
    }

    private static string Join<T>(IEnumerable<T>? values) =>
        string.Join(' ', values?.Select(value => Convert.ToString(value, CultureInfo.InvariantCulture)) ?? []);

    /// <summary>As text, since a rule may reach outside the years that Excel knows.</summary>
    private static Cell DayCell(DateOnly? day) => Cell.Of(day?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture));

    private sealed record Line(WorkCalendar Calendar, RuleKind? Kind, CalendarRule Rule, List<DateOnly> Days);
}
