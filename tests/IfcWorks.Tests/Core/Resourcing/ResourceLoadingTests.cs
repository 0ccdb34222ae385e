using IfcWorks.Resources;
using static IfcWorks.Tests.Support.Resourced;

namespace IfcWorks.Tests.Core.Resourcing;

public class ResourceLoadingTests
{
    private static readonly Resource Mason = Named("Mason") with { Limits = [new ResourceLimit(1)] };
    private static readonly Programme Start = Programme.Starting(Monday);

    [Fact]
    public void Work_falls_on_working_days_and_elapsed_work_on_all()
    {
        Assert.Equal([8, 0, 0, 8], Early(Programme.Starting(Friday).Task("a", days: 2).Uses("a", Mason)));
        Assert.Equal([24, 24], Early(Programme.Starting(Saturday).Task("a", ElapsedTime.Days(2)).Uses("a", Mason)));
    }

    [Fact]
    public void Late_dates_move_the_work_that_has_float()
    {
        var periods = Load(Start.Task("long", days: 3).Task("a", days: 1).Uses("a", Mason));

        Assert.Equal([(8, 0), (0, 0), (0, 8)], periods.Select(period => (period.Early.Amount, period.Late.Amount)));
    }

    [Fact]
    public void An_assignment_waits_for_its_delay_and_lasts_for_its_duration()
    {
        var periods = Load(Start.Task("a", days: 5).Uses("a", Mason, use => use with { Delay = Days(1), Duration = Days(2) }));

        Assert.Equal([(Tuesday, 8), (Wednesday, 8)], periods.Select(period => (period.Start, period.Early.Amount)));
    }

    [Fact]
    public void No_work_falls_in_a_split() => Assert.Equal(
        [8, 0, 8], Early(Start.Task("a", days: 2).Change("a", task => task with { Splits = [new(Days(1), Days(1))] }).Uses("a", Mason)));

    [Fact]
    public void Pieces_lie_as_they_were_given() => Assert.Equal([2, 0, 6], Early(Start.Task("a", days: 3)
        .Uses("a", Mason, use => use with { Planned = 8, Pieces = [new(Days(1), 2), new(Days(1), 0), new(Days(1), 6)] })));

    [Fact]
    public void A_contour_shapes_the_work() => Assert.Equal(
        [3, 12, 20, 12, 3], Early(Start.Task("a", days: 5).Uses("a", Mason, use => use with { Planned = 50, Contour = "Bell" })));

    [Fact]
    public void Actual_work_lies_before_the_status_date_and_the_rest_after_it()
    {
        var periods = Load(Start.Task("a", days: 3).Started("a", Monday.At(8), daysLeft: 1).AsOf(Wednesday.At(0))
            .Uses("a", Mason, use => use with { Planned = 24, Actual = 20, Remaining = 3 }));

        Assert.Equal([(10, 10), (10, 10), (3, 0)], periods.Select(period => (period.Early.Amount, period.Actual)));
    }

    [Fact]
    public void A_level_of_effort_is_loaded_for_its_whole_span() => Assert.Equal([8, 8], Early(Start.Task("a", days: 2).Task("watch", null)
        .Change("watch", task => task with { Kind = TaskKind.LevelOfEffort })
        .Link("a", "watch", LinkType.StartToStart).Link("a", "watch", LinkType.FinishToFinish).Uses("watch", Mason)));

    [Fact]
    public void Two_half_days_overload_a_resource_only_if_they_are_the_same_half()
    {
        var both = Start.Task("a", days: 0.5).Task("b", days: 0.5).Uses("a", Mason).Uses("b", Mason);

        Assert.Equal(new PeriodUse(8, 2, true), Load(both)[0].Early);
        Assert.Equal(new PeriodUse(8, 1, false), Load(both.Link("a", "b"))[0].Early);
    }

    [Fact]
    public void A_day_shift_and_an_evening_shift_do_not_add_up()
    {
        var evenings = CalendarOf("Evenings", CalendarRule.Weekly(Weekdays, Hours(18, 22)));
        var programme = Start.Task("a", days: 5).Task("b", days: 2).Change("b", task => task with { Calendar = evenings });

        Assert.Equal(new PeriodUse(56, 1, false), Load(programme.Uses("a", Mason).Uses("b", Mason), PeriodLength.Week)[0].Early);
    }

    [Fact]
    public void A_productivity_without_work_is_reported_with_the_advice_to_link()
    {
        var programme = Start.Task("a", days: 1).Uses("a", Mason with { Formula = "Count", Productivity = new(2) });

        var loading = ResourceLoading.Calculate(programme.ToProject(), [programme.Calculate()]);

        Assert.Empty(loading.Loads);
        Assert.Contains("ifcworks link", Assert.Single(loading.Findings).Message);
    }

    private static IReadOnlyList<ResourcePeriod> Load(Programme programme, PeriodLength by = PeriodLength.Day) =>
        Assert.Single(ResourceLoading.Calculate(programme.ToProject(), [programme.Calculate()], by).Loads).Periods;

    private static IEnumerable<decimal> Early(Programme programme) => Load(programme).Select(period => period.Early.Amount);
}
