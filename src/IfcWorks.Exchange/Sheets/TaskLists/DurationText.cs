using System.Globalization;
using System.Text.RegularExpressions;
using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Sheets;

internal enum TimeUnit
{
    Minutes,
    Hours,
    Days,
    Weeks,
    Months,
}

/// <summary>A duration as it is written, before a calendar says how long a day or a week is.</summary>
/// <param name="Step">For a figure with decimals, one in its last place, in the same units: what it may have been rounded to.</param>
internal sealed partial record DurationText(IReadOnlyList<(decimal Amount, TimeUnit Unit)> Parts, bool IsElapsed, decimal Step = 0)
{
    private static readonly Dictionary<string, TimeUnit> Units = Words.Meanings(
        (TimeUnit.Minutes, "m,min,mins,minute,minutes,minuten,minuto,minutos,minuut"),
        (TimeUnit.Hours, "h,hr,hrs,hour,hours,std,stunde,stunden,heure,heures,hora,horas,u,uur,uren,ora,ore"),
        (TimeUnit.Days, "d,dy,dys,day,days,wd,workday,workdays,working day,working days,business days,t,tg,tag,tage,tagen,at,arbeitstag,"
            + "arbeitstage,arbeitstagen,j,jr,jrs,jour,jours,jours ouvrés,día,días,días hábiles,días laborables,dg,dgn,dag,dagen,werkdag,"
            + "werkdagen,g,gg,giorno,giorni"),
        (TimeUnit.Weeks, "w,wk,wks,week,weeks,wo,woche,wochen,s,sm,sms,sem,sems,semaine,semaines,semana,semanas,weken,settimana,settimane"),
        (TimeUnit.Months, "mo,mos,mon,mons,mth,mths,month,months,monat,monate,monaten,mois,ms,mes,meses,mnd,maand,maanden,mese,mesi"));

    private static readonly string[] ElapsedPrefixes = ["elapsed", "calendar", "kalender", "verstreken", "cal", "e", "f", "c", "k", "v"];
    private static readonly string[] ElapsedSuffixes =
        ["elapsed", "ecoules", "ecoule", "ecoulees", "calendaires", "transcurridos", "naturales", "calendario", "e", "t"];

    /// <summary>The unit that a word names, such as "days", "Std." or "ed"; null if it names none.</summary>
    public static (TimeUnit Unit, bool IsElapsed)? UnitOf(string word)
    {
        word = Words.Fold(word);
        if (Units.TryGetValue(word, out var unit)) return (unit, false);
        const StringComparison Ordinal = StringComparison.Ordinal;
        var stems = ElapsedPrefixes.Where(prefix => word.StartsWith(prefix, Ordinal)).Select(prefix => word[prefix.Length..])
            .Concat(ElapsedSuffixes.Where(suffix => word.EndsWith(suffix, Ordinal)).Select(suffix => word[..^suffix.Length]));
        return stems.FirstOrDefault(Units.ContainsKey) is { } stem ? (Units[stem], true) : null;
    }

    /// <summary>
    /// Reads <c>5d</c>, <c>5 days?</c>, <c>2d16h</c>, <c>3ed</c>, <c>e3d</c>, <c>1:30</c> and <c>P5D</c>; null for anything
    /// else.
    /// </summary>
    /// <param name="number">Reads digits with their marks.</param>
    /// <param name="bare">The unit of a number that has none.</param>
    public static DurationText? Parse(string text, Func<string, decimal> number, Func<(TimeUnit Unit, bool IsElapsed)> bare)
    {
        text = Words.Plain(text).Trim(' ', '?', '*', '~');
        if (text is ['-' or '+', .. var rest] && rest.TrimStart() is not ['-' or '+', ..])
            return Parse(rest, number, bare) is not { } size ? null : text[0] == '+' ? size : size.Negated();
        if (Iso().Match(text) is { Success: true } iso) return FromIso(iso);
        if (Clock().Match(text) is { Success: true } clock)
            return new([(number(clock.Groups[1].Value), TimeUnit.Hours), (number(clock.Groups[2].Value), TimeUnit.Minutes)], false);
        if (Figures().Match(text) is not { Success: true } figures) return null;

        var parts = new List<(decimal Amount, TimeUnit Unit)>();
        bool elapsed = figures.Groups["elapsed"].Success;
        var amounts = figures.Groups["amount"].Captures;
        foreach (var (amount, word) in amounts.Zip(figures.Groups["unit"].Captures))
        {
            if ((word.Value.Trim().Length == 0 && amounts.Count == 1 ? bare() : UnitOf(word.Value)) is not { } unit) return null;
            parts.Add((number(amount.Value), unit.Unit));
            elapsed |= unit.IsElapsed;
        }

        return new(parts, elapsed, parts is [{ Amount.Scale: > 0 and var places }] ? new decimal(1, 0, 0, false, places) : 0);
    }

    /// <summary>In whole days, hours and minutes, so that no decimal mark is needed and nothing is rounded.</summary>
    public static string Spell(Duration duration, int minutesPerDay, string gap = " ")
    {
        int day = duration.IsElapsed ? SiteTime.MinutesPerDay : Math.Max(1, minutesPerDay), size = Math.Abs(duration.TotalMinutes);
        (int Amount, string Unit)[] parts = [(size / day, "d"), (size % day / 60, "h"), (size % day % 60, "min")];
        var shown = parts.Where((part, i) => part.Amount > 0 || (size == 0 && i == 0));
        return (duration.TotalMinutes < 0 ? "-" : "")
            + string.Join(gap, shown.Select(part => $"{part.Amount}{(duration.IsElapsed ? "e" : "")}{part.Unit}"));
    }

    /// <summary>A week is the calendar's working days and a month four weeks; elapsed, they are 7 and 30 days.</summary>
    public Duration On(WorkCalendar? calendar, int minutesPerDay) => new(
        Duration.WholeMinutes(Parts.Sum(part => (double)part.Amount * MinutesIn(part.Unit, calendar, minutesPerDay))), IsElapsed);

    private double MinutesIn(TimeUnit unit, WorkCalendar? calendar, int minutesPerDay) => unit switch
    {
        TimeUnit.Minutes => 1,
        TimeUnit.Hours => 60,
        _ when IsElapsed => SiteTime.MinutesPerDay * (unit == TimeUnit.Days ? 1 : unit == TimeUnit.Weeks ? 7 : 30),
        TimeUnit.Days => minutesPerDay,
        _ => minutesPerDay * (unit == TimeUnit.Weeks ? 1 : 4) * DaysPerWeek(calendar ?? WorkCalendar.EveryDay),
    };

    private static int DaysPerWeek(WorkCalendar calendar)
    {
        int first = WorkingDays.FirstDay(calendar)?.DayNumber ?? SiteTime.FirstDayNumber;
        return WorkingDays.Usual(calendar, first, 7).Count(day => day.Length > 0) is > 0 and int days ? days : 5;
    }

    private DurationText Negated() => this with { Parts = [.. Parts.Select(part => (-part.Amount, part.Unit))] };

    private static DurationText FromIso(Match iso)
    {
        decimal Part(int group) =>
            iso.Groups[group].Success ? decimal.Parse(iso.Groups[group].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 0;
        return new(
            [
                ((Part(1) * 12) + Part(2), TimeUnit.Months), (Part(3), TimeUnit.Weeks), (Part(4), TimeUnit.Days), (Part(5), TimeUnit.Hours),
                (Part(6) + (Part(7) / 60), TimeUnit.Minutes),
            ],
            false);
    }

    private const string IsoFigure = "([0-9]{1,9}(?:[.,][0-9]{1,9})?)";

    [GeneratedRegex(
        $"^P(?=T?[0-9])(?:{IsoFigure}Y)?(?:{IsoFigure}M)?(?:{IsoFigure}W)?(?:{IsoFigure}D)?"
        + $"(?:T(?:{IsoFigure}H)?(?:{IsoFigure}M)?(?:{IsoFigure}S)?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Iso();

    [GeneratedRegex("^([0-9]+)[:h]([0-5][0-9])(?::00)?$")]
    private static partial Regex Clock();

    [GeneratedRegex(@"^(?<elapsed>e)?(?>(?<amount>" + NumberSpelling.Pattern + @")(?<unit>(?:[\p{L} ()]|\.(?![0-9]))*))+$")]
    private static partial Regex Figures();
}
