using IfcWorks.Step;
using IfcWorks.Step.Writing;

namespace IfcWorks.SampleBuilder.Writing;

/// <summary>Adds instances to a file, by attribute name.</summary>
internal sealed class Instances(StepEdits edits)
{
    private readonly Dictionary<string, StepValue> shared = [];

    public static StepValue Metres(int millimetres) => StepValue.Real(millimetres / 1000m);

    public Draft Add(string entity, params (string Attribute, StepValue Value)[] values)
    {
        var draft = edits.Add(entity);
        foreach (var (attribute, value) in values) draft.Set(attribute, value);
        return draft;
    }

    /// <summary>A point, direction or the like, written once however often it is asked for.</summary>
    public StepValue Shared(string entity, params (string Attribute, StepValue Value)[] values) =>
        Once(entity + string.Concat(values), () => Add(entity, values).Reference);

    public StepValue Once(string key, Func<StepValue> add) => shared.TryGetValue(key, out var known) ? known : shared[key] = add();

    /// <param name="key">Sets the GlobalId, so it must differ between instances of one entity.</param>
    public Draft Rooted(string entity, string key, string? name = null) => Rooted(entity, Clinic.IdOf(entity, key), name);

    public Draft Rooted(string entity, GlobalId id, string? name) =>
        Add(entity, ("GlobalId", StepValue.Text(id.ToString())), ("Name", StepValue.Text(name)));

    /// <summary>A relationship from one object to many, whose GlobalId follows from that of the one.</summary>
    public void Relate(string entity, string relating, Draft one, IEnumerable<Draft> many, string related = "RelatedObjects") =>
        Rooted(entity, one["GlobalId"].AsText!).Set(relating, one.Reference).Set(related, ListOf(many));

    public static StepValue ListOf(IEnumerable<Draft> drafts) => StepValue.List(drafts.Select(draft => draft.Reference));
}
