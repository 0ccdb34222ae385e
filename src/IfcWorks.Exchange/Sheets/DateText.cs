using System.Globalization;
using System.Text.RegularExpressions;

namespace IfcWorks.Exchange.Sheets;

/// <summary>A date as a cell gives it.</summary>
/// <param name="Minutes">Since midnight, up to 1440; null if the cell gives no time.</param>
/// <param name="Mark">P6's <c>A</c> for an actual date or <c>*</c> for a constrained one; else null.</param>
internal readonly record struct StatedDate(DateOnly Day, int? Minutes, char? Mark = null);

/// <summary>
/// What one cell can mean by itself. Where it leaves no doubt, both readings are the same; where it is no date, both are
/// null.
/// </summary>
internal readonly partial record struct DateText(StatedDate? DayFirst, StatedDate? MonthFirst)
{
    private const int FirstSerial = 20_000;
    private const int LastSerial = 80_000;

    private static readonly Dictionary<string, int> Months = Words.Meanings(
        (1, "jan,january,januar,jän,jänner,janv,janvier,ene,enero,januari,gen,gennaio,janeiro"),
        (2, "feb,febr,february,februar,fév,févr,février,febrero,februari,febbraio,fevereiro"),
        (3, "mar,march,märz,mrz,maerz,mars,marzo,mrt,maart,março"),
        (4, "apr,april,avr,avril,abr,abril,aprile"),
        (5, "may,mai,mayo,mei,mag,maggio,maio"),
        (6, "jun,june,juni,juin,junio,giu,giugno,junho"),
        (7, "jul,july,juli,juil,juillet,julio,lug,luglio,julho"),
        (8, "aug,august,aoû,août,ago,agosto,augustus"),
        (9, "sep,sept,september,septembre,septiembre,setiembre,set,settembre,setembro"),
        (10, "oct,october,okt,oktober,octobre,octubre,ott,ottobre,out,outubro"),
        (11, "nov,november,novembre,noviembre,novembro"),
        (12, "dec,december,dez,dezember,décembre,dic,diciembre,dicembre,dezembro"));

    /// <summary>From Sunday on. One spelling may name two days: "do" is Thursday in German and Sunday in Spanish.</summary>
    private static readonly string[][] Weekdays = [.. new[]
    {
        "su sun sunday so son sonntag di dim dimanche do dom domingo zo zondag domenica",
        "mo mon monday montag lu lun lundi lunes ma maandag lunedi seg",
        "tu tue tues tuesday di die dienstag ma mar mardi martes dinsdag martedi ter",
        "we wed wednesday mi mit mittwoch me mer mercredi mie miercoles wo woensdag mercoledi qua",
        "th thu thur thurs thursday do don donnerstag je jeu jeudi ju jue jueves donderdag gio giovedi qui",
        "fr fri friday fre freitag ve ven vendredi vi vie viernes vr vrijdag venerdi sex",
        "sa sat saturday sam samstag samedi sab sabado za zaterdag sabato",
    }.Select(names => names.Split(' '))];

    private static readonly string[] Fillers = ["st", "nd", "rd", "th", "er", "of", "at", "de", "del", "um", "om", "a", "年", "月", "日"];

    public static DateText Of(Cell cell)
    {
        if (cell.Date is { } typed)
            return Sure(Make(typed.Year, typed.Month, typed.Day, cell.HasTime ? (int)typed.TimeOfDay.TotalMinutes : null));
        string text = Words.Plain(cell.Text);
        if (Serial().IsMatch(text)) return Sure(FromSerial(double.Parse(text.Replace(',', '.'), CultureInfo.InvariantCulture)));

        char? mark = text.EndsWith('*') ? '*' : text is [.., ' ' or (>= '0' and <= '9'), 'A'] ? 'A' : null;
        if (mark is not null) text = text[..^1].TrimEnd();
        int? minutes = null;
        if (Time().Match(text) is { Success: true } time)
        {
            if ((minutes = MinutesOf(time)) is null) return default;
            text = text[..time.Index];
        }

        var (first, second) = OfDay(text, minutes);
        return new DateText(first is { } one ? one with { Mark = mark } : null, second is { } other ? other with { Mark = mark } : null);
    }

    private static DateText OfDay(string text, int? minutes)
    {
        string[] digits = [.. Digits().Matches(text).Select(match => match.Value)];
        if (digits is [{ Length: 8 } compact]) digits = [compact[..4], compact[4..6], compact[6..]];
        if (Array.Exists(digits, part => part.Length is 3 or > 4)) return default;
        int[] numbers = Array.ConvertAll(digits, part => int.Parse(part, CultureInfo.InvariantCulture));
        var words = Letters().Matches(text).Select(match => Words.Fold(match.Value)).Where(word => !Fillers.Contains(word)).ToList();

        // The last such word, since "mar" is also Tuesday.
        int named = numbers.Length == 2 ? words.FindLastIndex(Months.ContainsKey) : -1;
        int month = named < 0 ? 0 : Months[words[named]];
        if (named >= 0) words.RemoveAt(named);
        if (words.Count > 1 || (words is [var word] && !Array.Exists(Weekdays, names => names.Contains(word)))) return default;

        if (month > 0)
        {
            return Sure(
                digits[0].Length == 4 ? Make(numbers[0], month, numbers[1], minutes) : Make(Year(digits[1]), month, numbers[0], minutes));
        }

        if (numbers is not [var a, var b, var c]) return default;
        if (digits[0].Length == 4) return Sure(Make(a, b, c, minutes));
        var both = new DateText(Make(Year(digits[2]), b, a, minutes), Make(Year(digits[2]), a, b, minutes));
        if (words is not [var weekday]) return both;

        // A weekday rules a reading out only if it bears the other one out.
        bool Fits(StatedDate? date) => date is { } day && Weekdays[(int)day.Day.DayOfWeek].Contains(weekday);
        if (Fits(both.DayFirst) == Fits(both.MonthFirst)) return both;
        return Fits(both.DayFirst) ? both with { MonthFirst = null } : both with { DayFirst = null };
    }

    private static DateText Sure(StatedDate? date) => new(date, date);

    private static int Year(string digits) => int.Parse(digits, CultureInfo.InvariantCulture) switch
    {
        _ when digits.Length == 1 => 0,
        < 70 and var year => 2000 + year,
        < 100 and var year => 1900 + year,
        var year => year,
    };

    /// <summary>A date in 1900 is what a spreadsheet makes of a small number or a bare time, so it counts as none.</summary>
    private static StatedDate? Make(int year, int month, int day, int? minutes) =>
        year is > SiteTime.FirstYear and < SiteTime.LastYear && SiteTime.Of(year, month, day, 0) is { } time
            ? new(time.Date, minutes)
            : null;

    private static StatedDate? FromSerial(double serial) => serial is < FirstSerial or > LastSerial
        ? null
        : new(new DateOnly(1899, 12, 30).AddDays((int)serial),
            serial % 1 == 0 ? null : (int)Math.Round(serial % 1 * SiteTime.MinutesPerDay));

    private static int? MinutesOf(Match time)
    {
        int Part(string name) => time.Groups[name].Success ? int.Parse(time.Groups[name].Value, CultureInfo.InvariantCulture) : 0;
        int hour = Part("hour");
        if (time.Groups["half"].Success && hour <= 12) hour = (hour % 12) + (time.Groups["half"].Value is "p" or "P" ? 12 : 0);
        int minutes = (hour * 60) + Part("minute") + (Part("second") >= 30 ? 1 : 0);
        return Part("minute") < 60 && minutes <= SiteTime.MinutesPerDay ? minutes : null;
    }

    [GeneratedRegex(@"^[0-9]{5}(?:[.,][0-9]+)?$")]
    private static partial Regex Serial();

    /// <summary>A zone is passed over, since the digits are what the site's clock showed.</summary>
    [GeneratedRegex(
        @"[ T](?<hour>[0-9]{1,2})(?:[:h.](?<minute>[0-9]{2})(?::(?<second>[0-9]{2})(?:[.,][0-9]+)?)?|(?= ?[ap]\.? ?m))"
        + @" ?(?:(?<half>[ap])\.? ?m\.?|uhr|uur|h)? ?(?:Z|UTC|[-+][0-9]{2}(?::?[0-9]{2})?)?$",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Time();

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();

    [GeneratedRegex(@"\p{L}+")]
    private static partial Regex Letters();
}
