using IfcWorks.Ifc.Products;
using IfcWorks.Ifc.Products.Selecting;

namespace IfcWorks.Linking;

/// <summary>Works out which tasks, or which cost items, the rules call for, and the elements of each.</summary>
internal sealed class TargetPlan
{
    private readonly ProductIndex index;
    private readonly List<RuleRun> runs;
    private readonly Dictionary<RuleRepeat, Places> places = [];
    private readonly Dictionary<RuleRun, ILookup<Place, GlobalId>> located = [];
    private readonly Dictionary<GlobalId, GlobalId> homes;
    private readonly ILookup<string, RuleRun> byId;

    /// <param name="runs">Those of one kind, with their elements selected.</param>
    public TargetPlan(ProductIndex index, Project project, RuleKind kind, List<RuleRun> runs)
    {
        (this.index, this.runs, Catalogue) = (index, runs, new Catalogue(project, kind));
        foreach (var result in project.Rules.Where(rule => rule.Kind == kind).SelectMany(rule => rule.Results))
            Earlier[result.Target] = result;
        homes = Catalogue.Withdraw(WasMade);
        var named = runs.FindAll(run => run.Rule.Id is not null);
        byId = named.SelectMany(run => new[] { run.Rule.Id!, Places.Stem(run.Rule.Id!) }.Distinct(), (run, id) => (run, id))
            .ToLookup(each => each.id, each => each.run, StringComparer.OrdinalIgnoreCase);
        foreach (var run in named.Where(run => run.Rule.ForEach != RuleRepeat.None && run.Selects)) located[run] = Locate(run);
        named.ForEach(AddNamed);
        runs.FindAll(run => run.Rule.Id is null).ForEach(AddCoded);
        foreach (var target in Targets.Values.Where(target => target.IsMade)) target.Parent = ParentOf(target);
    }

    public Catalogue Catalogue { get; }

    /// <summary>In the order of the rules, and then of the places.</summary>
    public OrderedDictionary<GlobalId, Target> Targets { get; } = [];

    /// <summary>What the last run did.</summary>
    public Dictionary<GlobalId, RuleResult> Earlier { get; } = [];

    /// <summary>Whether rules made it and no longer call for it.</summary>
    public bool IsDropped(GlobalId id) => WasMade(id) && !Targets.ContainsKey(id);

    public IEnumerable<RuleRun> RulesCalled(string id) => byId[id];

    public bool Knows(string id) => byId.Contains(id) || Catalogue.Find(id, null).Count > 0;

    /// <summary>What an ID means to a rule: of a rule that repeats as it does, those of the same place; of any other, all.</summary>
    public List<GlobalId> Meant(RuleRun run, string id, Place? place)
    {
        var all = byId[id].ToList();
        var alike = all.FindAll(other => other.Rule.Schedule == run.Rule.Schedule) is { Count: > 0 } near ? near : all;
        if (alike.Count > 0)
        {
            return [.. alike
                .SelectMany(other => other.Targets.Where(target => other.Rule.ForEach != run.Rule.ForEach || target.Place == place))
                .Select(target => target.GlobalId).Distinct()];
        }

        id = place is null ? id : Places.Fill(id, place);
        string? schedule = Catalogue.Find(id, run.Rule.Schedule).Count > 0 ? run.Rule.Schedule : null;
        return Catalogue.One(run, id, schedule, out _) is { } entry ? [entry.GlobalId] : [];
    }

    private bool WasMade(GlobalId id) => Earlier.GetValueOrDefault(id)?.IsMade == true;

    private ILookup<Place, GlobalId> Locate(RuleRun run)
    {
        var kind = run.Rule.ForEach;
        var all = places.GetValueOrDefault(kind) ?? (places[kind] = new Places(index, kind));
        var found = run.Elements.SelectMany(all.Of, (element, place) => (element, place)).ToList();
        foreach (var stray in run.Elements.Except(found.Select(each => each.element)))
            run.Warn("element-unplaced", $"{ElementFindings.Name(index, stray)} is in no {$"{kind}".ToLowerInvariant()}, and is left out");
        return found.ToLookup(each => each.place, each => each.element);
    }

    /// <summary>A rule without a query repeats wherever those under it do, or if it has none, wherever any rule does.</summary>
    private IEnumerable<Place> PlacesOf(RuleRun run)
    {
        HashSet<RuleRun> family = [run];
        for (var last = family.ToList(); last.Count > 0;)
            last = runs.FindAll(other => other.Rule.Parent is { } parent && byId[parent].Any(last.Contains) && family.Add(other));
        var placed = located.Where(each => each.Key.Rule.ForEach == run.Rule.ForEach).ToList();
        if (placed.Exists(each => family.Contains(each.Key))) placed.RemoveAll(each => !family.Contains(each.Key));
        return placed.SelectMany(each => each.Value).Select(group => group.Key).Distinct().OrderBy(place => place.Number);
    }

    private void AddNamed(RuleRun run)
    {
        var rule = run.Rule;
        List<Place?> wanted = rule.ForEach == RuleRepeat.None ? [null] : [.. PlacesOf(run)];
        if (wanted.Count == 0 && homes.Count == 0) Catalogue.HomeOf(run, null);
        foreach (var place in wanted)
        {
            string id = Places.IdIn(rule.Id!, place);
            var target = Remade(run, id, place) is { } own ? own
                : Catalogue.One(run, id, rule.Schedule, out bool isAmbiguous) is { } entry ? Found(entry, place)
                : isAmbiguous ? null
                : Make(run, id, place);
            if (target is not null) Give(run, target, place is null ? run.Elements : [.. located.GetValueOrDefault(run)?[place] ?? []]);
        }
    }

    private static GlobalId IdOfMade(LinkRule rule, Place? place) =>
        Catalogue.IdOfBook(rule.Kind, rule.Schedule).Child(Places.Stem(rule.Id!)).Child(place?.Name ?? "");

    /// <summary>What a rule made stays its own when another schedule or bill comes to have the same ID.</summary>
    private Target? Remade(RuleRun run, string id, Place? place)
    {
        var globalId = IdOfMade(run.Rule, place);
        if (!homes.TryGetValue(globalId, out var home)) return null;
        if (Targets.GetValueOrDefault(globalId) is { } made) return made.Id == id ? made : null;
        return Catalogue.Find(id, $"{home}").Count == 0 ? Make(run, id, place) : null;
    }

    private Target Found(Catalogue.Entry entry, Place? place) => Targets.GetValueOrDefault(entry.GlobalId)
        ?? (Targets[entry.GlobalId] = new Target(entry.GlobalId, entry.Id ?? $"{entry.GlobalId}", entry.Schedule, place));

    private Target? Make(RuleRun run, string id, Place? place)
    {
        var rule = run.Rule;
        var globalId = IdOfMade(rule, place);
        if (Targets.ContainsKey(globalId)) globalId = globalId.Child(id);
        var above = rule.Parent is null ? null : Catalogue.Find(rule.Parent, rule.Schedule).FirstOrDefault();
        bool isOld = homes.TryGetValue(globalId, out var home);
        if (!isOld && !byId[rule.Id!].Any(other => Describes(other.Rule)) && Catalogue.HasOthers(rule.Schedule))
        {
            run.Warn("unknown-id", $"there is no {Catalogue.Noun} {id}; give the rule a name to have it made");
            return null;
        }

        if ((isOld ? home : Catalogue.HomeOf(run, above?.Schedule)?.GlobalId) is not { } schedule) return null;
        Catalogue.Enter([new Catalogue.Entry(globalId, id, schedule)]);
        return Targets[globalId] = new Target(globalId, id, schedule, place) { IsMade = true };
    }

    /// <summary>A rule that gives nothing but elements is meant for something that is there, so its ID is a slip or out of date.</summary>
    private static bool Describes(LinkRule rule) =>
        (rule.Name ?? rule.Duration ?? rule.RateCode ?? rule.Parent) is not null
        || (rule.Output ?? rule.Share ?? rule.Price?.Amount) is not null;

    private void AddCoded(RuleRun run)
    {
        if (run.Try(() => KeyPath.Parse(index, run.Rule.CodeProperty ?? "")) is not { } key) return;
        var coded = run.Elements.SelectMany(
            element => key.ValuesOf(index.Find(element)!).SelectMany(value => Codes(value.Text.Trim())).Distinct(),
            (element, code) => (element, code)).ToList();
        run.Elements = [.. coded.Select(each => each.element).Distinct()];
        foreach (var group in coded.GroupBy(each => each.code, each => each.element))
        {
            if (Catalogue.One(run, group.Key, run.Rule.Schedule, out bool isAmbiguous) is { } entry)
                Give(run, Found(entry, null), [.. group]);
            else if (!isAmbiguous)
            {
                run.Warn("unknown-code",
                    $"no {Catalogue.Noun} has the ID '{group.Key}', which is on {Wording.Count(group.Count(), "element")}, "
                    + $"such as {ElementFindings.Name(index, group.First())}");
            }
        }

        // What has lost its last element loses its quantity with it.
        foreach (var entry in run.Rule.Results.SelectMany(result => Catalogue.Find($"{result.Target}", run.Rule.Schedule)))
        {
            if (!Targets.ContainsKey(entry.GlobalId)) Give(run, Found(entry, null), []);
        }

        string[] Codes(string text) => Catalogue.Find(text, run.Rule.Schedule).Count > 0
            ? [text]
            : text.Split([';', ','], StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
    }

    private static void Give(RuleRun run, Target target, List<GlobalId> elements)
    {
        target.Portions.Add(new Portion(run, elements));
        if (!run.Targets.Contains(target)) run.Targets.Add(target);
    }

    private GlobalId? ParentOf(Target target)
    {
        if (target.Stating(rule => rule.Parent) is not { Rule.Parent: { } id } run) return null;
        var found = Meant(run, id, target.Place).FindAll(parent => parent != target.GlobalId
            && Catalogue.Find($"{parent}", $"{target.Schedule}").Count > 0);
        if (found is [var only]) return only;
        run.Refuse(
            "unknown-parent",
            found.Count == 0 ? $"its parent {id} is no other {Catalogue.Noun} beside it" : $"its parent {id} repeats, and it does not",
            found.Count == 0 ? "Add a row for the parent, or correct the ID." : "Repeat both in the same way.");
        return null;
    }
}
