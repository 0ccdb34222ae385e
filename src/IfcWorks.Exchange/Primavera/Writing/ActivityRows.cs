using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Writes the activities of a schedule that <see cref="ScheduleForm"/> has restated.</summary>
internal sealed class ActivityRows(
    RowSet rows, CalendarRows calendars, AnnotationRows annotations, AssignmentRows assignments, SiteTime stamp)
{
    private const int LongestId = 40, LongestName = 120;

    public Row Add(WorkTask task, Schedule schedule, int project, int node)
    {
        var (progress, place) = (task.Progress, $"task {task}");
        var status = progress.ActualFinish is not null ? WorkStatus.Completed
            : progress.ActualStart is not null ? WorkStatus.Started : WorkStatus.NotStarted;
        var planned = WorkTime.Minutes(task.Duration?.TotalMinutes ?? 0);

        // The duration of a spanning activity is a result, and all of it remains until it starts.
        bool spans = task.Kind is TaskKind.LevelOfEffort or TaskKind.WbsSummary;
        var remaining = spans && status == WorkStatus.NotStarted ? planned : WorkTime.Minutes(progress.Remaining?.TotalMinutes ?? 0);
        var basis = task.DurationBasis == DurationBasis.NotDefined ? DurationBasis.FixedDurationAndWork : task.DurationBasis;
        string id = rows.Id(task.Key, LongestId, "activity IDs", project, place);
        var row = rows.Add(
            "TASK",
            ("proj_id", project),
            ("wbs_id", node),
            ("clndr_id", calendars.KeyOf(task.Calendar)),
            ("task_code", id),
            ("task_name", rows.Line(task.Name, LongestName, place) ?? id),
            ("guid", GlobalId.Derive(schedule.GlobalId.ToString(), task.GlobalId.ToString()).ToGuid()),
            ("task_type", P6Words.ActivityTypes[(int)TypeOf(task)]),
            ("duration_type", P6Words.DurationTypes[(int)basis]),
            ("priority_type", P6Words.Priorities[Math.Clamp((task.Priority ?? 500) / 200, 0, 4)]),
            ("status_code", P6Words.Statuses[(int)status]),
            ("target_drtn_hr_cnt", planned),
            ("remain_drtn_hr_cnt", remaining),
            ("act_start_date", progress.ActualStart),
            ("act_end_date", progress.ActualFinish),
            ("expect_end_date", progress.ExpectedFinish),
            ("suspend_date", progress.Suspended ?? (progress.Resumes is null ? null : progress.ActualStart)),
            ("resume_date", progress.Resumes),
            ("create_date", stamp),
            ("update_date", stamp));
        SetConstraints(row, task.Constraints);
        SetTimes(row, task, schedule, remaining);
        SetCompletion(row, progress, PercentComplete.OfDuration(planned, remaining), assignments.Add(task, row));
        annotations.AddCodes(task.ActivityCodes, row.Key, project, place);
        annotations.AddFields(task.Fields, FieldOwner.Activity, row.Key, project, place);
        annotations.AddNotes(task.Notes, [task.Description, task.LongDescription], FieldOwner.Activity, row.Key, project, place);
        return row;
    }

    private static ActivityType TypeOf(WorkTask task) => task.Kind switch
    {
        TaskKind.Milestone => task.Milestones == MilestoneKinds.Start ? ActivityType.StartMilestone : ActivityType.FinishMilestone,
        TaskKind.LevelOfEffort => ActivityType.LevelOfEffort,
        TaskKind.WbsSummary => ActivityType.WbsSummary,
        _ => task.FollowsResources == ResourceTiming.Never ? ActivityType.TaskDependent : ActivityType.ResourceDependent,
    };

    private static void SetConstraints(Row row, IReadOnlyList<Constraint> constraints)
    {
        string suffix = "";
        foreach (var (kind, date) in constraints)
        {
            if (kind == ConstraintKind.ExternalEarlyStart) row["external_early_start_date"] = date;
            else if (kind == ConstraintKind.ExternalLateFinish) row["external_late_end_date"] = date;
            else (row["cstr_type" + suffix], row["cstr_date" + suffix], suffix) = (P6Words.Constraints[(int)kind], date, "2");
        }
    }

    private static void SetTimes(Row row, WorkTask task, Schedule schedule, WorkTime remaining)
    {
        var (times, progress, calendar, dataDate) = (task.Times, task.Progress, task.Calendar!, schedule.StatusDate!.Value);
        var start = progress.ActualStart ?? times.Start ?? dataDate;
        var plannedFinish = (progress.ActualStart is null ? times.Finish : null)
            ?? calendar.Add(start, (WorkTime)row["target_drtn_hr_cnt"]!);
        var done = calendar.Between(start, progress.ActualFinish ?? progress.Suspended ?? dataDate);
        int actual = progress.ActualStart is null ? 0 : Math.Max(0, done.TotalMinutes);
        row.Set(
            ("target_start_date", start),
            ("target_end_date", plannedFinish),
            ("StartDate", start),
            ("FinishDate", progress.ActualFinish ?? times.Finish ?? plannedFinish),
            ("ActualDuration", WorkTime.Minutes(actual)),
            ("AtCompletionDuration", WorkTime.Minutes(actual + remaining.TotalMinutes)));
        if (progress.ActualFinish is not null)
        {
            row.Set(
                ("early_start_date", dataDate), ("early_end_date", dataDate), ("late_start_date", dataDate), ("late_end_date", dataDate));
            return;
        }

        row.Set(
            ("early_start_date", times.EarlyStart),
            ("early_end_date", times.EarlyFinish),
            ("restart_date", times.EarlyStart ?? (progress.ActualStart is null ? start : dataDate)),
            ("reend_date", row["FinishDate"]),
            ("late_start_date", times.LateStart),
            ("late_end_date", times.LateFinish),
            ("rem_late_start_date", times.LateStart),
            ("rem_late_end_date", times.LateFinish),
            ("total_float_hr_cnt", times.TotalFloat?.TotalHours),
            ("free_float_hr_cnt", times.FreeFloat?.TotalHours),
            ("driving_path_flag", schedule.Options.CriticalIsLongestPath && times.IsCritical == true));
    }

    /// <summary>P6 calculates duration and units per cent, so a completion that differs from its result is written as physical.</summary>
    private static void SetCompletion(Row row, Progress progress, double ofDuration, double ofUnits)
    {
        var basis = progress.CompletionBasis;
        double calculated = basis == CompletionBasis.Work ? ofUnits : ofDuration;
        double share = progress.ActualFinish is not null
            ? 1
            : progress.ActualStart is null ? 0 : Math.Clamp(progress.Completion ?? calculated, 0, 1);
        if (progress is { ActualStart: not null, ActualFinish: null } && Math.Abs(share - calculated) > 0.005)
            basis = CompletionBasis.Physical;
        row.Set(
            ("complete_pct_type", P6Words.PercentTypes[(int)basis]), ("phys_complete_pct", new Portion(share)), ("PercentComplete", share));
    }
}

/// <summary>A share from 0 to 1, which XER writes in per cent.</summary>
internal sealed record Portion(double Value);
