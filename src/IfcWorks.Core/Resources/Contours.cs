namespace IfcWorks.Resources;

/// <summary>The named curves along which work is spread: percentages of the crew in each tenth of the time, as in MS Project.</summary>
internal static class Contours
{
    /// <summary>Null for a name that is not known.</summary>
    public static int[]? Of(string? name) => name?.Replace(" ", "").Replace("-", "").Replace("_", "").ToUpperInvariant() switch
    {
        null or "" or "FLAT" or "LINEAR" => [100],
        "BACKLOADED" => [10, 15, 25, 50, 50, 75, 75, 100, 100, 100],
        "FRONTLOADED" => [100, 100, 100, 75, 75, 50, 50, 25, 15, 10],
        "DOUBLEPEAK" => [25, 50, 100, 50, 25, 25, 50, 100, 50, 25],
        "EARLYPEAK" => [25, 50, 100, 100, 75, 50, 50, 25, 15, 10],
        "LATEPEAK" => [10, 15, 25, 50, 50, 75, 100, 100, 50, 25],
        "BELL" => [10, 20, 40, 80, 100, 100, 80, 40, 20, 10],
        "TURTLE" => [25, 50, 75, 100, 100, 100, 100, 75, 50, 25],
        _ => null,
    };

    /// <summary>The share of the crew that works on average.</summary>
    public static decimal MeanOf(string? name) => Of(name) is { } curve ? curve.Sum() / (100m * curve.Length) : 1;
}
