using IfcWorks.Exchange.Sheets;

namespace IfcWorks.Tests.Exchange.Sheets;

public class SpellingTests
{
    [Theory]
    [InlineData("5d", 40, false)]
    [InlineData("5 days?", 40, false)]
    [InlineData("2w", 80, false)]
    [InlineData("1 mon", 160, false)]
    [InlineData("4 Std.", 4, false)]
    [InlineData("2d16h", 32, false)]
    [InlineData("1d 4h 30m", 12.5, false)]
    [InlineData("1,5 Tage", 12, false)]
    [InlineData("2.5 jours", 20, false)]
    [InlineData("3 días", 24, false)]
    [InlineData("1 week", 40, false)]
    [InlineData("1:30", 1.5, false)]
    [InlineData("P2DT4H", 20, false)]
    [InlineData("PT16H0M0S", 16, false)]
    [InlineData("3", 24, false)]
    [InlineData("3ed", 72, true)]
    [InlineData("e3d", 72, true)]
    [InlineData("2 fTage", 48, true)]
    [InlineData("1 ewk", 168, true)]
    [InlineData("7 calendar days", 168, true)]
    public void A_duration_is_read_in_its_usual_spellings(string text, double hours, bool elapsed)
    {
        var duration = Imported.From($"Name;Duration\nA;{text}")["A"].Duration!.Value;
        Assert.Equal((hours, elapsed), (duration.TotalHours, duration.IsElapsed));
    }

    [Theory]
    [InlineData("Duration (h)", 3)]
    [InlineData("Original Duration(d)", 24)]
    [InlineData("Dauer in Wochen", 120)]
    [InlineData("duration_hours", 3)]
    [InlineData("Weeks", 120)]
    public void A_bare_number_takes_the_unit_of_its_heading(string heading, double hours) =>
        Assert.Equal(hours, Imported.From($"Name;{heading}\nA;3")["A"].Duration!.Value.TotalHours);

    [Theory]
    [InlineData("2027-03-02", 8, 0)]
    [InlineData("2027/3/2 9:30", 9, 30)]
    [InlineData("2027-03-02T09:30:00+01:00", 9, 30)]
    [InlineData("2027-03-02 00:00:00", 8, 0)]
    [InlineData("20270302", 8, 0)]
    [InlineData("02-Mar-27", 8, 0)]
    [InlineData("March 2nd, 2027 1:15 PM", 13, 15)]
    [InlineData("Tue 3/2/27", 8, 0)]
    [InlineData("Di 02.03.27 10:00", 10, 0)]
    [InlineData("02.03.2027", 8, 0)]
    [InlineData("2. März 2027", 8, 0)]
    [InlineData("mar 02/03/27", 8, 0)]
    [InlineData("mardi 2 mars 2027 à 9h30", 9, 30)]
    [InlineData("2 de marzo de 2027 9:00 a. m.", 9, 0)]
    [InlineData("2 mrt 2027", 8, 0)]
    [InlineData("46448.375", 9, 0)]
    public void A_date_is_read_in_its_usual_spellings(string text, int hour, int minute) =>
        Assert.Equal(Tuesday.At(hour, minute), Imported.From($"Name;Duration;Start\nA;1d;{text}")["A"].Times.Start);

    [Fact]
    public void Day_and_month_that_cannot_be_told_apart_are_an_error_that_names_the_option()
    {
        const string List = "Name,Start,Finish\nA,01/03/2027,02/03/2027";
        Assert.Matches("row 2, column 'Start': '01/03/2027' may be 1 March 2027 or 3 January 2027.*--dates dmy", Imported.Refusal(List));
        Assert.Equal(Monday.At(8), Imported.From(List, new() { DayFirst = true })["A"].Times.Start);
        Assert.Equal(new DateOnly(2027, 1, 3), Imported.From(List, new() { DayFirst = false })["A"].Times.Start!.Value.Date);
    }

    [Fact]
    public void One_date_in_any_column_settles_the_order_for_all() =>
        Assert.Equal(Tuesday.At(8), Imported.From("Name,Start,Finish\nA,3/2/2027,3/15/2027")["A"].Times.Start);

    [Theory]
    [InlineData("1.234,50 €", "1234.5")]
    [InlineData("$1,234.50", "1234.5")]
    [InlineData("1\u00A0234,5", "1234.5")]
    [InlineData("CHF 1'234.50", "1234.5")]
    [InlineData("1.234.567", "1234567")]
    [InlineData("12,34,567", "1234567")]
    [InlineData("£1,200", "1200")]
    [InlineData("(75.5)", "-75.5")]
    [InlineData("1.2e3", "1200")]
    public void An_amount_is_read_in_its_usual_spellings(string text, string amount) =>
        Assert.Equal(amount, Cell.Spell(TaskCosts.Own(Imported.From($"Name;Duration;Cost\nA;1d;{text}")["A"])!.Value));

    [Fact]
    public void A_mark_before_three_digits_is_settled_by_other_numbers_or_by_the_option()
    {
        const string List = "Name;Duration;Cost\nA;1d;1.250";
        Assert.Matches("'1.250' may mean 1.25 or 1250.*--decimal", Imported.Refusal(List));
        Assert.Equal(1250, TaskCosts.Own(Imported.From(List, new() { DecimalComma = true })["A"]));
        Assert.Equal(1250, TaskCosts.Own(Imported.From(List + "\nB;0,5d;")["A"]));
        Assert.Equal(1.25m, TaskCosts.Own(Imported.From(List + "\nB;1d;7.5")["A"]));
    }

    [Theory]
    [InlineData("Duration", "about 3", "is not a duration")]
    [InlineData("Duration", "3 parsecs", "is not a duration")]
    [InlineData("Duration", "-3d", "is negative")]
    [InlineData("Start", "31/02/2027", "is not a date")]
    [InlineData("Start", "1 March", "is not a date")]
    [InlineData("Cost", "#REF!", "is not a number")]
    [InlineData("% Complete", "140%", "is not between")]
    [InlineData("Outline Level", "top", "is not an outline level")]
    [InlineData("Constraint Type", "whenever", "is not a constraint type")]
    [InlineData("Constraint Type", "Must Start On", "has no date")]
    public void A_bad_cell_is_named_by_row_column_and_value(string heading, string value, string cause) =>
        Assert.StartsWith(
            $"row 3, column '{heading}': '{value}' {cause}", Imported.Refusal($"Title\nName;Predecessors;{heading}\nA;;{value}"));

    [Fact]
    public void Dates_spelt_both_ways_are_refused() => Assert.Contains(
        "row 3, column 'Start': '03/16/2027' does not have the day first, as '15/03/2027' in row 2 has",
        Imported.Refusal("Name,Start\nA,15/03/2027\nB,03/16/2027"));
}
