namespace IfcWorks.Tests.Core.Scheduling;

public class ProgressTests
{
    private static readonly Programme Chain = Programme.Starting(Monday).Task("a", days: 2).Task("b", days: 3, after: "a")
        .Task("c", days: 1, after: "b");

    [Fact]
    public void Completion_without_actual_dates_gets_a_warning()
    {
        var programme = Programme.Starting(Monday).Task("A", days: 2)
            .Change("A", task => task with { Progress = new() { Completion = 1 } });

        Assert.Equal("no-actual-dates", Assert.Single(programme.Calculate().Findings).Code);
    }

    [Fact]
    public void Work_that_has_not_started_moves_to_the_status_date() =>
        Assert.Equal(Wednesday.At(8), Chain.AsOf(Wednesday.At(0)).Calculate()["a"].EarlyStart);

    [Fact]
    public void A_started_task_keeps_its_start_and_does_the_rest_after_the_status_date()
    {
        var timing = Chain.Finished("a", Monday.At(8), Monday.At(17)).Started("b", Tuesday.At(8), daysLeft: 2)
            .AsOf(Friday.At(8)).Calculate();

        Assert.Equal((Monday.At(17), null, false), (timing["a"].Finish, timing["a"].TotalFloat, timing["a"].IsCritical));
        Assert.Equal((Tuesday.At(8), Tuesday.At(8), NextMonday.At(17)), (timing["b"].Start, timing["b"].EarlyStart, timing["b"].Finish));
        Assert.Equal([WorkStatus.Completed, WorkStatus.Started, WorkStatus.NotStarted], timing.Tasks.Select(task => timing[task].Status));
    }

    [Fact]
    public void Without_a_stated_remaining_time_it_is_the_scheduled_finish_less_the_status_time()
    {
        var programme = Chain.Started("a", Monday.At(8)).AsOf(Tuesday.At(8))
            .Change("a", task => task with { Times = new TaskTimes { Finish = Thursday.At(12) } });

        var stored = programme.Schedule.WithTiming(programme.Calculate()).Tasks[0];

        Assert.Equal((Thursday.At(12), Days(2.5)), (stored.Times.Finish, stored.Progress.Remaining));
        Assert.Equal("STARTED", stored.StatusLabel);
    }

    [Fact]
    public void Without_a_status_date_a_started_task_runs_its_duration_from_its_actual_start() =>
        Assert.Equal(Thursday.At(17), Chain.Started("a", Wednesday.At(8)).Calculate()["a"].Finish);

    [Fact]
    public void A_lag_runs_from_the_actual_finish()
    {
        var timing = Programme.Starting(Monday).Task("a", days: 5).Task("b", days: 1, after: "a", lag: Days(3))
            .Finished("a", Monday.At(8), Monday.At(17)).AsOf(Wednesday.At(8)).Calculate();

        Assert.Equal(Friday.At(8), timing["b"].EarlyStart);
    }

    [Theory]
    [InlineData(OutOfSequence.RetainedLogic, "2027-03-05T17:00")]
    [InlineData(OutOfSequence.ProgressOverride, "2027-03-03T17:00")]
    public void Work_started_out_of_sequence_waits_or_carries_on(OutOfSequence choice, string finish)
    {
        var timing = Chain.Change(s => s with { Options = s.Options with { OutOfSequence = choice } })
            .Started("b", Monday.At(8), daysLeft: 2).AsOf(Tuesday.At(8)).Calculate();

        Assert.Equal(SiteTime.Parse(finish), timing["b"].EarlyFinish);
    }

    [Theory]
    [InlineData("2027-03-01T07:59", WorkStatus.NotStarted)]
    [InlineData("2027-03-01T08:00", WorkStatus.Started)]
    [InlineData("2027-03-02T17:00", WorkStatus.Started)]
    [InlineData("2027-03-02T17:01", WorkStatus.Completed)]
    public void Status_follows_the_definition_of_IFC_1_5_1(string statusTime, WorkStatus status) =>
        Assert.Equal(status, Chain.Finished("a", Monday.At(8), Tuesday.At(17)).AsOf(SiteTime.Parse(statusTime)).Calculate()["a"].Status);

    [Fact]
    public void An_actual_date_after_the_status_date_counts_and_gets_a_warning()
    {
        var timing = Chain.Finished("a", Monday.At(8), Thursday.At(17)).AsOf(Tuesday.At(8)).Calculate();

        Assert.Equal(Friday.At(8), timing["b"].EarlyStart);
        Assert.Equal("future-actual", Assert.Single(timing.Findings).Code);
    }

    [Fact]
    public void A_status_in_the_users_own_words_is_kept()
    {
        var programme = Chain.Started("a", Monday.At(8)).Change("a", task => task with { StatusLabel = "On hold" });

        Assert.Equal("On hold", programme.Schedule.WithTiming(programme.Calculate()).Tasks[0].StatusLabel);
    }
}
