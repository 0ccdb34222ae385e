using IfcWorks.Ifc;
using IfcWorks.Step;

namespace IfcWorks;

/// <summary>An open file with planning data in it. Its format is recognised by its content.</summary>
public sealed class ProjectFile : IDisposable
{
    private const int HeadLength = 1 << 16;
    private readonly IfcFile model;

    // What was at the path when it was opened or last saved by us. Anything else there is someone else's work.
    private (long Length, DateTime Written) stamp;

    private ProjectFile(string path, IfcFile model) => (Path, this.model, Format, stamp) = (path, model, Formats.Of(model.Schema), Disk.StampOf(path));

    public string Path { get; }

    public FileFormat Format { get; }

    /// <summary>The planning data as the file has it. It is read when first asked for, and stays usable after the file is closed.</summary>
    /// <exception cref="InputException">Something that the schedules need is missing or garbled.</exception>
    public Project Project => Disk.Reading(Path, () => model.Project);

    /// <summary>What has been repaired or assumed in reading so far.</summary>
    public IReadOnlyList<Finding> Findings => model.Findings;

    internal IfcFile Model => model;

    /// <summary>Opens a file. Other programs may still read, change or replace it; saving after they have changed it is refused.</summary>
    /// <exception cref="InputException">The file is missing, unreadable, foreign or cut off.</exception>
    public static ProjectFile Open(string path) => Disk.Reading(path, () =>
    {
        var source = Disk.Open(path);
        byte[] head = source.Read(0, HeadLength);
        if (StepFile.Recognises(head)) return new ProjectFile(path, IfcFile.Open(source));
        source.Dispose();
        throw Formats.Refusal(head);
    });

    /// <summary>Writes planning data to a new file that has no model in it.</summary>
    /// <returns>What the format could not hold.</returns>
    /// <exception cref="InputException">The file cannot be written. Whatever was at the path is untouched.</exception>
    public static IReadOnlyList<Finding> Create(Project project, string path, SaveOptions? options = null)
    {
        options ??= new SaveOptions();
        var now = options.Clock.GetUtcNow();
        var schema = Formats.SchemaOf(options.Format ?? Formats.For(path, null))
            ?? throw new InputException("only IFC2X3, IFC4 and IFC4X3 files can be created").In(path);
        using var empty = IfcFile.Create(schema, project, now);
        return Disk.Replace(path, isOnlyCopy: false, output => empty.Write(project, output, now));
    }

    /// <summary>
    /// Writes this file with <paramref name="project"/> as its planning data. Only the instances that differ are rewritten;
    /// every other byte is copied. The path may be the file's own, and gets the whole result or stays as it was.
    /// </summary>
    /// <param name="project">Made from <see cref="Project"/>. What it lacks is removed from the file.</param>
    /// <returns>What the format could not hold.</returns>
    /// <exception cref="InputException">The file cannot be written, or another program has changed the one that was opened.</exception>
    public IReadOnlyList<Finding> Save(Project project, string path, SaveOptions? options = null) => Write(project, path, options);

    /// <summary>Writes the file as it is, byte for byte if the format stays the same.</summary>
    /// <inheritdoc cref="Save"/>
    public IReadOnlyList<Finding> CopyTo(string path, SaveOptions? options = null) => Write(null, path, options);

    public void Dispose() => model.Dispose();

    private List<Finding> Write(Project? project, string path, SaveOptions? options)
    {
        options ??= new SaveOptions();
        bool inPlace = Disk.IsSameFile(path, Path);
        var format = options.Format ?? (inPlace ? Format : Formats.For(path, Format));
        if (format != Format)
            throw new InputException($"it is {model.SchemaName}, and a model keeps its release", "Leave out --to, or export the model in the other release.").In(Path);
        var findings = Disk.Replace(path, inPlace, output => Disk.Naming(Path, () =>
        {
            var lost = model.Write(project, output, options.Clock.GetUtcNow());
            return inPlace && Disk.StampOf(Path) != stamp ? throw ByteSource.Changed() : lost;
        }));
        if (inPlace) stamp = Disk.StampOf(Path);
        return findings;
    }
}
