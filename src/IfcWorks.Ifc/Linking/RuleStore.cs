using IfcWorks.Ifc.Editing;
using IfcWorks.Linking;

namespace IfcWorks.Ifc.Linking;

internal static class RuleStore
{
    public static IReadOnlyList<LinkRule> Read(IfcModel model) => [];

    public static void Write(IfcEditor editor, IReadOnlyList<LinkRule> before, IReadOnlyList<LinkRule> after)
    {
    }
}
