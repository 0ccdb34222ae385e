using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Relations;
using IfcWorks.Ifc.Scheduling;

namespace IfcWorks.Ifc;

/// <summary>Ties codes, documents and constraints to planning objects. All who have the same one share its instance.</summary>
internal sealed class AnnotationWriter(IfcEditor editor)
{
    private readonly AnnotationReader reader = new(editor.Model);
    private readonly Dictionary<string, Dictionary<object, long>> known = [];
    private readonly Dictionary<Person, StepValue> people = [];
    private Dictionary<string, long>? sources;

    public void Codes(long owner, IReadOnlyList<Code> before, IReadOnlyList<Code> after, bool activityCodes)
    {
        if (!ReferenceEquals(before, after)) UpdateCodes(owner, before, after, activityCodes);
    }

    public void Documents(long owner, IReadOnlyList<Document> before, IReadOnlyList<Document> after)
    {
        if (!ReferenceEquals(before, after))
        {
            Update(
                RelationKind.Documents, "Document", owner, before, after,
                relation => reader.DocumentOf(relation) is { } one ? [one] : [],
                AddDocument);
        }
    }

    public void Constraints(long owner, IReadOnlyList<Constraint> before, IReadOnlyList<Constraint> after)
    {
        if (ReferenceEquals(before, after)) return;
        Update(
            RelationKind.Constrains, "Constraint", owner, before, after,
            relation => editor.Model.Step.Find(relation.Relating) is { } instance ? ConstraintMapping.Read(editor.Model, instance) : [],
            constraint => ConstraintMapping.Add(editor, constraint));
    }

    public StepValue People(IReadOnlyList<Person> list) => StepValue.List(list.Distinct().Select(person =>
    {
        if (people.TryGetValue(person, out var reference)) return reference;
        var draft = editor.Edits.Add("IfcPerson");
        return people[person] = draft.Set(draft.Entity.Identification(), StepValue.Text(person.Id))
            .Set("FamilyName", StepValue.Text(person.FamilyName ?? (person.GivenName is null ? "" : null)))
            .Set("GivenName", StepValue.Text(person.GivenName)).Reference;
    }));

    private void UpdateCodes(long owner, IReadOnlyList<Code> before, IReadOnlyList<Code> after, bool activityCodes) => Update(
        RelationKind.Classifies, activityCodes ? AnnotationReader.ActivityCode : "WBS", owner, before, after,
        relation => AnnotationReader.IsActivityCode(relation) == activityCodes && reader.CodeOf(relation) is { } code ? [code] : [],
        AddCode);

    /// <param name="name">What new relationships are called.</param>
    /// <param name="read">The values that one of the file's relationships gives its objects.</param>
    private void Update<T>(
        RelationKind kind, string name, long owner, IReadOnlyList<T> before, IReadOnlyList<T> after,
        Func<Relation, List<T>> read, Func<T, long> add)
        where T : class
    {
        if (before.ToHashSet().SetEquals(after)) return;
        if (!known.TryGetValue(name, out var instances))
        {
            known[name] = instances = [];
            foreach (var relation in editor.Model.Relations[kind].All)
            {
                if (read(relation) is [var only]) instances.TryAdd(only, relation.Relating);
            }
        }

        var kept = new HashSet<T>();
        foreach (var relation in editor.Model.Relations[kind].To(owner))
        {
            var values = read(relation);
            if (values.TrueForAll(after.Contains)) kept.UnionWith(values);
            else editor.Relations.Untie(kind, relation.Relating, owner);
        }

        foreach (var value in after.Where(kept.Add))
            editor.Relations.Tie(kind, instances.TryGetValue(value, out long number) ? number : instances[value] = add(value), owner, name);
    }

    private long AddCode(Code code)
    {
        var source = code.Source is null ? default : StepValue.To(SourceNamed(code.Source));
        var draft = editor.Edits.Add("IfcClassificationReference");
        return draft.Set(draft.Entity.Identification(), StepValue.Text(code.Value)).Set("Name", StepValue.Text(code.Name))
            .Set("ReferencedSource", source).Number;
    }

    private long SourceNamed(string name)
    {
        sources ??= editor.Model.Step.All("IfcClassification").DistinctBy(each => each.Text("Name") ?? "")
            .ToDictionary(each => each.Text("Name") ?? "", each => each.Number);
        if (sources.TryGetValue(name, out long number)) return number;
        var demanded = editor.Model.IsIfc4OrLater ? default : StepValue.Text("");
        return sources[name] = editor.Edits.Add("IfcClassification").Set("Name", StepValue.Text(name)).Set("Source", demanded)
            .Set("Edition", demanded).Number;
    }

    private long AddDocument(Document document)
    {
        var draft = editor.Edits.Add("IfcDocumentReference");

        // A reference must have a name of its own when it points at no IfcDocumentInformation.
        return draft.Set("Location", StepValue.Text(document.Location)).Set(draft.Entity.Identification(), StepValue.Text(document.Id))
            .Set("Name", StepValue.Text(document.Name ?? "")).Number;
    }
}
