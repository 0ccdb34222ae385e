using System.Globalization;

namespace IfcWorks;

/// <param name="Unit">As people write it, such as <c>m3</c> or <c>t</c>. Null for a plain count.</param>
public readonly record struct Quantity(decimal Value, string? Unit = null)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Value} {Unit}").TrimEnd();
}

/// <param name="Currency">An ISO 4217 code, or null if the file names none.</param>
public readonly record struct Money(decimal Amount, string? Currency = null)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{Amount} {Currency}").TrimEnd();
}
