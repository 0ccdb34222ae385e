using IfcWorks.Calendars;

namespace IfcWorks.Exchange.Sheets;

/// <summary>ProTrack's calendar sheet: a yes or no beside each hour and each weekday, and a list of holidays.</summary>
internal static class Agenda
{
    private static readonly Column Hours = new("Working Hours");
    private static readonly Column Days = new("Working Days");
    private static readonly Column Holidays = new("Holidays");

    public static Table? FindTable(Sheet sheet) =>
        Header.Find(sheet, [Hours, Days, Holidays]) is { } table && table.Has(Hours) && table.Has(Days) ? table : null;

    /// <exception cref="InputException">A cell cannot be read, or no time is worked.</exception>
    public static WorkCalendar Read(Table table, string listName, bool? dayFirst, List<Finding> findings)
    {
        var periods = new List<WorkPeriod>();
        foreach (int row in Ticked(table, Hours))
        {
            var period = CalendarSheet.PeriodOf(table[row, Hours].Text)
                ?? throw table.Fault(row, Hours, "is no period", "Write it as 8:00 - 9:00.");
            if (periods.Count > 0 && periods[^1].End == period.Start) periods[^1] = periods[^1] with { End = period.End };
            else periods.Add(period);
        }

        var days = Ticked(table, Days).ConvertAll(row => table.Member<DayOfWeek>(row, Days)!.Value);
        if (periods.Count == 0 || days.Count == 0)
        {
            throw new InputException(
                $"sheet '{table.Sheet.Name}' has no working hour or no working day", "Put Yes beside those that are worked.");
        }

        var dates = new DateSpelling(table, [Holidays], dayFirst, timesAreExact: false, findings);
        return new WorkCalendar
        {
            GlobalId = GlobalId.Derive("task list", listName, "calendar", ""),
            Name = table.Sheet.Name,
            WorkingTimes = [CalendarRule.Weekly(days, periods)],
            Exceptions =
                [.. table.Rows.Select(row => dates.Read(row, Holidays)).OfType<StatedDate>().Select(date => CalendarRule.On(date.Day))],
        };
    }

    private static List<int> Ticked(Table table, Column column) => table.Rows.FindAll(row => !table[row, column].IsBlank()
        && (Words.YesOrNo(table.Sheet[row, table.PositionOf(column) + 1].Text)
            ?? throw table.Fault(row, column, "has neither Yes nor No beside it", "Write one of them in the next cell.")));
}
