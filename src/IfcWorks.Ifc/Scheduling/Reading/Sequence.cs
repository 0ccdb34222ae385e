namespace IfcWorks.Ifc.Scheduling.Reading;

/// <summary>An IfcRelSequence by instance numbers, before it is known what they are.</summary>
/// <param name="Type">A <see cref="LinkType"/>, or -1 if it names none.</param>
/// <param name="IsPlain">It has no lag and nothing wrong with its type, so its instance need not be looked at again.</param>
internal sealed record Sequence(long Number, string? GlobalId, long From, long To, int Type, bool IsPlain)
{
    /// <summary>Reports nothing, so it can run beside other reading.</summary>
    public static List<Sequence> ReadAll(StepFile step)
    {
        var all = new List<Sequence>();
        step.Visit(entity => entity.Is("IfcRelSequence"), each =>
        {
            int type = each["SequenceType"].IndexIn(Spelling.LinkTypes);
            all.Add(new Sequence(
                each.Number, each[0].AsText, each["RelatingProcess"].Reference, each["RelatedProcess"].Reference,
                type, type >= 0 && each["TimeLag"].IsUnset));
        });
        return all;
    }
}
