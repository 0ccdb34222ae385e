using System.Text.RegularExpressions;
using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads cells like <c>Mason[200%];Concrete[12 m3]</c>, and makes a resource of each name that the list does not define.</summary>
internal sealed partial class AssignmentReader(TaskTable list, string listName, string? currency, List<Resource> defined)
{
    private readonly Table table = list.Table;
    private readonly OrderedDictionary<string, Resource> resources =
        new(defined.Select(resource => KeyValuePair.Create(resource.Name!, resource)), StringComparer.OrdinalIgnoreCase);

    /// <summary>Where semicolons part the names, a comma belongs to one, as in "Smith, John".</summary>
    private readonly bool commasPart = !list.IsExport && !list.Table.Values(TaskColumns.Resources).Any(cell => cell.Text.Contains(';'));

    public IReadOnlyList<Resource> Resources => [.. resources.Values];

    /// <summary>An assignment as it is read back.</summary>
    public static string Spell(Assignment assignment, string name)
    {
        if (name.Any(";\"[]\r\n".Contains) || Cell.Of(name).IsBlank()) name = LinkText.Quote(name);
        return assignment switch
        {
            { Resource.Unit: not null, Planned: { } amount } => $"{name}[{Cell.Spell(amount)}]",
            { Resource.Unit: null, Units: { } units and not 1 } => $"{name}[{Cell.Spell(units * 100)}%]",
            _ => name,
        };
    }

    public WorkTask Apply(TaskRow row, WorkTask task)
    {
        var cell = table[row.Row, TaskColumns.Resources];
        if (cell.IsBlank()) return task;
        var entries = resources.ContainsKey(cell.Text) && !list.IsExport ? [cell.Text]
            : (commasPart ? EntryBetweenCommas() : Entry()).Matches(cell.Text).Select(match => match.Value.Trim())
                .Where(entry => entry.Length > 0);
        var assignments = entries.Select((entry, index) => Read(row, task, entry, index)).ToList();

        string[] spans = table[row.Row, TaskColumns.ResourceSpans].Text.Split(';');
        if (spans is not [""] && spans.Length != assignments.Count)
        {
            throw table.Fault(
                row.Row, TaskColumns.ResourceSpans, "does not have an entry for each resource", "Add the missing ones, or empty the cell.");
        }

        return task with
        {
            Assignments = spans is [""] ? assignments : [.. assignments.Zip(spans, (assignment, span) => WithSpan(row, assignment, span))],
            FollowsResources = table.Member<ResourceTiming>(row.Row, TaskColumns.ResourceTiming) ?? ResourceTiming.Never,
        };
    }

    private Assignment Read(TaskRow row, WorkTask task, string entry, int index)
    {
        var match = resources.ContainsKey(entry) ? Match.Empty : WithAmount().Match(entry);
        string name = LinkText.Unquote(match.Success ? match.Groups["name"].Value : entry), unit = match.Groups["unit"].Value.Trim();
        decimal? amount = !match.Success ? null
            : list.Numbers.Digits(
                row.Row, TaskColumns.Resources, match.Groups["amount"].Value, isSmall: list.IsExport || unit is ['#', ..]);
        if (match.Groups["minus"].Success) amount = -amount;
        bool isMoney = match.Groups["money"].Success, isMaterial = !isMoney && unit is [not ('%' or '#'), ..];
        if (!resources.TryGetValue(name, out var resource))
        {
            resources[name] = resource = new Resource
            {
                GlobalId = ResourceSheet.IdOf(listName, name),
                Name = name,
                Kind = isMoney ? ResourceKind.Subcontract : isMaterial ? ResourceKind.Material : ResourceKind.Labour,
                Unit = isMaterial ? unit : null,
            };
        }

        var assignment = new Assignment { GlobalId = task.GlobalId.Child($"assignment {index} {name}"), Resource = resource };
        if (isMoney) return assignment with { PlannedCost = new Money(amount!.Value, currency) };
        if (unit != "%" && (isMaterial || resource.Unit is not null || resource.Kind == ResourceKind.Material))
            assignment = assignment with { Planned = amount };
        else
        {
            decimal units = unit == "%" ? amount!.Value / 100 : amount ?? 1;
            assignment = assignment with { Units = units, Planned = units * task.Duration?.TotalMinutes / 60 };
        }

        return resource.Rates is [var rate, ..] && assignment.Planned is { } planned
            ? assignment with { PlannedCost = new(Math.Round(planned * rate.PerUnit.Amount, 2) + (rate.PerUse?.Amount ?? 0), currency) }
            : assignment;
    }

    /// <summary>The entry is the span, the delay and the levelling delay, parted by slashes.</summary>
    private Assignment WithSpan(TaskRow row, Assignment assignment, string entry)
    {
        int[] minutes = [.. entry.Split('/').Select(part => Cell.Of(part)).Where(cell => !cell.IsBlank())
            .Select(cell => row.Measure(list.Duration(row.Row, TaskColumns.ResourceSpans, cell)).TotalMinutes)];
        return minutes.Length == 0 ? assignment : assignment with
        {
            Span = WorkTime.Minutes(minutes[0]),
            Delay = WorkTime.Minutes(minutes.ElementAtOrDefault(1)),
            LevellingDelay = ElapsedTime.Minutes(minutes.ElementAtOrDefault(2)),
        };
    }

    [GeneratedRegex("(?:" + LinkText.QuotedPattern + @"|\[[^\[\]]*\]|[^;\r\n])+")]
    private static partial Regex Entry();

    [GeneratedRegex("(?:" + LinkText.QuotedPattern + @"|\[[^\[\]]*\]|\([^()]*\)|[^,\r\n])+")]
    private static partial Regex EntryBetweenCommas();

    [GeneratedRegex(
        @"^(?<name>.+?) *\[ *(?<minus>-)?(?<money>\p{Sc})? *(?<amount>" + NumberSpelling.Pattern
            + @")\s*(?:(?<money>\p{Sc})|(?<unit>[^\[\]]*))\]$",
        RegexOptions.Singleline)]
    private static partial Regex WithAmount();
}
