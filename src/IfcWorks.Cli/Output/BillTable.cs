using System.Globalization;
using IfcWorks.Costing;

namespace IfcWorks.Cli.Output;

/// <summary>Priced schedules as a tree for people.</summary>
internal sealed class BillTable(Terminal terminal)
{
    private const int WidestId = 12, WidestUnit = 6, NarrowestName = 12, DeepestIndent = 8;
    private readonly TextOutput output = terminal.Out;

    public void Write(IReadOnlyList<PricedSchedule> schedules)
    {
        foreach (var priced in schedules)
        {
            WriteHeading(priced);
            WriteRows(priced);
            output.EndLine();
        }

        if (schedules.Any(each => each.IsStale || each.Items.Any(item => item.IsStale)))
            output.Write("* the file stores another total\n");
    }

    private static string Figure(decimal? number, int least, int most) =>
        number?.ToString("#,0." + new string('0', least) + new string('#', Math.Max(0, most - least)), CultureInfo.InvariantCulture) ?? "";

    private void WriteHeading(PricedSchedule priced)
    {
        var schedule = priced.Schedule;
        string title = schedule is { Id: { } id, Name: { } name } && id != name ? $"{id} {name}" : schedule.ToString();
        Cells.Wrap(output, schedule.Status is null ? title : $"{title} ({schedule.Status})", 0, terminal.Width);
        var rounding = schedule.Rounding;
        (string Of, int? Places)[] steps =
            [("quantities", rounding.Quantities), ("values", rounding.Values), ("rates", rounding.Rates), ("totals", rounding.Totals)];
        var rounded = steps.Where(step => step.Places is not null && (step.Of != "totals" || priced.Total is not null))
            .Select(step => $"{step.Of} to {Wording.Count(step.Places!.Value, "place")}").ToList();
        string?[] facts =
        [
            Signed("Prepared", schedule.Prepared), Signed("Submitted", schedule.Submitted), Signed("Approved", schedule.Approved),
            priced.Currency is null ? null : $"In {priced.Currency}.",
            priced.Date is { } day ? $"Prices of {day:O}." : null,
            rounded.Count == 0 ? null : $"Rounded: {string.Join(", ", rounded)}.",
        ];
        Cells.Wrap(output, string.Join(' ', facts.OfType<string>()), 0, terminal.Width);

        static string? Signed(string verb, SignOff? act) =>
            act is null ? null : $"{verb}{(act.By is null ? "" : $" by {act.By}")}{(act.On is { } on ? $" on {on.Date:O}" : "")}.";
    }

    private void WriteRows(PricedSchedule priced)
    {
        int places = Math.Min(priced.Schedule.Rounding.Totals ?? 2, 6);
        List<Row> rows =
        [
            new("ID", "Item", "Quantity", "Unit", "Rate", priced.Total is null ? "" : "Total"),
            .. priced.Items.Select(price => new Row(
                price.Item.Id ?? "",
                new string(' ', Math.Min(price.Level - 1, DeepestIndent)) + (price.Item.Name ?? price.Item.Description),
                priced.Total is null ? "" : Figure(price.Quantity, 0, 3), price.Item.Unit ?? "",
                price is { Rate: null, Total: null, IsHeading: false } && (price.Quantity, price.Item.Unit) != default
                    ? "unpriced"
                    : Figure(price.Rate, 2, Math.Abs(price.Rate ?? 0) < 100 ? 4 : 2),
                Figure(price.Total, places, places), price.IsStale, price.IsHeading)),
        ];
        if (priced.Total is not null) rows.Add(new("", "Total", "", "", "", Figure(priced.Total, places, places), priced.IsStale, true));
        int Widest(Func<Row, string> cell) => rows.Skip(1).Any(row => cell(row).Length > 0) ? rows.Max(row => Cells.WidthOf(cell(row))) : 0;
        int id = Math.Min(Widest(row => row.Id), WidestId), quantity = Widest(row => row.Quantity), rate = Widest(row => row.Rate);
        int unit = Math.Min(Widest(row => row.Unit), WidestUnit), total = Widest(row => row.Total);
        int taken = new[] { id, quantity, unit, rate, total }.Sum(width => width > 0 ? width + 1 : 0);
        int name = Math.Min(Math.Max(Widest(row => row.Name), 4), Math.Max(NarrowestName, terminal.Width - taken - 1));
        output.EndLine();
        foreach (var row in rows)
        {
            if (row.IsBold && terminal.HasColour) output.Write("\e[1m");
            if (id > 0) Cells.Fit(output, row.Id, id);
            Cells.Fit(output.Write(' ', id > 0 ? 1 : 0), row.Name, name);
            if (quantity > 0) output.Write(row.Quantity.PadLeft(quantity + 1));
            if (unit > 0) Cells.Fit(output.Write(' '), row.Unit, unit);
            if (rate > 0) output.Write(row.Rate.PadLeft(rate + 1));
            if (row.Total.Length > 0 && total > 0) output.Write(row.Total.PadLeft(total + 1));
            output.Write(row.IsStale ? "*" : "").Write(row.IsBold && terminal.HasColour ? "\e[0m" : "").EndLine();
        }
    }

    private sealed record Row(
        string Id, string Name, string Quantity, string Unit, string Rate, string Total, bool IsStale = false, bool IsBold = false);
}
