using System.Text;
using System.Text.RegularExpressions;
using IfcWorks.Costing;
using IfcWorks.Ifc.Revising;
using IfcWorks.Revising;
using IfcWorks.Tests.Support;

namespace IfcWorks.Tests.Revising;

public sealed partial class RevisionCorpusTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void No_element_of_a_real_model_is_matched_wrongly_when_every_GlobalId_changes()
    {
        foreach (string path in Corpus.Files("ifc/models", "*.ifc").Where(path => !path.Contains("conformance", StringComparison.Ordinal)))
        {
            using var old = ProjectFile.Open(path);
            using var revised = ProjectFile.Open(Write("new.ifc", Renamed(Read(path))));
            var elements = new Export(old.Model!, old.Model!.Schema!).Elements;
            var matches = Matcher.Match(elements, new Export(revised.Model!, old.Model.Schema!).Elements);

            Assert.All(matches.Pairs, pair => Assert.Equal(Renamed(pair.Key), pair.Value.New.GlobalId));
            Assert.Empty(matches.Removed);
            Assert.Empty(matches.Added);
            Console.WriteLine($"STAT {Path.GetFileName(path)} {elements.Count} {string.Join(" ", matches.Pairs.Values.CountBy(m => m.Evidence))} doubts {string.Join(" ", matches.Doubts.CountBy(d => d.Old.Class))}");
        }
    }

    private static string Read(string path) => File.ReadAllText(path, Encoding.Latin1);

    private static GlobalId Renamed(GlobalId id) => id.Child("another export");

    private static string Renamed(string model) => Id().Replace(model, match => Renamed(new GlobalId(match.Value)).ToString());

    [GeneratedRegex(@"(?<=#\d+\s*=\s*IFC\w+\s*\(\s*')[\w$]{22}(?='\s*,\s*[#$])")]
    private static partial Regex Id();

    private string Write(string name, string model) => scratch.Write(name, Encoding.Latin1.GetBytes(model));
}
