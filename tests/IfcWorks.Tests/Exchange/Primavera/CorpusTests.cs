using System.Text;
using System.Xml.Linq;

namespace IfcWorks.Tests.Exchange.Primavera;

public class CorpusTests
{
    private static string[] AllFiles => [.. Corpus.Files("programmes/xer"), .. Corpus.Files("programmes/pmxml")];

    [Theory]
    [InlineData("xer")]
    [InlineData("xml")]
    public void Every_file_keeps_its_content_and_dates(string format) => Assert.All(AllFiles, path =>
    {
        var findings = new List<Finding>();
        var source = Read(path);

        RoundTrip.AssertSame(Comparable(source), Comparable(source.Through(format, findings)));
        Assert.DoesNotContain(findings, finding => finding.Severity > Severity.Note);
    });

    [Fact]
    public void Both_exports_of_one_database_give_the_same_model()
    {
        Project xer = Read(Corpus.Path("programmes/xer/ozbuild-2024.xer")), xml = Read(Corpus.Path("programmes/pmxml/ozbuild-2024.xml"));

        // Only the XML has baselines, and calendars for them.
        var shared = xer.Calendars.Select(calendar => calendar.GlobalId).ToHashSet();
        xml = xml with
        {
            Schedules = [.. xml.Schedules.Where(schedule => schedule.Kind != ScheduleKind.Baseline)],
            Calendars = [.. xml.Calendars.Where(calendar => shared.Contains(calendar.GlobalId))],
        };
        RoundTrip.AssertSame(Comparable(xer), Comparable(xml));
    }

    [Fact]
    public void Identities_are_unique_across_a_project() => Assert.All(AllFiles, path =>
    {
        var project = Read(path);
        var tasks = project.Schedules.SelectMany(schedule => schedule.Tasks).ToList();
        Assert.Distinct(project.Schedules.Select(s => s.GlobalId)
            .Concat(project.Calendars.Select(c => c.GlobalId))
            .Concat(project.Resources.Select(r => r.GlobalId))
            .Concat(tasks.SelectMany(t => t.Assignments.Select(a => a.GlobalId).Concat(t.Expenses.Select(e => e.GlobalId))))
            .Concat(tasks.Select(t => t.GlobalId))
            .Select(id => id.ToString()));
    });

    [Fact]
    public void Written_xer_has_the_tables_and_columns_of_a_real_export_and_fills_what_P6_always_fills()
    {
        string path = Corpus.Path("programmes/xer/ozbuild-2024.xer");
        var real = Tables(File.ReadAllBytes(path));
        var written = Tables(RoundTrip.Write(Read(path).Calculated(), "xer"));
        var all = Corpus.Files("programmes/xer").Select(file => Tables(File.ReadAllBytes(file))).ToList();

        Assert.Equal(real.Keys.Except(["FINTMPL", "RSRCLEVELLIST"]), written.Keys);
        Assert.All(written, table =>
        {
            Assert.Equal(real[table.Key][0], table.Value[0]);
            var optional = all.Where(file => file.ContainsKey(table.Key)).SelectMany(file => Gaps(file[table.Key], table.Value[0]));
            Assert.Empty(Gaps(table.Value).Except(optional));
        });
    }

    [Fact]
    public void Written_xml_has_the_elements_of_a_real_export_in_their_order()
    {
        string path = Corpus.Path("programmes/pmxml/ozbuild-2024.xml");
        var real = XDocument.Load(path).Descendants().Where(e => e.HasElements).ToLookup(e => e.Name);
        var written = XDocument.Load(new MemoryStream(RoundTrip.Write(Read(path).Calculated(), "xml")));

        Assert.All(written.Descendants().Where(e => e.HasElements).DistinctBy(e => (e.Name, string.Join(' ', Children(e)))), element =>
            Assert.True(
                real[element.Name].Any(other => Children(other).Intersect(Children(element)).SequenceEqual(Children(element))),
                $"{element.Name.LocalName}: {string.Join(' ', Children(element).Except(real[element.Name].SelectMany(Children)))}"));

        static IEnumerable<string> Children(XElement element) => element.Elements().Select(child => child.Name.LocalName).Distinct();
    }

    private static Project Read(string path) => RoundTrip.Read(File.ReadAllBytes(path), Path.GetExtension(path)[1..]);

    /// <summary>Calculated, and with only the start and finish of frozen schedules, since P6 XML has no floats.</summary>
    private static Project Comparable(Project project) => project with
    {
        Schedules = [.. project.Calculated().Schedules.Select(schedule => schedule.IsLive ? schedule : schedule with
        {
            Tasks =
                [.. schedule.Tasks.Select(task => task with { Times = new() { Start = task.Times.Start, Finish = task.Times.Finish } })],
        })],
    };

    private static OrderedDictionary<string, List<string[]>> Tables(byte[] xer)
    {
        var tables = new OrderedDictionary<string, List<string[]>>();
        foreach (string[] cells in Encoding.Latin1.GetString(xer).Split('\n').Select(line => line.TrimEnd('\r').Split('\t')))
        {
            if (cells[0] == "%T") tables[cells[1]] = [];
            else if (cells[0] is "%F" or "%R") tables.GetAt(tables.Count - 1).Value.Add(cells[1..]);
        }

        return tables;
    }

    /// <summary>The columns that are empty in some row, or absent.</summary>
    private static IEnumerable<string> Gaps(List<string[]> table, string[]? columns = null) =>
        (columns ?? table[0]).Except(table[0].Where((_, i) => table.TrueForAll(row => row[i].Length > 0)));
}
