using IfcWorks.Costing;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Joins the rows that are one item: a description that runs on, or a rate's prices for several periods.</summary>
internal static class LineJoiner
{
    private const int LongestHeading = 80;

    public static List<BillLine> Join(List<BillLine> lines, BillTable bill)
    {
        var joined = new List<BillLine>();
        var dated = new Dictionary<(string?, string?), BillLine>();
        for (int i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            if (line is { Role: LineRole.Heading, Code: null, Name: null, Stored: null }) continue;
            if (line.Quantity is null && line.Values.Count > 0 && (bill.Table.Has(BillColumns.From) || bill.Table.Has(BillColumns.Until)))
            {
                var earlier = (line.Code ?? line.Name) is null ? joined.LastOrDefault() : dated.GetValueOrDefault(Key(line));
                if (earlier is not null && earlier.Values.Concat(line.Values).Any(value => (value.From ?? value.Until) is not null))
                {
                    earlier.Values.AddRange(line.Values);
                    continue;
                }

                dated[Key(line)] = line;
            }

            bool isNext = i > 0 && lines[i - 1].Row + 1 == line.Row;
            if (joined is not [.., { Role: LineRole.Heading or LineRole.Item } last] || !isNext || line is not { Code: null, Level: null })
                joined.Add(line);
            else if (line is { Role: LineRole.Heading, Stored: null } && RunsOn(last.Details ?? last.Name, line.Name))
            {
                if (last.Details is null) last.Name = $"{last.Name} {line.Name}".Trim();
                else last.Details += " " + line.Name;
            }
            else if (line is { Role: LineRole.Heading, Stored: null, Name: { Length: > LongestHeading } or [.., '.'] }
                && line.Name.Any(char.IsLower))
            {
                last.Details = $"{last.Details}\n{line.Name}".Trim();
            }
            else if (line.Role == LineRole.Item && last is { Role: LineRole.Heading, Stored: null }
                && (line.Name is null || (RunsOn(last.Name, line.Name) && !IsLike(line, lines.ElementAtOrDefault(i + 1)))))
            {
                (line.Code, line.Path, line.Level, line.Details) = (last.Code, last.Path, last.Level, last.Details ?? line.Details);
                (line.Name, joined[^1]) = ($"{last.Name} {line.Name}".Trim(), line);
                line.Fields.AddRange(last.Fields.Where(field => !line.Fields.Exists(own => own.Name == field.Name)));
            }
            else joined.Add(line);
        }

        foreach (var line in dated.Values) line.Values = line.Values.ConvertAll(value => Ended(value, line.Values));
        return joined;

        static (string?, string?) Key(BillLine line) => (line.Code, line.Code is null ? line.Name : null);
    }

    private static bool IsLike(BillLine line, BillLine? next) => next is { Role: LineRole.Item, Code: null, Name: not null }
        && char.IsLower(next.Name[0]) == char.IsLower(line.Name![0]);

    private static bool RunsOn(string? before, string? text) => text is not null && before is not null && !before.EndsWith(':')
        && ((char.IsLower(text[0]) && text is not [_, ')' or '.', ..]) || before[^1] is ',' or '&' or ';'
            || before[(before.LastIndexOf(' ') + 1)..] is "and" or "of" or "in" or "with" or "to" or "und" or "mit" or "aus" or "de" or "en");

    /// <summary>A price without a last day holds until the next one starts.</summary>
    private static CostValue Ended(CostValue value, List<CostValue> all) => value with
    {
        Until = value.Until ?? all.Where(other => other.Category == value.Category && other.From > (value.From ?? DateOnly.MinValue))
            .Min(other => other.From)?.AddDays(-1),
    };
}
