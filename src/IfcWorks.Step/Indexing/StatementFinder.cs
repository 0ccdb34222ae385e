using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace IfcWorks.Step.Indexing;

/// <summary>
/// Finds the semicolons that end statements, 64 bytes at a time. Vectors of 128 bits are used since they can be
/// compiled ahead of time for every processor; wider ones would cost more in compiling at start-up than they save.
/// </summary>
internal static class StatementFinder
{
    /// <summary>The zero bytes that a buffer must have after its text.</summary>
    public const int Padding = 128;

    private const int Block = 64;

    /// <summary>
    /// Lists the position after each statement from <paramref name="at"/>, up to the first that reaches <paramref name="limit"/>.
    /// </summary>
    /// <param name="ends">Has room for one entry for each byte before the limit, and one block more.</param>
    /// <param name="equalsSigns">The number of them outside strings and comments.</param>
    /// <returns>The number of statements. If the last ends before the limit, the text ran out.</returns>
    public static int FindEnds(byte[] buffer, int at, int limit, int length, int[] ends, out int equalsSigns)
    {
        var text = new ReadOnlySpan<byte>(buffer, 0, length);
        ref byte origin = ref MemoryMarshal.GetArrayDataReference(buffer);
        int count = 0, signs = 0;
        while ((uint)at < (uint)length)
        {
            Vector128<byte> a = Vector128.LoadUnsafe(ref origin, (nuint)at), b = Vector128.LoadUnsafe(ref origin, (nuint)at + 16);
            Vector128<byte> c = Vector128.LoadUnsafe(ref origin, (nuint)at + 32), d = Vector128.LoadUnsafe(ref origin, (nuint)at + 48);
            ulong semicolons = Matches(a, b, c, d, (byte)';'), equals = Matches(a, b, c, d, (byte)'=');

            // An apostrophe (0x27) and a slash (0x2F) differ in one bit, so one comparison finds both.
            var bit = Vector128.Create((byte)8);
            ulong openers = Matches(a | bit, b | bit, c | bit, d | bit, (byte)'/');
            ulong beforeOpener = (openers - 1) & ~openers;
            for (semicolons &= beforeOpener; semicolons != 0; semicolons &= semicolons - 1)
            {
                if ((ends[count++] = at + BitOperations.TrailingZeroCount(semicolons) + 1) < limit) continue;
                equalsSigns = signs + BitOperations.PopCount(equals & (semicolons - 1) & ~semicolons);
                return count;
            }

            signs += BitOperations.PopCount(equals & beforeOpener);
            at = openers == 0 ? at + Block : SkipOpened(text, at + BitOperations.TrailingZeroCount(openers));
        }

        equalsSigns = signs;
        return count;
    }

    /// <summary>The position after the string or comment that opens at <paramref name="at"/>, or after a lone slash.</summary>
    public static int SkipOpened(ReadOnlySpan<byte> text, int at) =>
        text[at] == '\'' ? Syntax.EndOfString(text, at) : Syntax.StartsComment(text, at) ? Syntax.EndOfComment(text, at) : at + 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Matches(Vector128<byte> a, Vector128<byte> b, Vector128<byte> c, Vector128<byte> d, byte wanted)
    {
        var pattern = Vector128.Create(wanted);
        return Vector128.Equals(a, pattern).ExtractMostSignificantBits()
            | (Vector128.Equals(b, pattern).ExtractMostSignificantBits() << 16)
            | ((ulong)Vector128.Equals(c, pattern).ExtractMostSignificantBits() << 32)
            | ((ulong)Vector128.Equals(d, pattern).ExtractMostSignificantBits() << 48);
    }
}
