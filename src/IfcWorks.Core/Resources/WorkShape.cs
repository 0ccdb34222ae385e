using IfcWorks.Scheduling;

namespace IfcWorks.Resources;

/// <summary>How remaining work lies within its time: piece by piece, or along a contour and around the task's pauses.</summary>
internal static class WorkShape
{
    /// <summary>At least one part, each with a length and a positive weight. They count working minutes from the work's start.</summary>
    /// <param name="delay">From the start of the task's remaining work, from which its pauses count.</param>
    public static List<(int From, int To, decimal Weight)> Of(Assignment? use, IReadOnlyList<Split> splits, int delay, int length)
    {
        var parts = use?.Pieces.Count > 0
            ? OfPieces(use.Pieces, length)
            : AlongCurve(Contours.Of(use?.Contour) ?? [100], Runs(splits, delay, length));
        return parts.Count > 0 ? parts : [(0, length, 1)];
    }

    private static List<(int, int, decimal)> OfPieces(IReadOnlyList<WorkPiece> pieces, int length)
    {
        var parts = new List<(int, int, decimal)>();
        long whole = Math.Max(length, pieces.Sum(piece => (long)Math.Max(0, piece.Length.TotalMinutes))), at = 0;
        foreach (var piece in pieces)
        {
            int from = (int)Math.Min(at * length / whole, length - 1);
            at += Math.Max(0, piece.Length.TotalMinutes);
            if (piece.Amount > 0) parts.Add((from, Math.Max(from + 1, (int)(at * length / whole)), piece.Amount));
        }

        return parts;
    }

    private static List<(int From, int To)> Runs(IReadOnlyList<Split> splits, int delay, int length)
    {
        var runs = new List<(int, int)>();
        long from = 0, paused = 0;
        foreach (var split in splits)
        {
            long stops = split.After.TotalMinutes + paused - delay, gap = Math.Max(0, split.Gap.TotalMinutes);
            if (Math.Min(stops, length) > from) runs.Add(((int)from, (int)Math.Min(stops, length)));
            (from, paused) = (Math.Max(from, stops + gap), paused + gap);
        }

        if (from < length) runs.Add(((int)from, length));
        return runs;
    }

    private static List<(int, int, decimal)> AlongCurve(int[] curve, List<(int From, int To)> runs)
    {
        var parts = new List<(int, int, decimal)>();
        long whole = runs.Sum(run => run.To - run.From), done = 0;
        foreach (var run in runs)
        {
            for (int step = 0; step < curve.Length; step++)
            {
                long from = Math.Max(0, (whole * step / curve.Length) - done);
                long to = Math.Min(run.To - run.From, (whole * (step + 1) / curve.Length) - done);
                if (to > from) parts.Add((run.From + (int)from, run.From + (int)to, (to - from) * curve[step]));
            }

            done += run.To - run.From;
        }

        return parts;
    }
}
