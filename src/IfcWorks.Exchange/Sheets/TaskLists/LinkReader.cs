using System.Text.RegularExpressions;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads a list's links, from its columns and from any sheet of relationships.</summary>
internal sealed partial class LinkReader(TaskTable list, List<TaskRow> tasks)
{
    private static readonly Column From = new("Predecessor", "predecessor id,predecessor activity id");
    private static readonly Column To = new("Successor", "successor id,successor activity id");
    private static readonly Column Type = new("Relationship Type", "link type,type");
    private static readonly Column Wait = new("Lag");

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
        var keys = KeyChoice.Choose(list, listed, entries);

        // Dutch MS Project writes BE for "begin na einde". Others, who also write BB or EE, mean "begin-einde" by it.
        var texts = entries.SelectMany(entry => (entry.Parse(keys) ?? throw Unknown(entry, keys)).Select(text => (entry, text))).ToList();
        bool isSwapped = texts.Exists(link => link.text.Type is "BB" or "EE")
            || texts.Count(link => link.text.Type == "EB") * 2 > texts.Count;
        var counts = texts.Where(link => link.entry.Column == TaskColumns.Predecessors).CountBy(link => link.entry.Task).ToDictionary();
        foreach (var (entry, text) in texts)
        {
            var other = One(keys, text.Key, entry.Task, table, entry.Task.Row, entry.Column);
            var (from, to) = entry.Column == TaskColumns.Predecessors ? (other, entry.Task) : (entry.Task, other);
            var type = LinkText.TypeOf(isSwapped && text.Type is "BE" or "EB" ? $"{text.Type[1]}{text.Type[0]}" : text.Type);
            var link = new RowLink(from, to, type ?? LinkType.FinishToStart, text.Lag, text.Percent, table.Sheet.Place(entry.Task.Row));
            if (entry.Column == TaskColumns.Predecessors) to.Links.Add(WithColumns(link, text, counts[to]));
            else AddEcho(link, isBare: text is { Type: "", Lag: null }, entry.Task.Row);
        }

        foreach (var entry in Entries(TaskColumns.AlsoUnder))
            entry.Task.FurtherParents.Add(One(keys, LinkText.Unquote(entry.Text), entry.Task, table, entry.Task.Row, entry.Column));
        if (table.Has(TaskColumns.Relationships)) ReadBonsai();
        if (relationships is not null) ReadTable(relationships);
        return keys;
    }

    private List<LinkEntry> Entries(Column column)
    {
        bool decimalComma = table.Has(column) && list.Numbers.DecimalComma(TaskColumns.Duration) == true;
        return [.. listed.Where(task => !table[task.Row, column].IsBlank())
            .SelectMany(task =>
                LinkText.Split(table[task.Row, column].Text, decimalComma).Select(text => new LinkEntry(task, column, text)))];
    }

    private InputException Unknown(LinkEntry entry, TaskKeys keys)
    {
        string subject = entry.Text == table[entry.Task.Row, entry.Column].Text ? "is" : $"has {Table.Quote(entry.Text)}, which is";
        return table.Fault(
            entry.Task.Row, entry.Column, $"{subject} no link to a task of the list",
            $"Write a task's {keys.What}, then any type and lag, as in 12FS+3d; or leave all links out with --map {entry.Column.Key}=");
    }

    private static TaskRow One(TaskKeys keys, string key, TaskRow near, Table source, int row, Column column) => keys.Find(key, near) switch
    {
        [var only] => only,
        [] => throw source.Fault(row, column, "names no task of the list", $"Give a task's {keys.What}."),
        var several => throw source.Fault(
            row, column, $"may mean row {several[0].Row + 1} or row {several[1].Row + 1}", $"Give each task its own {keys.What}."),
    };

    /// <summary>Takes a type and a lag from columns of their own, which hold one value for all of a row's links, or one for each.</summary>
    private RowLink WithColumns(RowLink link, LinkText text, int count)
    {
        int row = link.To.Row;
        Cell Part(Column column)
        {
            var cell = table[row, column];
            string[] parts = cell.Text.Split(cell.Text.Contains(';') ? ';' : ',');
            if (count == 1 || parts.Length == 1) return cell;
            return parts.Length == count
                ? Cell.Of(parts[link.To.Links.Count])
                : throw table.Fault(row, column, "does not have a value for each predecessor", "Give one for each, or one for all.");
        }

        if (text.Type.Length == 0 && Part(TaskColumns.LinkType) is var type && !type.IsBlank())
            link = link with { Type = LinkText.TypeOf(type.Text) ?? throw NoType(table, row, TaskColumns.LinkType) };
        return text.Lag is null && Part(TaskColumns.Lag) is var lag && !lag.IsBlank()
            ? link with { Lag = list.Duration(row, TaskColumns.Lag, lag) }
            : link;
    }

    private static InputException NoType(Table source, int row, Column column) =>
        source.Fault(row, column, "is no type of link", "Write FS, SS, FF or SF.");

    /// <summary>Adds a link that the predecessors column may have given already.</summary>
    private void AddEcho(RowLink link, bool isBare, int row)
    {
        var twins = link.To.Links.FindAll(other => other.From == link.From && (isBare || other.Type == link.Type));
        if (twins.Count == 0) link.To.Links.Add(link);
        else if (link.Lag is not null && !twins.Exists(twin => twin.Percent == link.Percent && Minutes(twin) == Minutes(link)))
        {
            list.Remark(
                "lags-differ", row, rows => $"a link in {rows} has another lag among its successor's predecessors; that one is used");
        }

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
            if (!match.Success)
                throw table.Fault(task.Row, column, "is not a relationship", "Write it as 111FS112, for 1.1.1 before 1.1.2.");
            TaskRow End(string key) => One(key.Contains('.') ? dotted : keys, key, task, table, task.Row, column);
            var (from, type, to) = (End(match.Groups[1].Value), LinkText.TypeOf(match.Groups[2].Value)!.Value, End(match.Groups[3].Value));
            AddEcho(new RowLink(from, to, type, null, null, table.Sheet.Place(task.Row)), isBare: false, task.Row);
        }
    }

    private void ReadTable(Table links)
    {
        var keys = new TaskKeys("ID", listed, task => task.Id);
        var numbers = new NumberSpelling(links, [Wait], list.Numbers.DecimalComma(TaskColumns.Duration), list.Findings);
        var unit = DurationText.UnitOf(Header.UnitOf(links.HeadingOf(Wait))) ?? (TimeUnit.Days, false);

        // P6's predecessors column gives IDs alone, so this sheet has the last word on the pairs that it names.
        var stated = new HashSet<(TaskRow, TaskRow)>();
        foreach (int row in links.Rows)
        {
            TaskRow End(Column column) => One(keys, links[row, column].Text, listed[0], links, row, column);
            var (from, to) = (End(From), End(To));
            var type = links[row, Type].IsBlank() ? LinkType.FinishToStart
                : LinkText.TypeOf(links[row, Type].Text) ?? throw NoType(links, row, Type);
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
}
