using IfcWorks.Costing;

namespace IfcWorks.Exchange.Bc3;

/// <summary>The chapters under the root, and their items, each priced at its concept's rate.</summary>
internal sealed class Bill(Structure structure, RateList rates, Coefficients terms, List<Finding> findings)
{
    /// <summary>A chapter may be listed in several others, so a small file can stand for an endless bill.</summary>
    private const int MostItems = 500_000;

    private readonly List<CostItem> items = [];
    private decimal indirect;

    public CostSchedule Fill(CostSchedule blank)
    {
        indirect = AddsIndirectCosts() ? terms.Indirect : 0;
        Add(structure.Root, blank.GlobalId, parent: null);
        return blank with
        {
            Kind = CostScheduleKind.Estimate,
            Items = items,
            StoredTotal = structure.Root.StoredPrice,
            Rounding = rates.Rounding with
            {
                Quantities = Coefficients.Widened(terms.QuantityPlaces, items.Select(item => item.Quantity)),
                Values = Math.Max(rates.Rounding.Values ?? 0, rates.Rounding.Rates ?? 0),
                Totals = Coefficients.Widened(
                    terms.TotalPlaces, structure.PartsFirst.Where(each => each.IsChapter).Select(each => each.Price)),
            },
        };
    }

    /// <summary>By the standard they come on top of the stored prices. Those and the chapters' totals show if they do not.</summary>
    private bool AddsIndirectCosts()
    {
        if (terms.Indirect == 0) return false;
        var builtUp = structure.PartsFirst.Where(each => each.IsChapter).SelectMany(chapter => chapter.Lines, (_, line) => line.Concept)
            .Where(concept => concept is { IsChapter: false, Lines.Count: > 0 }).ToList();
        if (2 * builtUp.Count(rates.HasIndirect) > builtUp.Count) return false;

        decimal with = 0, without = 0;
        foreach (var chapter in structure.PartsFirst.Where(each => each.IsChapter))
        {
            if (chapter.StoredPrice is not { } stored || chapter.Lines.Exists(line => rates.PriceOf(line.Concept) is null)) continue;
            decimal direct = chapter.Lines.Sum(line => line.Quantity * rates.PriceOf(line.Concept) ?? 0);
            with += Math.Abs(stored - (direct * (1 + terms.Indirect)));
            without += Math.Abs(stored - direct);
        }

        if (with <= 10 * without) return true;
        findings.Add(Finding.Note(
            "not-applied", "", "the indirect costs of ~K are not added, as the chapters' stored totals do not add them"));
        return false;
    }

    private void Add(Concept chapter, GlobalId scope, GlobalId? parent)
    {
        var uses = new Dictionary<Concept, int>();
        foreach (var (index, line) in chapter.Lines.Index())
        {
            if (items.Count >= MostItems)
                throw new InputException($"the bill has more than {Wording.Count(MostItems, "item")}", "Export it in parts.");
            var concept = line.Concept;
            int use = uses[concept] = uses.GetValueOrDefault(concept) + 1;
            var id = scope.Child(use == 1 ? concept.Code : $"{concept.Code}|{use}");
            var item = RateList.Describe(concept, id) with { Parent = parent };
            decimal quantity = Decimals.Plain(line.Quantity);
            items.Add(concept.IsChapter ? Heading(item, concept, quantity)
                : concept.Mask is { } mask ? item with { Unit = null, Values = Percentage(chapter.Lines[..index], mask, quantity) }
                : item with { Quantity = quantity, Values = PriceOf(concept) });
            if (concept.IsChapter) Add(concept, id, id);
        }
    }

    /// <summary>A chapter with a price and no lines is a lump sum.</summary>
    private static CostItem Heading(CostItem item, Concept chapter, decimal quantity) => item with
    {
        Quantity = quantity == 1 ? null : quantity,
        StoredTotal = chapter.Lines.Count > 0 ? chapter.StoredPrice * quantity : null,
        Values = chapter.Lines.Count == 0 ? (chapter.StoredPrice is { } sum ? [CostValue.Price(sum)] : [])
            : quantity == 1 ? []
            : [new CostValue { Category = CostValue.AllCategories }],
    };

    /// <summary>A share of items cannot choose among them, so one with a mask is so much of each rate that it covers.</summary>
    private List<CostValue> Percentage(List<Line> before, string mask, decimal share)
    {
        var under = before.FindAll(line => line.Concept.IsUnder(mask));
        if (under.Count == before.Count) return [new CostValue { Kind = CostValueKind.ShareOfItems, Factor = share }];
        if (under.RemoveAll(line => line.Concept.IsChapter || line.Concept.Mask is not null) > 0)
            findings.Add(Finding.Warning("not-carried", "", $"not carried: the percentage on chapters or percentages that begin {mask}"));
        return under.Count == 0 ? [CostValue.Price(0)]
            : WithIndirect(under.ConvertAll(line => CostValue.OfRate(rates.IdOf(line.Concept), line.Quantity * share)));
    }

    private List<CostValue> PriceOf(Concept concept)
    {
        List<CostValue> rate = [CostValue.OfRate(rates.IdOf(concept)) with { Name = concept.Code }];
        return rates.HasIndirect(concept) ? rate : WithIndirect(rate);
    }

    private List<CostValue> WithIndirect(List<CostValue> values) =>
        indirect == 0 ? values : [.. values, CostValue.MarkUp(indirect, Coefficients.IndirectName)];
}
