using IfcWorks.Resources;
using static IfcWorks.Tests.Ifc.Fixtures;

namespace IfcWorks.Tests.Ifc;

public class ResourceReadingTests
{
    // As Bonsai writes it: a crew that nests a resource, which shares a relationship with the wall that the task works on.
    private static readonly string Crewed = File(TwoTasks + """
        #50=IFCCREWRESOURCE(@50,$,'Crew',$,$,$,$,$,$,$,$);#51=IFCRELNESTS(@51,$,$,$,#50,(#52));
        #52=IFCLABORRESOURCE(@52,$,'Masons',$,$,$,$,#53,(#54,#55),$,$);
        #53=IFCRESOURCETIME($,$,$,'P1.25D',3.,$,$,$,$,$,$,'PT7.5H',$,$,$,$,$,$);
        #54=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(30.),$,$,$,$,$,$,$);#55=IFCCOSTVALUE($,$,IFCMONETARYMEASURE(5.),$,$,$,$,$,$,$);
        #56=IFCRELASSIGNSTOPROCESS(@56,$,$,$,(#40,#52),$,#20,$);
        """);

    [Fact]
    public void Another_tools_resource_on_a_task_is_its_own_assignment()
    {
        var task = IfcText.Read(Crewed).Schedules[0].Tasks[1];

        var use = Assert.Single(task.Assignments);
        Assert.Equal(
            ("Masons", ResourceKind.Labour, IfcText.Id(50), 35m),
            (use.Resource.Name, use.Resource.Kind, use.Resource.Parent, use.Resource.Rates[0].PerUnit.Amount));
        Assert.Equal((3m, 30m, 7.5m), (use.Units, use.Planned, use.Actual));
        Assert.Equal([IfcText.Id(40)], task.Products);
    }

    [Fact]
    public void Changing_that_assignment_keeps_the_resource_and_the_wall()
    {
        string text = IfcText.Save(Crewed, project =>
        {
            var task = project.Schedules[0].Tasks[1];
            return project.With(project.Schedules[0].With(task with { Assignments = [task.Assignments[0] with { Units = 4 }] }));
        });

        var task = IfcText.Read(text).Schedules[0].Tasks[1];
        IfcText.AssertSound(text);
        Assert.Equal(
            (IfcText.Id(52), 4m, 30m),
            (Assert.Single(task.Assignments).Resource.GlobalId, task.Assignments[0].Units, task.Assignments[0].Planned));
        Assert.Equal([IfcText.Id(40)], task.Products);
    }
}
