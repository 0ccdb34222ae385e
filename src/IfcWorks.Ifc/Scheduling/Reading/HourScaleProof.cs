using IfcWorks.Ifc.Time;

namespace IfcWorks.Ifc.Scheduling.Reading;

/// <summary>Weighs what a schedule's stored dates say of the hours in its working durations.</summary>
internal sealed class HourScaleProof(IfcModel model)
{
    private readonly int[] votes = new int[3];

    public static bool HasHours(Instance time) => time["ScheduleDuration"].Quoted.IndexOf((byte)'T') >= 0;

    /// <summary>
    /// A task votes for each reading that fits its scheduled dates better than working hours do, and against each that fits worse.
    /// </summary>
    public void Weigh(Instance time, DurationUnits units)
    {
        var text = time["ScheduleDuration"];
        if (time["DurationType"].Is("ELAPSEDTIME") || !time["ActualStart"].IsUnset) return;
        if (!IsoDuration.TryParse(text.AsText, out var parts) || parts.Minutes <= 0) return;
        if (model.Time.Time(time, "ScheduleStart") is not { } start
            || model.Time.Time(time, "ScheduleFinish", isEnd: true) is not { } finish)
        {
            return;
        }

        var calendar = units.Calendar ?? WorkCalendar.EveryDay;
        int stored = calendar.Between(start, finish).TotalMinutes;
        int[] lengths = [.. Enum.GetValues<HourScale>().Select(scale => (units with { Scale = scale }).Measure(parts).TotalMinutes)];

        // Bonsai stamps whole days, so a reading that ends on the stored day fits, though less well than an exact one.
        int firstOfDay = calendar.Between(start, new SiteTime(finish.Date, default)).TotalMinutes;
        int[] fits = Array.ConvertAll(lengths, length => length == stored ? 2 : length > firstOfDay && length < stored ? 1 : 0);
        for (int scale = 1; scale < fits.Length; scale++) votes[scale] += Math.Sign(fits[scale] - fits[(int)HourScale.WorkingHours]);
    }

    public HourScale Conclude(Schedule schedule)
    {
        int best = 0;
        for (int scale = 1; scale < votes.Length; scale++) best = votes[scale] > votes[best] ? scale : best;
        if (best == 0) return HourScale.WorkingHours;
        string meaning = best == (int)HourScale.SharesOfADay
            ? "hours are shares of a 24-hour day (PT12H is half a working day)"
            : "a day is 24 working hours";
        model.Note("hour-scale", $"schedule {schedule}", $"its stored dates show that in its durations {meaning}; they are read so");
        return (HourScale)best;
    }
}
