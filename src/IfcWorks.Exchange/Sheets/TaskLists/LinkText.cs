using System.Globalization;
using System.Text.RegularExpressions;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Sheets;

/// <summary>One entry of a predecessors or successors cell, such as <c>12FS+3d</c>, <c>A1010: SS 5</c> or ProTrack's <c>FS3</c>.</summary>
/// <param name="Key">What it calls the other task.</param>
/// <param name="Type">The two letters as written, in capitals; empty if there are none.</param>
/// <param name="Lag">With <paramref name="Percent"/>, only whether that is elapsed.</param>
internal sealed partial record LinkText(string Key, string Type, DurationText? Lag, decimal? Percent)
{
    /// <summary>English, German, French, Spanish, Dutch, Italian and Portuguese.</summary>
    private static readonly Dictionary<string, LinkType> Types = Words.Meanings(
        (LinkType.FinishToStart, "FS,EA,FD,FC,BE,ES,FI,TI,NF,finish to start,PR_FS"),
        (LinkType.StartToStart, "SS,AA,DD,CC,GB,BB,II,AF,start to start,PR_SS"),
        (LinkType.FinishToFinish, "FF,EE,GE,TT,EF,finish to finish,PR_FF"),
        (LinkType.StartToFinish, "SF,AE,DF,CF,EB,SE,IF,IT,start to finish,PR_SF"));

    public static LinkType? TypeOf(string text) => Types.TryGetValue(Words.Fold(text), out var type) ? type : null;

    /// <summary>The entries of a cell. A comma parts them unless it is a lag's decimal mark.</summary>
    public static IEnumerable<string> Split(string cell, bool decimalComma) =>
        (decimalComma || cell.Contains(';') ? EntryWithDecimalCommas() : Entry()).Matches(Words.Plain(cell))
            .Select(match => match.Value.Trim()).Where(entry => entry.Length > 0);

    /// <summary>Takes the longest key that there is and that leaves a type and a lag. Null if there is none.</summary>
    /// <param name="bare">The unit of a lag that has none.</param>
    public static LinkText? Parse(string entry, Func<string, bool> isKey, (TimeUnit, bool) bare)
    {
        if (Quoted().Match(entry) is { Success: true } quoted)
            return Unquote(quoted.Groups[1].Value) is var key && isKey(key) ? WithRest(key, quoted.Groups[2].Value, bare) : null;
        for (int end = entry.Length; end > 0; end--)
        {
            if (isKey(entry[..end]) && WithRest(entry[..end], entry[end..], bare) is { } link) return link;
        }

        if (entry.Length < 3 || TypeOf(entry[..2]) is null) return null;
        for (int end = entry.Length; end > 2; end--)
        {
            string key = entry[2..end].Trim();
            if ((end == entry.Length || entry[end] is '+' or '-' or ' ') && isKey(key))
                return WithRest(key, entry[..2] + entry[end..], bare);
        }

        return null;
    }

    /// <summary>A link as <see cref="Parse"/> reads it back, with the key in quotes where it could be misread.</summary>
    public static string Spell(string key, Link link, int minutesPerDay, Func<string, bool> isKey)
    {
        string lag = link.Lag == default ? ""
            : link.Lag.Ratio is { } ratio ? Cell.Spell((decimal)ratio * 100) + (link.Lag.Time.IsElapsed ? "e%" : "%")
            : DurationText.Spell(link.Lag.Time, minutesPerDay, gap: "");
        string rest = (lag.Length > 0 || link.Type != LinkType.FinishToStart ? link.Type.Abbreviation() : "")
            + (lag is ['-', ..] or "" ? lag : "+" + lag);
        bool isPlain = PlainKey().IsMatch(key) && !Cell.Of(key).IsBlank()
            && !Enumerable.Range(1, rest.Length).Any(end => isKey(key + rest[..end]));
        return (isPlain ? key : Quote(key)) + rest;
    }

    public static string Quote(string text) => $"\"{text.Replace("\"", "\"\"")}\"";

    public static string Unquote(string text) => text is ['"', .. var inner, '"'] ? inner.Replace("\"\"", "\"") : text;

    private static LinkText? WithRest(string key, string rest, (TimeUnit, bool) bare)
    {
        if (Rest().Match(rest) is not { Success: true } match) return null;
        string type = match.Groups["type"].Value.ToUpperInvariant(), lag = match.Groups["lag"].Value.Replace(" ", "");
        if (type.Length > 0 && TypeOf(type) is null) return null;
        if (lag.Length == 0) return new(key, type, null, null);

        // Without a type, "12" is no lag of 2 on task 1, and "A-10" no lead on task A.
        if (type.Length == 0 && (lag[0] is not ('+' or '-') || (lag[0] == '-' && char.IsDigit(lag[^1])))) return null;
        if (Share().Match(lag) is { Success: true } share)
            return new(key, type, new([], share.Groups[2].Success), Figure(share.Groups[1].Value));
        bool isNumber = true;
        var time = DurationText.Parse(lag, digits => (isNumber &= Figure(digits) is not null) ? Figure(digits)!.Value : 0, () => bare);
        return time is not null && isNumber ? new(key, type, time, null) : null;
    }

    /// <summary>No lag has its thousands grouped, so either mark is a decimal one.</summary>
    private static decimal? Figure(string digits) =>
        decimal.TryParse(digits.Replace(',', '.'), NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value) ? value : null;

    public const string QuotedPattern = "\"(?:[^\"]|\"\")*\"";

    /// <summary>
    /// A comma between a lag's digits and before a unit, as in 3FS+1,5d, is a decimal one anywhere; in 3FS+1,5SS it is not.
    /// </summary>
    [GeneratedRegex("(?:" + QuotedPattern + @"|(?<=[A-Za-z]{2} ?[-+] ?[0-9]+),(?=[0-9]+ ?(?:%|(?![A-Z]{2})\p{L}))|[^;,\r\n])+")]
    private static partial Regex Entry();

    [GeneratedRegex("(?:" + QuotedPattern + @"|(?<=[A-Za-z]{2}(?: ?[-+] ?| )[0-9]+),(?=[0-9])|[^;,\r\n])+")]
    private static partial Regex EntryWithDecimalCommas();

    [GeneratedRegex("^(" + QuotedPattern + ")(.*)$")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"^[ :(\[*]*(?<type>[A-Za-z]{2}(?![A-Za-z]))?[ :)\]]*(?<lag>[-+]? *[0-9.,P][^()\[\]]*?)?[ )\]*]*$")]
    private static partial Regex Rest();

    [GeneratedRegex(@"^([-+]?[0-9]{1,6}(?:[.,][0-9]+)?)([efv])?%\??$")]
    private static partial Regex Share();

    [GeneratedRegex(@"^[A-Za-z0-9][A-Za-z0-9_.$/-]*\z")]
    private static partial Regex PlainKey();
}
