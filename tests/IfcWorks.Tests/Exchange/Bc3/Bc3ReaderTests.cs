using System.Text;
using IfcWorks.Costing;
using IfcWorks.Exchange;
using IfcWorks.Exchange.Bc3;

namespace IfcWorks.Tests.Exchange.Bc3;

public class Bc3ReaderTests
{
    /// <summary>A square metre of wall is 0.5 h at 20 and 50 bricks at 0.30, so 25. Ten of them are 250.</summary>
    private const string Wall = """
        ~V|Studio|FIEBDC-3/2020\15032027|Tool||ANSI|
        ~K|\2\2\3\2\2\2\2\EUR\|0|
        ~C|JOB##||House|250|010227|0|
        ~D|JOB##|01#\1\1\|
        ~C|01#||Walls|250||0|
        ~D|01|WALL\1\10\|
        ~C|WALL|m2|Brick wall|25||0|
        ~D|WALL|OMASON\1\0.5\PBRICK\\50\|
        ~C|OMASON|h|Albañil|20||1|
        ~C|PBRICK|u|Brick|0.30||3|

        """;

    private readonly List<Finding> findings = [];

    [Fact]
    public void An_estimate_is_a_bill_priced_from_rates()
    {
        var (bill, rates) = (Price(Wall + "~T|WALL|Bonded,\r\n~5 mm joints|")[0], Price(Wall)[1]);

        Assert.Equal((250, 250, "EUR", "House"), (bill.Total, bill.Schedule.StoredTotal, bill.Currency, bill.Schedule.Name));
        Assert.Equal((10, "m2", 25, 2), (bill["WALL"].Quantity, bill["WALL"].Item.Unit, bill["WALL"].Rate, bill["WALL"].Level));
        Assert.Equal("Bonded,\n~5 mm joints", bill["WALL"].Item.Description);
        Assert.Equal((100, 150), (bill["01"].Categories["Labour"], bill["01"].Categories["Material"]));
        Assert.Equal((new SiteTime(2027, 2, 1), new SiteTime(2027, 3, 15)), (bill.Schedule.Prepared!.On, bill.Schedule.Updated));
        Assert.Equal(["OMASON", "PBRICK", "WALL"], rates.Items.Select(rate => rate.Item.Id));
        Assert.Empty(findings.Concat(bill.Findings).Concat(rates.Findings));
    }

    [Theory]
    [InlineData("25", 300)]
    [InlineData("27", 320)]
    public void A_changed_basic_price_reaches_the_bill(string stored, int total)
    {
        var project = Read(Wall.Replace("wall|25", $"wall|{stored}"));
        var rates = project.CostSchedules[1];

        var changed = project.With(rates.With(rates.Items[0] with { Values = [CostValue.Price(30)] }));

        Assert.Equal(total, Pricing.Calculate(changed)[0].Total);
    }

    [Theory]
    [InlineData("25.01", 250.1, "Rounding", "price-rounded")]
    [InlineData("27", 270, "Adjustment", "price-adjusted")]
    public void A_stored_price_is_kept_by_a_last_line(string stored, decimal total, string line, string code)
    {
        var priced = Price(Wall.Replace("wall|25", $"wall|{stored}"));

        Assert.Equal((total, line, code), (priced[0].Total, priced[1]["WALL"].Item.Values[2].Name, Assert.Single(findings).Code));
    }

    [Theory]
    [InlineData(@"~C|OMASON|||30|", 300)]
    [InlineData(@"~C|OMASON|||22,5|", 262.5)]
    [InlineData(@"~C|PBRICK|||0.305|", 252.5)]
    [InlineData(@"~D|WALL|OMASON\2\0.5\|", 200)]
    [InlineData(@"~D|WALL||OMASON\1\0.5\\PBRICK\1\10\\|", 130)]
    [InlineData(@"~Y|01#|PBRICK\1\100|", 280)]
    [InlineData(@"~B|PBRICK||", 100)]
    [InlineData(@"~B|OMASON|OFFICER|~C|OFFICER|||30|", 300)]
    [InlineData(@"~Y|01|X\1\2\|~C|OMASON\X|", 290)]
    [InlineData(@"~D|JOB|01\1\3\|", 750)]
    [InlineData(@"~Y|JOB|02#\\\|~C|02#||Sundries|40|", 290)]
    [InlineData(@"~C|%X||Fee|~Y|01|%X\1\0.1\|", 275)]
    [InlineData(@"~C|P%X||Fee|~Y|01|PBRICK\1\100\P%X\1\0.1\|", 283)]
    [InlineData("~D|01\r\n|WALL \\\\4\r\n\\|\r\na comment\r\n~T|01|Walls|\r\n\x1A", 100)]
    public void A_later_record_changes_what_it_states(string records, decimal total) => Assert.Equal(total, Price(Wall + records)[0].Total);

    [Theory]
    [InlineData("%AUX", 27.5)]
    [InlineData("O%AUX", 26)]
    [InlineData("P&AUX", 26.5)]
    [InlineData("Z%AUX", 25)]
    public void A_percentage_applies_to_the_lines_that_its_mask_begins(string code, decimal rate) =>
        Assert.Equal(rate, Price(Wall.Replace("wall|25", "wall|") + $@"~C|{code}|%|Tools|10|~Y|WALL|{code}\1\0.1\|")[1]["WALL"].Rate);

    [Theory]
    [InlineData("257.5", 257.5)]
    [InlineData("", 257.5)]
    [InlineData("250", 250)]
    public void Indirect_costs_are_added_unless_the_stored_totals_lack_them_and_tax_is_only_reported(string stored, decimal total)
    {
        Assert.Equal(total, Price(Wall.Replace("|250|", $"|{stored}|") + @"~K||3\13\6\\21|")[0].Total);
        Assert.Contains(findings, finding => finding.Message.EndsWith("overheads 13%, profit 6%, VAT 21%", StringComparison.Ordinal));
    }

    [Fact]
    public void Indirect_costs_that_stored_prices_include_count_once()
    {
        var priced = Price(Wall.Replace("|250|", "||").Replace("wall|25", "wall|26.25") + "~K||5|");

        Assert.Equal((262.5m, CostValue.MarkUp(0.05m, "Indirect costs")), (priced[0].Total, priced[1]["WALL"].Item.Values[^1]));
        Assert.Empty(findings);
    }

    [Theory]
    [InlineData(@"~K|\2\3\3\4\2\5\6\|")]
    [InlineData(@"~K|\2\2\2\2\2\2\2\||\-6\\\\\5\4\2\2\2\3\2\2\EUR\|")]
    public void Decimals_become_the_rounding(string record)
    {
        var schedules = Read(Wall + record).CostSchedules;

        Assert.Equal((3, 6), (schedules[0].Rounding.Quantities, schedules[0].Rounding.Totals));
        Assert.Equal((4, 5), (schedules[1].Rounding.Values, schedules[1].Rounding.Rates));
    }

    [Theory]
    [InlineData(@"~M|01\WALL|1\1\|12|", 12)]
    [InlineData(@"~M|WALL||12|", 12)]
    [InlineData(@"~M|01\WALL|||\North\2\3\\2.5\1\\\\\\\Door\-1\1\\2\|", 13)]
    [InlineData(@"~M|01\WALL||12|~N|01\WALL||3|\\3\\\\|", 15)]
    [InlineData(@"~M|01\WALL||12|~N|01\WALL||15|\\3\\\\|", 15)]
    public void A_measurement_gives_the_quantity_that_the_chapter_lacks(string records, int quantity) =>
        Assert.Equal(quantity, Price(Wall.Replace(@"WALL\1\10", @"WALL\\") + records)[0]["WALL"].Quantity);

    [Theory]
    [InlineData(@"~M|01\WALL||12|", "measurement-differs")]
    [InlineData(@"~M|01\PBRICK||12|", "stray-measurement")]
    [InlineData(@"~Y|01|GHOST\1\1\|", "unknown-concept")]
    [InlineData(@"~G|WALL|wall.png\|", "not-carried")]
    [InlineData(@"~C|WALL||||310227|", "invalid-date")]
    [InlineData(@"~C|OMASON|||20\24\|", "several-prices")]
    public void What_does_not_count_is_reported(string records, string code) =>
        Assert.Equal((250, code), (Price(Wall + records)[0].Total, Assert.Single(findings).Code));

    [Theory]
    [InlineData("250", 10)]
    [InlineData("250.1", 10.004)]
    public void Unrounded_rows_count_where_the_stored_total_rests_on_them(string stored, decimal quantity) => Assert.Equal(
        quantity, Price(Wall.Replace("|250|", $"|{stored}|") + @"~M|01\WALL||10|\\2\5.002\\\|")[0]["WALL"].Quantity);

    [Fact]
    public void Each_use_of_a_concept_has_its_own_id()
    {
        var items = Read(Wall + @"~C|02#|~Y|JOB|02\\\|~D|02|WALL\\1\WALL\\2\01\\\|").CostSchedules.SelectMany(each => each.Items).ToList();

        Assert.Equal(5, items.Count(item => item.Id == "WALL"));
        Assert.Distinct(items.Select(item => item.GlobalId));
    }

    [Theory]
    [InlineData(@"~V||FIEBDC-3/2016|||ANSI||1|~C|DB##||Prices|9|~D|DB|A#\\\|~C|A#|~D|A|X\\\|~C|X|h|Mason|9|", 2)]
    [InlineData(@"~V||FIEBDC-3/95|~C|DB##||Prices|0|~D|DB|A#\\\|~C|A#|~D|A|X\\\|~C|X|h|Mason|9|", 2)]
    [InlineData(@"~C|X|h|Mason|9|", 1)]
    public void A_price_database_gives_only_rates(string text, int level)
    {
        var rates = Assert.Single(Price(text));

        Assert.Equal((CostScheduleKind.Rates, 9, level), (rates.Schedule.Kind, rates["X"].Rate, rates["X"].Level));
    }

    [Theory]
    [InlineData("ANSI", "1252")]
    [InlineData("850", "850")]
    [InlineData("437", "437")]
    [InlineData("", "850")]
    [InlineData("", "1252")]
    [InlineData("ANSI", "utf-8")]
    [InlineData("850", "utf-16")]
    public void Letters_survive_whatever_is_declared(string declared, string actual)
    {
        var project = Bc3Reader.Read(TextFile.EncodingNamed(actual).GetBytes(Wall.Replace("ANSI", declared)), "job", null, findings);

        Assert.Equal("Albañil", project.CostSchedules[1].Items[0].Name);
    }

    [Theory]
    [InlineData(@"~D|OMASON|WALL\1\1\|", "WALL -> OMASON -> WALL")]
    [InlineData(@"~D|01|WALL\1\1", "line 11: the file is cut off")]
    [InlineData(@"~C|WALL|||1.234,5|", "line 11: the price of WALL is '1.234,5'")]
    [InlineData(@"~D|01|WALL\1e20\1e20\|", "too large")]
    public void A_broken_file_is_refused_with_its_cause(string records, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(Wall + records)).Message);

    [Fact]
    public void A_file_cut_anywhere_is_read_or_refused()
    {
        foreach (int length in Enumerable.Range(0, Wall.Length))
            Assert.True(Xunit.Record.Exception(() => Price(Wall[..length])) is null or InputException, Wall[..length]);
    }

    [Theory]
    [InlineData("cype-plaza-urbanizacion", 697_444.60, 0)]
    [InlineData("presto-sonfont", 602_630.88, 0)]
    [InlineData("presto-sonfont-rounding", 602_676.0422, 0)]
    [InlineData("ppl-guadix", 1_474_153_876.249, 0.01)]
    public void Real_estimates_come_to_the_total_that_their_tool_stored(string name, decimal total, decimal tolerance)
    {
        using var file = ProjectFile.Open(Corpus.Path($"estimates/{name}.bc3"));
        var priced = Pricing.Calculate(file.Project);

        Assert.InRange(priced[0].Total ?? 0, total - tolerance, total + tolerance);
        Assert.DoesNotContain(priced.SelectMany(each => each.Findings), finding => finding.Code == "stale-total");
    }

    [Fact]
    public void A_real_estimate_whose_prices_include_indirect_costs_needs_no_adjustment()
    {
        using var file = ProjectFile.Open(Corpus.Path("estimates/tcq-puebla-mechanical.bc3"));

        Assert.All(Pricing.Calculate(file.Project)[0].Items, item => Assert.True(item.Total > 0));
        Assert.DoesNotContain(file.Findings, finding => finding.Code == "price-adjusted");
    }

    private Project Read(string text) => Bc3Reader.Read(Encoding.UTF8.GetBytes(text), "job", null, findings);

    private IReadOnlyList<PricedSchedule> Price(string text) => Pricing.Calculate(Read(text));
}
