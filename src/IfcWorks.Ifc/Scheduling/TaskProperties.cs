using IfcWorks.Ifc.Properties;
using IfcWorks.Ifc.Time;

namespace IfcWorks.Ifc.Scheduling;

/// <summary>The property set IfcWorks_Task: what the file's release has no place for.</summary>
internal static class TaskProperties
{
    public const string Name = "IfcWorks_Task";

    /// <summary>On a task's copy for a further schedule: the GlobalId of the task itself.</summary>
    public const string CopyOf = "CopyOf";

    /// <summary>Before IFC4, where a task's times are not what its having or lacking a calendar implies.</summary>
    public const string DurationType = "DurationType";

    public static WorkTask Read(WorkTask task, PropertySet set, bool isElapsed) => task with
    {
        Kind = set.Choice<TaskKind>("Kind") ?? task.Kind,
        Milestones = set.Choice<MilestoneKinds>("Milestones") ?? default,
        Mode = set.Choice<TaskMode>("Mode") ?? default,
        DurationBasis = set.Choice<DurationBasis>("DurationBasis") ?? default,
        FollowsResources = set.Choice<ResourceTiming>("FollowsResources") ?? default,
        LevellingDelay = Measured(set.Hours("LevellingDelay"), false) ?? Measured(set.Hours("ElapsedLevellingDelay"), true),
        Splits = set.List("Splits", words => new Split(PropertySet.ParseHours(words[0]), PropertySet.ParseHours(words[1]))),
        InPlaceQuantity = set.Quantity("InPlaceQuantity"),
        EstimatedQuantity = set.Quantity("EstimatedQuantity"),
        BudgetQuantity = set.Quantity("BudgetQuantity"),
        LongDescription = set.Text("LongDescription") ?? task.LongDescription,
        WorkType = set.Text("WorkType") ?? task.WorkType,
        BaselineOf = set.Id("BaselineOf") ?? task.BaselineOf,
        Progress = task.Progress with
        {
            CompletionBasis = set.Choice<CompletionBasis>("CompletionBasis") ?? default,
            Suspended = set.Time("Suspended"),
            Resumes = set.Time("Resumes"),
            ExpectedFinish = set.Time("ExpectedFinish"),
        },
        Times = task.Times with
        {
            StartFloat = Measured(set.Hours("StartFloat"), isElapsed) ?? task.Times.StartFloat,
            FinishFloat = Measured(set.Hours("FinishFloat"), isElapsed) ?? task.Times.FinishFloat,
        },
    };

    /// <param name="hasChildren">Such a task is a summary without anything saying so.</param>
    /// <param name="workTypes">The types of task that the release has.</param>
    public static PropertyList List(WorkTask task, bool hasChildren, string[] workTypes, PropertyList list)
    {
        if (task.Kind is not (TaskKind.Task or TaskKind.Milestone) && !hasChildren) list.Choice("Kind", task.Kind);
        list.Choice("Milestones", task.Milestones)
            .Choice("Mode", task.Mode)
            .Choice("DurationBasis", task.DurationBasis)
            .Choice("FollowsResources", task.FollowsResources)
            .Hours(
                task.LevellingDelay is { IsElapsed: true } ? "ElapsedLevellingDelay" : "LevellingDelay", task.LevellingDelay?.TotalMinutes)
            .List("Splits", task.Splits, split =>
                $"{IsoDuration.Hours(split.After.TotalMinutes)} {IsoDuration.Hours(split.Gap.TotalMinutes)}")
            .Quantity("InPlaceQuantity", task.InPlaceQuantity)
            .Quantity("EstimatedQuantity", task.EstimatedQuantity)
            .Quantity("BudgetQuantity", task.BudgetQuantity)
            .Label("WorkType", task.WorkType is { } type && Array.IndexOf(workTypes, type) < 0 ? type : null)
            .Choice("CompletionBasis", task.Progress.CompletionBasis)
            .Time("Suspended", task.Progress.Suspended)
            .Time("Resumes", task.Progress.Resumes)
            .Time("ExpectedFinish", task.Progress.ExpectedFinish);
        if (!list.IsIfc4OrLater) return list.Text("LongDescription", task.LongDescription).Id("BaselineOf", task.BaselineOf);

        // IFC4 dropped these two. They nearly always equal the total float, and are stored only where they do not.
        var times = task.Times;
        return list
            .Hours("StartFloat", times.StartFloat == times.TotalFloat ? null : times.StartFloat?.TotalMinutes)
            .Hours("FinishFloat", times.FinishFloat == times.TotalFloat ? null : times.FinishFloat?.TotalMinutes);
    }

    private static Duration? Measured(WorkTime? time, bool isElapsed) =>
        time is { } known ? new Duration(known.TotalMinutes, isElapsed) : null;
}
