namespace IfcWorks.Exchange.Sheets;

/// <summary>The columns of a rule sheet.</summary>
internal static class RuleColumns
{
    public static readonly Column
        Task = new("Task", "task id,activity id,activity,task code"),
        Item = new("Item", "cost item,item id,cost item id,item code,cost code"),
        Kind = new("Kind", "target,applies to"),
        Id = new("ID", "identification,code"),
        TaskProperty = new("Task property", "task from,activity id property,task id property"),
        ItemProperty = new("Item property", "item from,cost code property,item code property"),
        Query = new("Query", "selector,elements,filter,selection"),
        Quantity = new("Quantity", "formula,quantity formula,take-off,qty,property"),
        Unit = new("Unit", "units,uom,unit of measure"),
        ForEach = new("For each", "repeat,repeat for,repeat for each,each,per"),
        Name = new("Name", "task name,activity name,item name,description"),
        Parent = new("Parent", "parent id,under,summary"),
        Heading = new("Heading", "item parent,section"),
        Schedule = new("Schedule", "programme,program,work schedule"),
        Bill = new("Bill", "cost schedule,estimate"),
        Duration = new("Duration", "days"),
        Output = new("Output", "output per day,daily output,per day,productivity"),
        Predecessors = new("Predecessors", "predecessor,after,depends on"),
        Previous = new("Previous", "previous storey,previous zone,previous floor,after previous,previous predecessors,storey below,below"),
        Resources = new("Resources", "resource,resource names,crew,gang"),
        Rate = new("Rate", "unit rate"),
        Price = new("Price", "unit price,unit cost"),
        RateCode = new("Rate code", "rate id"),
        Notes = new("Notes", "note,comment,comments,remarks");

    public static Column[] All { get; } =
    [
        Task, Item, Kind, Id, TaskProperty, ItemProperty, Query, Quantity, Unit, ForEach, Name, Parent, Heading, Schedule, Bill,
        Duration, Output, Predecessors, Previous, Resources, Rate, Price, RateCode, Notes,
    ];

    /// <param name="map">From our name for a column to the sheet's heading.</param>
    public static Dictionary<Column, string> Resolve(IReadOnlyDictionary<string, string> map)
    {
        var chosen = new Dictionary<Column, string>();
        foreach (var (name, heading) in map)
        {
            var column = Array.Find(All, each => each.Rank(Words.Fold(name)) >= 0) ?? throw new InputException(
                $"a rule sheet has no column '{name}'", $"Map one of: {string.Join(", ", All.Select(each => each.Key))}.");
            chosen[column] = heading;
        }

        return chosen;
    }
}
