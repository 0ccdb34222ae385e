using System.Globalization;
using IfcWorks.Costing;

namespace IfcWorks.Exchange.Bc3;

/// <summary>
/// The concepts as rates with build-ups. A stored price is what the estimator saw, so where the build-up comes to another, a last
/// line makes up the difference. The build-up stays whole, and a change to a basic price still comes through.
/// </summary>
internal sealed class RateList
{
    private readonly Dictionary<Concept, decimal?> prices = [];
    private readonly Dictionary<Concept, int> revisions = [];
    private readonly HashSet<Concept> withIndirect = [];
    private readonly decimal halfUnit;
    private readonly Database file;
    private readonly List<Finding> findings;
    private int roundedCount;

    public RateList(Structure structure, Database file, GlobalId id, List<Finding> findings)
    {
        (this.file, Id, this.findings) = (file, id, findings);
        var rates = structure.PartsFirst.FindAll(concept => !concept.IsChapter && concept.Mask is null);
        int places = Coefficients.Widened(0, rates.Select(rate => rate.Price));
        Rounding = new Rounding
        {
            Values = Math.Max(places, file.Coefficients.LinePlaces),
            Rates = Math.Max(places, file.Coefficients.PricePlaces),
        };

        int coarsest = Math.Min(Math.Min(2, places), Math.Min(file.Coefficients.LinePlaces, file.Coefficients.PricePlaces));
        halfUnit = new decimal(5, 0, 0, false, (byte)(coarsest + 1));
        var items = rates.ToDictionary(rate => rate, ItemOf);
        if (!structure.IsBill) Group(structure.Root, null, items, []);
        Items.AddRange(items.OrderBy(each => each.Key.Code, StringComparer.Ordinal).Select(each => each.Value));
        if (file.Concepts.Exists(concept => concept.Prices.Distinct().Count() > 1))
        {
            string label = file.PriceLabels is [var first, ..] ? $" ({first})" : "";
            findings.Add(Finding.Note(
                "several-prices", "", $"concepts have several prices; the first{label} is used, the rest are fields"));
        }

        if (roundedCount == 0) return;
        string counted = Wording.Count(roundedCount, "build-up");
        findings.Add(Finding.Note("price-rounded", "", $"a line \"Rounding\" keeps the stored price of {counted} rounded another way"));
    }

    public GlobalId Id { get; }

    public Rounding Rounding { get; }

    public List<CostItem> Items { get; } = [];

    public GlobalId IdOf(Concept concept) => Id.Child(concept.Code);

    public decimal? PriceOf(Concept concept) => prices.GetValueOrDefault(concept);

    /// <summary>Its stored price has the indirect costs in it already, and so has its build-up.</summary>
    public bool HasIndirect(Concept concept) => withIndirect.Contains(concept);

    public static CostItem Describe(Concept concept, GlobalId id) => new()
    {
        GlobalId = id,
        Id = concept.Code,
        Name = concept.Summary,
        Description = concept.Text == concept.Summary ? null : concept.Text,
        Unit = concept.IsChapter ? null : concept.Unit,
        PreparedOn = concept.Date,
        Codes = concept.Synonyms.ConvertAll(code => new Code(code, "Synonym")),
    };

    /// <summary>A price database keeps its chapters. A rate that is in several goes under the first.</summary>
    private void Group(Concept chapter, GlobalId? id, Dictionary<Concept, CostItem> left, HashSet<Concept> seen)
    {
        foreach (var concept in chapter.Lines.Select(line => line.Concept))
        {
            if (left.Remove(concept, out var rate)) Items.Add(rate with { Parent = id });
            if (!concept.IsChapter || !seen.Add(concept)) continue;
            Items.Add(Describe(concept, IdOf(concept)) with { Parent = id });
            Group(concept, IdOf(concept), left, seen);
        }
    }

    private CostItem ItemOf(Concept concept)
    {
        revisions[concept] = concept.Lines.Select(line => revisions.GetValueOrDefault(line.Concept)).Append(concept.RevisedAt).Max();
        prices[concept] = concept.Price;
        return Describe(concept, IdOf(concept)) with
        {
            Values = concept.Lines.Count > 0 ? BuildUp(concept)
                : concept.Price is { } price ? [CostValue.Price(price, concept.Category)] : [],
            StoredTotal = concept.Lines.Count > 0 ? concept.StoredPrice : null,
            Fields = [.. concept.Prices.Index().Skip(1).Where(each => each.Item is not null).Select(each => new UserField(
                $"Price {file.PriceLabels.ElementAtOrDefault(each.Index) ?? $"{each.Index + 1}"}",
                each.Item!.Value.ToString(CultureInfo.InvariantCulture),
                UserFieldKind.Cost))],
        };
    }

    private List<CostValue> BuildUp(Concept concept)
    {
        List<CostValue> values = [];
        List<decimal> amounts = [];
        foreach (var (index, line) in concept.Lines.Index())
        {
            var (part, factor) = (line.Concept, Decimals.Plain(line.Quantity));
            if (part.Mask is not { } mask)
            {
                values.Add(CostValue.OfRate(IdOf(part), factor) with { Name = part.Summary ?? part.Code, Category = part.Category });
                amounts.Add(Rounding.To(Rounding.Values, factor * PriceOf(part) ?? 0));
                continue;
            }

            int[] under = [.. Enumerable.Range(0, index).Where(earlier => concept.Lines[earlier].Concept.IsUnder(mask))];
            var share = CostValue.MarkUp(factor, part.Summary ?? part.Code) with { Of = under.Length == index ? [] : under };
            values.Add(under.Length > 0 ? share : CostValue.Price(0) with { Name = share.Name });
            amounts.Add(Rounding.To(Rounding.Values, factor * under.Sum(earlier => amounts[earlier])));
        }

        // A price from before a later record changed one of its parts is out of date, and pricing says so.
        decimal sum = amounts.Sum(), calculated = Rounding.To(Rounding.Rates, sum);
        decimal price = revisions[concept] > concept.PricedAt ? calculated : concept.StoredPrice ?? calculated;

        decimal indirect = Rounding.To(Rounding.Values, sum * file.Coefficients.Indirect);
        if (!IsRounding(price - calculated, concept) && IsRounding(price - sum - indirect, concept))
        {
            withIndirect.Add(concept);
            values.Add(CostValue.MarkUp(file.Coefficients.Indirect, Coefficients.IndirectName));
            (sum, calculated) = (sum + indirect, Rounding.To(Rounding.Rates, sum + indirect));
        }

        // Programs that calculate in binary leave noise in the last digits.
        if (Math.Abs(price - calculated) <= Math.Abs(price) * 1e-10m) price = calculated;
        else values.Add(CostValue.Price(Decimals.Plain(price - sum)) with { Name = Explain(concept, price, calculated) });
        prices[concept] = price;
        return values;
    }

    /// <summary>Rounding explains half a unit of the last place for each line and for their sum.</summary>
    private bool IsRounding(decimal difference, Concept concept) => Math.Abs(difference) <= (concept.Lines.Count + 1) * halfUnit;

    /// <summary>Reports the difference, and names the line that makes it up.</summary>
    private string Explain(Concept concept, decimal stored, decimal calculated)
    {
        if (IsRounding(stored - calculated, concept))
        {
            roundedCount++;
            return "Rounding";
        }

        findings.Add(Finding.Warning(
            "price-adjusted",
            concept.Place,
            $"{concept.Code} stores the price {Wording.Amount(stored)}, but its build-up comes to {Wording.Amount(calculated)}; "
            + "a line \"Adjustment\" keeps the stored price"));
        return "Adjustment";
    }
}
