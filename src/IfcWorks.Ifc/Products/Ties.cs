namespace IfcWorks.Ifc.Products;

/// <summary>All the relationships of one entity, read in one pass and looked up from one end.</summary>
internal sealed class Ties
{
    private static readonly List<long> NoNumbers = [];
    private static readonly List<ModelObject> None = [];
    private readonly ProductIndex index;
    private readonly Dictionary<long, List<long>> numbers = [];
    private readonly Dictionary<long, List<ModelObject>> objects = [];

    /// <param name="from">The attribute that has the end to look up by.</param>
    public Ties(StepFile step, ProductIndex index, string entity, string from, string to)
    {
        this.index = index;
        step.Visit(each => each.Is(entity), relation =>
        {
            foreach (var key in relation[from])
            {
                if (!numbers.TryGetValue(key.Reference, out var list)) numbers[key.Reference] = list = new List<long>(1);
                foreach (var item in relation[to]) list.Add(item.Reference);
            }
        });
    }

    /// <summary>The other ends that the file has.</summary>
    public List<ModelObject> this[ModelObject end] =>
        objects.TryGetValue(end.Number, out var known) ? known
        : !numbers.TryGetValue(end.Number, out var others) ? None
        : objects[end.Number] = [.. others.Select(index.Find).OfType<ModelObject>()];

    /// <summary>The other ends, without parsing them.</summary>
    public List<long> NumbersOf(ModelObject end) => numbers.GetValueOrDefault(end.Number, NoNumbers);
}
