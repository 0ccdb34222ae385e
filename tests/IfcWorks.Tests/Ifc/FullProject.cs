using IfcWorks.Resources;

namespace IfcWorks.Tests.Ifc;

/// <summary>A project that uses every part of the schedule model.</summary>
internal static class FullProject
{
    public static Project Build()
    {
        var site = WorkCalendar.Standard with
        {
            GlobalId = GlobalId.Derive("site"),
            Id = "C1",
            Name = "Site 'A'",
            Description = "Days",
            DisplayDay = WorkTime.Hours(7.5),
            Exceptions =
            [
                CalendarRule.On(Wednesday) with { Name = "Open day, name=x" },
                CalendarRule.On(Saturday, Hours(8, 12)),
                new()
                {
                    From = Monday,
                    Recurrence = new()
                    {
                        Kind = RecurrenceKind.YearlyByPosition,
                        Months = [5],
                        Weekdays = [DayOfWeek.Sunday],
                        Position = -1,
                        Interval = 2,
                        Occurrences = 3,
                    },
                },
            ],
        };
        var nights = CalendarOf("Nights", CalendarRule.Weekly(Weekdays, new WorkPeriod(new(22, 0), new(5, 59)))) with { Base = site };
        var resources = Resources(nights);
        var plan = new WorkPlan
        {
            GlobalId = GlobalId.Derive("plan"),
            Id = "P",
            Name = "Plan",
            Kind = ScheduleKind.Planned,
            Purpose = "Tender",
            Created = Monday.At(9),
            Start = Monday.At(0),
        };
        var main = Tasks(nights, resources).On(site).AsOf(Tuesday.At(12)).Schedule with
        {
            Plan = plan.GlobalId,
            Description = "Line one\nline two",
            Kind = ScheduleKind.UserDefined,
            UserKind = "Contract programme",
            Purpose = "Construction",
            Created = Monday.At(7, 30),
            Creators = [new("Site", "Planner", "sp"), new(null, "Planning office")],
            Documents = [new("Contract", "https://example.org/contract", "D1")],
            DayLength = WorkTime.Hours(10),
            MustFinishBy = Friday.AddDays(70).At(17),
            ImportedFrom = "PRJ",
            Notes = [new("First", "Risks"), new("Second", "Risks"), new("Third")],
            Options = SchedulingOptions.Primavera with
            {
                LagCalendar = LagCalendar.Successor,
                CriticalFloat = Days(1),
                UseExpectedFinish = false,
            },
        };
        var snagging = Programme.Starting(Thursday)
            .Task("snag", days: 1, after: "fit-out", lag: Days(1))
            .Task("fit-out", ElapsedTime.Days(2), after: "roof");
        var part = snagging.Schedule with
        {
            GlobalId = GlobalId.Derive("part"),
            Id = null,
            Parent = main.GlobalId,
            Calendar = null,
            Created = Monday.At(0),
        };
        var oldRoof = Programme.Starting(Monday).Task("old roof", days: 9)
            .Change("old roof", task => task with { BaselineOf = Programme.IdOf("roof") });
        var baseline = oldRoof.Schedule with
        {
            GlobalId = GlobalId.Derive("baseline"),
            Kind = ScheduleKind.Baseline,
            BaselineOf = main.GlobalId,
            Calendar = site,
            Created = Monday.At(0),
        };
        return new Project
        {
            Name = "Clinic",
            Currency = "EUR",
            Plans = [plan],
            Schedules = [main, part, baseline],
            Calendars = [site, nights],
            Resources = resources,
        };
    }

    /// <summary>One of each kind, in the order of the kinds.</summary>
    private static Resource[] Resources(WorkCalendar nights)
    {
        Resource[] all = [.. Enum.GetValues<ResourceKind>().Select(kind =>
            new Resource { GlobalId = GlobalId.Derive($"{kind}"), Id = $"R{(int)kind}", Name = $"{kind}", Kind = kind })];
        all[0] = all[0] with
        {
            Description = "Finishers",
            Parent = all[(int)ResourceKind.Crew].GlobalId,
            IsRole = true,
            Calendar = nights,
            Rates = [new(Euros(40)) { Overtime = Euros(60) }, new(Euros(42.5m), Friday.At(8)) { PerUse = Euros(100) }],
            Limits = [new(4), new(2.5m, NextMonday.At(0))],
            Fields = [new("Phone", "555")],
        };
        all[2] = all[2] with { Unit = "m3", Rates = [new(Euros(95)), new(Euros(99), NextMonday.At(0))] };
        return all;
    }

    private static Money Euros(decimal amount) => new(amount, "EUR");

    private static Programme Tasks(WorkCalendar nights, Resource[] resources) => Programme.Starting(Monday)
        .Summary("shell").Task("dig", days: 1, under: "shell").Finished("dig", Monday.At(8), Monday.At(17))
        .Task("pour", WorkTime.Minutes(755), after: "dig", lag: Days(-0.5), under: "shell")
        .Task("cure", ElapsedTime.Days(2.5), after: "pour", under: "shell")
        .Task("roof", days: 5, after: "cure", lag: ElapsedTime.Hours(30))
        .Link("pour", "roof", LinkType.StartToStart, Lag.Share(0.4)).Link("pour", "roof", LinkType.FinishToFinish)
        .Link("shell", "roof", LinkType.StartToFinish)
        .Summary("concrete").Summary("empty")
        .Milestone("dry", after: "roof", MilestoneKinds.Finish | MilestoneKinds.Contract)
        .Task("manage", days: 0).Change("manage", task => task with { Kind = TaskKind.LevelOfEffort, Mode = TaskMode.Inactive })
        .Change("pour", task => task with
        {
            Name = "Pour <slab> \"A\" — 门",
            Description = "Short",
            LongDescription = "Long\r\ntext",
            WorkType = "CONSTRUCTION",
            UserType = "Wet trade",
            Method = "Pump",
            Priority = 700,
            StatusLabel = "On site",
            Calendar = nights,
            FurtherParents = [Programme.IdOf("concrete")],
            DurationBasis = DurationBasis.FixedWork,
            WbsCodes = [new("1.2", "Company", "Concrete"), new("Ss_20")],
            ActivityCodes = [new("N", "Area", "North")],
            InPlaceQuantity = new(12.5m, "m3"),
            EstimatedQuantity = new(40, "m3"),
            BudgetQuantity = new(38),
            Documents = [new("Method statement")],
            Assignments =
            [
                new()
                {
                    GlobalId = GlobalId.Derive("labour on pour"), Resource = resources[0],
                    Units = 2, Planned = 100m / 3, Actual = 14, Remaining = 0,
                    PlannedCost = Euros(1333.33m), ActualCost = Euros(560), RemainingCost = Euros(0),
                    Delay = WorkTime.Hours(1), LevellingDelay = ElapsedTime.Hours(2),
                    Span = WorkTime.Hours(4), Contour = "FrontLoaded", Pieces = [new(WorkTime.Hours(3), 7.5m), new(WorkTime.Hours(1), 0)],
                },
                new()
                {
                    GlobalId = GlobalId.Derive("concrete on pour"),
                    Resource = resources[2],
                    Units = 0,
                    Planned = 40.5m,
                    Actual = 12.5m,
                    Remaining = 28,
                },
            ],
            Expenses =
            [
                new()
                {
                    GlobalId = GlobalId.Derive("test"),
                    Name = "Cube tests",
                    Category = "Fees",
                    Quantity = new(6, "each"),
                    PlannedCost = Euros(300),
                    ActualCost = Euros(50),
                    Accrual = Accrual.AtFinish,
                },
            ],
            Fields =
            [
                new("Gang", "Blue"), new("Gang", "3", UserFieldKind.WholeNumber), new("Rate", "1.5", UserFieldKind.Number),
                new("Sum", "-20.25", UserFieldKind.Cost),
                new("Due", "2027-03-01T08:00", UserFieldKind.Date), new("Lead", "16", UserFieldKind.Duration),
                new("Hot", "true", UserFieldKind.Flag),
            ],
            Progress = new Progress
            {
                ActualStart = Monday.At(22),
                ActualDuration = WorkTime.Hours(7),
                Remaining = WorkTime.Hours(5),
                Completion = 0.4,
                CompletionBasis = CompletionBasis.Physical,
                StatusTime = Tuesday.At(6),
                Suspended = Tuesday.At(5),
                Resumes = Thursday.At(22),
                ExpectedFinish = Friday.At(6),
            },
        })
        .Change("roof", task => task with
        {
            WorkType = "INSPECTION",
            LevellingDelay = ElapsedTime.Hours(3),
            Splits = [new(Days(1), Days(0.5))],
            Constraints = [.. Enum.GetValues<ConstraintKind>()
                .Select(kind => new Constraint(kind, kind == ConstraintKind.AsLateAsPossible ? null : Monday.AddDays(14).At(8)))],
        });
}
