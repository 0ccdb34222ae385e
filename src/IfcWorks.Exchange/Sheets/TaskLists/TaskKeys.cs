namespace IfcWorks.Exchange.Sheets;

/// <summary>One way in which links may name tasks: by ID, by WBS code, by row number or by name.</summary>
internal sealed class TaskKeys
{
    private readonly ILookup<string, TaskRow> exact;
    private readonly ILookup<string, TaskRow> loose;

    /// <param name="what">What messages call a key, such as "row number".</param>
    public TaskKeys(string what, IEnumerable<TaskRow> tasks, Func<TaskRow, string?> keyOf)
    {
        (What, KeyOf) = (what, keyOf);
        var keyed = tasks.Where(task => keyOf(task) is not null).ToList();
        exact = keyed.ToLookup(task => Words.Plain(keyOf(task)!));
        loose = keyed.ToLookup(task => Loosen(keyOf(task)!), StringComparer.OrdinalIgnoreCase);
    }

    public string What { get; }

    public Func<TaskRow, string?> KeyOf { get; }

    public bool Has(string key) => exact.Contains(key) || loose.Contains(Loosen(key));

    /// <summary>The tasks with that key; only those of the asking task's schedule, if it has any.</summary>
    public List<TaskRow> Find(string key, TaskRow asker)
    {
        var found = (exact.Contains(key) ? exact[key] : loose[Loosen(key)]).ToList();
        return found.FindAll(task => task.Owner == asker.Owner) is { Count: > 0 } near ? near : found;
    }

    /// <summary>Spreadsheets turn 007 into 7, and scripts 7 into 7.0.</summary>
    private static string Loosen(string key)
    {
        key = Words.Plain(key);
        string digits = key.EndsWith(".0", StringComparison.Ordinal) ? key[..^2] : key;
        return digits.Length > 0 && digits.All(char.IsAsciiDigit) ? digits.TrimStart('0').PadLeft(1, '0') : key;
    }
}
