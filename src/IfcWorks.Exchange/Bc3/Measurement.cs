namespace IfcWorks.Exchange.Bc3;

/// <summary>A ~M record, or a ~N that adds to one.</summary>
/// <param name="Position">Of the concept among its chapter's lines, from 1.</param>
/// <param name="Stated">The total that the record gives.</param>
/// <param name="Sum">Of its rows; null if it has none, or one is a formula or cannot be read.</param>
internal sealed record Measurement(Concept Concept, decimal? Position, decimal? Stated, decimal? Sum, bool Adds, string Place)
{
    private const int PartsOfRow = 6;

    public static Measurement Read(Record record, Concept concept)
    {
        string what = $"a measurement of {concept.Code}";
        decimal? stated = record.Number(record.Parts(3).FirstOrDefault(), what);
        decimal? position = record.Parts(2) is [.., var last] && last.All(char.IsAsciiDigit) ? record.Number(last, what) : null;
        return new Measurement(concept, position, stated, SumOf(record), record.Kind == 'N', record.Place);
    }

    /// <summary>
    /// The lines with their measured quantity where ~D gives none. Where it gives another, it stands, as it is what was priced.
    /// </summary>
    public static List<Line> Apply(Concept chapter, List<Finding> findings)
    {
        var lines = new List<Line>(chapter.Lines);
        var places = Enumerable.Range(0, lines.Count).ToLookup(index => lines[index].Concept);
        var totals = new SortedDictionary<int, (decimal? Total, decimal? Sum, string Place)>();
        foreach (var each in chapter.Measurements.Where(each => !each.Concept.Resolved().IsDeleted))
        {
            var concept = each.Concept.Resolved();
            if (!places.Contains(concept))
            {
                findings.Add(Finding.Warning(
                    "stray-measurement", each.Place, $"{chapter.Code} does not list {concept.Code}; its measurement is left out"));
                continue;
            }

            int index = each.Position is { } at && at >= 1 && at <= lines.Count && lines[(int)at - 1].Concept == concept ? (int)at - 1
                : places[concept].FirstOrDefault(place => !each.Adds && !totals.ContainsKey(place), places[concept].Last());
            totals[index] = (each.After(totals.GetValueOrDefault(index).Total), each.Adds ? null : each.Sum, each.Place);
        }

        foreach (var (index, (total, _, place)) in totals)
        {
            var line = lines[index];
            if (line.Output is not { } listed)
            {
                lines[index] = line with { Output = total };
                if (total is null) Warn(place, line, "has no quantity, and no measured total; 1 is used");
            }
            else if (total is { } measured && !Agree(measured, listed) && !Agree(measured, line.Quantity))
                Warn(place, line, $"is measured as {Wording.Amount(measured)} but listed as {Wording.Amount(listed)}, which is used");
        }

        // Some programs price the sum of the rows and write it with fewer digits. The chapter's stored total gives them away.
        List<Line> unrounded = [.. lines.Select((line, index) =>
            totals.GetValueOrDefault(index).Sum is { } sum && Agree(sum, line.Output ?? 1) ? line with { Output = sum } : line)];
        return Miss(unrounded) <= chapter.StoredPrice * 1e-9m && Miss(unrounded) < Miss(lines) ? unrounded : lines;

        decimal Miss(List<Line> all) => Math.Abs(all.Sum(line => line.Quantity * line.Concept.Price ?? 0) - chapter.StoredPrice ?? 0);

        void Warn(string place, Line line, string message) =>
            findings.Add(Finding.Warning("measurement-differs", place, $"{line.Concept.Code} in {chapter.Code} {message}"));
    }

    private static bool Agree(decimal one, decimal other) => Math.Abs(one - other) <= 0.005m + (Math.Abs(one) * 0.00001m);

    /// <summary>A row is its kind, a comment, and number, length, width and height, of which empty or zero ones do not count.</summary>
    private static decimal? SumOf(Record record)
    {
        decimal? sum = null;
        foreach (string[] row in record.Parts(4).Chunk(PartsOfRow))
        {
            if (row[0] == "3") return null;
            if (row[0] is "1" or "2") continue;
            var sizes = row.Skip(2).Where(size => size.Length > 0).Select(Record.Parse).Where(size => size != 0).ToList();
            if (sizes.Count > 0) sum = (sum ?? 0) + sizes.Aggregate((one, other) => one * other);
        }

        return sum;
    }

    /// <summary>The total of a ~N may be that of its own rows or the new whole; its rows tell which.</summary>
    private decimal? After(decimal? before) =>
        !Adds || before is null || (Stated is { } whole && before + Sum is { } both && Agree(whole, both)) ? Stated ?? Sum
        : before + (Stated ?? Sum ?? 0);
}
