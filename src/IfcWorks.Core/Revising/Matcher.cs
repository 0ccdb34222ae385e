namespace IfcWorks.Revising;

/// <summary>
/// Pairs the elements of two exports. Evidence counts only if it singles an element out among all of its file, matched or not:
/// being the last two left over does not make a removed wall and an added one the same.
/// </summary>
internal sealed class Matcher
{
    public const double ToleranceInMetres = 0.005;
    private const double ToleranceOfAxes = 0.01;
    private const int MostCandidates = 10, Nowhere = -1;

    private readonly List<Entry> all;
    private readonly Dictionary<Traits, Entry> entries = [];
    private readonly Matches matches = new();
    private readonly Func<Entry, object?>[] tieBreakers;
    private bool tagsLast;

    private Matcher(IReadOnlyList<Traits> old, IReadOnlyList<Traits> revised)
    {
        all = [.. old.Select(element => new Entry(element, isOld: true)), .. revised.Select(element => new Entry(element, isOld: false))];
        tieBreakers = [each => tagsLast ? each.Element.Tag : null, each => each.Element.Storey, each => each.Element.Name, HostOf];
    }

    /// <remarks>No two elements of one list may have the same GlobalId.</remarks>
    public static Matches Match(IReadOnlyList<Traits> old, IReadOnlyList<Traits> revised) => new Matcher(old, revised).Run();

    private static bool IsOpen(List<Entry> group) =>
        group.Exists(each => each is { IsOld: true, Other: null }) && group.Exists(each => each is { IsOld: false, Other: null });

    /// <summary>The groups in which both files have an element that is still unmatched. Old elements come first in each.</summary>
    private static List<List<Entry>> Groups<TKey>(IEnumerable<Entry> entries, Func<Entry, TKey> key) =>
        [.. entries.GroupBy(key).Select(group => group.ToList()).Where(IsOpen)];

    private static bool HaveOneShape(Entry old, Entry revised) => old.Element.Shape() is { } shape && shape == revised.Element.Shape();

    private Matches Run()
    {
        foreach (var group in Groups(all, each => each.Element.GlobalId)) Pair(group[0], group[1], Evidence.GlobalId);
        if (IsOpen(all))
        {
            Survey();
            var places = Groups(all, each => (each.Element.Family, each.Element.Type, each.Spot, each.Turn));
            ByTag(places);

            // Twice, since parts single out their assembly, and a host what it holds.
            places.ForEach(group => ByPlace(group, 0));
            ByParts();
            places.ForEach(group => ByPlace(group, 0));
            var placed = all.Where(each => each.Spot != Nowhere);
            Groups(placed, each => (each.Element.Family, each.Spot, each.Turn)).ForEach(ByShape);
            ByName();
            Groups(placed, each => (each.Element.Family, each.Spot)).ForEach(DoubtByPlace);
            Groups(all.Where(each => each.Spot == Nowhere), each => (each.Element.Family, each.Element.Type, each.Element.Name))
                .ForEach(group => Doubt(group, "it has no place, and its name does not single it out"));
        }

        foreach (var each in all.Where(each => each.Other is null))
        {
            if (each is { IsOld: true, Doubt: { } doubt }) matches.Doubts.Add(doubt);
            else (each.IsOld ? matches.Removed : each.IsCandidate ? matches.Candidates : matches.Added).Add(each.Element);
        }

        return matches;
    }

    private void Survey()
    {
        Spots spots = new(ToleranceInMetres), axes = new(ToleranceOfAxes);
        foreach (var each in all)
        {
            entries[each.Element] = each;
            if (each.Element.Place is not { } place) continue;
            (each.Spot, each.Turn) = (spots.NumberOf(place.Origin), (axes.NumberOf(place.X), axes.NumberOf(place.Z)));
        }

        foreach (var namesakes in all.GroupBy(each => (each.IsOld, each.Element.Family, each.Element.Name)))
            namesakes.First().HasOwnName = namesakes.Key.Name is not null && namesakes.Count() == 1;

        // Some programs make the tag from the GlobalId. If most tags have changed, a changed one says nothing.
        var tags = all.Where(each => each.Element.Tag is not null).ToLookup(each => each.IsOld, each => each.Element.Tag);
        HashSet<string?> before = [.. tags[true]], after = [.. tags[false]];
        tagsLast = 2 * before.Count(after.Contains) >= Math.Min(before.Count, after.Count);
    }

    private void ByTag(List<List<Entry>> places)
    {
        var twins = new Dictionary<Entry, Entry>();
        foreach (var group in places.Where(group => group is [{ Spot: not Nowhere }, _]))
            (twins[group[0]], twins[group[1]]) = (group[1], group[0]);
        foreach (var group in Groups(all.Where(each => each.Element.Tag is not null), each => (each.Element.Family, each.Element.Tag)))
        {
            if (group is not [var old, var revised]) continue;
            bool stays = old.Spot == revised.Spot, keepsType = old.Element.Type == revised.Element.Type;
            bool keepsName = old.Element.Name == revised.Element.Name;
            Entry? successor = twins.GetValueOrDefault(old), predecessor = twins.GetValueOrDefault(revised);
            if (successor != revised && (successor ?? predecessor) is not null)
            {
                Doubt(successor is null ? group : [.. group, successor], "its tag and its place point to different elements");
                old.IsContested = revised.IsContested = true;
            }
            else if (stays ? keepsType || keepsName || HaveOneShape(old, revised) : keepsType && keepsName)
                Pair(old, revised, Evidence.Tag);
            else Doubt(group, "one has its tag, but differs in two of place, type and name");
        }
    }

    private void ByPlace(List<Entry> group, int step)
    {
        if (!IsOpen(group)) return;
        if (group is [var old, var revised])
        {
            if (Contradict(old, revised)) return;

            // At a place that others share, a name that others have too is weak evidence, so geometry must not speak against it.
            if (old.Element.Name == revised.Element.Name && (old.Spot != Nowhere || old.Element.Name is not null)
                && (step == 0 || (old.HasOwnName && revised.HasOwnName) || old.Element.Shape() == revised.Element.Shape()))
                Pair(old, revised, old.Spot == Nowhere ? Evidence.Name : Evidence.Place);
            else if (HaveOneShape(old, revised)) Pair(old, revised, Evidence.Shape);
        }
        else if (step == tieBreakers.Length) ByShape(group);
        else if (group.GroupBy(tieBreakers[step]).Where(part => part.First().IsOld && !part.Last().IsOld).ToList() is { Count: > 0 } parts)
            parts.ForEach(part => ByPlace([.. part], step + 1));
        else ByPlace(group, step + 1);
    }

    private void ByShape(List<Entry> group)
    {
        if (!IsOpen(group)) return;

        // Whatever has the very shape and place of another is that one, so the shapes of those that are matched need not be parsed.
        foreach (var same in Groups(group.Where(each => each.Other is null), each => each.Element.Shape()))
        {
            if (same is [var old, var revised] && HaveOneShape(old, revised) && !Contradict(old, revised))
                Pair(old, revised, Evidence.Shape);
        }
    }

    /// <summary>An assembly may have no geometry, place or name of its own. It is the one that has the same parts.</summary>
    private void ByParts()
    {
        var wholes = all.Where(each => each is { Other.Element.Host: not null, Element: { Role: ElementRole.Built, Host: not null } })
            .GroupBy(part => entries[part.Element.Host!], part => entries[part.Other!.Element.Host!])
            .Where(others => others.Distinct().Count() == 1).ToDictionary(others => others.Key, others => others.First());
        foreach (var (old, revised) in wholes)
        {
            if (old is { IsOld: true, Other: null, Element.Role: ElementRole.Built } && revised.Other is null
                && wholes.GetValueOrDefault(revised) == old && old.Element.Family == revised.Element.Family && !Contradict(old, revised))
            {
                Pair(old, revised, Evidence.Parts);
            }
        }
    }

    private void ByName()
    {
        var named = all.Where(each => each.Element.Name is not null);
        foreach (var group in Groups(named, each => (each.Element.Family, each.Element.Name, each.IsSpatial ? each.Element.Storey : null)))
        {
            if (group is not [var old, var revised]) continue;
            if (old.IsSpatial) Pair(old, revised, Evidence.Name);
            else Doubt(group, "one has its name, but another place, type or tag");
        }
    }

    /// <summary>Where many share a place, being there means little, so a candidate has to have the name too.</summary>
    private void DoubtByPlace(List<Entry> group)
    {
        if (group.Count == 2) Doubt(group, "one is in its place, but differs in direction, type, tag or name");
        else Groups(group, each => each.Element.Name).ForEach(part => Doubt(part, "its place and name do not single it out"));
    }

    private bool Contradict(Entry old, Entry revised) => old.IsContested || revised.IsContested
        || (tagsLast && old.Element.Tag is { } tag && revised.Element.Tag is { } other && tag != other);

    private object? HostOf(Entry each) =>
        each.Element.Host is { } host && entries.GetValueOrDefault(host) is { Other: { } other } entry ? each.IsOld ? other : entry : null;

    private void Pair(Entry old, Entry revised, Evidence evidence)
    {
        (old.Other, revised.Other) = (revised, old);
        matches.Pairs[old.Element.GlobalId] = new Match(old.Element, revised.Element, evidence);
    }

    private static void Doubt(List<Entry> group, string reason)
    {
        var candidates = group.FindAll(each => each is { IsOld: false, Other: null });
        candidates.ForEach(each => each.IsCandidate = true);
        Traits[] first = [.. candidates.Take(MostCandidates).Select(each => each.Element)];
        foreach (var old in group.Where(each => each.IsOld)) old.Doubt ??= new Doubt(old.Element, first, reason);
    }

    private sealed class Entry(Traits element, bool isOld)
    {
        public Traits Element => element;

        public bool IsOld => isOld;

        public bool IsSpatial => element.Role == ElementRole.Spatial;

        public int Spot { get; set; } = Nowhere;

        public (int X, int Z) Turn { get; set; }

        public Entry? Other { get; set; }

        public Doubt? Doubt { get; set; }

        public bool HasOwnName { get; set; }

        public bool IsCandidate { get; set; }

        public bool IsContested { get; set; }
    }
}
