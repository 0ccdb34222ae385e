using IfcWorks.Products;

namespace IfcWorks.Resources;

/// <summary>Works out work, durations and costs from quantities and productivity.</summary>
internal static class ResourceUse
{
    /// <summary>Brings every assignment that follows its task's elements up to date, and the durations that follow from them.</summary>
    public static Project Derive(Project project, Measurer measure, List<Finding> findings) => throw new NotImplementedException();
}
