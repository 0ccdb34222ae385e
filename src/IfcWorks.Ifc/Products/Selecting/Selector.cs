namespace IfcWorks.Ifc.Products.Selecting;

/// <summary>Runs a query in IfcOpenShell's syntax: groups joined by <c>+</c>, each of classes, GlobalIds and filters with commas.</summary>
internal sealed class Selector(ProductIndex index, Scanner text)
{
    private const int LongestClass = 60;

    public static HashSet<ModelObject> Run(ProductIndex index, string query)
    {
        var text = new Scanner(query, "query");
        bool isOlder = text.Next is '.' or '#' or '@' or '(' or '*';
        var found = isOlder ? new OlderSelector(index, text).Read() : new Selector(index, text).Read();
        return text.IsDone ? found : throw text.Fault(
            "this does not follow from what stands before it",
            isOlder ? "Join selections with | or &." : "Part filters with commas, and put a value in quotes if it has , + = < or > in it.");
    }

    /// <summary>Empty for a class that only other releases have.</summary>
    public static List<ModelObject> OfClass(ProductIndex index, Scanner text, Term name)
    {
        if (index.Schema.FindInAnyRelease(name.Text) is not { } entity)
        {
            throw text.Fault(
                $"IFC has no class {name.Text}",
                Nearest(index, name.Text) is { } meant ? $"Did you mean {meant}?" : "Name one such as IfcWall, or compare: Name=Core.",
                name.At);
        }

        bool hasProducts = Scheduling.Reading.ProductTies.IsProduct(entity) || index.Schema.Find("IfcProduct")!.Is(entity.Name);
        return hasProducts ? index.OfClass(entity.Name) : throw text.Fault(
            $"{entity.Name} is no class of element or space", "Filter by it instead, as in zone=East or material=Brick.", name.At);
    }

    private static string? Nearest(ProductIndex index, string word)
    {
        if (word.Length > LongestClass) return null;
        if (!word.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase)) word = "Ifc" + word;
        var inModel = index.OfClass("IfcProduct").Select(product => product.Entity.Name);
        var inSchema = Suggestion.Slips(word).Select(index.Schema.Find).Select(entity => entity?.Name).OfType<string>();
        return Suggestion.For(word, inModel.Concat(inSchema));
    }

    private HashSet<ModelObject> Read()
    {
        HashSet<ModelObject> found = [];
        do found.UnionWith(Group());
        while (text.Take("+"));
        return found;
    }

    /// <summary>A class adds to what stands before it and a filter narrows that. Filters before any class apply to them all.</summary>
    private HashSet<ModelObject> Group()
    {
        HashSet<ModelObject>? found = null;
        List<Predicate<ModelObject>> leading = [];
        do
        {
            var (added, drops) = Facet();
            if (added is not null) (found ??= []).UnionWith(added);
            else if (found is null) leading.Add(drops!);
            else found.RemoveWhere(drops!);
        }
        while (text.Take(","));

        found ??= [.. index.OfClass("IfcProduct")];
        foreach (var drops in leading) found.RemoveWhere(drops);
        return found;
    }

    private (List<ModelObject>? Added, Predicate<ModelObject>? Drops) Facet()
    {
        bool isNegated = text.Take("!"), isQuery = text.Take("query:");
        var terms = KeyPath.Read(text, ",+");
        if (!isQuery && terms is [{ IsWord: true } word] && (text.IsDone || text.Next is ',' or '+'))
        {
            var id = new GlobalId(word.Text);
            var named = index.Find(id) is { } product ? [product] : id.IsValid ? [] : OfClass(index, text, word);
            return isNegated ? (null, named.ToHashSet().Contains) : (named, null);
        }

        if (terms[0].IsWord && terms[0].Text.Split(' ', '[') is [var first, _, ..] && index.Schema.Find(first) is not null)
            throw text.Fault("a comma is missing after the class", "Write as in: IfcWall, Name=Core.", terms[0].At + first.Length);

        // IfcOpenShell lets all the keys of a query stand in one pair of quotes.
        if (isQuery && terms is [{ IsQuoted: true } keys])
            terms = [.. keys.Text.Split('.').Select(key => new Term(key.Trim('"'), keys.At))];
        var (key, comparison) = (new KeyPath(index, terms, isQuery), new Comparison(text, index.Units, ","));
        return (null, product => comparison.Holds(key.ValuesOf(product)) == isNegated);
    }
}
