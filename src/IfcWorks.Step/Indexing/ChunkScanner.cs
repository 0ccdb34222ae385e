using System.Buffers.Binary;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace IfcWorks.Step.Indexing;

/// <summary>Indexes one chunk of a file after another, through a buffer small enough to stay in the processor's cache.</summary>
internal sealed class ChunkScanner(ByteSource source, TypeNames names, int chunkSize)
{
    private readonly TypeNames.Spellings spellings = new();
    private readonly int[] ends = new int[chunkSize + StatementFinder.Padding];
    private readonly bool[] hasType = new bool[TypeNames.Most];
    private readonly int overlap = Math.Min(chunkSize, 4096);
    private byte[] buffer = [];

    /// <summary>
    /// Indexes the statements that start from <paramref name="from"/>, where one does, and before <paramref name="until"/>.
    /// </summary>
    public Segment Scan(long from, long until) => Scan(from, until, guess: false)!;

    /// <summary>
    /// As <see cref="Scan(long, long)"/>, but from the first place that looks like the start of an instance. That place
    /// may lie in a string or comment, so the result counts only if the segment before it turns out to end there.
    /// </summary>
    public Segment? Guess(long from, long until) => Scan(from - 1, until, guess: true);

    private Segment? Scan(long from, long until, bool guess)
    {
        int limit = (int)(until - from);
        for (long size = limit + overlap; !guess || size <= 4L * (chunkSize + overlap); size *= 2)
        {
            int wanted = (int)Math.Min(Math.Min(size, source.Length - from), Array.MaxLength - StatementFinder.Padding);
            if (buffer.Length < wanted + StatementFinder.Padding)
                buffer = GC.AllocateUninitializedArray<byte>(wanted + StatementFinder.Padding);
            int length = source.Read(from, buffer.AsSpan(0, wanted));
            buffer.AsSpan(length, StatementFinder.Padding).Clear();
            int first = guess ? LikelyStart(buffer.AsSpan(0, length), limit) : 0;
            if (first < 0) return null;

            int count = StatementFinder.FindEnds(buffer, first, limit, length, ends, out int equalsSigns);
            bool ranOut = count == 0 || ends[count - 1] < limit;
            if (!ranOut || from + length == source.Length) return Describe(from, first, count, equalsSigns, ranOut);
            if (wanted < size)
            {
                throw new StepException(
                    $"line {source.LineAt(from + (count == 0 ? 0 : ends[count - 1]))}: a record runs on for over 2 GB",
                    "Look for a string that is never closed.");
            }
        }

        return null;
    }

    private static int LikelyStart(ReadOnlySpan<byte> text, int limit)
    {
        for (int at = 0; text[at..(limit - 1)].IndexOf((byte)';') is >= 0 and int skipped;)
        {
            if (Syntax.EndOfLabel(text, at += skipped + 1, out _) != Syntax.Unfinished) return at;
        }

        return -1;
    }

    private Segment Describe(long from, int first, int count, int equalsSigns, bool isLast)
    {
        var entries = new ulong[count];
        var types = new ushort[count];
        var others = new List<int>();
        ref byte origin = ref MemoryMarshal.GetArrayDataReference(buffer);
        long highest = 0;
        int found = 0, start = first;
        foreach (int end in ends.AsSpan(0, count))
        {
            int type = ReadUsualHead(ref Unsafe.Add(ref origin, start), end - start, out long number);
            if (type < 0) (type, number) = ReadAnyHead(start, end);
            if (type < 0)
            {
                others.Add(start - first);
                others.Add(end - first);
            }
            else
            {
                (entries[found], types[found]) = (((ulong)number << Segment.OffsetBits) | (uint)(start - first), (ushort)type);
                found++;
                hasType[type] = true;
                highest = Math.Max(highest, number);
            }

            start = end;
        }

        var occurring = new bool[names.Names.Count];
        Array.Copy(hasType, occurring, occurring.Length);
        Array.Clear(hasType, 0, occurring.Length);
        return new Segment
        {
            Start = from + first,
            End = from + start,
            Entries = found == count ? entries : entries[..found],
            Types = found == count ? types : types[..found],
            HasType = occurring,
            HighestNumber = highest,
            Others = others,
            HasRunOn = equalsSigns != found,
            IsLast = isLast,
        };
    }

    /// <summary>Reads a line end, <c>#</c>, up to eight digits, <c>=</c> and a known spelling, without a loop.</summary>
    /// <returns>The type, or -1 for anything else.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ReadUsualHead(ref byte statement, int length, out long number)
    {
        number = 0;
        int at = statement <= ' ' ? Unsafe.Add(ref statement, 1) <= ' ' ? 2 : 1 : 0;
        if (Unsafe.Add(ref statement, at++) != '#') return -1;

        // Eight digits at once: find the first byte that is none, shift it out, and add up pairs, fours and eights.
        ulong raw = Unsafe.ReadUnaligned<ulong>(ref Unsafe.Add(ref statement, at));
        ulong values = (BitConverter.IsLittleEndian ? raw : BinaryPrimitives.ReverseEndianness(raw)) ^ 0x3030303030303030;
        int digits = BitOperations.TrailingZeroCount(((values + 0x0606060606060606) | values) & 0xF0F0F0F0F0F0F0F0) >> 3;
        at += digits;
        if (Unsafe.Add(ref statement, at) == ' ') at++;
        if (digits == 0 || Unsafe.Add(ref statement, at++) != '=' || at >= length) return -1;
        values <<= 64 - (8 * digits);
        values = ((values * 10) + (values >> 8)) & 0x00FF00FF00FF00FF;
        values = ((values * 100) + (values >> 16)) & 0x0000FFFF0000FFFF;
        number = (long)(((values * 10000) + (values >> 32)) & 0xFFFFFFFF);
        return spellings.Find(ref Unsafe.Add(ref statement, at));
    }

    private (int Type, long Number) ReadAnyHead(int start, int end)
    {
        var text = buffer.AsSpan(0, end);
        int label = Syntax.EndOfLabel(text, start, out long number);
        if (label == Syntax.Unfinished || number > Segment.HighestAllowedNumber) return (-1, 0);
        if (spellings.Find(ref buffer[label]) is >= 0 and int known) return (known, number);
        int name = Syntax.SkipBlank(text, label), nameEnd = Syntax.EndOfKeyword(text, name), bracket = Syntax.SkipBlank(text, nameEnd);
        if (bracket == end || text[bracket] != '(') return (-1, 0);

        // An instance of several entities at once, which IFC never has, gets the empty name.
        int type = names.NumberOf(text[name..nameEnd]);
        if (type >= 0) spellings.Remember(ref buffer[label], bracket - label, type);
        return (type, number);
    }
}
