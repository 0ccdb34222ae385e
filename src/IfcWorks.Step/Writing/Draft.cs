using System.Text;
using IfcWorks.Step.Schemas;

namespace IfcWorks.Step.Writing;

/// <summary>An instance as it will be written: a new one, or one of the file's with some values replaced.</summary>
internal sealed class Draft
{
    private readonly StepValue[] values;

    public Draft(Instance original)
    {
        (Number, Entity, Original) = (original.Number, original.Entity, original);
        values = new StepValue[original.Count];
        for (int i = 0; i < values.Length; i++) values[i] = original[i];
    }

    public Draft(long number, Entity entity)
    {
        (Number, Entity) = (number, entity);
        values = new StepValue[entity.Attributes.Length];
        for (int i = 0; i < values.Length; i++) values[i] = entity.Attributes[i].IsDerived ? StepValue.Derived : StepValue.Unset;
    }

    public long Number { get; }

    public Entity Entity { get; }

    /// <summary>Null for a new instance.</summary>
    public Instance? Original { get; }

    public bool IsRemoved { get; set; }

    /// <summary>A value that refers to this instance.</summary>
    public StepValue Reference => StepValue.To(Number);

    public bool Differs
    {
        get
        {
            if (Original is null || IsRemoved) return Original is null != IsRemoved;
            for (int i = 0; i < values.Length; i++)
            {
                if (!values[i].IsSpeltLike(Original[i])) return true;
            }

            return false;
        }
    }

    public int Count => values.Length;

    public StepValue this[int position]
    {
        get => values[position];
        set => values[position] = value;
    }

    /// <summary>An attribute that the entity lacks in this release reads as unset, and cannot be set.</summary>
    public StepValue this[string attribute]
    {
        get => Entity.PositionOf(attribute) is >= 0 and int position ? values[position] : default;
        set => values[Entity.PositionOf(attribute) is >= 0 and int position ? position : throw Lacks(attribute)] = value;
    }

    /// <summary>Sets an attribute and returns the draft, for chaining.</summary>
    public Draft Set(string attribute, StepValue value)
    {
        this[attribute] = value;
        return this;
    }

    /// <summary>Sets an attribute that not every release has.</summary>
    public Draft SetIfAny(string attribute, StepValue value) => Entity.Has(attribute) ? Set(attribute, value) : this;

    /// <summary>Writes the record. An edited one keeps its spacing and comments, unless its values had to be realigned.</summary>
    public void WriteTo(Stream output)
    {
        var layout = Original is { IsRealigned: false } ? Original : null;
        if (layout is null) output.Write(Encoding.ASCII.GetBytes($"#{Number}={Entity.Name.ToUpperInvariant()}("));
        for (int i = 0; i < values.Length; i++)
        {
            output.Write(layout is not null ? layout.TextBefore(i) : i > 0 ? ","u8 : []);
            output.Write(values[i].Bytes);
        }

        output.Write(layout is null ? ");"u8 : layout.TextBefore(values.Length));
    }

    public override string ToString() => $"#{Number} {Entity.Name}";

    private ArgumentException Lacks(string attribute) => new($"{Entity.Name} has no {attribute} in {Entity.Schema}.", nameof(attribute));
}
