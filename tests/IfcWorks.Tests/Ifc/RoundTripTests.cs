using CsCheck;

namespace IfcWorks.Tests.Ifc;

public class RoundTripTests
{
    // A link gets its GlobalId from being written. The status is calculated, and only its label is stored.
    private static readonly string[] NotStored = ["Link.GlobalId", "TaskTimes.Status"];

    public static TheoryData<string> Releases => ["IFC2X3", "IFC4", "IFC4X3"];

    [Theory]
    [MemberData(nameof(Releases))]
    public void Every_part_of_the_model_reads_back_as_it_was_written(string release)
    {
        var project = FullProject.Build();
        project = project.WithTimings(CriticalPath.Calculate(project));

        string text = IfcText.Create(project, release);

        IfcText.AssertSound(text);
        Dump.AssertSame(
            project with { Schedules = [.. project.Schedules.Select(AsStored)] }, IfcText.Read(text, out var findings), NotStored);
        Assert.Empty(findings);
        Assert.Equal(text, IfcText.Reschedule(text));
        Assert.Equal(text, IfcText.Save(text, _ => project));

        // In IFC2X3 a schedule's own totals are elapsed time unless it has a calendar.
        Schedule AsStored(Schedule schedule) =>
            release == "IFC2X3" && schedule is { Calendar: null, Duration: { } length, TotalFloat: { } slack }
                ? schedule with
                {
                    Duration = ElapsedTime.Minutes(length.TotalMinutes),
                    TotalFloat = ElapsedTime.Minutes(slack.TotalMinutes),
                }
                : schedule;
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void A_task_in_two_schedules_has_times_of_its_own_in_each(string release)
    {
        var programme = Programme.Starting(Monday).Summary("s").Task("a", days: 1, under: "s").Task("b", days: 1, after: "a", under: "s");
        var first = programme.Schedule with { Created = Monday.At(0) };
        var second = first with { GlobalId = GlobalId.Derive("second"), Start = NextMonday.At(0) };
        var project = new Project { Name = "Twice", Schedules = [first, second], Calendars = [WorkCalendar.Standard] };
        project = project.WithTimings(CriticalPath.Calculate(project));

        string text = IfcText.Create(project, release);

        IfcText.AssertSound(text);
        Dump.AssertSame(project, IfcText.Read(text), NotStored);
        Assert.Equal(release == "IFC2X3" ? 2 + 3 : 2 + 6, text.Split("=IFCTASK(").Length - 1);
    }

    [Fact]
    public void A_new_schedule_has_the_form_that_the_IFC4_definition_draws()
    {
        var schedule = Programme.Starting(Monday).Task("a", days: 1).Task("b", days: 1).Schedule;
        using var file = IfcText.Step(IfcText.Create(new Project { Schedules = [schedule] }, "IFC4"));

        var nest = Assert.Single(file.All("IfcRelNests"));
        string root = $"({nest["RelatingObject"]})";
        Assert.Equal(
            [("IfcWorkCalendar", root), ("IfcWorkSchedule", root)],
            file.All("IfcRelAssignsToControl")
                .Select(each => (file.EntityOf(each["RelatingControl"].Reference)!.Name, each["RelatedObjects"].ToString())).Order());
        Assert.Equal(
            ["IfcTask", "IfcWorkCalendar", "IfcWorkSchedule"],
            Assert.Single(file.All("IfcRelDeclares"))["RelatedDefinitions"].ToList()
                .Select(item => file.EntityOf(item.Reference)!.Name).Order());
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Removing_all_planning_data_leaves_nothing_of_it_behind(string release)
    {
        string text = IfcText.Save(IfcText.Create(FullProject.Build(), release), project => new Project());

        IfcText.AssertSound(text);
        Assert.DoesNotMatch(
            "IFC(TASK|WORK|SCHEDULE|RELSEQ|RELNESTS|RELASS|LAG|METRIC|OBJECTIVE|DATEAND|RECURR|CLASSIFICATIONREF|DOCUMENT|COST"
                + "|\\w*RESOURCE|QUANTITY|MEASUREWITH)|IfcWorks_[^F]",
            text);
    }

    [Fact]
    public void Property_sets_of_a_later_format_are_refused()
    {
        string text = IfcText.Create(FullProject.Build(), "IFC4")
            .Replace("'FormatVersion',$,IFCINTEGER(1)", "'FormatVersion',$,IFCINTEGER(2)");

        Assert.Equal("Update IfcWorks.", Assert.Throws<InputException>(() => IfcText.Read(text)).Advice);
    }

    [Theory]
    [MemberData(nameof(Releases))]
    public void Saving_any_schedule_over_any_other_gives_that_schedule(string release)
    {
        var task = Gen.Select(Gen.Int[0, 3], Gen.Int[-2, 5], Gen.Int[-4, 5], Gen.Int[0, 5], Gen.Int[0, 3]);
        var schedule = Gen.Select(Gen.Shuffle(Enumerable.Range(0, 8).ToArray()), task.Array[0, 8], Gen.Int[0, 2], RandomProject);
        Gen.Select(schedule, schedule).ForAll(
            sample =>
            {
                var (before, after) = sample;

                string text = IfcText.Save(IfcText.Create(before, release), _ => after);

                IfcText.AssertSound(text);
                Assert.Equal(Facts(after), Facts(IfcText.Read(text)));
                Assert.Equal(Census(IfcText.Create(after, release)), Census(text));
            },
            count: 60);
    }

    private static Project RandomProject(int[] names, (int Days, int Parent, int After, int Lag, int Extra)[] tasks, int calendar)
    {
        WorkCalendar?[] calendars =
            [null, WorkCalendar.Standard, CalendarOf("long", CalendarRule.Weekly(Weekdays, Hours(7, 17 + (tasks.Length % 2))))];
        var programme = Programme.Starting(Monday)
            .Change(s => s with { Calendar = calendars[calendar], StatusDate = calendar == 1 ? Monday.At(8) : null });
        foreach (var (i, (days, parent, after, lag, extra)) in tasks.Index())
        {
            string id = $"T{names[i]}";
            programme = programme.Task(
                id, days == 3 ? ElapsedTime.Days(1) : Days(days), under: parent >= 0 && parent < i ? $"T{names[parent]}" : null);
            if (after >= 0 && after < i)
            {
                programme = programme.Link(
                    $"T{names[after]}", id, (LinkType)(lag % 4), lag == 5 ? Lag.Share(0.5) : lag == 4 ? ElapsedTime.Days(1) : Days(lag));
            }

            programme = programme.Change(id, task => extra switch
            {
                1 => task with { Calendar = calendars[2], Constraints = [new(ConstraintKind.StartOnOrAfter, Monday.AddDays(days).At(8))] },
                2 => task with { WbsCodes = [new($"{days}")], BudgetQuantity = new(days, "t"), Notes = [new($"{lag}")] },
                _ => task,
            });
        }

        return new Project { Name = "Random", Schedules = [programme.Schedule] };
    }

    private static List<string> Facts(Project project)
    {
        var outline = new Outline(project.Schedules[0]);
        return
        [
            .. outline.Rows.SelectMany(i => Dump.Of(outline.Tasks[i], "WorkTask.Kind")), .. Dump.Of(outline.Schedule.Calendar),
            $"{outline.Schedule.StatusDate}",
            .. outline.Schedule.Links.Select(link => $"{link.Predecessor} {link.Successor} {link.Type} {link.Lag}").Order(),
        ];
    }

    /// <summary>How many instances there are of the entities that must never be left over.</summary>
    private static List<long> Census(string text)
    {
        using var file = IfcText.Step(text);
        string[] entities =
        [
            "IfcTask", "IfcSchedulingTime", "IfcScheduleTimeControl", "IfcRelSequence", "IfcRelNests", "IfcConstraint", "IfcProperty",
            "IfcPropertySet",
        ];
        return [.. entities.Select(file.CountOf)];
    }
}
