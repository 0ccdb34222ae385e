using IfcWorks.Step.Schemas;

namespace IfcWorks.Step;

/// <summary>Splits one record into its values.</summary>
internal static class RecordParser
{
    /// <param name="at">Where the statement starts in the buffer, blanks before it included.</param>
    /// <returns>Null if the record's brackets or apostrophes do not pair up.</returns>
    public static Instance? Parse(byte[] buffer, int at, int end, long bufferOffset, Entity entity)
    {
        var text = buffer.AsSpan(0, end);
        int start = Syntax.SkipBlank(text, at);
        int name = Syntax.EndOfLabel(text, start, out long number) is not Syntax.Unfinished and int label
            ? Syntax.SkipBlank(text, label)
            : start;
        int separator = Syntax.SkipBlank(text, Syntax.EndOfKeyword(text, name));
        if (separator == end || text[separator] != '(') return null;

        var bounds = new int[2 * entity.Attributes.Length];
        int count = 0;
        do
        {
            int first = separator + 1, last;
            if (first + 1 < end && text[first] == '$' && text[first + 1] == ',') separator = last = first + 1;
            else if ((separator = Syntax.EndOfValue(text, first = Syntax.SkipBlank(text, first), out last)) == Syntax.Unfinished)
                return null;
            if (count == 0 && last == first && text[separator] == ')') break;
            if (count == bounds.Length) Array.Resize(ref bounds, (2 * count) + 2);
            (bounds[count++], bounds[count++]) = (first, last);
        }
        while (text[separator] == ',');

        int semicolon = Syntax.SkipBlank(text, separator + 1);
        if (semicolon == end || text[semicolon] != ';') return null;
        if (count != bounds.Length) Array.Resize(ref bounds, count);
        return new Instance(number, entity, buffer, bounds, new RecordPlace(bufferOffset, start, semicolon + 1));
    }
}
