namespace IfcWorks.Revising;

/// <summary>Which element of the new export each one of the old is, as far as that is certain.</summary>
internal sealed class Matches
{
    public Dictionary<GlobalId, Match> Pairs { get; } = [];

    public List<Traits> Removed { get; } = [];

    public List<Traits> Added { get; } = [];

    public List<Doubt> Doubts { get; } = [];

    /// <summary>The new elements that are a candidate in some doubt.</summary>
    public List<Traits> Candidates { get; } = [];

    public GlobalId? this[GlobalId old] => Pairs.TryGetValue(old, out var match) ? match.New.GlobalId : null;
}

internal sealed record Match(Traits Old, Traits New, Evidence Evidence);

/// <param name="Candidates">The first few.</param>
internal sealed record Doubt(Traits Old, IReadOnlyList<Traits> Candidates, string Reason);

/// <summary>What settled that two elements are the same one.</summary>
public enum Evidence
{
    GlobalId,

    /// <summary>Class and a tag that no other has.</summary>
    Tag,

    /// <summary>Class, type and place, with tag, storey, name or host to tell apart those that share a place.</summary>
    Place,

    /// <summary>Class and name: for types, which have no place, and for storeys and spaces that have moved.</summary>
    Name,

    /// <summary>Class, place and geometry.</summary>
    Shape,

    /// <summary>Class, and the parts that it is made of.</summary>
    Parts,
}
