using System.Globalization;
using System.Text.RegularExpressions;

namespace IfcWorks.Exchange.Sheets;

/// <summary>
/// Reads a table's numbers. Only one like <c>1,234</c> can mean two things; then the user's option decides, else the
/// other numbers of its column, else those of the other columns.
/// </summary>
/// <param name="columns">The columns that hold numbers, with or without units.</param>
internal sealed partial class NumberSpelling(Table table, IReadOnlyList<Column> columns, bool? decimalComma, List<Finding> findings)
{
    /// <summary>Digits with decimal and grouping marks, for use in other patterns.</summary>
    public const string Pattern = @"(?:[0-9]+(?:[.,'’][0-9]+| [0-9]{3}(?![0-9]))*|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,2})?";

    private readonly Dictionary<Column, bool?> proven = [];
    private readonly HashSet<Column> assumed = [];

    /// <summary>What a cell may mean, whatever the other cells show: no number, one, or two with that for a decimal point first.</summary>
    public static IEnumerable<decimal> Readings(Cell cell) => cell.Number is { } number ? [number]
        : cell.Text.Length is > 0 and < 60 && Amount().Match(Words.Plain(cell.Text)) is { Success: true } match
            ? new[] { Parse(match.Groups["digits"].Value, '.'), Parse(match.Groups["digits"].Value, ',') }.OfType<decimal>()
        : [];

    public static bool IsNumber(Cell cell) => Readings(cell).Any();

    /// <summary>Whether a comma marks decimals in this column; null if nothing says.</summary>
    public bool? DecimalComma(Column column) => decimalComma ?? Proven(column) ?? Agreed(columns.Select(Proven));

    /// <summary>A number with any currency or percent sign, and negative also in brackets or with the minus last. Null if blank.</summary>
    /// <exception cref="InputException">The cell holds something else.</exception>
    public decimal? Read(int row, Column column) => Read(row, column, table[row, column]);

    /// <param name="cell">A part of the cell at that place.</param>
    public decimal? Read(int row, Column column, Cell cell)
    {
        if (cell.Number is not null || cell.IsBlank()) return cell.Number;
        var match = Amount().Match(Words.Plain(cell.Text));
        if (!match.Success) throw NotANumber(row, column);
        decimal value = Digits(row, column, match.Groups["digits"].Value, cell.IsPercent);
        return match.Groups["minus"].Success ? -value : value;
    }

    /// <param name="digits">Matches <see cref="Pattern"/>.</param>
    /// <param name="isSmall">The number cannot reach a thousand, so any mark in it is a decimal one.</param>
    public decimal Digits(int row, Column column, string digits, bool isSmall = false)
    {
        var (asPoint, asComma) = (Parse(digits, '.'), Parse(digits, ','));
        if (asPoint is null || asComma is null || asPoint == asComma) return asPoint ?? asComma ?? throw NotANumber(row, column);
        if (isSmall) return Math.Min(asPoint.Value, asComma.Value);
        if (DecimalComma(column) is { } comma) return comma ? asComma.Value : asPoint.Value;

        // Where a comma marks decimals, spreadsheets separate fields with something else; and no price has three decimals.
        decimal? likely = table.Sheet.Separator == ',' && digits.Contains(',') ? asPoint
            : CurrencySign().IsMatch(table[row, column].Text) ? Math.Max(asPoint.Value, asComma.Value)
            : table.Sheet.Separator == ',' ? asPoint : null;
        if (likely is not { } value)
        {
            throw table.Fault(row, column, $"may mean {Cell.Spell(asPoint.Value)} or {Cell.Spell(asComma.Value)}",
                "Give --decimal point or --decimal comma.");
        }

        if (assumed.Add(column))
        {
            findings.Add(Finding.Note(
                "decimal-assumed", table.Sheet.Place(row), $"{digits} is read as {Cell.Spell(value)}; if that is wrong, give --decimal"));
        }

        return value;
    }

    /// <summary>The ISO code that a column's heading or cells show. A dollar sign names none, being so many countries'.</summary>
    public string? Currency(Column column) => table.Values(column).Select(cell => cell.Text).Prepend(Header.UnitOf(table.HeadingOf(column)))
        .Select(text => text.Contains('€') ? "EUR" : text.Contains('£') ? "GBP" : CurrencyCode().Match(text).Value)
        .FirstOrDefault(code => code.Length > 0);

    private InputException NotANumber(int row, Column column) =>
        table.Fault(row, column, "is not a number", "Write one such as 1234.5, or leave the cell empty.");

    private bool? Proven(Column column)
    {
        if (proven.TryGetValue(column, out bool? known)) return known;
        return proven[column] = Agreed(table.Values(column).Where(cell => !cell.IsTyped)
            .SelectMany(cell => AnyNumber().Matches(Words.Plain(cell.Text)))
            .Select(number => (Parse(number.Value, '.'), Parse(number.Value, ',')) switch
            {
                (null, not null) => true,
                (not null, null) => false,
                _ => (bool?)null,
            }));
    }

    private static bool? Agreed(IEnumerable<bool?> votes) => votes.OfType<bool>().Distinct().ToList() is [var only] ? only : null;

    /// <summary>Null if the digits are no number with that decimal mark.</summary>
    private static decimal? Parse(string digits, char mark)
    {
        int end = digits.AsSpan().IndexOfAny(mark, 'e', 'E') is >= 0 and int at ? at : digits.Length;
        string whole = digits[..end], rest = digits[end..].Replace(mark, '.');
        if (!whole.All(char.IsAsciiDigit) && !Grouped().IsMatch(whole)) return null;
        if (mark == ',' && digits.AsSpan(end).Contains('.')) return null;
        const NumberStyles Style = NumberStyles.AllowDecimalPoint | NumberStyles.AllowExponent;
        string plain = string.Concat(whole.Where(char.IsAsciiDigit)) + rest;
        return decimal.TryParse(plain, Style, CultureInfo.InvariantCulture, out decimal value) && value < 1e15m ? value : null;
    }

    /// <summary>In threes, or in twos and a last three as in India.</summary>
    [GeneratedRegex(@"^[1-9][0-9]{0,2}(?:[.,'’ ][0-9]{3})+$|^[1-9][0-9]?(?:,[0-9]{2})+,[0-9]{3}$")]
    private static partial Regex Grouped();

    [GeneratedRegex(Pattern)]
    private static partial Regex AnyNumber();

    [GeneratedRegex(
        @"^(?:(?<minus>[-(])|[+ ]|" + Sign + ")*(?<digits>" + Pattern + @")(?:[.,]-{1,2})?(?:(?<minus>-)|[ )%]|" + Sign + ")*$")]
    private static partial Regex Amount();

    private const string Sign = @"(?>[A-Z]{0,2}\p{Sc}|" + Codes + @"|kr\.?|zł|Kč|Fr\.|Rs\.?)";

    public const string Codes =
        "EUR|USD|GBP|CHF|CAD|AUD|NZD|SEK|NOK|DKK|PLN|CZK|HUF|RON|TRY|ZAR|AED|SAR|QAR|EGP|INR|SGD|HKD|CNY|JPY|BRL|MXN";

    [GeneratedRegex(Sign)]
    private static partial Regex CurrencySign();

    [GeneratedRegex(Codes)]
    private static partial Regex CurrencyCode();
}
