using System.CommandLine;
using IfcWorks.Cli.Output;
using IfcWorks.Costing;
using IfcWorks.Linking;
using IfcWorks.Scheduling;

namespace IfcWorks.Cli.Commands;

internal sealed class LinkCommand : FileCommand
{
    private const int KindWidth = 5, CountWidth = 9, QuantityWidth = 16;
    private readonly Option<string?> rules;
    private readonly Option<bool> replace;
    private readonly Option<string?> output;
    private readonly Option<bool> inPlace;
    private readonly Option<string?> format;

    public LinkCommand()
        : base(
            "link", "Tie elements to tasks and cost items by rule, making those that are missing",
            "link clinic.ifc --rules rules.csv --start 2027-03-01 -o clinic-linked.ifc", "MODEL", "An IFC model")
    {
        rules = Add<string?>("--rules", "A rule sheet, CSV or xlsx; without it the model's saved rules run", "FILE");
        replace = Add<bool>("--replace", "Drop all saved rules, not just those for the sheet's schedules and bills");
        output = Add<string?>("--output", "Write the model, linked, scheduled and priced, here", "OUT", "-o");
        inPlace = Add<bool>("--in-place", "Write the result into MODEL itself");
        format = AddFormat();
    }

    protected override int Run(ProjectFile file)
    {
        var (style, target) = (FormatOf(format), Target(FilePath, Parsed.GetValue(output), Parsed.GetValue(inPlace)));
        var result = ModelLinks.Run(file, file.Project, RulesFor(file, target), file.Options.Start);
        if (result.Runs.Count + file.Project.Rules.Count == 0)
            throw new InputException("it has no saved rules", "Give a rule sheet with --rules.").In(FilePath);
        var timings = Disk.Naming(FilePath, () => CriticalPath.Calculate(result.Project));
        var dated = result.Project.WithTimings(timings);
        var prices = Disk.Naming(FilePath, () => Pricing.Calculate(dated));
        var lost = target is null ? [] : file.Save(dated.WithPrices(prices), target, SaveOptions);

        if (style == OutputFormat.Table) Print(result.Runs);
        else WriteRows(RowWriter.For(style, Terminal.Out), result.Runs);
        foreach (string line in Summary(result, timings, prices))
        {
            if (style == OutputFormat.Table) Cells.Wrap(Terminal.Out, line, 0, Terminal.Width);
            else Terminal.Say(line);
        }

        // Stored totals are stale by design here, since the quantities have just been taken off.
        var priced = prices.SelectMany(price => price.Findings).Where(finding => finding.Code != PricedSchedule.StaleCode);
        Show(file, timings);
        Show(FilePath, [.. result.Findings, .. priced]);
        Show(target ?? FilePath, lost);
        Terminal.Say(target is null ? "Nothing was written; give -o or --in-place to keep the result." : $"Wrote {target}.");
        return CommandLine.Done;
    }

    private static IEnumerable<string> Summary(LinkResult result, IReadOnlyList<Timing> timings, IReadOnlyList<PricedSchedule> prices)
    {
        foreach (var timing in timings)
        {
            string finish = timing.Finish is null ? "" : $", finishing {Cells.Moment(timing.Finish)}";
            yield return $"{timing.Schedule}: {Wording.Count(timing.Schedule.Tasks.Count, "task")}{finish}.";
        }

        foreach (var price in prices.Where(price => price.Schedule.Kind != CostScheduleKind.Rates))
        {
            string total = price.Total is { } known ? $", {Wording.Amount(known)} {price.Currency}".TrimEnd() : "";
            yield return $"{price.Schedule}: {Wording.Count(price.Schedule.Items.Count, "item")}{total}.";
        }

        if (result.Untied is { } untied)
            yield return untied == 0
                ? "Every element is tied to a task."
                : $"{Wording.Count(untied, "element is", "elements are")} tied to no task.";
    }

    private static string KindOf(RuleRun run) => run.Rule.Kind == RuleKind.Task ? "task" : "item";

    private static string IdOf(RuleRun run) =>
        run is { Rule.IsFromItem: true, Targets: [var item] } ? item.Id : run.Rule.Id ?? $"[{run.Rule.CodeProperty}]";

    private static void WriteRows(RowWriter rows, List<RuleRun> runs)
    {
        rows.Begin("kind", "id", "name", "query", "targets", "elements", "quantity", "unit", "lacking");
        foreach (var run in runs)
        {
            rows.Text(KindOf(run)).Text(IdOf(run)).Text(run.Rule.Name).Text(run.Rule.Query)
                .Number(run.Targets.Count).Number(run.Elements.Count)
                .Number(run.Quantity?.Value).Text(run.Quantity?.Unit).Number(run.Lacking).EndRow();
        }

        rows.End();
    }

    private IReadOnlyList<LinkRule> RulesFor(ProjectFile file, string? target)
    {
        var saved = Parsed.GetValue(replace) ? [] : file.Project.Rules;
        if (Parsed.GetValue(rules) is not { } path) return saved;
        if (target is not null && Disk.IsSameFile(target, path))
            throw new InputException("the output would replace the rules", "Name another file.").In(path);
        List<Finding> findings = [];
        var sheet = ModelLinks.ReadRules(path, file.Project, findings, file.Options);
        Show(path, findings);
        return ModelLinks.Merge(saved, sheet);
    }

    private void Print(List<RuleRun> runs)
    {
        int nameWidth = Terminal.Width - KindWidth - (2 * CountWidth) - QuantityWidth;
        Row("Rule", "", "Elements", "Quantity", "Lacking");
        foreach (var run in runs)
        {
            string times = run.Rule.ForEach != RuleRepeat.None || run.Targets.Count != 1 ? $" x{run.Targets.Count}" : "";
            string quantity = run.Quantity is { } known ? $"{SelectCommand.Figure(known.Value)} {known.Unit,-3}" : "";
            string name = $"{IdOf(run)}{times} {run.Rule.Name ?? run.Rule.Query}";
            Row(KindOf(run), name, run.Selects ? $"{run.Elements.Count}" : "", quantity, run.Lacking > 0 ? $"{run.Lacking}" : "");
        }

        Terminal.Out.EndLine();

        void Row(string kind, string name, string elements, string quantity, string lacking)
        {
            string figures = $"{elements,CountWidth} {Cells.Printable(quantity),QuantityWidth - 1}{lacking,CountWidth}".TrimEnd();
            int width = figures.Length > 0 ? nameWidth : Math.Min(nameWidth, Cells.WidthOf(Cells.Printable(name)));
            Cells.Fit(Terminal.Out.Write(kind.PadRight(KindWidth)), name, width);
            Terminal.Out.Write(figures).EndLine();
        }
    }
}
