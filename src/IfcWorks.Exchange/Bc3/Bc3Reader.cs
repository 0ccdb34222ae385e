using System.Text;

namespace IfcWorks.Exchange.Bc3;

internal static class Bc3Reader
{
    /// <param name="text">The start of a file.</param>
    public static bool Recognises(string text) => text.StartsWith("~V|", StringComparison.Ordinal);

    /// <param name="name">The file's name without its extension.</param>
    public static Project Read(ReadOnlyMemory<byte> data, string name, Encoding? encoding, List<Finding> findings) =>
        throw new NotImplementedException();
}
