using IfcWorks.Costing;
using IfcWorks.Tests.Products;

namespace IfcWorks.Tests.Linking;

/// <summary>A model on disk that is linked in place, with its schedule starting on Monday 1 March 2027.</summary>
internal sealed class Site : IDisposable
{
    public Site(string? model = null) => Model = Scratch.Write("house.ifc", model ?? House.Text);

    public Scratch Scratch { get; } = new();

    public string Model { get; }

    public Project Project
    {
        get
        {
            using var file = ProjectFile.Open(Model);
            return file.Project;
        }
    }

    /// <param name="rules">CSV; null runs the saved ones.</param>
    public Run Try(string? rules) =>
        Run.Of(["link", Model, "--in-place",
            .. rules is null ? [] : new[] { "--rules", Scratch.Write("rules.csv", rules), "--start", "2027-03-01" }]);

    public Run Link(string? rules = null)
    {
        var run = Try(rules);
        Assert.True(run.Status == 0, run.Errors);
        return run;
    }

    public void Change(Func<Project, Project> change) => File.WriteAllText(Model, IfcText.Save(File.ReadAllText(Model), change));

    public void Edit(string from, string to) => File.WriteAllText(Model, File.ReadAllText(Model).Replace(from, to));

    public WorkTask Task(string id) => Project.Schedules.SelectMany(schedule => schedule.Tasks).Single(task => task.Id == id);

    public CostItem Item(string id) => Project.CostSchedules.SelectMany(bill => bill.Items).Single(item => item.Id == id);

    /// <summary>Such as <c>A&gt;B B&gt;C</c>, sorted.</summary>
    public string Links()
    {
        var schedule = Project.Schedules[0];
        var ids = schedule.Tasks.ToDictionary(task => task.GlobalId, task => task.Id);
        return string.Join(
            ' ', schedule.Links.Select(link => $"{ids[link.Predecessor]}>{ids[link.Successor]}").Order(StringComparer.Ordinal));
    }

    public void Dispose() => Scratch.Dispose();
}
