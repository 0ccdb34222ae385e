namespace IfcWorks.Ifc.Products;

/// <summary>What a product is related to: its type, its place, its whole, its materials, classifications and groups.</summary>
internal sealed class Kinship(StepFile step, ProductIndex index)
{
    private const string Related = "RelatedObjects";

    // The attributes that lead from any kind of material definition towards its materials.
    private static readonly string[] MaterialParts =
        ["ForLayerSet", "MaterialLayers", "ForProfileSet", "MaterialProfiles", "MaterialConstituents", "Materials", "Material"];

    private readonly Dictionary<ModelObject, List<ModelObject>> ancestors = [], places = [], materials = [];

    public Ties Types => field ??= new(step, index, "IfcRelDefinesByType", Related, "RelatingType");

    public Ties Wholes => field ??= new(step, index, "IfcRelAggregates", Related, "RelatingObject");

    public Ties Groups => field ??= new(step, index, "IfcRelAssignsToGroup", Related, "RelatingGroup");

    public Ties Boundaries => field ??= new(step, index, "IfcRelSpaceBoundary", "RelatingSpace", "RelatedBuildingElement");

    private Ties Containers => field ??= new(step, index, "IfcRelContainedInSpatialStructure", "RelatedElements", "RelatingStructure");

    private Ties References => field ??= new(step, index, "IfcRelReferencedInSpatialStructure", "RelatedElements", "RelatingStructure");

    private Ties Hosts => field ??= new(step, index, "IfcRelNests", Related, "RelatingObject");

    private Ties Voided => field ??= new(step, index, "IfcRelVoidsElement", "RelatedOpeningElement", "RelatingBuildingElement");

    private Ties Filled => field ??= new(step, index, "IfcRelFillsElement", "RelatedBuildingElement", "RelatingOpeningElement");

    private Ties Materials => field ??= new(step, index, "IfcRelAssociatesMaterial", Related, "RelatingMaterial");

    private Ties Classes => field ??= new(step, index, "IfcRelAssociatesClassification", Related, "RelatingClassification");

    /// <summary>Everything that can be reached from the start, nearest first and the start included. A loop does no harm.</summary>
    public static List<ModelObject> Reach(IEnumerable<ModelObject> start, Func<ModelObject, IEnumerable<ModelObject>> next)
    {
        HashSet<ModelObject> seen = [];
        var found = start.Where(seen.Add).ToList();
        for (int i = 0; i < found.Count; i++) found.AddRange(next(found[i]).Where(seen.Add));
        return found;
    }

    public ModelObject? TypeOf(ModelObject product) => Types[product] is [var type, ..] ? type : null;

    public IEnumerable<ModelObject> ParentsOf(ModelObject product) =>
        [.. Wholes[product], .. Hosts[product], .. Filled[product], .. Voided[product], .. Containers[product]];

    public List<ModelObject> AncestorsOf(ModelObject product) =>
        ancestors.TryGetValue(product, out var known) ? known : ancestors[product] = Reach(ParentsOf(product), ParentsOf);

    /// <summary>Its space, storey, building and site, nearest first. A part that is in none itself is where its whole is.</summary>
    public List<ModelObject> PlacesOf(ModelObject product)
    {
        if (places.TryGetValue(product, out var known)) return known;
        return places[product] = Reach(Up(product), Up)
            .FindAll(each => each.Is("IfcSpatialStructureElement") || each.Is("IfcSpatialElement"));

        IEnumerable<ModelObject> Up(ModelObject each) => Containers[each] is [var container, ..] ? [container] : ParentsOf(each).Take(1);
    }

    public ModelObject? StoreyOf(ModelObject product) => PlacesOf(product).Find(place => place.Is("IfcBuildingStorey"));

    /// <summary>The spaces that it is, lies in or is referenced in.</summary>
    public IEnumerable<ModelObject> SpacesOf(ModelObject product) => Surroundings(product).Where(place => place.Is("IfcSpace"));

    /// <summary>The zones of itself, its wholes and its spaces, and the zones that those are in.</summary>
    public IEnumerable<ModelObject> ZonesOf(ModelObject product) =>
        Reach(Surroundings(product), each => Groups[each]).Where(group => group.Is("IfcZone") || group.Is("IfcSpatialZone"));

    public IEnumerable<ModelObject> SystemsOf(ModelObject product) =>
        Reach([product], each => [.. Groups[each], .. Wholes[each]]).Where(group => group.Is("IfcSystem") && !group.Is("IfcZone"));

    /// <summary>Those of its layers, profiles or constituents too. Without any of its own it has its type's.</summary>
    public IEnumerable<ModelObject> MaterialsOf(ModelObject product) =>
        (Materials[product].Count > 0 || TypeOf(product) is not { } type ? Materials[product] : Materials[type])
            .SelectMany(MaterialsIn);

    /// <summary>Its own, and its type's in systems where it has none.</summary>
    public IEnumerable<ModelObject> ClassificationsOf(ModelObject product)
    {
        var own = Classes[product];
        return TypeOf(product) is { } type ? own.Concat(Classes[type].ExceptBy(own.Select(SystemOf), SystemOf)) : own;

        ModelObject SystemOf(ModelObject reference) => Reach([reference], each => Follow(each, "ReferencedSource"))[^1];
    }

    private List<ModelObject> Surroundings(ModelObject product) =>
        Reach([product, .. PlacesOf(product)], each => [.. Wholes[each], .. References[each]]);

    private List<ModelObject> MaterialsIn(ModelObject definition) => materials.TryGetValue(definition, out var known)
        ? known
        : materials[definition] =
            Reach([definition], each => MaterialParts.SelectMany(part => Follow(each, part))).FindAll(each => each.Is("IfcMaterial"));

    private IEnumerable<ModelObject> Follow(ModelObject owner, string attribute) =>
        owner[attribute].ToList().Select(item => index.Find(item.Reference)).OfType<ModelObject>();
}
