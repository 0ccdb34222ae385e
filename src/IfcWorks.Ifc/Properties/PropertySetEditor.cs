using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Relations;
using IfcWorks.Step.Writing;

namespace IfcWorks.Ifc.Properties;

/// <summary>Writes property sets. Properties that someone else added to one of them stay.</summary>
internal sealed class PropertySetEditor(IfcEditor editor)
{
    private bool hasFormat;

    public PropertyList NewList() => new(editor.Model.IsIfc4OrLater);

    /// <summary>Brings an object's set from one list of properties to another, adding or removing the set as needed.</summary>
    public void Update(long owner, string name, PropertyList before, PropertyList after)
    {
        if (before.SaysTheSameAs(after)) return;
        var existing = editor.Model.Properties.Of(owner, name);
        if (existing is null && after.Properties.Count == 0) return;
        var set = existing is not null
            ? editor.Edits.Open(existing.Instance)
            : Add(name, editor.FreshId("IfcPropertySet", (editor.IdOf(owner) ?? default).Child(name)));
        Fill(set, existing, before, after);
        if (set["HasProperties"].IsUnset) editor.Remove(set.Number);
        else if (existing is null) editor.Relations.Tie(RelationKind.Properties, set.Number, owner);
    }

    /// <summary>A set without properties or owner as yet.</summary>
    public Draft Add(string name, GlobalId id)
    {
        if (!hasFormat && name.StartsWith("IfcWorks_", StringComparison.Ordinal)) AddFormat();
        return editor.AddRooted("IfcPropertySet", id).Set("Name", StepValue.Text(name));
    }

    /// <remarks>A changed property becomes a new instance, since writers share one among several sets.</remarks>
    public void Fill(Draft set, PropertySet? existing, PropertyList before, PropertyList after)
    {
        var stored = existing?.Properties ?? [];
        var byName = stored.ToLookup(property => property.Name);
        var ours = before.Properties.Concat(after.Properties).Select(property => property.Name).ToHashSet();
        var numbers = after.Properties.ConvertAll(wanted =>
            byName[wanted.Name].FirstOrDefault(wanted.SaysTheSameAs)?.Number ?? AddProperty(wanted));
        numbers.AddRange(stored.Where(property => !ours.Contains(property.Name)).Select(property => property.Number));
        editor.Replace(set, "HasProperties", StepValue.ListTo(numbers));
    }

    private long AddProperty(Property property)
    {
        bool isList = property.Value.Kind == ValueKind.List;
        var draft = editor.Edits.Add(isList ? "IfcPropertyListValue" : "IfcPropertySingleValue");
        return draft.Set("Name", StepValue.Text(property.Name))
            .Set(draft.Entity.NameAmong("Specification", "Description"), StepValue.Text(property.Description))
            .Set(isList ? "ListValues" : "NominalValue", property.Value).Number;
    }

    private void AddFormat()
    {
        hasFormat = true;
        if (editor.Model.Properties.ReadFormatVersion() is not null) return;
        long project = editor.Model.Project?.Number ?? -1;
        var set = Add(PropertySetReader.FormatSet, (editor.IdOf(project) ?? default).Child(PropertySetReader.FormatSet));
        Fill(set, null, NewList(), NewList().Add("FormatVersion", "IfcInteger", StepValue.Integer(PropertySetReader.FormatVersion)));
        editor.Relations.Tie(RelationKind.Properties, set.Number, project);
    }
}
