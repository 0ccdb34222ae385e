using System.Globalization;
using IfcWorks.Ifc.Properties;

namespace IfcWorks.Ifc.Scheduling;

/// <summary>
/// The property set IfcWorks_Lags of a schedule before IFC4, where a lag is a bare number. It has a property, named by the
/// link's GlobalId, for each lag that is a ratio or is not of the type that its successor's having or lacking a calendar implies.
/// </summary>
internal static class LagProperties
{
    public const string Name = "IfcWorks_Lags";

    /// <param name="text">Such as <c>ELAPSEDTIME</c> or <c>WORKTIME 0.5</c>.</param>
    public static Lag Read(string text, Duration stored)
    {
        string[] words = text.Split(' ');
        bool elapsed = words[0] == Spelling.DurationType(elapsed: true);
        return words is [_, var share] && double.TryParse(share, CultureInfo.InvariantCulture, out double ratio)
            ? Lag.Share(ratio, elapsed)
            : new Duration(stored.TotalMinutes, elapsed);
    }

    public static void Add(PropertyList list, string link, Lag lag, bool impliesElapsed)
    {
        if (lag.Ratio is null && (lag.Time.IsElapsed == impliesElapsed || lag.Time.TotalMinutes == 0)) return;
        list.Label(
            link, string.Create(CultureInfo.InvariantCulture, $"{Spelling.DurationType(lag.Time.IsElapsed)} {lag.Ratio:R}").TrimEnd());
    }
}
