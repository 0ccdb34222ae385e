using System.Text;
using System.Text.RegularExpressions;
using System.Xml;

namespace IfcWorks.Exchange;

/// <summary>The one place where XML is opened: in any encoding, and with no DTD.</summary>
internal static partial class XmlFile
{
    /// <summary>Runs <paramref name="read"/> on a reader that stands on the root element.</summary>
    /// <exception cref="InputException">The file is not well-formed; the message has the line.</exception>
    public static T Read<T>(ReadOnlyMemory<byte> data, Encoding? encoding, List<Finding> findings, Func<XmlReader, T> read)
    {
        // Editors re-save a file without changing its declaration, so that counts only where the bytes are not Unicode.
        if (encoding is null && !System.Text.Unicode.Utf8.IsValid(data.Span)
            && Declaration().Match(TextFile.Peek(data.Span[..Math.Min(data.Length, 200)])) is { Success: true } declared)
        {
            encoding = TextFile.EncodingNamed(declared.Groups[1].Value);
        }

        byte[] text = TextFile.ToUtf8(data, encoding, findings).TrimStart(" \t\r\n"u8).ToArray();
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, IgnoreComments = true, CheckCharacters = false };
        try
        {
            using var reader = XmlReader.Create(new StreamReader(new MemoryStream(text), Encoding.UTF8), settings);
            reader.MoveToContent();
            return read(reader);
        }
        catch (XmlException fault)
        {
            string cause = fault.Message.Contains("DTD", StringComparison.Ordinal) ? "it has a DTD, which is refused" : fault.Message;
            throw new InputException(
                $"line {Math.Max(1, fault.LineNumber)}: the XML cannot be read: {cause}", "Export the file again.", fault);
        }
    }

    /// <summary>Writes indented UTF-8 with Windows line ends, on every system.</summary>
    public static XmlWriter Create(Stream output) =>
        XmlWriter.Create(
            output, new XmlWriterSettings { Encoding = new UTF8Encoding(false), Indent = true, IndentChars = "\t", NewLineChars = "\r\n" });

    /// <summary>The text without the control characters that XML cannot hold.</summary>
    public static string Legal(string text) => Illegal().Replace(text, "");

    [GeneratedRegex("""^\s*<\?xml[^>]*encoding\s*=\s*["'](?!utf)([\w.-]+)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"[\x00-\x08\x0B\x0C\x0E-\x1F\uFFFE\uFFFF]|[\uD800-\uDBFF](?![\uDC00-\uDFFF])|(?<![\uD800-\uDBFF])[\uDC00-\uDFFF]")]
    private static partial Regex Illegal();
}
