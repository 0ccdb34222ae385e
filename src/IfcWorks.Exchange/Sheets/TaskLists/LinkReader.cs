using System.Text.RegularExpressions;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads a list's links, having found out what they call tasks by.</summary>
internal sealed partial class LinkReader(TaskTable list, List<TaskRow> tasks)
{
    private static readonly Column From = new("Predecessor", "predecessor id,predecessor activity id");
    private static readonly Column To = new("Successor", "successor id,successor activity id");
    private static readonly Column Type = new("Relationship Type", "link type,type");
    private static readonly Column Wait = new("Lag");
    private static readonly (TimeUnit, bool) Days = (TimeUnit.Days, false);

    private readonly Table table = list.Table;
    private readonly List<TaskRow> listed = tasks.FindAll(task => task.Row < list.Table.Sheet.Rows.Count);

    /// <summary>P6 exports its relationships on a sheet of their own.</summary>
    public static Table? FindTable(Sheet sheet) =>
        Header.Find(sheet, [From, To, Type, Wait]) is { } found && found.Has(From) && found.Has(To) ? found : null;

    /// <summary>Gives each task the links into it.</summary>
    /// <returns>What the links call tasks by; with no links, the best that there is.</returns>
    /// <exception cref="InputException">A link cannot be read, or names no task or several.</exception>
    public TaskKeys Read(Table? relationships)
    {
        var entries = Entries(TaskColumns.Predecessors).Concat(Entries(TaskColumns.Successors)).ToList();
        var keys = Choose(entries);

        // Dutch MS Project writes BE for "begin na einde". Others, who also write BB or EE, mean "begin-einde" by it.
        var texts = entries.SelectMany(entry => (Parse(entry.Text, keys) ?? throw Unknown(entry, keys)).Select(text => (entry, text))).ToList();
        bool isSwapped = texts.Exists(link => link.text.Type is "BB" or "EE") || texts.Count(link => link.text.Type == "EB") * 2 > texts.Count;
        foreach (var (entry, text) in texts)
        {
            var other = One(keys, text.Key, entry.Task, table, entry.Task.Row, entry.Column);
            var (from, to) = entry.Column == TaskColumns.Predecessors ? (other, entry.Task) : (entry.Task, other);
            var type = LinkText.TypeOf(isSwapped && text.Type is "BE" or "EB" ? $"{text.Type[1]}{text.Type[0]}" : text.Type);
            var link = new RowLink(from, to, type ?? LinkType.FinishToStart, text.Lag, text.Percent, table.Sheet.Place(entry.Task.Row));
            if (entry.Column == TaskColumns.Predecessors) to.Links.Add(link);
            else AddEcho(link, isBare: text is { Type: "", Lag: null }, entry.Task.Row);
        }

        foreach (var entry in Entries(TaskColumns.AlsoUnder))
            entry.Task.FurtherParents.Add(One(keys, LinkText.Unquote(entry.Text), entry.Task, table, entry.Task.Row, entry.Column));
        if (table.Has(TaskColumns.Relationships)) ReadBonsai();
        if (relationships is not null) ReadTable(relationships);
        return keys;
    }

    private List<Entry> Entries(Column column)
    {
        bool decimalComma = table.Has(column) && list.Numbers.DecimalComma(TaskColumns.Duration) == true;
        return [.. listed.Where(task => !table[task.Row, column].IsBlank())
            .SelectMany(task => LinkText.Split(table[task.Row, column].Text, decimalComma).Select(text => new Entry(task, column, text)))];
    }

    /// <summary>An entry is one link, or several that only spaces or words part. A zero stands for "none" in textbooks.</summary>
    private static List<LinkText>? Parse(string entry, TaskKeys keys)
    {
        if (LinkText.Parse(entry, keys.Has, Days) is { } one) return [one];
        if (entry == "0") return [];
        var several = Gap().Split(entry).Select(part => LinkText.Parse(part, keys.Has, Days)).ToList();
        return several.Contains(null) ? null : [.. several.OfType<LinkText>()];
    }

    private TaskKeys Choose(List<Entry> entries)
    {
        TaskKeys By(string what, Column column) => new(what, listed, task => table[task.Row, column].TextOrNull());
        int Known(TaskKeys keys) => entries.Count(entry => Parse(entry.Text, keys) is not null);
        if (table.Has(TaskColumns.LinkId)) return By("Link ID", TaskColumns.LinkId);
        string heading = Words.Fold(table.HeadingOf(table.Has(TaskColumns.Predecessors) ? TaskColumns.Predecessors : TaskColumns.Successors));
        if (heading.StartsWith("wbs", StringComparison.Ordinal)) return By("WBS code", TaskColumns.Wbs);
        if (heading.StartsWith("unique", StringComparison.Ordinal)) return By("unique ID", TaskColumns.UniqueId);

        // A mistyped ID must be an error, and no reason to read all the others as row numbers.
        var ids = By("ID", TaskColumns.Id);
        bool hasIds = table.Values(TaskColumns.Id).Any();
        if (hasIds && (list.IsExport || Known(ids) * 2 >= entries.Count)) return ids;
        var codes = By("WBS code", TaskColumns.Wbs);
        if (entries.Count == 0 && listed.DistinctBy(codes.KeyOf).Count(task => codes.KeyOf(task) is not null) == listed.Count) return codes;

        // MS Project and Smartsheet count empty rows, and MS Project numbers its project summary 0.
        int first = listed[0].Row, origin = table[first, TaskColumns.Level].Text == "0" || table[first, TaskColumns.Wbs].Text == "0" ? 0 : 1;
        var places = listed.Index().ToDictionary(task => task.Item, task => task.Index + 1);
        TaskKeys[] ways =
        [
            new("row number, counted from the first task", listed, task => $"{task.Row - first + origin}"),
            new("row number, counted from the first task", listed, task => $"{task.Row - first + 1}"),
            new("row number, counted without empty rows", listed, task => $"{places[task]}"),
            codes,
            new("row number in the sheet", listed, task => $"{task.Row + 1}"),
            By("name", TaskColumns.Name),
        ];
        bool idsAreNumbers = hasIds && table.Values(TaskColumns.Id).All(cell => cell.Text.All(char.IsAsciiDigit));
        var best = ways.Where((_, i) => !idsAreNumbers || i is 3 or 5 || entries.Count > 2).MinBy(way => (-Known(way), Oddities(entries, way)))!;
        if (hasIds && Known(best) < entries.Count) return ids;
        if (entries.Count > 0)
            list.Findings.Add(new Finding("link-keys", hasIds ? Severity.Warning : Severity.Note, "", $"links are read as naming tasks by {best.What}"));
        return best;
    }

    /// <summary>How many links would make no sense if read this way.</summary>
    private static int Oddities(List<Entry> entries, TaskKeys keys) => entries.Sum(entry => (Parse(entry.Text, keys) ?? []).Count(text =>
    {
        if (keys.Find(text.Key, entry.Task) is not [var other]) return true;
        var (from, to) = entry.Column == TaskColumns.Predecessors ? (other, entry.Task) : (entry.Task, other);
        bool waits = text.Lag is null && LinkText.TypeOf(text.Type) is null or LinkType.FinishToStart;
        return from == to || to.Ancestors.Contains(from) || from.Ancestors.Contains(to) || (waits && to.Start?.Day < from.Finish?.Day);
    }));

    private InputException Unknown(Entry entry, TaskKeys keys) => table.Fault(
        entry.Task.Row, entry.Column,
        $"{(entry.Text == table[entry.Task.Row, entry.Column].Text ? "is" : $"has {Table.Quote(entry.Text)}, which is")} no link to a task of the list",
        $"Write a task's {keys.What}, then any type and lag, as in 12FS+3d; or leave all links out with --map {entry.Column.Key}=");

    private static TaskRow One(TaskKeys keys, string key, TaskRow asker, Table source, int row, Column column) => keys.Find(key, asker) switch
    {
        [var only] => only,
        [] => throw source.Fault(row, column, "names no task of the list", $"Give a task's {keys.What}."),
        var several => throw source.Fault(
            row, column, $"may mean row {several[0].Row + 1} or row {several[1].Row + 1}", $"Give each task its own {keys.What}."),
    };

    /// <summary>Adds a link that the predecessors column may have given already.</summary>
    private void AddEcho(RowLink link, bool isBare, int row)
    {
        var twins = link.To.Links.FindAll(other => other.From == link.From && (isBare || other.Type == link.Type));
        if (twins.Count == 0) link.To.Links.Add(link);
        else if (link.Lag is not null && !twins.Exists(twin => twin.Percent == link.Percent && Minutes(twin) == Minutes(link)))
            list.Remark("lags-differ", row, rows => $"a link in {rows} has another lag among its successor's predecessors; that one is used");

        static int Minutes(RowLink link) => link.Lag?.On(Calendars.WorkCalendar.Standard, 480).TotalMinutes ?? 0;
    }

    /// <summary>Bonsai names both ends, without their dots: 111FS112 links 1.1.1 to 1.1.2.</summary>
    private void ReadBonsai()
    {
        var keys = new TaskKeys("identification, dots aside", listed, task => task.Id?.Replace(".", ""));
        var dotted = new TaskKeys("identification", listed, task => task.Id);
        foreach (var (task, column, text) in Entries(TaskColumns.Relationships))
        {
            var match = BothEnds().Match(text);
            if (!match.Success) throw table.Fault(task.Row, column, "is not a relationship", "Write it as 111FS112, for 1.1.1 before 1.1.2.");
            TaskRow End(string key) => One(key.Contains('.') ? dotted : keys, key, task, table, task.Row, column);
            var (from, type, to) = (End(match.Groups[1].Value), LinkText.TypeOf(match.Groups[2].Value)!.Value, End(match.Groups[3].Value));
            AddEcho(new RowLink(from, to, type, null, null, table.Sheet.Place(task.Row)), isBare: false, task.Row);
        }
    }

    private void ReadTable(Table links)
    {
        var keys = new TaskKeys("ID", listed, task => task.Id);
        var numbers = new NumberSpelling(links, [Wait], list.Numbers.DecimalComma(TaskColumns.Duration), list.Findings);
        var unit = DurationText.UnitOf(Header.UnitOf(links.HeadingOf(Wait))) ?? Days;

        // P6's predecessors column gives IDs alone, so this sheet has the last word on the pairs that it names.
        var stated = new HashSet<(TaskRow, TaskRow)>();
        foreach (int row in links.Rows)
        {
            var (from, to) = (One(keys, links[row, From].Text, listed[0], links, row, From), One(keys, links[row, To].Text, listed[0], links, row, To));
            var type = links[row, Type].IsBlank() ? LinkType.FinishToStart
                : LinkText.TypeOf(links[row, Type].Text) ?? throw links.Fault(row, Type, "is no type of link", "Write FS, SS, FF or SF.");
            var cell = links[row, Wait];
            var lag = cell.IsBlank() ? null
                : DurationText.Parse(cell.Text, digits => numbers.Digits(row, Wait, digits, isSmall: true), () => unit)
                ?? throw links.Fault(row, Wait, "is not a lag", "Write one such as 3d or -4h.");
            if (stated.Add((from, to))) to.Links.RemoveAll(link => link.From == from);
            to.Links.Add(new RowLink(from, to, type, lag, null, links.Sheet.Place(row)));
        }
    }

    [GeneratedRegex(@"^(.+?) *(FS|SS|FF|SF) *(.+)$", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex BothEnds();

    [GeneratedRegex(@" +(?:(?:and|und|et|y|en) +)?| *[&/|] *")]
    private static partial Regex Gap();

    private sealed record Entry(TaskRow Task, Column Column, string Text);
}
