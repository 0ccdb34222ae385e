namespace IfcWorks.Tests.Reports;

public class BillTests(Browser browser) : InBrowser(browser)
{
    private const string Shown = ".bill tbody tr:not([hidden]) td:first-child";

    [Fact]
    public async Task A_heading_folds_by_click_and_by_key()
    {
        await Open(Costed.House.Report());

        await Page.ClickAsync(".bill .heading button");
        Assert.Equal(["1", "fence"], await Texts(Shown));

        await Press("Enter");
        Assert.Equal(["1", "dig", "pour", "fence"], await Texts(Shown));
    }

    [Theory]
    [InlineData(true, 2)]
    [InlineData(false, 104)]
    public async Task A_long_bill_starts_folded_only_where_it_can_be_unfolded(bool runsScript, int rows)
    {
        var bill = Costed.Bill with { Items = [.. Costed.Bill.Items, .. Enumerable.Range(0, 100).Select(i => Costed.Item($"x{i}", "1"))] };

        await Open(new Project { CostSchedules = [bill] }.Report(), runsScript);

        Assert.Equal(rows, await Page.Locator(Shown).CountAsync());
    }
}
