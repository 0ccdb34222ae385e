using System.Globalization;
using System.Text.RegularExpressions;
using IfcWorks.Ifc.Products;

namespace IfcWorks.Linking;

/// <summary>The storeys or the zones of a model, in the order in which rules repeat for them.</summary>
internal sealed partial class Places
{
    private readonly ProductIndex index;
    private readonly RuleRepeat kind;
    private readonly Dictionary<string, Place> byName = [];

    public Places(ProductIndex index, RuleRepeat kind)
    {
        (this.index, this.kind) = (index, kind);
        var ordered = kind == RuleRepeat.Storey
            ? index.OfClass("IfcBuildingStorey").OrderBy(index.ElevationOf)
            : index.OfClass("IfcProduct").SelectMany(index.Kin.ZonesOf).Distinct()
                .OrderBy(zone => Digits().Replace(NameOf(zone), digits => digits.Value.PadLeft(12, '0')), StringComparer.OrdinalIgnoreCase);
        foreach (string name in ordered.Select(NameOf)) byName.TryAdd(name, new Place(name, byName.Count + 1));
    }

    /// <summary>Puts the place's name for <c>{storey}</c> or <c>{zone}</c>, and its number for <c>{n}</c>.</summary>
    public static string Fill(string text, Place place) => Blank().Replace(
        text, blank => blank.Length == "{n}".Length ? place.Number.ToString(CultureInfo.InvariantCulture) : place.Name);

    public static string IdIn(string id, Place? place) => place is null ? id : Blank().IsMatch(id) ? Fill(id, place) : $"{id}-{place.Name}";

    /// <summary>What other rules may call a repeating one: <c>W</c> for <c>W.{n}</c>.</summary>
    public static string Stem(string id) => Blank().IsMatch(id) ? Blank().Replace(id, "").Trim('-', '.', '_', '/', ' ') : id;

    /// <summary>An element lies on one storey at most, but may be in several zones.</summary>
    public IEnumerable<Place> Of(GlobalId element)
    {
        var product = index.Find(element)!;
        var holders = kind == RuleRepeat.Zone ? index.Kin.ZonesOf(product)
            : product.Is("IfcBuildingStorey") ? [product]
            : index.Kin.StoreyOf(product) is { } storey ? [storey]
            : [];
        return holders.Select(holder => byName.GetValueOrDefault(NameOf(holder))).OfType<Place>().Distinct();
    }

    private static string NameOf(ModelObject place) => (place.Name ?? place.Text("LongName") ?? place.Id.ToString()).Trim();

    [GeneratedRegex(@"\{(?:n|storey|story|zone)\}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Blank();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
