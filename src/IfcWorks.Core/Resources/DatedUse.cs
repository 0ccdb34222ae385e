namespace IfcWorks.Resources;

/// <summary>An assignment on its dated task, with its amounts as they are stored. Nothing is measured.</summary>
internal sealed record DatedUse(DatedTask Task, Assignment Assignment, decimal? Planned, (decimal Actual, decimal Remaining) Work)
{
    public static List<DatedUse> Of(Project project, List<DatedTask> tasks, List<Finding> findings)
    {
        var pool = project.AllResources().DistinctBy(resource => resource.GlobalId).ToDictionary(resource => resource.GlobalId);
        var uses = new List<DatedUse>();
        foreach (var task in tasks)
        {
            foreach (var use in task.Task.Assignments)
            {
                var terms = UseTerms.Of(use, pool);
                decimal? planned = terms.Amount(task.Task);
                uses.Add(new DatedUse(task, use, planned, task.Divide(planned, use.Actual, use.Remaining)));
                Check(terms, task, planned, findings);
            }
        }

        return uses;
    }

    private static void Check(UseTerms terms, DatedTask task, decimal? planned, List<Finding> findings)
    {
        const string Advice = "run 'ifcworks link' to take it off the model";
        if (terms is { FollowsElements: true, Use.Quantity: null })
        {
            findings.Add(planned is null
                ? Finding.Warning("use-unmeasured", Place(), $"it follows {terms.Formula} but has no amount yet; {Advice}")
                : Finding.Note("use-as-stored", Place(), $"it follows {terms.Formula} but its amount is as stored; {Advice}"));
        }

        if (Contours.Of(terms.Use.Contour) is null)
            findings.Add(Finding.Warning("contour-unknown", Place(), $"its contour '{terms.Use.Contour}' is not known; it is spread flat"));

        string Place() => UseTerms.PlaceOf(terms.Use, task.Task);
    }
}
