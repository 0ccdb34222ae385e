using System.Globalization;

namespace IfcWorks.Ifc.Products;

/// <summary>One value of an attribute, a property or a quantity.</summary>
/// <param name="Text">As a person would write it, whatever its kind.</param>
internal sealed record Datum(string Text)
{
    /// <summary>In the file's units. A text that is nothing but a number has it too.</summary>
    public decimal? Number { get; private init; }

    /// <summary>It is no text, so it is compared by what it means and not by how it is spelt.</summary>
    public bool IsTyped { get; private init; }

    /// <summary>In upper case, such as <c>IFCAREAMEASURE</c>.</summary>
    public string? Measure { get; private init; }

    /// <summary>The instance of its own unit, or -1 for the project's.</summary>
    public long Unit { get; private init; } = -1;

    public static Datum Of(string text) => new(text) { Number = Parse(text) };

    public static Datum Of(long count) => Of(count.ToString(CultureInfo.InvariantCulture));

    public static decimal? Parse(string text) =>
        decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal number) ? number : null;

    /// <summary>A value, or the items of a list. What is unset, empty or unknown is left out.</summary>
    /// <param name="measure">For a value that does not name its own type.</param>
    public static Datum[] Read(StepValue value, string? measure = null, long unit = -1)
    {
        List<Datum> found = [];
        foreach (var item in value)
        {
            if (item.AsText is { } text)
            {
                if (text.Length > 0) found.Add(Of(text));
            }
            else if (item.AsDecimal is { } number)
            {
                string spelt = number.ToString("0.############", CultureInfo.InvariantCulture);
                found.Add(new(spelt) { Number = number, IsTyped = true, Measure = item.TypeName ?? measure, Unit = unit });
            }
            else if (item.AsBoolean is { } flag) found.Add(new(flag ? "TRUE" : "FALSE") { IsTyped = true });
            else if (!item.Inner.IsUnset && !item.Is("U")) found.Add(new(item.AsEnumeration ?? item.ToString()) { IsTyped = true });
        }

        return [.. found];
    }
}
