namespace IfcWorks.Exchange.Sheets;

/// <summary>Nests the rows of one sheet, from the top down, so that each total and percentage is seen with what stands above it.</summary>
internal sealed class BillOutline
{
    private readonly BillTable bill;
    private readonly List<BillLine> lines;
    private readonly bool isRates;
    private readonly BillSums sums;

    // The root, and the rows that the next one may go under, outermost first.
    private readonly List<BillLine> open;
    private readonly Dictionary<string, BillLine> byCode = [];
    private readonly Dictionary<(BillLine, string), BillLine> groups = [];
    private readonly List<string?> lastGroups;

    private BillOutline(BillTable bill, List<BillLine> lines, BillLine root, bool isRates)
    {
        (this.bill, this.lines, this.isRates, open) = (bill, lines, isRates, [root]);
        (sums, lastGroups) = (new BillSums(bill, lines, open), bill.Groups.ConvertAll(_ => (string?)null));
    }

    public static void Nest(BillTable bill, List<BillLine> lines, BillLine root, bool isRates) =>
        new BillOutline(bill, lines, root, isRates).Nest();

    private static bool IsCapitals(BillLine line) => line.Name?.Any(char.IsLower) == false;

    private void Nest()
    {
        LevelByLayout();
        for (int i = 0; i < lines.Count; i++)
        {
            var line = lines[i];
            if (isRates ? line.Role is LineRole.Total or LineRole.Carried : sums.Takes(i)) continue;
            if (!OpenParent(line) && !OpenGroups(line)) Close(i);
            if (line.Role == LineRole.Share) sums.PlaceShare(i);
            open[^1].Adopt(line);
            if (line.Code is not null) byCode[line.Code] = line;
            if (line.Role != LineRole.Share) open.Add(line);
            if (line.Worth != 0) sums.Reopen(line);
        }

        if (!isRates) sums.Finish();
    }

    /// <summary>Where neither a column nor the codes nest anything, row groups or indents may.</summary>
    private void LevelByLayout()
    {
        var rows = lines.FindAll(line => line.Role is LineRole.Heading or LineRole.Item or LineRole.Share);
        if (bill.Table.Has(BillColumns.Level) || rows.Zip(rows.Skip(1)).Any(pair => ItemCodes.IsAbove(pair.First.Path, pair.Second.Path)))
            return;
        Func<BillLine, int>[] sources =
            [line => bill.Table.Sheet.RowLevels.ElementAtOrDefault(line.Row), line => bill.Table[line.Row, BillColumns.Name].Indent];
        foreach (var depth in sources)
        {
            // A stray space before an item's text is no nesting.
            var steps = rows.Zip(rows.Skip(1)).Where(pair => depth(pair.Second) > depth(pair.First)).ToList();
            if (steps.Count == 0 || steps.Exists(pair => pair.First is { Role: not LineRole.Heading, IsLump: false })) continue;
            rows.ForEach(line => line.Level = depth(line));
            return;
        }
    }

    private bool OpenParent(BillLine line)
    {
        if (!bill.Table.Values(BillColumns.Parent).Any()) return false;
        CloseFrom(1);
        if (bill.Table[line.Row, BillColumns.Parent] is var cell && cell.IsBlank()) return true;
        var parent = byCode.GetValueOrDefault(cell.Text) ?? throw bill.Table.Fault(
            line.Row, BillColumns.Parent, "is not the code of a row above", "Correct it, or move the heading up.");
        for (var up = parent; up != open[0]; up = up.Parent!) open.Insert(1, up);
        return true;
    }

    private bool OpenGroups(BillLine line)
    {
        if (bill.Groups.Count == 0) return false;
        for (int i = 0; i < lastGroups.Count; i++)
        {
            // A name is often given only on its first row.
            if (bill.Table[line.Row, bill.Groups[i]].TextOrNull() is not { } name) continue;
            lastGroups[i] = name;
            for (int inner = i + 1; inner < lastGroups.Count; inner++) lastGroups[inner] = null;
        }

        CloseFrom(1);
        foreach (string name in lastGroups.OfType<string>())
        {
            if (!groups.TryGetValue((open[^1], name), out var group))
                open[^1].Adopt(groups[(open[^1], name)] = group = new BillLine(line.Row) { Name = name });
            open.Add(group);
        }

        return true;
    }

    private void Close(int index)
    {
        var line = lines[index];
        if (line.Level is { } level)
        {
            while (open.Count > 1 && !(open[^1].Level < level)) CloseFrom(open.Count - 1);
            return;
        }

        while (open.Count > 1 && open[^1].Role != LineRole.Heading && !ItemCodes.IsAbove(open[^1].Path, line.Path)) CloseFrom(open.Count - 1);
        if (line.Path is not null) CloseByCode(line);
        else if (line.Role == LineRole.Heading && open[^1].Children.Count > 0)
        {
            // Two headings in a row take the place of the last two.
            int run = lines.Skip(index).TakeWhile(next => next is { Role: LineRole.Heading, Path: null }).Count();
            if (lines.ElementAtOrDefault(index + run) is { Path: not null } coded) CloseByCode(coded);
            int last = open.FindLastIndex(each => each.Path is not null && ItemCodes.IsChapter(each.Path));
            int capitals = IsCapitals(line) ? open.FindLastIndex(each => each.Path is null && IsCapitals(each)) : -1;
            int from = Math.Max(Math.Max(last + 1, 1), open.Count - run);
            CloseFrom(capitals > Math.Max(last, 0) ? Math.Min(capitals, from) : from);
        }
    }

    private void CloseByCode(BillLine line)
    {
        for (int at = open.Count - 1; at > 0; at--)
        {
            if (open[at].Path is null) continue;
            if (ItemCodes.Ends(open[at], line)) CloseFrom(at);
            else if (line.Role != LineRole.Heading || ItemCodes.IsAbove(open[at].Path, line.Path)) return;
        }
    }

    private void CloseFrom(int depth) => open.RemoveRange(depth, open.Count - depth);
}
