using IfcWorks.Costing;

namespace IfcWorks.Linking;

/// <summary>The schedules and their tasks, or the bills and their items, as rules look them up.</summary>
internal sealed class Catalogue
{
    private readonly RuleKind kind;
    private readonly List<Book> books;
    private readonly Dictionary<string, List<Entry>> entries = new(StringComparer.OrdinalIgnoreCase);

    public Catalogue(Project project, RuleKind kind)
    {
        this.kind = kind;
        if (kind == RuleKind.Task)
        {
            var live = project.Schedules.Where(schedule => schedule.IsLive).ToList();
            books = live.ConvertAll(schedule => new Book(schedule.GlobalId, schedule.Id, schedule.Name));
            live.ForEach(schedule => Enter(schedule.Tasks.Select(task => new Entry(task.GlobalId, task.Id, schedule.GlobalId))));
            return;
        }

        books = [.. project.CostSchedules.Select(bill => new Book(bill.GlobalId, bill.Id, bill.Name, bill.Kind == CostScheduleKind.Rates))];
        foreach (var bill in project.CostSchedules) Enter(bill.Items.Select(item => new Entry(item.GlobalId, item.Id, bill.GlobalId)));
    }

    /// <summary>The schedules or bills that have to be made.</summary>
    public List<Book> Added { get; } = [];

    public string Noun => kind == RuleKind.Task ? "task" : "item";

    private string BookNoun => kind == RuleKind.Task ? "schedule" : "bill";

    /// <summary>The GlobalId of a schedule or bill that rules make.</summary>
    public static GlobalId IdOfBook(RuleKind kind, string? name) => GlobalId.Derive("rules", $"{kind}", name?.ToUpperInvariant() ?? "");

    /// <summary>Those of an identification or a GlobalId, in the named schedule or else in any but a schedule of rates.</summary>
    public List<Entry> Find(string key, string? schedule)
    {
        if (!entries.TryGetValue(key, out var alike)) return [];
        var found = alike.Where(entry => books.Exists(book => book.GlobalId == entry.Schedule && book.IsCalled(schedule)))
            .DistinctBy(entry => entry.GlobalId).ToList();
        return found.FindAll(entry => entry.Id == key || entry.GlobalId.ToString() == key) is { Count: > 0 } exact ? exact
            : found.FindAll(entry => key.Equals(entry.Id, StringComparison.OrdinalIgnoreCase));
    }

    /// <summary>Null if there is none, or if there are several, which the rule is refused for.</summary>
    public Entry? One(RuleRun run, string key, string? schedule, out bool isAmbiguous)
    {
        var found = Find(key, schedule);
        isAmbiguous = found.Count > 1;
        if (isAmbiguous)
            run.Refuse("ambiguous-id", $"{found.Count} {Noun}s have the ID {key}", $"Name the {BookNoun}, or give the GlobalId.");
        return found is [var only] ? only : null;
    }

    /// <summary>Where a rule's new tasks or items go. It is made if there is none. Null if the rule leaves a choice.</summary>
    public Book? HomeOf(RuleRun run, GlobalId? ofParent)
    {
        string? name = run.Rule.Schedule;
        var (own, fitting) = (IdOfBook(kind, name), books.FindAll(book => book.IsCalled(name)));
        var chosen = fitting.Find(book => book.GlobalId == ofParent) ?? books.Find(book => book.GlobalId == own);
        if ((chosen ?? (fitting is [var only] ? only : null)) is { } home) return home;
        if (fitting.Count > 1)
        {
            run.Refuse(
                "ambiguous-schedule",
                $"the {Noun} is new, and the model has several {BookNoun}s: {Wording.List([.. fitting.Select(book => $"{book}")])}",
                $"Name one in the column {(kind == RuleKind.Task ? "Schedule" : "Bill")}.");
            return null;
        }

        books.Add(new Book(own, null, name ?? (kind == RuleKind.Task ? "Programme" : "Bill of quantities")));
        Added.Add(books[^1]);
        return books[^1];
    }

    /// <summary>Whether a rule could mean a schedule or bill that rules did not make.</summary>
    public bool HasOthers(string? name) => books.Exists(book => book.IsCalled(name) && book.GlobalId != IdOfBook(kind, name));

    public void Enter(IEnumerable<Entry> added)
    {
        foreach (var entry in added)
        {
            foreach (string key in new[] { entry.Id, entry.GlobalId.ToString() }.OfType<string>())
                (entries.TryGetValue(key, out var list) ? list : entries[key] = []).Add(entry);
        }
    }

    /// <summary>Forgets those that rules made earlier, which are entered again if rules still call for them.</summary>
    public Dictionary<GlobalId, GlobalId> Withdraw(Predicate<GlobalId> isMade)
    {
        var homes = new Dictionary<GlobalId, GlobalId>();
        foreach (var list in entries.Values)
        {
            foreach (var entry in list.Where(entry => isMade(entry.GlobalId))) homes.TryAdd(entry.GlobalId, entry.Schedule);
            list.RemoveAll(entry => isMade(entry.GlobalId));
        }

        return homes;
    }

    public sealed record Entry(GlobalId GlobalId, string? Id, GlobalId Schedule);

    public sealed record Book(GlobalId GlobalId, string? Id, string? Name, bool IsRates = false)
    {
        public bool IsCalled(string? name) => name is null ? !IsRates : name == GlobalId.ToString()
            || name.Equals(Id, StringComparison.OrdinalIgnoreCase) || name.Equals(Name, StringComparison.OrdinalIgnoreCase);

        public override string ToString() => Id ?? Name ?? GlobalId.ToString();
    }
}
