using System.Globalization;

namespace IfcWorks;

/// <summary>A length of time that passes only while a calendar is working. Whole minutes; may be negative.</summary>
public readonly record struct WorkTime
{
    private WorkTime(int minutes) => TotalMinutes = minutes;

    public static WorkTime Zero => default;

    public int TotalMinutes { get; }

    public double TotalHours => TotalMinutes / 60.0;

    public static WorkTime Minutes(int minutes) => new(minutes);

    /// <summary>Rounded to the nearest minute.</summary>
    public static WorkTime Hours(double hours) => new(Duration.WholeMinutes(hours * 60));

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{TotalHours:0.##}h");
}

/// <summary>A length of time that passes round the clock, as concrete cures. Whole minutes; may be negative.</summary>
public readonly record struct ElapsedTime
{
    private ElapsedTime(int minutes) => TotalMinutes = minutes;

    public int TotalMinutes { get; }

    public double TotalHours => TotalMinutes / 60.0;

    public static ElapsedTime Minutes(int minutes) => new(minutes);

    /// <summary>Rounded to the nearest minute.</summary>
    public static ElapsedTime Hours(double hours) => new(Duration.WholeMinutes(hours * 60));

    /// <summary>Days of 24 hours, rounded to the nearest minute.</summary>
    public static ElapsedTime Days(double days) => Hours(days * 24);

    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{TotalHours:0.##}h elapsed");
}

/// <summary>Either a <see cref="WorkTime"/> or an <see cref="ElapsedTime"/>; both convert to it.</summary>
public readonly record struct Duration
{
    /// <summary>No duration or lag is longer than the whole range of <see cref="SiteTime"/>, so sums of a few cannot overflow.</summary>
    internal const int MostMinutes = SiteTime.DayCount * SiteTime.MinutesPerDay;

    internal Duration(int minutes, bool isElapsed) => (TotalMinutes, IsElapsed) = (minutes, isElapsed);

    public int TotalMinutes { get; }

    public double TotalHours => TotalMinutes / 60.0;

    public bool IsElapsed { get; }

    public static implicit operator Duration(WorkTime time) => new(time.TotalMinutes, false);

    public static implicit operator Duration(ElapsedTime time) => new(time.TotalMinutes, true);

    public override string ToString() =>
        IsElapsed ? ElapsedTime.Minutes(TotalMinutes).ToString() : WorkTime.Minutes(TotalMinutes).ToString();

    /// <summary>Rounds to the minute. A value beyond <see cref="MostMinutes"/> is held there, and scheduling it is refused.</summary>
    internal static int WholeMinutes(double minutes) =>
        (int)Math.Clamp(Math.Round(minutes, MidpointRounding.AwayFromZero), -MostMinutes, MostMinutes);
}
