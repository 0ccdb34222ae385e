using IfcWorks.Costing;
using IfcWorks.Reports.Pages;

namespace IfcWorks.Reports.Costs;

/// <summary>Each cost schedule as a table of all its rows. The script only adds the folding of headings.</summary>
internal static class BillSection
{
    /// <param name="title">The page's, which is not repeated.</param>
    public static void Write(Html html, List<PricedSchedule> prices, string title)
    {
        if (prices.Count == 0) return;
        bool hasBill = prices[0].Total is not null;
        html.Line($"<div id=\"bills\">");
        foreach (var priced in prices)
        {
            // Beside a bill, rates are for looking up, and would double what is printed.
            bool isRates = priced.Total is null;
            html.Verbatim(isRates && hasBill ? "<details class=\"bill part\">" : "<details class=\"bill part\" open>");
            string heading = Title(priced) != title ? Title(priced) : isRates ? "Rates" : "Bill";
            html.Line($"<summary><h2>{heading}</h2> <small>{About(priced)}</small></summary>");
            WriteTable(html, priced, isRates);
            html.Line($"</details>");
        }

        html.Line($"</div>");
    }

    public static string Title(PricedSchedule priced) => priced.Schedule.Name ?? priced.Schedule.Id ?? "Cost schedule";

    /// <summary>A row with no quantity, unit or value is a remark or an empty heading.</summary>
    public static bool IsUnpriced(PricedItem row) => row is { IsHeading: false, Total: null, Rate: null }
        && (row.Quantity is not null || row.Item.Unit is not null || row.Item.Values.Count > 0);

    private static string About(PricedSchedule priced)
    {
        var schedule = priced.Schedule;
        string?[] parts =
        [
            Wording.Count(priced.Items.Count(item => !item.IsHeading), priced.Total is null ? "rate" : "item"),
            priced.Currency, schedule.Status,
            Signed("prepared", schedule.Prepared), Signed("submitted", schedule.Submitted), Signed("approved", schedule.Approved),
        ];
        return string.Join(" · ", parts.OfType<string>());

        static string? Signed(string verb, SignOff? off) => off is null or { By: null, On: null } ? null
            : verb + (off.By is null ? "" : $" by {off.By}") + (off.On is { } time ? $" on {Phrases.Date(time.Date)}" : "");
    }

    private static void WriteTable(Html html, PricedSchedule priced, bool isRates)
    {
        var rows = priced.Items.ToList();
        var (quantities, rates) = (Places(rows.Select(row => row.Quantity), 0, 3), Places(rows.Select(row => row.Rate), 2, 4));
        html.Line($"<div class=\"wide\"><table aria-label=\"{Title(priced)}\"><thead><tr><th class=\"code\">ID<th>Name");
        html.Verbatim(isRates
            ? "<th class=\"unit\">Unit<th class=\"n\">Rate"
            : "<th class=\"n\">Quantity<th class=\"unit\">Unit<th class=\"n\">Rate<th class=\"n total\">Total");
        html.Line($"</thead><tbody>");
        foreach (var row in rows)
        {
            // End tags are optional here, and thousands of rows are lighter without them.
            html.Line($"<tr data-level=\"{Phrases.Number(row.Level)}\" class=\"{(row.IsHeading ? "heading" : "")}\"><td>{row.Item.Id}<td>");
            WriteName(html, row);
            if (!isRates) html.Line($"<td class=\"n\">{Phrases.Amount(row.Quantity, quantities)}");
            html.Line($"<td class=\"unit\">{row.Item.Unit}<td class=\"n\">{Phrases.Amount(row.Rate, rates)}");
            if (!isRates) html.Line($"<td class=\"n\">{Phrases.Amount(row.Total)}");
            if (IsUnpriced(row)) html.Line($"<mark>unpriced</mark>");
            if (row.IsStale) WriteStale(html, row.Item.StoredTotal);
        }

        html.Line($"</tbody>");
        if (!isRates)
        {
            html.Line($"<tfoot><tr><td><th scope=\"row\" colspan=\"4\">Total {priced.Currency}");
            html.Line($"<td class=\"n\">{Phrases.Amount(priced.Total)}");
            if (priced.IsStale) WriteStale(html, priced.Schedule.StoredTotal);
            html.Line($"</tfoot>");
        }

        html.Line($"</table></div>");
    }

    private static void WriteStale(Html html, decimal? stored) => html.Line($"<mark>stale: stores {Phrases.Amount(stored)}</mark>");

    /// <summary>The name opens on the description and the build-up.</summary>
    private static void WriteName(Html html, PricedItem row)
    {
        var item = row.Item;
        string? name = item.Name ?? item.Description, text = item.Description == name ? null : item.Description;
        bool isBuiltUp = row.Values.Count > 1;
        if (row.IsHeading || (text is null && !isBuiltUp))
        {
            html.Line($"<span>{name}</span>");
            return;
        }

        html.Line($"<details><summary>{name ?? item.Id}</summary>");
        if (text is not null) html.Line($"<p>{text}</p>");
        if (isBuiltUp)
        {
            html.Verbatim("<ul>");
            foreach (var value in row.Values) html.Line($"<li>{Line(value)} <b>{Phrases.Fine(value.Amount)}</b>");
            html.Verbatim("</ul>");
        }

        html.Verbatim("</details>");
    }

    private static string Line(CostValue value)
    {
        string name = value.Name ?? value.Category ?? (value.Kind == CostValueKind.Rate ? "Rate" : "Amount");
        string per = value.Basis is { } basis ? $", per {Phrases.Plain(basis.Value)} {basis.Unit}".TrimEnd() : "";
        return value switch
        {
            { Kind: CostValueKind.ShareOfValues or CostValueKind.ShareOfItems, Factor: { } share } =>
                $"{Phrases.Share(share, "0.##")} {value.Name ?? value.Category}",
            { Factor: { } factor } => $"{Phrases.Plain(factor)} × {name}{per}",
            _ => name + per,
        };
    }

    /// <summary>As many as a column's figures need, so that their points line up.</summary>
    private static int Places(IEnumerable<decimal?> figures, int least, int most)
    {
        int places = least;
        foreach (decimal figure in figures.OfType<decimal>())
        {
            while (places < most && Math.Round(figure, places) != figure) places++;
        }

        return places;
    }
}
