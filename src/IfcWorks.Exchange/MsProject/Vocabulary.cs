using IfcWorks.Resources;
using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.MsProject;

/// <summary>The numbers by which the format names things. In each table the index is the number.</summary>
internal static class Vocabulary
{
    public const string Namespace = "http://schemas.microsoft.com/project";
    public const string NoCurrency = "XXX";

    /// <summary>The resource of the assignment that holds the work and splits of a task without resources.</summary>
    public const int NoResource = -65535;
    public const int EditedContour = 8;
    public const int RemainingWork = 1;
    public const int Days = 7;
    public const int ElapsedDays = 8;
    public const int Percent = 19;
    public const int ElapsedPercent = 20;
    public const int LastBaseline = 10;

    /// <summary>The first and last days that MS Project knows. In a rate or an availability they mean "always".</summary>
    public static readonly SiteTime Earliest = new(1984, 1, 1), Latest = new(2149, 12, 31, 23, 59);

    /// <summary>What "always" ends with in files of Project 2010 and before.</summary>
    public static readonly SiteTime OldLatest = new(2049, 12, 31, 23, 59);

    public static readonly LinkType[] LinkTypes =
        [LinkType.FinishToFinish, LinkType.FinishToStart, LinkType.StartToFinish, LinkType.StartToStart];

    public static readonly ConstraintKind?[] Constraints =
    [
        null, ConstraintKind.AsLateAsPossible, ConstraintKind.MustStartOn, ConstraintKind.MustFinishOn, ConstraintKind.StartOnOrAfter,
        ConstraintKind.StartOnOrBefore, ConstraintKind.FinishOnOrAfter, ConstraintKind.FinishOnOrBefore,
    ];

    /// <summary>Each with its mean height: the share of the assignment's units that it uses on average.</summary>
    public static readonly (string? Name, decimal Mean)[] Contours =
    [
        (null, 1), ("BackLoaded", 0.6m), ("FrontLoaded", 0.6m), ("DoublePeak", 0.5m), ("EarlyPeak", 0.5m), ("LatePeak", 0.5m),
        ("Bell", 0.5m), ("Turtle", 0.7m), (null, 1),
    ];

    /// <summary>Built-in columns that the model has no member for, and keeps as user fields under the element's name.</summary>
    public static readonly string[] ProjectColumns = ["Category", "Company", "Manager"], TaskColumns = ["Contact"],
        ResourceColumns = ["Initials", "Code", "Group", "EmailAddress"];

    /// <summary>Adding 32 to a format marks the duration as an estimate.</summary>
    public static bool IsElapsed(int? format) => (format & 31) is 4 or 6 or 8 or 10 or 12 or ElapsedPercent;

    public static bool IsPercent(int? format) => (format & 31) is Percent or ElapsedPercent;

    public static int FormatOf(Duration? duration) => duration is { IsElapsed: true } ? ElapsedDays : Days;

    public static Accrual AccrualOf(int? number) => number switch { 1 => Accrual.AtStart, 2 => Accrual.AtFinish, _ => Accrual.Evenly };

    public static int NumberOf(Accrual accrual) => accrual switch { Accrual.AtStart => 1, Accrual.AtFinish => 2, _ => 3 };

    public static bool IsMaterial(Resource resource) => resource.Kind is ResourceKind.Material or ResourceKind.Product;

    /// <summary>A cost resource has no rate; a subcontractor who has one is paid by the hour, like a work resource.</summary>
    public static bool IsCost(Resource resource) => resource is { Kind: ResourceKind.Subcontract, Rates.Count: 0 };

    public static bool IsWork(Resource resource) => !IsMaterial(resource) && !IsCost(resource);
}
