namespace IfcWorks.Exchange.Primavera;

/// <summary>The shares that P6 calculates rather than stores.</summary>
internal static class PercentComplete
{
    public static double OfDuration(WorkTime planned, WorkTime remaining) =>
        planned.TotalMinutes > 0 ? Math.Clamp((double)(planned.TotalMinutes - remaining.TotalMinutes) / planned.TotalMinutes, 0, 1) : 0;

    /// <summary>Of labour and equipment hours together.</summary>
    public static double OfUnits(decimal actual, decimal remaining) =>
        actual + remaining > 0 ? Math.Clamp((double)(actual / (actual + remaining)), 0, 1) : 0;
}
