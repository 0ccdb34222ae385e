using System.Globalization;
using System.Text;

namespace IfcWorks.Cli.Output;

/// <summary>Fits text to the columns of a terminal.</summary>
internal static class Cells
{
    public const int MomentWidth = 13;

    /// <summary>The text without control characters, so that a name cannot move the cursor, change colours or reverse a line.</summary>
    public static string Printable(string text) => IsPlain(text) ? text : string.Concat(text.Select(
        c => char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069') ? ' ' : c));

    public static int WidthOf(string text) => IsPlain(text) ? text.Length : text.EnumerateRunes().Sum(WidthOf);

    /// <summary>Writes the text in exactly so many columns, padded or cut short with an ellipsis.</summary>
    public static void Fit(TextOutput output, string text, int width)
    {
        text = Printable(text);
        if (WidthOf(text) > width) text = text[..LengthWithin(text, width - 1)] + "…";
        output.Write(text).Write(' ', width - WidthOf(text));
    }

    /// <summary>Writes the text indented, in lines broken at spaces.</summary>
    /// <param name="label">Stands in the indent of the first line.</param>
    public static void Wrap(TextOutput output, string text, int indent, int width, string label = "")
    {
        for (text = Printable(text).Trim(); text.Length > 0; label = "")
        {
            int length = LengthWithin(text, width - indent);
            if (length < text.Length && text.LastIndexOf(' ', length) is > 0 and int space) length = space;
            output.Write(label.PadRight(indent)).Write(text.AsSpan(0, length)).EndLine();
            text = text[length..].TrimStart();
        }
    }

    /// <summary>Such as <c>Mon 2027-03-01 08:00</c>.</summary>
    public static string Moment(SiteTime? time) => time?.ToDateTime().ToString("ddd yyyy-MM-dd HH:mm", CultureInfo.InvariantCulture) ?? "";

    /// <summary>Writes <c>01Mar27 08:00</c>, which planners in any country read the same way.</summary>
    public static void ShortMoment(TextOutput output, SiteTime time)
    {
        Span<byte> iso = stackalloc byte[SiteTime.TextLength];
        time.Format(iso);
        output.Write(iso[8..10]).Write("JanFebMarAprMayJunJulAugSepOctNovDec"u8.Slice(3 * (time.Date.Month - 1), 3)).Write(iso[2..4])
            .Write(' ').Write(iso[11..]);
    }

    private static bool IsPlain(string text)
    {
        foreach (char c in text)
        {
            if (c is < ' ' or > '~') return false;
        }

        return true;
    }

    private static int LengthWithin(string text, int width)
    {
        int length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if ((width -= WidthOf(rune)) < 0) break;
            length += rune.Utf16SequenceLength;
        }

        return length;
    }

    /// <summary>Two columns for East Asian scripts and emoji, and none for a combining mark.</summary>
    private static int WidthOf(Rune rune) => rune.Value switch
    {
        < 0x300 => 1,
        (>= 0x1100 and <= 0x115F) or (>= 0x2E80 and <= 0xA4CF) or (>= 0xAC00 and <= 0xD7A3) or (>= 0xF900 and <= 0xFAFF) => 2,
        (>= 0xFF00 and <= 0xFF60) or (>= 0x1F300 and <= 0x1FAFF) or (>= 0x20000 and <= 0x3FFFD) => 2,
        _ => Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.EnclosingMark or UnicodeCategory.Format
            ? 0
            : 1,
    };
}
