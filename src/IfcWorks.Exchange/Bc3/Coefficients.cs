using System.Globalization;

namespace IfcWorks.Exchange.Bc3;

/// <summary>The ~K record: decimal places, the currency and percentages. Without one, the standard's defaults hold.</summary>
internal sealed class Coefficients
{
    public const string IndirectName = "Indirect costs";
    private const int MostPlaces = 20;
    private static readonly string[] Names = ["indirect costs", "overheads", "profit", "tender reduction", "VAT"];
    private readonly decimal[] percentages = new decimal[Names.Length];
    private string place = "";

    public int QuantityPlaces { get; private set; } = 2;

    /// <summary>Of a line of a build-up.</summary>
    public int LinePlaces { get; private set; } = 2;

    public int PricePlaces { get; private set; } = 2;

    public int TotalPlaces { get; private set; } = 2;

    public string? Currency { get; private set; }

    /// <summary>The share that is added to the price of each item of a bill.</summary>
    public decimal Indirect => percentages[0] / 100;

    /// <summary>The declared places, or more where the file's own figures have more, so that none is changed by reading it.</summary>
    public static int Widened(int places, IEnumerable<decimal?> figures) =>
        Math.Min(MostPlaces, figures.Select(figure => (int)Decimals.Plain(figure ?? 0).Scale).Append(places).Max());

    public void Read(Record record, List<Finding> findings)
    {
        place = record.Place;

        // DN DD DS DR DI DP DC DM currency; since 2004 also, and first, DRC DC DRO DFS DRS DFO DUO DI DES DN DD DS ... currency.
        string[] old = record.Parts(1), recent = record.Parts(3);
        QuantityPlaces = Places(recent, 11) ?? Places(old, 2) ?? QuantityPlaces;
        LinePlaces = Places(recent, 7) ?? Places(old, 4) ?? LinePlaces;
        PricePlaces = Places(recent, 6) ?? Places(old, 6) ?? PricePlaces;
        TotalPlaces = Places(recent, 1) ?? Places(old, 7) ?? TotalPlaces;
        foreach (var (index, text) in record.Parts(2).Take(Names.Length).Index())
            percentages[index] = record.Number(text, $"the percentage of {Names[index]}") ?? percentages[index];

        if (recent.Concat(old).FirstOrDefault(part => part.Length > 0 && !part.Any(char.IsAsciiDigit)) is not { } currency) return;
        Currency = currency.ToUpperInvariant() switch
        {
            "€" or "EURO" or "EUROS" => "EUR",
            "PTA" or "PTS" or "PTAS" or "PESETAS" => "ESP",
            { Length: 3 } code when code.All(char.IsAsciiLetter) => code,
            _ => null,
        };
        if (Currency is null)
            findings.Add(Finding.Note("not-carried", place, $"not carried: the currency '{currency}', which is no ISO code"));
    }

    public void ReportTo(List<Finding> findings, bool isBill)
    {
        var rest = percentages.Index().Skip(isBill ? 1 : 0).Where(each => each.Item != 0)
            .Select(each => string.Create(CultureInfo.InvariantCulture, $"{Names[each.Index]} {each.Item}%")).ToList();
        if (rest.Count == 0) return;
        findings.Add(Finding.Note("not-applied", place, $"not added, as the file's own figures are without them: {Wording.List(rest)}"));
    }

    /// <summary>A negative number means "at most so many".</summary>
    private static int? Places(string[] parts, int index) =>
        short.TryParse(parts.ElementAtOrDefault(index), NumberStyles.Integer, CultureInfo.InvariantCulture, out short places)
            ? Math.Min(Math.Abs((int)places), MostPlaces)
            : null;
}
