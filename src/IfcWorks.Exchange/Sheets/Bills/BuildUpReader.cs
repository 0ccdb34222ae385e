using System.Text.RegularExpressions;
using IfcWorks.Costing;
using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>
/// Reads printed analyses of rates: each item is followed by its labour, plant and materials for some quantity, its mark-ups,
/// and the rate that they come to. Each resource becomes a rate of its own, so that a change to it reaches the items.
/// </summary>
internal sealed partial class BuildUpReader(BillTable bill)
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;
    private readonly Table table = bill.Table;
    private readonly Dictionary<(string?, string?, decimal), BillLine> resources = [];
    private readonly Dictionary<string, BillLine> byCode = [];
    private readonly List<decimal> amounts = [];
    private BillLine? item;
    private Quantity? basis;
    private string? category;

    public BillLine Rates { get; } = new(0);

    public BillLine Resources { get; } = new(0);

    /// <summary>The decimal places of the rates that the analyses end in.</summary>
    public int? Places { get; private set; }

    public static bool Recognises(Table table) => table.Has(Qty) && table.Has(Rate) && table.Has(Amount)
        && table.Rows.Exists(row => table[row, Qty].IsEmpty && table[row, Unit].IsEmpty && !table[row, Amount].IsEmpty
            && RatePer().IsMatch(table[row, Name].Text));

    public void Read()
    {
        // The first item stands above the first row of headings.
        foreach (int row in Enumerable.Range(0, Math.Max(table.HeaderRow, 0)).Concat(table.Rows)) Read(row);
        End();
        var twice = Resources.Children.Where(each => each.Code is not null).GroupBy(each => each.Code!).Where(same => same.Count() > 1);
        if (twice.Select(same => same.Key).ToList() is [_, ..] codes)
        {
            bill.Findings.Add(Finding.Note(
                "rate-repeated", "", $"resources with several prices or categories have a rate for each: {Wording.List(codes)}"));
        }

        var stated = Rates.Descendants.Select(line => line.Stored).OfType<decimal>().ToList();
        Places = Enumerable.Range(0, 3).Select(places => (int?)places)
            .FirstOrDefault(places => stated.Count > 0 && stated.Count(rate => Rounding.To(places, rate) == rate) * 10 >= stated.Count * 9);
    }

    private decimal? Figure(int row, Column column) => NumberSpelling.IsNumber(table[row, column]) ? bill.Numbers.Read(row, column) : null;

    private void Read(int row)
    {
        string text = table[row, Name].Text;
        string? code = table[row, Id].TextOrNull();
        var (rate, amount) = (Figure(row, Rate), Figure(row, Amount));
        if (rate is { } price && item is not null) AddResource(row, price, amount);
        else if (code is not null && code.Any(char.IsDigit) && (text.Length > 0 || !code.Contains(' '))) Start(row, code, amount);
        else if (item is null) return;
        else if (item.Values.Count == 0 && amount is not null && BillWords.RateWord().IsMatch(table[row, Rate].Text))
            (item.Stored, item.Details) = (amount, table[row, Name].TextOrNull());
        else if (CostFor().Match(text) is { Success: true } cost) basis ??= BillWords.BasisOf(cost.Groups["basis"].Value);
        else if (RatePer().Match(text) is { Success: true } per && amount is not null)
        {
            var each = BillWords.BasisOf(per.Groups["basis"].Value);
            (item.Unit, item.Stored) = (each?.Unit ?? item.Unit, amount / (each?.Value ?? 1));
        }
        else if (amount is null && BillWords.CategoryOf(text) is { } named) category = named;
        else if (Words.Fold(text) == "say") item.Stored = amount ?? item.Stored;
        else if (text.Length > 0 && !BillWords.Total()
            .IsMatch(text) && (amount is not null || BillWords.MarkUp().Match(text) is { Success: true, Index: 0 }))
            AddMarkUp(row, text, amount);
    }

    private void Start(int row, string code, decimal? rate)
    {
        End();
        string? name = table[row, Name].TextOrNull();
        if (!byCode.TryGetValue(code, out item) || item.Values.Count > 0)
        {
            var parent = Rates;
            while (parent.Children.FindLast(each => each.Values.Count == 0 && ItemCodes.IsAbove(each.Code, code)) is { } inner)
                parent = inner;
            parent.Adopt(byCode[code] = item = new BillLine(row) { Code = code });
        }

        (item.Name, item.Stored, item.Unit) = (item.Name ?? name, rate, table[row, Unit].TextOrNull());
    }

    private void AddResource(int row, decimal price, decimal? amount)
    {
        var (code, name, unit) = (table[row, Id].TextOrNull(), table[row, Name].TextOrNull(), table[row, Unit].TextOrNull());
        var per = BillWords.BasisOf(unit ?? "");
        decimal quantity = bill.Numbers.Read(row, Qty) ?? (price == 0 ? 0 : amount / price) ?? 0;
        if (per is { Value: not 1 } many && !(amount is { } stored && BillLine.Near(quantity * price, stored)))
            (price, unit) = (price / many.Value, many.Unit);
        if (!resources.TryGetValue((code ?? name, category, price), out var resource))
        {
            Resources.Adopt(resources[(code ?? name, category, price)] = resource = new BillLine(row)
            {
                Code = code,
                Name = name,
                Unit = unit,
                Values = [CostValue.Price(price, category)],
                RateKey = table.Sheet.Place(row),
            });
        }

        item!.Values.Add(new CostValue { Kind = CostValueKind.Rate, Name = resource.RateKey, Factor = quantity });
        amounts.Add(amount ?? quantity * price);
    }

    /// <summary>The amount shows which of the lines above a percentage is of.</summary>
    private void AddMarkUp(int row, string text, decimal? amount)
    {
        decimal? share = table[row, Qty].IsPercent ? Figure(row, Qty) / 100 : BillWords.ShareIn(text);
        if (share > 0 && amount < 0) share = -share;
        foreach (int[] lines in share is null ? [] : Runs())
        {
            decimal part = lines.Sum(line => amounts[line]) * share!.Value;
            if (amount is { } stored && Math.Abs(part - stored) > 0.011m) continue;
            item!.Values.Add(CostValue.MarkUp(share.Value, text) with { Of = lines.Length == amounts.Count ? [] : lines });
            amounts.Add(amount ?? part);
            return;
        }

        if (amount is not { } lump) return;
        if (share is not null)
            bill.Warn(
                "share-unproven", row, $"its amount is not {Cell.Spell(share.Value * 100)}% of the rows above, and is kept as a lump sum");
        item!.Values.Add(new CostValue { Name = text, Amount = lump, Category = category });
        amounts.Add(lump);
    }

    /// <summary>What a mark-up may be of, likeliest first: all lines, a run of the last hundred, or all but one mark-up.</summary>
    private IEnumerable<int[]> Runs()
    {
        int[] all = [.. Enumerable.Range(0, amounts.Count)], last = [.. all.TakeLast(100)];
        if (all.Length > 0) yield return all;
        for (int end = last.Length; end > 0; end--)
        {
            for (int first = 0; first < end; first++) yield return last[first..end];
        }

        foreach (int other in last.Where(line => item!.Values[line].Kind == CostValueKind.ShareOfValues))
            yield return [.. all.Except([other])];
    }

    private void End()
    {
        if (item is { Values.Count: > 0 })
        {
            item.Unit ??= basis?.Unit;
            decimal size = basis is { } stated ? UnitOfMeasure.Convert(stated.Value, stated.Unit, item.Unit) ?? stated.Value : 1;
            if (item.Stored is { } rate and not 0 && Math.Round(amounts.Sum() / rate) is >= 1 and var proven && proven != size
                && Math.Abs((amounts.Sum() / proven) - rate) <= Math.Min(0.51m, rate / 100) && !BillLine.Near(amounts.Sum() / size, rate))
            {
                bill.Warn(
                    "basis-assumed", item.Row, $"its rate shows that the build-up is for {Cell.Spell(proven)}, not {Cell.Spell(size)}");
                size = proven;
            }

            if (size != 1)
            {
                item.Values = item.Values.ConvertAll(value =>
                    value.Kind == CostValueKind.ShareOfValues ? value : value with { Basis = new Quantity(size, item.Unit) });
            }
        }

        (basis, category) = (null, null);
        amounts.Clear();
    }

    [GeneratedRegex(@"^(details? of )?costs? (for|of(?= +([0-9]|one\b))) +(?<basis>.{1,40})$", Loose)]
    private static partial Regex CostFor();

    [GeneratedRegex(@"^(rate|cost(?= per)) +(per|for) +(?<basis>.{1,20})$", Loose)]
    private static partial Regex RatePer();
}
