using IfcWorks.Ifc.Properties;
using IfcWorks.Ifc.Scheduling.Reading;
using IfcWorks.Revising;

namespace IfcWorks.Ifc.Revising;

/// <summary>Finds what the new export already has of the old one's instances, so that it is referred to and not copied.</summary>
internal sealed class Counterparts
{
    public const long None = -1;

    // What a file has one of for each name.
    private static readonly string[] Named =
        ["IfcApplication", "IfcMaterial", "IfcClassification", "IfcGroup", "IfcActor", "IfcProjectLibrary"];
    private readonly Export old;
    private readonly Export revised;
    private readonly Matches matches;
    private readonly Dictionary<string, long> rooted = [];
    private readonly Dictionary<string, List<long>> named = [];
    private readonly Dictionary<long, long> quantities = [];

    public Counterparts(Export old, Export revised, Matches matches)
    {
        (this.old, this.revised, this.matches) = (old, revised, matches);
        revised.Step.Visit(entity => entity.Is("IfcRoot") || entity.Is("IfcApproval") || Array.Exists(Named, entity.Is), instance =>
        {
            if (instance.Entity.Is("IfcRoot")) rooted.TryAdd(instance[0].AsText ?? "", instance.Number);
            if (NameOf(instance) is { } name) (named.TryGetValue(name, out var list) ? list : named[name] = []).Add(instance.Number);
        });
    }

    public void PairSharedQuantities() =>
        old.Step.All("IfcCostItem").FindAll(item => !item["CostQuantities"].IsUnset).ForEach(PairQuantities);

    public bool IsTaken(string id) => rooted.ContainsKey(id);

    /// <returns>Null for an instance that is to be copied; <see cref="None"/> for a part of the model that the new export lacks.</returns>
    public long? Of(Instance instance, bool isPlanningObject)
    {
        var entity = instance.Entity;
        if (ProductTies.IsProduct(entity)) return Of(instance.Number);
        if (entity.Is("IfcProject")) return revised.Model.Project?.Number ?? None;
        if (quantities.TryGetValue(instance.Number, out long quantity)) return quantity;
        if (entity.Is("IfcRoot") && rooted.TryGetValue(instance[0].AsText ?? "", out long same) && revised.Step.EntityOf(same) == entity)
            return same;
        if (NameOf(instance) is { } name && named.TryGetValue(name, out var all) && (all.Count == 1 || !entity.Is("IfcRoot")))
            return all[0];
        return entity.Schema != revised.Step.Schema || (entity.Is("IfcObjectDefinition") && !isPlanningObject) ? None : null;
    }

    private static string? NameOf(Instance instance)
    {
        var entity = instance.Entity;
        string? name = entity.Is("IfcApplication") ? instance.Text("ApplicationIdentifier")
            : entity.Is("IfcApproval") ? $"{instance["Identifier"]} {instance["Name"]} {instance["TimeOfApproval"]}"
            : Array.Exists(Named, entity.Is) ? instance.Text("Name")
            : entity.Is("IfcPropertySet") && instance["Name"].AsText == PropertySetReader.FormatSet ? PropertySetReader.FormatSet
            : null;
        return name is null ? null : $"{entity.Name} {name}";
    }

    private long Of(long element) => old.At(element) is { } known ? revised.NumberOf(matches[known.GlobalId]) : None;

    /// <summary>Bonsai lists the very quantities of an item's elements in the item. It goes on sharing those of the new elements.</summary>
    private void PairQuantities(Instance item)
    {
        var listed = PlanningData.ReferencesIn(item["CostQuantities"]).ToHashSet();
        foreach (long element in old.Model.Relations[Relations.RelationKind.Controls].From(item.Number).SelectMany(each => each.Related))
        {
            foreach (var (set, quantity) in old.QuantitiesOf(element).Where(each => listed.Contains(each.Quantity.Number)))
            {
                quantities[quantity.Number] = revised.Reading(() => revised.QuantitiesOf(Of(element)).ToList())
                    .Where(each => string.Equals(each.Quantity.Text("Name"), quantity.Text("Name"), StringComparison.OrdinalIgnoreCase))
                    .OrderBy(each => each.Set != set).Select(each => each.Quantity.Number).FirstOrDefault(None);
            }
        }
    }
}
