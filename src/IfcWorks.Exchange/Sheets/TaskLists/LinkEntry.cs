using System.Text.RegularExpressions;

namespace IfcWorks.Exchange.Sheets;

/// <summary>What stands between two separators in a task's cell of links.</summary>
internal sealed partial record LinkEntry(TaskRow Task, Column Column, string Text)
{
    /// <summary>One link, or several that only spaces or words part; null if it is neither. Textbooks write 0 for none.</summary>
    public List<LinkText>? Parse(TaskKeys keys)
    {
        if (LinkText.Parse(Text, keys.Has, (TimeUnit.Days, false)) is { } one) return [one];
        if (Text == "0") return [];
        var several = Gap().Split(Text).Select(part => LinkText.Parse(part, keys.Has, (TimeUnit.Days, false))).ToList();
        return several.Contains(null) ? null : [.. several.OfType<LinkText>()];
    }

    [GeneratedRegex(@" +(?:(?:and|und|et|y|en) +)?| *[&/|] *")]
    private static partial Regex Gap();
}
