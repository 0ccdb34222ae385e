namespace IfcWorks.Tests.Core.Scheduling;

public class SummaryTests
{
    private static readonly Programme Frame = Programme.Starting(Monday)
        .Task("piles", days: 2)
        .Summary("frame", after: "piles")
        .Task("columns", days: 1, under: "frame")
        .Summary("floors", under: "frame")
        .Task("slab", days: 3, under: "floors");

    [Fact]
    public void A_link_into_a_summary_binds_all_its_descendants()
    {
        var timing = Frame.Calculate();

        Assert.Equal((Wednesday.At(8), Wednesday.At(8)), (timing["columns"].EarlyStart, timing["slab"].EarlyStart));
        Assert.Equal((Wednesday.At(8), Friday.At(17), true), (timing["frame"].Start, timing["frame"].Finish, timing["frame"].IsCritical));
        Assert.Equal((Days(0), Days(0)), (timing["piles"].TotalFloat, timing["piles"].FreeFloat));
    }

    [Fact]
    public void A_link_from_a_summarys_finish_waits_for_all_its_descendants()
    {
        var timing = Frame.Task("roof", days: 1, after: "frame").Calculate();

        Assert.Equal(NextMonday.At(8), timing["roof"].EarlyStart);
        Assert.Equal((Days(2), Days(2)), (timing["columns"].TotalFloat, timing["columns"].FreeFloat));
    }

    [Fact]
    public void A_link_from_a_summarys_start_hangs_on_its_earliest_task()
    {
        var timing = Programme.Starting(Monday).Summary("s").Task("first", days: 1, under: "s").Task("second", days: 1, under: "s")
            .Constrain("second", ConstraintKind.StartOnOrAfter, Tuesday.At(8))
            .Task("follow", days: 4).Link("s", "follow", LinkType.StartToStart, Days(1)).Calculate();

        Assert.Equal(Tuesday.At(8), timing["follow"].EarlyStart);
        Assert.Equal((Days(0), Days(3)), (timing["first"].TotalFloat, timing["second"].TotalFloat));
    }

    [Fact]
    public void Constraints_on_a_summary_bind_all_its_descendants()
    {
        var timing = Frame.Constrain("frame", ConstraintKind.StartOnOrAfter, Thursday.At(8))
            .Constrain("frame", ConstraintKind.FinishOnOrBefore, Friday.At(17)).Calculate();

        Assert.Equal((Thursday.At(8), Days(-1)), (timing["slab"].EarlyStart, timing["slab"].TotalFloat));
        Assert.Equal(Days(1), timing["columns"].TotalFloat);
    }

    [Fact]
    public void A_task_works_its_nearest_ancestors_calendar()
    {
        var timing = Frame
            .Change("frame", task => task with { Calendar = CalendarOf("weekends", CalendarRule.Weekly([DayOfWeek.Saturday])) })
            .Calculate();

        Assert.Equal(Saturday.At(9), timing["slab"].EarlyStart);
    }

    [Fact]
    public void A_task_under_two_parents_is_listed_once_spanned_by_both_and_bound_by_both()
    {
        var timing = Frame.Task("permit", days: 4).Summary("concrete", after: "permit")
            .Change("slab", task => task with { FurtherParents = [Programme.IdOf("concrete")] }).Calculate();

        Assert.Single(timing.Tasks, task => task.Id == "slab");
        Assert.Equal(Friday.At(8), timing["slab"].EarlyStart);
        Assert.All(["concrete", "frame"], id => Assert.Equal(Tuesday.NextWeek().At(17), timing[id].Finish));
    }

    [Fact]
    public void Logic_runs_through_an_empty_summary()
    {
        var timing = Programme.Starting(Monday).Task("a", days: 1).Summary("empty", after: "a")
            .Task("b", days: 1, after: "empty").Calculate();

        Assert.Equal((Tuesday.At(8), Days(0)), (timing["b"].EarlyStart, timing["a"].TotalFloat));
    }

    [Fact]
    public void A_link_that_only_repeats_the_nesting_is_no_loop()
    {
        var timing = Frame.Link("frame", "slab", LinkType.StartToStart).Link("slab", "frame", LinkType.FinishToFinish).Calculate();

        Assert.Equal(Friday.At(17), timing.Finish);
    }

    [Fact]
    public void A_schedule_spans_the_schedules_nested_in_it()
    {
        var master = Programme.Starting(Tuesday).Task("a", days: 1).Schedule;
        var part = Programme.Starting(Monday).Task("b", days: 4).Schedule with
        {
            GlobalId = GlobalId.Derive("part"),
            Parent = master.GlobalId,
        };

        var timing = CriticalPath.Calculate(new Project { Schedules = [master, part] })[0];

        Assert.Equal((Monday.At(8), Thursday.At(17)), (timing.Start, timing.Finish));
    }
}
