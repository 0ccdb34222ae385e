using IfcWorks.Costing;

namespace IfcWorks.Exchange.Bc3;

/// <summary>How the concepts hang together: which is the root, which are chapters, and whether they make a bill.</summary>
internal sealed class Structure
{
    private const int Deepest = ItemTree.Deepest / 2;
    private readonly Dictionary<Concept, int> heights = [];
    private readonly List<Concept> path = [];

    /// <exception cref="InputException">There are no concepts, or they form a loop.</exception>
    public Structure(Database file, List<Finding> findings)
    {
        if (!file.Concepts.Exists(concept => concept.IsDefined))
            throw new InputException("the file has no concepts (~C records)", "Export or copy it again.");
        foreach (var concept in file.Concepts) Visit(concept);
        foreach (var concept in file.Concepts.Where(concept => !concept.IsDefined))
            findings.Add(Finding.Warning("unknown-concept", concept.Place, $"no ~C record defines {concept.Code}; is the file cut off?"));

        var used = file.Concepts.SelectMany(concept => concept.Lines).Select(line => line.Concept).ToHashSet();
        var tops = file.Concepts.FindAll(concept => concept.IsChapter && !used.Contains(concept));
        var root = tops.Find(concept => concept.IsRoot);
        Root = root ?? new Concept("", "") { IsChapter = true, Lines = tops.ConvertAll(top => new Line(top, 1, 1)) };
        PlaceMeasurements(file, isRootless: root is null, findings);

        var chapters = file.Concepts.Where(concept => concept.IsChapter).Append(Root).Distinct().ToList();
        bool isMeasured = chapters.Exists(chapter => chapter.Measurements.Count > 0);
        foreach (var chapter in chapters) chapter.Lines = Measurement.Apply(chapter, findings);
        IsBill = Root.Lines.Count > 0 && (file.IsBill ?? (isMeasured || Root.StoredPrice is not null
            || chapters.SelectMany(chapter => chapter.Lines).Any(line => line.Quantity is not (0 or 1))));
        if (!IsBill) return;
        if (root is null) findings.Add(Finding.Warning("no-root", "", "no concept is marked ## as the root; the bill is all the chapters"));
        foreach (var stray in tops.Where(top => root is not null && top != root))
            findings.Add(Finding.Warning("not-carried", stray.Place, $"not carried: chapter {stray.Code}, which is not under {Root.Code}"));
    }

    /// <summary>Made up, and not <see cref="Concept.IsDefined"/>, if the file has none.</summary>
    public Concept Root { get; }

    public bool IsBill { get; }

    /// <summary>Every concept, each after those that it is made of.</summary>
    public List<Concept> PartsFirst { get; } = [];

    private int Visit(Concept concept)
    {
        if (heights.TryGetValue(concept, out int height)) return height;
        if (path.IndexOf(concept) is >= 0 and int first)
        {
            string loop = Wording.Chain([.. path[first..].Append(concept).Select(each => each.Code)]);
            throw new InputException($"{concept.Place}: these concepts are made of each other: {loop}", "Take one out of the other's ~D.");
        }

        path.Add(concept);
        foreach (var line in concept.Lines)
        {
            if (path.Count > Deepest || (height = Math.Max(height, Visit(line.Concept) + 1)) > Deepest)
                throw new InputException($"{path[0].Place}: {path[0].Code} is more than {Deepest} levels deep", "Flatten its build-up.");
        }

        path.RemoveAt(path.Count - 1);

        // Some programs leave out the # of lower chapters.
        concept.IsChapter |= concept.Lines.Exists(line => line.Concept.IsChapter)
            || (concept is { Unit: null, Lines.Count: > 0, Measurements.Count: > 0 });
        PartsFirst.Add(concept);
        return heights[concept] = height;
    }

    /// <summary>A measurement without a chapter belongs to the only chapter that lists its concept, or to a bill of no chapters.</summary>
    private void PlaceMeasurements(Database file, bool isRootless, List<Finding> findings)
    {
        var owners = file.Concepts.Where(concept => concept.IsChapter)
            .SelectMany(chapter => chapter.Lines, (chapter, line) => (chapter, line)).ToLookup(use => use.line.Concept, use => use.chapter);
        var listed = new HashSet<Concept>();
        foreach (var measurement in file.LooseMeasurements.Where(each => !each.Concept.Resolved().IsDeleted))
        {
            var concept = measurement.Concept.Resolved();
            if (owners[concept].Distinct().ToList() is [var only]) only.Measurements.Add(measurement);
            else if (isRootless && !owners.Contains(concept))
            {
                if (listed.Add(concept)) Root.Lines.Add(new Line(concept, null, null));
                Root.Measurements.Add(measurement);
            }
            else
            {
                findings.Add(Finding.Warning(
                    "stray-measurement", measurement.Place, $"the measurement of {concept.Code} names no chapter, and is left out"));
            }
        }
    }
}
