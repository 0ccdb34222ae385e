namespace IfcWorks.Ifc.Revising;

/// <summary>The instances of a file that are planning data, whether or not a <see cref="Project"/> has a place for them.</summary>
internal sealed class PlanningData
{
    private const int Deepest = 10;

    private static readonly string[] Others = ["IfcTypeProcess", "IfcTypeResource", "IfcActor", "IfcAsset", "IfcInventory", "IfcApproval"];
    private readonly StepFile step;

    public PlanningData(StepFile step)
    {
        this.step = step;
        step.Visit(entity => Array.Exists(Work, entity.Is) || Array.Exists(Others, entity.Is), instance => Objects.Add(instance.Number));
        step.Visit(entity => entity.Is("IfcPropertySet"), set =>
        {
            if (set["Name"].Quoted.StartsWith("IfcWorks_"u8)) Objects.Add(set.Number);
        });

        // A group of nothing but planning objects, such as a package of tasks, is one itself.
        foreach (var group in step.All("IfcRelAssignsToGroup").GroupBy(relation => relation["RelatingGroup"].Reference))
        {
            var members = group.SelectMany(relation => ReferencesIn(relation["RelatedObjects"])).ToList();
            if (members.Count > 0 && members.TrueForAll(Objects.Contains) && step.EntityOf(group.Key) is not null) Objects.Add(group.Key);
        }

        if (Objects.Count == 0) return;
        List<long> touching = [];
        step.Visit(entity => entity.Is("IfcRelationship"), relation =>
        {
            if (ReferencesOf(relation).Any(Objects.Contains)) touching.Add(relation.Number);
        });
        Relationships = touching.ConvertAll(number => step.Find(number)!);
    }

    /// <summary>Unlike actors and assets, no modelling program exports these of its own accord.</summary>
    public static string[] Work { get; } = ["IfcProcess", "IfcControl", "IfcResource"];

    public HashSet<long> Objects { get; } = [];

    /// <summary>Those in which a planning object takes part.</summary>
    public List<Instance> Relationships { get; } = [];

    public IEnumerable<Instance> Instances => Objects.Order().Select(number => step.Find(number)!);

    public static IEnumerable<long> ReferencesOf(Instance instance) =>
        Enumerable.Range(0, instance.Count).SelectMany(position => ReferencesIn(instance[position]));

    public static IEnumerable<long> ReferencesIn(StepValue value, int depth = 0) =>
        value.Reference >= 0 ? [value.Reference]
        : value.Inner.Kind == ValueKind.List && depth < Deepest ? value.ToList().SelectMany(item => ReferencesIn(item, depth + 1))
        : [];

    /// <summary>Such as "2 IfcEvent, 1 IfcProcedure".</summary>
    public static string Tally(IEnumerable<Instance> instances) => string.Join(
        ", ",
        instances.CountBy(each => each.Entity.Name).OrderBy(each => each.Key, StringComparer.Ordinal)
            .Select(each => Wording.Count(each.Value, each.Key, each.Key)));

    public static string Title(Instance instance) => $"{instance.Entity.Name} {instance.Text("Name") ?? instance[0].AsText}";
}
