using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Restates any calendar as one week and dated exceptions, with every period inside its own day.</summary>
/// <param name="first">The first day of the project, as a <see cref="DateOnly.DayNumber"/>.</param>
internal sealed class CalendarForm(int first, int last, Tally tally)
{
    /// <summary>Recurring exceptions are listed this far around the project, so that it can slip or show negative float.</summary>
    private const int DaysBefore = 366, DaysAfter = 5 * 366;
    private const int FewestDaysForWeek = 8 * 7;

    private readonly int from = Math.Max(first - DaysBefore, SiteTime.FirstDayNumber);
    private readonly int until = Math.Min(last + DaysAfter, SiteTime.FirstDayNumber + SiteTime.DayCount - 1);

    public CalendarDays Flatten(WorkCalendar calendar)
    {
        var days = new CalendarDays { Week = Week(calendar) };
        var rules = Chain(calendar).SelectMany(source => source.Exceptions).ToList();
        var listed = rules.Where(IsOneDate).Select(rule => rule.From!.Value.DayNumber)
            .Where(day => day is >= SiteTime.FirstDayNumber and < SiteTime.FirstDayNumber + SiteTime.DayCount).ToHashSet();
        var window = WithinDays(WorkingDays.Of(calendar, from - 1, until - from + 2, extendBack: true));
        int opens = WorkingDays.FirstDay(calendar)?.DayNumber ?? first;
        bool expanded = false;
        foreach (int day in listed.Union(Enumerable.Range(from, window.Length)).Order())
        {
            var date = DateOnly.FromDayNumber(day);
            WorkPeriod[] periods = day >= first && day < opens ? []
                : day >= from && day <= until ? window[day - from]
                : WithinDays(WorkingDays.Of(calendar, day - 1, 2, extendBack: true))[0];
            if (!listed.Contains(day) && periods.SequenceEqual(days.Week[(int)date.DayOfWeek])) continue;
            days.Exceptions.Add(CalendarRule.On(date, periods));
            expanded |= !listed.Contains(day);
        }

        if (expanded)
        {
            string message = $"P6 has no recurring days, so these are listed one by one up to {DateOnly.FromDayNumber(until):O}";
            tally.Note("calendar-expanded", $"calendar {calendar}", message);
        }

        if (rules.Exists(rule => rule.Name is not null)) tally.Drop($"calendar {calendar}", "names of calendar exceptions");
        return days;
    }

    private static bool IsOneDate(CalendarRule rule) => rule.From is not null && rule.From == rule.Until;

    private static IEnumerable<WorkCalendar> Chain(WorkCalendar? calendar)
    {
        for (; calendar is not null; calendar = calendar.Base) yield return calendar;
    }

    /// <summary>Cuts night shifts at midnight. The first day only hands its overhang on, and is not returned.</summary>
    private static WorkPeriod[][] WithinDays(WorkPeriod[][] days) =>
        [.. days.Skip(1).Select((today, i) => days[i].Any(Overruns) || today.Any(Overruns) ? Cut(days[i], today) : today)];

    private static bool Overruns(WorkPeriod period) => period.Closes > SiteTime.MinutesPerDay;

    private static WorkPeriod[] Cut(WorkPeriod[] yesterday, WorkPeriod[] today)
    {
        var spans = yesterday.Where(Overruns).Select(period => (Opens: 0, Closes: period.Closes - SiteTime.MinutesPerDay))
            .Concat(today.Select(period => (period.Opens, Closes: Math.Min(period.Closes, SiteTime.MinutesPerDay))));
        var merged = new List<(int Opens, int Closes)>();
        foreach (var span in spans)
        {
            if (merged.Count > 0 && span.Opens < merged[^1].Closes)
                merged[^1] = (merged[^1].Opens, Math.Max(merged[^1].Closes, span.Closes));
            else merged.Add(span);
        }

        return [.. merged.Select(span => WorkPeriod.FromMinutes(span.Opens, span.Closes))];
    }

    /// <summary>What each weekday most often works during the project.</summary>
    private WorkPeriod[][] Week(WorkCalendar calendar)
    {
        var usual = WithinDays(WorkingDays.Usual(calendar, first - 1, Math.Max(last - first, FewestDaysForWeek) + 1, extendBack: true));
        var weekdays = usual.Index().GroupBy(day => DateOnly.FromDayNumber(first + day.Index).DayOfWeek, day => day.Item);
        return [.. weekdays.OrderBy(days => days.Key)
            .Select(days => days.GroupBy(periods => string.Join(' ', periods)).MaxBy(same => same.Count())!.First())];
    }
}
