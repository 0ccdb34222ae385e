using System.Text;

namespace IfcWorks.Tests.Step;

/// <summary>Reads valid ISO 10303-21 a byte at a time, straight from the grammar. It shares no code with the product's reader.</summary>
internal static class PlainReader
{
    /// <returns>Each instance as its number, its type, and its values without the blanks and comments between them.</returns>
    public static List<(long Number, string Type, string Values)> Read(byte[] file)
    {
        var instances = new List<(long, string, string)>();
        string text = Encoding.Latin1.GetString(file);
        var statement = new StringBuilder();
        for (int at = 0; at < text.Length; at++)
        {
            if (text[at] == '\'') at = CopyString(text, at, statement);
            else if (text[at] == '/' && text[at + 1] == '*') at = text.IndexOf("*/", at + 2, StringComparison.Ordinal) + 1;
            else if (text[at] == ';')
            {
                string whole = statement.ToString();
                int equals = whole.IndexOf('='), bracket = whole.IndexOf('(');
                if (whole.StartsWith('#'))
                    instances.Add((long.Parse(whole[1..equals], null), whole[(equals + 1)..bracket].ToUpperInvariant(), whole[bracket..]));
                statement.Clear();
            }
            else if (text[at] > ' ') statement.Append(text[at]);
        }

        return instances;
    }

    /// <returns>The position of the closing apostrophe.</returns>
    private static int CopyString(string text, int opening, StringBuilder statement)
    {
        int at = opening + 1;
        while (text[at] != '\'' || text[at + 1] == '\'')
        {
            var rest = text.AsSpan(at);
            at += rest.StartsWith("''") || rest.StartsWith(@"\\") ? 2
                : rest.StartsWith(@"\S\") || rest.StartsWith(@"\P") || rest.StartsWith(@"\X0") || rest.StartsWith(@"\X2")
                    || rest.StartsWith(@"\X4") ? 4
                : rest.StartsWith(@"\X\") ? 3 : 1;
        }

        statement.Append(text, opening, at + 1 - opening);
        return at;
    }
}
