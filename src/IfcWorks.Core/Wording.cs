using System.Globalization;

namespace IfcWorks;

/// <summary>Phrases that messages share.</summary>
internal static class Wording
{
    private const int MostNamed = 12;

    /// <summary>"1 task", "2,500 tasks".</summary>
    public static string Count(long count, string noun, string? plural = null) =>
        string.Create(CultureInfo.InvariantCulture, $"{count:N0} {(count == 1 ? noun : plural ?? noun + "s")}");

    /// <summary>"1,234.50"; with more places only where it has them, up to four.</summary>
    public static string Amount(decimal amount) => amount.ToString("#,0.00##", CultureInfo.InvariantCulture);

    /// <summary>"A -> B -> A", with the middle of a long chain left out.</summary>
    public static string Chain(IReadOnlyList<string> names) => string.Join(
        " -> ",
        names.Count <= MostNamed ? names : [.. names.Take(MostNamed - 2), $"({names.Count - MostNamed} more)", .. names.TakeLast(2)]);

    /// <summary>"A, B, C", cut short with "and 5 more".</summary>
    public static string List(IReadOnlyCollection<string> names, int most = MostNamed) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");

    /// <summary>"5d", "2.5d" or, under a day, "3h". Elapsed time is "5ed" or "3eh", as planners write it.</summary>
    public static string Days(Duration duration, int minutesPerDay)
    {
        int day = duration.IsElapsed ? SiteTime.MinutesPerDay : minutesPerDay;
        bool inHours = duration.TotalMinutes != 0 && Math.Abs(duration.TotalMinutes) < day;
        double value = (double)duration.TotalMinutes / (inHours ? 60 : day);
        return string.Create(CultureInfo.InvariantCulture, $"{value:0.##}{(duration.IsElapsed ? "e" : "")}{(inHours ? 'h' : 'd')}");
    }
}
