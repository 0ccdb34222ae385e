using CsCheck;

namespace IfcWorks.Tests.Exchange.Primavera;

public class KeptDatesTests
{
    private const int Tasks = 8;

    private static readonly WorkCalendar?[] Calendars =
        [null, null, WorkCalendar.EveryDay, CalendarOf("Nights", CalendarRule.Weekly(Weekdays, Hours(22, 6)))];

    private static readonly SchedulingOptions[] Options =
    [
        SchedulingOptions.Default,
        SchedulingOptions.MsProject,
        SchedulingOptions.Default with { StoredStarts = StoredStarts.HoldUnlinkedTasks },
        SchedulingOptions.Default with { StoredStarts = StoredStarts.HoldAllTasks, LagCalendar = LagCalendar.Schedule },
    ];

    [Theory]
    [InlineData("xer")]
    [InlineData("xml")]
    public void Any_network_keeps_its_dates_in_working_time_unless_a_finish_crosses_a_break(string format) => Gen.Int.ForAll(seed =>
    {
        var source = new Project { Schedules = [Network(new Random(seed)).Schedule] }.Calculated();

        List<Finding> findings = [];
        var copy = CriticalPath.Calculate(source.Through(format, findings))[0];

        var pairs = source.Schedules[0].Tasks.Where(task => task.Kind != TaskKind.Summary)
            .Select(task => (Was: task.Times, Written: copy.Tasks.Single(other => other.Id == task.Id))).ToList();
        var kept = pairs.FindAll(pair =>
            pair.Written.Calendar!.Between(pair.Was.Start!.Value, copy[pair.Written].Start!.Value) == WorkTime.Zero
                && pair.Written.Calendar.Between(pair.Was.Finish!.Value, copy[pair.Written].Finish!.Value) == WorkTime.Zero);
        Assert.Equal(kept.Count < pairs.Count, findings.Exists(finding => finding.Code == "dates-move"));

        // P6 meets a link to a finish at the next opening, which delays successors that work during the break.
        Assert.True(kept.Count == pairs.Count || kept.Exists(pair => copy[pair.Written].Finish > pair.Was.Finish
            && copy.Schedule.Links.Any(link => link.Successor == pair.Written.GlobalId && link.Type.ToFinish())));
    });

    /// <summary>Tasks 3 and 4 lie under a summary. Links run from lower numbers to higher ones, so they form no loop.</summary>
    private static Programme Network(Random random)
    {
        var programme = Programme.Starting(Monday, Pick(Options)).Summary("S");
        for (int i = 0; i < Tasks; i++)
        {
            string id = $"T{i}";

            // P6 starts nothing outside working time, so manual tasks get a calendar that works their stored dates.
            bool manual = random.Next(8) == 0;
            var day = Monday.AddDays(random.Next(15));
            programme = random.Next(6) == 0
                ? programme.Milestone(id, under: i is 3 or 4 ? "S" : null)
                : programme.Task(id, Time(random.Next(1, 30)), under: i is 3 or 4 ? "S" : null);
            programme = programme.Change(id, task => task with
            {
                Calendar = manual ? WorkCalendar.EveryDay : Pick(Calendars),
                Times = random.Next(3) == 0 ? new TaskTimes { Start = day.At(10), Finish = day.AddDays(2).At(15) } : TaskTimes.None,
                Mode = manual && task.Kind == TaskKind.Task ? TaskMode.Manual : TaskMode.Automatic,
                Constraints = random.Next(4) == 0 ? [new Constraint(Pick(Enum.GetValues<ConstraintKind>()), day.At(8))] : [],
            });
            for (int links = i == 0 ? 0 : random.Next(3); links > 0; links--)
            {
                var (before, lag) = i > 4 && random.Next(4) == 0 ? ("S", Time(random.Next(9))) : ($"T{random.Next(i)}", Wait());
                programme = programme.Link(before, id, Pick(Enum.GetValues<LinkType>()), lag);
            }
        }

        return programme.Link("T1", "S", LinkType.FinishToStart, Wait());

        T Pick<T>(T[] choices) => choices[random.Next(choices.Length)];
        Duration Time(int hours) => random.Next(4) == 0 ? ElapsedTime.Hours(hours) : WorkTime.Hours(hours);
        Lag Wait() => random.Next(4) switch { 0 => Time(random.Next(-8, 40)), 1 => Lag.Share(0.5), _ => WorkTime.Zero };
    }
}
