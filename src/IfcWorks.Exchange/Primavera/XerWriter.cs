using System.Text;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Writes Primavera's XER.</summary>
internal static class XerWriter
{
    private const int MostNamed = 5, LongestNamed = 40;

    /// <param name="project">Has its calculated times stored.</param>
    /// <param name="encoding">Null is Windows-1252. A Unicode encoding gets its byte-order mark.</param>
    /// <param name="stamp">The time of the export.</param>
    public static void Write(Project project, Stream output, Encoding? encoding, SiteTime stamp, List<Finding> findings)
    {
        var tally = new Tally();
        var rows = ProjectRows.Of(project, stamp, tally, findings);
        int baselines = rows["PROJECT"].Count(row => row["orig_proj_id"] is not null);
        tally.Note("baseline-in-xer", "", "P6 may import the baselines of an XER file as projects; P6 XML keeps them attached", baselines);

        encoding = (Encoding)(encoding ?? TextFile.Windows1252).Clone();
        encoding.EncoderFallback = EncoderFallback.ReplacementFallback;
        output.Write(encoding is UTF8Encoding ? Encoding.UTF8.Preamble : encoding.Preamble);
        var lost = new List<string>();
        string date = $"{stamp.Date:O}", currency = (string)rows["CURRTYPE"][0]["curr_short_name"]!;
        WriteLine("ERMHDR", P6Layout.Version, date, "Project", "admin", "IfcWorks", "dbxDatabaseNoName", "Project Management", currency);
        foreach (var layout in P6Layout.Tables.Where(layout => rows[layout.Name].Count > 0))
        {
            int[] columns = [.. Enumerable.Range(0, layout.Fields.Length).Where(i => layout.Fields[i].InXer)];
            WriteLine("%T", layout.Name);
            WriteLine(["%F", .. columns.Select(i => layout.Fields[i].Key)]);
            foreach (var row in rows[layout.Name]) WriteLine(["%R", .. columns.Select(i => Spell(row[i]))]);
        }

        WriteLine("%E");
        tally.ReportTo(findings);
        if (lost.Count > 0) findings.Add(Unwritable([.. lost.Distinct()], encoding));

        void WriteLine(params string[] cells)
        {
            lost.AddRange(cells.Where(cell => !Ascii.IsValid(cell) && encoding.GetString(encoding.GetBytes(cell)) != cell));
            output.Write(encoding.GetBytes(string.Join('\t', cells) + "\r\n"));
        }
    }

    /// <summary>Text as a cell holds it.</summary>
    public static string Escape(string text) =>
        text.Replace("\"", "\"\"").Replace('\t', ' ').Replace("\r\n", "\n").Replace("\n", "\x7F\x7F");

    private static string Spell(object? value) => value switch
    {
        null => "",
        string text => Escape(text),
        bool flag => flag ? "Y" : "N",
        Word word => word.Code,
        SiteTime time => time.ToString().Replace('T', ' '),
        Portion share => Numerals.Of(share.Value * 100),
        Guid guid => Convert.ToBase64String(guid.ToByteArray()).TrimEnd('='),
        _ => Numerals.Of(value),
    };

    private static Finding Unwritable(List<string> texts, Encoding encoding)
    {
        var names = texts.ConvertAll(text => $"'{(text.Length > LongestNamed ? text[..LongestNamed] + "..." : text)}'");
        string loss = $"{encoding.WebName} lacks characters of {Wording.List(names, MostNamed)}, which became '?'";
        return Finding.Warning("encoding-loss", "", $"{loss}; give another code page with --encoding");
    }
}
