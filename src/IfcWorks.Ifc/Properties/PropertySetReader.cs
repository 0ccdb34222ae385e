using IfcWorks.Ifc.Relations;

namespace IfcWorks.Ifc.Properties;

/// <summary>
/// Finds the property sets of planning objects. Those of elements, which are nearly all that a model has, are never parsed.
/// </summary>
internal sealed class PropertySetReader(IfcModel model)
{
    /// <summary>The version of all our property sets that this release writes, and the highest that it reads.</summary>
    public const int FormatVersion = 1;

    public const string FormatSet = "IfcWorks_Format";

    private Dictionary<long, List<Instance>>? byOwner;

    /// <summary>Finds the sets. It reports nothing, so it can run beside other reading.</summary>
    public void Prepare()
    {
        var found = new Dictionary<long, List<Instance>>();
        var kind = RelationKind.Properties;
        model.Step.Visit(entity => entity.Is(kind.Entity), relation =>
        {
            foreach (var owner in relation[kind.Related])
            {
                if (model.Step.EntityOf(owner.Reference) is not { } entity || entity.Is("IfcProduct")) continue;
                if (!found.TryGetValue(owner.Reference, out var sets)) found[owner.Reference] = sets = [];
                foreach (var item in relation[kind.Relating])
                {
                    if (model.Step.Find(item.Reference) is { } set) sets.Add(set);
                }
            }
        });
        byOwner = found;
    }

    /// <summary>All the object's property sets and quantity sets.</summary>
    public List<Instance> SetsOf(long owner)
    {
        if (byOwner is null) Prepare();
        return byOwner!.GetValueOrDefault(owner) ?? [];
    }

    /// <summary>Null if the object has no set of that name.</summary>
    public PropertySet? Of(long owner, string name)
    {
        if (byOwner is null) Prepare();
        if (!byOwner!.TryGetValue(owner, out var sets)) return null;
        foreach (var set in sets)
        {
            if (IsNamed(set, name)) return new PropertySet(model, set);
        }

        return null;
    }

    /// <summary>The sets of that name, whether or not anything has them.</summary>
    public List<PropertySet> All(string name)
    {
        var found = new List<PropertySet>();
        model.Step.Visit(entity => entity.Is("IfcPropertySet"), set =>
        {
            // A visited instance does not outlast the call, so one that is kept is read again.
            if (IsNamed(set, name)) found.Add(new PropertySet(model, model.Step.Find(set.Number)!));
        });
        return found;
    }

    /// <summary>Null if the file has none of our property sets.</summary>
    /// <exception cref="InputException">A later release of IfcWorks wrote them.</exception>
    public int? ReadFormatVersion()
    {
        var set = model.Project is { } project ? Of(project.Number, FormatSet) : All(FormatSet).FirstOrDefault();
        int? version = set?["FormatVersion"].AsInteger;
        return version > FormatVersion
            ? throw new InputException(
                $"its IfcWorks property sets are of format {version}, and this release reads up to {FormatVersion}", "Update IfcWorks.")
            : version;
    }

    private static bool IsNamed(Instance set, string name) => System.Text.Ascii.EqualsIgnoreCase(set["Name"].Quoted, name);
}
