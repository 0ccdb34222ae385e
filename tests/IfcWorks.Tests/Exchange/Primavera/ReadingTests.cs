using IfcWorks.Exchange.Primavera;
using IfcWorks.Resources;

namespace IfcWorks.Tests.Exchange.Primavera;

public class ReadingTests
{
    [Fact]
    public void The_root_node_names_the_schedule_and_other_nodes_have_dotted_codes()
    {
        var schedule = Xer.Small().With(
            "PROJWBS",
            "wbs_id;proj_id;proj_node_flag;wbs_short_name;wbs_name;parent_wbs_id;seq_num",
            "11;1;N;2;Walls;12;20",
            "13;1;N;1;Ground;12;10",
            "12;1;N;S;Shell;10;1",
            "10;1;Y;P;Clinic;;1").Read().Schedules[0];

        Assert.Equal(("P", "P", "Clinic"), (schedule.Id, schedule.ImportedFrom, schedule.Name));
        Assert.Equal(["S", "S.1", "S.2", "A", "B"], schedule.Tasks.Select(task => task.Id));
        Assert.Equal(schedule.Tasks[2].GlobalId, schedule.Tasks[3].Parent);
    }

    [Fact]
    public void A_link_and_its_lag_set_the_successor()
    {
        var schedule = Xer.Small().With("TASKPRED", "task_id;pred_task_id;pred_type;lag_hr_cnt", "2;1;PR_SS;12").Read().Schedules[0];

        Assert.Equal(Tuesday.At(13), CriticalPath.Calculate(schedule)["B"].EarlyStart);
        Assert.Equal("line 18", schedule.Links[0].Place);
    }

    [Fact]
    public void Identities_do_not_depend_on_internal_keys_and_never_repeat()
    {
        var renumbered = Xer.Small().With("TASK", "task_id;proj_id;task_code", "501;1;A", "502;1;A");
        var tasks = renumbered.Read().Schedules[0].Tasks;

        Assert.Equal(Xer.Small().Task("A").GlobalId, tasks[0].GlobalId);
        Assert.NotEqual(tasks[0].GlobalId, tasks[1].GlobalId);
        Assert.Contains(renumbered.Findings, finding => finding.Code == "duplicate-id");
    }

    [Fact]
    public void Calendar_periods_come_in_any_key_order_and_exceptions_count_from_1899()
    {
        // 46448 is 2 March 2027, as any spreadsheet shows.
        const string Exceptions = "(0||Exceptions()(\u007F\u007F (0||0(d|46448)()) (0||1(d|46452)((0||0(f|00:00|s|7:30)())))))";
        var calendar = Xer.Small()
            .With("CALENDAR", "clndr_id;clndr_data", $"7;(0||CalendarData()({Xer.OfficeWeek}{Exceptions}))").Task("A").Calendar!;

        Assert.Equal([Hours(8, 12), Hours(13, 17)], calendar.PeriodsOn(Monday));
        Assert.Empty(calendar.PeriodsOn(Tuesday));
        Assert.Equal(WorkTime.Hours(16.5), calendar.Between(Saturday.At(0), Sunday.At(12)));
    }

    [Fact]
    public void A_calendar_without_a_week_gives_way_to_the_projects_and_that_to_the_standard_one()
    {
        var file = Xer.Small().Activities("clndr_id", "8")
            .With("CALENDAR", "clndr_id;clndr_name;clndr_data", $"7;Office;(0||CalendarData()({Xer.OfficeWeek}))", "8;Shifts;(0||()())");

        Assert.Equal("Office", file.Task("A").Calendar!.Name);
        Assert.Contains(
            file.Findings, finding => finding.Message.StartsWith("calendar 'Shifts' defines no week", StringComparison.Ordinal));
        Assert.Same(WorkCalendar.Standard, file.With("CALENDAR", "clndr_id").Task("A").Calendar);
    }

    [Fact]
    public void A_broken_calendar_is_refused() => Assert.StartsWith(
        "line 7: calendar 'Office' cannot be read",
        Xer.Small().With("CALENDAR", "clndr_id;clndr_name;clndr_data", $"7;Office;(0||CalendarData()({Xer.OfficeWeek[..60]}").Refusal());

    [Theory]
    [InlineData("CP_Phys", 0.4)]
    [InlineData("CP_Drtn", 0.25)]
    [InlineData("CP_Units", 0.1)]
    public void Completion_follows_the_percent_type(string type, double share)
    {
        const string Columns = "complete_pct_type;phys_complete_pct;target_drtn_hr_cnt;remain_drtn_hr_cnt;act_work_qty;remain_work_qty";
        var task = Xer.Small().Activities(Columns + ";act_start_date", $"{type};40;32;24;10;90;2027-02-25 08:00").Task("A");

        Assert.Equal((share, (Duration)Days(3)), (task.Progress.Completion, task.Progress.Remaining));
    }

    [Fact]
    public void A_resource_dependent_activity_runs_on_its_resources_calendar()
    {
        var project = Rich().Read();

        // After a wait of 4 hours, 24 hours of work at 2 an hour take 12: two Saturdays of 8 hours.
        Assert.Equal(Saturday.NextWeek().At(16), CriticalPath.Calculate(project)[0]["A"].EarlyFinish);
    }

    [Fact]
    public void Resources_costs_codes_fields_and_notes_are_read()
    {
        var task = Rich().Task("A");
        var (use, expense) = (task.Assignments[0], task.Expenses[0]);

        Assert.Equal([new(3, new SiteTime(2026, 1, 1)), new ResourceLimit(2, new SiteTime(2027, 1, 1))], use.Resource.Limits);
        Assert.Equal((new Money(60, "EUR"), new Money(90, "EUR")), (use.Resource.Rates[1].PerUnit, use.Resource.Rates[1].Overtime));
        Assert.Equal((ResourceKind.Equipment, 5m, new Money(1440, "EUR")), (use.Resource.Kind, use.Actual, use.PlannedCost));
        Assert.Equal(("Fees", Accrual.AtStart, new Quantity(2, "ea")), (expense.Category, expense.Accrual, expense.Quantity));
        Assert.Equal([new Code("N.1", "Area", "Ward")], task.ActivityCodes);
        Assert.Equal([new("Due", "2027-03-05T17:00", UserFieldKind.Date), new UserField("Light", "Green")], task.Fields);
        Assert.Equal([new Note("Soft ground\nR&D", "Risks")], task.Notes);
        Assert.Equal(900, task.Priority);
    }

    [Fact]
    public void Options_and_constraints_are_read()
    {
        var schedule = Rich().Read().Schedules[0];
        var expected = SchedulingOptions.Primavera with
        {
            OutOfSequence = OutOfSequence.ActualDates,
            FloatBasis = FloatBasis.Smaller,
            LagCalendar = LagCalendar.RoundTheClock,
            OpenEndsAreCritical = true,
            IgnoreOtherSchedules = true,
        };

        Assert.Equal(expected, schedule.Options);
        Assert.Equal(
            [new(ConstraintKind.StartOnOrAfter, Tuesday.At(8)), new(ConstraintKind.AsLateAsPossible),
             new(ConstraintKind.ExternalLateFinish, Friday.At(17))],
            schedule.Tasks[2].Constraints);
    }

    [Fact]
    public void Stubs_keep_their_dates_and_baselines_point_at_their_project()
    {
        var project = Rich().Read();
        var (live, stub, baseline) = (project.Schedules[0], project.Schedules[1], project.Schedules[2]);

        Assert.Equal((true, Wednesday.At(17)), (stub.IsExternal, stub.Tasks[0].Times.Finish));
        Assert.Equal(stub.Tasks[0].GlobalId, Assert.Single(live.Links).Predecessor);
        Assert.Equal((ScheduleKind.Baseline, live.GlobalId), (baseline.Kind, baseline.BaselineOf));
        Assert.Equal(live.Tasks.Single(task => task.Id == "B").GlobalId, baseline.Tasks[0].BaselineOf);
    }

    [Theory]
    [InlineData("xer")]
    [InlineData("xml")]
    public void Writing_keeps_all_of_it(string format)
    {
        Project source = Rich().Read().Calculated(), copy = source.Through(format).Calculated();

        // The copy also states what the fixture leaves open, such as the date on which a project was added.
        var stated = RoundTrip.Content(source).Where(line => line.Split(" = ")[^1] is not ("" or "NotDefined"));
        Assert.Equal("", string.Join('\n', stated.Except(RoundTrip.Content(copy))));
    }

    [Theory]
    [InlineData("\u00EF\u00BB\u00BF<html><head><title>x</title></head><body>B\u00C3\u00A9ton\n  dry</body></html>", "Béton dry")]
    [InlineData("<P>one</P><P>two&nbsp;&lt;3</P>", "one\ntwo <3")]
    [InlineData("keep a < b\nas typed", "keep a < b\nas typed")]
    [InlineData("\uFEFF<HTML><BODY></BODY></HTML>", null)]
    public void Notes_become_plain_text(string note, string? plain) => Assert.Equal(plain, NoteText.Plain(note));

    private static Xer Rich() => Xer.Small()
        .With(
            "PROJECT",
            "proj_id;proj_short_name;clndr_id;plan_start_date;last_recalc_date;export_flag;orig_proj_id",
            "1;P;7;2027-03-01 08:00;2027-03-01 08:00;Y;",
            "2;Roads;7;2027-03-01 08:00;2027-03-01 08:00;;",
            "3;P - B1;7;2027-03-01 08:00;2027-03-01 08:00;Y;1")
        .With(
            "CALENDAR",
            "clndr_id;clndr_name;clndr_data",
            $"7;Office;(0||CalendarData()({Xer.OfficeWeek}))",
            "8;Saturdays;(0||CalendarData()((0||DaysOfWeek()((0||7()((0||0(s|08:00|f|16:00)())))))))")
        .With(
            "TASK",
            "task_id;proj_id;wbs_id;task_code;task_type;target_drtn_hr_cnt;priority_type;cstr_type;cstr_date;cstr_type2;"
                + "external_late_end_date;early_start_date;early_end_date",
            "1;1;11;A;TT_Rsrc;16;PT_Top;;;;;;",
            "2;1;11;B;TT_Task;8;;CS_MSOA;2027-03-02 08:00;CS_ALAP;2027-03-05 17:00;;",
            "3;2;;X;TT_Task;24;;;;;;2027-03-01 08:00;2027-03-03 17:00",
            "4;3;;B;TT_Task;8;;;;;;2027-03-01 08:00;2027-03-01 17:00")
        .With("TASKPRED", "task_id;pred_task_id;pred_type", "2;3;PR_FS")
        .With(
            "SCHEDOPTIONS",
            "proj_id;sched_retained_logic;sched_float_type;sched_calendar_on_relationship_lag;sched_open_critical_flag;"
                + "sched_outer_depend_type",
            "1;N;FT_Min;rcal_24Hour;Y;SD_None")
        .With("RSRC", "rsrc_id;rsrc_short_name;rsrc_type;clndr_id;ot_flag;ot_factor", "1;CR;RT_Equip;8;Y;1.5")
        .With("RSRCRATE", "rsrc_id;start_date;cost_per_qty;max_qty_per_hr", "1;2027-01-01 00:00;60;2", "1;2026-01-01 00:00;50;3")
        .With("ROLES", "role_id;role_short_name", "1;ENG")
        .With(
            "TASKRSRC",
            "task_id;rsrc_id;role_id;remain_qty;remain_qty_per_hr;relag_drtn_hr_cnt;act_reg_qty;act_ot_qty;target_cost",
            "1;1;;24;2;4;3;2;1440",
            "2;;1;8;1;0;;;")
        .With("COSTTYPE", "cost_type_id;cost_type", "4;Fees")
        .With("PROJCOST", "task_id;cost_name;cost_type_id;cost_load_type;target_qty;qty_name;target_cost", "1;Permit;4;CL_Start;2;ea;300")
        .With("ACTVTYPE", "actv_code_type_id;actv_code_type", "5;Area")
        .With("ACTVCODE", "actv_code_id;parent_actv_code_id;actv_code_type_id;short_name;actv_code_name", "7;6;5;1;Ward", "6;;5;N;North")
        .With("TASKACTV", "task_id;actv_code_id", "1;7")
        .With(
            "UDFTYPE",
            "udf_type_id;table_name;udf_type_label;logical_data_type",
            "1;TASK;Due;FT_END_DATE",
            "2;TASK;Light;FT_STATICTYPE",
            "3;RSRC;Tonnes;FT_INT")
        .With("UDFVALUE", "udf_type_id;fk_id;udf_date;udf_text;udf_number", "1;1;2027-03-05 17:00;;", "2;1;;UDF_G3;", "3;1;;;40")
        .With("MEMOTYPE", "memo_type_id;memo_type", "1;Risks")
        .With("TASKMEMO", "task_id;memo_type_id;task_memo", "1;1;<BODY>Soft\u007F\u007Fground<BR>R&D</BODY>");
}
