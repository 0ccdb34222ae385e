using IfcWorks.Calendars;

namespace IfcWorks.Exchange.MsProject;

/// <summary>
/// A calendar as MS Project needs it: one week, and exceptions that never overlap. It is found by applying the rules
/// to each day, so every kind of rule comes out right. Night shifts are cut at midnight.
/// </summary>
internal sealed class CalendarDays
{
    private const int MostPeriods = 5;

    private readonly WorkCalendar calendar;
    private readonly Tally tally;
    private readonly int first;
    private readonly WorkPeriod[][] days;

    /// <param name="span">The days of the project, which decide what the usual week is.</param>
    public CalendarDays(WorkCalendar calendar, (DateOnly First, DateOnly Last) span, Tally tally)
    {
        (this.calendar, this.tally) = (calendar, tally);
        var rules = Chain().SelectMany(source => source.Exceptions).ToList();
        var dates = rules.Where(rule => rule.Recurrence is null).SelectMany(rule => new[] { rule.From, rule.Until }).OfType<DateOnly>()
            .Append(span.First.AddYears(-1)).Append(span.Last.AddYears(5))
            .Select(date => Math.Clamp(date.DayNumber, Vocabulary.Earliest.Date.DayNumber, Vocabulary.Latest.Date.DayNumber)).ToList();
        first = dates.Min();
        days = ByMidnight(WorkingDays.Of(calendar, first - 1, dates.Max() - first + 2));

        int start = span.First.DayNumber;
        var usual = ByMidnight(WorkingDays.Usual(calendar, start - 1, Math.Max(span.Last.DayNumber - start + 1, 7) + 1, extendBack: true));
        Week = [.. Enumerable.Range(0, 7).Select(weekday => usual.Where((_, i) => WeekdayOf(start + i) == weekday)
            .GroupBy(periods => string.Join(' ', periods)).MaxBy(same => same.Count())!.First())];

        // MS Project refuses a week without work; the exceptions then say it all.
        if (Array.TrueForAll(Week, periods => periods.Length == 0)) Week[(int)DayOfWeek.Monday] = [WorkPeriod.Default];
        if (rules.Exists(rule => rule.Recurrence is not null) || Chain().SelectMany(source => source.WorkingTimes).Any(Varies))
        {
            var last = new SiteTime(DateOnly.FromDayNumber(first + days.Length - 1), default).ToString()[..10];
            tally.Note(
                "calendar-listed", $"recurring and dated rules are written as single exceptions up to {last}", $"calendar {calendar}");
        }
    }

    /// <summary>By <see cref="DayOfWeek"/>.</summary>
    public WorkPeriod[][] Week { get; }

    /// <summary>The runs of days that differ from what MS Project would take them for, and the named holidays.</summary>
    public List<CalendarRule> Exceptions(CalendarDays? parent)
    {
        var names = new Dictionary<int, string?>();
        foreach (var rule in (parent is null ? Chain().Reverse() : [calendar]).SelectMany(source => source.Exceptions))
        {
            foreach (int day in RuleDays.Between(rule, first, first + days.Length - 1)) names[day] = rule.Name;
        }

        var inherited = new Dictionary<int, IReadOnlyList<WorkPeriod>>();
        foreach (var rule in parent?.Exceptions(null) ?? [])
        {
            foreach (int day in RuleDays.Between(rule, first, first + days.Length - 1)) inherited[day] = rule.Periods;
        }

        var runs = new List<CalendarRule>();
        for (int day = first; day < first + days.Length; day++)
        {
            var periods = days[day - first];
            var date = DateOnly.FromDayNumber(day);
            if (!names.TryGetValue(day, out string? name)
                && periods.SequenceEqual(inherited.GetValueOrDefault(day) ?? Week[WeekdayOf(day)])) continue;
            if (runs is [.., var run] && run.Until == date.AddDays(-1) && run.Name == name && run.Periods.SequenceEqual(periods))
                runs[^1] = run with { Until = date };
            else runs.Add(CalendarRule.On(date, periods) with { Name = name });
        }

        return runs;
    }

    private static int WeekdayOf(int day) => (int)DateOnly.FromDayNumber(day).DayOfWeek;

    private static bool Varies(CalendarRule rule) => rule.From is not null || rule.Until is not null
        || rule.Recurrence is not (null or { Kind: RecurrenceKind.Daily or RecurrenceKind.Weekly, Interval: <= 1 });

    private IEnumerable<WorkCalendar> Chain()
    {
        for (var source = calendar; source is not null; source = source.Base) yield return source;
    }

    /// <summary>Moves what runs past midnight to the next day. The first day is there only to supply that, and is left out.</summary>
    private WorkPeriod[][] ByMidnight(WorkPeriod[][] shifts)
    {
        const int Day = SiteTime.MinutesPerDay;
        var cut = new WorkPeriod[shifts.Length - 1][];
        var parts = new List<(int Opens, int Closes)>();
        bool crowded = false;
        for (int i = 1; i < shifts.Length; i++)
        {
            parts.Clear();
            foreach (var period in shifts[i - 1]) Add(0, period.Closes - Day);
            foreach (var period in shifts[i]) Add(period.Opens, Math.Min(period.Closes, Day));
            for (; parts.Count > MostPeriods; parts.RemoveAt(parts.Count - 1))
                (parts[^2], crowded) = ((parts[^2].Opens, parts[^2].Closes + parts[^1].Closes - parts[^1].Opens), true);
            cut[i - 1] = [.. parts.Select(part => WorkPeriod.FromMinutes(part.Opens, part.Closes))];
        }

        if (crowded)
            tally.Warn(
                "periods-joined", "MS Project has five working periods a day; later ones are joined to the fifth", $"calendar {calendar}");
        return cut;

        void Add(int opens, int closes)
        {
            if (closes <= opens) return;
            if (parts is [.., var last] && opens <= last.Closes) parts[^1] = (last.Opens, Math.Max(last.Closes, closes));
            else parts.Add((opens, closes));
        }
    }
}
