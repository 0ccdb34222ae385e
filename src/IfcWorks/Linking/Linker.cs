using IfcWorks.Costing;
using IfcWorks.Ifc.Products;

namespace IfcWorks.Linking;

/// <summary>One run of a list of rules on a model.</summary>
internal static class Linker
{
    /// <param name="project">Its own rules say what the last run did.</param>
    public static (Project Project, List<RuleRun> Runs) Run(
        ProductIndex index, Project project, IReadOnlyList<LinkRule> rules, SiteTime? start, List<Finding> findings)
    {
        var runs = rules.Where(rule => !rule.IsFromItem)
            .Select(rule => new RuleRun(rule, rule.Place ?? $"the rule for {rule}", findings)).ToList();
        runs.AddRange(FromItems(project, runs, findings));
        if (runs.Count + project.Rules.Count == 0) return (project, runs);
        runs.ForEach(run => Select(index, run));

        var (tasks, items) = (Plan(RuleKind.Task), Plan(RuleKind.CostItem));
        foreach (var run in runs.Where(run => run.Selects && run.Elements.Count == 0)) run.Warn("rule-empty", "it matches no element");
        var taskLinker = new TaskLinker(index, tasks, new ResourceLinker(project.AllResources()), findings);
        project = taskLinker.Apply(project, start);
        project = new ItemLinker(index, items, tasks, taskLinker.Removed, findings).Apply(project);
        return (project with { Rules = runs.ConvertAll(Saved) }, runs);

        TargetPlan Plan(RuleKind kind) => new(index, project, kind, runs.FindAll(run => run.Rule.Kind == kind));
    }

    /// <summary>Bonsai's cost CSV gives an item a query and the name of a quantity. A sheet's rule for that item comes first.</summary>
    private static List<RuleRun> FromItems(Project project, List<RuleRun> others, List<Finding> findings)
    {
        var catalogue = new Catalogue(project, RuleKind.CostItem);
        var ruled = others.Select(run => run.Rule).Where(rule => rule is { Kind: RuleKind.CostItem, Id: not null })
            .SelectMany(rule => catalogue.Find(rule.Id!, rule.Schedule)).Select(entry => entry.GlobalId).ToHashSet();
        return
        [
            .. from item in project.CostSchedules.Where(bill => bill.Kind != CostScheduleKind.Rates).SelectMany(bill => bill.Items)
               let query = Field(item, "Query")
               where query is not null && !ruled.Contains(item.GlobalId)
               let rule = new LinkRule(query)
               {
                   Kind = RuleKind.CostItem,
                   Id = item.GlobalId.ToString(),
                   Formula = Field(item, "Property") ?? "Count",
                   IsFromItem = true,
               }
               select new RuleRun(rule, $"cost item {item}", findings),
        ];
    }

    private static string? Field(CostItem item, string name) =>
        item.Fields.FirstOrDefault(field => field.Name.Equals(name, StringComparison.OrdinalIgnoreCase))?.Value.Trim()
            is { Length: > 0 } text
            ? text
            : null;

    private static void Select(ProductIndex index, RuleRun run)
    {
        var rule = run.Rule;
        if (rule.Output <= 0) run.Refuse("rule-failed", "its output is not above zero", "Give what is done in a day.");
        if (rule is { PreviousPredecessors: not null, ForEach: RuleRepeat.None })
            run.Refuse(
                "rule-failed", "it waits for the previous storey or zone, but does not repeat", "Write storey or zone under For each.");
        if (rule is { CodeProperty: not null, ForEach: not RuleRepeat.None })
            run.Refuse("rule-failed", "it takes its IDs from the elements, and so cannot repeat", "Leave For each empty.");
        if (!run.Selects) return;
        run.Elements = run.Try(() => index.Select(rule.Query.Length > 0 ? rule.Query : "IfcProduct"))
            ?.ConvertAll(product => product.Id) ?? [];
    }

    /// <summary>What was done to a task or item is kept with the first of its rules.</summary>
    private static LinkRule Saved(RuleRun run) => run.Rule with
    {
        Place = null,
        Results =
        [
            .. run.Targets.Where(target => target.Portions[0].Run == run)
                .Select(target => new RuleResult(target.GlobalId, target.IsMade, target.Tied, [.. target.Tasks.Distinct()])),
        ],
    };
}
