using IfcWorks.Exchange.Sheets;
using IfcWorks.Scheduling;

namespace IfcWorks.Linking;

/// <summary>Gives tasks the predecessors that their rules name, in place of those that rules gave them before.</summary>
internal sealed class PredecessorLinker(TargetPlan plan, Outline outline)
{
    private readonly Dictionary<(RuleRun, string), List<LinkText>> parsed = [];

    public static Schedule Apply(TargetPlan plan, Schedule schedule, Outline outline, Dictionary<GlobalId, GlobalId?> removed)
    {
        var linker = new PredecessorLinker(plan, outline);
        var byHand = schedule.Links.Where(link => !IsRuleMade(link))
            .Select(link => (link.Predecessor, link.Successor, link.Type)).ToHashSet();
        var wanted = plan.Targets.Values.Where(target => target.Schedule == schedule.GlobalId).SelectMany(linker.LinksOf)
            .Where(link => !byHand.Contains((link.Predecessor, link.Successor, link.Type))).Distinct().ToList();
        foreach (var link in wanted) plan.Targets[link.Successor].Tasks.Add(link.Predecessor);

        var missing = wanted.ToHashSet();
        var kept = schedule.Links.Where(link => !removed.ContainsKey(link.Predecessor) && !removed.ContainsKey(link.Successor)
            && (!IsRuleMade(link) || missing.Remove(new Link(link.Predecessor, link.Successor, link.Type, link.Lag)))).ToList();
        return kept.Count == schedule.Links.Count && missing.Count == 0
            ? schedule
            : schedule with { Links = [.. kept, .. wanted.Where(missing.Contains)] };

        bool IsRuleMade(Link link) => plan.Earlier.GetValueOrDefault(link.Successor)?.Tasks.Contains(link.Predecessor) == true;
    }

    private IEnumerable<Link> LinksOf(Target target) =>
        from run in target.Portions.Select(portion => portion.Run)
        from wait in Waits(run, target.Place, [run])
        where wait.Task != target.GlobalId
        select new Link(wait.Task, target.GlobalId, LinkText.TypeOf(wait.Text.Type) ?? default, LagOf(wait.Text, wait.Task, target));

    /// <summary>Where a predecessor has no task in a place, its own predecessors stand in for it, so that the chain holds.</summary>
    private List<(GlobalId Task, LinkText Text)> Waits(RuleRun run, Place? place, HashSet<RuleRun> seen)
    {
        List<(GlobalId, LinkText)> waits = [];
        foreach (var text in Parse(run, run.Rule.Predecessors))
        {
            var tasks = plan.Meant(run, text.Key, place);
            if (tasks.Count == 0 && seen.Count < Costing.ItemTree.Deepest)
                tasks = [.. plan.RulesCalled(text.Key).Where(seen.Add)
                    .SelectMany(absent => Waits(absent, place, seen)).Select(wait => wait.Task)];
            waits.AddRange(tasks.Select(task => (task, text)));
        }

        foreach (var text in Parse(run, run.Rule.PreviousPredecessors))
        {
            var alike = plan.RulesCalled(text.Key).Where(other => other.Rule.ForEach == run.Rule.ForEach).ToList();
            if (alike.Count == 0)
                run.Refuse("unknown-predecessor", $"{text.Key} does not repeat as this rule does", "Put it under Predecessors instead.");
            var before = alike.SelectMany(other => other.Targets).Where(each => each.Place?.Number < place?.Number)
                .MaxBy(each => each.Place!.Number);
            if (before is not null) waits.Add((before.GlobalId, text));
        }

        return waits;
    }

    private List<LinkText> Parse(RuleRun run, string? cell)
    {
        if (cell is null) return [];
        if (parsed.TryGetValue((run, cell), out var links)) return links;
        parsed[(run, cell)] = links = [];
        foreach (string entry in LinkText.Split(cell, decimalComma: false))
        {
            if (LinkText.Parse(entry, plan.Knows, (TimeUnit.Days, false)) is { } link) links.Add(link);
            else run.Refuse(
                "unknown-predecessor", $"its predecessor {Table.Quote(entry)} names no task", "Write an ID, as in A10 or A10 SS+2d.");
        }

        return links;
    }

    private Lag LagOf(LinkText text, GlobalId predecessor, Target successor)
    {
        if (text.Percent is { } percent) return Lag.Share((double)percent / 100, text.Lag?.IsElapsed == true);
        int at = outline.IndexOf(predecessor) is >= 0 and int known ? known : outline.IndexOf(successor.GlobalId);
        return text.Lag?.On(outline.CalendarOf(at), outline.MinutesPerDay(at)) is { TotalMinutes: not 0 } lag ? lag : default(Lag);
    }
}
