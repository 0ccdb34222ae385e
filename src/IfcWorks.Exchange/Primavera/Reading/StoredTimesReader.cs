using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads the dates and floats that P6 calculated for the activity on which the table stands.</summary>
internal sealed class StoredTimesReader(Table table)
{
    private readonly Column earlyStart = table["early_start_date"], earlyFinish = table["early_end_date"];
    private readonly Column lateStart = table["late_start_date"], lateFinish = table["late_end_date"];
    private readonly Column remainingStart = table["restart_date"], remainingFinish = table["reend_date"];
    private readonly Column remainingLateStart = table["rem_late_start_date"], remainingLateFinish = table["rem_late_end_date"];
    private readonly Column plannedStart = table["target_start_date"], plannedFinish = table["target_end_date"];
    private readonly Column totalFloat = table["total_float_hr_cnt"], freeFloat = table["free_float_hr_cnt"];
    private readonly Column longestPath = table["driving_path_flag"];

    public TaskTimes Read(Progress progress, SchedulingOptions options)
    {
        // The early and late dates of a completed activity only show how logic passes through it at the data date.
        if (progress.ActualFinish is { } done)
            return new TaskTimes { Start = progress.Began, Finish = done, Status = WorkStatus.Completed };

        SiteTime? early = Either(earlyStart, remainingStart), earlyEnd = Either(earlyFinish, remainingFinish);
        var start = progress.ActualStart ?? early ?? remainingStart.Time() ?? plannedStart.Time();
        var finish = earlyEnd ?? remainingFinish.Time() ?? plannedFinish.Time();
        if (start is null && finish is null) return TaskTimes.None;

        var total = totalFloat.Hours();
        return new TaskTimes
        {
            Start = start,
            Finish = finish,
            EarlyStart = early,
            EarlyFinish = earlyEnd,
            LateStart = Either(lateStart, remainingLateStart),
            LateFinish = Either(lateFinish, remainingLateFinish),
            TotalFloat = total,
            FreeFloat = freeFloat.Hours(),
            IsCritical = options.CriticalIsLongestPath ? longestPath.IsEmpty ? null : longestPath.Flag()
                : total is { } known ? known.TotalMinutes <= options.CriticalFloat.TotalMinutes : null,
            Status = progress.ActualStart is null ? WorkStatus.NotStarted : WorkStatus.Started,
        };
    }

    /// <summary>P6 XML holds only the remaining dates. In XER those may be left over from before, and are no results.</summary>
    private SiteTime? Either(Column calculated, Column remaining) => calculated.Time() ?? (table.Set.IsXml ? remaining.Time() : null);
}
