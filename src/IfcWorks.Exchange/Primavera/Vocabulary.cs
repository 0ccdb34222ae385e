using System.Text;

namespace IfcWorks.Exchange.Primavera;

/// <summary>One value of a P6 enumeration, as XER and as P6 XML spell it.</summary>
internal sealed record Word(string Code, string Xml);

/// <summary>The words of a P6 enumeration. A word's position is the value of the model's enumeration; a gap is null.</summary>
internal sealed class Vocabulary(params Word?[] words)
{
    public Word this[int position] => words[position]!;

    /// <returns>The position of either spelling, in any letter case, or -1.</returns>
    public int Find(ReadOnlySpan<byte> text)
    {
        for (int i = 0; i < words.Length; i++)
        {
            if (words[i] is { } word && (Ascii.EqualsIgnoreCase(text, word.Code) || Ascii.EqualsIgnoreCase(text, word.Xml))) return i;
        }

        return -1;
    }

    public string Choices(bool xml) => string.Join(", ", words.OfType<Word>().Select(word => xml ? word.Xml : word.Code).Distinct());
}

/// <summary>P6's enumerations. Each names the enumeration of the model whose order it follows.</summary>
internal static class P6Words
{
    /// <summary><see cref="ActivityType"/>.</summary>
    public static Vocabulary ActivityTypes { get; } = new(
        new("TT_Task", "Task Dependent"), new("TT_Rsrc", "Resource Dependent"), new("TT_Mile", "Start Milestone"),
        new("TT_FinMile", "Finish Milestone"), new("TT_LOE", "Level of Effort"), new("TT_WBS", "WBS Summary"));

    /// <summary><see cref="Scheduling.WorkStatus"/>.</summary>
    public static Vocabulary Statuses { get; } = new(
        new("TK_NotStart", "Not Started"), new("TK_Active", "In Progress"), new("TK_Complete", "Completed"));

    /// <summary><see cref="Scheduling.DurationBasis"/>.</summary>
    public static Vocabulary DurationTypes { get; } = new(
        null, new("DT_FixedDrtn", "Fixed Duration and Units/Time"), new("DT_FixedDUR2", "Fixed Duration and Units"),
        new("DT_FixedQty", "Fixed Units"), new("DT_FixedRate", "Fixed Units/Time"));

    /// <summary><see cref="Scheduling.CompletionBasis"/>, then scope, which the model lacks.</summary>
    public static Vocabulary PercentTypes { get; } = new(
        new("CP_Drtn", "Duration"), new("CP_Phys", "Physical"), new("CP_Units", "Units"), new("CP_Scope", "Scope"));

    /// <summary>Priorities of 100, 300, 500, 700 and 900.</summary>
    public static Vocabulary Priorities { get; } = new(
        new("PT_Lowest", "Lowest"), new("PT_Low", "Low"), new("PT_Normal", "Normal"), new("PT_High", "High"), new("PT_Top", "Top"));

    /// <summary><see cref="Scheduling.ConstraintKind"/>.</summary>
    public static Vocabulary Constraints { get; } = new(
        new("CS_MSOA", "Start On or After"), new("CS_MSOB", "Start On or Before"), new("CS_MSO", "Start On"),
        new("CS_MANDSTART", "Mandatory Start"), new("CS_MEOA", "Finish On or After"), new("CS_MEOB", "Finish On or Before"),
        new("CS_MEO", "Finish On"), new("CS_MANDFIN", "Mandatory Finish"), new("CS_ALAP", "As Late As Possible"));

    /// <summary><see cref="Scheduling.LinkType"/>.</summary>
    public static Vocabulary LinkTypes { get; } = new(
        new("PR_FS", "Finish to Start"), new("PR_SS", "Start to Start"), new("PR_FF", "Finish to Finish"), new("PR_SF", "Start to Finish"));

    /// <summary><see cref="Scheduling.LagCalendar"/>.</summary>
    public static Vocabulary LagCalendars { get; } = new(
        new("rcal_Predecessor", "Predecessor Activity Calendar"), new("rcal_Successor", "Successor Activity Calendar"),
        new("rcal_24Hour", "24 Hour Calendar"), new("rcal_ProjDefault", "Project Default Calendar"));

    /// <summary><see cref="Scheduling.FloatBasis"/>.</summary>
    public static Vocabulary FloatTypes { get; } = new(
        new("FT_FF", "Finish Float = Late Finish - Early Finish"), new("FT_SS", "Start Float = Late Start - Early Start"),
        new("FT_Min", "Smallest of Start Float and Finish Float"));

    /// <summary><see cref="Scheduling.OutOfSequence"/>. XER has two flags instead.</summary>
    public static Vocabulary OutOfSequence { get; } = new(
        new("", "Retained Logic"), new("", "Progress Override"), new("", "Actual Dates"));

    /// <summary>Whether critical means the longest path: no, yes.</summary>
    public static Vocabulary CriticalTypes { get; } = new(new("CT_TotFloat", "Critical Float"), new("CT_DrivPath", "Longest Path"));

    /// <summary>Whether links to other projects are ignored: no at even positions, yes at odd ones.</summary>
    public static Vocabulary OtherProjects { get; } = new(
        new("SD_Both", "0"), new("SD_None", "1"), new("SD_Both", "false"), new("SD_None", "true"));

    /// <summary><see cref="Resources.ResourceKind"/>.</summary>
    public static Vocabulary ResourceTypes { get; } = new(new("RT_Labor", "Labor"), new("RT_Equip", "Nonlabor"), new("RT_Mat", "Material"));

    /// <summary><see cref="Resources.Accrual"/>.</summary>
    public static Vocabulary Accruals { get; } = new(
        new("CL_Uniform", "Uniform Over Activity"), new("CL_Start", "Start of Activity"), new("CL_End", "End of Activity"));

    /// <summary><see cref="FieldOwner"/>.</summary>
    public static Vocabulary FieldOwners { get; } = new(
        new("TASK", "Activity"), new("PROJWBS", "WBS"), new("PROJECT", "Project"), new("RSRC", "Resource"));

    /// <summary><see cref="UserFieldKind"/> up to dates, then finish dates and indicators.</summary>
    public static Vocabulary FieldTypes { get; } = new(
        new("FT_TEXT", "Text"), new("FT_FLOAT_2_DECIMALS", "Double"), new("FT_INT", "Integer"), new("FT_MONEY", "Cost"),
        new("FT_START_DATE", "Start Date"), new("FT_END_DATE", "Finish Date"), new("FT_STATICTYPE", "Indicator"));

    public static Vocabulary Indicators { get; } = new(
        new("UDF_G0", "None"), new("UDF_G1", "Red"), new("UDF_G2", "Yellow"), new("UDF_G3", "Green"), new("UDF_G4", "Blue"));

    public static Word StandardRate { get; } = new("COST_PER_QTY", "Price / Unit");
}

internal enum ActivityType
{
    TaskDependent,
    ResourceDependent,
    StartMilestone,
    FinishMilestone,
    LevelOfEffort,
    WbsSummary,
}

/// <summary>What a user-defined field belongs to.</summary>
internal enum FieldOwner
{
    Activity,
    Wbs,
    Project,
    Resource,
}
