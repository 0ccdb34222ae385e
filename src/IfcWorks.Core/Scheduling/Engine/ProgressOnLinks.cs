namespace IfcWorks.Scheduling.Engine;

/// <summary>What actual dates at either end do to a link.</summary>
internal static class ProgressOnLinks
{
    public static void Apply(ref Edge edge, in Node from, in Node to)
    {
        var frame = to.Frame;
        bool overrides = frame.Options.OutOfSequence == OutOfSequence.ProgressOverride;

        // Only P6's retained logic lets a finished task hand on the delay of its unfinished predecessors.
        bool handsOn = frame.IsPrimavera && frame.Options.OutOfSequence == OutOfSequence.RetainedLogic;
        edge.IsSpent = to.State switch
        {
            WorkStatus.Completed => !handsOn,
            WorkStatus.Started => overrides && (!edge.ToFinish || frame.IsMsProject),
            _ => false,
        };

        int actual = edge.FromStart ? from.ActualStart : from.ActualFinish;
        if (from.State == WorkStatus.NotStarted || actual == Network.Always) return;
        bool fromRemainingWork = from.State == WorkStatus.Completed ? handsOn : frame.Options.StartLagFromEarlyStart;
        if (!fromRemainingWork || frame.DataDate == Network.Always || to.Kind == NodeKind.Summary)
        {
            edge.Fixed = edge.Calendar.Shift(actual, edge.Lag);
            return;
        }

        // The time from the actual date to the data date has used up that much of the lag.
        int used = edge.Calendar.Between(actual, frame.DataDate);
        edge.Lag = used < 0 ? edge.Lag : Math.Max(0, edge.Lag - used);
    }
}
