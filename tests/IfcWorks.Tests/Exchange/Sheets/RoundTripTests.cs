using System.Text;
using ClosedXML.Excel;
using CsCheck;
using IfcWorks.Resources;

namespace IfcWorks.Tests.Exchange.Sheets;

public class RoundTripTests
{
    private static readonly string[] Awkward =
    [
        "1", "1SS", "01", "1.10", "A-1", "A", "a", "NA", "-", "x;y", "x,y", "x|y: 5%41", "=SUM(A1)", "+1", "@home", "'=x",
        "'tis", "6\" pipe", "\"q\"", " lead", "trail ", "two\nlines", "Total", "Béton 混凝土", "Crew[2]", "2027-03-01", "_x0041_", "Name",
    ];

    private static readonly WorkCalendar Shifts = CalendarOf("Shifts; night|day", CalendarRule.Weekly(Weekdays, Hours(22, 5))) with
    {
        Exceptions =
        [
            CalendarRule.On(Wednesday), CalendarRule.On(Thursday.NextWeek()),
            CalendarRule.On(Saturday, Hours(9, 12)) with { Name = "Catch-up" },
            new()
            {
                From = Monday,
                Recurrence = new() { Kind = RecurrenceKind.MonthlyByPosition, Weekdays = [DayOfWeek.Friday], Position = -1 },
            },
        ],
    };

    private static readonly WorkCalendar?[] Calendars =
    [
        null, WorkCalendar.Standard, Shifts,
        CalendarOf("Winter") with { Base = Shifts, Exceptions = [new() { From = Friday, Until = NextMonday }] },
    ];

    private static Project Small => new()
    {
        Schedules = [Programme.Starting(Monday).Summary("S").Task("A", 2, under: "S").Task("B", 1.5, "A", Days(1), "S").Schedule],
    };

    [Theory]
    [InlineData(false, 300)]
    [InlineData(true, 60)]
    public void An_exported_list_imports_unchanged(bool asWorkbook, int count) =>
        Gen.Int.ForAll(seed => Exported.AssertUnchanged(AnyProject(new Random(seed)), asWorkbook), count);

    [Fact]
    public void Every_scheduling_option_travels()
    {
        foreach (var option in typeof(SchedulingOptions).GetProperties().Where(property => property.CanWrite))
        {
            var options = new SchedulingOptions();
            option.SetValue(options, option.GetValue(options) switch { bool flag => !flag, Enum => 1, _ => Days(1.5) });
            var project = Small.With(Small.Schedules[0] with { Options = options, MustFinishBy = NextMonday.At(17) });
            Assert.Equal(options, Exported.AssertUnchanged(project, asWorkbook: false).Schedules[0].Options);
        }
    }

    [Fact]
    public void A_CSV_has_a_row_for_each_task_and_runs_no_formula()
    {
        var project = Small.With(Small.Schedules[0].With(Small.Schedules[0].Tasks[2] with { Name = "=1+1" }));
        string[] lines = Encoding.UTF8.GetString(Exported.Bytes(project, asWorkbook: false)).Split("\r\n");
        Assert.Equal(5, lines.Length);
        Assert.StartsWith("ID,WBS,Outline Level,Name,Type,Duration,Start,Finish,Predecessors,", lines[0]);
        Assert.Equal("B,1.2,2,'=1+1,Task,1d 4h,2027-03-04T08:00,2027-03-05T12:00,AFS+1d,0d,yes,,", lines[3]);
    }

    [Fact]
    public void A_workbook_is_formatted_and_has_the_same_bytes_each_time()
    {
        byte[] bytes = Exported.Bytes(Small, asWorkbook: true);
        Assert.Equal(bytes, Exported.Bytes(Small, asWorkbook: true));
        using var workbook = new XLWorkbook(new MemoryStream(bytes));
        var sheet = workbook.Worksheet("Tasks");
        Assert.Equal((1, 0, 1), (sheet.SheetView.SplitRow, sheet.Row(2).OutlineLevel, sheet.Row(3).OutlineLevel));
        Assert.Equal(new DateTime(2027, 3, 1, 8, 0, 0), sheet.Row(3).Cells().First(cell => cell.Value.IsDateTime).GetDateTime());
    }

    [Fact]
    public void A_duration_changed_in_an_export_takes_effect()
    {
        string text = Encoding.UTF8.GetString(Exported.Bytes(Small, asWorkbook: false)).Replace("Task,2d,", "Task,3d,");
        Assert.Equal(Friday.At(8), Imported.From(text).Timing["B"].Start);
    }

    [Fact]
    public void What_cannot_travel_is_reported()
    {
        var schedule = Small.Schedules[0];
        var project = Small.With(schedule.With(schedule.Tasks[1] with { Products = [GlobalId.Derive("wall")] }))
            .With(schedule with { GlobalId = GlobalId.Derive("baseline"), Kind = ScheduleKind.Baseline });
        var findings = new List<Finding>();
        Exported.Bytes(project, asWorkbook: false, findings);
        Assert.Equal(
            ["a task list leaves out 1 baseline", "a task list leaves out the model elements of 1 task"],
            findings.Select(finding => finding.Message));
    }

    private static Project AnyProject(Random random)
    {
        T Pick<T>(params IReadOnlyList<T> values) => values[random.Next(values.Count)];
        bool Sometimes() => random.Next(5) == 0;
        SiteTime Time() => Monday.AddDays(random.Next(20)).At(Pick(0, 8, 13, 17), Pick(0, 0, 25));
        Duration Length() =>
            Sometimes() ? ElapsedTime.Minutes(random.Next(5000)) : (Duration)WorkTime.Minutes(Pick(0, 480, random.Next(3000)));
        var resources = random.GetItems(Awkward, 3).Select(name => name.Trim()).Distinct(StringComparer.OrdinalIgnoreCase)
            .Select(name => new Resource { GlobalId = GlobalId.Derive("resource", name), Name = name, Calendar = Pick(Calendars) })
            .ToList();
        var leaves = new List<GlobalId>();
        return new Project { Schedules = [.. Enumerable.Range(0, Pick(1, 1, 2)).Select(AnySchedule)] };

        Schedule AnySchedule(int number)
        {
            var (tasks, links, summaries) = (new List<WorkTask>(), new List<Link>(), new List<GlobalId?> { null });
            foreach (var (index, id) in random.GetItems(Awkward, random.Next(1, 9)).Index())
            {
                var task = AnyTask(GlobalId.Derive($"{number} {index}")) with { Id = Sometimes() ? null : id, Parent = Pick(summaries) };
                tasks.Add(task);
                if (task.Kind == TaskKind.Summary) summaries.Add(task.GlobalId);
                if (task.Kind == TaskKind.Summary) continue;
                for (int i = leaves.Count == 0 ? 0 : random.Next(3); i > 0; i--)
                {
                    Lag lag = Pick(
                        default(Lag), Length(), WorkTime.Minutes(-random.Next(900)), Lag.Share(random.Next(-99, 99) / 80.0, Sometimes()));
                    links.Add(new Link(Pick(leaves), task.GlobalId, Pick(Enum.GetValues<LinkType>()), lag));
                }

                leaves.Add(task.GlobalId);
            }

            return new Schedule
            {
                GlobalId = GlobalId.Derive($"{number}"),
                Name = Pick(Awkward).Trim(),
                Start = Time(),
                StatusDate = Sometimes() ? Time() : null,
                Calendar = Pick(Calendars),
                DayLength = Sometimes() ? WorkTime.Hours(7.5) : null,
                Options = Pick(SchedulingOptions.Default, SchedulingOptions.Primavera, SchedulingOptions.MsProject),
                Tasks = tasks,
                Links = links,
            };
        }

        WorkTask AnyTask(GlobalId id) => new()
        {
            GlobalId = id,
            Name = Pick(Awkward),
            Kind = Pick(TaskKind.Task, TaskKind.Task, TaskKind.Task, TaskKind.Summary, TaskKind.Milestone),
            Milestones = Sometimes() ? (MilestoneKinds)random.Next(16) : MilestoneKinds.None,
            Mode = Sometimes() ? Pick(TaskMode.Manual, TaskMode.Inactive) : TaskMode.Automatic,
            Duration = Length(),
            Calendar = Sometimes() ? Pick(Calendars) : null,
            Constraints = [.. random.GetItems(Enum.GetValues<ConstraintKind>(), Pick(0, 0, 1, 3))
                .Select(kind => new Constraint(kind, kind == ConstraintKind.AsLateAsPossible ? null : Time()))],
            Progress = !Sometimes() ? Progress.None
                : new() { ActualStart = Time(), ActualFinish = Sometimes() ? Time() : null, Completion = random.Next(801) / 800.0 },
            LevellingDelay = Sometimes() ? Length() : null,
            Splits = Sometimes() ? [new Split(WorkTime.Hours(1), WorkTime.Minutes(random.Next(900)))] : [],
            FollowsResources = Pick(ResourceTiming.Never, ResourceTiming.ResourceCalendars, ResourceTiming.TaskCalendar),
            Assignments = [.. resources.Where(_ => Sometimes()).Select(resource => new Assignment
            {
                GlobalId = id.Child(resource.Name!),
                Resource = resource,
                Units = Pick(1, 0.125m, 12.345m),
                Span = Sometimes() ? null : WorkTime.Minutes(Pick(480, 700)),
                PlannedCost = Sometimes() ? new Money(random.Next(99_999) / 1000m) : null,
            })],
            Fields = Sometimes() ? [Pick<UserField>(new("Start", "=x"), new("Zone", "B"), new("Mass", "-1.5", UserFieldKind.Number))] : [],
        };
    }
}
