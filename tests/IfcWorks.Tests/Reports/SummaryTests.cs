using System.Text.RegularExpressions;
using static IfcWorks.Tests.Reports.Reported;

namespace IfcWorks.Tests.Reports;

/// <summary>What a viewer that runs no script shows.</summary>
public class SummaryTests
{
    [Fact]
    public void The_summary_gives_the_dates_and_counts_no_summary_as_a_task() => Assert.Equal(
        "Start|1 Mar 2027|Finish|5 Mar 2027|Duration|5d|working days of 8h|Total float|0d|Status date|–|"
        + "Tasks|4|incl. 1 milestone|Critical|3|Complete|0 of 4",
        TextOf(House.Report(), "dl"));

    [Fact]
    public void Progress_is_counted_at_the_status_date()
    {
        string page = House.Finished("dig", Monday.At(8), Tuesday.At(17)).Started("pour", Wednesday.At(8), daysLeft: 2)
            .AsOf(Thursday.At(8)).Report();

        Assert.Contains("Status date|4 Mar 2027", TextOf(page, "dl"));
        Assert.EndsWith("Complete|1 of 4|1 in progress", TextOf(page, "dl"));
        Assert.Contains("dig|2d|01 Mar 27 A|02 Mar 27 A|pour|pour|3d|03 Mar 27 A|05 Mar 27|", TextOf(page, "noscript"));
    }

    [Fact]
    public void A_missed_date_shows_as_negative_float()
    {
        string figures = TextOf(House.Change(schedule => schedule with { MustFinishBy = Wednesday.At(17) }).Report(), "dl");

        Assert.Contains("Total float|-2d|due 3 Mar 2027", figures);
        Assert.Contains("Critical|3|3 with negative float", figures);
    }

    [Fact]
    public void The_finish_is_measured_against_the_latest_baseline_in_working_days()
    {
        var tender = House.Change("pour", task => task with { Duration = Days(1) }).Frozen("tender") with { Created = Monday.At(8) };
        var contract = House.Frozen("contract") with { Created = Tuesday.At(8) };

        string page = House.Change("pour", task => task with { Duration = Days(5) }).Report(contract, tender);

        Assert.Contains("Finish|9 Mar 2027|+2d on baseline", TextOf(page, "dl"));
        Assert.EndsWith("handover|9 Mar 2027|5 Mar 2027|+2d|0d", TextOf(page, "table"));
    }

    [Fact]
    public void Of_many_milestones_the_last_and_those_in_the_contract_are_always_key()
    {
        var programme = Programme.Starting(Monday);
        for (int i = 1; i <= 12; i++)
        {
            programme = programme.Task($"t{i}", days: 1, after: i > 1 ? $"t{i - 1}" : null)
                .Milestone($"m{i}", after: $"t{i}", i == 10 ? MilestoneKinds.Contract : MilestoneKinds.None);
        }

        string[] cells = TextOf(programme.Report(), "table").Split('|');

        Assert.Equal("Key milestones (8 of 12)", cells[0]);
        Assert.Equal(["m1", "m2", "m3", "m4", "m5", "m6", "m10", "m12"], cells.Where(cell => cell[0] == 'm'));
    }

    [Fact]
    public void Work_up_to_midnight_finishes_on_the_day_that_ends_then() => Assert.Contains(
        "cure|2ed|01 Mar 27|02 Mar 27|", TextOf(Programme.Starting(Monday).Task("cure", ElapsedTime.Days(2)).Report(), "noscript"));

    [Fact]
    public void Without_a_script_a_table_lists_the_tasks() => Assert.Contains(
        "dig|dig|2d|01 Mar 27|02 Mar 27|0d|0d|yes|pour|pour|3d|03 Mar 27|05 Mar 27|0d|0d|yes|"
        + "site|site|1d|01 Mar 27|01 Mar 27|4d|fence|fence|1d|01 Mar 27|01 Mar 27|4d|4d|handover",
        TextOf(House.Report(), "noscript"));

    [Fact]
    public void Several_schedules_have_a_line_each_and_a_nested_one_follows_its_parent()
    {
        var outer = Programme.Starting(Monday).Named("outer");
        var inner = Programme.Starting(NextMonday).Task("roof", days: 2).Named("inner") with { Parent = outer.GlobalId };

        string table = TextOf(new Project { Schedules = [inner, Programme.Starting(Monday).Named("empty"), outer] }.Report(), "table");

        Assert.Matches(@"\|empty\|–\|–\|.*\|outer\|8 Mar 2027\|9 Mar 2027\|.*\|inner\|8 Mar 2027\|9 Mar 2027\|", table);
    }

    [Fact]
    public void A_file_with_nothing_to_chart_says_so()
    {
        Assert.Contains("This file has no schedule to report.", TextOf(new Project().Report(), "main"));
        Assert.Contains("There are no tasks to show.", TextOf(Programme.Starting(Monday).Report(), "main"));
    }

    [Fact]
    public void Findings_of_the_file_and_of_the_calculation_are_listed_gravest_first()
    {
        string page = new Project { Schedules = [House.Task("roof", null).Schedule] }
            .Report("House", Finding.Note("x", "#8", "was mended"));

        Assert.Equal(
            "Findings: 1 warning, 1 note|warning|task roof: cannot be dated: it has no duration|note|#8: was mended",
            TextOf(page, "details"));
        Assert.Contains("Tasks|5|incl. 1 milestone, 1 undated", TextOf(page, "dl"));
    }

    /// <summary>The pieces of text in the first such element, between bars.</summary>
    private static string TextOf(string page, string tag)
    {
        string element = Regex.Match(page, $"<{tag}[ >].*?</{tag}>", RegexOptions.Singleline).Value;
        return string.Join('|', Regex.Split(element, "<[^>]*>").Select(text => text.Trim()).Where(text => text.Length > 0));
    }
}
