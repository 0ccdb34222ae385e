using IfcWorks.Reports.Pages;

namespace IfcWorks.Reports.Charts;

/// <summary>The legend of a <see cref="Plot"/>.</summary>
internal static class Key
{
    public const string Line = "M0 5h20", Bar = "M5 0h10v10H5z";

    /// <param name="entries">One without a label is left out.</param>
    public static void Write(Html html, params ReadOnlySpan<(string Class, string Path, string? Label)> entries)
    {
        html.Line($"<p class=\"key\" aria-hidden=\"true\">");
        foreach (var (kind, path, label) in entries)
        {
            if (label is not null) html.Line($"<span><svg><path class=\"{kind}\" d=\"{path}\"/></svg>{label}</span>");
        }

        html.Line($"</p>");
    }
}
