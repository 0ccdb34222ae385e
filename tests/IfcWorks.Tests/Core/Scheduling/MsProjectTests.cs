namespace IfcWorks.Tests.Core.Scheduling;

public class MsProjectTests
{
    private static readonly SchedulingOptions Options = SchedulingOptions.MsProject;
    private static readonly Programme Plan = Programme.Starting(Monday, Options);

    [Fact]
    public void A_milestone_is_early_at_the_close_and_late_at_the_next_opening()
    {
        var times = Plan.Task("a", 5).Milestone("m", after: "a").Task("b", 1, after: "m").Calculate()["m"];

        Assert.Equal((Friday.At(17), NextMonday.At(8), Days(0)), (times.EarlyStart, times.LateStart, times.TotalFloat));
    }

    [Fact]
    public void A_start_to_finish_link_ends_a_task_at_the_opening()
    {
        var times = Plan.Task("a", 5).Task("b", 1, after: "a").Task("c", 1).Link("b", "c", LinkType.StartToFinish).Calculate()["c"];

        Assert.Equal((Friday.At(8), NextMonday.At(8)), (times.Start, times.Finish));
    }

    [Fact]
    public void A_lead_may_reach_before_the_project_start_but_a_finish_to_finish_link_may_not()
    {
        var timing = Programme.Starting(Wednesday, Options).Task("a", 1).Task("lead", 1, after: "a", lag: Days(-2))
            .Task("long", 3).Link("a", "long", LinkType.FinishToFinish)
            .Task("dated", 1).Constrain("dated", ConstraintKind.StartOnOrAfter, Monday.At(8)).Calculate();

        Assert.Equal((Tuesday.At(8), Wednesday.At(8), Monday.At(8)), (timing["lead"].Start, timing["long"].Start, timing["dated"].Start));
    }

    [Fact]
    public void Lags_count_on_the_successors_calendar_or_round_the_clock_or_as_a_share()
    {
        var timing = Plan.Task("a", 4)
            .Task("daily", 1, after: "a", lag: Days(2)).Change("daily", task => task with { Calendar = WorkCalendar.EveryDay })
            .Task("cured", 1, after: "a", lag: ElapsedTime.Days(3))
            .Task("half", 1, after: "a", lag: Lag.Share(-0.5)).Calculate();

        Assert.Equal(
            (Sunday.At(9), NextMonday.At(8), Wednesday.At(8)), (timing["daily"].Start, timing["cured"].Start, timing["half"].Start));
    }

    [Fact]
    public void A_percentage_lag_from_a_summary_is_a_share_of_its_calculated_duration()
    {
        var programme = Plan.Summary("s").Task("a", 1, under: "s").Task("b", 3, after: "a", under: "s")
            .Task("c", 1).Link("s", "c", LinkType.StartToStart, Lag.Share(0.5));
        var timing = programme.Calculate();

        Assert.Equal(Wednesday.At(8), timing["c"].Start);
        Assert.Contains("2d (50% of its duration", timing.Explain(programme["c"])[0].Because);
    }

    [Fact]
    public void Links_on_a_summary_bind_all_under_it()
    {
        var timing = Plan.Task("a", 1).Summary("s", after: "a").Task("short", 1, under: "s").Task("long", 3, under: "s")
            .Task("z", 1, after: "s").Calculate();

        Assert.Equal((Tuesday.At(8), Days(2), Friday.At(8)), (timing["short"].Start, timing["short"].FreeFloat, timing["z"].Start));
    }

    [Fact]
    public void A_manual_task_keeps_its_dates_and_is_late_at_its_successors_start()
    {
        var times = Place(Plan.Task("a", 3).Task("m", 1, after: "a"), "m", Tuesday, Tuesday).Task("b", 1, after: "m").Task("long", 5)
            .Calculate()["m"];

        Assert.Equal((Tuesday.At(8), Friday.At(8), Days(2)), (times.Start, times.LateFinish, times.TotalFloat));
    }

    [Fact]
    public void Start_links_do_not_limit_a_manual_tasks_late_dates()
    {
        var times = Place(Plan.Task("m", 1), "m", Monday, Monday).Task("b", 5).Link("m", "b", LinkType.StartToStart).Calculate()["m"];

        Assert.Equal((Days(4), Days(0)), (times.TotalFloat, times.FreeFloat));
    }

    [Fact]
    public void A_manual_summary_frames_its_tasks_and_drives_its_successors()
    {
        var programme = Place(Plan.Summary("s").Task("a", 1, under: "s"), "s", Tuesday, Thursday).Task("z", 1, after: "s").Task("long", 10);
        var timing = programme.Calculate();

        Assert.Equal((Tuesday.At(8), Thursday.At(17), Friday.At(8)), (timing["a"].Start, timing["a"].LateFinish, timing["z"].Start));
        Assert.Equal("Its summary s is scheduled by hand to start at 2027-03-02T08:00.", timing.Explain(programme["a"])[0].Because);
        Assert.Equal("It is scheduled by hand and keeps its stored dates.", timing.Explain(programme["z"])[1].Because);
    }

    [Fact]
    public void An_inactive_task_drops_out_with_its_links()
    {
        var timing = Plan.Task("a", 3).Change("a", task => task with { Mode = TaskMode.Inactive }).Task("b", 1, after: "a").Calculate();

        Assert.Equal((null, Monday.At(8)), (timing["a"].Start, timing["b"].Start));
    }

    [Fact]
    public void External_tasks_drive_links_but_not_the_projects_finish()
    {
        var programme = Place(Plan.Task("in", 2), "in", Monday, Tuesday, TaskMode.External).Task("a", 1, after: "in")
            .Task("out", 1, after: "a");
        var times = Place(programme, "out", NextMonday, NextMonday, TaskMode.External).Calculate()["a"];

        Assert.Equal((Wednesday.At(8), Days(0)), (times.Start, times.TotalFloat));
    }

    [Fact]
    public void A_missed_deadline_moves_nothing_and_leaves_no_free_slack()
    {
        var times = Plan.Task("a", 3).Constrain("a", ConstraintKind.Deadline, Tuesday.At(17)).Task("long", 5).Calculate()["a"];

        Assert.Equal((Wednesday.At(17), Days(-1), Days(0)), (times.Finish, times.TotalFloat, times.FreeFloat));
    }

    [Theory]
    [InlineData(ConstraintKind.MustStartOn, 8)]
    [InlineData(ConstraintKind.StartOnOrBefore, 8)]
    [InlineData(ConstraintKind.MustFinishOn, 17)]
    [InlineData(ConstraintKind.FinishOnOrBefore, 17)]
    public void A_constraint_beats_a_link_only_if_honoured_and_either_way_the_slack_is_negative(ConstraintKind kind, int hour)
    {
        var programme = Plan.Task("a", 3).Task("b", 1, after: "a").Constrain("b", kind, Tuesday.At(hour));
        var honoured = programme.Calculate();
        var overrun = programme.Change(s => s with { Options = Options with { MustDatesBeatLinks = false, NoLaterThanBeatsLinks = false } })
            .Calculate();

        Assert.Equal((Tuesday.At(8), Tuesday.At(8)), (honoured["b"].EarlyStart, honoured["b"].LateStart));
        Assert.Equal(Thursday.At(8), overrun["b"].EarlyStart);
        Assert.All([honoured["a"], honoured["b"], overrun["a"], overrun["b"]], times => Assert.Equal(Days(-2), times.TotalFloat));
    }

    [Fact]
    public void Finish_no_earlier_than_moves_the_whole_task() =>
        Assert.Equal(
            Wednesday.At(8), Plan.Task("a", 2).Constrain("a", ConstraintKind.FinishOnOrAfter, Thursday.At(17)).Calculate()["a"].Start);

    [Fact]
    public void As_late_as_possible_uses_up_total_float_and_takes_its_successors_along()
    {
        var programme = Plan.Task("a", 1).Constrain("a", ConstraintKind.AsLateAsPossible).Task("b", 1, after: "a").Task("long", 5);
        var timing = programme.Calculate();

        Assert.Equal((Thursday.At(8), Monday.At(8), true), (timing["a"].Start, timing["a"].EarlyStart, timing["a"].IsCritical));
        Assert.Equal((Friday.At(8), Days(0)), (timing["b"].EarlyStart, timing["b"].TotalFloat));
        Assert.Equal([Cause.Link, Cause.AsLateAsPossible], timing.Explain(programme["b"]).Select(reason => reason.Cause));
    }

    [Fact]
    public void From_the_finish_the_longest_chain_sets_the_start_and_each_task_takes_its_own_end()
    {
        var timing = Plan.Change(s => s with { Start = null, MustFinishBy = Friday.At(17), Options = Options with { FromFinish = true } })
            .Summary("s").Task("long", 4, under: "s").Task("late", 1, under: "s").Task("soon", 1, under: "s")
            .Constrain("s", ConstraintKind.AsLateAsPossible).Constrain("late", ConstraintKind.AsLateAsPossible).Calculate();

        Assert.Equal((Tuesday.At(8), Friday.At(8), Tuesday.At(8)), (timing.Start, timing["late"].Start, timing["soon"].Start));
        Assert.Equal((Days(3), false), (timing["late"].TotalFloat, timing["late"].IsCritical));
    }

    [Fact]
    public void Multiple_critical_paths_and_the_slack_limit_widen_what_is_critical()
    {
        var programme = Plan.Task("long", 5).Task("near", 4).Task("far", 1);
        var limited = programme.Change(s => s with { Options = Options with { CriticalFloat = Days(1) } }).Calculate();
        var multiple = programme.Change(s => s with { Options = Options with { OpenEndsAreCritical = true } }).Calculate();

        Assert.Equal(["long", "near"], limited.CriticalTasks.Select(task => task.Id));
        Assert.Equal(Days(0), multiple["far"].TotalFloat);
    }

    [Fact]
    public void A_levelling_delay_is_elapsed_time_and_no_slack_for_the_predecessor()
    {
        var timing = Plan.Task("a", 3).Task("b", 1, after: "a").Change("b", task => task with { LevellingDelay = ElapsedTime.Days(4) })
            .Calculate();

        Assert.Equal((NextMonday.At(8), Days(0), Days(0)), (timing["b"].Start, timing["a"].TotalFloat, timing["a"].FreeFloat));
    }

    [Fact]
    public void A_split_lengthens_the_span() =>
        Assert.Equal(
            Friday.At(17), Plan.Task("a", 3).Change("a", task => task with { Splits = [new(Days(1), Days(2))] }).Calculate()["a"].Finish);

    [Fact]
    public void A_started_task_ignores_the_status_date_and_its_links_but_still_limits_its_predecessor()
    {
        var timing = Plan.AsOf(Friday.At(17)).Task("a", 4).Task("b", 3, after: "a").Started("b", Monday.At(8), daysLeft: 2).Task("long", 5)
            .Calculate();

        Assert.Equal((Monday.At(8), Wednesday.At(17), Days(2)), (timing["b"].LateStart, timing["b"].Finish, timing["b"].TotalFloat));
        Assert.Equal(Wednesday.At(17), timing["a"].LateFinish);
    }

    [Fact]
    public void A_completed_successor_limits_no_slack()
    {
        var times = Plan.Task("a", 2).Task("b", 1, after: "a").Finished("b", Monday.At(8), Monday.At(17)).Task("long", 5).Calculate()["a"];

        Assert.Equal((Days(3), Days(3)), (times.TotalFloat, times.FreeFloat));
    }

    [Theory]
    [InlineData(ResourceTiming.ResourceCalendars, 1, 14)] // Monday's 8 hours wait, then Tuesday 06:00 to 14:00
    [InlineData(ResourceTiming.SharedTime, 3, 9)] // five shared hours a day, so the 16th ends on Thursday
    [InlineData(ResourceTiming.TaskCalendar, 1, 17)]
    public void A_delayed_assignment_runs_on_the_calendars_that_its_task_follows(ResourceTiming timing, int day, int hour)
    {
        var early = CalendarOf("early", CalendarRule.Weekly(Weekdays, Hours(6, 14)));
        var crew = new Resources.Resource { GlobalId = GlobalId.Derive("crew"), Calendar = early };
        var work = new Resources.Assignment { GlobalId = GlobalId.Derive("work"), Resource = crew, Delay = Days(1), Span = Days(1) };

        var times = Plan.Task("a", 1).Change("a", task => task with { FollowsResources = timing, Assignments = [work] }).Calculate()["a"];

        Assert.Equal(Monday.AddDays(day).At(hour), times.Finish);
    }

    private static Programme Place(Programme programme, string id, DateOnly first, DateOnly last, TaskMode mode = TaskMode.Manual) =>
        programme.Change(id, task => task with { Mode = mode, Times = new TaskTimes { Start = first.At(8), Finish = last.At(17) } });
}
