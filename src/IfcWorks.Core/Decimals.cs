namespace IfcWorks;

internal static class Decimals
{
    /// <summary>The same number without trailing zeros, which a decimal otherwise keeps and prints. Dividing by one drops them.</summary>
    public static decimal Plain(decimal number) => number / 1.0000000000000000000000000000m;

    /// <summary>Rounded with halves away from zero, and without trailing zeros.</summary>
    public static decimal Tidy(decimal number, int places) => Plain(Math.Round(number, places, MidpointRounding.AwayFromZero));
}
