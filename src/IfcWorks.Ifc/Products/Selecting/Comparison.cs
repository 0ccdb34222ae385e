using IfcWorks.Ifc.Products.Measuring;

namespace IfcWorks.Ifc.Products.Selecting;

/// <summary>The sign and the value of a filter, such as <c>&gt;= 200 mm</c>.</summary>
internal sealed class Comparison
{
    // Exporters write 0.3 as 0.299999999999997.
    private const decimal Tolerance = 1e-9m;
    private static readonly string[] Signs = [">=", "<=", "*=", "==", "=", ">", "<"];
    private readonly UnitSizes units;
    private readonly bool isNegated;
    private readonly string sign;
    private readonly Term value;
    private readonly decimal? number;
    private readonly Amount? amount;

    /// <param name="stops">The characters that end a value without quotes.</param>
    public Comparison(Scanner text, UnitSizes units, string stops)
    {
        const string Advice = "Compare with =, !=, >, >=, <, <=, *= (contains) or !*=.";
        this.units = units;
        isNegated = text.Take("!");
        sign = text.Take("<>") ? "<>" : Array.Find(Signs, text.Take) ?? throw text.Fault("a comparison is missing", Advice);
        if (sign == "<>") isNegated = !isNegated;
        value = text.Term(stops + "=<>", "a value", "Give one, or NULL for none.");
        number = Datum.Parse(value.Text);
        amount = number is null && value.Pattern is null ? Amount.Parse(value.Text) : null;
        if (IsOrder && number is null && amount is null)
            throw text.Fault($"{sign} compares numbers", "Give one such as 0.2 or 200 mm.", value.At);
    }

    private bool IsOrder => sign is ">" or ">=" or "<" or "<=";

    /// <summary>One value that fits is enough. A negated comparison holds where none does, so also where there is no value.</summary>
    public bool Holds(IEnumerable<Datum> values) => isNegated != (value.Is("NULL") ? !values.Any() : values.Any(Fits));

    private bool Fits(Datum datum)
    {
        if (value.Pattern is not null) return value.Matches(datum.Text);
        if (sign == "*=") return datum.Text.Contains(value.Text, StringComparison.Ordinal);
        if (datum.Number is { } own && (datum.IsTyped || IsOrder))
        {
            return number is { } other ? Fits(own, other)
                : amount is { } given && units.Of(datum) is { } measured && measured.Kind == given.Kind
                    && Fits(measured.Value, given.Value);
        }

        bool anyCase = datum.IsTyped || value.Is("TRUE") || value.Is("FALSE");
        return !IsOrder && datum.Text.Equals(value.Text, anyCase ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal);
    }

    private bool Fits(decimal own, decimal other)
    {
        int order = Math.Abs((double)own - (double)other) <= (double)Tolerance ? 0 : own.CompareTo(other);
        return sign switch { ">" => order > 0, ">=" => order >= 0, "<" => order < 0, "<=" => order <= 0, _ => order == 0 };
    }
}
