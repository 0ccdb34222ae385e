using IfcWorks.Calendars;
using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Lays out the table of tasks. Beyond the first few, a column is written only if some task has a value for it.</summary>
internal sealed class TaskSheetWriter
{
    private readonly ExportNames names;
    private readonly List<Line> lines = [];
    private readonly ILookup<GlobalId, Line> byGlobalId;
    private readonly HashSet<string> keys;
    private readonly bool needsLinkIds;
    private readonly SheetDraft<Line> draft;

    public TaskSheetWriter(Project project, ExportNames names)
    {
        this.names = names;
        foreach (var schedule in project.Schedules) AddLines(new Outline(schedule));
        byGlobalId = lines.ToLookup(line => line.Task.GlobalId);
        keys = lines.Select(line => Words.Plain(line.Task.Key.Trim())).ToHashSet(StringComparer.OrdinalIgnoreCase);
        needsLinkIds = keys.Count < lines.Count || keys.Contains("");
        if (needsLinkIds) keys = [.. lines.Select(KeyOf)];
        draft = new SheetDraft<Line>("Tasks", lines);
    }

    public Sheet Write(List<Finding> findings)
    {
        bool hasCodes = lines.Exists(line => line.Task.WbsCodes.Count > 0);
        int outside = lines.Select(line => line.Outline).Distinct().Sum(outline => outline.Schedule.Links.Count(link =>
            !byGlobalId.Contains(link.Predecessor) || outline.IndexOf(link.Successor) < 0));
        if (outside > 0)
        {
            findings.Add(
                Finding.Warning("not-carried", "", $"a task list leaves out {Wording.Count(outside, "link")} to tasks that are not in it"));
        }

        draft.Add(TaskColumns.Schedule, line => names.HasSeveralSchedules ? names.Of(line.Outline.Schedule.GlobalId) : null)
            .Add(TaskColumns.Id, line => line.Task.Key, always: true)
            .Add(TaskColumns.LinkId, line => needsLinkIds ? KeyOf(line) : null)
            .Add(TaskColumns.Wbs, line => !hasCodes ? line.Number : line.Task.WbsCodes is [var code, ..] ? code.Value : null)
            .Add(TaskColumns.Level, line => Cell.Of(line.Level + 1))
            .Add(TaskColumns.Name, line => Cell.Of(line.Task.Name) with { Indent = line.Level }, always: true)
            .Add(TaskColumns.Kind, KindOf)
            .Add(TaskColumns.Duration, line => line.Spell(line.Task.Duration), always: true)
            .Add(TaskColumns.Start, line => Cell.Of(line.Task.Times.Start), always: true)
            .Add(TaskColumns.Finish, line => Cell.Of(line.Task.Times.Finish), always: true)
            .Add(TaskColumns.Predecessors, PredecessorsOf, always: true)
            .Add(TaskColumns.TotalFloat, line => line.Spell(line.Task.Times.TotalFloat))
            .Add(TaskColumns.Critical, line => line.Task.Times.IsCritical switch { true => "yes", false => "no", null => null });
        AddConstraints();
        AddProgress();
        AddResources();
        AddDetails();
        return draft.ToSheet() with { RowLevels = [0, .. lines.Select(line => line.Level)] };
    }

    private void AddLines(Outline outline)
    {
        var links = outline.Schedule.Links.ToLookup(link => link.Successor);
        var open = new List<Line>();
        var counts = new List<int> { 0 };
        foreach (int index in outline.Rows)
        {
            int level = outline.LevelOf(index);
            open.RemoveRange(level, open.Count - level);
            counts.RemoveRange(level + 1, counts.Count - level - 1);
            counts[level]++;
            var line = new Line(outline, index, lines.Count + 1, string.Join('.', counts), links[outline.Tasks[index].GlobalId]);
            lines.Add(line);
            open.Add(line);
            counts.Add(0);
            if (TaskCosts.Own(line.Task) is { } cost) open.ForEach(holder => holder.Cost = (holder.Cost ?? 0) + cost);
        }
    }

    private void AddConstraints()
    {
        static Constraint? Deadline(Line line) =>
            line.Task.Constraints.FirstOrDefault(limit => limit is { Kind: ConstraintKind.Deadline, Date: not null });
        static IEnumerable<Constraint> Others(Line line) => line.Task.Constraints.Where(limit => !ReferenceEquals(limit, Deadline(line)));
        draft.Add(TaskColumns.Constraint, line => Others(line).FirstOrDefault() is { } first ? Words.Spell(first.Kind) : null)
            .Add(TaskColumns.ConstraintDate, line => Cell.Of(Others(line).FirstOrDefault()?.Date))
            .Add(TaskColumns.OtherConstraints, line =>
                string.Join("; ", Others(line).Skip(1).Select(limit => $"{Words.Spell(limit.Kind)} {limit.Date}".Trim())))
            .Add(TaskColumns.Deadline, line => Cell.Of(Deadline(line)?.Date));
    }

    private void AddProgress() => draft
        .Add(TaskColumns.Status, line => line.Task.StatusLabel)
        .Add(TaskColumns.Complete, line => line.Progress.Completion is { } share ? Cell.Percent((decimal)share * 100) : default)
        .Add(TaskColumns.CompletionBasis, line => Unusual(line.Progress.CompletionBasis))
        .Add(TaskColumns.ActualStart, line => Cell.Of(line.Progress.ActualStart))
        .Add(TaskColumns.ActualFinish, line => Cell.Of(line.Progress.ActualFinish))
        .Add(TaskColumns.ActualDuration, line => line.Spell(line.Progress.ActualDuration))
        .Add(TaskColumns.Remaining, line =>
            line.Progress.Began is null && line.Progress.Remaining == line.Task.Duration ? null : line.Spell(line.Progress.Remaining))
        .Add(TaskColumns.ProgressDate, line => Cell.Of(line.Progress.StatusTime))
        .Add(TaskColumns.Suspended, line => Cell.Of(line.Progress.Suspended))
        .Add(TaskColumns.Resumes, line => Cell.Of(line.Progress.Resumes))
        .Add(TaskColumns.ExpectedFinish, line => Cell.Of(line.Progress.ExpectedFinish));

    private void AddResources() => draft
        .Add(TaskColumns.Resources, line =>
            string.Join("; ", line.Task.Assignments.Select(use => AssignmentReader.Spell(use, names.Of(use.Resource)))))
        .Add(TaskColumns.Cost, line => Cell.Of(line.Cost))
        .Add(TaskColumns.ResourceTiming, line => ResourcesSetDates(line) ? Words.Spell(line.Task.FollowsResources) : null)
        .Add(TaskColumns.ResourceSpans, line => !ResourcesSetDates(line) ? null : string.Join("; ", line.Task.Assignments.Select(use =>
            use.Span is { } span ? $"{line.Spell(span)}/{line.Spell(use.Delay)}/{line.Spell(use.LevellingDelay)}" : "none")));

    private void AddDetails()
    {
        draft.Add(TaskColumns.Calendar, line => names.Of(line.Task.Calendar))
            .Add(TaskColumns.Mode, line => Unusual(line.Task.Mode))
            .Add(TaskColumns.MilestoneKinds, line =>
                KindOf(line).EndsWith(" milestone", StringComparison.Ordinal) ? null : Unusual(line.Task.Milestones))
            .Add(TaskColumns.AlsoUnder, line => string.Join("; ", line.Task.FurtherParents.Where(id => line.Outline.IndexOf(id) >= 0)
                .Select(id => LinkText.Quote(KeyOf(Find(id, line))))))
            .Add(TaskColumns.LevellingDelay, line => line.Spell(line.Task.LevellingDelay))
            .Add(TaskColumns.Splits, line =>
                string.Join("; ", line.Task.Splits.Select(split => $"{line.Spell(split.After)}/{line.Spell(split.Gap)}")))
            .Add(TaskColumns.Description, line => line.Task.Description)
            .Add(TaskColumns.Notes, line =>
                string.Join("\n\n", line.Task.Notes.Select(note => note.Topic is null ? note.Text : $"{note.Topic}: {note.Text}")));

        var fields = lines.ToDictionary(line => line, line => line.Task.Fields
            .Concat(line.Task.ActivityCodes.Select(code => new UserField(code.Source ?? "Activity Codes", code.Value)))
            .ToLookup(field => (field.Name, field.Kind)));
        foreach (var key in fields.Values.SelectMany(own => own.Select(group => group.Key)).Distinct())
        {
            draft.Add(UserColumns.HeadingOf(key.Name, key.Kind), line => fields[line][key].ToList() switch
            {
                [var only] => UserColumns.CellOf(only),
                var many => Cell.Of(string.Join("; ", many.Select(field => field.Value))),
            });
        }
    }

    private string KeyOf(Line line) => needsLinkIds ? $"{line.Position}" : line.Task.Key.Trim();

    /// <summary>A task that is in several schedules is meant in the asker's own.</summary>
    private Line Find(GlobalId id, Line asker) =>
        byGlobalId[id].FirstOrDefault(line => line.Outline == asker.Outline) ?? byGlobalId[id].First();

    private string PredecessorsOf(Line line) => string.Join(
        "; ",
        from link in line.Links
        where byGlobalId.Contains(link.Predecessor)
        let other = Find(link.Predecessor, line)
        select LinkText.Spell(KeyOf(other), link, other.MinutesPerDay, keys.Contains));

    private static string KindOf(Line line) => (line.Outline.KindOf(line.Index), line.Task.Milestones) switch
    {
        (TaskKind.Milestone, MilestoneKinds.Start) => "Start milestone",
        (TaskKind.Milestone, MilestoneKinds.Finish) => "Finish milestone",
        (TaskKind.WbsSummary, _) => "WBS summary",
        var (kind, _) => Words.Spell(kind),
    };

    /// <summary>
    /// False where the assignments only repeat the task's own calendar and duration. They are then not written,
    /// so that a duration changed in the list takes effect.
    /// </summary>
    private static bool ResourcesSetDates(Line line)
    {
        var task = line.Task;
        var spanned = task.Assignments.Where(use => use.Span is not null).ToList();
        if (task.FollowsResources == ResourceTiming.Never || !spanned.Exists(use => use.Span!.Value.TotalMinutes > 0)) return false;
        var own = line.Outline.CalendarOf(line.Index);
        bool IsOwn(WorkCalendar? calendar) => calendar is not null
            && (calendar.GlobalId == own?.GlobalId || (calendar is { WorkingTimes.Count: 0, Exceptions.Count: 0 } && IsOwn(calendar.Base)));
        bool IsPlain(Assignment use) => use is { Delay.TotalMinutes: 0, LevellingDelay.TotalMinutes: 0 }
            && (task.FollowsResources == ResourceTiming.TaskCalendar || use.Resource.Calendar is null || IsOwn(use.Resource.Calendar));
        var work = task.Progress.Remaining ?? (task.Progress.Began is null ? task.Duration : null);
        return task.Splits.Count > 0 || !spanned.TrueForAll(IsPlain)
            || spanned.Max(use => use.Span!.Value.TotalMinutes) != work?.TotalMinutes;
    }

    private static string? Unusual<T>(T value)
        where T : struct, Enum => EqualityComparer<T>.Default.Equals(value, default) ? null : Words.Spell(value);

    /// <param name="position">Among all the rows of the list, from 1.</param>
    /// <param name="number">Its place in the outline, such as 1.2.3.</param>
    private sealed class Line(Outline outline, int index, int position, string number, IEnumerable<Link> links)
    {
        public Outline Outline => outline;

        public int Index => index;

        public int Position => position;

        public string Number => number;

        public IEnumerable<Link> Links => links;

        public WorkTask Task => outline.Tasks[index];

        public Progress Progress => Task.Progress;

        public int Level => outline.LevelOf(index);

        public int MinutesPerDay => outline.MinutesPerDay(index);

        /// <summary>Its own and that of the tasks under it.</summary>
        public decimal? Cost { get; set; }

        public string? Spell(Duration? duration) => duration is { } value ? DurationText.Spell(value, MinutesPerDay) : null;
    }
}
