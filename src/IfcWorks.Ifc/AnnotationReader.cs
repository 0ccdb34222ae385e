using IfcWorks.Ifc.Relations;

namespace IfcWorks.Ifc;

/// <summary>Reads the codes, documents and people that describe a planning object.</summary>
internal sealed class AnnotationReader(IfcModel model)
{
    /// <summary>The name of a classification relationship whose code is an activity code. Any other gives a WBS code.</summary>
    public const string ActivityCode = "ActivityCode";

    private readonly Dictionary<long, Code?> codes = [];

    public IReadOnlyList<Code> CodesOf(long owner, bool activityCodes)
    {
        List<Code>? found = null;
        foreach (var relation in model.Relations[RelationKind.Classifies].To(owner))
        {
            if (IsActivityCode(relation) == activityCodes && CodeOf(relation) is { } code) (found ??= []).Add(code);
        }

        return found ?? (IReadOnlyList<Code>)[];
    }

    public IReadOnlyList<Document> DocumentsOf(long owner)
    {
        List<Document>? found = null;
        foreach (var relation in model.Relations[RelationKind.Documents].To(owner))
        {
            if (DocumentOf(relation) is { } document) (found ??= []).Add(document);
        }

        return found ?? (IReadOnlyList<Document>)[];
    }

    public List<Person> People(Instance owner, string attribute)
    {
        var people = new List<Person>();
        foreach (var item in owner[attribute])
        {
            var actor = model.Follow(owner, attribute, item);
            if ((actor is not null && actor.Entity.Has("ThePerson") ? model.Follow(actor, "ThePerson") : actor) is { } person)
                people.Add(new Person(person.Text("GivenName"), person.Text("FamilyName") ?? person.Text("Name"), person.Identification()));
        }

        return people;
    }

    public static bool IsActivityCode(Relation relation) => relation.Instance!.Text("Name") == ActivityCode;

    public Code? CodeOf(Relation relation)
    {
        if (codes.TryGetValue(relation.Relating, out var known)) return known;
        var reference = model.Follow(relation.Instance!, RelationKind.Classifies.Relating);
        if (reference is null || !reference.Entity.Is("IfcClassificationReference")) return null;
        var source = model.Follow(reference, "ReferencedSource");
        for (int depth = 0; source is not null && source.Entity.Has("ReferencedSource") && depth < 100; depth++)
            source = model.Follow(source, "ReferencedSource");
        return codes[relation.Relating] = new Code(reference.Identification() ?? "", source?.Text("Name"), reference.Text("Name"));
    }

    public Document? DocumentOf(Relation relation)
    {
        if (model.Follow(relation.Instance!, RelationKind.Documents.Relating) is not { } document) return null;

        // A reference may leave its name to the document; and before IFC4 a document leaves its location to its references.
        var other = model.Follow(document, "ReferencedDocument")
            ?? (document["DocumentReferences"].ToList() is [var first, ..] ? model.Follow(document, "DocumentReferences", first) : null);
        return new Document(
            document.Text("Name") ?? other?.Text("Name"), document.Text("Location") ?? other?.Text("Location"), document.Identification());
    }
}
