using System.Text.RegularExpressions;
using IfcWorks.Costing;
using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Reads each row of a bill by itself: what kind of row it is, and its quantity and price.</summary>
internal sealed partial class LineReader(BillTable bill, bool isRates)
{
    private readonly Table table = bill.Table;
    private readonly UserColumns fields = new(bill.Table, isExport: false, bill.Findings);

    /// <summary>Parts "450 per 100 kg" or "12.50/m2", and takes the "/-" off "1,200/-".</summary>
    public static (Cell Price, string Per) SplitPrice(Cell cell) =>
        !cell.IsTyped && PricePer().Match(cell.Text) is { Success: true } match && NumberSpelling.IsNumber(Cell.Of(match.Groups[1].Value))
            ? (Cell.Of(match.Groups[1].Value), match.Groups[2].Value.Trim('-'))
            : (cell, "");

    /// <exception cref="InputException">A cell cannot be read or may mean two things.</exception>
    public BillLine Read(int row)
    {
        var line = new BillLine(row)
        {
            Code = table[row, Id].TextOrNull() ?? (table.Has(Id) ? null : table[row, Wbs].TextOrNull()),
            Name = table[row, Name].TextOrNull(),
            Details = table[row, Details].TextOrNull(),
            Unit = table[row, Unit].IsBlank() ? null : table[row, Unit].Text,
            Level = table[row, Level].IsBlank() ? null
                : int.Parse(table[row, Level].Text, System.Globalization.CultureInfo.InvariantCulture),
            Fields = fields.Read(row),
        };
        foreach (var column in new[] { Query, Property }.Where(column => !table[row, column].IsEmpty))
            line.Fields.Add(new UserField(column.Heading, table[row, column].Text));

        // Headings and totals are often typed in a merged cell, or next to the amount.
        if (line.Name is null && line.Code is { } text && table.Has(Name) && (text.Count(char.IsLetter) > 7 || IsTotal(text)))
            (line.Name, line.Code) = (text, null);
        line.Path = table[row, Wbs].TextOrNull() ?? line.Code;
        string label = line.Name ?? table.Sheet.Rows[row].Select(cell => cell.Text).FirstOrDefault(IsTotal) ?? "";
        bool isMeasured = NumberSpelling.IsNumber(table[row, Qty]) && NumberSpelling.IsNumber(table[row, Rate]);
        if (BillWords.IsBareTotal(label) || (!isMeasured && (line.Name is null || line.Unit is null) && IsTotal(label)))
        {
            line.Stored = Price(line, Amount) ?? (NumberSpelling.IsNumber(table[row, Rate]) ? Price(line, Rate) : null);
            (line.Name, line.Role) = (label, BillWords.Carried().IsMatch(label) ? LineRole.Carried : LineRole.Total);
            if (line.Stored is not null || line.Code is null) return line;
        }

        line.Stored = Price(line, Amount);
        if (isRates || !ReadShare(line)) ReadItem(line);
        return line;
    }

    private static bool IsTotal(string text) => text.Length < 120 && (BillWords.Total().IsMatch(text) || BillWords.Carried().IsMatch(text));

    private decimal? Price(BillLine line, Column column)
    {
        var cell = SplitPrice(table[line.Row, column]).Price;
        if (cell.IsBlank() || cell.IsTyped || !(BillWords.IsNoPrice(cell.Text) || BillWords.IsRateOnly(cell.Text)))
            return bill.Numbers.Read(line.Row, column, cell);
        if (Words.Fold(cell.Text).Length > 0) line.Fields.Add(new UserField($"{column.Heading} remark", cell.Text));
        return null;
    }

    private bool ReadShare(BillLine line)
    {
        int row = line.Row;
        var figures = new[] { Rate, Qty, Unit }.Where(column => NumberSpelling.IsNumber(table[row, column])).ToList();
        var column = figures.Find(each => table[row, each].IsPercent)
            ?? (line.Unit == "%" ? figures.MinBy(each => Math.Abs(bill.Numbers.Read(row, each) ?? 0) is var size and not 1 ? size : 101)
                : null);
        bool isBare = figures.Count == 0 && table[row, Rate].IsBlank() && line.Unit is null or "%"
            && bill.Splits.TrueForAll(split => table[row, split.Column].IsBlank());
        line.Share = column is not null ? bill.Numbers.Read(row, column) / 100
            : isBare && (line.Stored is not null || BillWords.MarkUp().IsMatch(line.Name ?? "")) ? BillWords.ShareIn(line.Name ?? "")
            : null;
        if (line.Share is null) return false;
        if (line.Share > 0 && (line.Stored is { } stored ? stored < 0 : BillWords.Deduction().IsMatch(line.Name ?? ""))) line.Share *= -1;
        if (figures.Find(other => other != column) is { } basis && bill.Numbers.Read(row, basis) is { } sum and not 1)
            line.Product = sum * line.Share;
        (line.Role, line.Unit) = (LineRole.Share, null);
        return true;
    }

    private void ReadItem(BillLine line)
    {
        int row = line.Row;
        line.Values = ReadValues(line, out bool areAmounts);
        ReadQuantity(line);
        if (line.Quantity is { } offered and not 0 && BillWords.IsRateOnly(table[row, Amount].Text))
        {
            line.Fields.Add(new UserField("Rate-only quantity", Cell.Spell(offered), UserFieldKind.Number));
            line.Quantity = 0;
        }

        var basis = ReadBasis(line, areAmounts);
        if (isRates && line.Quantity is { } per and not (0 or 1)) basis = new(per * (basis?.Value ?? 1), basis?.Unit ?? line.Unit);
        if (isRates && line.Values.Count == 0 && line.Stored is { } price) line.Values.Add(CostValue.Price(price));
        if (isRates) (line.Quantity, line.Stored) = (null, null);
        else if (line.Quantity is null && line.Values.Count > 0 && !areAmounts) SettleUnmeasured(line);

        if (line.Values.Count == 0 && line.Stored is { } amount and not 0 && line.Quantity is not 0)
            (line.Values, line.IsLump, areAmounts) = ([CostValue.Price(amount)], true, true);
        if (areAmounts) basis = line.Quantity is null or 0 or 1 ? null : new Quantity(line.Quantity.Value, line.Unit);
        var (from, until) = (bill.Dates.Read(row, From)?.Day, bill.Dates.Read(row, Until)?.Day);
        string? category = table[row, Category].TextOrNull();
        line.Values = line.Values.ConvertAll(value => value with
        {
            Basis = value.Kind == CostValueKind.Rate ? null : basis,
            From = from,
            Until = until,
            Category = value.Category ?? category,
        });
        if (line.Values.Count == 0 && category is not null) line.Fields.Add(new UserField(table.HeadingOf(Category), category));
        if (line.Values.Exists(value => value.Amount is not null))
        {
            decimal size = basis is not { } each || line.Quantity is null ? 1
                : UnitOfMeasure.Convert(each.Value, each.Unit, line.Unit) ?? each.Value;
            line.Product = (line.Quantity ?? 1) * line.Values.Sum(value => value.Amount) / size;
        }

        line.Role = line.Quantity is not null || line.Unit is not null || line.Values.Count > 0 ? LineRole.Item : LineRole.Heading;
    }

    private List<CostValue> ReadValues(BillLine line, out bool areAmounts)
    {
        var cell = SplitPrice(table[line.Row, Rate]).Price;
        bool isCode = !cell.IsBlank() && !cell.IsTyped && !NumberSpelling.IsNumber(cell) && !BillWords.IsNoPrice(cell.Text)
            && !BillWords.IsRateOnly(cell.Text) && LikeCode().IsMatch(cell.Text);
        decimal? rate = isCode ? null : Price(line, Rate);
        areAmounts = false;
        if ((isCode ? cell.Text : table[line.Row, RateCode].TextOrNull()) is { } code)
            return [new CostValue { Kind = CostValueKind.Rate, Name = code, Amount = rate }];

        bool onlyAmounts = bill.Splits.TrueForAll(split => split.IsAmount);
        List<CostValue> parts = [.. bill.Splits.Where(split => split.IsAmount == onlyAmounts)
            .Select(split => new CostValue { Amount = Price(line, split.Column), Category = split.Category })
            .Where(value => value.Amount is not null)];
        if (parts.Count == 0) return rate is null ? [] : [CostValue.Price(rate.Value)];
        decimal sum = parts.Sum(part => part.Amount!.Value);
        if (rate is { } whole && Math.Abs(sum - whole) <= 0.005m * parts.Count && !onlyAmounts)
            return sum == whole ? parts : [.. parts, CostValue.Price(whole - sum)];
        if (rate is not null && bill.IsBonsai && Words.Fold(table.HeadingOf(Rate)) == "rate")
            return [CostValue.Price(rate.Value), .. parts];
        areAmounts = !isRates && (line.Stored is { } amount
            ? Math.Abs(sum - amount) <= 0.01m * parts.Count && table[line.Row, Qty].Text is not ("1" or "")
            : onlyAmounts && rate is null);
        if (rate is null || areAmounts) return parts;
        if (!onlyAmounts)
            bill.Warn("split-differs", line.Row, $"its parts add up to {Wording.Amount(sum)}, not to its rate; the rate is used");
        return [CostValue.Price(rate.Value)];
    }

    private void ReadQuantity(BillLine line)
    {
        var cell = table[line.Row, Qty];
        if (cell.IsBlank()) return;
        if (NumberSpelling.IsNumber(cell)) line.Quantity = bill.Numbers.Read(line.Row, Qty);
        else if (BillWords.IsRateOnly(cell.Text)) line.Quantity = 0;
        else if (BillWords.IsLumpSum(cell.Text)) line.Unit ??= cell.Text;
        else if (WithUnit().Match(cell.Text) is { Success: true } match && (line.Unit ?? match.Groups[2].Value) == match.Groups[2].Value)
            (line.Quantity, line.Unit) = (bill.Numbers.Digits(line.Row, Qty, match.Groups[1].Value), match.Groups[2].Value);
        else if (line.Values.Count > 0 || line.Stored is not null) line.Quantity = bill.Numbers.Read(line.Row, Qty);
        else bill.Warn("quantity-unread", line.Row, $"the quantity {Table.Quote(cell.Text)} is not a number, and is left out");
    }

    private Quantity? ReadBasis(BillLine line, bool areAmounts)
    {
        var unit = BillWords.BasisOf(line.Unit ?? "");
        var per = BillWords.BasisOf(table[line.Row, Per].IsBlank() ? SplitPrice(table[line.Row, Rate]).Per : table[line.Row, Per].Text);
        if (per is null && unit is { Value: not 1 } && line is { Quantity: { } quantity, Stored: { } amount and not 0 }
            && (areAmounts || BillLine.Near(quantity * line.Values.Sum(value => value.Amount ?? 0), amount)))
        {
            // The amount shows that the quantity is in hundreds too.
            return null;
        }

        line.Unit = unit?.Unit ?? per?.Unit;
        var basis = per ?? unit;
        return basis is not { } known || UnitOfMeasure.Convert(known.Value, known.Unit ?? line.Unit, line.Unit) == 1 ? null
            : known with { Unit = known.Unit ?? line.Unit };
    }

    /// <summary>A rate without a quantity is a lump sum, or a price that counts for nothing until something is measured.</summary>
    private void SettleUnmeasured(BillLine line)
    {
        int row = line.Row;
        bool isStated = !table[row, Query].IsEmpty || BillWords.IsRateOnly(table[row, Amount].Text);
        if (line.Stored is { } amount and not 0)
        {
            if (line.Values.Exists(value => value.Amount is null) || BillLine.Near(line.Values.Sum(value => value.Amount!.Value), amount))
                return;
            bill.Warn("quantity-missing", row, "it has a rate and another amount, but no quantity; the amount is taken as a lump sum");
            line.Values = [];
        }
        else if (isStated || line.Stored == 0 || (line.Unit is not null && !BillWords.IsLumpSum(line.Unit)))
        {
            line.Quantity = 0;
            if (!isStated) bill.Note("rate-only", row, "it has a rate but no quantity, and so adds nothing");
        }
    }

    [GeneratedRegex(@"^(.{1,30}?)\s*(?:/|\b(?:per|pro|je|par|por)\b)\s*(-|[0-9 ]*\p{L}.*)$")]
    private static partial Regex PricePer();

    [GeneratedRegex("^(" + NumberSpelling.Pattern + @") ?(\p{L}[\p{L}. ]{0,12}[23²³]?)$")]
    private static partial Regex WithUnit();

    [GeneratedRegex(@"^(?!(?i:nan|inf|infinity|true|false)$)(?:\p{L}[\w./-]*|[0-9]+(?:[._/-]\w+){2,}|[0-9]+[._-]\p{L}[\w.-]*)$")]
    private static partial Regex LikeCode();
}
