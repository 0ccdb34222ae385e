using static IfcWorks.Tests.Ifc.Fixtures;

namespace IfcWorks.Tests.Ifc;

public class StructureReadingTests
{
    private static readonly string Three = Frame + Task(10, "A", "P1D") + Task(20, "B", "P1D") + Task(30, "C", "P1D");

    [Fact]
    public void Tasks_show_in_the_order_of_their_nest_even_when_all_are_assigned()
    {
        var tasks = IfcText.Read(File(Three + Schedule(20, 30, 10) + Nest(40, 10, 30, 20))).Schedules[0].Tasks;

        Assert.Equal([("A", TaskKind.Summary), ("C", TaskKind.Task), ("B", TaskKind.Task)], tasks.Select(task => (task.Id, task.Kind)));
    }

    [Fact]
    public void Tasks_may_be_nested_straight_under_the_schedule() =>
        Assert.Equal(["C", "A", "B"], IfcText.Read(File(Three + Nest(40, 2, 30, 10, 20))).Schedules[0].Tasks.Select(task => task.Id));

    [Fact]
    public void Tasks_in_no_schedule_are_gathered_calculated_and_saved()
    {
        string file = File(
            Three + Schedule(10) + Link(40, 10, 20) + Nest(41, 42, 30) + "#42=IFCTASKTYPE(@42,$,'Type',$,$,$,$,$,$,.NOTDEFINED.,$);");

        var loose = IfcText.Read(IfcText.Reschedule(file)).Schedules[1];

        Assert.Equal(("B", Tuesday.At(8)), (Assert.Single(loose.Tasks).Id, loose.Tasks[0].Times.Start));
    }

    [Fact]
    public void What_a_task_builds_is_read_from_its_outputs_and_its_inputs()
    {
        var tasks = IfcText.Read(File(TwoTasks + "#42=IFCRELASSIGNSTOPROCESS(@42,$,$,$,(#40),$,#20,$);")).Schedules[0].Tasks;

        Assert.All(tasks, task => Assert.Equal([IfcText.Id(40)], task.Products));
    }

    [Theory]
    [InlineData("IFCDURATION('P1D'),.WORKTIME.", "2027-03-04T08:00")]
    [InlineData("IFCDURATION('-PT2H'),.NOTDEFINED.", "2027-03-02T14:00")]
    [InlineData("IFCDURATION('PT18H'),.ELAPSEDTIME.", "2027-03-03T10:00")]
    [InlineData("IFCRATIOMEASURE(0.25),.WORKTIME.", "2027-03-03T12:00")]
    public void Lags_are_working_elapsed_or_a_ratio(string lag, string start) => Assert.Equal(
        SiteTime.Parse(start),
        IfcText.Calculate(File(TwoTasks.Replace("#20,$,.FINISH", "#20,#31,.FINISH") + $"#31=IFCLAGTIME($,$,$,{lag});"))["B"].Start);

    [Fact]
    public void Logic_runs_through_an_event() => Assert.Equal(
        Tuesday.At(8),
        IfcText.Calculate(File(
            Three + Schedule(10, 20) + "#50=IFCEVENT(@50,$,'Signed',$,$,$,$,$,$,$,$);" + Link(40, 10, 50) + Link(41, 50, 20)))["B"].Start);

    [Theory]
    [InlineData("ScheduleStart", "HARD", "EQUALTO", ConstraintKind.MustStartOn)]
    [InlineData("ScheduleStart", "HARD", "GREATERTHANOREQUALTO", ConstraintKind.StartOnOrAfter)]
    [InlineData("ScheduleStart", "HARD", "LESSTHANOREQUALTO", ConstraintKind.StartOnOrBefore)]
    [InlineData("ScheduleStart", "SOFT", "LESSTHAN", null)]
    [InlineData("ScheduleFinish", "HARD", "EQUALTO", ConstraintKind.MustFinishOn)]
    [InlineData("ScheduleFinish", "HARD", "GREATERTHANOREQUALTO", ConstraintKind.FinishOnOrAfter)]
    [InlineData("ScheduleFinish", "HARD", "LESSTHANOREQUALTO", ConstraintKind.FinishOnOrBefore)]
    [InlineData("ScheduleFinish", "SOFT", "GREATERTHAN", ConstraintKind.AsLateAsPossible)]
    [InlineData("ScheduleDuration", "HARD", "EQUALTO", null)]
    public void Constraints_are_those_of_the_IfcTask_documentation(string attribute, string grade, string benchmark, ConstraintKind? kind)
    {
        var project = IfcText.Read(
            File(TwoTasks + $"""
                #50=IFCRELASSOCIATESCONSTRAINT(@50,$,$,$,(#10),$,#51);
                #51=IFCOBJECTIVE('Date',$,.NOTDEFINED.,$,$,$,$,(#52),$,.PARAMETER.,$);
                #52=IFCMETRIC('Limit',$,.{grade}.,$,$,$,$,.{benchmark}.,$,IFCDATETIME('2027-03-03T10:00:00'),#53);
                #53=IFCREFERENCE($,'TaskTime',$,$,#54);#54=IFCREFERENCE($,'{attribute}',$,$,$);
                """),
            out var findings);

        Assert.Equal(
            kind is { } known ? [new Constraint(known, kind == ConstraintKind.AsLateAsPossible ? null : Wednesday.At(10))] : [],
            project.Schedules[0].Tasks[0].Constraints);
        Assert.Empty(findings);
    }

    [Fact]
    public void Progress_and_the_status_date_come_from_the_task_times()
    {
        string started = "'P2D',$,$,$,$,$,$,$,$,$,'2027-03-04T08:00:00',$,'2027-03-01T08:00:00',$,'PT4H',75.)";
        var project = IfcText.Read(File(TwoTasks.Replace("'P2D',$,$,$,$,$,$,$,$,$,$,$,$,$,$,$)", started)), out var findings);
        var timing = CriticalPath.Calculate(project)[0];

        Assert.Equal(
            (Thursday.At(8), Thursday.At(12), WorkStatus.Started), (timing.Schedule.StatusDate, timing["A"].Finish, timing["A"].Status));
        Assert.Equal((0.75, "completion-percent"), (timing.Schedule.Tasks[0].Progress.Completion, Assert.Single(findings).Code));
    }

    [Fact]
    public void Tasks_that_share_a_GlobalId_are_both_scheduled_and_keep_it()
    {
        string file = File(TwoTasks.Replace("IFCTASK(@20", "IFCTASK(@10"));

        Assert.Equal(Wednesday.At(8), IfcText.Calculate(file)["B"].Start);
        Assert.Contains($"#20=IFCTASK('{IfcText.Id(10)}'", IfcText.Reschedule(file));
    }

    [Theory]
    [InlineData(
        "#10,#20,$", "#10,#99,$", "line 16: #30 IfcRelSequence refers to #99 as its RelatedProcess, but the file has no such instance")]
    [InlineData("#10,#20,$", "#10,#20,#99", "#30 IfcRelSequence refers to #99 as its TimeLag")]
    [InlineData("#10,#20,$", "$,#20,$", "#30 IfcRelSequence has no RelatingProcess")]
    [InlineData(",#11,", ",#99,", "#10 IfcTask refers to #99 as its TaskTime")]
    [InlineData(",#11,", ",#40,", "#10 IfcTask has #40 IfcWall as its TaskTime, where an IfcTaskTime belongs")]
    [InlineData("(#10,#20),$,#2", "(#10,#20,#99),$,#2", "#9 IfcRelAssignsToControl refers to #99")]
    [InlineData("(#4)", "(#99)", "#3 IfcWorkCalendar refers to #99 as its WorkingTimes")]
    [InlineData(
        "#41=",
        "#50=IFCRELNESTS(@50,$,$,$,#10,(#20));#51=IFCRELNESTS(@51,$,$,$,#20,(#10));#41=",
        "nested in each other: A Task A (#10) -> B Task B (#20) -> A Task A (#10)")]
    public void What_the_schedule_needs_and_lacks_is_refused_with_its_place(string text, string replacement, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => IfcText.Read(File(TwoTasks.Replace(text, replacement)))).Message);

    [Fact]
    public void A_missing_element_moves_no_date_and_is_only_a_finding()
    {
        IfcText.Read(File(TwoTasks.Replace("$,#40)", "$,#99)")), out var findings);

        Assert.Equal("dangling-reference", Assert.Single(findings).Code);
    }
}
