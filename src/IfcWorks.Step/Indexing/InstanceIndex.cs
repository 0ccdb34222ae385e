namespace IfcWorks.Step.Indexing;

/// <summary>Finds instances by number and by type.</summary>
internal sealed class InstanceIndex
{
    public const int MostSegments = ushort.MaxValue;
    private const int SlotBits = 16;
    private const int MostDuplicatesNamed = 100;

    private readonly Segment[] segments;

    // By instance number, the segment (counted from 1) and the slot in it. Numbers that lie far apart get the dictionary.
    private readonly uint[] table = [];
    private readonly Dictionary<long, uint>? sparse;

    public InstanceIndex(List<Segment> segments, List<string> typeNames)
    {
        (this.segments, TypeNames) = (segments.ToArray(), typeNames);
        foreach (var segment in segments) (Count, HighestNumber) = (Count + segment.Entries.Length, Math.Max(HighestNumber, segment.HighestNumber));
        if (HighestNumber < Math.Min((16 * Count) + 100_000, Array.MaxLength)) table = new uint[HighestNumber + 1];
        else sparse = new Dictionary<long, uint>((int)Count);
        for (int i = 0; i < segments.Count; i++) Enter(i);
    }

    public List<string> TypeNames { get; }

    public long Count { get; }

    public long HighestNumber { get; }

    public List<StepFault> Faults { get; } = [];

    public bool TryFind(long number, out Segment segment, out int slot)
    {
        uint place = (ulong)number < (ulong)table.Length ? table[number] : sparse is null ? 0 : SparsePlace(number);
        (segment, slot) = (place == 0 ? null! : segments[(place >> SlotBits) - 1], (ushort)place);
        return place != 0;
    }

    /// <summary>Calls back for each instance of the wanted types, in file order. One whose number is already taken is passed over.</summary>
    public void Visit(bool[] wanted, Action<Segment, int> visit)
    {
        foreach (var segment in segments)
        {
            bool any = false;
            for (int type = 0; type < segment.HasType.Length && !any; type++) any = wanted[type] && segment.HasType[type];
            var types = any ? segment.Types : [];
            for (int slot = 0; slot < types.Length; slot++)
            {
                if (wanted[types[slot]] && (Faults.Count == 0 || IsFirstOfItsNumber(segment, slot))) visit(segment, slot);
            }
        }
    }

    private bool IsFirstOfItsNumber(Segment segment, int slot) =>
        TryFind(segment.NumberAt(slot), out var first, out int firstSlot) && first == segment && firstSlot == slot;

    private uint SparsePlace(long number) => sparse!.GetValueOrDefault(number);

    private void Enter(int index)
    {
        var (entries, places) = (segments[index].Entries, table);
        uint place = (uint)(index + 1) << SlotBits;
        for (int slot = 0; slot < entries.Length; slot++, place++)
        {
            ulong number = entries[slot] >> Segment.OffsetBits;
            if (number < (ulong)places.Length && places[number] == 0) places[number] = place;
            else EnterSparse(segments[index], slot, place);
        }
    }

    private void EnterSparse(Segment segment, int slot, uint place)
    {
        if (sparse?.TryAdd(segment.NumberAt(slot), place) == true || Faults.Count == MostDuplicatesNamed) return;
        Faults.Add(new StepFault(
            "duplicate-number", segment.Start + segment.OffsetAt(slot), $"#{segment.NumberAt(slot)}", "two instances have this number; the first is read"));
    }
}
