namespace IfcWorks.Step.Indexing;

/// <summary>
/// Indexes a file on all cores. Each thread takes the next chunk and guesses where its first instance starts. The guesses
/// are then checked in order, and a chunk whose guess was wrong is scanned again from where the one before it ended.
/// </summary>
internal static class Indexer
{
    public const int ChunkSize = 1 << Segment.OffsetBits;

    // Below this a thread costs more to start than it saves.
    private const int ChunksPerThread = 8;

    public static (InstanceIndex Index, FileLayout Layout) Run(ByteSource source, int chunkSize)
    {
        byte[] head = source.Read(0, 1 << 16);
        if (!StepFile.Recognises(head))
        {
            throw new StepException(
                head.Length == 0 ? "the file is empty" : "the file does not start with ISO-10303-21", "Export the model as IFC again.");
        }

        if (source.Length / chunkSize >= InstanceIndex.MostSegments)
            throw new StepException("the file is larger than 16 GB", "Split the model.");

        var names = new TypeNames();
        var scanner = new ChunkScanner(source, names, chunkSize);
        int threads = (int)Math.Clamp(source.Length / chunkSize / ChunksPerThread, 1, Environment.ProcessorCount);
        var guesses = Guess(source, names, scanner, chunkSize, threads);
        var layout = new FileLayout(source);
        var segments = new List<Segment>();
        for (long at = MarkLength(head); !layout.IsComplete;)
        {
            int chunk = (int)(at / chunkSize);
            var segment = chunk < guesses.Length && guesses[chunk] is { } guess && guess.Start == at
                ? guess
                : scanner.Scan(at, Math.Min((chunk + 1L) * chunkSize, source.Length));
            layout.Add(segment);
            if (segment.Entries.Length > 0) segments.Add(segment);
            at = segment.End;
        }

        return (new InstanceIndex(segments, names.Names, threads), layout);
    }

    /// <summary>The length of the UTF-8 byte-order mark, if the text has one.</summary>
    public static int MarkLength(ReadOnlySpan<byte> head) => head is [0xEF, 0xBB, 0xBF, ..] ? 3 : 0;

    private static Segment?[] Guess(ByteSource source, TypeNames names, ChunkScanner own, int chunkSize, int threads)
    {
        var guesses = new Segment?[(source.Length + chunkSize - 1) / chunkSize];
        int next = 0;
        Cores.Run(threads, thread =>
        {
            var scanner = thread == 0 ? own : new ChunkScanner(source, names, chunkSize);
            for (int chunk; (chunk = Interlocked.Increment(ref next)) < guesses.Length;)
                guesses[chunk] = scanner.Guess((long)chunk * chunkSize, Math.Min((chunk + 1L) * chunkSize, source.Length));
        });
        return guesses;
    }
}
