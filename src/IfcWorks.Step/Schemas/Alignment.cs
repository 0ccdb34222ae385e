namespace IfcWorks.Step.Schemas;

/// <summary>Matches the values of a record that does not follow its file's release to attributes, and says how.</summary>
internal static class Alignment
{
    public static Instance Fit(Instance record, Schema schema, out string code, out string message)
    {
        int expected = record.Entity.Attributes.Length;
        code = "other-release";
        message = $"{schema} has no such entity; it is read as in {record.Entity.Schema}";
        if (record.Count == expected) return record;

        code = "attribute-count";
        string fault = $"has {record.Count} attributes, not {expected}";
        var (best, position, misfits) = BestAlignment(record);
        if (misfits > 0 || record.Count > expected)
        {
            foreach (var other in schema.Neighbours())
            {
                if (other.Find(record.Entity.Name) is not { } entity || entity.Attributes.Length != record.Count) continue;
                if (Misfits(record.As(entity)) >= Math.Max(misfits, 1)) continue;
                message = $"{fault}; it is read as in {other}";
                return record.As(entity);
            }
        }

        string where = position < expected ? record.Entity.Attributes[position].Name : "";
        message = record.Count < expected
            ? $"{fault}; by the types of its values, it is read as lacking {Names(best, position, expected - record.Count)}"
            : position < expected
                ? $"{fault}; by the types of its values, it is read as having {record.Count - expected} too many before {where}"
                : $"{fault}; those after the last attribute are not read";
        return best;
    }

    /// <summary>
    /// Tries the gap or the surplus at each position. The fewest values of the wrong type win, and then the latest
    /// position, which moves the fewest values. Only unset values are ever taken out.
    /// </summary>
    private static (Instance Best, int Position, int Misfits) BestAlignment(Instance record)
    {
        int change = record.Entity.Attributes.Length - record.Count, last = Math.Min(record.Count, record.Entity.Attributes.Length);
        (Instance Best, int Position, int Misfits) found = (record.Realigned(last, 0), last, Misfits(record));
        for (int position = last; position >= 0; position--)
        {
            if (change < 0 && !Enumerable.Range(position, -change).All(i => record[i].IsUnset)) continue;
            var candidate = record.Realigned(position, change);
            int misfits = Misfits(candidate);
            if (misfits < found.Misfits || position == last) found = (candidate, position, misfits);
        }

        return found;
    }

    /// <remarks>An owner history is no evidence either way, since writers leave it out whether or not their release allows.</remarks>
    private static int Misfits(Instance record) => record.Entity.Attributes.Index().Count(attribute => record[attribute.Index] switch
    {
        { IsUnset: true } => attribute.Item is { IsOptional: false, IsDerived: false, Name: not "OwnerHistory" },
        var value => !record.Entity.Schema!.Admits(attribute.Item.Type, value),
    });

    private static string Names(Instance record, int position, int count) =>
        string.Join(", ", record.Entity.Attributes.Skip(position).Take(count).Select(attribute => attribute.Name));
}
