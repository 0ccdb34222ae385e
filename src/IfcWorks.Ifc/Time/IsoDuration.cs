using System.Globalization;

namespace IfcWorks.Ifc.Time;

/// <summary>The parts of an ISO 8601 duration. What a day or a week is worth is for <see cref="DurationUnits"/> to say.</summary>
/// <param name="Minutes">The hours, minutes and seconds.</param>
/// <param name="IsMisspelt">It could be read, but is not as IFC demands.</param>
internal readonly record struct IsoDuration(double Months, double Weeks, double Days, double Minutes, bool IsMisspelt)
{
    /// <summary>Also reads lower case, a decimal comma, a sign on a part (<c>P0Y0M-9D</c>) and hours without their <c>T</c>.</summary>
    public static bool TryParse(ReadOnlySpan<char> text, out IsoDuration duration)
    {
        duration = default;
        text = text.Trim();
        double sign = text is ['-', ..] ? -1 : 1, months = 0, weeks = 0, days = 0, minutes = 0;
        text = text is ['-' or '+', .. var unsigned] ? unsigned : text;
        if (text is not ['P' or 'p', _, ..]) return false;
        bool inTime = false, any = false, misspelt = text[0] == 'p';
        for (int at = 1; at < text.Length; at++)
        {
            if (text[at] is 'T' or 't' && !inTime)
            {
                inTime = true;
                continue;
            }

            if (!TryNumber(text, ref at, out double value, ref misspelt)) return false;
            misspelt |= char.IsLower(text[at]) || (!inTime && text[at] is 'H' or 'S');
            any = true;
            switch (char.ToUpperInvariant(text[at]))
            {
                case 'Y' when !inTime: months += 12 * value; break;
                case 'M' when !inTime: months += value; break;
                case 'W' when !inTime: weeks += value; break;
                case 'D' when !inTime: days += value; break;
                case 'H': (minutes, inTime) = (minutes + (60 * value), true); break;
                case 'M': minutes += value; break;
                case 'S': minutes += value / 60; break;
                default: return false;
            }
        }

        duration = new IsoDuration(sign * months, sign * weeks, sign * days, sign * minutes, misspelt);
        return any;
    }

    /// <summary>Such as <c>PT12H30M</c>.</summary>
    public static string Hours(int minutes) => Spell(minutes < 0, 0, Math.Abs(minutes));

    public static string Spell(bool isNegative, int days, int minutes)
    {
        var invariant = CultureInfo.InvariantCulture;
        string time = minutes == 0
            ? ""
            : "T" + (minutes >= 60 ? (minutes / 60).ToString(invariant) + "H" : "")
                + (minutes % 60 > 0 ? (minutes % 60).ToString(invariant) + "M" : "");
        return (isNegative ? "-P" : "P") + (days > 0 || minutes == 0 ? days.ToString(invariant) + "D" : "") + time;
    }

    /// <summary>Reads a number and stops on the letter after it.</summary>
    private static bool TryNumber(ReadOnlySpan<char> text, ref int at, out double value, ref bool misspelt)
    {
        bool negative = text[at] == '-';
        double divisor = 0;
        int digits = 0;
        value = 0;
        for (at += negative ? 1 : 0; at < text.Length && !char.IsAsciiLetter(text[at]); at++)
        {
            if (char.IsAsciiDigit(text[at])) (value, divisor, digits) = ((value * 10) + (text[at] - '0'), divisor * 10, digits + 1);
            else if (text[at] is '.' or ',' && divisor == 0) (divisor, misspelt) = (1, misspelt || text[at] == ',');
            else return false;
        }

        misspelt |= negative;
        value = (negative ? -value : value) / Math.Max(divisor, 1);
        return digits is > 0 and < 300 && at < text.Length;
    }
}
