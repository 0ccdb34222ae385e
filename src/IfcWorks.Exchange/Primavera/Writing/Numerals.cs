using System.Globalization;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Numbers as both formats write them.</summary>
internal static class Numerals
{
    /// <summary>With a point, no exponent, and up to twelve decimals. Time is in hours; other values are as they are.</summary>
    public static string Of(object value) => value switch
    {
        WorkTime time => Of(time.TotalHours),
        double or decimal => ((IFormattable)value).ToString("0.############", CultureInfo.InvariantCulture),
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
