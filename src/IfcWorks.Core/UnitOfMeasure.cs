using System.Text;

namespace IfcWorks;

/// <summary>A unit that quantities can be converted from and to, known by the ways in which people spell it.</summary>
/// <param name="Size">In metres, square or cubic metres, kilograms, hours or pieces.</param>
internal sealed record UnitOfMeasure(string Symbol, Dimension Dimension, decimal Size)
{
    private const decimal Inch = 0.0254m, Foot = 0.3048m, Yard = 0.9144m;

    // A day, a week and a ton are left out, since each has more than one size.
    private static readonly Dictionary<string, UnitOfMeasure> BySpelling = Index(
    [
        (new("m", Dimension.Length, 1), "metre meter mtr mts lm rm rmt linm runningmetre runningmeter linearmetre linearmeter m1"),
        (new("mm", Dimension.Length, 0.001m), "millimetre millimeter"),
        (new("cm", Dimension.Length, 0.01m), "centimetre centimeter"),
        (new("dm", Dimension.Length, 0.1m), "decimetre decimeter"),
        (new("km", Dimension.Length, 1000), "kilometre kilometer"),
        (new("in", Dimension.Length, Inch), "inch inches"),
        (new("ft", Dimension.Length, Foot), "foot feet lf rft linft linearfoot linearfeet"),
        (new("yd", Dimension.Length, Yard), "yard"),
        (new("mi", Dimension.Length, 5280 * Foot), "mile"),
        (new("ha", Dimension.Area, 10_000), "hectare"),
        (new("acre", Dimension.Area, 43_560 * Foot * Foot), ""),
        (new("l", Dimension.Volume, 0.001m), "litre liter ltr lit"),
        (new("kg", Dimension.Mass, 1), "kilogram kilogramme kilo"),
        (new("g", Dimension.Mass, 0.001m), "gram gramme"),
        (new("t", Dimension.Mass, 1000), "tonne metricton megagram megag"),
        (new("quintal", Dimension.Mass, 100), "qtl"),
        (new("lb", Dimension.Mass, 0.45359237m), "pound"),
        (new("h", Dimension.Time, 1), "hr hour manhour"),
        (new("min", Dimension.Time, 1m / 60), "minute"),
        (new("s", Dimension.Time, 1m / 3600), "sec second"),
        (new("nr", Dimension.Count, 1), "no number ea each pc piece unit u ud un item count st stk"),
    ]);

    /// <summary>Null for a unit that is not known. Case, spaces, stops and a plural do not matter.</summary>
    public static UnitOfMeasure? Find(string? spelling)
    {
        string key = KeyOf(spelling ?? "");
        return BySpelling.GetValueOrDefault(key) ?? (key is [_, _, .., 's'] ? BySpelling.GetValueOrDefault(key[..^1]) : null);
    }

    /// <summary>Null if the units are of different kinds, or are spelt differently and not both known.</summary>
    public static decimal? Convert(decimal value, string? from, string? to) =>
        KeyOf(from ?? "") == KeyOf(to ?? "") ? value
        : Find(from) is not { } source || Find(to) is not { } target || source.Dimension != target.Dimension ? null
        : source.Size == target.Size ? value
        : Decimals.Plain(Math.Round(value * source.Size / target.Size, 20));

    private static string KeyOf(string spelling)
    {
        var key = new StringBuilder();
        foreach (char letter in spelling)
        {
            if (letter is '²' or '³') key.Append(letter == '²' ? '2' : '3');
            else if (!char.IsWhiteSpace(letter) && letter is not ('.' or '_' or '-' or '^')) key.Append(char.ToLowerInvariant(letter));
        }

        return key.ToString();
    }

    private static Dictionary<string, UnitOfMeasure> Index((UnitOfMeasure Unit, string Spellings)[] rows)
    {
        var all = new Dictionary<string, UnitOfMeasure>();
        foreach (var (unit, spellings) in rows)
        {
            var square = new UnitOfMeasure(unit.Symbol + "2", Dimension.Area, unit.Size * unit.Size);
            var cube = new UnitOfMeasure(unit.Symbol + "3", Dimension.Volume, square.Size * unit.Size);
            foreach (string word in spellings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Append(unit.Symbol))
            {
                all[word] = unit;
                if (unit.Dimension != Dimension.Length) continue;
                all[word + "2"] = all["sq" + word] = all["square" + word] = square;
                all[word + "3"] = all["cu" + word] = all["cubic" + word] = cube;
            }
        }

        (all["sf"], all["sft"], all["sy"], all["qm"]) = (all["ft2"], all["ft2"], all["yd2"], all["m2"]);
        (all["cf"], all["cft"], all["cy"], all["cbm"]) = (all["ft3"], all["ft3"], all["yd3"], all["m3"]);
        (all["sqmt"], all["cumt"]) = (all["m2"], all["m3"]);
        return all;
    }
}

internal enum Dimension
{
    Count,
    Length,
    Area,
    Volume,
    Mass,
    Time,
}
