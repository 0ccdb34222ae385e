using static IfcWorks.Tests.Ifc.Fixtures;

namespace IfcWorks.Tests.Ifc;

public class LosslessWritingTests
{
    [Fact]
    public void Scheduling_changes_the_times_and_the_schedule_and_no_other_line()
    {
        string[] before = File(TwoTasks).Split('\n'), after = IfcText.Reschedule(File(TwoTasks)).Split('\n');

        Assert.Equal(before.Length, after.Length);
        Assert.Equal(
            [
                $"#2=IFCWORKSCHEDULE('{IfcText.Id(2)}',$,'Programme',$,$,'S','2027-01-01T00:00:00',$,$,'P3D','P0D',"
                    + "'2027-03-01T00:00:00','2027-03-03T16:00:00',.PLANNED.);",
                Time(11, "P2D", "2027-03-01T08:00:00", "2027-03-02T16:00:00"),
                Time(21, "P1D", "2027-03-03T08:00:00", "2027-03-03T16:00:00"),
            ],
            after.Except(before));

        static string Time(int number, string duration, string start, string finish) =>
            $"#{number}=IFCTASKTIME($,$,$,.WORKTIME.,'{duration}',{string.Join(',', Enumerable.Repeat($"'{start}','{finish}'", 3))},"
            + "'P0D','P0D',.T.,$,$,$,$,$,$);";
    }

    [Fact]
    public void Tasks_that_share_one_time_instance_each_get_their_own()
    {
        var tasks = IfcText.Read(IfcText.Reschedule(File(TwoTasks.Replace(",#21,", ",#11,")))).Schedules[0].Tasks;

        Assert.Equal([(Monday.At(8), Days(2)), (Wednesday.At(8), Days(2))], tasks.Select(task => (task.Times.Start, task.Duration)));
    }

    [Fact]
    public void A_task_that_two_schedules_date_differently_gets_a_linked_copy()
    {
        string second = """
            #50=IFCWORKSCHEDULE(@50,$,'Later',$,$,$,'2027-01-01T00:00:00',$,$,$,$,'2027-03-08T00:00:00',$,$);
            #51=IFCRELASSIGNSTOCONTROL(@51,$,$,$,(#10,#20),$,#50);
            """;

        string text = IfcText.Reschedule(File(TwoTasks + second));

        IfcText.AssertSound(text);
        Assert.Equal(
            [Wednesday.At(8), Wednesday.NextWeek().At(8)],
            IfcText.Read(text).Schedules.Select(s => s.Tasks.Single(t => t.GlobalId == IfcText.Id(20)).Times.Start));
        Assert.Equal(2, text.Split("IFCRELDEFINESBYOBJECT").Length - 1);
        Assert.Equal(text, IfcText.Reschedule(text));
    }

    [Fact]
    public void A_baseline_is_never_recalculated() =>
        Assert.Equal(
            File(TwoTasks.Replace(".PLANNED.", ".BASELINE.")), IfcText.Reschedule(File(TwoTasks.Replace(".PLANNED.", ".BASELINE."))));

    [Fact]
    public void Removing_a_task_takes_its_time_links_and_ties_along_and_leaves_the_wall()
    {
        string text = IfcText.Save(
            File(TwoTasks), project => project.With(project.Schedules[0] with { Tasks = [project.Schedules[0].Tasks[1]], Links = [] }));

        string wall = TwoTasks.Split('\n').Single(line => line.StartsWith("#40=", StringComparison.Ordinal));
        Assert.Equal(File(Frame + Task(20, "B", "P1D") + Schedule(20) + wall + "\n"), text);
    }

    [Fact]
    public void A_task_can_be_added_to_another_tools_schedule_and_tied_to_an_element()
    {
        var added = new WorkTask { GlobalId = IfcText.Id(77), Id = "C", Duration = Days(1), Products = [IfcText.Id(40)] };

        string text = IfcText.Save(File(TwoTasks), project =>
            project.With(project.Schedules[0].With(added) with
            {
                Links = [.. project.Schedules[0].Links, new Link(IfcText.Id(20), added.GlobalId)],
            }));

        IfcText.AssertSound(text);
        Assert.Equal(Thursday.At(8), IfcText.Calculate(text)["C"].Start);
        Assert.Equal([IfcText.Id(40)], IfcText.Read(text).Schedules[0].Tasks[2].Products);
        Assert.Equal(["#9="], File(TwoTasks).Split('\n').Except(text.Split('\n')).Select(line => line[..3]));
    }

    [Fact]
    public void Adding_a_schedule_with_its_calendar_leaves_the_dates_of_the_one_that_was_there()
    {
        string text = IfcText.Save(File(TwoTasks), project => project.With(Programme.Starting(Monday).Task("new", days: 1).Schedule));

        Assert.Equal(Wednesday.At(16), IfcText.Calculate(text).Finish);
    }

    [Fact]
    public void A_record_with_the_wrong_count_is_left_alone_unless_it_is_edited()
    {
        string file = File(TwoTasks.Replace("'Site',$,$,$,", "'Site',$,$,").Replace("$,$,$,$,'2027-03-01", "$,$,$,$,$,'2027-03-01"));

        string text = IfcText.Reschedule(file);

        Assert.Contains("'Site',$,$,(#4),$,$);", text);
        Assert.Contains("$,$,'P3D','P0D','2027-03-01T00:00:00','2027-03-03T16:00:00',.PLANNED.);", text);
    }
}
