namespace IfcWorks.Tests.Core.Scheduling;

public class LinkTests
{
    [Fact]
    public void Three_chained_five_hour_tasks_on_a_nine_hour_day_end_on_Tuesday_at_two()
    {
        var timing = Programme.Starting(Monday).On(CalendarOf("site", CalendarRule.Weekly(Weekdays, Hours(7, 12), Hours(13, 17))))
            .Task("a", WorkTime.Hours(5))
            .Task("b", WorkTime.Hours(5), after: "a")
            .Task("c", WorkTime.Hours(5), after: "b")
            .Calculate();

        Assert.Equal((Monday.At(13), Tuesday.At(8)), (timing["b"].EarlyStart, timing["b"].EarlyFinish));
        Assert.Equal(Tuesday.At(14), timing.Finish);
    }

    [Theory]
    [InlineData(LinkType.FinishToStart, 0, "2027-03-08T08:00")]
    [InlineData(LinkType.FinishToStart, 1, "2027-03-09T08:00")]
    [InlineData(LinkType.FinishToStart, -1.5, "2027-03-04T13:00")]
    [InlineData(LinkType.StartToStart, 0, "2027-03-01T08:00")]
    [InlineData(LinkType.StartToStart, 2, "2027-03-03T08:00")]
    [InlineData(LinkType.FinishToFinish, 0, "2027-03-04T08:00")]
    [InlineData(LinkType.FinishToFinish, 1, "2027-03-05T08:00")]
    [InlineData(LinkType.StartToFinish, 3, "2027-03-02T08:00")]
    public void Each_link_type_places_a_two_day_task_against_a_week_long_one(LinkType type, double lag, string start)
    {
        var timing = Programme.Starting(Monday).Task("a", days: 5).Task("b", days: 2).Link("a", "b", type, Days(lag)).Calculate();

        Assert.Equal(SiteTime.Parse(start), timing["b"].EarlyStart);
    }

    [Fact]
    public void The_stronger_of_two_links_between_one_pair_wins()
    {
        var pair = Programme.Starting(Monday).Task("dig", days: 4).Task("lay", days: 2)
            .Link("dig", "lay", LinkType.StartToStart, Days(1)).Link("dig", "lay", LinkType.FinishToFinish, Days(1));

        Assert.Equal(Thursday.At(8), pair.Calculate()["lay"].EarlyStart);
        Assert.Equal(Tuesday.At(8), pair.Change("lay", task => task with { Duration = Days(6) }).Calculate()["lay"].EarlyStart);
    }

    [Fact]
    public void Elapsed_lag_runs_through_the_weekend()
    {
        var timing = Programme.Starting(Thursday).Task("pour", days: 1)
            .Task("strike", days: 1, after: "pour", lag: ElapsedTime.Days(3)).Calculate();

        Assert.Equal(NextMonday.At(8), timing["strike"].EarlyStart);
    }

    [Fact]
    public void An_elapsed_task_runs_through_the_weekend()
    {
        var timing = Programme.Starting(Friday).Task("pour", days: 1).Task("cure", ElapsedTime.Days(2), after: "pour").Calculate();

        Assert.Equal((Friday.At(17), Sunday.At(17)), (timing["cure"].EarlyStart, timing["cure"].EarlyFinish));
    }

    [Fact]
    public void A_ratio_lag_is_not_rounded_to_days()
    {
        var timing = Programme.Starting(Monday).Task("a", days: 3).Task("b", days: 1)
            .Link("a", "b", LinkType.StartToStart, Lag.Share(0.4)).Calculate();

        Assert.Equal(Tuesday.At(9, 36), timing["b"].EarlyStart); // 40% of 24 h is 9.6 h
    }

    [Fact]
    public void A_lead_does_not_reach_before_the_schedules_start()
    {
        var timing = Programme.Starting(Wednesday).Task("a", days: 1).Task("b", days: 1, after: "a", lag: Days(-3)).Calculate();

        Assert.Equal(Wednesday.At(8), timing["b"].EarlyStart);
    }

    [Theory]
    [InlineData(LagCalendar.Predecessor, "2027-03-10T09:00")]
    [InlineData(LagCalendar.Successor, "2027-03-08T09:00")]
    [InlineData(LagCalendar.RoundTheClock, "2027-03-06T09:00")]
    [InlineData(LagCalendar.Schedule, "2027-03-09T09:00")]
    public void A_lag_counts_on_the_calendar_that_the_options_name(LagCalendar choice, string start)
    {
        var timing = Programme.Starting(Friday, SchedulingOptions.Default with { LagCalendar = choice })
            .On(CalendarOf("six days", CalendarRule.Weekly([.. Weekdays, DayOfWeek.Saturday])))
            .Task("a", days: 1).Change("a", task => task with { Calendar = WorkCalendar.Standard })
            .Task("b", days: 1, after: "a", lag: Days(2)).Change("b", task => task with { Calendar = WorkCalendar.EveryDay })
            .Calculate();

        Assert.Equal(SiteTime.Parse(start), timing["b"].EarlyStart);
    }

    [Theory]
    [InlineData(MilestoneKinds.None, "2027-03-05T17:00")]
    [InlineData(MilestoneKinds.Finish, "2027-03-05T17:00")]
    [InlineData(MilestoneKinds.Start, "2027-03-08T08:00")]
    public void A_linked_milestone_without_a_duration_gets_its_date(MilestoneKinds kind, string date)
    {
        var times =
            Programme.Starting(Monday).Task("a", days: 5).Milestone("m", after: "a", kind).Task("b", days: 1, after: "m").Calculate()["m"];

        Assert.All(
            [times.EarlyStart, times.EarlyFinish, times.LateStart, times.LateFinish], time => Assert.Equal(SiteTime.Parse(date), time));
    }

    [Fact]
    public void A_task_without_a_duration_is_named_and_does_not_break_the_chain()
    {
        var timing = Programme.Starting(Monday).Task("a", days: 2).Task("vague", null, after: "a")
            .Task("c", days: 1, after: "vague").Calculate();

        Assert.Null(timing["vague"].EarlyStart);
        Assert.Equal(Wednesday.At(8), timing["c"].EarlyStart);
        Assert.Equal(Days(0), timing["a"].TotalFloat);
        Assert.Equal("task vague: cannot be dated: it has no duration", Assert.Single(timing.Findings).ToString());
    }

    [Fact]
    public void A_link_from_another_schedule_counts_when_the_project_is_calculated()
    {
        var civils = Programme.Starting(Monday).Task("road", days: 3).Schedule with { GlobalId = GlobalId.Derive("civils") };
        var building = Programme.Starting(Monday).Task("deliver", days: 1, after: "road").Schedule;

        Assert.Equal(Thursday.At(8), CriticalPath.Calculate(new Project { Schedules = [building, civils] })[0]["deliver"].EarlyStart);
        Assert.Equal("link-outside", Assert.Single(CriticalPath.Calculate(building).Findings).Code);
    }

    [Fact]
    public void A_very_long_chain_needs_no_deep_stack()
    {
        var tasks = Enumerable.Range(0, 100_000)
            .Select(i => new WorkTask { GlobalId = new($"t{i}"), Duration = WorkTime.Minutes(24) }).ToArray();
        var links = tasks.Zip(tasks.Skip(1), (a, b) => new Link(a.GlobalId, b.GlobalId)).ToArray();

        var timing = Programme.Starting(Monday).Change(s => s with { Tasks = tasks, Links = links }).Calculate();

        Assert.Equal(Friday.AddDays(7 * 999).At(17), timing.Finish); // 40,000 hours are 1,000 weeks
    }
}
