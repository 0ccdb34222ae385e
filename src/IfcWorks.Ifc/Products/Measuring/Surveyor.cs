using IfcWorks.Products;

namespace IfcWorks.Ifc.Products.Measuring;

/// <summary>Takes one quantity off a number of elements.</summary>
/// <param name="unit">Null for the metric unit of the formula's kind.</param>
internal sealed class Surveyor(ProductIndex index, string formula, string? unit)
{
    // Enough for a cubic millimetre, and few enough to drop the noise of an exporter's binary fractions.
    private const int Places = 9;
    private readonly Amount? asked = Amount.OfUnit(unit);
    private (Powers Kind, ModelObject Product)? first;

    public TakeOff Measure(IReadOnlyList<GlobalId> elements)
    {
        try
        {
            var quantity = new Formula(index, formula);
            var (parts, lacking) = (new Dictionary<GlobalId, decimal>(), new List<GlobalId>());
            foreach (var id in elements.Distinct())
            {
                if (index.Find(id) is { } product && quantity.Of(product) is { } amount) parts[id] = Tidy(Convert(amount, product));
                else lacking.Add(id);
            }

            return new TakeOff(new Quantity(Tidy(parts.Values.Sum()), unit ?? first?.Kind.MetricUnit), parts, lacking);
        }
        catch (OverflowException fault)
        {
            throw new InputException(
                $"the quantity {formula} is too large to calculate", "Check the formula and the model's values.", fault);
        }
    }

    private static decimal Tidy(decimal value) => Decimals.Tidy(value, Places);

    private decimal Convert(Amount amount, ModelObject product)
    {
        if (unit is null)
        {
            var (kind, other) = first ??= (amount.Kind, product);
            return kind == amount.Kind ? amount.Value : throw new InputException(
                $"the quantity {formula} is {kind} for {index.Describe(other)}, but {amount.Kind} for {index.Describe(product)}",
                "Name its set too, as in Qto_WallBaseQuantities.Length, or give a unit.");
        }

        // Sets, bags and the like are counted.
        if (asked is not { } size)
        {
            return amount.Kind == default ? amount.Value : throw new InputException(
                $"the quantity {formula} is {amount.Kind}, and the unit '{unit}' is not known",
                "Give one such as m, mm, ft, m2, ft2, m3, yd3, kg or t.");
        }

        if (amount.Kind == size.Kind) return amount.Value / size.Value;
        if (amount is { IsUnitless: true } && amount.Kind == default)
        {
            index.Warn("unit-assumed", "", $"the model gives {formula} no unit; it is taken to be in {unit}");
            return amount.Value;
        }

        throw new InputException(
            $"the quantity {formula} is {amount.Kind}, which cannot be given in {unit}",
            "Change the unit, or give a number in the formula its own, as in NetVolume * 120 kg/m3.");
    }
}
