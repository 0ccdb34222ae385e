namespace IfcWorks.Scheduling.Engine;

/// <summary>Sets a task's actual dates against its status time.</summary>
internal static class ProgressChecks
{
    /// <summary>
    /// As IFC 1.5.1 defines it, a task is still in progress at the very minute of its actual finish.
    /// P6 and MS Project call it complete then.
    /// </summary>
    public static WorkStatus StatusOf(WorkTask task, Frame frame)
    {
        var progress = task.Progress;
        var now = progress.StatusTime ?? frame.Schedule.StatusDate;
        if (progress.Began is not { } start || now < start) return WorkStatus.NotStarted;
        if (progress.ActualFinish is not { } finish || now < finish) return WorkStatus.Started;
        return now == finish && frame.Conventions == Conventions.Ifc ? WorkStatus.Started : WorkStatus.Completed;
    }

    public static bool IsSaidToBeDone(WorkTask task) =>
        task.Progress.Completion >= 1 || "COMPLETED".Equals(task.StatusLabel, StringComparison.OrdinalIgnoreCase);

    public static void Check(WorkTask task, Frame frame)
    {
        var progress = task.Progress;
        var now = progress.StatusTime ?? frame.Schedule.StatusDate;
        if (progress.Began is null)
            Warn("no-actual-dates", "it is said to be complete but has no actual dates, so it is planned as not started");
        if (progress.ActualFinish < progress.ActualStart)
            Warn("actual-dates", $"its actual finish {progress.ActualFinish} is before its actual start {progress.ActualStart}");
        if (progress.ActualStart > now)
            Warn("future-actual", $"its actual start {progress.ActualStart} is after the status date {now}; it still counts");
        else if (progress.ActualFinish > now)
            Warn("future-actual", $"its actual finish {progress.ActualFinish} is after the status date {now}; it still counts");

        void Warn(string code, string message) => frame.Findings.Add(Finding.Warning(code, $"task {task}", message));
    }
}
