using System.Text.RegularExpressions;
using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Gives calendars to a list that defines none: the standard one, unless the list's own dates prove another.</summary>
internal static partial class WorkingWeek
{
    private const int MostWitnesses = 400;
    private const int Noon = 12 * 60;
    private static readonly WorkPeriod[] OfficeHours = [.. WorkCalendar.Standard.WorkingTimes[0].Periods];

    /// <summary>The first working day and the number of days, most usual first.</summary>
    private static readonly (DayOfWeek First, int Count)[] Weeks =
    [
        (DayOfWeek.Monday, 5), (DayOfWeek.Monday, 6), (DayOfWeek.Monday, 7), (DayOfWeek.Sunday, 5), (DayOfWeek.Saturday, 6),
        (DayOfWeek.Monday, 4),
    ];

    /// <param name="name">What the list calls the calendar, which may hint at its week; null if it names none.</param>
    /// <param name="tasks">Those that work it.</param>
    public static WorkCalendar Deduce(string listName, string? name, IEnumerable<TaskRow> tasks, List<Finding> findings)
    {
        var dated = tasks.Where(task => !task.IsSummary && (task.Start ?? task.Finish) is not null)
            .Where(task => task.Duration is null || (!task.Duration.IsElapsed && task.Duration.Parts.Any(part => part.Amount != 0)))
            .ToList();
        var witnesses = dated.Where((_, i) => i % ((dated.Count / MostWitnesses) + 1) == 0).ToList();
        var assumed = FromName(name ?? "");
        int Misfits(WorkCalendar calendar) => witnesses.Count(task => !Fits(task, calendar));

        // Holidays make a few tasks fit a shorter week by chance, so another must explain most of the misfits and be right on the whole.
        int misfits = Misfits(assumed);
        var best = misfits == 0 ? assumed : HoursOf(witnesses).SelectMany(hours => Weeks.Select(week => Make(week, hours))).MinBy(Misfits)!;
        bool isProven = misfits > 0 && Misfits(best) * 2 < misfits && (best.WorkingTimes[0].Recurrence!.Weekdays.Count > 4 || misfits > 2)
            && witnesses.Exists(task => task is { Start: not null, Finish: not null } && !Fits(task, assumed));
        var chosen = isProven ? best : assumed;
        string subject = name is null ? "the list names no calendar" : $"the list does not define calendar '{name}'";
        findings.Add(isProven
            ? Finding.Warning("calendar-deduced", "", $"{subject}; its dates show work {Describe(chosen)}, which is followed")
            : Finding.Warning("calendar-assumed", "", $"{subject}; work is taken to be {Describe(chosen)}, without holidays"));
        if (ReferenceEquals(chosen, WorkCalendar.Standard) && name is null or "Standard") return chosen;
        return chosen with { GlobalId = GlobalId.Derive("task list", listName, "calendar", name ?? ""), Name = name ?? chosen.Name };
    }

    /// <summary>The date's time if it has one, else the opening or the close of its day.</summary>
    public static SiteTime TimeOf(StatedDate date, WorkCalendar calendar, bool atClose)
    {
        int midnight = new SiteTime(date.Day, TimeOnly.MinValue).Minutes;
        if (date.Minutes is { } stated) return new SiteTime(midnight + stated);
        var periods = calendar.PeriodsOn(date.Day) is { Count: > 0 } worked ? worked : OfficeHours;
        return new SiteTime(midnight + (atClose ? periods[^1].Closes : periods[0].Opens));
    }

    /// <summary>Whether a stated duration is this much time, as nearly as its decimals can say.</summary>
    public static bool IsRounded(DurationText text, int minutes, WorkCalendar calendar, int minutesPerDay)
    {
        int step = text.Step == 0
            ? 0
            : (text with { Parts = [(Math.Min(text.Step, 0.01m), text.Parts[0].Unit)] }).On(calendar, minutesPerDay).TotalMinutes;
        return Math.Abs(text.On(calendar, minutesPerDay).TotalMinutes - minutes) <= (step + 1) / 2;
    }

    private static bool Fits(TaskRow task, WorkCalendar calendar)
    {
        var timeline = Timeline.Of(calendar);
        int? start = task.Start is { } first ? TimeOf(first, calendar, atClose: false).Minutes : null;
        int? finish = task.Finish is { } last ? TimeOf(last, calendar, atClose: true).Minutes : null;
        if ((start is { } opens && !timeline.Touches(opens)) || (finish is { } closes && !timeline.Touches(closes))) return false;
        if (start is null || finish is null || task.Duration is not { } text) return true;
        int span = timeline.Between(start.Value, finish.Value), day = timeline.UsualDay;

        // Without times, part of a day shows as the whole of it, and may spill into one more.
        int stated = text.On(calendar, day).TotalMinutes;
        return IsRounded(text, span, calendar, day)
            || (task.Finish!.Value.Minutes is null && stated % day != 0 && span > stated && span < stated + (2 * day));
    }

    /// <summary>
    /// The standard hours, then those from the earliest start to the latest finish with and without a break, then all day.
    /// </summary>
    private static IEnumerable<WorkPeriod[]> HoursOf(List<TaskRow> tasks)
    {
        yield return OfficeHours;
        if (tasks.Min(task => task.Start?.Minutes) is not { } opens || tasks.Max(task => task.Finish?.Minutes) is not { } closes)
            yield break;
        if (opens < closes)
        {
            var whole = WorkPeriod.FromMinutes(opens, closes);
            int[] breaks = opens < Noon && closes > Noon + 120 ? [60, 30, 120] : [];

            // Of several that fit, the one that makes eight hours is likeliest.
            var days = breaks.Select(pause => new[] { WorkPeriod.FromMinutes(opens, Noon), WorkPeriod.FromMinutes(Noon + pause, closes) });
            foreach (var day in days.Append([whole]).OrderBy(day => WorkingDays.Length(day) != 480)) yield return day;
        }

        yield return [WorkPeriod.FromMinutes(0, SiteTime.MinutesPerDay)];
    }

    private static WorkCalendar FromName(string name)
    {
        if (AllDay().IsMatch(name)) return Make(Weeks[2], [WorkPeriod.FromMinutes(0, SiteTime.MinutesPerDay)]);
        var days = DayCount().Match(name);
        return days.Success ? Make((DayOfWeek.Monday, days.Groups[1].Value[0] - '0'), OfficeHours) : WorkCalendar.Standard;
    }

    private static WorkCalendar Make((DayOfWeek First, int Count) week, WorkPeriod[] hours) => WorkCalendar.Standard with
    {
        Name = $"{week.Count}-day week",
        WorkingTimes = [CalendarRule.Weekly([.. Enumerable.Range((int)week.First, week.Count).Select(day => (DayOfWeek)(day % 7))], hours)],
    };

    private static string Describe(WorkCalendar calendar)
    {
        var rule = calendar.WorkingTimes[0];
        return $"{rule.Recurrence!.Weekdays[0]} to {rule.Recurrence.Weekdays[^1]}, {string.Join(" and ", rule.Periods)}";
    }

    [GeneratedRegex(@"\b24 ?(?:h|std|stunden|uur|[/x] ?7)|7 ?x ?24", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex AllDay();

    [GeneratedRegex(@"(?<![0-9])([467])[- ]?(?:d|tage|jours|x)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex DayCount();
}
