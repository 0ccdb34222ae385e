using IfcWorks.Calendars;

namespace IfcWorks.Scheduling;

/// <summary>The nesting of a schedule's tasks. A task is known by its index in <see cref="Schedule.Tasks"/>.</summary>
internal sealed class Outline
{
    public const int NoParent = -1;

    private readonly Dictionary<string, int> indexes;
    private readonly int[] parents;
    private readonly int[] levels;
    private readonly List<int>?[] children;
    private readonly WorkCalendar?[] calendars;

    /// <exception cref="InputException">Tasks are nested in a loop, or one is listed twice.</exception>
    public Outline(Schedule schedule)
    {
        Schedule = schedule;
        Tasks = schedule.Tasks as WorkTask[] ?? [.. schedule.Tasks];
        indexes = new Dictionary<string, int>(Tasks.Length);
        for (int i = 0; i < Tasks.Length; i++)
        {
            if (!indexes.TryAdd(Tasks[i].GlobalId.ToString(), i))
            {
                throw new InputException(
                    $"tasks {Tasks[IndexOf(Tasks[i].GlobalId)]} and {Tasks[i]} have the same GlobalId", "Give one of them another.");
            }
        }

        (parents, levels, children) = (new int[Tasks.Length], new int[Tasks.Length], new List<int>?[Tasks.Length]);
        TopDown = SortTopDown(LinkChildren());
        calendars = new WorkCalendar?[Tasks.Length];
        foreach (int i in TopDown)
        {
            levels[i] = parents[i] == NoParent ? 0 : levels[parents[i]] + 1;
            calendars[i] = Tasks[i].Calendar ?? (parents[i] == NoParent ? schedule.Calendar : calendars[parents[i]]);
        }

        Rows = ListRows();
    }

    public Schedule Schedule { get; }

    public WorkTask[] Tasks { get; }

    /// <summary>Every task once, as a planner lists them: each summary followed by what it holds.</summary>
    public int[] Rows { get; }

    /// <summary>Every task, after all of its parents.</summary>
    public int[] TopDown { get; }

    /// <summary>The schedule's calendar; if it names none, the one that most tasks work by, if any.</summary>
    public WorkCalendar? UsualCalendar => Schedule.Calendar ?? (field ??= MostUsedCalendar());

    /// <summary>-1 if the schedule has no such task.</summary>
    public int IndexOf(GlobalId id) => indexes.TryGetValue(id.ToString(), out int index) ? index : -1;

    /// <summary>The parent under which the task shows, or <see cref="NoParent"/>.</summary>
    public int ParentOf(int task) => parents[task];

    /// <summary>Zero at the top.</summary>
    public int LevelOf(int task) => levels[task];

    /// <summary>Includes tasks that show elsewhere and have this one as a further parent.</summary>
    public ReadOnlySpan<int> ChildrenOf(int task) => System.Runtime.InteropServices.CollectionsMarshal.AsSpan(children[task]);

    public bool IsSummary(int task) => children[task] is not null || Tasks[task].Kind == TaskKind.Summary;

    public TaskKind KindOf(int task) => IsSummary(task) ? TaskKind.Summary : Tasks[task].Kind;

    /// <summary>Its own, its nearest ancestor's or the schedule's; null if none of them has one.</summary>
    public WorkCalendar? CalendarOf(int task) => calendars[task];

    /// <summary>The working minutes in "a day" of the task's durations and floats.</summary>
    public int MinutesPerDay(int task) => Schedule.MinutesPerDay(calendars[task]);

    /// <summary>Every summary above the task, nearest first, through further parents too.</summary>
    public List<int> AncestorsOf(int task)
    {
        var found = new List<int> { task };
        var seen = new HashSet<int>();
        for (int next = 0; next < found.Count; next++)
        {
            foreach (int parent in ParentsOf(found[next]))
            {
                if (seen.Add(parent)) found.Add(parent);
            }
        }

        found.RemoveAt(0);
        return found;
    }

    private WorkCalendar? MostUsedCalendar()
    {
        var counts = new Dictionary<object, int>(ReferenceEqualityComparer.Instance);
        (WorkCalendar? Calendar, int Count) most = (null, 0);
        for (int i = 0; i < Tasks.Length; i++)
        {
            if (IsSummary(i) || calendars[i] is not { } calendar) continue;
            counts.TryGetValue(calendar, out int count);
            if ((counts[calendar] = count + 1) > most.Count) most = (calendar, count + 1);
        }

        return most.Calendar;
    }

    private List<int> ParentsOf(int task)
    {
        List<int> found = parents[task] == NoParent ? [] : [parents[task]];
        foreach (var id in Tasks[task].FurtherParents)
        {
            if (IndexOf(id) is >= 0 and int parent && !found.Contains(parent)) found.Add(parent);
        }

        return found;
    }

    /// <returns>The number of parents of each task.</returns>
    private int[] LinkChildren()
    {
        var counts = new int[Tasks.Length];
        for (int i = 0; i < Tasks.Length; i++)
        {
            parents[i] = Tasks[i].Parent is { } id ? IndexOf(id) : NoParent;
            if (Tasks[i].FurtherParents.Count > 0)
            {
                foreach (int parent in ParentsOf(i)) Adopt(parent, i);
            }
            else if (parents[i] != NoParent) Adopt(parents[i], i);
        }

        return counts;

        void Adopt(int parent, int child)
        {
            (children[parent] ??= []).Add(child);
            counts[child]++;
        }
    }

    private int[] SortTopDown(int[] waiting)
    {
        var order = new int[Tasks.Length];
        int count = 0;
        for (int i = 0; i < Tasks.Length; i++)
        {
            if (waiting[i] == 0) order[count++] = i;
        }

        for (int next = 0; next < count; next++)
        {
            foreach (int child in ChildrenOf(order[next]))
            {
                if (--waiting[child] == 0) order[count++] = child;
            }
        }

        return count == Tasks.Length ? order : throw NestingLoop(waiting);
    }

    private InputException NestingLoop(int[] waiting)
    {
        var path = new List<int>();
        var seen = new HashSet<int>();
        int task = Array.FindIndex(waiting, count => count > 0);
        for (; seen.Add(task); task = ParentsOf(task).Find(parent => waiting[parent] > 0)) path.Add(task);
        var loop = path.Skip(path.IndexOf(task)).Append(task).Reverse().Select(i => Tasks[i].ToString());
        return new InputException(
            $"these tasks are nested in each other: {Wording.Chain([.. loop])}", "Move one of them out of its parent.");
    }

    private int[] ListRows()
    {
        var rows = new int[Tasks.Length];
        var pending = new int[Tasks.Length];
        int count = 0, top = 0;
        for (int i = Tasks.Length - 1; i >= 0; i--)
        {
            if (parents[i] == NoParent) pending[top++] = i;
        }

        while (top > 0)
        {
            int task = rows[count++] = pending[--top];
            var below = ChildrenOf(task);
            for (int i = below.Length - 1; i >= 0; i--)
            {
                if (parents[below[i]] == task) pending[top++] = below[i];
            }
        }

        return rows;
    }
}
