using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Finds out what a list's links call tasks by. One way holds for the whole list.</summary>
internal static class KeyChoice
{
    public static TaskKeys Choose(TaskTable list, List<TaskRow> listed, List<LinkEntry> entries)
    {
        var table = list.Table;
        TaskKeys By(string what, Column column) => new(what, listed, task => table[task.Row, column].TextOrNull());
        int Known(TaskKeys keys) => entries.Count(entry => entry.Parse(keys) is not null);
        if (table.Has(TaskColumns.LinkId)) return By("Link ID", TaskColumns.LinkId);
        string heading =
            Words.Fold(table.HeadingOf(table.Has(TaskColumns.Predecessors) ? TaskColumns.Predecessors : TaskColumns.Successors));
        if (heading.StartsWith("wbs", StringComparison.Ordinal)) return By("WBS code", TaskColumns.Wbs);
        if (heading.StartsWith("unique", StringComparison.Ordinal)) return By("unique ID", TaskColumns.UniqueId);

        // A mistyped ID must be an error, and no reason to read all the others as row numbers.
        var ids = By("ID", TaskColumns.Id);
        bool hasIds = table.Values(TaskColumns.Id).Any();
        if (hasIds && (list.IsExport || Known(ids) * 2 >= entries.Count)) return ids;
        var codes = By("WBS code", TaskColumns.Wbs);
        if (entries.Count == 0 && listed.DistinctBy(codes.KeyOf).Count(task => codes.KeyOf(task) is not null) == listed.Count) return codes;

        // MS Project and Smartsheet count empty rows, and MS Project numbers its project summary 0.
        int first = listed[0].Row,
            origin = table[first, TaskColumns.Level].Text == "0" || table[first, TaskColumns.Wbs].Text == "0" ? 0 : 1;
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

        // One or two numbers that are no ID, in a list whose IDs are numbers, are likelier slips than row numbers.
        if (hasIds && entries.Count <= 2 && table.Values(TaskColumns.Id).All(cell => cell.Text.All(char.IsAsciiDigit)))
            ways = [codes, ways[^1]];
        var best = ways.MinBy(way => (-Known(way), Oddities(entries, way)))!;
        if (hasIds && Known(best) < entries.Count) return ids;
        if (entries.Count > 0)
        {
            list.Findings.Add(
                new Finding("link-keys", hasIds ? Severity.Warning : Severity.Note, "", $"links are read as naming tasks by {best.What}"));
        }

        return best;
    }

    /// <summary>How many links would make no sense if read this way.</summary>
    private static int Oddities(List<LinkEntry> entries, TaskKeys keys) => entries.Sum(entry => (entry.Parse(keys) ?? []).Count(text =>
    {
        if (keys.Find(text.Key, entry.Task) is not [var other]) return true;
        var (from, to) = entry.Column == TaskColumns.Predecessors ? (other, entry.Task) : (entry.Task, other);
        bool waits = text.Lag is null && LinkText.TypeOf(text.Type) is null or LinkType.FinishToStart;
        return from == to || to.Ancestors.Contains(from) || from.Ancestors.Contains(to) || (waits && to.Start?.Day < from.Finish?.Day);
    }));
}
