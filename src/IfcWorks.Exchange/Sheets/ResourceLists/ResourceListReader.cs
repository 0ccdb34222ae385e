namespace IfcWorks.Exchange.Sheets;

internal static class ResourceListReader
{
    /// <summary>Null, and no finding, if the file is not a list of resources in one of Bonsai's layouts.</summary>
    public static Project? TryRead(ReadOnlyMemory<byte> data, string name, TaskListOptions options, List<Finding> findings) => null;
}
