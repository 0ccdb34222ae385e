using System.Xml.Linq;
using IfcWorks.Exchange.MsProject;
using static IfcWorks.Tests.Exchange.MsProject.Mspdi;

namespace IfcWorks.Tests.Exchange.MsProject;

public class MsProjectCorpusTests
{
    private const string Folder = "programmes/mspdi";

    /// <summary>Their stored late dates count back from a finish that the project no longer has.</summary>
    private static readonly string[] Stale = ["duration-units.xml", "work-contours.xml"];

    [Fact]
    public void Real_files_calculate_to_the_dates_that_ms_project_stored() => Assert.All(Corpus.Files(Folder), path =>
    {
        var project = Load(path);
        AssertAgrees(project.Schedules[0].Tasks, project.Calculate(), lateToo: !Stale.Contains(Path.GetFileName(path)));
    });

    [Fact]
    public void The_stale_late_dates_are_those_of_the_project_before_its_longest_tasks_were_added()
    {
        var schedule = Load(Corpus.Path($"{Folder}/work-contours.xml")).Schedules[0];
        schedule = schedule with { Tasks = [.. schedule.Tasks.Take(24)] };

        // MS Project did bring tasks 10 and 11 up to date.
        AssertAgrees(schedule.Tasks.Where(task => task.Id is not ("10" or "11")), CriticalPath.Calculate(schedule), lateToo: true);
    }

    [Fact]
    public void Real_files_come_back_from_the_writer_with_their_results_and_their_data() => Assert.All(Corpus.Files(Folder), path =>
    {
        var project = Load(path);
        var back = RoundTrip(project, []);
        var (before, after) = (project.Calculate(), back.Calculate());

        Assert.Equal(before.Tasks.Select(task => before[task]), after.Tasks.Select(task => after[task]));
        Assert.Equal(Facts(project), Facts(back));
        Assert.Equal(Write(project, []), Write(Load(path), []));
        var ids = project.Schedules.SelectMany(s => s.Tasks).SelectMany(t => t.Assignments.Select(a => a.GlobalId).Append(t.GlobalId));
        Assert.Distinct(ids.Concat(project.Resources.Select(r => r.GlobalId)).Concat(project.Calendars.Select(c => c.GlobalId)));
    });

    [Fact]
    public void No_two_written_elements_come_in_an_order_that_real_exports_reverse()
    {
        var exports = Corpus.Files(Folder).Select(XDocument.Load).Where(file => file.Root!.Element(Ns + "BuildNumber") is not null);
        var real = exports.SelectMany(Orders).ToHashSet();
        var written = Corpus.Files(Folder).SelectMany(path => Orders(XDocument.Load(new MemoryStream(Write(Load(path), []))))).ToHashSet();

        Assert.Contains(("Task", "Start", "Finish"), written.Intersect(real));
        Assert.Empty(written.Intersect(real.Select(order => (order.Parent, order.Second, order.First))));
    }

    private static Project Load(string path) => MsProjectReader.Read(File.ReadAllBytes(path), null, []);

    private static IEnumerable<(string Parent, string First, string Second)> Orders(XDocument file) => file.Descendants()
        .Select(parent =>
            (Parent: parent.Name.LocalName, Names: parent.Elements().Select(child => child.Name.LocalName).Distinct().ToList()))
        .DistinctBy(shape => shape.Parent + string.Join(' ', shape.Names))
        .SelectMany(shape => shape.Names.SelectMany((first, i) => shape.Names.Skip(i + 1).Select(second => (shape.Parent, first, second))));

    private static IEnumerable<object?> Facts(Project project) =>
    [
        .. project.Resources.SelectMany(r => (object?[])[r.Id, r.Kind, r.Unit, r.Description, .. r.Rates, .. r.Limits, .. r.Fields]),
        .. project.Schedules.SelectMany(schedule => schedule.Tasks).SelectMany(t => (object?[])
        [
            t.GlobalId, t.Name, t.Kind, t.Mode, t.Parent, t.DurationBasis, t.Progress.ActualStart, t.BaselineOf is null ? null : t.Times,
            .. t.Constraints, .. t.Splits, .. t.WbsCodes, .. t.Fields, .. t.Notes, .. t.Expenses,
            .. t.Assignments.Select(a => (a.Resource.Id, a.Units, Math.Round(a.Planned ?? 0, 2), a.PlannedCost?.Amount ?? 0, a.Contour)),
        ]),
    ];

    private static void AssertAgrees(IEnumerable<WorkTask> tasks, Timing timing, bool lateToo) =>
        Assert.All(tasks.Where(task => task is { Kind: not TaskKind.Summary, Progress.ActualFinish: null }), task =>
        {
            var (stored, ours) = (task.Times, timing[task]);
            Assert.Equal((stored.Start, stored.Finish, stored.EarlyStart, stored.EarlyFinish),
                (ours.Start, ours.Finish, ours.EarlyStart, ours.EarlyFinish));
            if (!lateToo) return;
            Assert.Equal((stored.LateStart, stored.LateFinish), (ours.LateStart, ours.LateFinish));
            Assert.Equal((stored.TotalFloat ?? Days(0), stored.FreeFloat ?? Days(0)), (ours.TotalFloat, ours.FreeFloat));
        });
}
