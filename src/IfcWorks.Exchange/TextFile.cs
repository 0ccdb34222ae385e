using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace IfcWorks.Exchange;

/// <summary>The one place where the bytes of a text file that declares no encoding become characters.</summary>
internal static class TextFile
{
    public static Encoding Windows1252 => CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>
    /// The text as UTF-8 without a byte-order mark; the same memory if it already is that. A mark wins, then
    /// <paramref name="encoding"/>, then UTF-16 or UTF-8 if the bytes are that, and else Windows-1252 with a finding.
    /// </summary>
    public static ReadOnlyMemory<byte> ToUtf8(ReadOnlyMemory<byte> data, Encoding? encoding, List<Finding> findings)
    {
        if (Marked(data.Span, out int markLength) is { } marked) (encoding, data) = (marked, data[markLength..]);
        encoding ??= UnmarkedUtf16(data.Span);
        if ((encoding is null || encoding.CodePage == Encoding.UTF8.CodePage) && Utf8.IsValid(data.Span)) return data;
        if (encoding is null ? IsMostlyUtf8(data.Span) : encoding.CodePage == Encoding.UTF8.CodePage)
        {
            Utf8.ToUtf16(data.Span, new char[data.Length], out int valid, out _, replaceInvalidSequences: false);
            findings.Add(Finding.Warning(
                "invalid-text", $"line {1 + data.Span[..valid].Count((byte)'\n')}",
                "the file is UTF-8, but has bytes that are not; each is read as \uFFFD"));
            encoding = Encoding.UTF8;
        }
        else if (encoding is null)
        {
            findings.Add(Finding.Note(
                "encoding-assumed",
                "",
                "the file is not UTF-8 and was read as Windows-1252; if names look wrong, give its code page with --encoding"));
        }

        return Encoding.UTF8.GetBytes((encoding ?? Windows1252).GetString(data.Span));
    }

    /// <summary>The first characters of a file in any encoding, good enough to tell its format by.</summary>
    public static string Peek(ReadOnlySpan<byte> head) =>
        (Marked(head, out int markLength) ?? UnmarkedUtf16(head) ?? Encoding.Latin1).GetString(head[markLength..]);

    /// <param name="name">A name such as <c>windows-1251</c> or <c>gb2312</c>, or a code page such as <c>1251</c> or <c>cp1251</c>.</param>
    /// <exception cref="InputException">There is no such encoding.</exception>
    public static Encoding EncodingNamed(string name)
    {
        var pages = CodePagesEncodingProvider.Instance;
        string digits = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
        try
        {
            return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out int page) && page > 0
                ? pages.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : pages.GetEncoding(name) ?? Encoding.GetEncoding(name.Equals("utf8", StringComparison.OrdinalIgnoreCase) ? "utf-8" : name);
        }
        catch (Exception fault) when (fault is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                $"there is no encoding '{name}'", "Give a name such as windows-1251, gb2312, shift_jis or utf-8.", fault);
        }
    }

    /// <summary>Text in a code page is rarely valid as UTF-8 by chance, so a stray byte among many good letters is damage.</summary>
    private static bool IsMostlyUtf8(ReadOnlySpan<byte> data)
    {
        int good = 0, bad = 0;
        while (data.IndexOfAnyInRange((byte)0x80, (byte)0xFF) is >= 0 and int next)
        {
            if (Rune.DecodeFromUtf8(data[next..], out _, out int length) == System.Buffers.OperationStatus.Done) good++;
            else bad++;
            data = data[(next + length)..];
        }

        return good > 2 * bad;
    }

    private static Encoding? Marked(ReadOnlySpan<byte> data, out int length)
    {
        (var encoding, length) = data switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (Encoding.UTF8, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ => (null, 0),
        };
        return encoding;
    }

    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> data) => data switch
    {
        [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
        [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
        _ => null,
    };
}
