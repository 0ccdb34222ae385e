using System.Text.RegularExpressions;
using IfcWorks.Ifc.Products.Selecting;

namespace IfcWorks.Ifc.Products.Measuring;

/// <summary>Says how much of something a product has, as in <c>NetVolume * 120 kg/m3</c>.</summary>
internal sealed partial class Formula
{
    private const string Advice = "Write one such as NetVolume, Count or Length * Height, with quotes around a name that has signs in it.";
    private readonly ProductIndex index;
    private readonly Scanner text;

    /// <exception cref="InputException">The formula cannot be read; the message gives the column.</exception>
    public Formula(ProductIndex index, string formula)
    {
        (this.index, text) = (index, new Scanner(formula, "quantity"));
        Of = Choice();
        if (!text.IsDone) throw text.Fault("this does not follow from what stands before it", Advice);
    }

    /// <summary>Null if the product lacks a quantity that is needed, or has zero for a divisor.</summary>
    public Func<ModelObject, Amount?> Of { get; }

    private Func<ModelObject, Amount?> Choice()
    {
        List<Func<ModelObject, Amount?>> choices = [];
        do choices.Add(Chain("+-−", () => Chain("*×/÷", Operand)));
        while (text.Take("|"));
        return choices is [var only]
            ? only
            : product => choices.Select(choice => choice(product)).FirstOrDefault(found => found is not null);
    }

    private Func<ModelObject, Amount?> Chain(string signs, Func<Func<ModelObject, Amount?>> operand)
    {
        var first = operand();
        List<(char Sign, int At, Func<ModelObject, Amount?> Operand)> rest = [];
        while (signs.Contains(text.Next)) rest.Add((text.Next, text.At++, operand()));
        return rest.Count == 0 ? first : product => rest.Aggregate(first(product), (result, next) =>
            result is { } left && next.Operand(product) is { } right ? Apply(left, next.Sign, right, next.At) : null);
    }

    private Amount? Apply(Amount left, char sign, Amount right, int at) => sign switch
    {
        '*' or '×' => left.Times(right),
        '/' or '÷' => right.Value == 0 ? null : left.Over(right),
        _ when left.Kind != right.Kind => throw text.Fault(
            $"{left.Kind} and {right.Kind} cannot be added or subtracted", "Give a number its unit, as in Length + 0.3 m.", at),
        _ => new Amount(left.Value + (sign == '+' ? right.Value : -right.Value), left.Kind, left.IsUnitless || right.IsUnitless),
    };

    private Func<ModelObject, Amount?> Operand()
    {
        if (text.Take("-"))
        {
            var negated = text.Nested(Operand);
            return product => negated(product)?.Times(new Amount(-1));
        }

        if (text.Take("("))
        {
            var inner = text.Nested(Choice);
            text.Expect(")");
            return inner;
        }

        if (Number() is { } constant) return _ => constant;
        List<Term> terms = [];
        do terms.Add(text.Term(".+-−*×/÷()|,=<>", "a name or a number", Advice));
        while (text.Take("."));
        Term[] key = [.. terms];
        return key is [var word] && word.Is("Count") ? _ => new Amount(1) : product => Named(product, key);
    }

    private Amount? Number()
    {
        if (!char.IsAsciiDigit(text.Next) && text.Next != '.') return null;
        int start = text.At;
        string digits = text.Take(Digits());
        if (Thousands().IsMatch(digits))
            throw text.Fault($"{digits} may mean two things", "Write a decimal point, and no grouping.", start);
        var number = new Amount(Datum.Parse(digits.Replace(',', '.')) ?? throw text.Fault("this is no number", Advice, start));
        if (text.Take("%")) return number.Over(new Amount(100));
        if (!char.IsLetter(text.Next)) return number;
        start = text.At;
        number = number.Times(Amount.OfUnit(text.Take(Word()))
            ?? throw text.Fault("this unit is not known", "Write one such as m, mm, ft, m2, m3, kg or t, or put * before a name.", start));
        start = text.At;
        if (text.Take("/") && Amount.OfUnit(text.Take(Word())) is { } per) return number.Over(per);
        text.At = start;
        return number;
    }

    /// <summary>
    /// The standard's own quantities come first, then other quantities, properties and attributes. The layers of a complex quantity
    /// each have a width and a volume, so those count only where the key names the layer.
    /// </summary>
    private Amount? Named(ModelObject product, Term[] key)
    {
        var best = index.Facts.Find(product, key)
            .Where(fact => fact.Values is [{ Number: not null }] && (key.Length > 1 || fact.Path.Length == 2))
            .MinBy(fact => !fact.IsQuantity ? 2 : IsStandard(fact.Path[0]) ? 0 : 1);
        return (best?.Values ?? (key is [var name] ? product.Attribute(name.Text) : null)) is [var value] ? index.Units.Of(value) : null;
    }

    private static bool IsStandard(string set) =>
        set.StartsWith("Qto_", StringComparison.OrdinalIgnoreCase) || set.Equals("BaseQuantities", StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex(@"\G[0-9]*(?:[.,][0-9]+)?")]
    private static partial Regex Digits();

    [GeneratedRegex("^[1-9][0-9]{0,2},[0-9]{3}$")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"\G[\p{L}\p{N}_]+")]
    private static partial Regex Word();
}
