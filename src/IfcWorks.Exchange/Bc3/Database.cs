using IfcWorks.Exchange.Primavera;

namespace IfcWorks.Exchange.Bc3;

/// <summary>The concepts as they stand after the last record. A later record changes what it states and leaves the rest.</summary>
internal sealed class Database
{
    private readonly Dictionary<string, Concept> byCode = new(StringComparer.Ordinal);
    private readonly List<Concept> all = [];
    private readonly List<Finding> findings;
    private readonly Tally tally = new();
    private int count;

    public Database(IEnumerable<Record> records, List<Finding> findings)
    {
        this.findings = findings;
        foreach (var record in records) Read(record);
        tally.ReportTo(findings);
        Concepts = all.FindAll(concept => concept is { SameAs: null, IsDeleted: false });
        foreach (var concept in Concepts)
        {
            concept.Lines = concept.Lines.ConvertAll(line => line with { Concept = line.Concept.Resolved() });
            if (concept.Lines.RemoveAll(line => line.Concept.IsDeleted) > 0) concept.RevisedAt = int.MaxValue;
        }
    }

    /// <summary>In the order in which the file first names them.</summary>
    public List<Concept> Concepts { get; }

    /// <summary>Those that name no chapter.</summary>
    public List<Measurement> LooseMeasurements { get; } = [];

    public Coefficients Coefficients { get; } = new();

    public string? Owner { get; private set; }

    public SiteTime? Date { get; private set; }

    /// <summary>What each of a concept's prices stands for.</summary>
    public string[] PriceLabels { get; private set; } = [];

    /// <summary>False for a price database or its update; null if the file does not say.</summary>
    public bool? IsBill { get; private set; }

    private static string? Updated(string? old, string? news) => news switch { null => old, "NUL" => null, _ => news };

    private static string? OneLine(string? text) => text?.ReplaceLineEndings(" ");

    private static string Meaning(char kind) => kind switch
    {
        'A' => "search keys",
        'E' or 'O' => "suppliers",
        'F' or 'G' => "attached files and pictures",
        'L' or 'Q' or 'J' => "specifications",
        'P' => "parametric descriptions",
        'R' => "waste",
        'W' => "regions",
        'X' => "technical data",
        _ => "other records",
    };

    private void Read(Record record)
    {
        count++;
        string[] codes = Array.FindAll(record.Parts(1), code => code.TrimEnd('#').Length > 0 || code == "##");
        switch (record.Kind)
        {
            case 'V': ReadVersion(record); break;
            case 'K': Coefficients.Read(record, findings); break;
            case 'C' or 'D' or 'Y' or 'T' or 'M' or 'N' or 'B' when codes.Length == 0:
                tally.Warn("no-code", record.Place, "a record that names no concept is left out");
                break;
            case 'C': ReadConcept(record, codes); break;
            case 'D' or 'Y': ReadLines(record, Named(codes[0], record)); break;
            case 'T':
                var described = Named(codes[0], record);
                described.Text = Updated(described.Text, record.Text(2)?.ReplaceLineEndings("\n"));
                break;
            case 'M' or 'N':
                var list = codes.Length > 1 ? Named(codes[^2], record).Measurements : LooseMeasurements;
                list.Add(Measurement.Read(record, Named(codes[^1], record)));
                if (record.Text(4) is not null) tally.Drop(record.Place, "the rows of measurement sheets, whose totals are the quantities");
                break;
            case 'B': Rename(record, codes[0]); break;
            default: tally.Drop(record.Place, $"{Meaning(record.Kind)}, ~{record.Kind}"); break;
        }
    }

    private void ReadVersion(Record record)
    {
        Owner = OneLine(record.Text(1)) ?? Owner;
        Date = record.Date(record.Parts(2).ElementAtOrDefault(1), findings) ?? Date;
        if (record.Parts(4) is [_, _, ..] labels) PriceLabels = labels[1..];
        IsBill ??= record.Text(7) switch { "1" or "4" => false, "2" or "3" => true, _ => null };
    }

    private Concept Named(string written, Record record)
    {
        string code = written.TrimEnd('#');
        if (!byCode.TryGetValue(code, out var concept)) all.Add(byCode[code] = concept = new Concept(code, record.Place));
        concept = concept.Resolved();
        concept.IsChapter |= written.Length > code.Length;
        concept.IsRoot |= written.Length > code.Length + 1;
        return concept;
    }

    private void ReadConcept(Record record, string[] codes)
    {
        var concept = Named(codes[0], record);
        foreach (string synonym in codes.Skip(1))
        {
            var other = Named(synonym, record);
            if (other == concept) continue;
            concept.Synonyms.Add(other.Code);
            Absorb(concept, other);
        }

        (concept.IsDefined, concept.Place) = (true, record.Place);
        concept.Unit = Updated(concept.Unit, record.Text(2));
        concept.Summary = Updated(concept.Summary, OneLine(record.Text(3)));
        concept.Date = record.Date(record.Parts(5).FirstOrDefault(), findings) ?? concept.Date;
        concept.Type = Updated(concept.Type, record.Text(6));
        decimal?[] prices = Array.ConvertAll(record.Parts(4), price => record.Number(price, $"the price of {concept.Code}"));
        if (Array.Find(prices, price => price is not null) is not { } first) return;
        if (concept.Price is { } old && old != first) concept.RevisedAt = count;
        (concept.Prices, concept.PricedAt) = (prices, count);
    }

    /// <summary>Since 2016 a third field may repeat the lines, each with the percentages that apply to it.</summary>
    private void ReadLines(Record record, Concept parent)
    {
        bool isLong = record.Text(2) is null && record.Text(3) is not null;
        List<Line> lines = [];
        foreach (string[] parts in record.Parts(isLong ? 3 : 2).Chunk(isLong ? 4 : 3).Where(parts => parts[0].Length > 0))
        {
            string what = $"the quantity of {parts[0]} in {parent.Code}";
            decimal? factor = record.Number(parts.ElementAtOrDefault(1), what);
            lines.Add(new Line(Named(parts[0], record), factor, record.Number(parts.ElementAtOrDefault(2), what)));
        }

        if (record.Parts(3).Chunk(4).Any(parts => parts is [_, _, _, { Length: > 0 }]))
            tally.Warn("not-carried", record.Place, "not carried: lists of the percentages that apply to a line; their masks are used");
        if (record.Kind == 'Y') parent.Lines.AddRange(lines);
        else if (lines.Count > 0)
        {
            if (parent.Lines.Count > 0 && !parent.Lines.SequenceEqual(lines)) parent.RevisedAt = count;
            parent.Lines = lines;
        }
    }

    /// <summary>With no new code, the concept is deleted.</summary>
    private void Rename(Record record, string old)
    {
        if (!byCode.Remove(old.TrimEnd('#'), out var concept))
        {
            tally.Warn("unknown-concept", record.Place, "~B changes a code that the file does not have");
            return;
        }

        concept = concept.Resolved();
        if (record.Text(2) is not { } code || code == "NUL")
        {
            concept.IsDeleted = true;
            return;
        }

        concept.Code = code.TrimEnd('#');
        if (byCode.GetValueOrDefault(concept.Code)?.Resolved() is { } other && other != concept) Absorb(concept, other);
        byCode[concept.Code] = concept;
    }

    private static void Absorb(Concept concept, Concept other)
    {
        other.SameAs = concept;
        (concept.IsChapter, concept.IsRoot) = (concept.IsChapter || other.IsChapter, concept.IsRoot || other.IsRoot);
        concept.Text ??= other.Text;
        if (concept.Lines.Count == 0) concept.Lines = other.Lines;
        concept.Measurements.AddRange(other.Measurements);
    }
}
