using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace IfcWorks.Step;

/// <summary>The escapes of ISO 10303-21 strings.</summary>
internal static class StepText
{
    private const int Latin1Page = 28591;

    /// <summary>
    /// Decodes what stands between a string's apostrophes. Raw bytes above 127 are UTF-8 if they are valid as that,
    /// and else Windows-1252. A backslash that starts no escape stays a backslash, as in a carelessly written path.
    /// </summary>
    public static string Decode(ReadOnlySpan<byte> content)
    {
        if (IsPlain(content)) return Encoding.Latin1.GetString(content);
        var raw = Utf8.IsValid(content) ? Encoding.UTF8 : CodePagesEncodingProvider.Instance.GetEncoding(1252)!;
        var text = new StringBuilder(content.Length);
        int page = Latin1Page;
        while (!content.IsEmpty)
        {
            int length = content.IndexOfAny("\\'\r\n"u8) is >= 0 and int plain ? plain : content.Length;
            if (length > 0) text.Append(raw.GetString(content[..length]));
            else if (content[0] == '\\') length = AppendEscape(text, content, ref page);
            else
            {
                // A line end is layout, even inside a string.
                if (content[0] == '\'') text.Append('\'');
                length = content.StartsWith("''"u8) ? 2 : 1;
            }

            content = content[length..];
        }

        return text.ToString();
    }

    /// <summary>The string with its apostrophes, in printable ASCII.</summary>
    public static byte[] Encode(string text)
    {
        var encoded = new StringBuilder(text.Length + 2).Append('\'');
        int width = 0;
        for (int at = 0; at < text.Length;)
        {
            Rune.DecodeFromUtf16(text.AsSpan(at), out var rune, out int length);
            at += length;
            int needed = rune.Value is >= ' ' and <= '~' ? 0 : rune.IsBmp ? 2 : 4;
            if (needed != width) encoded.Append(width == 0 ? "" : @"\X0\").Append(needed == 0 ? "" : needed == 2 ? @"\X2\" : @"\X4\");
            width = needed;
            if (needed != 0) encoded.Append(rune.Value.ToString(needed == 2 ? "X4" : "X8", CultureInfo.InvariantCulture));
            else encoded.Append((char)rune.Value, rune.Value is '\'' or '\\' ? 2 : 1);
        }

        return Encoding.ASCII.GetBytes(encoded.Append(width == 0 ? "'" : @"\X0\'").ToString());
    }

    /// <summary>The length of the escape that starts the text, or zero if its backslash starts none.</summary>
    public static int EscapeLength(ReadOnlySpan<byte> text) => text switch
    {
        [_, (byte)'\\', ..] => 2,
        [_, (byte)'S', (byte)'\\', (byte)'\'', (byte)'\'', ..] => 5,
        [_, (byte)'S', (byte)'\\', >= (byte)' ' and <= (byte)'~', ..] => 4,
        [_, (byte)'P', >= (byte)'A' and <= (byte)'I', (byte)'\\', ..] => 4,
        [_, (byte)'X', (byte)'\\', _, _, ..] => Hex(text[3..5]) is null ? 0 : 5,
        [_, (byte)'X', (byte)'2' or (byte)'4', (byte)'\\', ..] => WideLength(text),
        _ => 0,
    };

    private static bool IsPlain(ReadOnlySpan<byte> content)
    {
        foreach (byte each in content)
        {
            if (each is < (byte)' ' or > (byte)'~' or (byte)'\\' or (byte)'\'') return false;
        }

        return true;
    }

    private static int WideLength(ReadOnlySpan<byte> text)
    {
        int end = 4, digits = 0;
        for (; end < text.Length && (char.IsAsciiHexDigit((char)text[end]) || text[end] is (byte)'\r' or (byte)'\n'); end++)
            digits += text[end] > ' ' ? 1 : 0;
        return text[end..].StartsWith(@"\X0\"u8) && digits % (text[2] == '2' ? 4 : 8) == 0 ? end + 4 : 0;
    }

    private static int AppendEscape(StringBuilder text, ReadOnlySpan<byte> content, ref int page)
    {
        int length = EscapeLength(content);
        if (length <= 2) text.Append('\\');
        else if (content[1] == 'P') page = Latin1Page + content[2] - 'A';
        else if (content[1] == 'S')
            text.Append((CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.Latin1).GetString([(byte)(content[3] + 128)]));
        else if (content[2] == '\\') text.Append((char)Hex(content[3..5])!.Value);
        else AppendWide(text, content[4..(length - 4)], content[2] == '2' ? 4 : 8);
        return Math.Max(1, length);
    }

    private static void AppendWide(StringBuilder text, ReadOnlySpan<byte> hex, int width)
    {
        var digits = new ArrayBufferWriter<byte>();
        foreach (var line in hex.SplitAny("\r\n"u8)) digits.Write(hex[line]);
        for (var rest = digits.WrittenSpan; !rest.IsEmpty; rest = rest[width..])
        {
            // Writers put UTF-16 in \X2\, surrogate pairs included.
            uint code = Hex(rest[..width])!.Value;
            if (width == 4) text.Append((char)code);
            else text.Append((Rune.TryCreate(code, out var rune) ? rune : Rune.ReplacementChar).ToString());
        }
    }

    private static uint? Hex(ReadOnlySpan<byte> digits) =>
        uint.TryParse(digits, NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out uint value) ? value : null;
}
