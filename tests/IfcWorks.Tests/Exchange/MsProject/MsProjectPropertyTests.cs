using CsCheck;
using IfcWorks.Resources;
using static IfcWorks.Tests.Exchange.MsProject.Mspdi;

namespace IfcWorks.Tests.Exchange.MsProject;

public class MsProjectPropertyTests
{
    private static readonly WorkCalendar?[] Calendars =
        [null, null, WorkCalendar.EveryDay, CalendarOf("Long nights", CalendarRule.Weekly(Weekdays, Hours(15, 3)))];

    private static readonly Gen<Schedule> Schedules = Gen.Select(
        Gen.Int[0, 2].Select(i => new[] { SchedulingOptions.Default, SchedulingOptions.Primavera, SchedulingOptions.MsProject }[i]),
        Gen.Int[0, 999].Array[10].Array[2, 8],
        Build);

    [Fact]
    public void A_written_file_recalculates_to_the_dates_of_its_source_or_the_writer_says_otherwise() => Schedules.ForAll(
        schedule =>
        {
            List<Finding> findings = [];
            var before = CriticalPath.Calculate(schedule);
            var read = RoundTrip(new Project { Schedules = [schedule] }, findings).Schedules[0];
            var after = CriticalPath.Calculate(read);

            Assert.All(read.Tasks, task => Assert.Equal(task.Times, after[task] with { Status = null }));
            if (findings.Exists(finding => finding.Code == "dates-changed")) return;
            foreach (var task in schedule.Tasks.Where(task => task.Kind != TaskKind.Summary))
            {
                var calendar = task.Calendar ?? WorkCalendar.Standard;
                Assert.Equal(WorkTime.Zero, calendar.Between(before[task].Start!.Value, after[task.Id!].Start!.Value));
                Assert.Equal(WorkTime.Zero, calendar.Between(before[task].Finish!.Value, after[task.Id!].Finish!.Value));
            }
        },
        count: 500);

    [Fact]
    public void Under_ms_projects_rules_every_date_is_explained_and_stored_results_calculate_to_themselves() => Schedules.ForAll(
        schedule =>
        {
            schedule = schedule with { Options = SchedulingOptions.MsProject };
            var timing = CriticalPath.Calculate(schedule);
            var once = schedule.WithTiming(timing);

            Assert.All(schedule.Tasks, task => Assert.NotEqual(Cause.None, timing.Explain(task)[^1].Cause));
            Assert.Equal(once.Tasks, once.WithTiming(CriticalPath.Calculate(once)).Tasks);
        },
        count: 500);

    /// <param name="dice">Ten throws for each task. The first task lies under a summary, from which the last may follow.</param>
    private static Schedule Build(SchedulingOptions options, int[][] dice)
    {
        var programme = Programme.Starting(Monday, options).Summary("s").AsOf(Monday.AddDays(dice[0][9] % 4).At(8));
        foreach (var (i, die) in dice.Index())
        {
            programme = programme.Task($"T{i}", WorkTime.Hours(die[0] % 5 * 6), under: i == 0 ? "s" : null)
                .Change($"T{i}", task => Vary(task, die));
            if (i > 0)
                programme = programme.Link($"T{die[1] % i}", $"T{i}", (LinkType)(die[2] % 4), WorkTime.Hours(((die[3] % 5) - 1) * 4));
            if (i > 0 && die[4] % 3 == 0)
                programme = programme.Link(die[4] % 2 == 0 ? "s" : "T0", $"T{i}", lag: Lag.Share(die[3] % 2 * 0.5));
        }

        return programme.Schedule;
    }

    private static WorkTask Vary(WorkTask task, int[] die)
    {
        var date = Monday.AddDays(die[6] % 10).At(die[6] % 2 == 0 ? 8 : 17);
        var crew = new Resource { GlobalId = GlobalId.Derive($"crew {die[8] % 4}"), Calendar = Calendars[die[8] % 4] };
        bool hasLength = task.Duration?.TotalMinutes > 0;
        task = task with
        {
            Calendar = Calendars[die[5] % 4],
            Constraints = die[7] % 30 is < 12 and int kind ? [new((ConstraintKind)kind, kind == 8 ? null : date)] : [],
            Assignments = die[8] % 3 != 0 || !hasLength
                ? []
                : [new Assignment { GlobalId = task.GlobalId.Child("work"), Resource = crew, Planned = 20, Span = WorkTime.Hours(10) }],
            FollowsResources = (ResourceTiming)(die[8] % 5 % 4),
        };
        return (die[9] % 12) switch
        {
            0 when hasLength => task with { Progress = new Progress { ActualStart = Monday.At(9), Remaining = WorkTime.Hours(4) } },
            1 => task with { Progress = new Progress { ActualStart = Monday.At(9), ActualFinish = Monday.At(16) } },
            2 => task with { Mode = TaskMode.Manual, Times = new TaskTimes { Start = Tuesday.At(9), Finish = Thursday.At(16) } },
            3 when hasLength => task with { Splits = [new(WorkTime.Hours(2), WorkTime.Hours(5))] },
            4 => task with { LevellingDelay = ElapsedTime.Days(2) },
            _ => task,
        };
    }
}
