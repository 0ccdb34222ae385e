using IfcWorks.Costing;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Works out what each total and percentage row is of, so that nothing counts twice.</summary>
/// <param name="open">The root, and the rows that are open under it. A total closes its heading.</param>
internal sealed class BillSums(BillTable bill, List<BillLine> lines, List<BillLine> open)
{
    private readonly BillLine root = open[0];
    private readonly int lastItem = lines.FindLastIndex(line => line is { Role: LineRole.Item, Name: not null });
    private readonly HashSet<BillLine> recapped = [];
    private bool inSummary = BillWords.IsSummary(bill.Table.Sheet.Name ?? "") || open[0].Children.Count > 0;
    private decimal sinceTotal;

    /// <summary>True if the row only repeats others, and so is no item.</summary>
    public bool Takes(int index)
    {
        var line = lines[index];
        if (line is { Role: LineRole.Heading, Name: { Length: < 40 } name } && BillWords.IsSummary(name) && root.Children.Count > 0)
        {
            open.RemoveRange(1, open.Count - 1);
            return inSummary = true;
        }

        if (line.Role == LineRole.Carried || (line.Role == LineRole.Total && line.Stored is null)) return true;
        if (line.Stored is not { } amount || !(line.Role == LineRole.Total || line is { IsLump: true, Quantity: null, Unit: null })) return false;
        if (Repeated(line, amount) is { } heading)
        {
            heading.Stored = amount;
            return true;
        }

        if (line.Role != LineRole.Total)
        {
            bool isCarried = Words.Fold(line.Name ?? "") == "transport" && BillLine.Near(root.Worth, amount);
            if (isCarried || (line.Name ?? line.Code) is not null) return isCarried;
            if (index < lastItem && !BillLine.Near(sinceTotal, amount) && !Headings().Any(each => BillLine.Near(each.Worth, amount)))
            {
                bill.Warn("amount-unnamed", line.Row, "an amount without a description is no total of the rows above; it is kept as an item");
                return false;
            }
        }

        PlaceTotal(index, amount);
        sinceTotal = 0;
        return true;
    }

    /// <summary>A total that further priced rows follow was only a subtotal.</summary>
    public void Reopen(BillLine line)
    {
        sinceTotal += line.Worth;
        root.Stored = null;
    }

    /// <summary>Closes the headings that the percentage is not just of, and gives it its value.</summary>
    public void PlaceShare(int index)
    {
        var line = lines[index];
        decimal share = line.Share!.Value;
        var value = new CostValue { Kind = CostValueKind.ShareOfItems, Factor = share };
        line.Values = [value];
        if ((line.Stored ?? line.Product) is not { } amount)
        {
            bool eachHasOne = lines.Take(index).Any(other => other.Role == LineRole.Share && other.Name == line.Name);
            if (index > lastItem && line.Level is null && !eachHasOne && !ItemCodes.IsAbove(open[^1].Path, line.Path)) CloseAbove(root);
            line.Product = open[^1].Worth * share;
            return;
        }

        var headings = Headings().ToList();
        if (index > lastItem && line.Level is null && !ItemCodes.IsAbove(open[^1].Path, line.Path)) headings.Reverse();
        foreach (var heading in headings)
        {
            // Several percentages may all be of one subtotal, whereas a share of items includes the shares before it.
            decimal whole = heading.Worth, basis = whole;
            for (int before = heading.Children.Count; ; basis -= heading.Children[--before].Worth)
            {
                if (basis != 0 && BillLine.Near(basis * share, amount))
                {
                    decimal grown = 1 + heading.Children.Skip(before).Sum(each => each.Share!.Value);
                    if (!BillLine.Near(basis * grown, whole) || grown == 0) break;
                    if (basis != whole) line.Values = [new CostValue { Kind = CostValueKind.Divide, Components = [value, CostValue.Price(grown)] }];
                    CloseAbove(heading);
                    return;
                }

                if (before == 0 || heading.Children[before - 1].Role != LineRole.Share) break;
            }
        }

        bill.Warn("share-unproven", line.Row, $"its amount is not {Cell.Spell(share * 100)}% of the rows above, and is kept as a lump sum");
        (line.Values, line.Role, line.IsLump) = ([CostValue.Price(amount)], LineRole.Item, true);
    }

    /// <summary>Settles the rows that have a price of their own and rows under them as well.</summary>
    public void Finish()
    {
        foreach (var line in root.Descendants.Reverse().Where(line => line is { Role: LineRole.Item, Children.Count: > 0 }).ToList())
        {
            if (!line.Descendants.Any(each => each.Values.Count > 0)) continue;
            decimal under = line.Children.Sum(child => child.Worth);
            if (line.IsLump || line.Values.Count == 0 || BillLine.Near(under, line.Worth))
                (line.Role, line.Values, line.Product) = (LineRole.Heading, [], null);
            else if (line.Quantity is { } quantity && BillLine.Near(under * quantity, line.Worth))
                line.Values = [new CostValue { Category = CostValue.AllCategories }];
            else
            {
                bill.Note("nesting-changed", line.Row, "it has a price of its own, so the priced rows under it are put beside it");
                var (parent, children) = (line.Parent!, line.Children.ToList());
                line.Children.Clear();
                children.ForEach(parent.Adopt);
                parent.Children.RemoveRange(parent.Children.Count - children.Count, children.Count);
                parent.Children.InsertRange(parent.Children.IndexOf(line) + 1, children);
            }
        }
    }

    private static bool Names(BillLine total, BillLine heading) =>
        (heading.Code is { } code && (total.Code == code || (total.Name ?? "").Split(' ', ':').Contains(code)))
        || (Words.Fold(heading.Name ?? "") is { Length: > 2 } name && Words.Fold(total.Name ?? "").Contains(name, StringComparison.Ordinal));

    private static decimal Sum(BillLine heading) => heading.Children.Sum(child => child.Worth);

    /// <summary>Innermost first, and the root last.</summary>
    private IEnumerable<BillLine> Headings() => Enumerable.Reverse(open).Where(each => each.Children.Count > 0);

    private void CloseAbove(BillLine heading) => open.RemoveRange(open.IndexOf(heading) + 1, open.Count - open.IndexOf(heading) - 1);

    /// <summary>The heading whose total a line of a summary repeats.</summary>
    private BillLine? Repeated(BillLine line, decimal amount)
    {
        if (line.Name is null || (line.Role == LineRole.Total && !inSummary)) return null;
        var headings = root.Children.SelectMany(top => top.Children.Prepend(top))
            .Where(each => each.Children.Count > 0 && !recapped.Contains(each)).ToList();
        var found = headings.Find(each => Names(line, each) && BillLine.Near(Sum(each), amount));
        if (inSummary && line.Role != LineRole.Total)
        {
            found ??= headings.Find(each => BillLine.Near(Sum(each), amount))
                ?? headings.Find(each => Names(line, each) && !BillWords.MarkUp().IsMatch(line.Name.Replace(each.Name ?? " ", "")));
        }

        if (found is not null) recapped.Add(found);
        return found;
    }

    private void PlaceTotal(int index, decimal amount)
    {
        var line = lines[index];
        var headings = Headings().ToList();
        var agreeing = headings.FindAll(each => BillLine.Near(Sum(each), amount));
        bool isLast = !lines.Skip(index + 1).Any(next => next.Stored is not null || next.Values.Count > 0);
        var heading = agreeing.Concat(headings).FirstOrDefault(each => each != root && Names(line, each))
            ?? (BillWords.GrandTotal().IsMatch(line.Name ?? "") && index > lastItem ? root : agreeing.FirstOrDefault());
        if (heading is null && !isLast && BillLine.Near(sinceTotal, amount)) return;
        heading ??= isLast && !root.Children.SkipLast(1).Any(each => each is { Children.Count: > 0, Stored: not null } && headings.Count > 1)
            ? root
            : headings.FirstOrDefault(root);
        heading.Stored = amount;
        if (isLast && agreeing.Contains(root)) root.Stored = amount;
        if (heading == root && !isLast && !agreeing.Contains(root))
            bill.Warn("stale-total", line.Row, $"it stores {Wording.Amount(amount)}, but the rows above come to {Wording.Amount(root.Worth)}");

        // A percentage that follows may be of this heading alone, and then its subtotal is not its total.
        if (lines.ElementAtOrDefault(index + 1) is { Role: LineRole.Share, Share: { } share, Stored: { } stored }
            && heading != root && (!agreeing.Contains(root) || index < lastItem) && BillLine.Near(amount * share, stored))
        {
            heading.Stored = null;
            CloseAbove(heading);
        }
        else CloseAbove(heading.Parent is { } parent && heading != root ? parent : root);
    }
}
