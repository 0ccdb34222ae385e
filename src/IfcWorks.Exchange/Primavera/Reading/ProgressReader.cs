using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads the progress of the activity on which the table stands.</summary>
internal sealed class ProgressReader(Table table)
{
    /// <summary>By <see cref="CompletionBasis"/>, shared by all activities to which nothing has happened.</summary>
    private static readonly Progress[] Untouched =
        [Progress.None, new() { CompletionBasis = CompletionBasis.Physical }, new() { CompletionBasis = CompletionBasis.Work }];

    private readonly Column status = table["status_code"], actualStart = table["act_start_date"], actualFinish = table["act_end_date"];
    private readonly Column percentType = table["complete_pct_type"], physical = table["phys_complete_pct"];
    private readonly Column expected = table["expect_end_date"];

    public Progress Read(WorkTime? planned, WorkTime? remaining)
    {
        var stated = (WorkStatus)status.Word(P6Words.Statuses, (int)WorkStatus.NotStarted);
        var basis = (CompletionBasis)percentType.Word(P6Words.PercentTypes, (int)CompletionBasis.Duration);
        if (basis > CompletionBasis.Work)
        {
            table.Set.Tally.Drop(table.Place, "scope percent complete; the duration's is used");
            basis = CompletionBasis.Duration;
        }

        SiteTime? start = actualStart.Time(), finish = actualFinish.Time();

        // A milestone has one date, and some writers fill only that.
        if (stated == WorkStatus.Completed && planned is { TotalMinutes: 0 }) (start, finish) = (start ?? finish, finish ?? start);
        var shown = finish is not null ? WorkStatus.Completed : start is not null ? WorkStatus.Started : WorkStatus.NotStarted;
        if (shown != stated && !status.IsEmpty)
            table.Set.Tally.Warn(
                "status-conflict", table.Place, "an activity's status disagrees with its actual dates, which are followed");

        var progress = Untouched[(int)basis];
        if (!expected.IsEmpty) progress = progress with { ExpectedFinish = expected.Time() };
        if (shown == WorkStatus.NotStarted)
            return remaining is { } left && left.TotalMinutes != planned!.Value.TotalMinutes
                ? progress with { Remaining = left }
                : progress;

        if (table["target_start_date"].Time() is { } target && target != start)
            table.Set.Tally.Drop(table.Place, "planned dates of started activities, where they differ from the actual ones");
        return progress with
        {
            ActualStart = start,
            ActualFinish = finish,
            Remaining = shown == WorkStatus.Completed ? WorkTime.Zero : remaining,
            Completion = shown == WorkStatus.Completed ? 1 : Completion(basis, planned, remaining),
            Suspended = table["suspend_date"].Time(),
            Resumes = table["resume_date"].Time(),
        };
    }

    private double? Completion(CompletionBasis basis, WorkTime? planned, WorkTime? remaining) => basis switch
    {
        // XER counts to 100 and P6 XML to 1.
        CompletionBasis.Physical => physical.Number() is { } share ? (double)Math.Clamp(share / (table.Set.IsXml ? 1 : 100), 0, 1) : null,
        CompletionBasis.Work => PercentComplete.OfUnits(Sum("act_work_qty", "act_equip_qty"), Sum("remain_work_qty", "remain_equip_qty")),
        _ => planned is { } whole && remaining is { } left ? PercentComplete.OfDuration(whole, left) : null,
    };

    private decimal Sum(string labour, string equipment) => (table[labour].Number() ?? 0) + (table[equipment].Number() ?? 0);
}
