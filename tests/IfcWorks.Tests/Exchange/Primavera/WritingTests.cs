using IfcWorks.Resources;

namespace IfcWorks.Tests.Exchange.Primavera;

/// <summary>Schedules from other sources, written for P6, read again and scheduled by P6's rules.</summary>
public abstract class WritingTests(string format)
{
    private readonly List<Finding> findings = [];

    [Fact]
    public void Links_and_constraints_on_summaries_go_to_their_tasks()
    {
        var timing = Through(Programme.Starting(Monday)
            .Task("dig", 1).Summary("shell", after: "dig").Task("walls", 2, under: "shell").Task("roof", 1, after: "shell")
            .Constrain("shell", ConstraintKind.StartOnOrAfter, Wednesday.At(8)));

        Assert.Equal(Friday.At(8), timing["roof"].Start);
        Assert.Equal(2, timing.Schedule.Links.Count);
        Assert.Equal([new Constraint(ConstraintKind.StartOnOrAfter, Wednesday.At(8))], Task(timing, "walls").Constraints);
    }

    [Fact]
    public void Elapsed_time_runs_through_the_weekend()
    {
        var timing = Through(Programme.Starting(Friday)
            .Task("pour", 1).Task("cure", ElapsedTime.Days(2), after: "pour").Task("strike", 1, after: "pour", lag: ElapsedTime.Days(3)));

        Assert.Equal((Sunday.At(17), Tuesday.NextWeek().At(8)), (timing["cure"].Finish, timing["strike"].Start));
        Assert.Equal(LagCalendar.RoundTheClock, timing.Schedule.Options.LagCalendar);
    }

    [Fact]
    public void Mixed_lags_become_working_time()
    {
        var timing = Through(Programme.Starting(Thursday)
            .Task("pour", 2)
            .Task("strike", 1, after: "pour", lag: ElapsedTime.Days(3)).Task("load", 1, after: "pour", lag: Lag.Share(1.5)));

        Assert.Equal([8, 24], timing.Schedule.Links.Select(link => link.Lag.Time.TotalHours));
        Assert.Contains(findings, finding => finding.Code == "lag-converted");
    }

    [Fact]
    public void Night_shifts_recurring_holidays_and_base_calendars_keep_their_hours()
    {
        var firstTuesday = new Recurrence { Kind = RecurrenceKind.MonthlyByPosition, Weekdays = [DayOfWeek.Tuesday], Position = 1 };
        var nights = CalendarOf("Nights", CalendarRule.Weekly(Weekdays, new WorkPeriod(new(22, 0), new(6, 1))));
        var site = CalendarOf("Site") with { Base = nights, Exceptions = [new CalendarRule { Recurrence = firstTuesday }] };

        var copy = Through(Programme.Starting(Monday).On(site).Task("A", 2)).Schedule.Calendar!;

        for (var time = Monday.At(0); time < Monday.AddDays(800).At(0); time += ElapsedTime.Hours(7))
            Assert.Equal(site.Between(Monday.At(0), time), copy.Between(Monday.At(0), time));
        Assert.Contains(findings, finding => finding.Code == "calendar-expanded");
    }

    [Fact]
    public void A_schedule_without_calendar_or_status_date_works_every_day_from_its_start()
    {
        var timing = Through(Programme.Starting(Friday).Change(schedule => schedule with { Calendar = null }).Task("A", 3));

        Assert.Equal((Sunday.At(17), Friday.At(0)), (timing["A"].Finish, timing.Schedule.StatusDate));
    }

    [Fact]
    public void Only_the_task_that_its_stored_start_holds_gets_a_constraint()
    {
        var timing = Through(Programme.Starting(Monday, SchedulingOptions.Default with { StoredStarts = StoredStarts.HoldUnlinkedTasks })
            .Task("first", 1).Task("held", 1).Task("next", 1, after: "held")
            .Change("held", task => task with { Times = new TaskTimes { Start = Thursday.At(8) } }));

        Assert.Equal(Friday.At(8), timing["next"].Start);
        Assert.Equal(["held"], timing.Tasks.Where(task => task.Constraints.Count > 0).Select(task => task.Id));
    }

    [Fact]
    public void A_manual_task_stays_put_against_its_links()
    {
        var placed = new TaskTimes { Start = Tuesday.At(8), Finish = Wednesday.At(17) };
        var timing = Through(Programme.Starting(Monday, SchedulingOptions.MsProject)
            .Task("A", 4).Task("B", 1, after: "A").Change("B", task => task with { Mode = TaskMode.Manual, Times = placed }));

        Assert.Equal((placed.Start, placed.Finish), (timing["B"].Start, timing["B"].Finish));
        Assert.Equal(ConstraintKind.MustStartOn, Task(timing, "B").Constraints[0].Kind);
    }

    [Fact]
    public void Work_before_a_status_date_that_did_not_hold_it_stays_there()
    {
        var timing = Through(Programme.Starting(Monday, SchedulingOptions.MsProject)
            .Task("A", 4).Started("A", Monday.At(8), daysLeft: 1).Task("B", 1).AsOf(NextMonday.At(8)));

        Assert.Equal((Thursday.At(17), Monday.At(8)), (timing["A"].Finish, timing["B"].Start));
        Assert.Contains(findings, finding => finding.Code == "data-date-moved");
    }

    [Fact]
    public void Splits_and_levelling_delays_keep_the_dates_and_inactive_tasks_go()
    {
        var timing = Through(Programme.Starting(Monday, SchedulingOptions.MsProject)
            .Task("A", 2).Task("off", 9, after: "A").Change("off", task => task with { Mode = TaskMode.Inactive })
            .Change("A", task => task with { Splits = [new Split(Days(1), Days(1))], LevellingDelay = ElapsedTime.Days(1) }));

        Assert.Equal((Tuesday.At(8), Thursday.At(17)), (timing["A"].Start, timing["A"].Finish));
        Assert.Single(timing.Tasks);
    }

    [Fact]
    public void A_milestone_keeps_its_side_of_the_night_and_its_deadline()
    {
        var timing = Through(Programme.Starting(Monday)
            .Milestone("go")
            .Task("A", 1, after: "go").Milestone("done", after: "A").Constrain("done", ConstraintKind.Deadline, Monday.At(12)));

        Assert.Equal((MilestoneKinds.Start, MilestoneKinds.Finish), (Task(timing, "go").Milestones, Task(timing, "done").Milestones));
        Assert.Equal((Monday.At(17), (Duration)WorkTime.Hours(-4)), (timing["done"].Finish, timing["done"].TotalFloat));
    }

    [Fact]
    public void A_third_constraint_is_dropped_aloud_and_it_is_the_weakest()
    {
        var timing = Through(Programme.Starting(Monday).Task("A", 1)
            .Constrain("A", ConstraintKind.StartOnOrBefore, Friday.At(8))
            .Constrain("A", ConstraintKind.StartOnOrAfter, Tuesday.At(8))
            .Constrain("A", ConstraintKind.FinishOnOrAfter, Wednesday.At(17)));

        Assert.Equal(Wednesday.At(8), timing["A"].Start);
        Assert.Contains(findings, finding => finding.Code == "constraint-dropped");
    }

    [Fact]
    public void Ids_are_made_unique_and_names_one_line()
    {
        var timing = Through(Programme.Starting(Monday).Task("A", 1).Task("B", 1).Task("C", 1)
            .Change("C", task => task with { Id = null, Name = "Dig\t\"out\"\r\npit", Description = "a\tb\n\n  c <d>" })
            .Change("B", task => task with { Id = "A" }));

        Assert.Equal(["A", "A-2", Programme.IdOf("C").ToString()], timing.Tasks.Select(task => task.Id));
        Assert.Equal(("Dig \"out\" pit", "a\tb\n\n  c <d>"), (timing.Tasks.Last().Name, timing.Tasks.Last().Notes[0].Text));
    }

    [Fact]
    public void An_assignment_on_a_summary_is_kept_and_priced()
    {
        var crane = new Resource { GlobalId = GlobalId.Derive("crane"), Name = "Crane", Rates = [new ResourceRate(new Money(50, "CHF"))] };
        var use = new Assignment { GlobalId = GlobalId.Derive("use"), Resource = crane, Planned = 16 };
        var timing =
            Through(Programme.Starting(Monday).Summary("S").Task("A", 2, under: "S").Change("S", s => s with { Assignments = [use] }));

        var carrier = Assert.Single(timing.Tasks, task => task.Kind == TaskKind.WbsSummary);
        Assert.Equal((new Money(800, "CHF"), (Duration)Days(2)), (carrier.Assignments[0].PlannedCost, carrier.Duration));
    }

    [Fact]
    public void The_same_project_gives_the_same_bytes()
    {
        var project = new Project { Schedules = [Programme.Starting(Monday).Task("A", 1).Task("B", 1, after: "A").Schedule] }.Calculated();

        Assert.Equal(RoundTrip.Write(project, format), RoundTrip.Write(project, format));
    }

    private static WorkTask Task(Timing timing, string id) => timing.Tasks.Single(task => task.Id == id);

    private Timing Through(Programme programme)
    {
        var copy = new Project { Schedules = [programme.Schedule] }.Through(format, findings);
        Assert.DoesNotContain(findings, finding => finding.Code == "dates-move");
        return CriticalPath.Calculate(copy)[0];
    }

    public sealed class ToXer() : WritingTests("xer");

    public sealed class ToXml() : WritingTests("xml");
}
