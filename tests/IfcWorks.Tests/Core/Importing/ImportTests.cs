using IfcWorks.Importing;
using IfcWorks.Resources;

namespace IfcWorks.Tests.Core.Importing;

public class ImportTests
{
    private static readonly Programme Base = Programme.Starting(Monday).Task("A10", days: 2).Task("A20", days: 1, after: "A10")
        .Task("A30", days: 1).Task("A40", days: 1);
    private static readonly GlobalId Wall = GlobalId.Derive("wall");

    [Fact]
    public void An_update_changes_the_same_tasks_keeps_their_ties_and_lists_the_differences()
    {
        var model = Into(new Project(), Export("JAN", Base));
        model = model.With(model.Schedules[0].With(model.Schedules[0].Tasks[1] with { Products = [Wall], Method = "By hand" }));
        var february = Base.Change("A10", task => task with { Duration = Days(3) }).Task("A50", days: 1)
            .Change(s => s with { Tasks = [.. s.Tasks.Where(t => t.Id != "A30")] });

        var result = Import.Into(model, Export("FEB", february));

        var schedule = Assert.Single(result.Project.Schedules);
        Assert.Equal((model.Schedules[0].GlobalId, "FEB"), (schedule.GlobalId, schedule.Id));
        Assert.Equal(
            (model.Schedules[0].Tasks[1].GlobalId, Wall, "By hand", Thursday.At(8)),
            (schedule.Tasks[1].GlobalId, schedule.Tasks[1].Products[0], schedule.Tasks[1].Method, schedule.Tasks[1].Times.Start));
        Assert.Equal(
            ["Changed A10 duration,dates", "Changed A20 dates", "Added A50 ", "Removed A30 "],
            result.Schedules[0].Changes.Select(change => $"{change.Kind} {change.Task.Id} {string.Join(',', change.Aspects)}"));
    }

    [Fact]
    public void A_programmes_resource_leaves_another_of_the_same_name_alone()
    {
        Resource own = new() { GlobalId = GlobalId.Derive("own"), Name = "Roofer", Kind = ResourceKind.Crew };
        Resource theirs = new() { GlobalId = GlobalId.Derive("theirs"), Id = "R-1", Name = "Roofer" };

        var model = Into(new Project { Resources = [own] }, Export("JAN", Base) with { Resources = [theirs] });

        Assert.Equal([own, theirs], model.Resources);
    }

    [Fact]
    public void The_same_project_ID_wins_over_shared_activities()
    {
        var model = Into(Into(new Project(), Export("X", Base)), Export("Y", Base), new() { AsNew = true });

        Assert.Equal("Y", Import.Into(model, Export("Y", Programme.Starting(Monday).Task("Z", days: 1))).Schedules[0].Replaced?.Id);
        Assert.Equal(8, model.Schedules.SelectMany(s => s.Tasks).Select(task => task.GlobalId).Distinct().Count());
    }

    [Fact]
    public void Two_schedules_that_fit_equally_are_not_guessed_between()
    {
        var model = Into(Into(new Project(), Export("X", Base)), Export("X", Base), new() { AsNew = true });

        Assert.Contains("--schedule", Assert.Throws<InputException>(() => Import.Into(model, Export("Z", Base))).Advice);
        Assert.Equal(
            model.Schedules[1],
            Import.Into(model, Export("Z", Base), new() { Target = $"{model.Schedules[1].GlobalId}" }).Schedules[0].Replaced);
    }

    [Fact]
    public void A_programme_that_shares_few_activities_is_added()
    {
        var other = Programme.Starting(Monday).Task("A10", days: 1).Task("A20", days: 1);

        Assert.Equal(2, Into(Into(new Project(), Export("X", Base)), Export("Y", other)).Schedules.Count);
    }

    [Fact]
    public void Row_numbers_alone_do_not_make_two_plans_the_same()
    {
        static Programme Plan(string name) => Programme.Starting(Monday).Task("1", days: 1).Change("1", task => task with { Name = name });

        Assert.Equal(2, Into(Into(new Project(), Export("X", Plan("Dig"))), Export("Y", Plan("Paint"))).Schedules.Count);
        Assert.Single(Into(Into(new Project(), Export("X", Plan("Dig"))), Export("Y", Plan("Dig"))).Schedules);
    }

    [Fact]
    public void A_schedule_that_was_not_imported_is_updated_only_when_asked()
    {
        var model = new Project { Schedules = [Base.Schedule] };

        Assert.Equal(2, Into(model, Export("X", Base)).Schedules.Count);
        Assert.Equal("S", Assert.Single(Into(model, Export("X", Base), new() { Target = "programme" }).Schedules).Id);
    }

    [Fact]
    public void A_changed_calendar_is_updated_in_place_unless_another_schedule_works_by_it()
    {
        var withHoliday = Base.On(WorkCalendar.Standard with { Exceptions = [CalendarRule.On(Monday)] });
        var alone = Into(new Project(), Export("X", Base));
        var shared = Into(alone, Export("Y", Base), new() { AsNew = true });

        var twice = Into(Into(shared, Export("X", withHoliday)), Export("X", withHoliday));

        Assert.Single(Assert.Single(Into(alone, Export("X", withHoliday)).Calendars).Exceptions);
        Assert.Single(shared.Calendars);
        Assert.Equal(2, twice.Calendars.Count);
        Assert.Equal([Tuesday.At(8), Monday.At(8)], CriticalPath.Calculate(twice).Select(timing => timing.Start));
    }

    [Fact]
    public void One_project_of_several_keeps_the_dates_that_its_links_gave_it()
    {
        var civils = Programme.Starting(Monday).Task("road", days: 3).Schedule with { GlobalId = GlobalId.Derive("civils"), Id = "CIVILS" };
        var building = Programme.Starting(Monday).Task("deliver", days: 1, after: "road").Schedule;

        var model = Into(new Project(), new Project { Schedules = [civils, building] }, new() { Source = "S" });

        Assert.Equal(Thursday.At(8), Assert.Single(CriticalPath.Calculate(model)).Start);
    }

    private static Project Into(Project model, Project programme, ImportOptions? options = null) =>
        Import.Into(model, programme, options).Project;

    /// <summary>The programme as one month's export has it: under a project ID of its own, from which all its GlobalIds come.</summary>
    private static Project Export(string id, Programme programme) => new()
    {
        Schedules =
        [
            programme.Schedule with
            {
                GlobalId = GlobalId.Derive(id),
                Id = id,
                ImportedFrom = id,
                Tasks = [.. programme.Schedule.Tasks.Select(task => task with { GlobalId = task.GlobalId.Child(id) })],
                Links = [.. programme.Schedule.Links.Select(
                    link => link with { Predecessor = link.Predecessor.Child(id), Successor = link.Successor.Child(id) })],
            },
        ],
    };
}
