namespace IfcWorks.Linking;

/// <summary>A storey or a zone. Those of one name count as one, since a name outlives a GlobalId.</summary>
/// <param name="Number">From 1, among all the model's storeys or zones.</param>
internal sealed record Place(string Name, int Number);

/// <summary>The elements that one rule gives one task or item.</summary>
internal sealed record Portion(RuleRun Run, List<GlobalId> Elements);

/// <summary>A task or a cost item that rules call for.</summary>
/// <param name="schedule">The schedule or bill that has it, or is to.</param>
internal sealed class Target(GlobalId globalId, string id, GlobalId schedule, Place? place)
{
    public GlobalId GlobalId => globalId;

    public string Id => id;

    public GlobalId Schedule => schedule;

    public Place? Place => place;

    /// <summary>Rules made it, now or earlier.</summary>
    public bool IsMade { get; init; }

    public GlobalId? Parent { get; set; }

    public List<Portion> Portions { get; } = [];

    /// <summary>The tasks that rules have linked to it in this run.</summary>
    public List<GlobalId> Tasks { get; } = [];

    /// <summary>The elements that rules have tied to it in this run.</summary>
    public List<GlobalId> Tied { get; private set; } = [];

    /// <summary>With the place's name in it.</summary>
    public string? Name => Stating(rule => rule.Name)?.Rule.Name is not { } name ? null
        : place is null ? name
        : Places.Fill(name, place) is var filled && filled != name ? filled
        : $"{name}, {place.Name}";

    /// <summary>The first of its rules that says something.</summary>
    public RuleRun? Stating(Func<LinkRule, object?> fact) => Portions.Find(portion => fact(portion.Run.Rule) is not null)?.Run;

    /// <summary>Its elements from now on: those that people tied, and those that the rules find. The same list if none changes.</summary>
    /// <param name="earlier">What rules did to it last time.</param>
    public IReadOnlyList<GlobalId> Tie(IReadOnlyList<GlobalId> current, RuleResult? earlier)
    {
        List<GlobalId> byHand = [.. current.Except(earlier?.Elements ?? [])];
        Tied = [.. Portions.SelectMany(portion => portion.Elements).Except(byHand)];
        return Replace(current, [.. byHand, .. Tied]);
    }

    /// <summary>What stays keeps its order, and what is new follows it.</summary>
    public static IReadOnlyList<GlobalId> Replace(IReadOnlyList<GlobalId> current, List<GlobalId> wanted) =>
        current.ToHashSet().SetEquals(wanted) ? current : [.. current.Intersect(wanted).Union(wanted)];
}
