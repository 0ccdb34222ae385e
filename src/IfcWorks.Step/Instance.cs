using IfcWorks.Step.Schemas;

namespace IfcWorks.Step;

/// <summary>One parsed record of a file.</summary>
internal sealed class Instance
{
    private readonly byte[] buffer;

    // The start and end of each value in the buffer, in the order of the entity's attributes.
    private readonly int[] bounds;

    public Instance(long number, Entity entity, byte[] buffer, int[] bounds, RecordPlace place) =>
        (Number, Entity, this.buffer, this.bounds, Place) = (number, entity, buffer, bounds, place);

    public long Number { get; }

    public Entity Entity { get; }

    public RecordPlace Place { get; }

    public int Count => bounds.Length / 2;

    /// <summary>Set where the record has too many or too few values, and they were matched to the attributes by their types.</summary>
    public bool IsRealigned { get; private init; }

    /// <summary>Unset beyond the last value.</summary>
    public StepValue this[int position] =>
        (uint)position < (uint)Count
            ? new StepValue(buffer, bounds[2 * position], bounds[(2 * position) + 1] - bounds[2 * position])
            : default;

    /// <summary>Unset if the entity has no such attribute in this release.</summary>
    public StepValue this[string attribute] => this[Entity.PositionOf(attribute)];

    /// <summary>The record's text before a value, from the end of the one before; after the last value, the rest of the record.</summary>
    public ReadOnlySpan<byte> TextBefore(int position) =>
        buffer.AsSpan((position == 0 ? Place.Start : bounds[(2 * position) - 1])..(position == Count ? Place.End : bounds[2 * position]));

    /// <summary>The same record as another release's entity.</summary>
    public Instance As(Entity entity) => new(Number, entity, buffer, bounds, Place);

    /// <summary>The same record with unset values put in at a position, or, if the count is negative, with values taken out.</summary>
    public Instance Realigned(int position, int count) => new(
        Number,
        Entity,
        buffer,
        [.. bounds.AsSpan(0, 2 * position), .. new int[2 * Math.Max(count, 0)], .. bounds.AsSpan(2 * (position - Math.Min(count, 0)))],
        Place)
    {
        IsRealigned = true,
    };

    public override string ToString() => $"#{Number} {Entity.Name}";
}

/// <param name="BufferOffset">Where in the file the instance's buffer starts.</param>
/// <param name="Start">The position of the <c>#</c> in the buffer.</param>
/// <param name="End">The position after the semicolon.</param>
internal readonly record struct RecordPlace(long BufferOffset, int Start, int End)
{
    public long FileStart => BufferOffset + Start;

    public long FileEnd => BufferOffset + End;
}
