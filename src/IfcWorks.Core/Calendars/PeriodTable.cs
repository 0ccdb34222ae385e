namespace IfcWorks.Calendars;

/// <summary>The working periods of a run of days, with look-ups in constant time in both directions.</summary>
internal sealed class PeriodTable
{
    private const int BucketShift = 8;

    // Period i runs from edges[2i] to edges[2i + 1], and readings[i] is the meter's reading as it opens.
    private readonly int[] edges;
    private readonly int[] readings;
    private readonly int[] periodOfDay;
    private readonly int[] periodOfBucket;
    private readonly int firstMinute;
    private readonly int minutes;

    /// <param name="smaller">The table that this one outgrows; readings taken from it stay true.</param>
    public PeriodTable(List<int> periodEdges, int firstDay, int endDay, PeriodTable? smaller)
    {
        (FirstDay, EndDay) = (firstDay, endDay);
        (firstMinute, minutes) = (firstDay * SiteTime.MinutesPerDay, DayCount * SiteTime.MinutesPerDay);
        int count = periodEdges.Count / 2;
        periodEdges.Add(int.MaxValue);
        periodEdges.Add(int.MaxValue);
        edges = periodEdges.ToArray();
        readings = new int[count + 1];
        for (int i = 0; i < count; i++) readings[i + 1] = readings[i] + edges[(2 * i) + 1] - edges[2 * i];

        periodOfDay = new int[DayCount + 1];
        for (int day = 0, i = 0; day <= DayCount; day++)
        {
            while (edges[(2 * i) + 1] <= firstMinute + (day * SiteTime.MinutesPerDay)) i++;
            periodOfDay[day] = i;
        }

        periodOfBucket = new int[(readings[count] >> BucketShift) + 1];
        for (int bucket = 0, i = 0; bucket < periodOfBucket.Length; bucket++)
        {
            while (i + 1 < count && readings[i + 1] <= bucket << BucketShift) i++;
            periodOfBucket[bucket] = i;
        }

        int offset = smaller is { DayCount: > 0 } ? smaller.FirstReading - Reading(smaller.firstMinute) : 0;
        for (int i = 0; i <= count; i++) readings[i] += offset;
        (FirstReading, LastReading) = (readings[0], readings[count]);
    }

    public static PeriodTable Empty { get; } = new([], 0, 0, null);

    /// <summary>Days since the start of 1900.</summary>
    public int FirstDay { get; }

    /// <summary>The day after the last.</summary>
    public int EndDay { get; }

    public int DayCount => EndDay - FirstDay;

    public int FirstReading { get; }

    public int LastReading { get; }

    /// <summary>The openings and closes of a calendar's periods in clock minutes, in order, with periods that meet joined.</summary>
    public static List<int> Edges(WorkCalendar calendar, int firstDay, int endDay)
    {
        var edges = new List<int>();
        int first = firstDay * SiteTime.MinutesPerDay, end = endDay * SiteTime.MinutesPerDay;

        // Starts a day early, for a night shift that runs into the first day.
        var days = WorkingDays.Of(calendar, SiteTime.FirstDayNumber + firstDay - 1, endDay - firstDay + 1, extendBack: true);
        for (int day = 0; day < days.Length; day++)
        {
            int midnight = first + ((day - 1) * SiteTime.MinutesPerDay);
            foreach (var period in days[day])
                Append(edges, Math.Max(midnight + period.Opens, first), Math.Min(midnight + period.Closes, end));
        }

        return edges;
    }

    public static List<int> Intersect(List<int> some, List<int> others)
    {
        var edges = new List<int>();
        for (int i = 0, j = 0; i < some.Count && j < others.Count;)
        {
            Append(edges, Math.Max(some[i], others[j]), Math.Min(some[i + 1], others[j + 1]));
            if (some[i + 1] < others[j + 1]) i += 2;
            else j += 2;
        }

        return edges;
    }

    public bool Covers(int time) => (uint)(time - firstMinute) < (uint)minutes;

    /// <summary>A time outside the table reads as its nearer end.</summary>
    public int Reading(int time)
    {
        int i = periodOfDay[Math.Clamp(time - firstMinute, 0, minutes) / SiteTime.MinutesPerDay];
        while (edges[(2 * i) + 1] <= time) i++;
        return time > edges[2 * i] ? readings[i] + time - edges[2 * i] : readings[i];
    }

    /// <param name="reading">From <see cref="FirstReading"/> up to but not including <see cref="LastReading"/>.</param>
    public int StartAt(int reading)
    {
        int i = periodOfBucket[(reading - FirstReading) >> BucketShift];
        while (readings[i + 1] <= reading) i++;
        return edges[2 * i] + reading - readings[i];
    }

    private static void Append(List<int> edges, int opens, int closes)
    {
        if (closes <= opens) return;
        if (edges.Count > 0 && opens <= edges[^1])
        {
            edges[^1] = Math.Max(edges[^1], closes);
            return;
        }

        edges.Add(opens);
        edges.Add(closes);
    }
}
