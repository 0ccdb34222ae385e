using IfcWorks.Exchange.MsProject;
using IfcWorks.Resources;
using static IfcWorks.Tests.Exchange.MsProject.Mspdi;

namespace IfcWorks.Tests.Exchange.MsProject;

public class MsProjectReaderTests
{
    private static readonly string Crew = List("Resources", Tag("Resource", "UID=1 Name=Crew CalendarUID=2"));

    /// <summary>The crew works on Saturdays too.</summary>
    private static readonly string SixDays =
        List("Calendars", BaseCalendar(), Tag("Calendar", "UID=2 BaseCalendarUID=1", List("WeekDays", Day(7, 8, 16))));

    [Fact]
    public void Outline_levels_nest_the_tasks_and_neither_row_zero_nor_a_blank_row_is_one()
    {
        var schedule = Read(List(
            "Tasks", Tag("Task", "UID=0 OutlineLevel=0 Notes=Tender"), Tag("Task", "UID=7 OutlineLevel=1 WBS=A"),
            Tag("Task", "UID=8 IsNull=1"),
            Tag("Task", "UID=3 OutlineLevel=2 Duration=PT8H0M0S"), Tag("Task", "UID=4 OutlineLevel=1 Milestone=1"))).Schedules[0];

        Assert.Equal(
            [("7", TaskKind.Summary), ("3", TaskKind.Task), ("4", TaskKind.Milestone)], schedule.Tasks.Select(t => (t.Id!, t.Kind)));
        Assert.Equal([null, schedule.Tasks[0].GlobalId, null], schedule.Tasks.Select(task => task.Parent));
        Assert.Equal(("Depot", "Tender", "A"), (schedule.Name, schedule.Notes[0].Text, schedule.Tasks[0].WbsCodes[0].Value));
    }

    [Theory]
    [InlineData("Type=0 LinkLag=4800 LagFormat=7", LinkType.FinishToFinish, "8h")]
    [InlineData("Type=3 LinkLag=14400 LagFormat=40", LinkType.StartToStart, "24h elapsed")]
    [InlineData("Type=2 LinkLag=-25 LagFormat=19", LinkType.StartToFinish, "-25%")]
    [InlineData("LinkLag=50 LagFormat=20", LinkType.FinishToStart, "50% elapsed")]
    public void Links_have_their_type_lag_and_line(string values, LinkType type, string lag)
    {
        var link = Read(List("Tasks", Tag("Task", "UID=1"), Tag("Task", "UID=2", Tag("PredecessorLink", $"PredecessorUID=1 {values}"))))
            .Schedules[0].Links.Single();

        Assert.Equal((type, lag, "line 3"), (link.Type, link.Lag.ToString(), link.Place));
    }

    [Fact]
    public void Settings_become_options()
    {
        var schedule = Read("<ScheduleFromStart>0</ScheduleFromStart><FinishDate>2027-03-05T16:00:00</FinishDate>"
            + "<MinutesPerDay>450</MinutesPerDay><CriticalSlackLimit>2</CriticalSlackLimit>"
            + "<MultipleCriticalPaths>1</MultipleCriticalPaths>").Schedules[0];

        Assert.Equal(
            SchedulingOptions.MsProject with { FromFinish = true, OpenEndsAreCritical = true, CriticalFloat = WorkTime.Hours(15) },
            schedule.Options);
        Assert.Equal(Friday.At(16), schedule.MustFinishBy);
    }

    [Theory]
    [InlineData("2027-03-02T08:00:00", 1)]
    [InlineData("2027-03-04T08:00:00", 3)]
    public void Constraints_are_honoured_unless_the_stored_dates_show_that_a_link_won(string stored, int day)
    {
        var project = Read("<HonorConstraints>0</HonorConstraints>", List(
            "Tasks", Tag("Task", "UID=1 Duration=PT24H0M0S"),
            Tag("Task", $"UID=2 Start={stored} Duration=PT8H0M0S ConstraintType=2 ConstraintDate=2027-03-02T08:00:00",
                Tag("PredecessorLink", "PredecessorUID=1"))));

        Assert.Equal(Monday.AddDays(day).At(8), project.Calculate()["2"].Start);
    }

    [Fact]
    public void A_task_does_not_inherit_its_summarys_calendar()
    {
        var project =
            Read(SixDays, List("Tasks", Tag("Task", "UID=1 CalendarUID=2"), Tag("Task", "UID=2 OutlineLevel=2 Duration=PT48H0M0S")));

        Assert.Equal(NextMonday.At(16), project.Calculate()["2"].Finish);
    }

    [Theory]
    [InlineData("Type=0", "Work=PT48H0M0S Units=1", 5)]
    [InlineData("Type=1", "Work=PT48H0M0S Units=1", 7)] // a fixed duration runs on the project's calendar
    [InlineData("CalendarUID=1", "Work=PT48H0M0S Units=1", 7)] // the calendars intersect
    [InlineData("Type=0", "Work=PT24H0M0S Units=2 WorkContour=6 Delay=9600", 4)] // two days of delay, then a bell of three
    public void Assignments_set_the_finish(string task, string assignment, int days)
    {
        var project = Read(SixDays, Crew, List("Tasks", Tag("Task", $"UID=1 Duration=PT48H0M0S {task}")),
            List("Assignments", Tag("Assignment", $"TaskUID=1 ResourceUID=1 {assignment}")));

        Assert.Equal(Monday.AddDays(days).At(16), project.Calculate()["1"].Finish);
    }

    [Fact]
    public void Gaps_in_edited_work_are_splits()
    {
        var project = Read(List("Tasks", Tag("Task", "UID=1 Duration=PT16H0M0S")), List("Assignments", Tag(
            "Assignment", "TaskUID=1 ResourceUID=-65535 WorkContour=8",
            Tag("TimephasedData", "Type=1 Start=2027-03-01T08:00:00 Finish=2027-03-02T08:00:00 Value=PT8H0M0S"),
            Tag("TimephasedData", "Type=1 Start=2027-03-02T08:00:00 Finish=2027-03-04T08:00:00 Value=PT0H0M0S"),
            Tag("TimephasedData", "Type=1 Start=2027-03-04T08:00:00 Finish=2027-03-04T16:00:00 Value=PT8H0M0S"))));

        Assert.Equal([new Split(Days(1), Days(2))], project.Schedules[0].Tasks[0].Splits);
    }

    [Fact]
    public void Remaining_work_waits_for_the_resume_date()
    {
        var project = Read(List("Tasks", Tag("Task", "UID=1 Duration=PT24H0M0S ActualStart=2027-03-01T08:00:00 ActualDuration=PT8H0M0S "
            + "PercentComplete=33 Stop=2027-03-01T16:00:00 Resume=2027-03-04T08:00:00")));

        Assert.Equal((Monday.At(16), Friday.At(16)), (project.Schedules[0].Tasks[0].Progress.Suspended, project.Calculate()["1"].Finish));
    }

    [Fact]
    public void Rates_are_in_whole_units_and_costs_in_hundredths_and_a_gap_in_availability_is_a_limit_of_zero()
    {
        var project = Read("<CurrencyCode>GBP</CurrencyCode>", List("Resources", Tag(
            "Resource", "UID=1",
            List("AvailabilityPeriods",
                Tag("AvailabilityPeriod", "AvailableFrom=2027-03-01T00:00:00 AvailableTo=2027-03-05T23:59:00 AvailableUnits=3")),
            List("Rates", Tag("Rate", "RatesFrom=1984-01-01T00:00:00 StandardRate=40 CostPerUse=2550"),
                Tag("Rate", "RatesFrom=2027-03-03T08:00:00 StandardRate=45")))),
            List("Tasks", Tag("Task", "UID=1 FixedCost=120000 FixedCostAccrual=1")));

        Assert.Equal([new ResourceLimit(0), new(3, Monday.At(0)), new(0, Saturday.At(0))], project.Resources[0].Limits);
        Assert.Equal([new ResourceRate(new(40, "GBP")) { PerUse = new(25.5m, "GBP") }, new(new(45, "GBP"), Wednesday.At(8))],
            project.Resources[0].Rates);
        var expense = project.Schedules[0].Tasks[0].Expenses.Single();
        Assert.Equal((new Money(1200, "GBP"), Accrual.AtStart), (expense.PlannedCost, expense.Accrual));
    }

    [Fact]
    public void Custom_fields_go_by_their_alias_and_an_outline_code_is_its_whole_path()
    {
        var task = Read(
            List("OutlineCodes", Tag("OutlineCode", "Guid=G", List("Masks", Tag("Mask", "Level=1 Separator=-")), List(
                "Values", Tag("Value", "ValueID=1 ParentValueID=0 Value=North"),
                Tag("Value", "ValueID=2 ParentValueID=1 Value=L2 Description=Upper")))),
            List("ExtendedAttributes", Tag("ExtendedAttribute", "FieldID=188744096 Alias=Zone Ltuid=G"),
                Tag("ExtendedAttribute", "FieldID=188743786 Alias=Claim")),
            List("Tasks", Tag("Task", "UID=1", Tag("ExtendedAttribute", "FieldID=188743786 Value=12550"),
                Tag("ExtendedAttribute", "FieldID=188743752 Value=1"),
                Tag("OutlineCode", "FieldID=188744096 ValueID=2")))).Schedules[0].Tasks[0];

        Assert.Equal([new UserField("Claim", "125.5", UserFieldKind.Cost), new("Flag1", "true", UserFieldKind.Flag)], task.Fields);
        Assert.Equal([new Code("North-L2", "Zone", "Upper")], task.ActivityCodes);
    }

    [Fact]
    public void A_failed_formula_is_kept_as_text()
    {
        var project = Read(List("Tasks", Tag("Task", "UID=1", Tag("ExtendedAttribute", "FieldID=188743767 Value=#ERROR"))));

        Assert.Equal([new UserField("Number1", "#ERROR")], project.Schedules[0].Tasks[0].Fields);
    }

    [Fact]
    public void Each_baseline_is_a_schedule_of_copies()
    {
        var project =
            Read(List(
                "Tasks", Tag("Task", "UID=1", Tag("Baseline", "Number=2 Start=2027-03-02T08:00:00 Cost=5000")), Tag("Task", "UID=2")));
        var (live, baseline) = (project.Schedules[0], project.Schedules[1]);
        var copy = baseline.Tasks.Single();

        Assert.Equal((ScheduleKind.Baseline, live.GlobalId, "Depot (Baseline 2)"), (baseline.Kind, baseline.BaselineOf, baseline.Name));
        Assert.Equal(
            (live.Tasks[0].GlobalId, Tuesday.At(8), 50), (copy.BaselineOf, copy.Times.Start, copy.Expenses[0].PlannedCost?.Amount));
    }

    [Fact]
    public void What_is_dropped_is_one_finding_with_a_count()
    {
        List<Finding> findings = [];
        string stray = Tag("PredecessorLink", "PredecessorUID=9");

        Read(findings, List("Tasks", Tag("Task", "UID=1", stray), Tag("Task", "UID=2", stray)));

        Assert.Equal("line 2: links from a task that is not in the file are not carried (2 cases, this is the first)",
            findings.Single().ToString());
    }

    [Theory]
    [InlineData("UID=2 Duration=P2D", "line 3: Duration is 'P2D', which is not a duration in hours")]
    [InlineData("UID=2 Start=01/03/2027", "line 3: Start is '01/03/2027', which is not a time")]
    [InlineData("UID=2 FixedCost=1,5", "line 3: FixedCost is '1,5', which is not a number")]
    [InlineData("UID=2 ConstraintType=9", "line 3: ConstraintType is '9', which is not a whole number from 0 to 7")]
    [InlineData("Name=Roof", "line 3: Task has no UID")]
    [InlineData("UID=1", "line 3: this Task has the UID 1, as has the one on line 2")]
    public void A_bad_value_is_refused_with_its_line(string values, string message) =>
        Assert.StartsWith(
            message, Assert.Throws<InputException>(() => Read(List("Tasks", Tag("Task", "UID=1"), Tag("Task", values)))).Message);

    [Fact]
    public void Other_xml_is_refused() =>
        Assert.Contains(
            "not MS Project XML", Assert.Throws<InputException>(() => MsProjectReader.Read("<Project/>"u8.ToArray(), null, [])).Message);
}
