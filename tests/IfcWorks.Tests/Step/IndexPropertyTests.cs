using System.Text;
using CsCheck;
using IfcWorks.Step;
using IfcWorks.Step.Writing;

namespace IfcWorks.Tests.Step;

public class IndexPropertyTests
{
    private static readonly Gen<string> Blank = Gen.Frequency(
        (12, Gen.Const("")), (3, Seeded.OneOf(" ", "\n", "\r\n", "\r", "\t ")),
        (1, Seeded.OneOf("/**/", "/* it's; */", "/*;\n#7=FAKE('x');\n*/", "/* / * ( = **/")));

    private static readonly Gen<string> Text = Seeded.OneOf(
        "a", "wall 1", ";", "#", "''", "=", "(", ")", ",", "/*", "*/", "$", "\n", "é", @"\\", @"\\S\\",
        @"\S\'x", @"\X2\00E9\X0\", @"\X\E9", @"\PE\",
        "'');\n#9=FAKE(''x'');", ";#8=FAKE(1);", new string('x', 150))
        .Array[0, 5].Select(parts => $"'{string.Concat(parts)}'");

    private static readonly Gen<string> Value = Gen.Recursive<string>((depth, inner) => Gen.Frequency(
        (4, Seeded.OneOf("$", "*", "#12", "-1.5E-3", "42", ".T.", "\"0F\"")), (3, Text),
        (depth < 3 ? 2 : 0, Listed(inner)), (1, Gen.Select(Blank, Text, (blank, text) => $"LABEL{blank}({text})"))));

    private static readonly Gen<string> Name = Seeded.OneOf(
        "A", "Thing_2", "THING_2", "ABCDEFGHIJKLMNOPQRSTUVWXYZ01234", "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789");

    private static readonly Gen<byte[]> Files = Gen.Select(
        Gen.Select(Blank.Array[5], Name, Listed(Value), Gen.Int[1, 9]).Array[0, 40], Seeded.OneOf(0L, 9_999_950, 99_999_950, 5_000_000_000),
        Gen.Bool, Gen.Bool,
        (records, first, descends, hasMark) => Encoding.UTF8.GetBytes(
            (hasMark ? "\uFEFF" : "") + "ISO-10303-21;HEADER;FILE_SCHEMA(('OTHER'));ENDSEC;DATA;"
            + string.Concat(records.Select((r, i) =>
                $"{r.Item1[0]}#{first + (10 * (descends ? records.Length - i : i)) + r.Item4}{r.Item1[1]}="
                + $"{r.Item1[2]}{r.Item2}{r.Item1[3]}{r.Item3}{r.Item1[4]};"))
            + "\nENDSEC;END-ISO-10303-21;"));

    private static readonly Gen<int> ChunkSizes = Seeded.OneOf(2, 7, 16, 63, 64, 65, 200, 1 << 18);

    [Fact]
    public void The_tuned_reader_agrees_with_a_plain_one_wherever_the_chunks_end() => Gen.Select(Files, ChunkSizes).ForAll(
        sample =>
        {
            var expected = PlainReader.Read(sample.Item1);
            using var file = StepFile.Open(ByteSource.Of(sample.Item1), sample.Item2);

            Assert.Null(file.Layout.CutOff);
            Assert.Equal(expected, Listing(file));
            Assert.All(expected, instance => Assert.Equal(instance.Type, file.Find(instance.Number)!.Entity.Name));
        },
        count: 600);

    [Fact]
    public void A_file_that_is_cut_anywhere_is_known_to_be() => Gen.Select(Files, ChunkSizes, Gen.Double[0, 1]).ForAll(sample =>
    {
        var (bytes, chunkSize, share) = sample;
        int length = 16 + (int)(share * (bytes.Length - 18));

        using var file = StepFile.Open(ByteSource.Of(bytes.AsMemory(0, length)), chunkSize);

        Assert.Contains("cut off", file.Layout.CutOff?.Message);
    });

    [Fact]
    public void An_edit_changes_the_bytes_of_its_value_and_no_others() => Gen.Select(Files, ChunkSizes, Gen.Int[0, 1000]).ForAll(sample =>
    {
        var (bytes, chunkSize, choice) = sample;
        using var file = StepFile.Open(ByteSource.Of(bytes), chunkSize);
        var candidates = PlainReader.Read(bytes).Where(instance => instance.Values != "()").ToList();
        if (candidates.Count == 0) return;
        var edits = new StepEdits(file);
        var draft = edits.Find(candidates[choice % candidates.Count].Number)!;
        string old = draft[choice % draft.Count].ToString();
        draft[choice % draft.Count] = StepValue.Text("marker");
        var output = new MemoryStream();

        edits.WriteTo(output);

        Assert.NotEqual(bytes, output.ToArray());
        Assert.Equal(Encoding.UTF8.GetString(bytes), Encoding.UTF8.GetString(output.ToArray()).Replace("'marker'", old));
    });

    [Fact]
    public void Real_files_read_the_same_with_both_readers()
    {
        foreach (string path in Corpus.Files("ifc", "*.ifc")
            .Where(path => !path.Contains("conformance") && new FileInfo(path).Length < 600_000))
        {
            using var file = StepFile.Open(ByteSource.Open(path), chunkSize: 1000);
            if (file.Layout.CutOff is not null) continue;
            var expected = PlainReader.Read(File.ReadAllBytes(path));

            Assert.Equal(expected.Count, file.Count);
            Assert.All(expected, instance => Assert.Equal(instance.Type, file.Find(instance.Number)!.Entity.Name, ignoreCase: true));
        }
    }

    private static Gen<string> Listed(Gen<string> item) => Gen.Select(
        Gen.Select(Blank, item, Blank, (before, value, after) => before + value + after).Array[0, 4], Blank,
        (items, blank) => $"({(items.Length == 0 ? blank : string.Join(',', items))})");

    private static List<(long, string, string)> Listing(StepFile file)
    {
        var instances = new List<(long, string, string)>();
        file.Visit(
            _ => true, each => instances.Add((each.Number, each.Entity.Name, Spell(Enumerable.Range(0, each.Count).Select(i => each[i])))));
        return instances;
    }

    private static string Spell(IEnumerable<StepValue> values) => "(" + string.Join(',', values.Select(value => value.Kind switch
    {
        ValueKind.List => Spell(value.ToList()),
        ValueKind.Typed => value.TypeName + Spell([value.Inner]),
        _ => Encoding.Latin1.GetString(value.Bytes),
    })) + ")";
}
