namespace IfcWorks.Tests.Support;

/// <summary>The checkout that the tests were built in.</summary>
internal static class Repository
{
    private const string Solution = "IfcWorks.slnx";

    /// <param name="relative">From the root, with forward slashes, such as <c>samples/clinic.ifc</c>.</param>
    public static string Path(string relative)
    {
        for (var folder = new DirectoryInfo(AppContext.BaseDirectory); folder is not null; folder = folder.Parent)
        {
            if (folder.GetFiles(Solution).Length > 0) return System.IO.Path.GetFullPath(relative, folder.FullName);
        }

        throw new DirectoryNotFoundException($"No folder above {AppContext.BaseDirectory} holds {Solution}.");
    }
}
