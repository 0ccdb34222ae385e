using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads each relationship into its successor's schedule.</summary>
internal static class LinkReader
{
    public static void Read(Table table, ActivityReader activities)
    {
        Column successor = table.Required("task_id"), predecessor = table.Required("pred_task_id");
        Column type = table.Required("pred_type"), lag = table["lag_hr_cnt"];
        for (int row = 0; table.MoveTo(row); row++)
        {
            int from = activities.Index.Find(predecessor.Key()), to = activities.Index.Find(successor.Key());
            if (from < 0 || to < 0 || activities.Owners[from] is null || activities.Owners[to] is not { } owner)
            {
                table.Set.Tally.Warn("link-outside", table.Place, "links to or from activities that are not in the file are left out");
                continue;
            }

            var kind = (LinkType)type.Word(P6Words.LinkTypes, (int)LinkType.FinishToStart);
            owner.Links.Add(new Link(activities.Ids[from], activities.Ids[to], kind, lag.Hours() ?? WorkTime.Zero) { Place = table.Place });
        }
    }
}
