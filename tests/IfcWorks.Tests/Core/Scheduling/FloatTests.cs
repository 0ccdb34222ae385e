namespace IfcWorks.Tests.Core.Scheduling;

public class FloatTests
{
    // "long" takes five days beside "x" and "y", which take one each.
    private static readonly Programme Fork = Programme.Starting(Monday)
        .Task("long", days: 5).Task("x", days: 1).Task("y", days: 1, after: "x").Task("end", days: 1, after: "long").Link("y", "end");

    [Fact]
    public void A_chain_shares_its_total_float_and_only_its_last_task_has_free_float()
    {
        var timing = Fork.Calculate();

        Assert.Equal((Days(3), Days(0)), (timing["x"].TotalFloat, timing["x"].FreeFloat));
        Assert.Equal((Days(3), Days(3)), (timing["y"].TotalFloat, timing["y"].FreeFloat));
        Assert.Equal((Thursday.At(8), Thursday.At(17)), (timing["x"].LateStart, timing["x"].LateFinish));
        Assert.Equal((Days(3), Days(3)), (timing["x"].StartFloat, timing["x"].FinishFloat));
        Assert.Equal(["long", "end"], timing.CriticalTasks.Select(task => task.Id));
    }

    [Fact]
    public void The_schedule_has_its_own_start_finish_duration_and_float()
    {
        var timing = Fork.Change(s => s with { MustFinishBy = Wednesday.NextWeek().At(17) }).Calculate();

        Assert.Equal(
            (Monday.At(8), NextMonday.At(17), Days(6), Days(2)), (timing.Start, timing.Finish, timing.Duration, timing.TotalFloat));
    }

    [Theory]
    [InlineData(ConstraintKind.FinishOnOrBefore, "2027-03-04T17:00")]
    [InlineData(ConstraintKind.FinishOn, "2027-03-04T17:00")]
    [InlineData(ConstraintKind.Deadline, "2027-03-04T17:00")]
    [InlineData(ConstraintKind.StartOnOrBefore, "2027-03-04T08:00")]
    [InlineData(ConstraintKind.StartOn, "2027-03-04T08:00")]
    public void A_date_that_the_logic_overruns_gives_negative_float_and_moves_nothing(ConstraintKind kind, string date)
    {
        var timing = Fork.Constrain("end", kind, SiteTime.Parse(date)).Calculate();

        Assert.Equal(NextMonday.At(8), timing["end"].EarlyStart);
        Assert.Equal((Days(-2), true), (timing["long"].TotalFloat, timing["long"].IsCritical));
        Assert.Equal((Days(1), false), (timing["y"].TotalFloat, timing["y"].IsCritical));
    }

    [Theory]
    [InlineData(ConstraintKind.StartOnOrAfter, "2027-03-03T00:00", 1)]
    [InlineData(ConstraintKind.FinishOnOrAfter, "2027-03-03T17:00", 1)]
    [InlineData(ConstraintKind.StartOn, "2027-03-03T08:00", 0)]
    [InlineData(ConstraintKind.MustFinishOn, "2027-03-03T17:00", 0)]
    public void A_constraint_holds_a_task_back(ConstraintKind kind, string date, int totalFloat)
    {
        var times = Fork.Constrain("x", kind, SiteTime.Parse(date)).Calculate()["x"];

        Assert.Equal((Wednesday.At(8), Days(totalFloat)), (times.EarlyStart, times.TotalFloat));
    }

    [Fact]
    public void A_mandatory_start_beats_the_links_and_leaves_the_overrun_to_the_predecessors()
    {
        var timing = Fork.Constrain("end", ConstraintKind.MustStartOn, Thursday.At(8)).Calculate();

        Assert.Equal((Thursday.At(8), Thursday.At(8)), (timing["end"].EarlyStart, timing["end"].LateStart));
        Assert.Equal(Days(-2), timing["long"].TotalFloat);
    }

    [Fact]
    public void As_late_as_possible_uses_up_the_free_float()
    {
        var timing = Fork.Constrain("y", ConstraintKind.AsLateAsPossible).Calculate();

        Assert.Equal(Friday.At(8), timing["y"].Start);
        Assert.Equal(Days(3), timing["x"].FreeFloat);
    }

    [Fact]
    public void The_longest_path_ignores_a_branch_that_only_a_deadline_makes_critical()
    {
        var late = Fork.Constrain("y", ConstraintKind.Deadline, Monday.At(17));
        var byPath = late.Change(s => s with { Options = s.Options with { CriticalIsLongestPath = true } });

        Assert.Equal(["long", "x", "y", "end"], late.Calculate().CriticalTasks.Select(task => task.Id));
        Assert.Equal(["long", "end"], byPath.Calculate().CriticalTasks.Select(task => task.Id));
    }

    [Fact]
    public void A_task_with_only_a_start_to_start_successor_must_still_finish_with_the_schedule()
    {
        var timing = Programme.Starting(Monday).Task("a", days: 5).Task("b", days: 1).Link("a", "b", LinkType.StartToStart).Calculate();

        Assert.Equal((Days(0), Days(4)), (timing["a"].TotalFloat, timing["b"].TotalFloat));
    }

    [Fact]
    public void Float_can_be_negative_beyond_the_first_day_of_the_calendar()
    {
        var calendar = CalendarOf("from March", CalendarRule.Weekly(Weekdays) with { From = Monday });

        var times = Programme.Starting(Monday.AddDays(-30)).On(calendar).Task("a", days: 5)
            .Constrain("a", ConstraintKind.Deadline, Tuesday.At(17)).Calculate()["a"];

        Assert.Equal((Monday.At(9), Days(-3), Days(-3)), (times.EarlyStart, times.TotalFloat, times.StartFloat));
    }
}
