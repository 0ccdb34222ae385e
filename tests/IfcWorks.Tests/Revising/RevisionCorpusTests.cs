using System.Text;
using System.Text.RegularExpressions;
using IfcWorks.Ifc.Revising;
using IfcWorks.Revising;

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
            var elements = new Export(old.Model!, path, old.Model!.Schema!).Elements;
            var matches = Matcher.Match(elements, new Export(revised.Model!, revised.Path, old.Model.Schema!).Elements);

            Assert.All(matches.Pairs, pair => Assert.Equal(Renamed(pair.Key), pair.Value.New.GlobalId));
            Assert.Empty(matches.Removed);
            Assert.Empty(matches.Added);
        }
    }

    [Fact]
    public void A_linked_house_keeps_every_tie_but_that_of_the_wall_that_has_gone()
    {
        string house = Corpus.Path("ifc/models/archicad20-fzk-haus-ifc4.ifc");
        string rules = scratch.Write("rules.csv", """
            Kind,ID,Name,Query,For each,Quantity,Unit,Output,Predecessors,Previous,Rate
            task,W{n},Walls,IfcWall,storey,NetVolume,m3,1,,W{n},
            item,1,Walls,IfcWall,,NetVolume,m3,,,,100
            item,2,Windows,IfcWindow,,Count,nr,,,,450
            """);
        Run.Ok("link", house, "--rules", rules, "--start", "2027-03-01", "-o", scratch["linked.ifc"]);
        string text = Read(house);
        var wall = InnerWall().Match(text);
        var gone = new GlobalId(wall.Groups["id"].Value);
        using (var linked = ProjectFile.Open(scratch["linked.ifc"]))
        {
            var others = linked.Model!.Products.Select("IfcDoor, IfcSpace, IfcBuildingStorey, IfcWindowType");
            var byHand = new WorkTask
            {
                GlobalId = IfcText.Id(1),
                Id = "H",
                Name = "By hand",
                Duration = WorkTime.Minutes(60),
                Products = [gone, .. others.Select(each => each.Id)],
            };
            linked.Save(linked.Project.With(linked.Project.Schedules[0].With(byHand)), scratch["old.ifc"]);
        }

        // The new wall takes the removed one's instance, so that no reference dangles. It has another name, tag and place.
        string added = $"#{wall.Groups["number"]}= IFCWALLSTANDARDCASE('{IfcText.Id(2)}',#12,'Garden wall',$,$,#900001,$,'G1',$);\n"
            + "#900001= IFCLOCALPLACEMENT($,#900002);\n#900002= IFCAXIS2PLACEMENT3D(#900003,$,$);\n"
            + "#900003= IFCCARTESIANPOINT((30.,5.,0.));";
        using var old = ProjectFile.Open(scratch["old.ifc"]);
        using var revised = ProjectFile.Open(Write("new.ifc", Renamed(text.Replace(wall.Value, added, StringComparison.Ordinal))));
        var revision = Revision.Of(old, revised);
        revision.Save(scratch["out.ifc"]);

        Assert.Equal(
            [(ElementChangeKind.Removed, gone), (ElementChangeKind.Added, Renamed(IfcText.Id(2)))],
            revision.Elements.Select(change => (change.Kind, change.Element.GlobalId)));
        using var result = ProjectFile.Open(scratch["out.ifc"]);
        var expected = Ties(old.Project).Where(tie => tie.Element != gone || tie.Holder != IfcText.Id(1))
            .Select(tie => (tie.Holder, Renamed(tie.Element == gone ? IfcText.Id(2) : tie.Element)));
        Assert.Equal(expected.ToHashSet(), Ties(result.Project).ToHashSet());
        Run.Ok("revise", old.Path, result.Path, "-o", scratch["again.ifc"]);
        Assert.Equal(Read(result.Path), Read(scratch["again.ifc"]));
    }

    private static IEnumerable<(GlobalId Holder, GlobalId Element)> Ties(Project project) =>
    [
        .. project.Schedules.SelectMany(schedule => schedule.Tasks).SelectMany(task => task.Products, (task, id) => (task.GlobalId, id)),
        .. project.CostSchedules.SelectMany(bill => bill.Items).SelectMany(item => item.Products, (item, id) => (item.GlobalId, id)),
    ];

    [GeneratedRegex(@"#(?<number>\d+)= IFCWALLSTANDARDCASE\('(?<id>[^']+)',#12,'Wand-Int-ERDG-4'[^;]*;")]
    private static partial Regex InnerWall();

    private static string Read(string path) => File.ReadAllText(path, Encoding.Latin1);

    private static GlobalId Renamed(GlobalId id) => id.Child("another export");

    private static string Renamed(string model) => Id().Replace(model, match => Renamed(new GlobalId(match.Value)).ToString());

    [GeneratedRegex(@"(?<=#\d+\s*=\s*IFC\w+\s*\(\s*')[\w$]{22}(?='\s*,\s*[#$])")]
    private static partial Regex Id();

    private string Write(string name, string model) => scratch.Write(name, Encoding.Latin1.GetBytes(model));
}
