namespace IfcWorks.Tests.Core.Scheduling;

public class StoredStartTests
{
    private static readonly Programme Stored =
        Programme.Starting(Friday, SchedulingOptions.Default with { StoredStarts = StoredStarts.HoldUnlinkedTasks })
            .Summary("stage").Change("stage", Storing(Tuesday))
            .Task("own", days: 1, under: "stage").Change("own", Storing(Monday))
            .Task("inherits", days: 1, under: "stage")
            .Task("linked", days: 1, after: "own").Change("linked", Storing(Thursday))
            .Task("bare", days: 1);

    [Theory]
    [InlineData("own", "2027-03-01T08:00")]
    [InlineData("inherits", "2027-03-02T08:00")]
    [InlineData("bare", "2027-03-05T08:00")]
    [InlineData("linked", "2027-03-02T08:00")]
    public void A_task_without_a_predecessor_starts_at_its_own_start_else_its_ancestors_else_the_schedules(string id, string start) =>
        Assert.Equal(SiteTime.Parse(start), Stored.Calculate()[id].EarlyStart);

    [Fact]
    public void A_task_that_is_as_late_as_possible_is_not_held_where_it_last_slid_to()
    {
        var timing = Programme.Starting(Monday, SchedulingOptions.Default with { StoredStarts = StoredStarts.HoldUnlinkedTasks })
            .Task("A", days: 2).Task("B", days: 1)
            .Change("B", task => task with { Constraints = [new(ConstraintKind.AsLateAsPossible)], Times = new() { Start = Friday.At(8) } })
            .Calculate();

        Assert.Equal(Tuesday.At(8), timing["B"].Start);
    }

    [Fact]
    public void Keeping_dates_holds_a_linked_task_that_is_later_than_the_logic_needs() =>
        Assert.Equal(Thursday.At(8), With(StoredStarts.HoldAllTasks).Calculate()["linked"].Start);

    [Fact]
    public void In_our_own_schedules_only_constraints_hold_a_task() =>
        Assert.Equal(Friday.At(8), With(StoredStarts.Ignored).Calculate()["own"].Start);

    [Fact]
    public void A_task_with_no_start_anywhere_is_named_and_the_rest_is_scheduled()
    {
        var timing = Stored.Change(s => s with { Start = null }).Calculate();

        Assert.Equal(("undated", "task bare"), (Assert.Single(timing.Findings).Code, timing.Findings[0].Place));
        Assert.Equal(Tuesday.At(17), timing.Finish);
    }

    private static Programme With(StoredStarts choice) => Stored.Change(s => s with { Options = s.Options with { StoredStarts = choice } });

    private static Func<WorkTask, WorkTask> Storing(DateOnly day) => task => task with { Times = new TaskTimes { Start = day.At(8) } };
}
