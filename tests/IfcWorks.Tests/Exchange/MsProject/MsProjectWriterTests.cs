using IfcWorks.Resources;
using static IfcWorks.Tests.Exchange.MsProject.Mspdi;

namespace IfcWorks.Tests.Exchange.MsProject;

public class MsProjectWriterTests
{
    private static readonly Programme Plan = Programme.Starting(Monday);
    private readonly List<Finding> findings = [];

    private IEnumerable<string> Codes => findings.Select(finding => finding.Code);

    [Fact]
    public void Identifications_survive_whether_or_not_they_are_numbers()
    {
        var schedule = RoundTrip(Plan.Task("A100", 1).Task("7", 1).Task("007", 1), findings);

        Assert.Equal(["S", "A100", "7", "007"], schedule.Tasks.Select(task => task.Id).Prepend(schedule.Id));
        Assert.Empty(schedule.Tasks.SelectMany(task => task.Fields));
        Assert.Empty(findings);
    }

    [Fact]
    public void The_first_live_schedule_with_tasks_is_written_and_the_others_are_named()
    {
        var other = Plan.Schedule with { GlobalId = GlobalId.Derive("other"), Id = "Fit-out" };

        Assert.Single(RoundTrip(new Project { Schedules = [other, Plan.Task("a", 1).Schedule] }, findings).Schedules);
        Assert.EndsWith("left out: Fit-out", findings.Single().Message);
    }

    [Fact]
    public void A_summary_does_not_take_the_identification_that_it_shares_with_a_task()
    {
        var programme = Plan.Summary("s").Task("1A", 1, under: "s").Change("s", task => task with { Id = "1A" });

        Assert.Equal(["1A", "1A"], RoundTrip(programme, findings).Tasks.Select(task => task.Id));
    }

    [Fact]
    public void Of_two_links_between_a_pair_the_driving_one_is_kept()
    {
        var schedule =
            RoundTrip(
                Plan.Task("a", 4).Task("b", 1).Link("a", "b", LinkType.StartToStart).Link("a", "b", LinkType.FinishToFinish), findings);

        Assert.Equal(LinkType.FinishToFinish, schedule.Links.Single().Type);
        Assert.Contains("links-merged", Codes);
    }

    [Fact]
    public void A_lag_is_restated_on_the_successors_calendar()
    {
        var programme = Plan.Task("a", 5).Task("b", 1, after: "a", lag: Days(1))
            .Change("b", task => task with { Calendar = WorkCalendar.EveryDay });

        // From Friday 17:00 to Monday 17:00 the successor works three days.
        Assert.Equal(Days(3), RoundTrip(programme, findings).Links.Single().Lag.Time);
    }

    [Fact]
    public void An_upper_bound_that_beats_no_link_becomes_a_deadline_beside_the_other_constraint()
    {
        var programme = Plan.Task("a", 2).Constrain("a", ConstraintKind.StartOnOrAfter, Tuesday.At(8))
            .Constrain("a", ConstraintKind.StartOnOrBefore, Wednesday.At(8));

        Assert.Equal(
            [new Constraint(ConstraintKind.StartOnOrAfter, Tuesday.At(8)), new(ConstraintKind.Deadline, Thursday.At(17))],
            RoundTrip(programme, findings).Task("a").Constraints);
    }

    [Fact]
    public void A_data_date_becomes_resume_dates_and_as_few_constraints_as_hold_the_rest()
    {
        var programme = Programme.Starting(Monday, SchedulingOptions.Primavera).AsOf(Thursday.At(8))
            .Task("begun", 3).Started("begun", Monday.At(8), daysLeft: 2).Task("waiting", 1).Task("next", 1, after: "waiting");

        var schedule = RoundTrip(programme, findings);
        var timing = CriticalPath.Calculate(schedule);

        Assert.Equal(
            (Friday.At(17), Thursday.At(8), Friday.At(8)), (timing["begun"].Finish, timing["waiting"].Start, timing["next"].Start));
        Assert.Equal(["waiting"], schedule.Tasks.Where(task => task.Constraints.Count > 0).Select(task => task.Id));
    }

    [Fact]
    public void A_stored_start_that_holds_a_task_without_a_calendar_becomes_a_constraint()
    {
        var programme =
            Plan.Change(s => s with { Calendar = null, Options = s.Options with { StoredStarts = StoredStarts.HoldUnlinkedTasks } })
            .Task("a", 2).Change("a", task => task with { Times = new TaskTimes { Start = Saturday.At(9) } });

        Assert.Equal(Sunday.At(17), CriticalPath.Calculate(RoundTrip(programme, findings))["a"].Finish);
        Assert.Contains("start-held", Codes);
    }

    [Fact]
    public void A_level_of_effort_keeps_its_span_and_drives_nothing()
    {
        var programme = Plan.Task("a", 1).Task("b", 3, after: "a").Task("watch", 9)
            .Change("watch", task => task with { Kind = TaskKind.LevelOfEffort })
            .Link("b", "watch", LinkType.StartToStart).Link("b", "watch", LinkType.FinishToFinish);

        var times = CriticalPath.Calculate(RoundTrip(programme, findings))["watch"];

        Assert.Equal((Tuesday.At(8), Thursday.At(17)), (times.Start, times.Finish));
        Assert.Contains("kind-changed", Codes);
    }

    [Fact]
    public void Resources_costs_codes_fields_and_notes_come_back()
    {
        var crew = new Resource
        {
            GlobalId = GlobalId.Derive("crew"),
            Id = "CREW",
            Rates = [new(new(40, "EUR")) { PerUse = new(12.5m, "EUR") }, new(new(45, "EUR"), Wednesday.At(0))],
            Limits = [new(2), new(4, NextMonday.At(0))],
        };
        var source = Plan.Task("a", 2).Change("a", task => task with
        {
            Assignments =
                [new Assignment { GlobalId = GlobalId.Derive("work"), Resource = crew, Planned = 32, PlannedCost = new(1292.5m, "EUR") }],
            Expenses = [new Expense { GlobalId = GlobalId.Derive("permit"), PlannedCost = new(99.99m, "EUR"), Accrual = Accrual.AtFinish }],
            ActivityCodes = [new("N.1", "Zone", "North")],
            Fields = [new("Crane", "true", UserFieldKind.Flag), new("Due", "2027-03-05T17:00", UserFieldKind.Date),
                new("Cure", "1.5", UserFieldKind.Duration)],
            Notes = [new("Mind the <gap> & cables")],
        });

        var project = RoundTrip(new Project { Currency = "EUR", Schedules = [source.Schedule] }, findings);
        var (task, resource) = (project.Schedules[0].Task("a"), project.Resources.Single());

        Assert.Equal(("CREW", 2, 32, 1292.5m),
            (resource.Id, task.Assignments[0].Units, task.Assignments[0].Planned, task.Assignments[0].PlannedCost?.Amount));
        Assert.Equal(crew.Rates, resource.Rates);
        Assert.Equal(crew.Limits, resource.Limits);
        Assert.Equal((99.99m, Accrual.AtFinish), (task.Expenses[0].PlannedCost?.Amount, task.Expenses[0].Accrual));
        Assert.Equal(source["a"].ActivityCodes, task.ActivityCodes);
        Assert.Equal(source["a"].Fields, task.Fields);
        Assert.Equal(source["a"].Notes, task.Notes);
    }

    [Fact]
    public void Fields_beyond_the_last_custom_one_are_reported_and_the_identification_keeps_its_place()
    {
        var programme = Plan.Task("a", 1)
            .Change("a", task => task with { Fields = [.. Enumerable.Range(1, 31).Select(i => new UserField($"F{i}", "x"))] });

        Assert.Equal(29, RoundTrip(programme, findings).Task("a").Fields.Count);
        Assert.Contains("2 cases", findings.Single().Message);
    }

    [Fact]
    public void A_baseline_is_matched_to_the_live_tasks_by_identification()
    {
        var live = Plan.Task("a", 1).Schedule;
        var copy = new WorkTask { GlobalId = GlobalId.Derive("copy"), Id = "a", Times = new TaskTimes { Start = Tuesday.At(8) } };
        var baseline =
            new Schedule { GlobalId = GlobalId.Derive("tender"), Kind = ScheduleKind.Baseline, BaselineOf = live.GlobalId, Tasks = [copy] };

        Assert.Equal(Tuesday.At(8), RoundTrip(new Project { Schedules = [baseline, live] }, findings).Schedules[1].Task("a").Times.Start);
    }
}
