using IfcWorks.Products;
using IfcWorks.Scheduling;

namespace IfcWorks.Resources;

/// <summary>Works out work, durations and costs from quantities and productivity.</summary>
internal sealed class ResourceUse
{
    private readonly Dictionary<GlobalId, Resource> pool = [];
    private readonly ILookup<GlobalId?, Resource> members;
    private readonly Measurer measure;
    private readonly List<Finding> findings;

    private ResourceUse(List<Resource> resources, Measurer measure, List<Finding> findings)
    {
        (this.measure, this.findings) = (measure, findings);
        foreach (var resource in resources) pool.TryAdd(resource.GlobalId, resource);
        members = resources.Where(each => each is { UsualUnits: > 0, Formula: not null }).ToLookup(each => each.Parent);
    }

    /// <summary>Brings every assignment that follows its task's elements up to date, and the durations that follow from them.</summary>
    /// <returns>The same instance if nothing changes.</returns>
    /// <exception cref="InputException">A formula cannot be measured, or a productivity cannot be applied.</exception>
    public static Project Derive(Project project, Measurer measure, List<Finding> findings) => UseTerms.InRange(() =>
    {
        var deriving = new ResourceUse(project.AllResources(), measure, findings);
        foreach (var schedule in project.Schedules.Where(each => each.IsLive && each.Tasks.Any(task => task.Assignments.Count > 0)))
        {
            var outline = new Outline(schedule);
            var tasks = schedule.Tasks.Select((_, index) => deriving.Derive(outline, index)).ToList();
            if (!tasks.SequenceEqual(schedule.Tasks, ReferenceEqualityComparer.Instance))
                project = project.With(schedule with { Tasks = tasks });
        }

        return project;
    });

    /// <summary>A summary that has no elements of its own has those of the tasks under it.</summary>
    private static IReadOnlyList<GlobalId> ElementsOf(Outline outline, int task)
    {
        if (outline.Tasks[task].Products.Count > 0) return outline.Tasks[task].Products;
        List<int> under = [task];
        var seen = new HashSet<int>();
        for (int i = 0; i < under.Count; i++) under.AddRange(outline.ChildrenOf(under[i]).ToArray().Where(seen.Add));
        return [.. under.SelectMany(each => outline.Tasks[each].Products).Distinct()];
    }

    private WorkTask Derive(Outline outline, int index)
    {
        var task = outline.Tasks[index];
        if (task.Assignments.Count == 0 || task.Mode is TaskMode.Inactive or TaskMode.External) return task;
        var uses = task.Assignments.SelectMany(use => Members(use, task)).ToList();
        var isDriven = new bool[uses.Count];
        for (int i = 0; i < uses.Count; i++)
        {
            var terms = UseTerms.Of(uses[i], pool);
            if (!terms.Converts) continue;
            if ((terms.Formula is null ? uses[i].Quantity : Measure(terms, task, ElementsOf(outline, index))) is not { } quantity) continue;
            isDriven[i] = UseTerms.IsWork(uses[i].Resource);
            uses[i] = Staffing.WithAmount(uses[i], terms.AmountFor(quantity, task), task) with
            {
                Quantity = quantity,
                Units = isDriven[i] ? terms.Crew : null,
            };
        }

        var staffed = Staffing.Fit(task, outline.KindOf(index), uses, isDriven);
        return uses.SequenceEqual(task.Assignments) ? staffed : staffed with { Assignments = uses };
    }

    /// <summary>A gang whose members each have a number and a formula is assigned as those members.</summary>
    private List<Assignment> Members(Assignment use, WorkTask task)
    {
        var gang = use.Resource;
        if ((use.Formula ?? gang.Formula) is not null || use.Quantity is not null || use.Actual > 0 || !members.Contains(gang.GlobalId))
            return [use];
        var missing = members[gang.GlobalId].Where(member => task.Assignments.All(each => each.Resource.GlobalId != member.GlobalId));
        findings.Add(Finding.Note("gang-assigned", UseTerms.PlaceOf(use, task), "it is a gang, and is assigned as its members"));
        return [.. missing.Select(member => new Assignment
        {
            GlobalId = use.GlobalId.Child(member.GlobalId.ToString()),
            Resource = member,
            Units = member.UsualUnits * UseTerms.Of(use).Crew,
            Delay = use.Delay,
        })];
    }

    private Quantity? Measure(UseTerms terms, WorkTask task, IReadOnlyList<GlobalId> elements)
    {
        string place = UseTerms.PlaceOf(terms.Use, task);
        string outcome = terms.Use.Quantity is { } kept ? $"its quantity stays {kept}" : "its amount is not worked out";
        if (elements.Count == 0)
        {
            findings.Add(Finding.Warning("use-unmeasured", place, $"it follows {terms.Formula}, but the task has no elements; {outcome}"));
            return terms.Use.Quantity;
        }

        TakeOff taken;
        try
        {
            taken = measure(elements, terms.Formula!, terms.Unit);
        }
        catch (InputException fault)
        {
            throw new InputException($"{place}: {fault.Message}", fault.Advice, fault);
        }

        if (taken.Lacking.Count == 0) return taken.Total;
        bool isNone = taken.Parts.Count == 0;
        findings.Add(Finding.Warning(
            "quantity-lacking",
            place,
            $"{terms.Formula} is lacking on {taken.Lacking.Count} of {Wording.Count(elements.Count, "element")}, "
            + $"so {(isNone ? outcome : "its amount is too low")}: {Wording.List([.. taken.Lacking.Select(id => id.ToString())])}"));
        return isNone ? terms.Use.Quantity : taken.Total;
    }
}
