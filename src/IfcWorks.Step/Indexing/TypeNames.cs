using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Text;

namespace IfcWorks.Step.Indexing;

/// <summary>Gives each entity name in a file a small number. The threads that scan share one.</summary>
internal sealed class TypeNames
{
    /// <summary>Several times what any schema has. A file with more is junk.</summary>
    public const int Most = 8192;

    private readonly Dictionary<string, int> numbers = [];

    /// <summary>In upper case, by number.</summary>
    public List<string> Names { get; } = [];

    /// <returns>-1 if there are too many names.</returns>
    public int NumberOf(ReadOnlySpan<byte> name)
    {
        string text = Encoding.ASCII.GetString(name).ToUpperInvariant();
        lock (numbers)
        {
            if (numbers.TryGetValue(text, out int number)) return number;
            if (Names.Count == Most) return -1;
            Names.Add(text);
            return numbers[text] = Names.Count - 1;
        }
    }

    /// <summary>One thread's memory of the spellings that it has met: all that stands between the equals sign and the bracket.</summary>
    public sealed class Spellings
    {
        private const int Longest = 31;
        private const int SlotBits = 11;
        private readonly Slot[] slots = new Slot[1 << SlotBits];

        /// <param name="spelling">Has at least 32 readable bytes.</param>
        /// <returns>The type, or -1 if the spelling is new or long.</returns>
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Find(ref byte spelling)
        {
            ref var slot = ref SlotOf(ref spelling, out var low, out var high, out int length);
            return length <= Longest && slot.Low == low && slot.High == high ? slot.TypePlusOne - 1 : -1;
        }

        /// <param name="bracket">Where the record's values open, counted from the start of the spelling.</param>
        public void Remember(ref byte spelling, int bracket, int type)
        {
            ref var slot = ref SlotOf(ref spelling, out var low, out var high, out int length);
            if (length == bracket && length <= Longest) slot = new Slot(low, high, type + 1);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ref Slot SlotOf(ref byte spelling, out Vector128<byte> low, out Vector128<byte> high, out int length)
        {
            (low, high) = (Vector128.LoadUnsafe(ref spelling), Vector128.LoadUnsafe(ref spelling, 16));
            var bracket = Vector128.Create((byte)'(');
            length = BitOperations.TrailingZeroCount(
                Vector128.Equals(low, bracket).ExtractMostSignificantBits()
                | (Vector128.Equals(high, bracket).ExtractMostSignificantBits() << 16));
            var cut = Vector128.Create((sbyte)length);
            low &= Vector128.LessThan(Vector128.Create((sbyte)0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15), cut).AsByte();
            high &=
                Vector128.LessThan(Vector128.Create((sbyte)16, 17, 18, 19, 20, 21, 22, 23, 24, 25, 26, 27, 28, 29, 30, 31), cut).AsByte();
            var folded = low.AsUInt64() + high.AsUInt64();
            ulong hash = (folded.ToScalar() + BitOperations.RotateLeft(folded.GetElement(1), 29)) * 0x9E3779B97F4A7C15;
            return ref slots[hash >> (64 - SlotBits)];
        }

        private readonly record struct Slot(Vector128<byte> Low, Vector128<byte> High, int TypePlusOne);
    }
}
