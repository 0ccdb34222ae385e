namespace IfcWorks.Exchange.Primavera;

/// <summary>
/// GlobalIds from the keys that planners see. P6's own numeric keys differ between databases and between
/// copies of a project, so they play no part.
/// </summary>
internal sealed class Identities
{
    private readonly HashSet<string> taken;

    public Identities(int expected) => taken = new HashSet<string>(expected);

    /// <param name="scope">The project ID, or empty for what all projects share.</param>
    public static GlobalId Of(string kind, string scope, string key) => GlobalId.Derive("p6", kind, scope, key);

    /// <summary>As <see cref="Of"/>, but a key that recurs gets another id each time, in the order of the file.</summary>
    public GlobalId Claim(string kind, string scope, string key, out bool recurs)
    {
        var id = Of(kind, scope, key);
        for (recurs = false; !taken.Add(id.ToString()); recurs = true) id = id.Child("again");
        return id;
    }

    public GlobalId Claim(string kind, string scope, string key) => Claim(kind, scope, key, out _);
}
