namespace IfcWorks.Exchange.Bc3;

/// <summary>Anything that has a code: the root, a chapter, a unit of work, a basic price or a percentage.</summary>
internal sealed class Concept(string code, string place)
{
    /// <summary>Without the # of a chapter or the ## of the root.</summary>
    public string Code { get; set; } = code;

    public string Place { get; set; } = place;

    public List<string> Synonyms { get; } = [];

    /// <summary>It has a ~C record.</summary>
    public bool IsDefined { get; set; }

    public bool IsRoot { get; set; }

    public bool IsChapter { get; set; }

    public bool IsDeleted { get; set; }

    /// <summary>The concept that it turned out to be another code of.</summary>
    public Concept? SameAs { get; set; }

    public string? Unit { get; set; }

    public string? Summary { get; set; }

    public string? Text { get; set; }

    public string? Type { get; set; }

    public SiteTime? Date { get; set; }

    /// <summary>Alternatives, such as one for each province.</summary>
    public decimal?[] Prices { get; set; } = [];

    public decimal? Price => Prices.FirstOrDefault(price => price is not null);

    /// <summary>The number of the record that gave its price.</summary>
    public int PricedAt { get; set; }

    /// <summary>The number of the last record that replaced its price or its lines; 0 if none did.</summary>
    public int RevisedAt { get; set; }

    public List<Line> Lines { get; set; } = [];

    /// <summary>Those of the concepts in it.</summary>
    public List<Measurement> Measurements { get; } = [];

    /// <summary>For a percentage, how the codes of the lines that it applies to begin. Null for any other concept.</summary>
    public string? Mask => Lines.Count == 0 && !IsChapter && Code.AsSpan().IndexOfAny('%', '&') is >= 0 and int sign ? Code[..sign] : null;

    /// <summary>Programs that do not calculate write zero for the price of what has lines.</summary>
    public decimal? StoredPrice => Price == 0 && (Lines.Count > 0 || IsChapter) ? null : Price;

    /// <summary>The letters are those of the price indices, which the standard allows beside its numbers.</summary>
    public string? Category => Type switch
    {
        "1" or "H" => "Labour",
        "2" or "Q" => "Plant",
        "3" or ['M', ..] => "Material",
        _ => null,
    };

    public Concept Resolved()
    {
        var concept = this;
        while (concept.SameAs is { } other) concept = other;
        return concept;
    }

    public bool IsUnder(string mask) => Code.StartsWith(mask, StringComparison.Ordinal);
}

/// <summary>So much of a concept, within another.</summary>
/// <param name="Output">The standard's "rendimiento": a quantity in a chapter, or what one unit takes in a build-up.</param>
internal sealed record Line(Concept Concept, decimal? Factor, decimal? Output)
{
    public decimal Quantity => (Factor ?? 1) * (Output ?? 1);
}
