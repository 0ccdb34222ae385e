using IfcWorks.Costing;

namespace IfcWorks.Tests.Exchange.Sheets;

public class BillCorpusTests
{
    [Theory]
    [InlineData("boq-pg-college.xls", 23_006_056)]
    [InlineData("boq-building.xlsx", 277_137_238)]
    [InlineData("ifc5d-schedule.csv", 301)]
    public void A_real_bill_comes_to_its_stored_total(string name, int total) => Open(name).ComesTo(total);

    [Theory]
    [InlineData("dsr-em-2016-schedule.xlsx", "1.1.1", 659)]
    [InlineData("dsr-em-2016-materials.xlsx", "1001", 447)]
    [InlineData("ifc5d-rates.csv", "1.2.2", 4.5)]
    public void A_real_list_has_its_rates(string name, string code, double rate)
    {
        var rates = Open(name).First;
        Assert.Equal((CostScheduleKind.Rates, (decimal)rate), (rates.Schedule.Kind, rates[code].Rate));
    }

    [Fact]
    public void Real_build_ups_come_to_their_printed_rates()
    {
        var rates = Open("dsr-em-2016-analysis.xlsx").First;
        Assert.Equal((659, 33, 10_309), (rates["1.1.1"].Rate, rates["8.8.1"].Rate, rates["16.1.1"].Rate));
        Assert.Equal(937, rates.Items.Count(price => price.Rate is not null));
        Assert.Empty(rates.Items.Where(price => price.IsStale).Select(price => price.Item.Id));
    }

    [Theory]
    [InlineData("ifc5d-house-fr.csv")]
    [InlineData("ifc5d-house-fr.ods")]
    public void Bonsai_s_sample_opens(string name) => Assert.Equal(58_000, Open(name).First["DB.1"].Total);

    private static Billed Open(string name) => Billed.From(File.ReadAllBytes(Corpus.Path("estimates/" + name)));
}
