using IfcWorks.Step.Schemas;

namespace IfcWorks.Ifc.Products;

/// <summary>A product, type, material, group or classification. It copies its values, and so holds no part of the file.</summary>
internal sealed class ModelObject
{
    private readonly StepValue[] values;

    public ModelObject(Instance instance)
    {
        (Number, Entity, values) = (instance.Number, instance.Entity, new StepValue[instance.Count]);
        for (int i = 0; i < values.Length; i++)
        {
            if (!instance[i].IsUnset) values[i] = StepValue.Whole(instance[i].Bytes.ToArray());
        }

        (Id, Name) = (new GlobalId(instance.Text("GlobalId") ?? ""), instance.Text("Name"));
    }

    public long Number { get; }

    public Entity Entity { get; }

    /// <summary>Empty for what has none.</summary>
    public GlobalId Id { get; }

    public string? Name { get; }

    /// <summary>What a query may call it.</summary>
    public Datum[] Labels => field ??=
    [
        .. new[] { Name, Text("LongName"), Text("Category"), Text("Identification"), Text("ItemReference"), Text("GlobalId") }
            .OfType<string>().Select(Datum.Of),
    ];

    public StepValue this[int position] => (uint)position < (uint)values.Length ? values[position] : default;

    public StepValue this[string attribute] => this[Entity.PositionOf(attribute)];

    public bool Is(string entity) => Entity.Is(entity);

    public string? Text(string attribute) => this[attribute].AsText is { Length: > 0 } text ? text : null;

    /// <summary>An attribute's values, in any letter case of its name. Null if the class has no such attribute.</summary>
    public Datum[]? Attribute(string name)
    {
        int position = Array.FindIndex(Entity.Attributes, each => each.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        return position < 0 ? null : Datum.Read(this[position], Entity.Attributes[position].Type.ToUpperInvariant());
    }

    public override string ToString() => $"#{Number} {Entity.Name}";
}
