using System.Globalization;
using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Converts between plain text and the HTML in which P6 keeps notes.</summary>
internal static partial class NoteText
{
    /// <summary>P6 stores a note as UTF-8 with a byte-order mark, and then exports those bytes as if they were Windows-1252.</summary>
    private const string MisreadMark = "\u00EF\u00BB\u00BF";
    private const RegexOptions AnyCase = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant;

    /// <returns>Null if the note says nothing.</returns>
    public static string? Plain(string? note)
    {
        if (note is null) return null;
        if (note.StartsWith(MisreadMark, StringComparison.Ordinal))
        {
            byte[] bytes = TextFile.Windows1252.GetBytes(note);
            bool isMisread = System.Text.Unicode.Utf8.IsValid(bytes) && TextFile.Windows1252.GetString(bytes) == note;
            note = isMisread ? Encoding.UTF8.GetString(bytes) : note[MisreadMark.Length..];
        }

        if (Markup().IsMatch(note))
        {
            string text = Tag().Replace(Break().Replace(Spaces().Replace(Unseen().Replace(note, ""), " "), "\n"), "");
            var lines = text.Split('\n').Select(line => WebUtility.HtmlDecode(line.Trim(' ')).Replace('\u00A0', ' ').TrimEnd());
            note = string.Join('\n', lines);
        }

        return note.Trim('\uFEFF').Trim() is { Length: > 0 } plain ? plain : null;
    }

    /// <summary>In ASCII alone, so that a note survives any code page.</summary>
    public static string Html(string text)
    {
        var html = new StringBuilder("<HTML><BODY>");
        int before = '\n';
        foreach (var rune in text.ReplaceLineEndings("\n").EnumerateRunes())
        {
            int c = rune.Value;
            if (c == '\n') html.Append("<BR>");
            else if (c == ' ' && before is ' ' or '\n') html.Append("&nbsp;");
            else if (c is '\t' or '<' or '>' or '&' or '"' or > '~') html.Append(CultureInfo.InvariantCulture, $"&#{c};");
            else if (c >= ' ') html.Append((char)c);
            before = c;
        }

        return html.Append("</BODY></HTML>").ToString();
    }

    [GeneratedRegex(@"<(!doctype|html|body|p|br|div|span|font|b|ul)(\s[^<>]*)?/?>", AnyCase)]
    private static partial Regex Markup();

    // The first alternative is the byte-order mark as any other code page shows it.
    [GeneratedRegex(
        @"^[^\x00-\x7F]{1,3}(?=<(!doctype|html))|<!--.*?-->|<(?<tag>head|style|script)\b.*?</\k<tag>\s*>",
        AnyCase | RegexOptions.Singleline)]
    private static partial Regex Unseen();

    [GeneratedRegex(@"<br\b[^<>]*>|</(p|div|li|tr|h\d)\s*>", AnyCase)]
    private static partial Regex Break();

    [GeneratedRegex(@"[ \t\r\n]+|</[tT][dD]>")]
    private static partial Regex Spaces();

    [GeneratedRegex("<[/!?a-zA-Z][^<>]*>")]
    private static partial Regex Tag();
}
