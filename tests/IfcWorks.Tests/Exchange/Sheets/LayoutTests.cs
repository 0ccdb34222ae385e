using System.Text;
using ClosedXML.Excel;
using IfcWorks.Exchange;

namespace IfcWorks.Tests.Exchange.Sheets;

public class LayoutTests
{
    [Theory]
    [InlineData("Name,Duration\nBéton,2d")]
    [InlineData("Name\tDuration\r\nBéton\t2d\r\n\t\r\n")]
    [InlineData("sep=|\rName|Duration\rBéton|2d")]
    [InlineData("Site A, phase 1, rev 2\nPrinted today, by us\n\nVorgangsname;Dauer\nBéton;2 Tage\nSumme;2 Tage")]
    [InlineData("\"Nom de la tâche\", \"Durée\"\n\"Béton\", \"2 jours\"")]
    [InlineData("ID,Name,Days\n1,Béton,2\n\nPrinted on Monday\nPage 1")]
    [InlineData("TASK_NAME,DURATION\n,(hours)\nBéton,16\nTASK_NAME,DURATION")]
    public void The_table_is_found_whatever_surrounds_and_separates_it(string text)
    {
        var task = Assert.Single(Imported.From(text).Schedule.Tasks);
        Assert.Equal(("Béton", Days(2)), (task.Name, task.Duration));
    }

    [Fact]
    public void Any_encoding_is_read()
    {
        Assert.Equal(["Béton"], Imported.From(TextFile.Windows1252.GetBytes("Name;Durée\nBéton;2")).Nesting);
        Assert.Equal(["Béton"], Imported.From([0xFF, 0xFE, .. Encoding.Unicode.GetBytes("Name\tDurée\nBéton\t2")]).Nesting);
        var cyrillic = TextFile.EncodingNamed("1251");
        Assert.Equal(["Бетон"], Imported.From(cyrillic.GetBytes("Name;Duration\nБетон;2"), new() { Encoding = cyrillic }).Nesting);
    }

    [Fact]
    public void An_inch_mark_opens_no_quote() => Assert.Equal(
        ["6\" pipe", "Say \"a,\nb\"", "\"A\" block", "4\" pipe"],
        Imported.From("Name,Duration\n6\" pipe,1d\n\"Say \"\"a,\nb\"\"\",1d\n\"A\" block\n4\" pipe,1d").Nesting);

    [Theory]
    [InlineData("", "the file is empty")]
    [InlineData("\u0001\u0002\0\0junk", "neither text nor an Excel workbook")]
    [InlineData("PK\u0003\u0004junk", "not an Excel workbook")]
    [InlineData("Fruit,Colour\nPear,green", "not a task list")]
    [InlineData("Name,Duration", "no tasks under the headings")]
    [InlineData("Name,Duration\n\"A,1d\nB,2d", "row 2: a quote")]
    [InlineData("ID,Name,Predecessors\n1,A,\n2,B,\n3,C,1,2", "row 4: '2' in column D has no heading")]
    [InlineData("ID,Name,Duration\n1,A,1\n1,B,1", "row 3, column 'ID': '1' is also the ID in row 2")]
    public void What_is_no_sound_task_list_is_refused(string text, string cause) => Assert.Contains(cause, Imported.Refusal(text));

    [Fact]
    public void Columns_are_mapped_by_option_and_the_rest_become_user_fields()
    {
        const string List = "Job,Length,Duration,Trade\nA,2d,long,Mason";
        var task = Imported.From(List, new() { Map = new Dictionary<string, string> { ["name"] = "job", ["duration"] = "Length" } })["A"];
        Assert.Equal(Days(2), task.Duration);
        Assert.Equal([new UserField("Duration", "long"), new UserField("Trade", "Mason")], task.Fields);
        Assert.Contains("no heading 'Work'", Imported.Refusal(List, new() { Map = new Dictionary<string, string> { ["name"] = "Work" } }));
        Assert.Contains("actual-start", Imported.Refusal(List, new() { Map = new Dictionary<string, string> { ["colour"] = "Job" } }));
    }

    [Theory]
    [InlineData("WBS,Name,Days\n1,A,\n1.1,B,\n1.1.1,C,1\n1.2,D,1\n2,E,1")]
    [InlineData("WBS,Name,Days\n1.0,A,\n1.1,B,\n1.1.1.,C,1\n1.2,D,1\n2.0,E,1")]
    [InlineData("ID,Name,Days\n1,A,\n1.1,B,\n1.1.1,C,1\n1.2,D,1\n2,E,1")]
    [InlineData("Outline Level,Name,Days\n1,A,\n2,B,\n3,C,1\n2,D,1\n1,E,1")]
    [InlineData("Level,Name,Days\n0,A,2\n1,B,1\n2,C,1\n1,D,1\n0,E,1")]
    [InlineData("Name,Days\nA,\n   B,\n      C,1\n   D,1\nE,1")]
    [InlineData("ID,Parent,Name,Days\n7,,A,\n8,7,B,\n9,8,C,1\n10,7,D,1\n11,,E,1")]
    [InlineData("Activity ID,Activity Name,Original Duration\nA,,2\n  B,,1\n    A10,C,1\n  A20,D,1\nA30,E,1")]
    public void Nesting_comes_from_codes_levels_parents_or_indents(string text) =>
        Assert.Equal(["A", "A/B", "B/C", "A/D", "E"], Imported.From(text).Nesting);

    [Fact]
    public void A_level_that_is_a_storey_nests_nothing() =>
        Assert.Equal(["A", "B", "C"], Imported.From("Level,Name,Days\n1,A,1\n1,B,1\n2,C,1").Nesting);

    [Fact]
    public void A_row_with_only_a_name_is_a_heading_unless_a_task_waits_for_it()
    {
        Assert.Equal(["A", "A/B", "C", "C/D"], Imported.From("Name,Days\nA,\nB,1\nC,\nD,1").Nesting);
        Assert.Equal(["A", "B"], Imported.From("Name,Days,Predecessors\nA,,\nB,1,1").Nesting);
    }

    [Fact]
    public void A_WBS_code_that_activities_share_becomes_their_summary() => Assert.Equal(
        ["P", "P/P.1", "P.1/A", "P.1/B", "P/P.2", "P.2/C"],
        Imported.From("Activity ID,WBS Code,Activity Name,Days\nA1,P.1,A,1\nA2,P.1,B,1\nA3,P.2,C,1").Nesting);

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_workbook_gives_typed_cells_and_nests_by_indent_or_grouping(bool byIndent)
    {
        var list = Imported.From(Imported.Workbook(workbook =>
        {
            Imported.Sheet(workbook, "Read me", ["Notes"]);
            var sheet = Imported.Sheet(
                workbook, "Plan", ["Title"], [], ["Task", "Start", "Finish", "% Complete", "Cost"], ["A"],
                ["B", new DateTime(2027, 3, 1), new DateTime(2027, 3, 2), 0.25, 1.125]);
            sheet.Cell(5, 4).Style.NumberFormat.Format = "0%";
            sheet.Cell(4, 2).Value = new DateTime(2027, 3, 1);
            if (byIndent) sheet.Cell(5, 1).Style.Alignment.Indent = 1;
            else sheet.Row(5).OutlineLevel = 1;
        }));

        Assert.Equal(["A", "A/B"], list.Nesting);
        Assert.Equal((Monday.At(8), Tuesday.At(17), Days(2)), (list["B"].Times.Start, list["B"].Times.Finish, list["B"].Duration));
        Assert.Equal((0.25, 1.125m), (list["B"].Progress.Completion, list["B"].Expenses[0].PlannedCost?.Amount));
        Assert.Contains("sheets-unread", list.Codes);
    }

    [Fact]
    public void A_sheet_is_chosen_by_name_and_an_error_cell_is_refused()
    {
        byte[] data = Imported.Workbook(workbook =>
        {
            Imported.Sheet(workbook, "Old", ["Name", "Days"], ["A", XLError.DivisionByZero]);
            Imported.Sheet(workbook, "New", ["Name", "Days"], ["B", 1]);
        });

        Assert.StartsWith("sheet 'Old', row 2, column 'Days': '#DIV/0!'", Imported.Refusal(data));
        Assert.Equal(["B"], Imported.From(data, new() { Sheet = "new" }).Nesting);
        Assert.Contains("Old, New", Imported.Refusal(data, new() { Sheet = "Next" }));
    }
}
