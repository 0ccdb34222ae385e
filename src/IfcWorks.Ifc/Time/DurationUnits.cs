namespace IfcWorks.Ifc.Time;

/// <summary>What the hours and days of a working duration mean. IFC leaves it open, and writers differ.</summary>
internal enum HourScale
{
    /// <summary>Hours are working hours and a day is a working day.</summary>
    WorkingHours,

    /// <summary>A day is a working day and hours are shares of 24, so <c>PT12H</c> is half a working day.</summary>
    SharesOfADay,

    /// <summary>Hours are working hours and a day is 24 of them, so <c>P1DT16H</c> is a 40-hour week.</summary>
    DaysOf24Hours,
}

/// <summary>Converts between the parts of a duration and minutes, for one task or lag.</summary>
/// <param name="Calendar">Says how many days a working week has.</param>
internal readonly record struct DurationUnits(
    bool IsElapsed, int MinutesPerDay, HourScale Scale = HourScale.WorkingHours, WorkCalendar? Calendar = null)
{
    private const int DaysPerMonth = 30;

    public static DurationUnits Elapsed => new(true, SiteTime.MinutesPerDay);

    public DurationUnits As(bool elapsed) => this with { IsElapsed = elapsed };

    public Duration Measure(IsoDuration parts)
    {
        double days = (parts.Months * DaysPerMonth) + parts.Days + (parts.Weeks == 0 ? 0 : parts.Weeks * DaysPerWeek());
        double minutes = IsElapsed || Scale == HourScale.DaysOf24Hours ? (days * SiteTime.MinutesPerDay) + parts.Minutes
            : Scale == HourScale.SharesOfADay ? (days + (parts.Minutes / SiteTime.MinutesPerDay)) * MinutesPerDay
            : (days * MinutesPerDay) + parts.Minutes;
        return new Duration(Duration.WholeMinutes(minutes), IsElapsed);
    }

    /// <summary>Whole days where that reads back exactly, since Bonsai takes <c>PT8H</c> for zero; else hours and minutes.</summary>
    public string Spell(Duration duration)
    {
        int minutes = Math.Abs(duration.TotalMinutes);
        if (!duration.IsElapsed && Scale == HourScale.SharesOfADay)
            minutes = Duration.WholeMinutes((double)minutes * SiteTime.MinutesPerDay / MinutesPerDay);
        if (duration.IsElapsed || Scale != HourScale.WorkingHours)
            return IsoDuration.Spell(duration.TotalMinutes < 0, minutes / SiteTime.MinutesPerDay, minutes % SiteTime.MinutesPerDay);
        return minutes % MinutesPerDay == 0
            ? IsoDuration.Spell(duration.TotalMinutes < 0, minutes / MinutesPerDay, 0)
            : IsoDuration.Hours(duration.TotalMinutes);
    }

    private int DaysPerWeek()
    {
        if (IsElapsed || Calendar is null) return 7;
        int first = WorkingDays.FirstDay(Calendar)?.DayNumber ?? SiteTime.FirstDayNumber;
        return Math.Max(1, WorkingDays.Usual(Calendar, first, 7).Count(day => day.Length > 0));
    }
}
