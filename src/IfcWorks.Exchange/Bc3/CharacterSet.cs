using System.Text;

namespace IfcWorks.Exchange.Bc3;

/// <summary>Chooses the encoding. Files are often saved again in another than the one that they declare.</summary>
internal static class CharacterSet
{
    private const int Dos = 850, Windows = 1252, Head = 4096;

    public static string Decode(ReadOnlyMemory<byte> data, Encoding? encoding, List<Finding> findings)
    {
        List<Finding> ofText = [];
        var utf8 = TextFile.ToUtf8(data, encoding, ofText);
        if (!ofText.Exists(finding => finding.Code == "encoding-assumed"))
        {
            findings.AddRange(ofText);
            return Encoding.UTF8.GetString(utf8.Span);
        }

        int? declared = Declared(Encoding.Latin1.GetString(data.Span[..Math.Min(data.Length, Head)]));
        int page = declared ?? Dos, other = page == Windows ? Dos : Windows;
        string text = Decode(data, page), alternative = Decode(data, other);
        int accents = Accents(text), others = Accents(alternative);
        if (declared is null ? others > accents : others > (10 * accents) + 2) (page, text) = (other, alternative);
        if (page == declared) return text;
        string cause = declared is null ? "declares no known character set" : $"declares code page {declared}, which its letters belie,";
        findings.Add(Finding.Note(
            "encoding-assumed", "", $"the file {cause} and was read as code page {page}; if names look wrong, give one with --encoding"));
        return text;
    }

    private static string Decode(ReadOnlyMemory<byte> data, int page) =>
        CodePagesEncodingProvider.Instance.GetEncoding(page)!.GetString(data.Span);

    private static int? Declared(string head) =>
        head.Split('~').Select(record => record.Split('|', StringSplitOptions.TrimEntries))
            .FirstOrDefault(fields => fields[0] == "V")?.ElementAtOrDefault(5)?.ToUpperInvariant() switch
        {
            "ANSI" or "1252" => Windows,
            "850" => Dos,
            "437" => 437,
            _ => null,
        };

    /// <summary>The bytes of these letters in DOS are rare signs in Windows, and the other way round.</summary>
    private static int Accents(string text) => text.Count(letter => letter is 'á' or 'é' or 'í' or 'ó' or 'ú' or 'ñ');
}
