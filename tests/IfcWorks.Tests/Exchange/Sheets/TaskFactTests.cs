using IfcWorks.Exchange.Sheets;

namespace IfcWorks.Tests.Exchange.Sheets;

public class TaskFactTests
{
    [Fact]
    public void Unlinked_tasks_keep_their_starts_on_the_standard_calendar()
    {
        var list = Imported.From("ID,Name,Duration,Start,Predecessors\n1,A,2d,2027-03-04,\n2,B,1d,2027-03-01,\n3,C,1d,,1");
        Assert.Equal(
            (Friday.At(17), Monday.At(8), NextMonday.At(8)), (list.Timing["1"].Finish, list.Timing["2"].Start, list.Timing["3"].Start));
        Assert.Same(WorkCalendar.Standard, list.Schedule.Calendar);
        Assert.Contains("calendar-assumed", list.Codes);
    }

    [Fact]
    public void A_list_without_dates_starts_when_the_user_says()
    {
        Assert.Contains("--start", Imported.From("Name,Days\nA,2").Findings.Single(finding => finding.Code == "no-start").Message);
        Assert.Equal(Tuesday.At(17), Imported.From("Name,Days\nA,2", new() { Start = Monday.At(0) }).Timing.Finish);
    }

    [Theory]
    [InlineData("6d,2027-03-01,2027-03-06", "7d,2027-03-08,2027-03-15")]
    [InlineData("7d,2027-03-01,2027-03-07", "10d,2027-03-08,2027-03-17")]
    [InlineData("5d,2027-02-28,2027-03-04", "6d,2027-03-07,2027-03-14")]
    [InlineData("2d,2027-03-01 09:00,2027-03-02 18:00", "5d,2027-03-03 09:00,2027-03-09 18:00")]
    [InlineData("20h,2027-03-01 07:00,2027-03-02 17:00", "10h,2027-03-03 07:00,2027-03-03 17:00")]
    public void Dates_that_prove_another_week_or_other_hours_are_followed(string first, string second)
    {
        var list = Imported.From($"ID,Name,Duration,Start,Finish,Predecessors\n1,A,{first},\n2,B,{second},1");
        Assert.Equal((list["B"].Times.Start, list["B"].Times.Finish), (list.Timing["2"].Start, list.Timing["2"].Finish));
        Assert.Contains("calendar-deduced", list.Codes);
    }

    [Fact]
    public void A_holiday_proves_no_other_week_and_is_reported()
    {
        var list = Imported.From("Name,Days,Start,Finish\nA,4,2027-03-01,2027-03-05\nB,5,2027-03-08,2027-03-12");
        Assert.Equal(["calendar-assumed", "duration-differs"], list.Codes);
    }

    [Fact]
    public void Times_restore_a_rounded_duration() => Assert.Equal(
        WorkTime.Hours(1), Imported.From("Name;Duration;Start;Finish\nA;0,13 days;2027-03-01 08:00;2027-03-01 09:00")["A"].Duration);

    [Fact]
    public void A_milestone_without_a_time_falls_when_its_predecessor_ends()
    {
        var list = Imported.From("ID,Name,Days,Start,Finish,Predecessors\n1,A,2,2027-03-01,2027-03-02,\n2,M,0,2027-03-02,2027-03-02,1");
        Assert.Equal((TaskKind.Milestone, Tuesday.At(17), Tuesday.At(17)), (list["M"].Kind, list["M"].Times.Start, list.Timing["2"].Start));
    }

    [Fact]
    public void P6_marks_actual_and_constrained_dates()
    {
        var list = Imported.From("""
            Activity ID,Activity Name,Original Duration,Remaining Duration,Start,Finish,Predecessors
            A10,Dig,2,0,01-Mar-27 A,02-Mar-27 A,
            A20,Pour,3,2,03-Mar-27 A,08-Mar-27,A10
            A30,Walls,1,1,10-Mar-27*,10-Mar-27,A20
            A40,Done,0,0,,10-Mar-27,A30
            """);

        Assert.Equal((Monday.At(8), Tuesday.At(17)), (list["Dig"].Progress.ActualStart, list["Dig"].Progress.ActualFinish));
        Assert.Equal((Friday.At(8), NextMonday.At(17)), (list.Schedule.StatusDate, list.Timing["A20"].Finish));
        Assert.Equal([new Constraint(ConstraintKind.StartOnOrAfter, Wednesday.NextWeek().At(8))], list["Walls"].Constraints);
        Assert.Equal((MilestoneKinds.Finish, Wednesday.NextWeek().At(17)), (list["Done"].Milestones, list.Timing["A40"].Finish));
    }

    [Fact]
    public void A_finish_constraint_or_deadline_without_a_time_means_the_end_of_the_day()
    {
        var list = Imported.From("""
            Name;Dauer;Einschränkungsart;Einschränkungstermin;Stichtag
            A;1;Ende nicht früher als;2027-03-02;2027-03-05
            B;1;So früh wie möglich;NV;NV
            """);

        Assert.Equal(
            [new(ConstraintKind.FinishOnOrAfter, Tuesday.At(17)), new(ConstraintKind.Deadline, Friday.At(17))], list["A"].Constraints);
        Assert.Empty(list["B"].Constraints);
    }

    [Theory]
    [InlineData("50%", "100%")]
    [InlineData("50", "100")]
    [InlineData("0.5", "1")]
    public void Completion_without_actual_dates_makes_the_stated_ones_actual(string half, string whole)
    {
        var list = Imported.From($"Name,Start,Finish,% Complete\nA,2027-03-01,2027-03-02,{whole}\nB,2027-03-03,2027-03-04,{half}");
        Assert.Equal(new Progress { ActualStart = Monday.At(8), ActualFinish = Tuesday.At(17), Completion = 1 }, list["A"].Progress);
        Assert.Equal(new Progress { ActualStart = Wednesday.At(8), Completion = 0.5 }, list["B"].Progress);
    }

    [Theory]
    [InlineData("Mason[50%];Smith, J.;Concrete[12,5 m3]", "Smith, J.")]
    [InlineData("Mason[50%], Gang (4, mixed), Concrete[12.5 m3]", "Gang (4, mixed)")]
    public void Resources_come_with_their_units(string cell, string second) => Assert.Equal(
        [("Mason", 0.5m, 8m), (second, 1m, 16m), ("Concrete", null, 12.5m)],
        Imported.From($"Name\tDays\tResource Names\nA\t2\t{cell}")["A"]
            .Assignments.Select(use => (use.Resource.Name, use.Units, use.Planned)));

    [Fact]
    public void A_summarys_cost_counts_only_beyond_that_of_its_tasks() => Assert.Equal(
        [5m, 40m, 60m], Imported.From("WBS,Name,Days,Cost\n1,A,,105\n1.1,B,1,40\n1.2,C,1,60").Schedule.Tasks.Select(TaskCosts.Own));

    [Fact]
    public void ProTrack_gives_its_calendar_and_rates_on_further_sheets()
    {
        var list = Imported.From(Imported.Workbook(workbook =>
        {
            Imported.Sheet(
                workbook, "Baseline Schedule", ["General", "", "Baseline", "", "Resource Demand"],
                ["ID", "Name", "Baseline Start", "Duration", "Resource Demand", "Fixed Cost"],
                [1, "A", new DateTime(2027, 3, 1, 7, 0, 0), "2d", "mason[2,00 #4]", 100]);
            Imported.Sheet(workbook, "Resources", ["ID", "Name", "Availability", "Cost/Use", "Cost/Unit"], [1, "mason", 4, 5, 30]);
            Imported.Sheet(
                workbook, "Agenda", ["Working Hours", "", "Working Days", "", "Holidays"],
                ["7:00 - 8:00", "Yes", "Monday", "Yes", new DateTime(2027, 3, 2)], ["8:00 - 9:00", "Yes", "Tuesday", "Yes"],
                ["9:00 - 10:00", "No", "Wednesday", "No"], ["", "", "Thursday", "Yes"]);
        }));

        Assert.Equal(Thursday.At(9), list.Timing.Finish);
        Assert.Equal(100 + 5 + (2 * 4 * 30), TaskCosts.Own(list["A"]));
        Assert.Equal(4, list.Project.Resources[0].Limits[0].Units);
    }

    [Fact]
    public void A_tasks_GlobalId_survives_a_new_row_above_it() => Assert.Equal(
        Imported.From("ID,Name,Days\n7,A,1")["A"].GlobalId, Imported.From("ID,Name,Days\n3,B,1\n7,A,2")["A"].GlobalId);
}
