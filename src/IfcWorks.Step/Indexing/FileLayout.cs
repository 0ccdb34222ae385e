using System.Text;
using IfcWorks.Step.Schemas;

namespace IfcWorks.Step.Indexing;

/// <summary>Follows the statements around the instances, to find the header, the end of the data, and whether the file is whole.</summary>
internal sealed class FileLayout(ByteSource source)
{
    private const string Terminator = "END-ISO-10303-21";
    private const int Excerpt = 1 << 16;
    private bool hasData;

    public List<Instance> Header { get; } = [];

    /// <summary>The position after the last statement of the last data section: where new instances go.</summary>
    public long DataEnd { get; private set; } = -1;

    /// <summary>The line end that the file uses.</summary>
    public byte[] NewLine => source.Read(0, Excerpt) is var head && head.AsSpan().IndexOfAny((byte)'\r', (byte)'\n') is >= 0 and int at
        ? head.AsSpan(at).StartsWith("\r\n"u8) ? [.. "\r\n"u8] : [head[at]]
        : [(byte)'\n'];

    /// <summary>There is nothing more to take.</summary>
    public bool IsComplete { get; private set; }

    /// <summary>
    /// Set if the file stops short. The instances up to there are indexed; whether they are of any use is for the caller to say.
    /// </summary>
    public StepException? CutOff { get; private set; }

    public List<StepFault> Faults { get; } = [];

    /// <summary>Takes the next segment. Instances after the end mark are dropped from it.</summary>
    /// <exception cref="StepException">It holds junk.</exception>
    public void Add(Segment segment)
    {
        for (int i = 0; i < segment.Others.Count && !IsComplete; i += 2)
        {
            Take(segment.Start + segment.Others[i], segment.Others[i + 1] - segment.Others[i]);
            if (!IsComplete) continue;
            int kept = 0;
            while (kept < segment.Entries.Length && segment.OffsetAt(kept) < segment.Others[i]) kept++;
            (segment.Entries, segment.Types) = (segment.Entries[..kept], segment.Types[..kept]);
        }

        if (segment.IsLast && !IsComplete) TakeRest(segment.End);
        if (segment.HasRunOn) FindRunOn(segment);
    }

    private static string KeywordOf(byte[] text, out int start)
    {
        start = Syntax.SkipBlank(text, 0);
        return Encoding.ASCII.GetString(text.AsSpan(start..Syntax.EndOfKeyword(text, start))).ToUpperInvariant();
    }

    private static string Quote(ReadOnlySpan<byte> text)
    {
        var line = text[..(text.IndexOfAnyInRange((byte)0, (byte)31) is >= 0 and int end ? end : text.Length)];
        return line.Length > 40 ? $"\"{Encoding.UTF8.GetString(line[..40])}...\"" : $"\"{Encoding.UTF8.GetString(line)}\"";
    }

    private void Take(long offset, int length)
    {
        byte[] text = source.Read(offset, length);
        switch (KeywordOf(text, out int start))
        {
            case Terminator:
                Finish(offset + start, offset + length);
                break;
            case "DATA":
                (hasData, DataEnd) = (true, -1);
                RefuseRunOn(text, offset, allowed: 0);
                break;
            case "ENDSEC":
                if (hasData && DataEnd < 0) DataEnd = offset;
                break;
            case "" when text[start] == ';':
                break;
            case var keyword when !hasData && keyword != "":
                if (RecordParser.Parse(text, 0, length, offset, Entity.Unknown(keyword)) is { } record) Header.Add(record);
                break;
            case var _ when hasData && DataEnd < 0:
                throw Garbled(offset + start, $"{Quote(text.AsSpan(start))} is no instance; one looks like #12=IFCWALL(...);");
        }
    }

    /// <summary>Takes what follows the last semicolon of a file that has had no end mark.</summary>
    private void TakeRest(long offset)
    {
        byte[] text = source.Read(offset, Excerpt);
        if (KeywordOf(text, out int start) == Terminator)
        {
            Finish(offset + start, source.Length);
            return;
        }

        string cause = start == text.Length ? $"it stops without {Terminator};" : $"it stops in the middle of {Quote(text.AsSpan(start))}";
        IsComplete = true;
        CutOff = new StepException(
            $"line {source.LineAt(offset + (start == text.Length ? 0 : start))}: the file is cut off: {cause}",
            "Copy, download or export it again.");
    }

    private void Finish(long start, long end)
    {
        if (DataEnd < 0)
            throw Garbled(start, hasData ? "the data section has no ENDSEC; before the end of the file" : "the file has no DATA section");
        IsComplete = true;
        if (source.Read(end, Excerpt) is var rest && Syntax.SkipBlank(rest, 0) < rest.Length)
        {
            Faults.Add(
                new StepFault("trailing-text", end, $"line {source.LineAt(end)}", $"what follows {Terminator}; is kept but not read"));
        }
    }

    private void FindRunOn(Segment segment)
    {
        byte[] text = source.Read(segment.Start, (int)(segment.End - segment.Start));
        for (int slot = 0; slot < segment.Entries.Length; slot++)
        {
            RefuseRunOn(
                text.AsSpan(segment.OffsetAt(slot)..segment.OffsetAt(slot + 1)), segment.Start + segment.OffsetAt(slot), allowed: 1);
        }
    }

    /// <summary>An instance hidden in the statement before it would be lost in silence.</summary>
    private void RefuseRunOn(ReadOnlySpan<byte> statement, long offset, int allowed)
    {
        for (int at = 0; (uint)at < (uint)statement.Length && statement[at] != ';';)
        {
            if (statement[at] == '=' && allowed-- == 0)
            {
                int start = Syntax.SkipBlank(statement, 0);
                throw Garbled(offset + start, $"{Quote(statement[start..])} runs into the next instance without a semicolon");
            }

            at = statement[at] is (byte)'\'' or (byte)'/' ? StatementFinder.SkipOpened(statement, at) : at + 1;
        }
    }

    private StepException Garbled(long offset, string cause) =>
        new($"line {source.LineAt(offset)}: {cause}", "Correct that line, or export the file again.");
}
