using IfcWorks.Scheduling;

namespace IfcWorks.Exchange.Primavera;

/// <summary>Reads scheduling options. A project that has none gets those of P6 as installed.</summary>
internal sealed class OptionsReader(TableSet tables)
{
    private readonly Table table = tables["SCHEDOPTIONS"];
    private readonly RowIndex byProject = new(tables["SCHEDOPTIONS"].Required("proj_id"));

    /// <param name="projects">Stands on the project.</param>
    public SchedulingOptions Read(Table projects)
    {
        var usual = SchedulingOptions.Primavera with
        {
            CriticalIsLongestPath = projects["critical_path_type"].Word(P6Words.CriticalTypes, 0) == 1,
            CriticalFloat = projects["critical_drtn_hr_cnt"].Hours() ?? WorkTime.Zero,
        };
        if (!table.MoveTo(byProject.Find(projects["proj_id"].Key()))) return usual;

        var flagged = table["sched_progress_override"].Flag() ? OutOfSequence.ProgressOverride
            : table["sched_retained_logic"].Flag(ifEmpty: true) ? OutOfSequence.RetainedLogic : OutOfSequence.ActualDates;
        return usual with
        {
            OutOfSequence = (OutOfSequence)table["OutOfSequenceScheduleType"].Word(P6Words.OutOfSequence, (int)flagged),
            LagCalendar = (LagCalendar)table["sched_calendar_on_relationship_lag"].Word(P6Words.LagCalendars, (int)usual.LagCalendar),
            FloatBasis = (FloatBasis)table["sched_float_type"].Word(P6Words.FloatTypes, (int)usual.FloatBasis),
            StartLagFromEarlyStart = table["sched_lag_early_start_flag"].Flag(usual.StartLagFromEarlyStart),
            UseExpectedFinish = table["sched_use_expect_end_flag"].Flag(usual.UseExpectedFinish),
            OpenEndsAreCritical = table["sched_open_critical_flag"].Flag(),
            FloatToLatestSchedule = !table["sched_use_project_end_date_for_float"].Flag(ifEmpty: true),
            IgnoreOtherSchedules = table["sched_outer_depend_type"].Word(P6Words.OtherProjects, 0) % 2 == 1,
        };
    }
}
