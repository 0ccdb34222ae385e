using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads what a row says of its task's kind, dates, constraints and progress, once calendars and links are known.</summary>
internal sealed class TaskFacts(TaskTable list)
{
    private static readonly Dictionary<string, (TaskKind, MilestoneKinds)> Kinds = Words.Meanings(
        ((TaskKind.Task, MilestoneKinds.None), "task,activity,task dependent,resource dependent,vorgang,tâche,tarea,taak"),
        ((TaskKind.Milestone, MilestoneKinds.None), "milestone,meilenstein,jalon,hito,mijlpaal"),
        ((TaskKind.Milestone, MilestoneKinds.Start), "start milestone"),
        ((TaskKind.Milestone, MilestoneKinds.Finish), "finish milestone"),
        ((TaskKind.Summary, MilestoneKinds.None), "summary,sammelvorgang,récapitulative,resumen,samenvatting"),
        ((TaskKind.LevelOfEffort, MilestoneKinds.None), "level of effort,loe"),
        ((TaskKind.WbsSummary, MilestoneKinds.None), "wbs summary"));

    private readonly Table table = list.Table;
    private readonly ProgressReader progress = new(list);
    private readonly ConstraintReader constraints = new(list);

    public static (TaskKind Kind, MilestoneKinds Milestones)? KindOf(string text) =>
        Kinds.TryGetValue(Words.Fold(text), out var kind) ? kind : null;

    public WorkTask Read(TaskRow row)
    {
        var (kind, milestones) = ReadKind(row);
        var (duration, times) = ReadTimes(row, kind, milestones);
        var task = new WorkTask
        {
            GlobalId = row.GlobalId,
            Id = row.Id,
            Name = row.Name,
            Description = table[row.Row, TaskColumns.Description].TextOrNull(),
            Kind = kind,
            Milestones = milestones,
            Mode = ReadMode(row.Row),
            StatusLabel = table[row.Row, TaskColumns.Status].TextOrNull(),
            Parent = row.Parent?.GlobalId,
            FurtherParents = row.FurtherParents.ConvertAll(parent => parent.GlobalId),
            Duration = duration,
            Calendar = row.OwnCalendar,
            Times = times,
            Constraints = constraints.Read(row, times),
            LevellingDelay = list.Duration(row.Row, TaskColumns.LevellingDelay) is { } delay ? row.Measure(delay) : null,
            Splits = ReadSplits(row),
            WbsCodes = table[row.Row, TaskColumns.Wbs].TextOrNull() is { } code ? [new Code(code)] : [],
            Notes = table[row.Row, TaskColumns.Notes].TextOrNull() is { } note ? [new Note(note)] : [],
        };
        return task with { Progress = progress.Read(row, task) };
    }

    private (TaskKind, MilestoneKinds) ReadKind(TaskRow row)
    {
        var cell = table[row.Row, TaskColumns.Kind];
        var stated = KindOf(cell.Text);
        if (stated is null && !cell.IsBlank())
        {
            list.Remark("type-unknown", row.Row, rows =>
                $"the type in {rows}, such as {Table.Quote(cell.Text)}, is not known and is left out", Severity.Note);
        }

        var milestones = stated?.Milestones ?? MilestoneKinds.None;
        foreach (string word in table[row.Row, TaskColumns.MilestoneKinds].Text.Split(',', StringSplitOptions.RemoveEmptyEntries))
        {
            milestones |= Words.Member<MilestoneKinds>(word)
                ?? throw table.Fault(row.Row, TaskColumns.MilestoneKinds, "is not known", "Write kinds such as Start, Contract.");
        }

        if (row.IsSummary) return (TaskKind.Summary, milestones);
        if (stated is { } known && (list.IsExport || known.Kind != TaskKind.Task)) return (known.Kind, milestones);

        // P6 shows a milestone with only the date that it marks.
        bool hasOneDate = (row.Start is null) != (row.Finish is null) && table.Has(TaskColumns.Start) && table.Has(TaskColumns.Finish);
        bool takesNoTime = row.Duration?.Parts.All(part => part.Amount == 0) ?? (hasOneDate && !table.Has(TaskColumns.Duration));
        if (!takesNoTime && table.YesOrNo(row.Row, TaskColumns.Milestone) != true) return (TaskKind.Task, milestones);
        if (hasOneDate && table.Values(TaskColumns.Start).Any() && table.Values(TaskColumns.Finish).Any())
            milestones |= row.Start is null ? MilestoneKinds.Finish : MilestoneKinds.Start;
        return (TaskKind.Milestone, milestones);
    }

    private (Duration?, TaskTimes) ReadTimes(TaskRow row, TaskKind kind, MilestoneKinds milestones)
    {
        var calendar = row.Calendar;
        Duration? duration = row.Duration is null ? null : row.Measure(row.Duration);
        SiteTime? start = row.Start is { } first ? WorkingWeek.TimeOf(first, calendar, atClose: false) : null;
        SiteTime? finish = row.Finish is { } last ? WorkingWeek.TimeOf(last, calendar, atClose: true) : null;
        if (kind == TaskKind.Milestone && duration is null or { TotalMinutes: 0 } && (row.Start ?? row.Finish) is { } day)
        {
            if (row.Start is { Minutes: not null } && row.Finish is { Minutes: not null })
                return (duration, new TaskTimes { Start = start, Finish = finish });

            // It falls at the close of its day if it marks a finish or follows work that ends on that day.
            bool EndsThen(TaskRow other) => other.Finish?.Day == day.Day && other.Duration?.Parts.Any(part => part.Amount > 0) != false;
            bool follows = row.Links.Exists(link => !link.Type.FromStart() && (EndsThen(link.From) || link.Lag is not null));
            bool atClose = milestones.HasFlag(MilestoneKinds.Finish) || (follows && !milestones.HasFlag(MilestoneKinds.Start));
            var time = WorkingWeek.TimeOf(day, calendar, atClose);
            return (duration, new TaskTimes { Start = time, Finish = time });
        }

        if (finish < start && !list.IsExport)
        {
            throw table.Fault(
                row.Row, TaskColumns.Finish, $"is before the start, {table[row.Row, TaskColumns.Start].Text}",
                "Correct one of them, or check --dates.");
        }

        if (kind is TaskKind.Task or TaskKind.Milestone && start is { } from && finish is { } to
            && (!list.IsExport || row.Finish!.Value.Minutes is null || duration is null))
            duration = Reconcile(row, duration, from, to);
        else if (kind == TaskKind.Task && start is null && finish is { } end && duration is { } length && row.Links.Count == 0)
        {
            start = length.IsElapsed
                ? new SiteTime(Math.Max(0, end.Minutes - length.TotalMinutes))
                : calendar.Add(end, WorkTime.Minutes(-length.TotalMinutes));
        }

        return (duration, (start ?? finish) is null ? TaskTimes.None : new TaskTimes { Start = start, Finish = finish });
    }

    /// <summary>The stated duration rules, but dates fill in a missing one and restore what rounding took from "0.13 days".</summary>
    private Duration Reconcile(TaskRow row, Duration? stated, SiteTime start, SiteTime finish)
    {
        var span = row.Calendar.Between(start, finish);
        if (stated is not { } duration) return span;
        if (duration.IsElapsed || row.Start!.Value.Mark == 'A' || !table[row.Row, TaskColumns.ActualStart].IsBlank()) return duration;
        int day = row.Owner.Schedule.MinutesPerDay(row.Calendar);
        bool isTimed = row.Finish!.Value.Minutes is not null;
        if (WorkingWeek.IsRounded(row.Duration!, span.TotalMinutes, row.Calendar, day)) return isTimed ? span : duration;
        if (isTimed || Math.Abs(span.TotalMinutes - duration.TotalMinutes) >= day)
        {
            list.Remark("duration-differs", row.Row, rows =>
                $"the duration in {rows} is not the working time from start to finish; the duration is used");
        }

        return duration;
    }

    private TaskMode ReadMode(int row)
    {
        if (table.YesOrNo(row, TaskColumns.Active) == false) return TaskMode.Inactive;
        string mode = Words.Fold(table[row, TaskColumns.Mode].Text);
        if (mode.Contains("manu", StringComparison.Ordinal) || mode.Contains("handmatig", StringComparison.Ordinal)) return TaskMode.Manual;
        return mode.Contains("auto", StringComparison.Ordinal)
            ? TaskMode.Automatic
            : table.Member<TaskMode>(row, TaskColumns.Mode) ?? TaskMode.Automatic;
    }

    /// <summary>Each entry is the work done before a pause and the pause, parted by a slash.</summary>
    private List<Split> ReadSplits(TaskRow row)
    {
        WorkTime Time(string text) => WorkTime.Minutes(row.Measure(list.Duration(row.Row, TaskColumns.Splits, Cell.Of(text))).TotalMinutes);
        return [.. table[row.Row, TaskColumns.Splits].Text.Split(';', StringSplitOptions.RemoveEmptyEntries).Select(entry =>
            entry.Split('/') is [var after, var gap]
                ? new Split(Time(after), Time(gap))
                : throw table.Fault(row.Row, TaskColumns.Splits, "is not a split", "Write 2d/1d for a day's pause after two days."))];
    }
}
