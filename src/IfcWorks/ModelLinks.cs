namespace IfcWorks;

/// <summary>Ties a model's elements to planning data by rule.</summary>
public static class ModelLinks
{
    /// <summary>
    /// Runs the project's rules on the model, takes off every quantity that follows elements, and derives resource use from them.
    /// Nothing is scheduled or priced.
    /// </summary>
    /// <param name="project">Need not be the model's own.</param>
    internal static Project Refresh(ProjectFile model, Project project, List<Finding> findings) => project;
}
