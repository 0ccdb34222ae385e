using static IfcWorks.Tests.Reports.Reported;

namespace IfcWorks.Tests.Reports;

public class GridTests(Browser browser) : InBrowser(browser)
{
    private static readonly string[] Everything = ["ground", "dig", "pour", "site", "fence", "handover"];

    [Fact]
    public async Task A_collapsed_summary_hides_its_tasks_and_their_links()
    {
        await Open(House.Report());
        Assert.Equal(3, await Count("#view .link"));

        await Row("ground").Locator(".twisty").ClickAsync();
        Assert.Equal(["ground", "site", "fence", "handover"], await Ids());
        Assert.Equal(1, await Count("#view .link"));

        await Page.ClickAsync("#collapse");
        Assert.Equal(["ground", "site", "handover"], await Ids());

        await Page.ClickAsync("#expand");
        Assert.Equal(Everything, await Ids());
    }

    [Fact]
    public async Task A_search_looks_inside_collapsed_summaries_and_leaves_them_as_they_were()
    {
        await Open(House.Report());
        await Page.ClickAsync("#collapse");

        await Page.FillAsync("#search", "POUR");
        Assert.Equal(["ground", "pour"], await Ids());
        Assert.Equal(["2 of 6 rows"], await Texts("#count"));

        await Page.FillAsync("#search", "site");
        Assert.Equal(["site", "fence"], await Ids());

        await Page.FillAsync("#search", "roof");
        Assert.Equal(["No task matches."], await Texts("#view .nothing"));

        await Page.FillAsync("#search", "");
        Assert.Equal(["ground", "site", "handover"], await Ids());
    }

    [Fact]
    public async Task Critical_only_leaves_the_critical_path_under_its_summaries()
    {
        await Open(House.Report());

        await Page.CheckAsync("#critical-only");

        Assert.Equal(["ground", "dig", "pour", "handover"], await Ids());
    }

    [Fact]
    public async Task The_panel_gives_times_to_the_minute_and_leads_to_a_hidden_neighbour()
    {
        await Open(House.Report());
        await Page.CheckAsync("#critical-only");

        await Row("handover").ClickAsync();
        Assert.Equal(["pour FS driving", "fence FS"], await Texts("#details .predecessors li"));

        await Page.ClickAsync("#details button:text-is('fence')");
        Assert.Equal(Everything, await Ids());
        Assert.Equal(["handover FS"], await Texts("#details .successors li"));
        Assert.Equal(
            ["Mon 1 Mar 2027 08:00", "Mon 1 Mar 2027 17:00", "Fri 5 Mar 2027 08:00", "Fri 5 Mar 2027 17:00"], await Texts("#details td"));
    }

    [Fact]
    public async Task The_outline_can_be_walked_by_keyboard()
    {
        await Open(House.Report());
        await Page.FocusAsync("#scroller");

        await Press("ArrowDown", "ArrowRight", "ArrowDown");
        Assert.Equal(["pour"], await Texts("[aria-selected=true] .id"));

        await Press("ArrowLeft", "ArrowLeft");
        Assert.Equal(["ground", "site", "fence", "handover"], await Ids());

        await Press("/", "d", "i", "Enter");
        Assert.Equal(["dig"], await Texts("[aria-selected=true] .id"));

        await Press("Escape");
        Assert.False(await Page.IsVisibleAsync("#details"));
    }

    [Fact]
    public async Task Dragging_the_divider_gives_the_chart_more_room()
    {
        await Open(House.Report());
        double before = (await Boxes(".work"))[0].Left;

        var divider = (await Page.Locator(".divider").BoundingBoxAsync())!;
        await Page.Mouse.MoveAsync(divider.X + 4, divider.Y + 60);
        await Page.Mouse.DownAsync();
        await Page.Mouse.MoveAsync(divider.X + 4 - 200, divider.Y + 60, new() { Steps = 4 });
        await Page.Mouse.UpAsync();

        Assert.Equal(before - 200, (await Boxes(".work"))[0].Left, tolerance: 2);
    }

    [Fact]
    public async Task Schedules_share_one_chart_with_the_links_between_them()
    {
        var road = Programme.Starting(Monday).Task("kerb", days: 1, after: "pour", lag: Days(2)).Task("sign", null).Named("road");
        await Open(House.Report(Programme.Starting(Monday).Named("empty"), road));

        await Row("kerb").ClickAsync();

        string[] expected = ["S", .. Everything, "empty", "road", "kerb", "sign"];
        Assert.Equal(expected, await Ids());
        Assert.Equal(["pour FS +2d driving"], await Texts("#details .predecessors li"));
        Assert.Equal(4, await Count("#view .link"));
        Assert.Equal(["no dates", "no dates"], await Texts("#view .undated"));
    }

    [Fact]
    public async Task A_schedule_without_any_date_still_lists_its_tasks()
    {
        await Open(House.Change(schedule => schedule with { Start = null }).Report());

        Assert.Equal(Everything, await Ids());
        Assert.Equal(0, await Count("#view .scale text"));
    }

    [Fact]
    public async Task At_ten_thousand_tasks_the_page_holds_only_the_rows_in_view()
    {
        await Open(Chain(10_000).Report());
        Assert.Equal(["10,100 rows"], await Texts("#count"));

        await Page.FocusAsync("#scroller");
        await Press("End");

        // A window of 900 pixels has room for 37 rows of 24.
        string[] ids = await Ids();
        Assert.InRange(ids.Length, 20, 39);
        Assert.Equal("t9999", ids[^1]);
        Assert.InRange(await Count("*"), 1, 2_000);
        await Microsoft.Playwright.Assertions.Expect(Row("t9999")).ToBeInViewportAsync();
    }

    [Fact]
    public async Task Hostile_names_stay_text_and_nothing_is_fetched()
    {
        await Open(Hostile().Report(HostileNames[3]));
        await Page.Locator("#view .row").Nth(1).ClickAsync();

        Assert.Equal(HostileNames, await Texts("#view .row .name"));
        Assert.Equal(HostileNames, await Texts(".milestones tbody th"));
        Assert.Contains(HostileNames[1], await Texts("#details p"));
        Assert.Equal(HostileNames[3], await Page.TitleAsync());
        Assert.Equal(0, await Count("img"));
        Assert.StartsWith("file:", Assert.Single(Requests));
    }

    [Fact]
    public async Task Without_a_script_the_table_stands_in_for_the_chart()
    {
        await Open(House.Report(), runsScript: false);

        Assert.Equal(Everything, await Page.Locator(".tasks td:first-child").AllInnerTextsAsync());
        Assert.True(await Page.IsVisibleAsync("#summary"));
        Assert.False(await Page.IsVisibleAsync("#gantt"));
    }
}
