namespace IfcWorks.Ifc.Products.Selecting;

/// <summary>
/// The left side of a filter: any steps to related objects, and then an attribute, a property or nothing, as in <c>Name</c>,
/// <c>Pset_WallCommon.IsExternal</c>, <c>storey</c> and <c>type.Description</c>.
/// </summary>
internal sealed class KeyPath
{
    private readonly ProductIndex index;
    private readonly List<Func<ModelObject, IEnumerable<ModelObject>>> steps = [];
    private readonly Term[] rest;

    /// <param name="isQuery">After <c>query:</c>, <c>parent</c> is the nearest one alone.</param>
    public KeyPath(ProductIndex index, List<Term> terms, bool isQuery)
    {
        this.index = index;
        while (steps.Count < terms.Count && terms[steps.Count] is { IsWord: true } term && StepOf(term.Text, isQuery) is { } step)
            steps.Add(step);
        rest = [.. terms.Skip(steps.Count)];

        // "Type" and "Material" are also the names of properties and sets, so only the lower case is always a keyword.
        if (steps.Count == 0 && terms[0].IsWord && StepOf(terms[0].Text.ToLowerInvariant(), isQuery) is not null)
            Otherwise = new KeyPath(index, [new Term(terms[0].Text.ToLowerInvariant()), .. terms.Skip(1)], isQuery);
    }

    private KeyPath? Otherwise { get; }

    public static List<Term> Read(Scanner text, string stops)
    {
        List<Term> terms = [];
        do terms.Add(text.Term(stops + ".=!<>*", "a class or a filter", "Write one such as IfcWall or Name=Core."));
        while (text.Take("."));
        return terms;
    }

    /// <summary>A key that stands alone, such as the property that holds a code.</summary>
    public static KeyPath Parse(ProductIndex index, string key)
    {
        var text = new Scanner(key, "property's name");
        var path = new KeyPath(index, Read(text, ""), isQuery: true);
        return text.IsDone ? path : throw text.Fault("this is no part of a name", "Put the name in quotes.");
    }

    public IEnumerable<Datum> ValuesOf(ModelObject product)
    {
        if (steps.Count == 0) return Values(product) is var own && (Otherwise is null || own.Any()) ? own : Otherwise.ValuesOf(product);
        var reached = steps[0](product);
        foreach (var step in steps.Skip(1)) reached = [.. reached.SelectMany(step).Distinct()];
        return rest switch
        {
            [] => reached.SelectMany(each => each.Labels),
            [var last] when last.Is("count") => [Datum.Of(reached.Distinct().Count())],
            _ => reached.SelectMany(Values),
        };
    }

    private IEnumerable<Datum> Values(ModelObject owner)
    {
        if (rest is [{ Pattern: null } name])
        {
            if (name.Is("PredefinedType") || name.Is("predefined_type")) return PredefinedTypes(owner);
            if (name is { IsWord: true, Text: "class" }) return [Datum.Of(owner.Entity.Name)];
            if (name is { IsWord: true, Text: "id" }) return [Datum.Of(owner.Number)];
            if ((owner.Attribute(name.Text) ?? (name.Is("Identification") ? owner.Attribute("ItemReference") : null)) is { } values)
                return values;
        }

        return index.Facts.Find(owner, rest).SelectMany(fact => fact.Values);
    }

    /// <summary>
    /// Its own comes first, since ArchiCAD gives a base slab a type that says FLOOR. One that is user-defined also goes by the user's word.
    /// </summary>
    private Datum[] PredefinedTypes(ModelObject product)
    {
        var owner = !IsDefined(product) && index.Kin.TypeOf(product) is { } type && IsDefined(type) ? type : product;
        var stated = Datum.Read(owner["PredefinedType"]);
        return stated is [] or [{ Text: "USERDEFINED" }]
            ? [.. Datum.Read(owner[owner.Entity.NameAmong("ElementType", "ObjectType")]), .. stated]
            : stated;

        static bool IsDefined(ModelObject each) => each["PredefinedType"].AsEnumeration is not (null or "NOTDEFINED");
    }

    private Func<ModelObject, IEnumerable<ModelObject>>? StepOf(string word, bool isQuery) => word switch
    {
        "type" => product => product.Is("IfcTypeObject") ? [product] : index.Kin.Types[product],
        "material" or "materials" or "mat" or "mats" => index.Kin.MaterialsOf,
        "classification" => index.Kin.ClassificationsOf,
        "location" => index.Kin.PlacesOf,
        "container" => product => index.Kin.PlacesOf(product).Take(1),
        "parent" => isQuery ? product => index.Kin.ParentsOf(product).Take(1) : index.Kin.AncestorsOf,
        "group" => product => index.Kin.Groups[product],
        "space" => index.Kin.SpacesOf,
        "zone" => index.Kin.ZonesOf,
        "system" => index.Kin.SystemsOf,
        "storey" => PlacesOfClass("IfcBuildingStorey"),
        "building" => PlacesOfClass("IfcBuilding"),
        "site" => PlacesOfClass("IfcSite"),
        _ => null,
    };

    private Func<ModelObject, IEnumerable<ModelObject>> PlacesOfClass(string entity) =>
        product => index.Kin.PlacesOf(product).Where(place => place.Is(entity));
}
