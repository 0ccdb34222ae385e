using IfcWorks.Ifc.Calendars;
using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Properties;
using IfcWorks.Ifc.Relations;
using IfcWorks.Resources;

namespace IfcWorks.Ifc.Resources;

/// <summary>Adds, changes and removes resources: the pools that tasks draw on.</summary>
internal sealed class ResourceWriter(IfcEditor editor, CalendarWriter calendars)
{
    public void Write(IReadOnlyList<Resource> before, List<Resource> after)
    {
        var stored = before.ToDictionary(resource => resource.GlobalId);
        var (oldPool, pool) = (new Dictionary<GlobalId, Resource>(stored), after.ToLookup(resource => (GlobalId?)resource.GlobalId));
        foreach (var resource in after.Where(resource => !stored.ContainsKey(resource.GlobalId)))
            editor.AddRooted(ResourceProperties.Entities[(int)resource.Kind], resource.GlobalId);
        foreach (var resource in after)
        {
            stored.Remove(resource.GlobalId, out var old);
            if (!ReferenceEquals(old, resource)) Write(old, resource);
            var (oldParent, parent) = (oldPool.GetValueOrDefault(old?.Parent ?? default), pool[resource.Parent].FirstOrDefault());
            if (!ReferenceEquals(old, resource) || !ReferenceEquals(oldParent, parent)) WriteProperties(old, oldParent, resource, parent);
        }

        foreach (var resource in stored.Values) editor.Remove(editor.NumberOf(resource.GlobalId));
    }

    private static List<DatedAmount> RatesOf(Resource? resource) =>
        [.. (resource?.Rates ?? []).Select(rate => new DatedAmount(rate.PerUnit.Amount, rate.From))];

    private void Write(Resource? before, Resource after)
    {
        var draft = editor.Edits.Find(editor.NumberOf(after.GlobalId))!;
        draft.Update("Name", before?.Name, after.Name).Update("Description", before?.Description, after.Description)
            .UpdateIdentification(before?.Id, after.Id);
        if (before is null || before.Parent != after.Parent)
        {
            long old = editor.NumberOf(before?.Parent), parent = editor.NumberOf(after.Parent);
            editor.Relations.Untie(RelationKind.Nests, old, draft.Number);
            editor.Relations.Untie(RelationKind.Aggregates, old, draft.Number);

            // Before IFC4 only instances of one entity may nest.
            editor.Relations.Tie(editor.Model.IsIfc4OrLater ? RelationKind.Nests : RelationKind.Aggregates, parent, draft.Number);
            editor.Declare(draft.Number, isDeclared: parent < 0);
        }

        calendars.Assign(draft.Number, before?.Calendar, after.Calendar);
        CostValues.Update(editor, draft, "Standard", RatesOf(before), RatesOf(after));
        UserProperties.Update(editor, draft.Number, before?.Fields ?? [], after.Fields);
    }

    private void WriteProperties(Resource? before, Resource? oldParent, Resource after, Resource? parent)
    {
        var (properties, draft) = (editor.Properties, editor.Edits.Find(editor.NumberOf(after.GlobalId))!);
        PropertyList old = BonsaiProductivity.List(editor, before), now = BonsaiProductivity.List(editor, after);
        properties.Update(draft.Number, BonsaiProductivity.SetName, old, now);
        properties.Update(draft.Number, ResourceProperties.OfResource, ListOf(before, oldParent, old), ListOf(after, parent, now));

        PropertyList ListOf(Resource? resource, Resource? above, PropertyList bonsais) => resource is null
            ? properties.NewList()
            : ResourceProperties.List(resource, draft.Entity.Name, bonsais.Properties.Count > 0, properties.NewList())
                .Flag(ResourceProperties.Unrated, ResourceReader.TakesRates(resource, above));
    }
}
