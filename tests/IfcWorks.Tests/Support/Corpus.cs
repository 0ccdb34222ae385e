namespace IfcWorks.Tests.Support;

/// <summary>Real files from other tools, which their licences keep out of the repository.</summary>
internal static class Corpus
{
    /// <summary>The path of a file or folder in the corpus. Skips the test if there is no corpus.</summary>
    public static string Path(string relative)
    {
        string? root = Environment.GetEnvironmentVariable("IFCWORKS_CORPUS");
        Assert.SkipWhen(string.IsNullOrEmpty(root), "Set IFCWORKS_CORPUS to the folder of real files to run this test.");
        return System.IO.Path.Combine(root, relative);
    }

    /// <summary>The files of a folder that match a pattern, in order; at least one.</summary>
    public static string[] Files(string folder, string pattern = "*")
    {
        string[] files = [.. Directory.GetFiles(Path(folder), pattern, SearchOption.AllDirectories).Order(StringComparer.Ordinal)];
        Assert.NotEmpty(files);
        return files;
    }
}
