namespace IfcWorks.Exchange.Sheets;

/// <summary>A column that a reader looks for.</summary>
internal sealed class Column
{
    private readonly string[] names;

    /// <param name="heading">What it is called when we write it.</param>
    /// <param name="otherNames">Its other usual names, parted by commas. Where a sheet has several of them, the earliest wins.</param>
    public Column(string heading, string otherNames = "")
    {
        Heading = heading;
        names = [Words.Fold(heading), .. otherNames.Split(',', StringSplitOptions.RemoveEmptyEntries).Select(Words.Fold)];
    }

    public string Heading { get; }

    /// <summary>Its name in <c>--map</c>, such as <c>actual-start</c>.</summary>
    public string Key => Heading.Replace("%", "Percent").Replace(' ', '-').ToLowerInvariant();

    /// <summary>How well a folded heading names it: 0 is best, and -1 not at all.</summary>
    public int Rank(string folded) => Array.IndexOf(names, folded);
}
