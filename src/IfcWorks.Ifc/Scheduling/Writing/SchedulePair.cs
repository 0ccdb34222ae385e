using IfcWorks.Ifc.Time;

namespace IfcWorks.Ifc.Scheduling.Writing;

/// <summary>A schedule as it is to be saved, beside what the file has of it. The arrays run parallel to its tasks.</summary>
internal sealed class SchedulePair
{
    public SchedulePair(StoredSchedule? stored, Schedule after)
    {
        (Stored, After) = (stored, after);
        (Number, Root) = (stored?.Number ?? -1, stored?.Root ?? -1);
        Outline = new Outline(after);
        OldOutline = stored is null ? null : ReferenceEquals(stored.Schedule, after) ? Outline : new Outline(stored.Schedule);
        (Tasks, Earlier, IsCopy) = (new long[after.Tasks.Count], new int[after.Tasks.Count], new bool[after.Tasks.Count]);
        for (int i = 0; i < Tasks.Length; i++)
        {
            var id = Outline.Tasks[i].GlobalId;
            Earlier[i] = OldOutline is null ? -1
                : i < OldOutline.Tasks.Length && OldOutline.Tasks[i].GlobalId == id ? i
                : OldOutline.IndexOf(id);
            Tasks[i] = Earlier[i] < 0 ? -1 : stored!.Tasks[Earlier[i]];
        }
    }

    /// <summary>Null for a new schedule.</summary>
    public StoredSchedule? Stored { get; }

    public Schedule After { get; }

    public Outline Outline { get; }

    public Outline? OldOutline { get; }

    /// <summary>The IfcWorkSchedule, or -1 for a stand-in.</summary>
    public long Number { get; set; }

    /// <summary>The hidden summary task, or -1.</summary>
    public long Root { get; set; }

    /// <summary>The IfcTask of each task; -1 until it has one.</summary>
    public long[] Tasks { get; }

    /// <summary>Each task's index in the stored schedule; -1 if it is new to this one.</summary>
    public int[] Earlier { get; }

    /// <summary>Whether the task's instance is a new copy of one that another schedule has.</summary>
    public bool[] IsCopy { get; }

    /// <summary>For a task new to this schedule whose instance already exists: the task as that instance has it.</summary>
    public Dictionary<int, WorkTask> Adopted { get; } = [];

    public HourScale Scale => Stored?.Scale ?? default;

    /// <summary>The same tasks, instances, parents and order as in the file.</summary>
    public bool HasSameTree
    {
        get
        {
            if (Stored?.Tasks.Length != Tasks.Length) return false;
            for (int i = 0; i < Tasks.Length; i++)
            {
                WorkTask before = OldOutline!.Tasks[i], after = Outline.Tasks[i];
                if (Earlier[i] != i || before.Parent != after.Parent) return false;
                if (!ReferenceEquals(before.FurtherParents, after.FurtherParents)
                    && !before.FurtherParents.SequenceEqual(after.FurtherParents))
                {
                    return false;
                }
            }

            return true;
        }
    }

    public long NumberOf(GlobalId task) => Outline.IndexOf(task) is >= 0 and int index ? Tasks[index] : -1;
}
