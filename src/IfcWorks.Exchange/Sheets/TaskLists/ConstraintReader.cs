using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads a row's constraints, in the words of MS Project and P6.</summary>
internal sealed class ConstraintReader(TaskTable list)
{
    /// <summary>Null is "as soon as possible", which binds nothing.</summary>
    private static readonly Dictionary<string, ConstraintKind?> Kinds = Words.Meanings<ConstraintKind?>(
        (null, "as soon as possible,asap,so früh wie möglich,dès que possible,lo antes posible,zo snel mogelijk,zo vroeg mogelijk"),
        (ConstraintKind.AsLateAsPossible, "alap,so spät wie möglich,le plus tard possible,lo más tarde posible,zo laat mogelijk"),
        (ConstraintKind.StartOnOrAfter,
            "start no earlier than,snet,anfang nicht früher als,début au plus tôt le,no comenzar antes del,niet eerder beginnen dan"),
        (ConstraintKind.StartOnOrBefore,
            "start no later than,snlt,anfang nicht später als,début au plus tard le,no comenzar después del,niet later beginnen dan"),
        (ConstraintKind.FinishOnOrAfter,
            "finish no earlier than,fnet,ende nicht früher als,fin au plus tôt le,no finalizar antes del,niet eerder eindigen dan"),
        (ConstraintKind.FinishOnOrBefore,
            "finish no later than,fnlt,ende nicht später als,fin au plus tard le,no finalizar después del,niet later eindigen dan"),
        (ConstraintKind.MustStartOn, "mandatory start,mso,muss anfangen am,doit commencer le,debe comenzar el,moet beginnen op"),
        (ConstraintKind.MustFinishOn, "mandatory finish,mfo,muss enden am,doit finir le,debe finalizar el,moet eindigen op"));

    private static readonly (Column Type, Column Date)[] Pairs =
        [(TaskColumns.Constraint, TaskColumns.ConstraintDate), (TaskColumns.SecondConstraint, TaskColumns.SecondConstraintDate)];

    private readonly Table table = list.Table;

    public List<Constraint> Read(TaskRow row, TaskTimes times)
    {
        var found = new List<Constraint>();
        foreach (var (type, date) in Pairs)
        {
            var stated = list.Dates.Read(row.Row, date);
            if (!table[row.Row, type].IsBlank()) Add(found, row, type, table[row.Row, type].Text, stated);
            else if (stated is not null)
                throw table.Fault(row.Row, date, "has no constraint type", "Give one such as 'Start on or after'.");
        }

        foreach (string entry in table[row.Row, TaskColumns.OtherConstraints].Text.Split(';', StringSplitOptions.RemoveEmptyEntries))
        {
            int digit = entry.AsSpan().IndexOfAnyInRange('0', '9') is >= 0 and int at ? at : entry.Length;
            Add(found, row, TaskColumns.OtherConstraints, entry[..digit],
                list.Dates.Read(row.Row, TaskColumns.OtherConstraints, Cell.Of(entry[digit..])));
        }

        // P6's asterisk says that a constraint holds the date, and not of which type. The mildest that keeps the date is taken.
        if (found.Count == 0 && (row.Start?.Mark == '*' || row.Finish?.Mark == '*'))
        {
            found.Add(
                row.Start?.Mark == '*'
                    ? new(ConstraintKind.StartOnOrAfter, times.Start)
                    : new(ConstraintKind.FinishOnOrAfter, times.Finish));
            list.Remark("constraint-assumed", row.Row, rows => $"a date marked * is read as 'on or after' in {rows}", Severity.Note);
        }

        if (list.Dates.Read(row.Row, TaskColumns.Deadline) is { } deadline)
            found.Add(new(ConstraintKind.Deadline, WorkingWeek.TimeOf(deadline, row.Calendar, atClose: true)));
        return found;
    }

    private void Add(List<Constraint> found, TaskRow row, Column column, string words, StatedDate? date)
    {
        var kind = Words.Member<ConstraintKind>(words);
        if (kind is null && !Kinds.TryGetValue(Words.Fold(words), out kind))
            throw table.Fault(row.Row, column, "is not a constraint type", "Write one such as 'Start on or after' or 'Must finish on'.");
        if (kind is not { } known) return;
        if (date is null && known != ConstraintKind.AsLateAsPossible && !list.IsExport)
            throw table.Fault(row.Row, column, "has no date", $"Give one in a column '{TaskColumns.ConstraintDate.Heading}'.");
        bool atClose = known is ConstraintKind.FinishOnOrAfter or ConstraintKind.FinishOnOrBefore or ConstraintKind.FinishOn
            or ConstraintKind.MustFinishOn or ConstraintKind.Deadline or ConstraintKind.ExternalLateFinish;
        found.Add(new(known, date is { } day ? WorkingWeek.TimeOf(day, row.Calendar, atClose) : null));
    }
}
