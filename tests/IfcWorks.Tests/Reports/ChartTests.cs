using static IfcWorks.Tests.Reports.Reported;

namespace IfcWorks.Tests.Reports;

public class ChartTests(Browser browser) : InBrowser(browser)
{
    /// <summary>Places are rounded to the pixel.</summary>
    private const double Pixels = 1.5;

    [Theory]
    [InlineData(LinkType.FinishToStart, true, false)]
    [InlineData(LinkType.StartToStart, false, false)]
    [InlineData(LinkType.FinishToFinish, true, true)]
    [InlineData(LinkType.StartToFinish, false, true)]
    public async Task A_link_joins_the_ends_that_its_type_names(LinkType type, bool fromFinish, bool toFinish)
    {
        await Open(Programme.Starting(Monday).Task("a", days: 2).Task("b", days: 2).Link("a", "b", type, Days(1)).Report());

        var bars = await Boxes(".work");
        var arrow = Assert.Single(await Boxes(".link .arrow"));
        double leaves = await Page.EvalOnSelectorAsync<double>(
            "#view .link .line", "line => line.getPointAtLength(0).x + line.getScreenCTM().e");

        Assert.Equal(fromFinish ? bars[0].Right : bars[0].Left, leaves, Pixels);
        Assert.InRange(arrow.Left - (toFinish ? bars[1].Right : bars[1].Left), -6, 6);
        Assert.InRange(arrow.Middle - bars[1].Middle, -12, 1);
    }

    [Fact]
    public async Task A_link_is_drawn_when_its_predecessor_is_scrolled_out_of_view()
    {
        await Open(Chain(200).Link("t0", "t199", LinkType.StartToStart).Report());
        await Page.FocusAsync("#scroller");

        await Press("End");

        Assert.DoesNotContain("t0", await Ids());
        Assert.True(Assert.Single(await Boxes("[data-type=SS] .line")).Top < (await Boxes(".bar"))[0].Top);
        Assert.Equal((await Boxes(".work"))[^1].Left, Assert.Single(await Boxes("[data-type=SS] .arrow")).Right, Pixels);
    }

    [Fact]
    public async Task The_critical_path_stands_out_without_colour()
    {
        await Open(House.Report());

        string[] dashes = await Page.EvalOnSelectorAllAsync<string[]>(
            "#view .link .line", "lines => lines.map(line => getComputedStyle(line).strokeDasharray)");

        Assert.Equal((2, 1), (await Count("#view .hatch"), await Count("#view .ring")));
        Assert.Equal(2, dashes.Count(dash => dash == "none"));

        await Page.SelectOptionAsync("#links", "driving");
        Assert.Equal(2, await Count("#view .link"));
    }

    [Fact]
    public async Task Float_runs_on_to_the_late_finish_and_negative_float_back_to_it()
    {
        await Open(Programme.Starting(Monday).Task("short", days: 1).Task("exact", days: 2).Task("long", days: 4)
            .Change(schedule => schedule with { MustFinishBy = Tuesday.At(17) }).Report());

        var bars = await Boxes(".work");
        var (spare, overrun) = (Assert.Single(await Boxes(".float")), Assert.Single(await Boxes(".negative-float")));

        Assert.Equal(bars[0].Right, spare.Left, Pixels);
        Assert.Equal(bars[1].Right, spare.Right, Pixels);
        Assert.Equal(bars[1].Right, overrun.Left, Pixels);
        Assert.Equal(bars[2].Right, overrun.Right, Pixels);
    }

    [Fact]
    public async Task Progress_fills_a_bar_to_its_percentage_or_else_to_the_status_date()
    {
        await Open(Programme.Starting(Monday).Task("a", days: 4).Task("b", days: 4).AsOf(Wednesday.At(8))
            .Started("a", Monday.At(8), daysLeft: 2).Started("b", Monday.At(8), daysLeft: 2)
            .Change("a", task => task with { Progress = task.Progress with { Completion = 0.25 } }).Report());

        var (bars, done, line) = (await Boxes(".work"), await Boxes(".done"), Assert.Single(await Boxes(".status-line")));

        // Monday 08:00 to Thursday 17:00 is 81 hours, and the status date is 48 hours in.
        Assert.Equal(bars[0].Width / 4, done[0].Width, Pixels);
        Assert.Equal(bars[1].Width * 48 / 81, done[1].Width, Pixels);
        Assert.Equal(done[1].Right, line.Left, Pixels);
    }

    [Fact]
    public async Task A_baseline_bar_keeps_the_old_dates_and_a_task_added_since_has_none()
    {
        var planned = Programme.Starting(Monday).Task("slipped", days: 2);
        await Open(planned.Change("slipped", task => task with { Duration = Days(4) }).Task("added", days: 2)
            .Report(planned.Frozen("tender")));

        var (added, baseline) = ((await Boxes(".work"))[1], Assert.Single(await Boxes(".baseline")));

        Assert.Equal((added.Left, added.Right), (baseline.Left, baseline.Right));
    }

    [Fact]
    public async Task The_weekend_is_shaded_between_Friday_and_Monday()
    {
        await Open(Programme.Starting(Thursday).Task("a", days: 2).Task("b", days: 2, after: "a").Report());

        var (bars, weekend) = (await Boxes(".work"), Assert.Single(await Boxes(".days-off")));

        // Thursday 08:00 to Friday 17:00 is 33 hours.
        double hour = bars[0].Width / 33;
        Assert.Equal(bars[0].Right + (7 * hour), weekend.Left, Pixels);
        Assert.Equal(bars[1].Left - (8 * hour), weekend.Right, Pixels);
    }

    [Fact]
    public async Task Zooming_in_brings_days_off_and_fitting_brings_back_the_whole()
    {
        await Open(Chain(300).Report());
        var fitted = await Boxes(".span");
        Assert.Equal(0, await Count("#view .days-off"));

        await Page.Locator("#zoom-in").ClickAsync(new() { ClickCount = 3 });
        Assert.Equal(1, await Count("#view .days-off"));

        await Page.ClickAsync("#fit");
        Assert.Equal(fitted, await Boxes(".span"));
    }
}
