using IfcWorks.Resources;

namespace IfcWorks.Tests.Core.Scheduling;

public class PrimaveraTests
{
    private static readonly Programme Empty = Programme.Starting(Monday, SchedulingOptions.Primavera).AsOf(Monday.At(0));

    // "b" has been done out of sequence: "a", which it follows, still has two days to go on Wednesday.
    private static readonly Programme Overtaken = Empty.AsOf(Wednesday.At(8))
        .Task("a", days: 4).Started("a", Monday.At(8), daysLeft: 2)
        .Task("b", days: 1, after: "a").Finished("b", Tuesday.At(8), Tuesday.At(17))
        .Task("c", days: 1, after: "b");

    [Fact]
    public void A_started_activitys_early_start_is_that_of_its_remaining_work()
    {
        var times = Overtaken.Calculate()["a"];

        Assert.Equal((Monday.At(8), Wednesday.At(8), Thursday.At(17)), (times.Start, times.EarlyStart, times.EarlyFinish));
    }

    [Theory]
    [InlineData(OutOfSequence.RetainedLogic, "2027-03-05T08:00", 0)]
    [InlineData(OutOfSequence.ProgressOverride, "2027-03-03T08:00", 0)]
    [InlineData(OutOfSequence.ActualDates, "2027-03-03T08:00", -3)]
    public void A_finished_activity_hands_on_its_predecessors_delay_only_under_retained_logic(
        OutOfSequence choice, string start, int floatOfA)
    {
        var timing = With(Overtaken, options => options with { OutOfSequence = choice }).Calculate();

        Assert.Equal((SiteTime.Parse(start), Days(floatOfA)), (timing["c"].EarlyStart, timing["a"].TotalFloat));
    }

    [Theory]
    [InlineData(true, "2027-03-09T08:00")]
    [InlineData(false, "2027-03-04T08:00")]
    public void What_is_left_of_a_start_lag_runs_from_the_remaining_work_or_from_the_actual_start(bool fromEarlyStart, string start)
    {
        // Two of the lag's three days have passed, and the rest of "a" waits until Monday.
        var programme = Empty.AsOf(Wednesday.At(8)).Task("late", days: 3)
            .Task("a", days: 5, after: "late").Started("a", Monday.At(8), daysLeft: 3)
            .Task("b", days: 1).Link("a", "b", LinkType.StartToStart, Days(3));

        Assert.Equal(
            SiteTime.Parse(start),
            With(programme, options => options with { StartLagFromEarlyStart = fromEarlyStart }).Calculate()["b"].EarlyStart);
    }

    [Fact]
    public void A_lead_never_reaches_before_the_data_date() => Assert.Equal(
        Wednesday.At(8),
        Empty.AsOf(Wednesday.At(8)).Task("a", days: 1).Task("b", days: 1, after: "a", lag: Days(-3)).Calculate()["b"].EarlyStart);

    [Theory]
    [InlineData(true, "2027-03-05T12:00")]
    [InlineData(false, "2027-03-02T17:00")]
    public void An_expected_finish_sets_the_remaining_duration_if_the_option_is_on(bool isUsed, string finish)
    {
        var programme = Empty.Task("a", days: 2)
            .Change("a", task => task with { Progress = new Progress { ExpectedFinish = Friday.At(12) } });

        var times = With(programme, options => options with { UseExpectedFinish = isUsed }).Calculate()["a"];

        Assert.Equal((SiteTime.Parse(finish), Monday.At(8)), (times.EarlyFinish, times.LateStart));
    }

    [Fact]
    public void Suspended_work_waits_for_its_resume_date() => Assert.Equal(NextMonday.At(17), Empty.AsOf(Tuesday.At(8)).Task("a", days: 3)
        .Change("a", task => task with
        {
            Progress = new Progress { ActualStart = Monday.At(8), Remaining = Days(2), Suspended = Monday.At(17), Resumes = Friday.At(0) },
        })
        .Calculate()["a"].EarlyFinish);

    [Fact]
    public void A_mandatory_finish_before_the_data_date_leaves_the_work_at_the_data_date() => Assert.Equal(
        Wednesday.At(8),
        Empty.AsOf(Wednesday.At(8)).Task("a", days: 1).Constrain("a", ConstraintKind.MustFinishOn, Monday.At(17))
            .Calculate()["a"].EarlyStart);

    [Theory]
    [InlineData(FloatBasis.Finish, 32)]
    [InlineData(FloatBasis.Start, 39)]
    [InlineData(FloatBasis.Smaller, 32)]
    public void The_float_type_chooses_between_start_and_finish_float(FloatBasis basis, int hours)
    {
        // The crew works every day, from nine: Monday to Wednesday early, and Sunday to Tuesday late. On the task's own
        // calendar the starts are a week less an hour apart, and the finishes four days.
        var programme = Crewed(Empty.Task("a", days: 3), WorkCalendar.EveryDay, Days(3))
            .Change(s => s with { MustFinishBy = Tuesday.NextWeek().At(17) });

        var times = With(programme, options => options with { FloatBasis = basis }).Calculate()["a"];

        Assert.Equal((Sunday.At(9), WorkTime.Hours(hours)), (times.LateStart, times.TotalFloat));
    }

    [Fact]
    public void Open_ends_can_be_made_critical()
    {
        var programme = Empty.Task("long", days: 5).Task("short", days: 1);

        Assert.Equal(Days(4), programme.Calculate()["short"].TotalFloat);
        Assert.Equal(Days(0), With(programme, options => options with { OpenEndsAreCritical = true }).Calculate()["short"].TotalFloat);
    }

    [Fact]
    public void A_link_from_a_start_leaves_a_finish_at_the_opening_and_a_late_start_at_the_close()
    {
        var timing = Empty.Task("wait", days: 5).Task("new", days: 1, after: "wait").Task("old", days: 1)
            .Link("new", "old", LinkType.StartToFinish)
            .Constrain("old", ConstraintKind.FinishOnOrBefore, Friday.At(17)).Calculate();

        Assert.Equal((Friday.At(8), NextMonday.At(8)), (timing["old"].EarlyStart, timing["old"].EarlyFinish));
        Assert.Equal(Friday.At(17), timing["new"].LateStart);
    }

    [Fact]
    public void A_level_of_effort_spans_its_links_and_drives_nothing()
    {
        var timing = Empty.Task("wait", days: 1).Task("a", days: 3, after: "wait").Task("next", days: 1)
            .Task("manage", days: 30).Change("manage", task => task with { Kind = TaskKind.LevelOfEffort })
            .Link("a", "manage", LinkType.StartToStart).Link("a", "manage", LinkType.FinishToFinish).Link("manage", "next").Calculate();

        Assert.Equal((Tuesday.At(8), Thursday.At(17)), (timing["manage"].Start, timing["manage"].Finish));
        Assert.Equal((Monday.At(8), Thursday.At(17)), (timing["next"].Start, timing.Finish));
    }

    [Fact]
    public void A_WBS_summary_activity_spans_what_is_under_its_node()
    {
        var timing = Empty.Task("outside", days: 9).Summary("node").Task("a", days: 1, under: "node").Summary("inner", under: "node")
            .Task("b", days: 2, after: "a", under: "inner")
            .Task("all", days: 0, under: "node").Change("all", task => task with { Kind = TaskKind.WbsSummary }).Calculate();

        Assert.Equal((Monday.At(8), Wednesday.At(17)), (timing["all"].Start, timing["all"].Finish));
    }

    [Fact]
    public void A_resource_dependent_activity_works_its_resources_calendar()
    {
        var times =
            Crewed(Empty.Task("a", days: 2), CalendarOf("Thursdays", CalendarRule.Weekly([DayOfWeek.Thursday])), Days(2)).Calculate()["a"];

        Assert.Equal((Thursday.At(9), Thursday.NextWeek().At(17)), (times.EarlyStart, times.EarlyFinish));
    }

    [Theory]
    [InlineData(false, 0)]
    [InlineData(true, 4)]
    public void Among_linked_projects_float_runs_to_the_projects_own_finish_or_to_the_last(bool toLatest, int days)
    {
        var first = With(Empty.Task("a", days: 1), options => options with { FloatToLatestSchedule = toLatest }).Schedule;
        var second = Empty.Task("b", days: 5).Schedule with { GlobalId = GlobalId.Derive("second") };

        Assert.Equal(Days(days), CriticalPath.Calculate(new Project { Schedules = [first, second] })[0]["a"].TotalFloat);
    }

    [Theory]
    [InlineData(false, "2027-03-04T08:00")]
    [InlineData(true, "2027-03-01T08:00")]
    public void An_external_early_start_stands_in_for_a_link_unless_other_projects_are_ignored(bool ignored, string start) => Assert.Equal(
        SiteTime.Parse(start),
        With(Empty.Task("a", days: 1).Constrain("a", ConstraintKind.ExternalEarlyStart, Thursday.At(8)), options =>
            options with { IgnoreOtherSchedules = ignored })
            .Calculate()["a"].EarlyStart);

    private static Programme With(Programme programme, Func<SchedulingOptions, SchedulingOptions> change) =>
        programme.Change(schedule => schedule with { Options = change(schedule.Options) });

    private static Programme Crewed(Programme programme, WorkCalendar calendar, WorkTime span) => programme.Change("a", task => task with
    {
        FollowsResources = ResourceTiming.ResourceCalendars,
        Assignments = [new Assignment
        {
            GlobalId = GlobalId.Derive("use"),
            Resource = new() { GlobalId = GlobalId.Derive("crew"), Calendar = calendar },
            Span = span,
        }],
    });
}
