using IfcWorks.Ifc.Editing;
using IfcWorks.Ifc.Relations;
using IfcWorks.Ifc.Resources;

namespace IfcWorks.Ifc.Scheduling.Writing;

/// <summary>
/// Decides which IfcTask stands for each task of each schedule, adding and removing instances. Before IFC4 schedules share
/// one. From IFC4 on it has one time, so a further schedule gets linked copies, unless it shared before and still agrees.
/// </summary>
internal static class TaskInstances
{
    public static void Assign(IfcEditor editor, List<StoredSchedule> stored, List<SchedulePair> pairs)
    {
        var holders = new Dictionary<long, WorkTask>();
        foreach (var pair in pairs)
        {
            if (pairs.Count > 1 && editor.Model.IsIfc4OrLater) StopSharingIfItDiffers(pair, holders);
            for (int i = 0; i < pair.Tasks.Length; i++)
            {
                if (pair.Tasks[i] >= 0) holders.TryAdd(pair.Tasks[i], pair.Outline.Tasks[i]);
            }
        }

        Dictionary<long, WorkTask>? earlier = null;
        foreach (var pair in pairs)
        {
            for (int i = 0; i < pair.Tasks.Length; i++)
            {
                if (pair.Tasks[i] < 0)
                {
                    holders.TryAdd(
                        pair.Tasks[i] = Provide(editor, pair, i, holders, earlier ??= TasksByNumber(stored)), pair.Outline.Tasks[i]);
                }
            }
        }

        foreach (var schedule in stored)
        {
            for (int i = 0; i < schedule.Tasks.Length; i++)
            {
                if (holders.ContainsKey(schedule.Tasks[i])) continue;
                editor.Remove(schedule.Tasks[i]);
                new AssignmentWriter(editor).RemoveOf(schedule.Schedule.Tasks[i]);
            }
        }
    }

    private static Dictionary<long, WorkTask> TasksByNumber(List<StoredSchedule> stored)
    {
        var tasks = new Dictionary<long, WorkTask>();
        foreach (var (number, task) in stored.SelectMany(schedule => schedule.Tasks.Zip(schedule.Schedule.Tasks)))
            tasks.TryAdd(number, task);
        return tasks;
    }

    /// <summary>
    /// All of a schedule's shared tasks are copied together, since a copy cannot nest in or link to what another schedule dates.
    /// </summary>
    private static void StopSharingIfItDiffers(SchedulePair pair, Dictionary<long, WorkTask> holders)
    {
        var shared = Enumerable.Range(0, pair.Tasks.Length).Where(i => holders.ContainsKey(pair.Tasks[i])).ToList();
        if (shared.TrueForAll(i => Agree(holders[pair.Tasks[i]], pair.Outline.Tasks[i]))) return;
        foreach (int i in shared) (pair.Tasks[i], pair.Earlier[i]) = (-1, -1);

        static bool Agree(WorkTask one, WorkTask other) =>
            one.Times == other.Times && one.Duration == other.Duration && one.Progress == other.Progress;
    }

    private static long Provide(
        IfcEditor editor, SchedulePair pair, int index, Dictionary<long, WorkTask> holders, Dictionary<long, WorkTask> earlier)
    {
        var task = pair.Outline.Tasks[index];
        long existing = editor.NumberOf(task.GlobalId);
        if (existing < 0) return editor.AddRooted("IfcTask", task.GlobalId).Number;
        if (!holders.TryGetValue(existing, out var held) && !earlier.TryGetValue(existing, out held))
        {
            throw new InputException(
                $"task {task} has the GlobalId of #{existing}, which is no task of a schedule", "Give the task another.");
        }

        if (!holders.ContainsKey(existing) || !editor.Model.IsIfc4OrLater)
        {
            pair.Adopted[index] = held;
            return existing;
        }

        pair.IsCopy[index] = true;
        long copy = editor.AddRooted("IfcTask", editor.FreshId("IfcTask", task.GlobalId.Child(pair.After.GlobalId.ToString()))).Number;
        editor.Relations.Tie(RelationKind.Copies, existing, copy);
        return copy;
    }
}
