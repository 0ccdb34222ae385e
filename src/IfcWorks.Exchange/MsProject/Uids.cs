using System.Globalization;

namespace IfcWorks.Exchange.MsProject;

/// <summary>Numbers the rows of a table. An identification that is a number stays the UID, and any other goes in a custom field.</summary>
internal sealed class Uids
{
    private const int Most = 99_999_999;

    private readonly Dictionary<GlobalId, int> uids = [];

    public Uids(IReadOnlyList<(GlobalId GlobalId, string? Id)> rows)
    {
        var taken = new HashSet<int>();
        foreach (var (globalId, id) in rows)
        {
            if (int.TryParse(id, NumberStyles.None, CultureInfo.InvariantCulture, out int uid) && uid is > 0 and <= Most && taken.Add(uid))
                uids[globalId] = uid;
        }

        int next = taken.Count > 0 ? taken.Max() : 0;
        foreach (var (globalId, _) in rows.Where(row => !uids.ContainsKey(row.GlobalId))) uids[globalId] = ++next;
    }

    public int this[GlobalId row] => uids[row];

    /// <summary>A row's fields, with one for its identification if its UID does not spell that.</summary>
    public IEnumerable<UserField> WithId(IReadOnlyList<UserField> fields, GlobalId row, string? id) =>
        id is null || id == Source.Key(uids[row]) ? fields : fields.Prepend(FieldWriter.IdField(id));
}
