using IfcWorks.Ifc.Relations;

namespace IfcWorks.Ifc.Scheduling.Reading;

/// <summary>Finds the elements of each task: its outputs, and its inputs, which is where some tools put what a task builds.</summary>
internal sealed class ProductTies(IfcModel model)
{
    private readonly Dictionary<long, string?> ids = [];

    public void Read(TaskTree tree)
    {
        foreach (var relation in model.Relations[RelationKind.ToProduct].All)
        {
            foreach (long task in relation.Related) Add(tree[task], relation.Relating, relation);
        }

        foreach (var relation in model.Relations[RelationKind.ToProcess].All)
        {
            foreach (long product in relation.Related) Add(tree[relation.Relating], product, relation);
        }

        foreach (var task in tree.All)
        {
            if (task.Products is { Count: > 1 } products) task.Products = [.. products.Distinct()];
        }
    }

    public static bool IsProduct(Step.Schemas.Entity entity) => entity.Is("IfcProduct") || entity.Is("IfcTypeProduct");

    private void Add(TaskRecord? task, long product, Relation relation)
    {
        if (task is null) return;
        if (!ids.TryGetValue(product, out string? id))
        {
            var entity = model.Step.EntityOf(product);
            if (entity is null) model.Warn("dangling-reference", relation.Instance!, $"it ties task {task} to #{product}, which is not in the file");
            ids[product] = id = entity is not null && IsProduct(entity) ? model.Step.Find(product)![0].AsText : null;
        }

        if (id is not null) (task.Products ??= new(1)).Add(new GlobalId(id));
    }
}
