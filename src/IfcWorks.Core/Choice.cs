namespace IfcWorks;

/// <summary>What users may call a schedule or a bill by.</summary>
internal readonly record struct Names(GlobalId GlobalId, string? Id, string? Name);

/// <summary>Finds what a user names in an option.</summary>
internal static class Choice
{
    /// <summary>Those of that identification or GlobalId; failing any, those of that name in any letter case.</summary>
    public static List<T> All<T>(IReadOnlyList<T> among, string id, Func<T, Names> names)
    {
        var found = among.Where(each => names(each).Id == id || names(each).GlobalId.ToString() == id).ToList();
        return found.Count > 0 ? found : [.. among.Where(each => id.Equals(names(each).Name, StringComparison.OrdinalIgnoreCase))];
    }

    /// <param name="owner">What has them, as a sentence calls it.</param>
    /// <param name="noun">What one of them is, such as "cost schedule".</param>
    /// <exception cref="InputException">None, or more than one, is called that.</exception>
    public static T One<T>(IReadOnlyList<T> among, string id, Func<T, Names> names, string owner, string noun) =>
        All(among, id, names) switch
        {
            [var only] => only,
            [] => throw new InputException(
                $"{owner} has no {noun} '{id}'",
                among.Count == 0 ? null : $"It has {Wording.List([.. among.Select(each => $"'{each}'")])}."),
            var found => throw new InputException(
                $"{owner} has {found.Count} {noun}s called '{id}'",
                $"Give one of their GlobalIds: {Wording.List(found.ConvertAll(each => $"{names(each).GlobalId}"))}."),
        };
}
