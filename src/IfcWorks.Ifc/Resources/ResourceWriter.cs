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
        foreach (var resource in after.Where(resource => !stored.ContainsKey(resource.GlobalId)))
            editor.AddRooted(ResourceProperties.Entities[(int)resource.Kind], resource.GlobalId);
        foreach (var resource in after)
        {
            stored.Remove(resource.GlobalId, out var old);
            if (!ReferenceEquals(old, resource)) Write(old, resource);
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
        editor.Properties.Update(draft.Number, ResourceProperties.OfResource, ListOf(before), ListOf(after));
        UserProperties.Update(editor, draft.Number, before?.Fields ?? [], after.Fields);

        PropertyList ListOf(Resource? resource) =>
            resource is null
                ? editor.Properties.NewList()
                : ResourceProperties.List(resource, draft.Entity.Name, editor.Properties.NewList());
    }
}
