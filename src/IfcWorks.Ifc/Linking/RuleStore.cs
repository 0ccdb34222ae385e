using System.Globalization;
using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Properties;
using IfcWorks.Linking;

namespace IfcWorks.Ifc.Linking;

/// <summary>Keeps the rules in one property set of the project. Each property's name starts with its rule's number.</summary>
internal static class RuleStore
{
    private const string SetName = "IfcWorks_Rules";

    // ISO 10303-21 allows a string 32,769 bytes.
    private const int IdsToALine = 500;

    public static IReadOnlyList<LinkRule> Read(IfcModel model) => SetOf(model) is { } set ? Read(set) : Array.Empty<LinkRule>();

    /// <remarks>It goes by what the file has, which is more than <paramref name="before"/> if a tool has removed all else.</remarks>
    public static void Write(IfcEditor editor, IReadOnlyList<LinkRule> before, IReadOnlyList<LinkRule> after)
    {
        if (before.Count + after.Count == 0) return;
        if (editor.Model.Project is not { } project)
        {
            editor.Findings.Add(Finding.Warning("rules-unsaved", "", "the file has no IfcProject, so the rules are not saved in it"));
            return;
        }

        var (stored, wanted) = (editor.Properties.NewList(), editor.Properties.NewList());
        stored.Properties.AddRange(SetOf(editor.Model)?.Properties.Where(property => NumberOf(property) > 0) ?? []);
        foreach (var (index, rule) in after.Index()) Spell(wanted, $"{index + 1}.", rule);
        editor.Properties.Update(project.Number, SetName, stored, wanted);
    }

    private static PropertySet? SetOf(IfcModel model) => model.Project is { } project ? model.Properties.Of(project.Number, SetName) : null;

    private static int NumberOf(Property property) =>
        int.TryParse(property.Name.Split('.')[0], NumberStyles.None, CultureInfo.InvariantCulture, out int number) ? number : 0;

    private static void Spell(PropertyList list, string at, LinkRule rule) => list
        .Label(at + "Kind", rule.Kind.ToString()).Text(at + "Id", rule.Id).Text(at + "CodeProperty", rule.CodeProperty)
        .Text(at + "Schedule", rule.Schedule).Text(at + "Query", rule.Query.Length > 0 ? rule.Query : null)
        .Choice(at + "ForEach", rule.ForEach).Text(at + "Formula", rule.Formula).Text(at + "Unit", rule.Unit)
        .Text(at + "Name", rule.Name).Text(at + "Parent", rule.Parent).Text(at + "Duration", rule.Duration)
        .Number(at + "Output", rule.Output).Text(at + "Predecessors", rule.Predecessors)
        .Text(at + "PreviousPredecessors", rule.PreviousPredecessors).Number(at + "Price", rule.Price?.Amount)
        .Label(at + "Currency", rule.Price?.Currency).Text(at + "RateCode", rule.RateCode).Number(at + "Share", rule.Share)
        .Text(at + "Resources", rule.Resources).Text(at + "PaysFor", rule.PaysFor).Flag(at + "IsFromItem", rule.IsFromItem)
        .List(at + "Results", [.. rule.Results.SelectMany(Lines)], line => line);

    private static IEnumerable<string> Lines(RuleResult result)
    {
        return [Line(result.IsMade ? "made" : "found", []), .. Of("elements", result.Elements), .. Of("tasks", result.Tasks)];

        IEnumerable<string> Of(string role, IReadOnlyList<GlobalId> ids) => ids.Chunk(IdsToALine).Select(chunk => Line(role, chunk));

        string Line(string role, GlobalId[] ids) =>
            $"{role} {string.Join(' ', ids.Prepend(result.Target).Select(id => id.ToString().Replace("%", "%25").Replace(" ", "%20")))}";
    }

    private static List<LinkRule> Read(PropertySet set) =>
    [
        .. set.Properties.Select(NumberOf).Where(number => number > 0).Distinct().Order().Select(number => Read(set, $"{number}.")),
    ];

    private static LinkRule Read(PropertySet set, string at) => new(set.Text(at + "Query") ?? "")
    {
        Kind = set.Choice<RuleKind>(at + "Kind") ?? default,
        Id = set.Text(at + "Id"),
        CodeProperty = set.Text(at + "CodeProperty"),
        Schedule = set.Text(at + "Schedule"),
        ForEach = set.Choice<RuleRepeat>(at + "ForEach") ?? default,
        Formula = set.Text(at + "Formula"),
        Unit = set.Text(at + "Unit"),
        Name = set.Text(at + "Name"),
        Parent = set.Text(at + "Parent"),
        Duration = set.Text(at + "Duration"),
        Output = set.Number(at + "Output"),
        Predecessors = set.Text(at + "Predecessors"),
        PreviousPredecessors = set.Text(at + "PreviousPredecessors"),
        Resources = set.Text(at + "Resources"),
        Price = set.Number(at + "Price") is { } price ? new Money(price, set.Text(at + "Currency")) : null,
        RateCode = set.Text(at + "RateCode"),
        Share = set.Number(at + "Share"),
        PaysFor = set.Text(at + "PaysFor"),
        IsFromItem = set.Flag(at + "IsFromItem") ?? false,
        Results =
        [
            .. set.List(at + "Results", words => new ResultLine(words[0], IdOf(words[1]), [.. words.Skip(2).Select(IdOf)]))
                .GroupBy(line => line.Target)
                .Select(lines => new RuleResult(
                    lines.Key, lines.Any(line => line.Role == "made"), Ids(lines, "elements"), Ids(lines, "tasks"))),
        ],
    };

    private static GlobalId IdOf(string word) => new(word.Replace("%20", " ").Replace("%25", "%"));

    private static List<GlobalId> Ids(IEnumerable<ResultLine> lines, string role) =>
        [.. lines.Where(line => line.Role == role).SelectMany(line => line.Ids)];

    private sealed record ResultLine(string Role, GlobalId Target, List<GlobalId> Ids);
}
