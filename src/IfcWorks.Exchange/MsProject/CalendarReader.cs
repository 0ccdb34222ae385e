using IfcWorks.Calendars;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Reads the calendars. A resource's calendar that changes nothing in its base is that base.</summary>
internal sealed class CalendarReader
{
    private static readonly WorkPeriod[] UsualHours = [.. WorkCalendar.Standard.WorkingTimes[0].Periods];

    private readonly Source source;
    private readonly OrderedDictionary<int, Element> rows;
    private readonly Dictionary<int, WorkCalendar> byUid = [];

    public CalendarReader(Source source)
    {
        this.source = source;
        rows = source.Rows("Calendars", "Calendar");
        int? uid = source.Root.Whole("CalendarUID") ?? (rows.ContainsKey(1) ? 1 : null);
        if (uid is { } named && rows.ContainsKey(named)) Default = ReadWithBases(named);
        else source.Tally.Warn("calendar-assumed", "the project's calendar is missing; Monday to Friday, 08:00 to 17:00 is assumed");
        foreach (int other in rows.Keys) ReadWithBases(other);
    }

    public WorkCalendar Default { get; } = WorkCalendar.Standard;

    public List<WorkCalendar> All { get; } = [];

    /// <summary>The calendar that a task or resource names; null if it names none or a missing one.</summary>
    public WorkCalendar? Of(Element owner)
    {
        if (owner.Whole("CalendarUID") is not { } uid) return null;
        if (byUid.TryGetValue(uid, out var calendar)) return calendar;
        if (uid > 0) source.Tally.Warn("calendar-assumed", "the calendar is not in the file; the project's is used", owner.Place);
        return null;
    }

    public static WorkPeriod[] PeriodsOf(Element day)
    {
        var periods = new List<WorkPeriod>();
        foreach (var time in day.All("WorkingTimes", "WorkingTime"))
        {
            var (from, to) = (time.TimeOfDay("FromTime"), time.TimeOfDay("ToTime"));
            if (from is { } opens && to is { } closes) periods.Add(WorkPeriod.FromMinutes(opens, closes));
            else if (from != to) throw new InputException($"{time.Place}: a working time lacks its FromTime or ToTime", "Add it.");
        }

        return !day.Flag("DayWorking", periods.Count > 0) ? [] : periods.Count > 0 ? [.. periods] : UsualHours;
    }

    /// <summary>By <see cref="DayOfWeek"/>; null where the week leaves the day as it is.</summary>
    private static WorkPeriod[]?[] WeekOf(Element owner)
    {
        var week = new WorkPeriod[]?[7];
        foreach (var day in owner.All("WeekDays", "WeekDay").Concat(owner.All("WeekDay")))
        {
            if (day.Whole("DayType", 0, 7) is > 0 and int type) week[type - 1] = PeriodsOf(day);
        }

        return week;
    }

    private int? BaseOf(int uid) =>
        rows[uid].Whole("BaseCalendarUID") is { } above && above != uid && rows.ContainsKey(above) ? above : null;

    private WorkCalendar ReadWithBases(int uid)
    {
        var chain = new List<int>();
        for (int? next = uid; next is { } link && !byUid.ContainsKey(link); next = BaseOf(link))
        {
            if (chain.Contains(link) || chain.Count > 50)
                throw new InputException(
                    $"{rows[uid].Place}: this calendar's bases form a loop or too long a chain", "Correct a BaseCalendarUID.");
            chain.Add(link);
        }

        for (int i = chain.Count - 1; i >= 0; i--) byUid[chain[i]] = Read(chain[i]);
        return byUid[uid];
    }

    private WorkCalendar Read(int uid)
    {
        var row = rows[uid];
        var parent = BaseOf(uid) is { } above ? byUid[above] : null;
        var week = WeekOf(row);
        bool hasWeek = Array.Exists(week, day => day is not null);
        if (parent is null && (!hasWeek || row.Whole("BaseCalendarUID") > 0))
        {
            parent = Default;
            source.Tally.Warn("calendar-assumed", $"the calendar lacks its week or its base, and follows '{Default}'", row.Place);
        }
        else if (parent is null && Array.IndexOf(week, null) >= 0)
            source.Tally.Warn("calendar-assumed", "days that the calendar leaves out follow the standard week", row.Place);

        var exceptions = ExceptionReader.Read(row, source.Root);
        var workWeeks = row.All("WorkWeeks", "WorkWeek").ConvertAll(WorkWeek.Of);
        bool changesWeek = hasWeek || workWeeks.Count > 0;
        if (parent is not null && !changesWeek && exceptions.Count == 0 && !row.Flag("IsBaseCalendar")) return parent;
        var calendar = new WorkCalendar
        {
            GlobalId = source.IdOf("calendar", uid),
            Id = Source.Key(uid),
            Name = row.Text("Name"),
            Base = parent,
            WorkingTimes = changesWeek ? WorkingTimes(week, workWeeks, parent, exceptions) : [],
            Exceptions = exceptions,
        };
        All.Add(calendar);
        return calendar;
    }

    /// <summary>Cuts time wherever a work week begins or ends, here or in a base, and gives each stretch its whole week.</summary>
    private static List<CalendarRule> WorkingTimes(
        WorkPeriod[]?[] usual, List<WorkWeek> weeks, WorkCalendar? parent, List<CalendarRule> exceptions)
    {
        var ranges = weeks.ConvertAll(week => (week.From, week.Until));
        for (var above = parent; above is not null; above = above.Base) ranges.AddRange(above.WorkingTimes.Select(r => (r.From, r.Until)));
        DateOnly?[] cuts =
        [
            null,
            .. ranges.SelectMany(range => new[] { range.From, range.Until?.AddDays(1) }).OfType<DateOnly>().Distinct().Order(),
            null,
        ];
        var rules = new List<CalendarRule>();
        for (int i = 0; i + 1 < cuts.Length; i++)
        {
            var (from, until) = (cuts[i], cuts[i + 1]?.AddDays(-1));
            var sample = from ?? until ?? Vocabulary.Earliest.Date;
            var special = weeks.Find(week => !(sample < week.From) && !(sample > week.Until));
            var days = Enum.GetValues<DayOfWeek>()
                .Select(day => (Day: day, Periods: special?.Days[(int)day] ?? usual[(int)day] ?? Inherited(parent, sample, day)))
                .Where(day => day.Periods.Length > 0).ToList();
            foreach (var same in days.GroupBy(day => string.Join(' ', day.Periods)))
            {
                var rule = CalendarRule.Weekly([.. same.Select(day => day.Day)], same.First().Periods);
                rules.Add(rule with { Name = special?.Name, From = from, Until = until });
            }

            // Where no working time is in force the base shows through, so a week without work needs a rule of its own.
            if (days.Count > 0 || parent is null) continue;
            if (from is null) rules.Add(CalendarRule.Weekly([]) with { Name = special?.Name, Until = until });
            else exceptions.Add(new CalendarRule { Name = special?.Name, From = from, Until = until });
        }

        return rules;
    }

    private static WorkPeriod[] Inherited(WorkCalendar? parent, DateOnly date, DayOfWeek day)
    {
        for (var above = parent ?? WorkCalendar.Standard; above is not null; above = above.Base)
        {
            var inForce = above.WorkingTimes.Where(rule => !(date < rule.From) && !(date > rule.Until)).ToList();
            if (inForce.Count > 0)
                return [.. inForce.Where(rule => rule.Recurrence!.Weekdays.Contains(day)).SelectMany(rule => rule.Periods)];
        }

        return [];
    }

    private sealed record WorkWeek(string? Name, DateOnly? From, DateOnly? Until, WorkPeriod[]?[] Days)
    {
        public static WorkWeek Of(Element week)
        {
            var (from, until) = ExceptionReader.DatesOf(week);
            return new(week.Text("Name"), from, until, WeekOf(week));
        }
    }
}
