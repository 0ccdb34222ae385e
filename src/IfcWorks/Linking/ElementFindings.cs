using IfcWorks.Ifc.Products;
using IfcWorks.Products;

namespace IfcWorks.Linking;

/// <summary>Names elements in findings.</summary>
internal static class ElementFindings
{
    private const int NamesOffered = 8, ElementsSampled = 50;

    public static string Name(ProductIndex index, GlobalId id) => index.Find(id) is { } product ? $"{index.Describe(product)}" : $"{id}";

    /// <summary>The elements that lack the quantity, and those that may be in it twice.</summary>
    public static List<Finding> Of(ProductIndex index, string place, string formula, TakeOff takeOff) =>
    [
        .. Lacking(index, place, formula, takeOff),
        .. from part in takeOff.Parts.Keys.Select(index.Find).OfType<ModelObject>()
           from whole in index.Kin.Wholes[part]
           where whole.Is("IfcElement") && takeOff.Parts.ContainsKey(whole.Id)
           select Finding.Warning(
               "part-and-whole", place, $"{index.Describe(part)} is measured, and so is its whole, {index.Describe(whole)}"),
    ];

    /// <summary>One for each element that lacks the quantity. Where all do, a first one says what they have instead.</summary>
    private static List<Finding> Lacking(ProductIndex index, string place, string formula, TakeOff takeOff)
    {
        List<Finding> findings =
        [
            .. takeOff.Lacking.Select(id =>
                Finding.Warning("quantity-lacking", place, $"{Name(index, id)} lacks {formula} and adds nothing")),
        ];
        if (takeOff.Parts.Count > 0 || findings.Count == 0) return findings;
        var names = takeOff.Lacking.Take(ElementsSampled).Select(index.Find).OfType<ModelObject>().SelectMany(index.Facts.All)
            .Where(fact => fact.Values is [{ IsTyped: true, Number: not null }]).OrderBy(fact => !fact.IsQuantity)
            .Select(fact => fact.Name).Distinct().ToList();
        string instead = Suggestion.For(formula, names) is { } meant ? $"did you mean {meant}?"
            : names.Count > 0 ? $"they have {Wording.List(names, NamesOffered)}"
            : "export the model with its base quantities";
        return [Finding.Warning("quantity-unknown", place, $"none of the elements has {formula}; {instead}"), .. findings];
    }
}
