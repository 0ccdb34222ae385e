namespace IfcWorks.Ifc.Products;

/// <summary>Finds what a misspelt name was meant to be.</summary>
internal static class Suggestion
{
    /// <summary>Null if none is close. Of equally close ones, the first.</summary>
    public static string? For(string word, IEnumerable<string> names)
    {
        int most = Math.Clamp(word.Length / 3, 1, 3);
        return names.Distinct().Where(name => Math.Abs(name.Length - word.Length) <= most)
            .Select(name => (Name: name, Edits: Distance(word.ToUpperInvariant(), name.ToUpperInvariant())))
            .Where(each => each.Edits <= most).OrderBy(each => each.Edits).Select(each => each.Name).FirstOrDefault();
    }

    /// <summary>Every word that has one letter more, less, changed or swapped with the next.</summary>
    public static IEnumerable<string> Slips(string word) => Enumerable.Range(0, word.Length + 1).SelectMany(at =>
    {
        string before = word[..at], rest = word[at..], after = rest.Length > 0 ? rest[1..] : "";
        return "abcdefghijklmnopqrstuvwxyz".SelectMany(letter => new[] { before + letter + rest, before + letter + after })
            .Append(before + after).Append(rest.Length > 1 ? before + rest[1] + rest[0] + rest[2..] : word);
    });

    private static int Distance(string one, string other)
    {
        int[] row = [.. Enumerable.Range(0, other.Length + 1)];
        foreach (char letter in one)
        {
            int diagonal = row[0]++;
            for (int i = 1; i < row.Length; i++)
                (diagonal, row[i]) = (row[i], Math.Min(Math.Min(row[i], row[i - 1]) + 1, diagonal + (letter == other[i - 1] ? 0 : 1)));
        }

        return row[^1];
    }
}
