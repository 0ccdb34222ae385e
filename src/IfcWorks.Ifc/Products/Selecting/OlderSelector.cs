namespace IfcWorks.Ifc.Products.Selecting;

/// <summary>Runs a query in the syntax that IfcOpenShell had first, such as <c>.IfcWall[Name *= "Core"] | #GlobalId</c>.</summary>
internal sealed class OlderSelector(ProductIndex index, Scanner text)
{
    private const string Stops = "[]()|&";

    public HashSet<ModelObject> Read()
    {
        var found = One();
        while (true)
        {
            if (text.Take("|")) found.UnionWith(One());
            else if (text.Take("&")) found.IntersectWith(One());
            else return found;
        }
    }

    private HashSet<ModelObject> One()
    {
        if (text.Take("@@")) return [.. text.Nested(One).SelectMany(space => index.Kin.Boundaries[space])];
        if (text.Take("@")) return Under(text.Nested(One), index.Kin.AncestorsOf);
        if (text.Take("*")) return Under(text.Nested(One), product => index.Kin.Types[product]);
        if (text.Take("("))
        {
            var inner = text.Nested(Read);
            text.Expect(")");
            return inner;
        }

        const string Advice = "Write one such as .IfcWall or #2O2Fr$t4X7Zf8NOew3FLOH.";
        HashSet<ModelObject> found =
            text.Take("#") ? index.Find(new GlobalId(text.Term(Stops, "a GlobalId", Advice).Text)) is { } one ? [one] : []
            : text.Take(".") ? [.. Selector.OfClass(index, text, text.Term(Stops, "a class", Advice))]
            : throw text.Fault("a class or a GlobalId is missing", Advice);
        while (text.Take("["))
        {
            var key = new KeyPath(index, KeyPath.Read(text, Stops), isQuery: true);
            var comparison = text.Next == ']' ? null : new Comparison(text, index.Units, "]");
            text.Expect("]");
            found.RemoveWhere(product => !(comparison?.Holds(key.ValuesOf(product)) ?? key.ValuesOf(product).Any()));
        }

        return found;
    }

    private HashSet<ModelObject> Under(HashSet<ModelObject> owners, Func<ModelObject, List<ModelObject>> ownersOf) =>
        [.. index.OfClass("IfcProduct").Where(product => ownersOf(product).Exists(owners.Contains))];
}
