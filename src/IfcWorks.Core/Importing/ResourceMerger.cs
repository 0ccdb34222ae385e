using IfcWorks.Resources;

namespace IfcWorks.Importing;

/// <summary>
/// Puts a programme's resources among the model's. They are shared between schedules, as in P6, so one that the model has is updated
/// for all of them; but one that a task list merely names takes what the model knows.
/// </summary>
internal sealed class ResourceMerger
{
    // By the programme's GlobalIds.
    private readonly Dictionary<GlobalId, Resource> merged = [];

    public ResourceMerger(Project model, Project programme, CalendarMerger calendars, FreshIds ids)
    {
        var (pool, sources) = (model.AllResources(), programme.AllResources());
        bool isList = programme.Schedules.Count == 0;
        var earlier = Match(pool, sources, isList);
        var taken = sources.ToDictionary(
            source => source.GlobalId, source => earlier.GetValueOrDefault(source.GlobalId)?.GlobalId ?? ids.Take(source.GlobalId));
        foreach (var source in sources)
        {
            var now = source with
            {
                GlobalId = taken[source.GlobalId],
                Parent = source.Parent is { } parent && taken.TryGetValue(parent, out var id) ? id : null,
                Calendar = calendars.Map(source.Calendar),
            };
            merged[source.GlobalId] = !earlier.TryGetValue(source.GlobalId, out var old) ? now
                : Names(source, old) && !isList ? old
                : isList ? WithWhatAListLacks(now, old)
                : WithUseOf(now, old);
        }

        var updated = merged.Values.ToDictionary(resource => resource.GlobalId);
        All = [.. pool.Select(old => updated.Remove(old.GlobalId, out var now) ? now : old).ToList(), .. updated.Values];
    }

    /// <summary>The model's resources as they now are, and then the new ones.</summary>
    public List<Resource> All { get; }

    /// <summary>The model's resource for one of the programme's.</summary>
    public Resource this[Resource source] => merged[source.GlobalId];

    /// <summary>A bare name is read as one worker, until the resource turns out to be a material or a crew of several.</summary>
    public static Assignment Refit(Assignment use, Resource now)
    {
        bool wasGuessed = IsBareName(use.Resource) && !IsBareName(now) && use is { Units: 1, Quantity: null, Actual: null };
        use = use with { Resource = now };
        return !wasGuessed ? use
            : !UseTerms.IsWork(now) ? use with { Units = null, Planned = null }
            : now.UsualUnits is { } crew ? use with { Units = crew, Planned = use.Planned * crew }
            : use;
    }

    /// <summary>No programme says how a use follows the model, so that stays.</summary>
    public static Assignment WithUseOf(Assignment now, Assignment old) => now with
    {
        GlobalId = old.GlobalId,
        Formula = now.Formula ?? old.Formula,
        Productivity = now.Productivity ?? old.Productivity,
        Waste = now.Waste ?? old.Waste,
        Duration = now.Duration ?? old.Duration,
        Costs = now.Costs.Count > 0 ? now.Costs : old.Costs,
    };

    private static Resource WithUseOf(Resource now, Resource old) => now with
    {
        Formula = now.Formula ?? old.Formula,
        Productivity = now.Productivity ?? old.Productivity,
        Waste = now.Waste ?? old.Waste,
        UsualUnits = now.UsualUnits ?? old.UsualUnits,
    };

    private static Resource WithWhatAListLacks(Resource now, Resource old) =>
        now with { Id = now.Id ?? old.Id, Calendar = old.Calendar, Limits = now.Limits.Count > 0 ? now.Limits : old.Limits };

    private static bool IsBareName(Resource resource) =>
        resource is { Id: null, Calendar: null, Rates.Count: 0, Limits.Count: 0, Formula: null, Productivity: null, UsualUnits: null };

    /// <summary>Whether the one says nothing but the other's name, and perhaps its unit.</summary>
    private static bool Names(Resource source, Resource known) =>
        IsBareName(source) && (source.Unit is null || UnitOfMeasure.Convert(1, source.Unit, known.Unit) == 1);

    /// <summary>
    /// A list of resources is meant to update the model's. A programme's resource that has only its name or only its number in common
    /// with one of them is another, and must not overwrite it.
    /// </summary>
    private static Dictionary<GlobalId, Resource> Match(List<Resource> pool, List<Resource> sources, bool isList)
    {
        var matches = new Dictionary<GlobalId, Resource>();
        var free = new HashSet<Resource>(pool, ReferenceEqualityComparer.Instance);
        Pair(resource => resource.GlobalId, (_, _) => true);
        Pair(resource => (resource.Id, resource.Name, resource.Kind), (_, _) => true);
        Pair(
            resource => resource.Name?.ToUpperInvariant(),
            (one, other) => isList || Names(one, other) || (one.Id is not null && one.Id == other.Id));
        Pair(resource => resource.Id, (one, _) => isList && one.Id!.Any(char.IsLetter));
        return matches;

        void Pair(Func<Resource, object?> key, Func<Resource, Resource, bool> mayBeSame)
        {
            var candidates = pool.Where(each => free.Contains(each) && key(each) is not null).ToLookup(key);
            foreach (var source in sources.Where(source => !matches.ContainsKey(source.GlobalId)))
            {
                if (candidates[key(source)].FirstOrDefault(each => mayBeSame(source, each) && free.Remove(each)) is { } found)
                    matches[source.GlobalId] = found;
            }
        }
    }
}
