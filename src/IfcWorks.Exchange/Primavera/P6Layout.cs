namespace IfcWorks.Exchange.Primavera;

/// <summary>The tables that are carried, with the columns and elements of P6 Professional 20.12's own exports.</summary>
internal static class P6Layout
{
    public const string Version = "20.12";

    /// <summary>In the order of an XER file, in which a table follows those that it refers to.</summary>
    public static TableLayout[] Tables { get; } =
    [
        new("COSTTYPE", "ExpenseCategory", "cost_type_id>ObjectId seq_num=0>SequenceNumber cost_type>Name"),
        new("CURRTYPE", "Currency", """
            curr_id>ObjectId decimal_digit_cnt=2>DecimalPlaces curr_symbol>Symbol decimal_symbol>DecimalSymbol
            digit_group_symbol>DigitGroupingSymbol pos_curr_fmt_type=#1.1>PositiveSymbol neg_curr_fmt_type=(#1.1)>NegativeSymbol
            curr_type>Name curr_short_name>Id group_digit_cnt=3 base_exch_rate=1>ExchangeRate
            """),
        new("MEMOTYPE", "NotebookTopic", """
            memo_type_id>ObjectId seq_num=0>SequenceNumber eps_flag=N>AvailableForEPS proj_flag=Y>AvailableForProject
            wbs_flag=Y>AvailableForWBS task_flag=Y>AvailableForActivity memo_type>Name
            """),
        new("OBS", "OBS", "obs_id>ObjectId parent_obs_id>ParentObjectId guid>GUID seq_num=0>SequenceNumber obs_name>Name obs_descr"),
        new("UDFTYPE", "UDFType", """
            udf_type_id>ObjectId table_name>SubjectArea udf_type_name udf_type_label>Title logical_data_type>DataType
            super_flag=N>IsSecureCode indicator_expression summary_indicator_expression
            """),
        new("UMEASURE", "UnitOfMeasure", "unit_id>ObjectId seq_num=0>SequenceNumber unit_abbrev>Abbreviation unit_name>Name"),
        new("ROLES", "Role", """
            role_id>ObjectId parent_role_id>ParentObjectId seq_num>SequenceNumber role_name>Name role_short_name>Id pobs_id
            def_cost_qty_link_flag=Y>CalculateCostFromUnits cost_qty_type=QT_Hour role_descr>Responsibilities last_checksum
            """),
        new("PROJECT", "Project", """
            proj_id>ObjectId fy_start_month_num=1>FiscalYearStartMonth rsrc_self_add_flag=Y>ResourcesCanAssignThemselvesToActivities
            allow_complete_flag=Y>PrimaryResourcesCanMarkActivitiesAsCompleted
            rsrc_multi_assign_flag=Y>ResourceCanBeAssignedToSameActivityMoreThanOnce checkout_flag=N>CheckOutStatus project_flag=Y
            step_complete_flag=N>ActivityPercentCompleteBasedOnActivitySteps cost_qty_recalc_flag=N>CostQuantityRecalculateFlag
            batch_sum_flag=Y>EnableSummarization name_sep_char=.>WBSCodeSeparator def_complete_pct_type>ActivityDefaultPercentCompleteType
            proj_short_name>Id acct_id orig_proj_id>OriginalProjectObjectId source_proj_id base_type_id
            clndr_id>ActivityDefaultCalendarObjectId sum_base_proj_id>CurrentBaselineProjectObjectId task_code_base=1000>ActivityIdSuffix
            task_code_step=10>ActivityIdIncrement priority_num=10>LevelingPriority wbs_max_sum_level=2>SummarizeToWBSLevel
            strgy_priority_num=500>StrategicPriority last_checksum critical_drtn_hr_cnt>CriticalActivityFloatLimit
            def_cost_per_qty=0>ActivityDefaultPricePerUnit last_recalc_date>DataDate plan_start_date>PlannedStartDate
            plan_end_date>MustFinishByDate scd_end_date>ScheduledFinishDate add_date>DateAdded last_tasksum_date fcst_start_date
            def_duration_type>ActivityDefaultDurationType task_code_prefix=A>ActivityIdPrefix guid>GUID def_qty_type=QT_Hour
            add_by_name=admin>AddedBy web_local_root_path proj_url def_rate_type>AssignmentDefaultRateType
            add_act_remain_flag=N>AddActualToRemaining act_this_per_link_flag=Y>LinkActualToActualThisPeriod
            def_task_type>ActivityDefaultActivityType act_pct_link_flag=N>LinkPercentCompleteWithActual
            critical_path_type>CriticalActivityPathType task_code_prefix_flag=Y>ActivityIdBasedOnSelectedActivity
            def_rollup_dates_flag=Y>AssignmentDefaultDrivingFlag use_project_baseline_flag=Y
            rem_target_link_flag=Y>LinkPlannedAndAtCompletionFlag reset_planned_flag=N>ResetPlannedToRemainingFlag allow_neg_act_flag=N
            sum_assign_level=SL_Taskrsrc last_fin_dates_id last_baseline_update_date cr_external_key apply_actuals_date fintmpl_id
            location_id loaded_scope_level=7 export_flag new_fin_dates_id baselines_to_export baseline_names_to_export next_data_date
            close_period_flag sum_refresh_date trsrcsum_loaded sumtask_loaded >Name =Active>Status >OBSObjectId >WBSObjectId
            >ParentEPSObjectId <IsBaseline
            """),
        new("ROLERATE", "RoleRate", """
            role_rate_id>ObjectId role_id>RoleObjectId cost_per_qty>PricePerUnit cost_per_qty2>PricePerUnit2 cost_per_qty3>PricePerUnit3
            cost_per_qty4>PricePerUnit4 cost_per_qty5>PricePerUnit5 <EffectiveDate <MaxUnitsPerTime
            """),
        new("CALENDAR", "Calendar", """
            clndr_id>ObjectId default_flag=N>IsDefault clndr_name>Name proj_id>ProjectObjectId base_clndr_id>BaseCalendarObjectId
            last_chng_date clndr_type>Type day_hr_cnt>HoursPerDay week_hr_cnt>HoursPerWeek month_hr_cnt>HoursPerMonth
            year_hr_cnt>HoursPerYear rsrc_private=N>IsPersonal clndr_data
            """),
        new("SCHEDOPTIONS", "ScheduleOptions", """
            schedoptions_id proj_id>ProjectObjectId sched_outer_depend_type>IgnoreOtherProjectRelationships
            sched_open_critical_flag>MakeOpenEndedActivitiesCritical sched_lag_early_start_flag>StartToStartLagCalculationType
            sched_retained_logic sched_setplantoforecast=N sched_float_type>ComputeTotalFloatType
            sched_calendar_on_relationship_lag>RelationshipLagCalendar sched_use_expect_end_flag>UseExpectedFinishDates
            sched_progress_override level_float_thrs_cnt=0>MinFloatToPreserve level_outer_assign_flag=N>IncludeExternalResAss
            level_outer_assign_priority=5>ExternalProjectPriorityLimit level_over_alloc_pct=25>OverAllocationPercentage
            level_within_float_flag=N>LevelWithinFloat level_keep_sched_date_flag=Y>PreserveScheduledEarlyAndLateDates
            level_all_rsrc_flag=Y>LevelAllResources sched_use_project_end_date_for_float>CalculateFloatBasedOnFinishDate
            enable_multiple_longest_path_calc=N>MultipleFloatPathsEnabled limit_multiple_longest_path_calc=Y
            max_multiple_longest_path=10>MaximumMultipleFloatPaths use_total_float_multiple_longest_paths=Y>MultipleFloatPathsUseTotalFloat
            key_activity_for_multiple_longest_paths LevelPriorityList=priority_type,ASC >OutOfSequenceScheduleType
            >CriticalActivityFloatThreshold >CriticalActivityPathType
            """),
        new("PROJWBS", "WBS", """
            wbs_id>ObjectId proj_id>ProjectObjectId obs_id>OBSObjectId seq_num>SequenceNumber est_wt=1 proj_node_flag=N sum_data_flag=N
            status_code=WS_Open wbs_short_name>Code wbs_name>Name phase_id parent_wbs_id>ParentObjectId ev_user_pct=6
            ev_etc_user_value=0.88 orig_cost=0>OriginalBudget indep_remain_total_cost=0 ann_dscnt_rate_pct dscnt_period_type
            indep_remain_work_qty=0 anticip_start_date>AnticipatedStartDate anticip_end_date>AnticipatedFinishDate
            ev_compute_type=EC_Cmp_pct ev_etc_compute_type=EE_Rem_hr guid>GUID tmpl_guid plan_open_state =Active>Status
            """),
        new("RSRC", "Resource", """
            rsrc_id>ObjectId parent_rsrc_id>ParentObjectId clndr_id>CalendarObjectId role_id>PrimaryRoleObjectId shift_id user_id pobs_id
            guid>GUID rsrc_seq_num>SequenceNumber email_addr>EmailAddress employee_code>EmployeeId office_phone>OfficePhone
            other_phone>OtherPhone rsrc_name>Name rsrc_short_name>Id rsrc_title_name>Title def_qty_per_hr=1>DefaultUnitsPerTime
            cost_qty_type=QT_Hour ot_factor>OvertimeFactor active_flag=Y>IsActive auto_compute_act_flag=Y>AutoComputeActuals
            def_cost_qty_link_flag=Y>CalculateCostFromUnits ot_flag=N>IsOverTimeAllowed curr_id>CurrencyObjectId
            unit_id>UnitOfMeasureObjectId rsrc_type>ResourceType location_id rsrc_notes>ResourceNotes load_tasks_flag level_flag
            last_checksum
            """),
        new("ACTVTYPE", "ActivityCodeType", """
            actv_code_type_id>ObjectId actv_short_len=60>Length seq_num=0>SequenceNumber actv_code_type>Name proj_id>ProjectObjectId wbs_id
            actv_code_type_scope>Scope =N>IsSecureCode
            """),
        new("RSRCRATE", "ResourceRate", """
            rsrc_rate_id>ObjectId rsrc_id>ResourceObjectId max_qty_per_hr>MaxUnitsPerTime cost_per_qty>PricePerUnit
            start_date>EffectiveDate shift_period_id>ShiftPeriodObjectId cost_per_qty2>PricePerUnit2 cost_per_qty3>PricePerUnit3
            cost_per_qty4>PricePerUnit4 cost_per_qty5>PricePerUnit5
            """),
        new("TASK", "Activity", """
            task_id>ObjectId proj_id>ProjectObjectId wbs_id>WBSObjectId clndr_id>CalendarObjectId phys_complete_pct>PhysicalPercentComplete
            rev_fdbk_flag=N est_wt=1>EstimatedWeight lock_plan_flag=N auto_compute_act_flag=N>AutoComputeActuals
            complete_pct_type>PercentCompleteType task_type>Type duration_type>DurationType status_code>Status task_code>Id task_name>Name
            rsrc_id>PrimaryResourceObjectId total_float_hr_cnt<TotalFloat free_float_hr_cnt<FreeFloat remain_drtn_hr_cnt>RemainingDuration
            act_work_qty>ActualLaborUnits remain_work_qty>RemainingLaborUnits target_work_qty>PlannedLaborUnits
            target_drtn_hr_cnt>PlannedDuration target_equip_qty>PlannedNonLaborUnits act_equip_qty>ActualNonLaborUnits
            remain_equip_qty>RemainingNonLaborUnits cstr_date>PrimaryConstraintDate act_start_date>ActualStartDate
            act_end_date>ActualFinishDate late_start_date<LateStartDate late_end_date<LateFinishDate expect_end_date>ExpectedFinishDate
            early_start_date<EarlyStartDate early_end_date<EarlyFinishDate restart_date>RemainingEarlyStartDate
            reend_date>RemainingEarlyFinishDate target_start_date>PlannedStartDate target_end_date>PlannedFinishDate
            rem_late_start_date>RemainingLateStartDate rem_late_end_date>RemainingLateFinishDate cstr_type>PrimaryConstraintType
            priority_type>LevelingPriority suspend_date>SuspendDate resume_date>ResumeDate float_path float_path_order guid>GUID tmpl_guid
            cstr_date2>SecondaryConstraintDate cstr_type2>SecondaryConstraintType driving_path_flag=N<IsLongestPath
            act_this_per_work_qty=0 act_this_per_equip_qty=0 external_early_start_date>ExternalEarlyStartDate
            external_late_end_date>ExternalLateFinishDate create_date update_date create_user=admin update_user=admin location_id
            >StartDate >FinishDate >PercentComplete >ActualDuration >AtCompletionDuration
            """),
        new("WBSMEMO", "ProjectNote", """
            wbs_memo_id>ObjectId proj_id>ProjectObjectId memo_type_id>NotebookTopicObjectId wbs_id>WBSObjectId wbs_memo>Note
            """),
        new("ACTVCODE", "ActivityCode", """
            actv_code_id>ObjectId parent_actv_code_id>ParentObjectId actv_code_type_id>CodeTypeObjectId actv_code_name>Description
            short_name>CodeValue seq_num>SequenceNumber color=0000FF total_assignments >ProjectObjectId
            """),
        new("PROJCOST", "ActivityExpense", """
            cost_item_id>ObjectId acct_id pobs_id cost_type_id>ExpenseCategoryObjectId proj_id>ProjectObjectId task_id>ActivityObjectId
            cost_name>ExpenseItem po_number>DocumentNumber vendor_name>Vendor act_cost>ActualCost cost_per_qty>PricePerUnit
            remain_cost>RemainingCost target_cost>PlannedCost cost_load_type>AccrualType auto_compute_act_flag=N>AutoComputeActuals
            target_qty>PlannedUnits qty_name>UnitOfMeasure cost_descr contract_manager_import
            """),
        new("TASKMEMO", "ActivityNote", """
            memo_id>ObjectId task_id>ActivityObjectId memo_type_id>NotebookTopicObjectId proj_id>ProjectObjectId task_memo>Note
            """),
        new("TASKPRED", "Relationship", """
            task_pred_id>ObjectId task_id>SuccessorActivityObjectId pred_task_id>PredecessorActivityObjectId
            proj_id>SuccessorProjectObjectId pred_proj_id>PredecessorProjectObjectId pred_type>Type lag_hr_cnt>Lag comments>Comments
            float_path aref arls
            """),
        new("TASKRSRC", "ResourceAssignment", """
            taskrsrc_id>ObjectId task_id>ActivityObjectId proj_id>ProjectObjectId cost_qty_link_flag>IsCostUnitsLinked role_id>RoleObjectId
            acct_id rsrc_id>ResourceObjectId pobs_id skill_level>Proficiency remain_qty>RemainingUnits target_qty>PlannedUnits
            remain_qty_per_hr>RemainingUnitsPerTime target_lag_drtn_hr_cnt>PlannedLag target_qty_per_hr>PlannedUnitsPerTime
            act_ot_qty=0>ActualOvertimeUnits act_reg_qty>ActualRegularUnits relag_drtn_hr_cnt>RemainingLag ot_factor=0>OvertimeFactor
            cost_per_qty target_cost>PlannedCost act_reg_cost>ActualRegularCost act_ot_cost=0>ActualOvertimeCost remain_cost>RemainingCost
            act_start_date>ActualStartDate act_end_date>ActualFinishDate restart_date>RemainingStartDate reend_date>RemainingFinishDate
            target_start_date>PlannedStartDate target_end_date>PlannedFinishDate rem_late_start_date rem_late_end_date
            rollup_dates_flag>DrivingActivityDatesFlag target_crv>PlannedCurve remain_crv>RemainingCurve actual_crv>ActualCurve
            ts_pend_act_end_flag=N guid>GUID rate_type>RateType act_this_per_cost=0 act_this_per_qty=0 curv_id>ResourceCurveObjectId
            rsrc_type>ResourceType cost_per_qty_source_type>RateSource create_user=admin create_date has_rsrchours taskrsrc_sum_id
            >ActualUnits >ActualCost >RemainingDuration
            """),
        new("TASKACTV", "Code", "task_id actv_code_type_id>TypeObjectId actv_code_id>ValueObjectId proj_id"),
        new("UDFVALUE", "UDF", "udf_type_id>TypeObjectId fk_id proj_id udf_date udf_number udf_text udf_code_id"),
    ];
}
