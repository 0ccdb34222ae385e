using IfcWorks.Ifc.Calendars;
using IfcWorks.Ifc.Properties;
using IfcWorks.Ifc.Relations;
using IfcWorks.Ifc.Scheduling.Reading;
using IfcWorks.Ifc.Time;
using IfcWorks.Resources;

namespace IfcWorks.Ifc.Resources;

/// <summary>
/// Reads resources, and each task's assignments and expenses. An assignment of ours is a resource nested in its pool and
/// assigned to one task, as IFC describes. Any other resource on a task is both a resource and its own assignment.
/// </summary>
internal sealed class ResourceReader
{
    private readonly IfcModel model;
    private readonly Dictionary<long, Resource> pools = [];
    private readonly Dictionary<long, Instance> instances = [];

    public ResourceReader(IfcModel model, CalendarReader calendars)
    {
        this.model = model;
        string? currency = model.Units.Currency;
        foreach (var instance in model.Step.All("IfcConstructionResource"))
        {
            instances[instance.Number] = instance;
            if (model.Properties.Of(instance.Number, ResourceProperties.OfAssignment) is null)
                All.Add(pools[instance.Number] = Read(instance, calendars, currency));
        }

        InheritRates();
    }

    public List<Resource> All { get; } = [];

    /// <summary>As in Bonsai, a resource without a rate has that of its direct parent, if they are measured alike.</summary>
    public static bool TakesRates(Resource resource, Resource? parent) =>
        resource.Rates.Count == 0 && parent is { Rates.Count: > 0 } && (parent.Unit ?? resource.Unit) == resource.Unit;

    /// <summary>Gives a schedule's tasks their assignments and expenses.</summary>
    public void Assign(ScheduleContent content)
    {
        for (int i = 0; i < content.Tasks.Length; i++)
        {
            var (assignments, expenses) =
                (AssignmentsOf(content.Members[i].Number, content.Members[i].Id), ExpensesOf(content.Members[i].Number));
            if (assignments.Length + expenses.Length > 0)
                content.Tasks[i] = content.Tasks[i] with { Assignments = assignments, Expenses = expenses };
        }
    }

    private void InheritRates()
    {
        var stated = new Dictionary<long, Resource>(pools);
        for (int i = 0; i < All.Count; i++)
        {
            if (All[i].Parent is not { } id || stated.GetValueOrDefault(model.NumberOf(id)) is not { } parent) continue;
            long number = model.NumberOf(All[i].GlobalId);
            if (TakesRates(All[i], parent)
                && model.Properties.Of(number, ResourceProperties.OfResource)?.Flag(ResourceProperties.Unrated) != true)
            {
                All[i] = pools[number] = All[i] with { Rates = parent.Rates };
            }
        }
    }

    private Assignment[] AssignmentsOf(long task, GlobalId taskId) =>
    [
        .. model.Relations[RelationKind.ToProcess].From(task).SelectMany(relation => relation.Related).Distinct()
            .Where(instances.ContainsKey).Select(number => AssignmentOf(instances[number], taskId)).OfType<Assignment>(),
    ];

    /// <param name="owner">A task, or an assignment of ours.</param>
    private Expense[] ExpensesOf(long owner)
    {
        var expenses = new List<Expense>();
        foreach (var relation in model.Relations[RelationKind.Controls].To(owner))
        {
            if (model.Properties.Of(relation.Relating, ResourceProperties.OfExpense) is not { } set
                || model.Step.Find(relation.Relating) is not { } item)
            {
                continue;
            }

            var expense = new Expense { GlobalId = model.Identify(item), Name = item.Text("Name") };
            expenses.Add(ResourceProperties.Read(expense, CostValues.Read(model, item) is [.., var planned] ? planned.Amount : null, set));
        }

        return [.. expenses];
    }

    private Resource Read(Instance instance, CalendarReader calendars, string? currency)
    {
        var parent = model.Relations[RelationKind.Nests].To(instance.Number)
            .Concat(model.Relations[RelationKind.Aggregates].To(instance.Number))
            .Select(relation => model.Step.Find(relation.Relating))
            .FirstOrDefault(owner => owner?.Entity.Is("IfcConstructionResource") == true);
        string? unit = AmountOf(instance)?.Unit;
        var resource = new Resource
        {
            GlobalId = model.Identify(instance),
            Id = instance.Identification(),
            Name = instance.Text("Name"),
            Description = instance.Text("Description"),
            Kind = (ResourceKind)Math.Max(0, Array.FindIndex(ResourceProperties.Entities, instance.Entity.Is)),
            Parent = parent is null ? null : model.Identify(parent),
            Calendar = calendars.Of(instance.Number),
            Unit = unit,
            Rates = CostValues.Read(model, instance, unit ?? "h")
                .ConvertAll(rate => new ResourceRate(new Money(rate.Amount, currency), rate.From)),
            Fields = UserProperties.FieldsOf(model, instance.Number),
        };
        resource = BonsaiProductivity.Read(model, instance.Number, resource);
        return model.Properties.Of(instance.Number, ResourceProperties.OfResource) is { } ours ? ResourceProperties.Read(resource, ours)
            : model.Properties.Of(instance.Number, "OPS_Resource") is not { } theirs ? resource
            : resource with
            {
                Unit = theirs.Text("UnitOfMeasure") ?? resource.Unit,
                Rates = theirs.Number("CostPerHour") is { } rate ? [new ResourceRate(new Money(rate, currency))] : resource.Rates,
                Limits = theirs.Number("MaxUnits") is { } units ? [new ResourceLimit(units)] : [],
            };
    }

    private Assignment? AssignmentOf(Instance instance, GlobalId task)
    {
        var ours = model.Properties.Of(instance.Number, ResourceProperties.OfAssignment);
        if (!pools.TryGetValue(ours?.Id(ResourceProperties.Pool) is { } pool ? model.NumberOf(pool) : instance.Number, out var resource))
        {
            model.Warn("dangling-reference", instance, "it is a share of a resource that is not in the file, and is left out");
            return null;
        }

        var assignment = new Assignment
        {
            GlobalId = ours is null ? resource.GlobalId.Child(task.ToString()) : model.Identify(instance),
            Resource = resource,
            Planned = AmountOf(instance)?.Value,
        };
        if (model.Follow(instance, "Usage") is { } usage)
        {
            assignment = assignment with
            {
                Units = usage["ScheduleUsage"].AsDecimal,
                Planned = Work(usage, "ScheduleWork") ?? assignment.Planned,
                Actual = Work(usage, "ActualWork"),
                Remaining = Work(usage, "RemainingWork"),
                Contour = usage.Text("ScheduleContour"),
                LevellingDelay = ElapsedTime.Minutes(model.Time.Duration(usage, "LevelingDelay", DurationUnits.Elapsed)?.TotalMinutes ?? 0),
            };
        }

        if (ours is null) return assignment;
        assignment = ResourceProperties.Read(assignment, ours);
        return ExpensesOf(instance.Number) is { Length: > 0 } costs ? assignment with { Costs = costs } : assignment;
    }

    /// <summary>Hours of work, to the digit where they are written as hours. A day of work is 24 of them, as Bonsai has it.</summary>
    private decimal? Work(Instance usage, string attribute) =>
        usage.Text(attribute) is ['P', 'T', .. var hours, 'H']
            && StepValue.Whole(System.Text.Encoding.ASCII.GetBytes(hours)).AsDecimal is { } exact
            ? exact
            : model.Time.Duration(usage, attribute, DurationUnits.Elapsed)?.TotalMinutes / 60m;

    /// <summary>The resource's base quantity. A time is in hours, and has no unit.</summary>
    private Quantity? AmountOf(Instance resource)
    {
        const int QuantityValue = 3;
        if (model.Follow(resource, "BaseQuantity") is not { } amount) return null;
        bool isMeasure = amount.Entity.Is("IfcMeasureWithUnit");
        if ((isMeasure ? amount["ValueComponent"] : amount[QuantityValue]).AsDecimal is not { } value) return null;
        string type = amount.Entity.Name switch
        {
            "IfcQuantityWeight" => "MASSUNIT",
            var name => name.Replace("IfcQuantity", "").ToUpperInvariant() + "UNIT",
        };
        var unit = model.Follow(amount, isMeasure ? "UnitComponent" : "Unit") ?? model.Units.Of(type);
        bool isTime = unit?["UnitType"].Is("TIMEUNIT") ?? type == "TIMEUNIT";
        if (!isTime || Math.Abs(value) > 1e15m) return new Quantity(value, Units.Symbol(unit));
        double seconds = unit is null ? 1 : model.Time.SecondsIn(unit);
        return new Quantity(seconds == 3600 ? value : value * (decimal)Math.Min(seconds, 1e9) / 3600);
    }
}
