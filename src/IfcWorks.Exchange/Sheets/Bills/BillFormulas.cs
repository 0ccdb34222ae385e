using IfcWorks.Costing;
using static IfcWorks.Exchange.Sheets.BillColumns;

namespace IfcWorks.Exchange.Sheets;

/// <summary>Gives an exported schedule its calculated cells: the figure that pricing gave, and a formula that gives the same.</summary>
internal sealed class BillFormulas(BillExport export, BillSheet sheet)
{
    // Excel takes 255 arguments and 8,192 characters.
    private const int MostRanges = 200;
    private readonly Rounding rounding = sheet.Priced.Schedule.Rounding;

    public void Apply()
    {
        foreach (var row in sheet.Rows.Where(row => row.IsItem)) Item(row);
        if (!sheet.IsRates) Set(sheet.Rows[^1], Amount, sheet.Priced.Total, Sum(sheet.Rows[0].Children, Amount));
    }

    private static string Round(int? places, string formula) => places is { } kept ? $"ROUND({formula},{Math.Clamp(kept, 0, 20)})" : formula;

    private static void Set(BillRow row, Column column, decimal? result, string? formula)
    {
        row.Cells[column] = Cell.Of(result);
        if (formula is not null) row.Formulas[column] = formula;
    }

    /// <param name="rows">Of one level, in order.</param>
    private static string Sum(List<BillRow> rows, Column column)
    {
        var ranges = new List<(BillRow First, BillRow Last)>();
        foreach (var row in rows)
        {
            // The lines of a build-up have nothing in the column of amounts, so a range may pass over them.
            bool joins = ranges is [.., var (_, last)] && (column == Amount ? last.Children.Count == 0 : last.Index + 1 == row.Index);
            if (joins) ranges[^1] = (ranges[^1].First, row);
            else ranges.Add((row, row));
        }

        return ranges.Count == 0 ? "0"
            : ranges.Count > MostRanges && column == Amount
                ? $"SUMIF({rows[0].At(Level)}:{rows[^1].At(Level)},{rows[0].Level},{rows[0].At(column)}:{rows[^1].At(column)})"
            : $"SUM({string.Join(',', ranges.Select(range => range.First.At(column) + (range.First == range.Last ? "" : ":" + range.Last.At(column))))})";
    }

    private static List<BillRow> Before(BillRow item) => [.. item.Parent!.Children.TakeWhile(other => other != item)];

    private void Item(BillRow row)
    {
        var price = row.Price!;
        foreach (var line in row.Lines) Line(line, row);
        string rate = row.At(Rate);
        int? places = sheet.IsRates || price.Quantity is not null ? rounding.Rates : null;
        if (row.Value is { Kind: CostValueKind.ShareOfItems } share)
        {
            row.Cells[Rate] = Cell.Percent(share.Factor!.Value * 100);
            rate = Round(rounding.Values, $"{Sum(Before(row), Amount)}*{rate}");
        }
        else if (row.Value is { } value)
        {
            Set(row, Rate, value.Amount, Reference(value).Formula);
            rate = Round(places, Round(rounding.Values, rate));
        }
        else if (row.Lines.Count > 0)
        {
            var sum = (price.Rate ?? price.Total) is null ? null : price.Rate ?? row.Lines.Sum(line => line.Number(BuildUp));
            Set(row, Rate, sum, sum is null ? null : Round(places, Sum(row.Lines, BuildUp)));
        }
        else rate = Round(places, Round(rounding.Values, rate));

        if (sheet.IsRates) return;
        string amount = Round(rounding.Totals, price.Quantity is null ? rate : $"{Round(rounding.Quantities, row.At(Qty))}*{rate}");
        Set(row, Amount, price.Total, price.Item.Values.Count == 0 && price.IsHeading
            ? price.Total is null ? $"IF({Sum(row.Children, Amount)}=0,\"\",{Sum(row.Children, Amount)})" : Sum(row.Children, Amount)
            : price.Total is not null ? amount
            : row.Value is { Kind: CostValueKind.ShareOfItems } ? $"IF({Sum(Before(row), Amount)}=0,\"\",{amount})"
            : $"IF({row.At(Rate)}=\"\",\"\",{amount})");
    }

    private void Line(BillRow row, BillRow item)
    {
        var value = row.Value!;
        bool applies = Applies(row);
        foreach (var part in row.Lines) Line(part, item);
        var (basis, formula) = value switch
        {
            _ when !applies => (value.Amount, null),
            { Kind: CostValueKind.Rate } => Reference(value),
            { Kind: CostValueKind.ShareOfValues } => Total(
                [.. item.Lines.Where((line, i) => line.Index < Outermost(row).Index && (value.Of.Count == 0 || value.Of.Contains(i)))], BuildUp),
            { Kind: CostValueKind.ShareOfItems } => sheet.IsRates ? (null, null) : Total(Before(item), Amount),
            { IsFormula: true, Components.Count: > 0 } => (value.Amount, value.Amount is null ? null : Combine(row)),
            { Category: CostValue.AllCategories } when !sheet.IsRates && item.Children.Count > 0 => (value.Amount, Sum(item.Children, Amount)),
            _ => (value.Amount, null),
        };
        Set(row, Rate, basis, formula);
        if (!applies || value.Amount is not { } amount) return;

        var rate = export.RateOf(value);
        bool isScaled = value.Factor is not null && (rate is not null || value.Kind is CostValueKind.ShareOfValues or CostValueKind.ShareOfItems);
        formula = isScaled ? $"{row.At(Qty)}*{row.At(Rate)}" : row.At(Rate);
        if (value.Basis is { } per && IsMeasured(item))
        {
            decimal size = Size(per.Unit, item);
            (amount, formula) = (amount / (per.Value * size), $"{formula}/{row.At(Per)}{Over(size)}");
        }
        else if (rate is not null && value.Factor is null && IsMeasured(item)) formula += Over(Size(rate.Unit, item));

        int? places = row.Parent == item ? rounding.Values : null;
        Set(row, BuildUp, Rounding.To(places, amount), Round(places, formula));

        static string Over(decimal size) => size == 1 ? "" : $"/{Cell.Spell(size)}";

        static BillRow Outermost(BillRow line) => line.Parent!.IsBuildUp ? Outermost(line.Parent) : line;
    }

    private bool IsMeasured(BillRow item) => sheet.IsRates || item.Price!.Quantity is not null;

    /// <summary>How many of the item's units one of another is.</summary>
    private static decimal Size(string? unit, BillRow item) => UnitOfMeasure.Convert(1, unit, item.Price!.Item.Unit) ?? 1;

    private bool Applies(BillRow line) => !line.IsBuildUp
        || (Applies(line.Parent!) && !(sheet.Priced.Date < line.Value!.From || sheet.Priced.Date > line.Value.Until));

    private static (decimal?, string?) Total(List<BillRow> rows, Column column) => (rows.Sum(row => row.Number(column)), Sum(rows, column));

    private string Combine(BillRow row)
    {
        var parts = row.Lines.FindAll(Applies).ConvertAll(part => part.At(BuildUp));
        return row.Value!.Kind switch
        {
            CostValueKind.Add => string.Join('+', parts),
            CostValueKind.Subtract => string.Join('-', parts),
            CostValueKind.Multiply => string.Join('*', parts),
            CostValueKind.Divide => string.Join('/', parts),

            // Excel's MOD has the sign of the divisor, and ours that of the dividend.
            _ => parts.Aggregate((left, right) => $"MOD(ABS({left}),ABS({right}))") + $"*SIGN({parts[0]})",
        };
    }

    /// <summary>The price of a value's rate, and the cell that has it, unless that is priced on another day and differs.</summary>
    private (decimal? Price, string? Formula) Reference(CostValue value)
    {
        if (export.RowOf(value) is not { } row) return (value.Amount, null);
        decimal? price = export.Book.Find(value.Rate!.Value, sheet.Priced.Date)?.Price.Rate;
        if (price != row.Price!.Rate)
        {
            export.Fixed.Add(row.Price.Item.ToString());
            return (price, null);
        }

        string cell = (row.Sheet == sheet ? "" : $"'{row.Sheet.Title}'!") + $"${row.Sheet.Letter(Rate)}${row.Line}";
        var theirs = row.Sheet.Priced.Schedule.Rounding;
        string rounded = row.Lines.Count > 0 ? cell : Round(theirs.Rates, Round(theirs.Values, cell));
        return (price, price is null ? $"IF({cell}=\"\",\"\",{rounded})" : rounded);
    }
}
