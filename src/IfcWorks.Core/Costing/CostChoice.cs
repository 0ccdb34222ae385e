namespace IfcWorks.Costing;

/// <summary>Finds the cost schedule that a user names.</summary>
internal static class CostChoice
{
    /// <param name="owner">What has the schedules, as a sentence calls it.</param>
    /// <exception cref="InputException">None, or more than one, is called that.</exception>
    public static CostSchedule Named(List<CostSchedule> schedules, string id, string owner)
    {
        var found = schedules.FindAll(each => each.Id == id || each.GlobalId.ToString() == id);
        if (found.Count == 0) found = schedules.FindAll(each => id.Equals(each.Name, StringComparison.OrdinalIgnoreCase));
        return found switch
        {
            [var only] => only,
            [] => throw new InputException(
                $"{owner} has no cost schedule '{id}'",
                schedules.Count == 0 ? null : $"It has {Wording.List(schedules.ConvertAll(each => $"'{each}'"))}."),
            _ => throw new InputException(
                $"{owner} has {found.Count} cost schedules called '{id}'",
                $"Give one of their GlobalIds: {Wording.List(found.ConvertAll(each => $"{each.GlobalId}"))}."),
        };
    }
}
