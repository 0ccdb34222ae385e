using System.Text;
using IfcWorks.Exchange;
using IfcWorks.Exchange.Primavera;

namespace IfcWorks.Tests.Exchange.Primavera;

public class XerTextTests
{
    [Theory]
    [InlineData("\n", "utf-8")]
    [InlineData("\r", "utf-8")]
    [InlineData("\r\n", "utf-16")]
    [InlineData("\r\n", "utf-16BE")]
    [InlineData("\r\n", "windows-1252")]
    public void Any_line_end_and_any_marked_encoding_is_read(string lineEnd, string name)
    {
        var encoding = TextFile.EncodingNamed(name);
        string text = Xer.Small().Activities("TASK_NAME;Target_Drtn_Hr_Cnt", "Béton \"\"C30\"\";8").Text.ReplaceLineEndings(lineEnd);

        var task = XerReader.Read((byte[])[.. encoding.Preamble, .. encoding.GetBytes(text)], null, []).Schedules[0].Tasks[1];

        Assert.Equal(("Béton \"C30\"", (Duration)Days(1)), (task.Name, task.Duration));
    }

    [Fact]
    public void A_code_page_is_taken_on_request_and_otherwise_assumed_aloud()
    {
        var cyrillic = TextFile.EncodingNamed("1251");
        byte[] data = cyrillic.GetBytes(Xer.Small().Activities("task_name", "Стены").Text);
        var findings = new List<Finding>();

        XerReader.Read(data, null, findings);

        Assert.Contains(findings, finding => finding.Code == "encoding-assumed");
        Assert.Equal("Стены", XerReader.Read(data, cyrillic, []).Schedules[0].Tasks[1].Name);
    }

    [Theory]
    [InlineData("7,5", 450)]
    [InlineData("0,125", 8)]
    [InlineData("26.666667", 1600)]
    [InlineData(" 8 ", 480)]
    public void Hours_are_read_to_the_minute(string hours, int minutes) =>
        Assert.Equal(minutes, Xer.Small().Activities("target_drtn_hr_cnt", hours).Task("A").Duration!.Value.TotalMinutes);

    [Fact]
    public void A_comma_before_three_digits_needs_the_currency_to_say_that_it_is_decimal()
    {
        var file = Xer.Small().Activities("target_drtn_hr_cnt", "1,250");

        Assert.Equal("line 14: target_drtn_hr_cnt '1,250' may have a decimal comma or grouped thousands", file.Refusal());
        Assert.Equal(WorkTime.Minutes(75), file.With("CURRTYPE", "curr_id;decimal_symbol;curr_short_name", "1;,;EUR").Task("A").Duration);
    }

    [Theory]
    [InlineData("target_drtn_hr_cnt", "8h", "is not a usable number")]
    [InlineData("target_drtn_hr_cnt", "1,234.5", "is not a usable number")]
    [InlineData("act_start_date", "01/02/2027 08:00", "is not a date")]
    [InlineData("act_start_date", "2027-02-30 08:00", "is not a date")]
    [InlineData("task_type", "TT_Hammock", "is unknown")]
    public void An_unreadable_value_is_refused_with_its_line(string column, string value, string cause) =>
        Assert.StartsWith($"line 15: {column} '{value}' {cause}", Xer.Small().Activities(column, "", value).Refusal());

    [Fact]
    public void A_file_that_is_cut_off_anywhere_is_refused()
    {
        byte[] whole = Encoding.UTF8.GetBytes(Xer.Small().Text.TrimEnd());
        for (int length = 0; length < whole.Length; length++)
            Assert.Throws<InputException>(() => XerReader.Read(whole.AsMemory(0, length), null, []));
    }

    [Fact]
    public void A_tab_in_a_name_is_refused_since_it_shifts_the_columns() =>
        Assert.StartsWith("line 14: the row has more values", Xer.Small().Activities("task_name;task_type", "Dig;out;TT_Task").Refusal());

    [Fact]
    public void A_row_that_ends_early_is_read_with_a_warning()
    {
        var file = Xer.Small().Activities("task_name;task_type", "Dig");

        Assert.Equal("Dig", file.Task("A").Name);
        Assert.Contains(file.Findings, finding => finding is { Code: "short-row", Place: "line 14" });
    }

    [Fact]
    public void A_raw_line_break_continues_its_row()
    {
        var file = Xer.Small().Activities("task_name;target_drtn_hr_cnt", "Dig\r\nout;8");

        Assert.Equal(("Dig\nout", (Duration)Days(1)), (file.Task("A").Name, file.Task("A").Duration));
        Assert.Contains(file.Findings, finding => finding is { Code: "broken-row", Place: "line 15" });
    }

    [Fact]
    public void Two_rows_with_one_key_are_refused() =>
        Assert.Equal("line 15: task_id 1 is also on line 14", Xer.Small().With("TASK", "task_id;task_code", "1;A", "1;B").Refusal());

    [Fact]
    public void A_missing_key_column_is_refused() =>
        Assert.Contains("TASKPRED has no column pred_task_id", Xer.Small().With("TASKPRED", "task_id;pred_type", "2;PR_FS").Refusal());

    [Fact]
    public void Wbs_nodes_in_a_loop_are_refused() =>
        Assert.Contains("its own ancestor", Xer.Small().With("PROJWBS", "wbs_id;parent_wbs_id", "10;11", "11;10").Refusal());

    [Fact]
    public void Dangling_keys_and_dropped_tables_are_reported_once_each()
    {
        var file = Xer.Small()
            .With("TASKPRED", "task_id;pred_task_id;pred_type", "2;77;PR_FS", "2;78;PR_FS")
            .With("TASKPROC", "task_id;proc_name", "1;Set out", "1;Dig", "2;Pour");

        Assert.Empty(file.Read().Schedules[0].Links);
        Assert.Equal(
            ["line 18: links to or from activities that are not in the file are left out (2 cases)",
             "line 22: not carried: activity steps (3 cases)"],
            file.Findings.Select(finding => finding.ToString()));
    }

    [Fact]
    public void Text_outside_the_code_page_is_named_and_notes_survive_it()
    {
        var programme = Programme.Starting(Monday)
            .Task("A", 1).Change("A", task => task with { Name = "Стены", Notes = [new("Кирпич", "T")] });
        var findings = new List<Finding>();

        var task = new Project { Schedules = [programme.Schedule] }.Through("xer", findings).Schedules[0].Tasks[0];

        Assert.Equal(("?????", "Кирпич"), (task.Name, task.Notes[0].Text));
        Assert.Contains("'Стены'", Assert.Single(findings, finding => finding.Code == "encoding-loss").Message);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    [InlineData("1251")]
    public void Another_encoding_holds_other_scripts(string name)
    {
        var programme = Programme.Starting(Monday).Task("Стены", 1);
        using var output = new MemoryStream();

        XerWriter.Write(new Project { Schedules = [programme.Schedule] }, output, TextFile.EncodingNamed(name), RoundTrip.Stamp, []);

        Assert.Equal("Стены", XerReader.Read(output.ToArray(), TextFile.EncodingNamed("1251"), []).Schedules[0].Tasks[0].Id);
    }
}
