namespace IfcWorks.Tests.Exchange.Sheets;

public class LinkColumnTests
{
    [Theory]
    [InlineData("12FS+3d", "A>Z FS 24h")]
    [InlineData("7FF-50%;12", "B>Z FF -50%", "A>Z")]
    [InlineData("7,12SS", "B>Z", "A>Z SS 0h")]
    [InlineData("7 12", "B>Z", "A>Z")]
    [InlineData("7FS +2d, 12ss-4 hrs", "B>Z FS 16h", "A>Z SS -4h")]
    [InlineData("7FS+1,12SS", "B>Z FS 8h", "A>Z SS 0h")]
    [InlineData("7EA+1,5 Tage", "B>Z FS 12h")]
    [InlineData("7DD+2 jours;12CF", "B>Z SS 16h", "A>Z SF 0h")]
    [InlineData("7BE+1 dag;12GE", "B>Z FS 8h", "A>Z FF 0h")]
    [InlineData("7+2ed", "B>Z FS 48h elapsed")]
    [InlineData("FS7;SS12+2d", "B>Z", "A>Z SS 16h")]
    [InlineData("A-1.5", "C>Z")]
    [InlineData("A-1.5SS-1d", "C>Z SS -8h")]
    [InlineData("a-1.5: SS 5, 7: FF -2", "C>Z SS 40h", "B>Z FF -16h")]
    [InlineData("7 (SS+1w)", "B>Z SS 40h")]
    [InlineData("-")]
    public void Predecessors_are_read_in_their_usual_spellings(string cell, params string[] links) =>
        Assert.Equal(links, Imported.From($"ID\tName\tPredecessors\n12\tA\n7\tB\nA-1.5\tC\n9\tZ\t{cell}").Links);

    [Theory]
    [InlineData("Name,Predecessors\nA,\nB,\nC,2")]
    [InlineData("Name,Predecessors\nA,\n,\nB,\nC,3")]
    [InlineData("Name,Predecessors\nA,\n,\nB,\nC,2")]
    [InlineData("Outline Level,Name,Predecessors\n0,A,\n1,B,\n1,C,1")]
    [InlineData("WBS,Name,Predecessors\n1,A,\n1.1,B,\n1.2,C,1.1")]
    [InlineData("Task ID,Name,Predecessors\nT-7,A,\nT-8,B,\nT-9,C,2")]
    [InlineData("Name,Depends on\nA,\nB,\nC,B")]
    [InlineData("ID,Name,Predecessors,Successors\n5,A,,\n6,B,,7\n7,C,6,")]
    [InlineData("ID,Name,Successors\n5,A,\n6,B,FS7\n7,C,")]
    public void Links_name_tasks_by_whatever_the_list_means(string text) => Assert.Equal(["B>C"], Imported.From(text).Links);

    [Fact]
    public void A_link_to_no_task_is_refused_rather_than_read_as_a_row_number() => Assert.StartsWith(
        "row 4, column 'Predecessors': '1;2' has '2', which is no link", Imported.Refusal("ID,Name,Predecessors\n1,A,\n3,B,\n4,C,1;2"));

    [Fact]
    public void Type_and_lag_may_have_columns_of_their_own() => Assert.Equal(
        ["A>B SS 16h", "A>C FF 0h", "B>C FF -8h"],
        Imported.From("Name;Predecessor;Type;Lag (days)\nA;;;\nB;1;SS;2\nC;1,2;FF;0,-1").Links);

    [Fact]
    public void A_link_knows_its_row() => Assert.Equal("row 3", Imported.From("Name,Predecessors\nA,\nB,1").Schedule.Links[0].Place);

    [Fact]
    public void Bonsai_names_both_ends_without_dots_and_puts_the_day_first()
    {
        var list = Imported.From("""
            Hierarchy,Identification,Name,ScheduleStart,ScheduleFinish,ScheduleDuration,Relationships
            1,1,Shell,,,,
            ,,,,,,
            2,1.1,Walls,01/03/27,,2d,11FS12;11SS13
            2,1.2,Roof,,,4h,
            2,1.3,Scaffold,,,1d,
            """);

        Assert.Equal(["Walls>Roof", "Walls>Scaffold SS 0h"], list.Links);
        Assert.Equal(Wednesday.At(12), list.Timing["1.2"].Finish);
    }

    [Fact]
    public void P6_gives_its_relationships_on_a_sheet_of_their_own()
    {
        var list = Imported.From(Imported.Workbook(workbook =>
        {
            Imported.Sheet(
                workbook, "TASK", ["task_code", "task_name", "target_drtn_hr_cnt"],
                ["Activity ID", "Activity Name", "Original Duration(d)"], ["A10", "A", 2], ["A20", "B", 1]);
            Imported.Sheet(
                workbook, "TASKPRED", ["pred_task_id", "task_id", "pred_type", "lag_hr_cnt"],
                ["Predecessor", "Successor", "Relationship Type", "Lag(h)"], ["A10", "A20", "SS", 4]);
        }));

        Assert.Equal(["A>B SS 4h"], list.Links);
    }
}
