namespace IfcWorks.Scheduling.Engine;

/// <summary>Lays a node's remaining work on its calendar, from one end.</summary>
internal static class Placement
{
    /// <summary>The first placing that starts no sooner than <paramref name="time"/>.</summary>
    public static (int Start, int Finish) StartingFrom(in Node node, int length, int time)
    {
        if (node.Shares is { } shares) return SharesFrom(shares, time);
        var calendar = node.Calendar;
        if (length == 0) return Point(node.Side != MilestoneSide.Opening && calendar.Touches(time) ? time : calendar.NextStart(time));
        int reading = calendar.Reading(time);
        return (calendar.StartAt(reading), calendar.FinishAt(reading + length));
    }

    /// <summary>The last placing that finishes no later than <paramref name="time"/>.</summary>
    public static (int Start, int Finish) FinishingBy(in Node node, int length, int time)
    {
        if (node.Shares is { } shares) return SharesBy(shares, time);
        var calendar = node.Calendar;
        if (length == 0) return Point(node.Side != MilestoneSide.Close && calendar.Touches(time) ? time : calendar.LastFinish(time));
        int reading = calendar.Reading(time);
        return (calendar.StartAt(reading - length), calendar.FinishAt(reading));
    }

    private static (int Start, int Finish) Point(int time) => (time, time);

    private static (int Start, int Finish) SharesFrom(Share[] shares, int time)
    {
        int start = Network.Never, finish = Network.Always;
        foreach (var share in shares)
        {
            var calendar = share.Calendar;
            int opening = calendar.NextStart(time);
            start = Math.Min(start, opening);
            int reading = calendar.Reading(opening + share.ElapsedDelay) + share.Delay;
            finish = Math.Max(finish, calendar.FinishAt(reading + share.Length));
        }

        return (start, Math.Max(start, finish));
    }

    private static (int Start, int Finish) SharesBy(Share[] shares, int time)
    {
        int start = Network.Never, finish = Network.Always;
        foreach (var share in shares)
        {
            var calendar = share.Calendar;
            int reading = calendar.Reading(time);
            finish = Math.Max(finish, calendar.FinishAt(reading));
            int opening = calendar.StartAt(reading - share.Length - share.Delay);
            start = Math.Min(start, share.ElapsedDelay == 0 ? opening : calendar.NextStart(opening - share.ElapsedDelay));
        }

        return (Math.Min(start, finish), finish);
    }
}
