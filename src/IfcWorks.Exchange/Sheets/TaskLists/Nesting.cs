using System.Globalization;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Finds each task's parent, from the first of the usual signs that nests anything.</summary>
internal sealed class Nesting(TaskTable list, List<TaskRow> tasks)
{
    private readonly Table table = list.Table;

    /// <summary>Whether the levels could be an outline: none above the first, and none skipped.</summary>
    public static bool IsOutline(Table table)
    {
        var rows = table.Rows.FindAll(row => !table[row, TaskColumns.Level].IsBlank());
        var levels = rows.ConvertAll(row => LevelOf(table[row, TaskColumns.Level]) ?? -1);
        if (levels is not [0 or 1, ..] || levels.Min() < levels[0]) return false;
        var steps = Enumerable.Range(1, rows.Count - 1).Where(i => levels[i] > levels[i - 1]).ToList();

        // Storeys also count 1, 2, 3, but never fall back, and the first has several tasks that each have a duration.
        bool neverFalls = levels.SequenceEqual(levels.Order());
        return steps.TrueForAll(i => levels[i] == levels[i - 1] + 1) && !(neverFalls && levels.Count > 1 && levels[1] == levels[0]
            && steps.Exists(i => !table[rows[i - 1], TaskColumns.Duration].IsBlank()));
    }

    /// <summary>Sets parents, and adds to the list any summaries that only WBS codes imply.</summary>
    public void Apply()
    {
        Action[] signs = list.IsExport && table.Has(TaskColumns.Level) ? [ByLevel] :
        [
            ByLevel, ByParent, () => ByCode(TaskColumns.Wbs), () => ByIndent(TaskColumns.Name), () => ByIndent(TaskColumns.Id),
            () => ByDepth(task => table.Sheet.RowLevels.ElementAtOrDefault(task.Row)), () => ByCode(TaskColumns.Id), ByHeadings,
        ];
        foreach (var sign in signs)
        {
            sign();
            if (tasks.Exists(task => task.Parent is not null)) break;
        }

        foreach (var task in tasks) task.Parent?.IsSummary = true;
    }

    private static int? LevelOf(Cell cell) =>
        decimal.TryParse(Words.Plain(cell.Text).Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal level)
        && level is >= 0 and < 1_000_000 && decimal.IsInteger(level) ? (int)level : null;

    private void ByLevel()
    {
        if (!table.Values(TaskColumns.Level).Any()) return;
        int last = 0;
        bool lastWasHeading = false;
        ByDepth(task =>
        {
            var cell = table[task.Row, TaskColumns.Level];
            if (cell.IsBlank())
            {
                list.Remark("level-missing", task.Row, rows => $"the outline level is missing in {rows}; it is taken from the row above");
                return lastWasHeading ? last + 1 : last;
            }

            lastWasHeading = IsHeading(task);
            return last = LevelOf(cell)
                ?? throw table.Fault(
                    task.Row, TaskColumns.Level, "is not an outline level", "Write 1 for the top, 2 for what is under it, and so on.");
        });
    }

    private void ByDepth(Func<TaskRow, int> depthOf)
    {
        var open = new Stack<(TaskRow Task, int Depth)>();
        foreach (var task in tasks)
        {
            int depth = depthOf(task);
            while (open.TryPeek(out var top) && (top.Depth >= depth || top.Task.Owner != task.Owner)) open.Pop();
            task.Parent = open.Count > 0 ? open.Peek().Task : null;
            open.Push((task, depth));
        }
    }

    /// <summary>One space is a slip of the finger, unless it is used throughout.</summary>
    private void ByIndent(Column column)
    {
        if (!table.Has(column)) return;
        int Indent(TaskRow task) => table[task.Row, column].Indent;
        int least = tasks.Min(Indent);
        if (tasks.Count(task => Indent(task) > least) == 1 && tasks.Max(Indent) == least + 1) return;
        if (column == TaskColumns.Name && tasks.Exists(task => table[task.Row, column].IsEmpty && !table[task.Row, TaskColumns.Id].IsEmpty)
            && tasks.Exists(task => table[task.Row, TaskColumns.Id].Indent > 0)) return;
        ByDepth(Indent);
    }

    private void ByParent()
    {
        if (!table.Has(TaskColumns.Parent)) return;
        var byId = tasks.ToLookup(task => task.Id);
        var byName = tasks.ToLookup(task => task.Name);
        foreach (var task in tasks)
        {
            var cell = table[task.Row, TaskColumns.Parent];
            if (cell.IsBlank() || (cell.Text == "0" && !byId.Contains("0"))) continue;
            var named =
                (byId.Contains(cell.Text) ? byId : byName)[cell.Text].Where(other => other != task && other.Owner == task.Owner).ToList();
            var parent = named.FindLast(other => other.Row < task.Row) ?? named.FirstOrDefault()
                ?? throw table.Fault(
                    task.Row, TaskColumns.Parent, "is no other task of the list", "Give the ID or the name of the summary.");
            task.Parent = parent.Ancestors.Contains(task)
                ? throw table.Fault(task.Row, TaskColumns.Parent, "is itself under this task", "Move one of the two out of the other.")
                : parent;
        }
    }

    private void ByCode(Column column)
    {
        if (!table.Has(column)) return;
        var codes = tasks.ToDictionary(task => task, task => CodeOf(table[task.Row, column].Text));
        var coded = tasks.FindAll(task => codes[task].Length > 0);
        var groups = coded.ToLookup(task => (task.Owner, codes[task]));

        // A few repeats are 1.1 and 1.10 stored as numbers. Many are P6's way: the code names the group that an activity is in.
        bool isFromP6 = Words.Fold(table.HeadingOf(column)) is "wbscode" or "wbspath";
        if (column == TaskColumns.Wbs && (isFromP6 ? groups.Count < coded.Count : groups.Count * 5 < coded.Count * 4))
        {
            BySharedCode(codes);
            return;
        }

        TaskRow? above = null;
        foreach (var task in tasks)
        {
            if (codes[task].Length == 0)
            {
                // A row without a code belongs to the heading above it, or stands beside the task above it.
                if (column == TaskColumns.Wbs) task.Parent = above is not null && IsHeading(above) ? above : above?.Parent;
                continue;
            }

            for (string code = Shorter(codes[task]); code.Length > 0 && task.Parent is null; code = Shorter(code))
            {
                var holders = groups[(task.Owner, code)];
                task.Parent = holders.LastOrDefault(holder => holder.Row < task.Row) ?? holders.FirstOrDefault();
            }

            if (column == TaskColumns.Wbs && Shorter(codes[task]) is { Length: > 0 } holding && !groups.Contains((task.Owner, holding)))
                list.Remark("summary-missing", task.Row, rows => $"no row has the WBS code above that in {rows}", Severity.Note);
            above = task;
        }
    }

    private void BySharedCode(Dictionary<TaskRow, string> codes)
    {
        var summaries = new Dictionary<(ScheduleDraft, string), TaskRow>();
        var rows = tasks.ToList();
        foreach (var task in rows.Where(task => codes[task].Length > 0))
        {
            bool Lacks(Column column) => table.Has(column) && table[task.Row, column].IsEmpty;
            if (IsHeading(task) || Lacks(TaskColumns.Id) || Lacks(TaskColumns.Name)) summaries.TryAdd((task.Owner, codes[task]), task);
        }

        tasks.Clear();
        foreach (var task in rows)
        {
            bool isSummary = summaries.GetValueOrDefault((task.Owner, codes[task])) == task;
            task.Parent = SummaryOf(task.Owner, isSummary ? Shorter(codes[task]) : codes[task]);
            tasks.Add(task);
        }

        if (tasks.Count > rows.Count)
        {
            list.Findings.Add(Finding.Note(
                "summaries-added", "",
                $"{Wording.Count(tasks.Count - rows.Count, "summary", "summaries")} made from shared WBS codes"));
        }

        TaskRow? SummaryOf(ScheduleDraft owner, string code)
        {
            if (code.Length == 0 || summaries.ContainsKey((owner, code))) return summaries.GetValueOrDefault((owner, code));
            var summary = new TaskRow(table.Sheet.Rows.Count) { Owner = owner, Name = code, Parent = SummaryOf(owner, Shorter(code)) };
            tasks.Add(summary);
            return summaries[(owner, code)] = summary;
        }
    }

    /// <summary>A flat list that is cut into sections by rows which hold only a name.</summary>
    private void ByHeadings()
    {
        bool IsSection(TaskRow task) => IsHeading(task) && table[task.Row, TaskColumns.Predecessors].IsBlank();
        if (!IsSection(tasks[0]) || tasks.TrueForAll(IsHeading)) return;

        // A row that others wait for is a task whose duration is missing.
        var keys = tasks.Index().Where(task => IsSection(task.Item))
            .SelectMany(task => new[] { table.Has(TaskColumns.Id) ? task.Item.Id : $"{task.Index + 1}", task.Item.Name }).ToHashSet();
        var entries = table.Values(TaskColumns.Predecessors).SelectMany(cell => LinkText.Split(cell.Text, decimalComma: false));
        if (entries.Any(entry => LinkText.Parse(entry, keys.Contains, default) is not null)) return;
        ByDepth(task => IsSection(task) ? 0 : 1);
        foreach (var section in tasks.Select(task => task.Parent).OfType<TaskRow>().Distinct())
            list.Remark("sections", section.Row, rows => $"a name without duration or dates is read as a heading in {rows}", Severity.Note);
    }

    private bool IsHeading(TaskRow task) =>
        task is { Duration: null, Start: null, Finish: null } && table[task.Row, TaskColumns.Milestone].IsBlank();

    /// <summary>"1.2" for "1.2.", "1.2.0" and "1,2".</summary>
    private static string CodeOf(string text)
    {
        string code = Words.Plain(text).Replace(',', '.').TrimEnd('.');
        while (code.EndsWith(".0", StringComparison.Ordinal) || code.EndsWith(".00", StringComparison.Ordinal)) code = Shorter(code);
        return code;
    }

    private static string Shorter(string code) => code[..Math.Max(0, code.LastIndexOf('.'))];
}
