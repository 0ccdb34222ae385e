namespace IfcWorks.Tests.Core.Scheduling;

public class ExplainTests
{
    [Fact]
    public void The_chain_runs_through_links_and_summaries_back_to_a_given_date()
    {
        var programme = Programme.Starting(Monday)
            .Summary("ground").Task("dig", days: 1, under: "ground").Task("fence", days: 1, under: "ground")
            .Constrain("dig", ConstraintKind.StartOnOrAfter, Tuesday.At(8))
            .Summary("frame").Link("ground", "frame", lag: Days(2)).Task("columns", days: 1, under: "frame");

        var reasons = programme.Calculate().Explain(programme["columns"]);

        Assert.Equal(
            [("columns", Cause.Link), ("ground", Cause.Span), ("dig", Cause.Constraint)], reasons.Select(r => (r.Task.Id, r.Cause)));
        Assert.Equal(
            "It can start 2d (on calendar 'Standard') after ground finishes (FS link, through its summary frame).", reasons[0].Because);
        Assert.Contains("start on or after 2027-03-02T08:00", reasons[2].Because);
    }

    [Fact]
    public void The_calendar_note_names_the_wait_and_the_holidays()
    {
        var programme = Programme.Starting(Friday).On(WorkCalendar.Standard with { Exceptions = [CalendarRule.On(NextMonday)] })
            .Task("a", days: 1).Task("b", days: 1, after: "a");

        Assert.Equal(
            "Calendar 'Standard' next works at 2027-03-09T08:00 and takes 1d of work to 2027-03-09T17:00, with no work on 2027-03-08.",
            programme.Calculate().Explain(programme["b"])[0].Calendar);
    }
}
