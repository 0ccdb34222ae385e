using System.Text;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Compares words as people do: whatever their case, accents, width and punctuation. No culture has a say.</summary>
internal static class Words
{
    private const string Accented = "àáâãäåçèéêëìíîïñòóôõöøùúûüýÿ";
    private const string Bare = "aaaaaaceeeeiiiinoooooouuuuyy";

    /// <summary>The letters, digits, % and # of a text, in lower case and without accents.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (char c in Plain(text).ToLowerInvariant())
        {
            if (Accented.IndexOf(c) is >= 0 and int at) folded.Append(Bare[at]);
            else if (c == 'ß') folded.Append("ss");
            else if ((char.IsLetterOrDigit(c) && c != 'º') || c is '%' or '#') folded.Append(c);
        }

        return folded.ToString();
    }

    /// <summary>The text with full-width forms, typographic minus signs and special spaces as their ASCII counterparts.</summary>
    public static string Plain(string text) => Ascii.IsValid(text) ? text : string.Concat(text.Select(c => c switch
    {
        >= '\uFF01' and <= '\uFF5E' => (char)(c - 0xFEE0),
        '\u2212' or '\u2013' or '\u2011' => '-',
        '\u00A0' or '\u202F' or '\u2009' or '\u3000' => ' ',
        _ => c,
    }));

    /// <summary>
    /// A table from folded spellings to what they mean. Spellings are parted by commas, and the first meaning of one wins.
    /// </summary>
    public static Dictionary<string, T> Meanings<T>(params ReadOnlySpan<(T Meaning, string Spellings)> entries)
    {
        var meanings = new Dictionary<string, T>();
        foreach (var (meaning, spellings) in entries)
        {
            foreach (string spelling in spellings.Split(',')) meanings.TryAdd(Fold(spelling), meaning);
        }

        return meanings;
    }

    /// <summary>Null if the text is neither a yes nor a no.</summary>
    public static bool? YesOrNo(string text) => Fold(text) switch
    {
        "yes" or "y" or "true" or "1" or "x" or "ja" or "j" or "wahr" or "waar" or "oui" or "vrai" or "si" or "verdadero" => true,
        "no" or "n" or "false" or "0" or "nein" or "nee" or "falsch" or "onwaar" or "non" or "faux" or "falso" => false,
        _ => null,
    };

    /// <summary>The member that the text names, as "Level of effort" names LevelOfEffort.</summary>
    public static T? Member<T>(string text)
        where T : struct, Enum =>
        Fold(text) is [>= 'a' and <= 'z', ..] name && Enum.TryParse(name, ignoreCase: true, out T member) ? member : null;

    /// <summary>"Level of effort" for LevelOfEffort.</summary>
    public static string Spell(Enum member) =>
        string.Concat(member.ToString().Select((c, i) => i > 0 && char.IsUpper(c) ? " " + char.ToLowerInvariant(c) : c.ToString()))
            .Replace("  ", " ");
}
