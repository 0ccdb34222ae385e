namespace IfcWorks.Linking;

/// <summary>Says which elements a task builds or a cost item pays for.</summary>
public sealed record LinkRule(string Query);
