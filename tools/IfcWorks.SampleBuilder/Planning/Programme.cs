using IfcWorks.Scheduling;
using static IfcWorks.SampleBuilder.Planning.SiteCalendars;
using static IfcWorks.Scheduling.MilestoneKinds;

namespace IfcWorks.SampleBuilder.Planning;

/// <summary>The construction programme, as updated eleven weeks into the job. Each element names the task that builds it.</summary>
internal static class Programme
{
    public static WorkPlan Plan { get; } = new()
    {
        GlobalId = Clinic.IdOf("plan", "WP1"),
        Id = "WP1",
        Name = "Clinic delivery plan",
        Purpose = "Design, build and hand over the clinic",
        Kind = ScheduleKind.Planned,
        Created = Morning(2, 1),
        Start = Morning(3, 1),
    };

    public static Schedule For(Building building)
    {
        var list = new TaskList(building);
        AddEnablingWorks(list);
        AddSubstructure(list);
        AddFrame(list);
        AddEnvelope(list);
        AddServices(list);
        AddFitOut(list);
        AddCompletion(list);
        return new Schedule
        {
            GlobalId = Clinic.IdOf("schedule", "CLINIC"),
            Id = "CLINIC",
            Name = "Construction programme",
            Purpose = "Construction",
            Kind = ScheduleKind.Planned,
            Plan = Plan.GlobalId,
            Created = Plan.Created,
            Start = Plan.Start,
            StatusDate = Morning(5, 17),
            Calendar = FiveDays,
            Tasks = list.Tasks,
            Links = list.Links,
        };
    }

    private static void AddEnablingWorks(TaskList list)
    {
        list.Phase("A", "Enabling and orders", "LOGISTIC");
        list.Milestone("A10", "Site possession", Start | Contract).Done(Morning(3, 1), Morning(3, 1));
        list.Task("A20", "Set up site", 5).After("A10").Done(Morning(3, 1), Evening(3, 5));
        list.Task("A30", "Strip and level site", 7).StartsWith("A20", Days(2)).Done(Morning(3, 3), Evening(3, 11));
        list.Task("A40", "Make windows", 70).After("A10", Days(20)).Begun(Morning(4, 5), daysLeft: 42, completion: 0.4);
        list.Task("A50", "Make lift", 120).After("A10", Days(10)).Begun(Morning(3, 15), daysLeft: 78, completion: 0.35);
        list.Task("A60", "Make air-handling unit", 60).After("A10").Held(ConstraintKind.StartOnOrAfter, Morning(6, 14));
    }

    private static void AddSubstructure(TaskList list)
    {
        list.Phase("B", "Substructure", "CONSTRUCTION");
        list.Task("B10", "Excavate foundations", 6).After("A30").Done(Morning(3, 12), Evening(3, 23));
        list.Task("B20", "Pad footings", 8).StartsWith("B10", Days(3)).EndsWith("B10", Days(2)).Done(Morning(3, 18), Evening(3, 31));
        list.Task("B30", "Ground beams", 8).After("B20", ElapsedTime.Days(3)).Done(Morning(4, 5), Evening(4, 14));
        list.Task("B40", "Drains under slab", 5).After("B30", Days(-2)).Done(Morning(4, 13), Evening(4, 19));
        list.Task("B50", "Ground slab", 6).After("B40").Done(Morning(4, 20), Evening(4, 27));
        list.Task("B60", "Cure ground slab", ElapsedTime.Days(7)).After("B50").Done(Evening(4, 27), Evening(5, 4));
    }

    private static void AddFrame(TaskList list)
    {
        list.Phase("C", "Frame", "CONSTRUCTION");
        list.Task("C10", "Columns and core, L0", 5).After("B60").Done(Morning(5, 5), Evening(5, 11));
        list.Task("C15", "Beams, L1", 6).After("C10").Begun(Morning(5, 12), daysLeft: 3, completion: 0.5);
        list.Task("C20", "Slab, L1", 8).After("C15", Days(-2));
        list.Task("C25", "Columns and core, L1", 5).After("C20", Days(1));
        list.Task("C30", "Beams, L2", 6).After("C25");
        list.Task("C35", "Slab, L2", 8).After("C30", Days(-2));
        list.Task("C40", "Columns and core, L2", 5).After("C35", Days(1));
        list.Task("C45", "Beams, roof", 6).After("C40");
        list.Task("C50", "Slab, roof", 8).After("C45", Days(-2));
        list.Task("C55", "Precast stairs", 4).After("C35", ElapsedTime.Days(7)).EndsWith("C45");
        list.Milestone("C60", "Topping out", Finish).After("C50").After("C55");
    }

    private static void AddEnvelope(TaskList list)
    {
        list.Phase("D", "Envelope", "CONSTRUCTION");
        list.Task("D10", "Erect scaffold", 6).StartsWith("C40");
        list.Task("D20", "External walls, L0", 12).On(SixDays).After("D10");
        list.Task("D25", "External walls, L1", 10).On(SixDays).After("D20").After("C60", ElapsedTime.Days(7));
        list.Task("D30", "External walls, L2", 10).On(SixDays).After("D25");
        list.Task("D35", "Parapets", 5).On(SixDays).After("D30");
        list.Task("D40", "Roofing and copings", 12).After("D35");
        list.Task("D45", "Windows, L0", 6).After("D20").After("A40");
        list.Task("D50", "Windows, L1", 5).After("D25").After("D45");
        list.Task("D55", "Windows, L2", 5).After("D30").After("D50");
        list.Milestone("D60", "Weathertight", Finish | Contract).After("D40").After("D55").Held(ConstraintKind.Deadline, Evening(9, 24));
        list.Task("D65", "Strike scaffold", 4).After("D60");
        list.Task("D70", "Entrance canopy", 5).After("D65");
    }

    private static void AddServices(TaskList list)
    {
        list.Phase("E", "Services", "INSTALLATION");
        list.Task("E10", "First fix, L0", 12).StartsWith("F10", Lag.Share(0.5)).EndsWith("F10", Days(2));
        list.Task("E15", "First fix, L1", 12).StartsWith("F15", Lag.Share(0.5)).After("E10");
        list.Task("E20", "First fix, L2", 12).StartsWith("F20", Lag.Share(0.5)).After("E15");
        list.Task("E25", "Second fix, L0", 8).After("E10").After("F25");
        list.Task("E30", "Second fix, L1", 8).After("E15").After("F30").After("E25");
        list.Task("E35", "Second fix, L2", 8).After("E20").After("F35").After("E30");
        list.Task("E40", "Boiler and pumps", 15).After("E10");
        list.Task("E45", "Air-handling unit", 8).After("A60").After("D40");
        list.Task("E50", "Install lift", 30).After("A50").After("D60");
        list.Task("E55", "Main switchboard", 10).After("E10");
        list.Milestone("E60", "Power on", Start | Supply).After("E55").Held(ConstraintKind.StartOnOrAfter, Morning(11, 15));
    }

    private static void AddFitOut(TaskList list)
    {
        list.Phase("F", "Fit-out", "CONSTRUCTION");
        list.Task("F10", "Partitions, L0", 10).After("D60");
        list.Task("F15", "Partitions, L1", 10).After("F10");
        list.Task("F20", "Partitions, L2", 10).After("F15");
        list.Task("F25", "Doors and joinery, L0", 6).After("E10");
        list.Task("F30", "Doors and joinery, L1", 6).After("E15").After("F25");
        list.Task("F35", "Doors and joinery, L2", 6).After("E20").After("F30");
        list.Task("F40", "Finishes, L0", 10).After("E25");
        list.Task("F45", "Finishes, L1", 10).After("E30").After("F40");
        list.Task("F50", "Finishes, L2", 10).After("E35").After("F45");

        // The heaters that dry the building stay until its own heating has run for two days.
        list.Task("F55", "Temporary heating", 30).After("D60").Until("H10", Days(2));
    }

    private static void AddCompletion(TaskList list)
    {
        list.Phase("G", "External works", "CONSTRUCTION");
        list.Task("G10", "Footpaths", 12).After("D65").EndsWith("D70", Days(2));
        list.Task("G20", "Car park", 15).After("G10");
        list.Task("G30", "Lawns and planting", 8).After("G20").Held(ConstraintKind.StartOnOrAfter, Morning(11, 1));

        list.Phase("H", "Handover", "OPERATION");
        list.Task("H10", "Commission heating", 8).After("E35").After("E40").After("E60");
        list.Task("H20", "Balance ventilation", 6).After("E45").After("E60").After("F50");
        list.Task("H30", "Test lift", 3).After("E50").After("E60");
        list.Task("H40", "Snag and clean", 10).After("F55").After("H10").After("H20").After("H30");
        list.Milestone("H50", "Practical completion", Finish | Contract).After("H40").After("G30")
            .Held(ConstraintKind.Deadline, Evening(1, 28, 2028));
    }
}
