using IfcWorks.Scheduling;

namespace IfcWorks.Resources;

/// <summary>Keeps work equal to crew size times duration, by changing the one of them that the task leaves free.</summary>
internal static class Staffing
{
    /// <summary>Sets the duration from the work, or where the duration is fixed, the crew sizes.</summary>
    /// <param name="uses">Changed in place.</param>
    /// <param name="isDriven">For each assignment, whether its work comes from a quantity.</param>
    public static WorkTask Fit(WorkTask task, TaskKind kind, List<Assignment> uses, bool[] isDriven)
    {
        if (kind != TaskKind.Task || !isDriven.Contains(true)) return task;
        bool isFixed = task.Progress.Began is not null || task.Mode == TaskMode.Manual
            || (task.Duration is not null && task.DurationBasis is DurationBasis.FixedDuration or DurationBasis.FixedDurationAndWork);
        int before = task.Duration?.TotalMinutes ?? 0, longest = 0;
        for (int i = 0; i < uses.Count; i++)
        {
            var use = uses[i];
            int? own = use.Duration?.TotalMinutes;
            if (isDriven[i] && (own ?? (isFixed ? before - use.Delay.TotalMinutes : 0)) is > 0 and int given)
                uses[i] = use with { Units = Decimals.Tidy(use.Planned!.Value * 60 / given / Contours.MeanOf(use.Contour), 4) };
            if (isFixed) continue;
            bool keepsWork = isDriven[i] || (UseTerms.IsWork(use.Resource) && use is { Planned: > 0, Units: > 0 } && !Attends(use, task));
            if ((own ?? (keepsWork ? MinutesOf(use) : null)) is not { } minutes) continue;
            if (isDriven[i] && use.Span is not null) uses[i] = uses[i] with { Span = WorkTime.Minutes(minutes) };
            longest = Math.Max(longest, Math.Min(use.Delay.TotalMinutes + minutes, Duration.MostMinutes));
        }

        if (longest == 0 || longest == before) return task;
        for (int i = 0; i < uses.Count; i++)
        {
            if (isDriven[i] || !Attends(uses[i], task)) continue;
            int minutes = Math.Max(0, longest - uses[i].Delay.TotalMinutes);
            uses[i] = WithAmount(uses[i], Decimals.Tidy(uses[i].Units!.Value * minutes / 60, 6), task) with
            {
                Span = uses[i].Span is null ? null : WorkTime.Minutes(minutes),
            };
        }

        var duration = new Duration(longest, task.Duration?.IsElapsed ?? false);
        return task with
        {
            Duration = duration,
            Progress = task.Progress.Remaining is null ? task.Progress : task.Progress with { Remaining = duration },
        };
    }

    /// <summary>A stored cost stands while the amount does. Then the rates give it, or else the price that it implied.</summary>
    public static Assignment WithAmount(Assignment use, decimal amount, WorkTask task)
    {
        if (use.Planned == amount) return use;
        bool isDone = task.Progress.ActualFinish is not null;
        return use with
        {
            Planned = amount,
            Remaining = use.Remaining is null || isDone ? use.Remaining : Math.Max(0, amount - (use.Actual ?? 0)),
            PlannedCost = use.Resource.Rates.Any(rate => rate.PerUnit.Amount != 0) ? null
                : use is { PlannedCost: { } cost, Planned: > 0 and { } old }
                    ? cost with { Amount = Math.Round(cost.Amount * amount / old, 2) }
                : use.PlannedCost,
            RemainingCost = isDone ? use.RemainingCost : null,
            Pieces = [],
        };
    }

    /// <summary>Whether the resource is there for as long as the task lasts, as a foreman or a crane is.</summary>
    private static bool Attends(Assignment use, WorkTask task) =>
        UseTerms.IsWork(use.Resource) && use is { Units: > 0, Planned: not null, Duration: null }
        && task.DurationBasis != DurationBasis.FixedWork
        && Math.Abs(MinutesOf(use) + use.Delay.TotalMinutes - (task.Duration?.TotalMinutes ?? 0)) <= 1;

    private static int MinutesOf(Assignment use) => (int)Math.Clamp(
        Math.Ceiling(Math.Round(use.Planned!.Value * 60 / use.Units!.Value / Contours.MeanOf(use.Contour), 2)), 0, Duration.MostMinutes);
}
