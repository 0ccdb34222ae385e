using System.Text.RegularExpressions;

namespace IfcWorks.SchemaTables;

/// <summary>Distils an EXPRESS schema into the rows that <c>IfcWorks.Step.Schemas.Schema</c> describes and reads.</summary>
internal static partial class ExpressSchema
{
    public static IEnumerable<string> Rows(string express)
    {
        string text = Blanks().Replace(Remarks().Replace(express, " "), " ");
        return TypeDeclaration().Matches(text).Select(type => TypeRow(type.Groups["name"].Value, type.Groups["body"].Value))
            .Concat(EntityDeclaration().Matches(text).Select(EntityRow));
    }

    private static string TypeRow(string name, string body)
    {
        if (Choices().Match(body) is not { Success: true } choices) return $"{name}\ttype\t{TypeOf(body)}";
        string kind = choices.Groups["kind"].Value == "SELECT" ? "select" : "enum";
        return $"{name}\t{kind}\t{choices.Groups["items"].Value.Replace(" ", "").Replace(',', ' ')}";
    }

    private static string EntityRow(Match entity)
    {
        string head = entity.Groups["head"].Value, section = "";
        List<string> attributes = [], derived = [], inverses = [];
        string body = entity.Groups["body"].Value;
        foreach (string text in body.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
        {
            var clause = Clause().Match(text);
            if (clause.Groups["section"].Success) section = clause.Groups["section"].Value;
            string name = clause.Groups["name"].Value, type = clause.Groups["type"].Value;
            if (section == "")
                attributes.AddRange(name.Split(',', StringSplitOptions.TrimEntries).Select(each => $"{each}={TypeOf(type)}"));
            else if (section == "DERIVE" && name.StartsWith("SELF\\", StringComparison.Ordinal))
                derived.Add(name[(name.IndexOf('.') + 1)..]);
            else if (section == "INVERSE") inverses.Add($"{name}={TypeOf(type.Replace(" FOR ", "."))}");
        }

        string[] columns =
        [
            entity.Groups["name"].Value, head.Contains("ABSTRACT", StringComparison.Ordinal) ? "abstract" : "entity",
            Supertype().Match(head).Groups[1].Value, string.Join(' ', attributes), string.Join(' ', derived), string.Join(' ', inverses),
        ];
        return string.Join('\t', columns).TrimEnd('\t');
    }

    private static string TypeOf(string type)
    {
        if (type.StartsWith("OPTIONAL ", StringComparison.Ordinal)) return "?" + TypeOf(type["OPTIONAL ".Length..]);
        if (Aggregate().Match(type) is { Success: true } aggregate)
        {
            string kind = (aggregate.Groups["unique"].Success ? "u" : "") + aggregate.Groups["kind"].Value.ToLowerInvariant();
            string least = aggregate.Groups["least"].Success ? aggregate.Groups["least"].Value : "0";
            return $"{kind}({least},{aggregate.Groups["most"].Value}){TypeOf(aggregate.Groups["of"].Value)}";
        }

        string compact = type.Replace(" ", "");
        return compact.StartsWith("Ifc", StringComparison.OrdinalIgnoreCase) ? compact : compact.ToLowerInvariant();
    }

    [GeneratedRegex(@"\(\*.*?\*\)|--[^\n]*", RegexOptions.Singleline)]
    private static partial Regex Remarks();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@"\bTYPE (?<name>\w+) ?= ?(?<body>[^;]+?) ?;")]
    private static partial Regex TypeDeclaration();

    [GeneratedRegex(@"\bENTITY (?<name>\w+)(?<head>[^;]*);(?<body>.*?)END_ENTITY")]
    private static partial Regex EntityDeclaration();

    [GeneratedRegex(@"^(?<kind>SELECT|ENUMERATION OF) ?\((?<items>.*)\)")]
    private static partial Regex Choices();

    [GeneratedRegex(@"SUBTYPE OF ?\( ?(\w+)")]
    private static partial Regex Supertype();

    [GeneratedRegex(@"^(?:(?<section>DERIVE|INVERSE|UNIQUE|WHERE) )?(?<name>[^:]*?) ?(?::|$) ?(?<type>.*)")]
    private static partial Regex Clause();

    [GeneratedRegex(@"^(?<kind>SET|LIST|ARRAY|BAG) ?(?:\[ ?(?<least>\d+) ?: ?(?:(?<most>\d+)|\?) ?\])? ?OF (?<unique>UNIQUE )?(?<of>.+)")]
    private static partial Regex Aggregate();
}
