using System.Globalization;
using System.Text.RegularExpressions;

namespace IfcWorks.Exchange.Sheets;

/// <summary>What the wording of a bill's rows and cells says.</summary>
internal static partial class BillWords
{
    private const RegexOptions Loose = RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture;

    private static readonly Dictionary<string, string> Categories = Words.Meanings(
        ("Labour", "labour,labor,lohn,lohnkosten,main d'oeuvre,main d'œuvre,mano de obra,arbeid,loon"),
        ("Material", "material,materials,stoffe,matériaux,fourniture,fournitures,materiales,materiaal"),
        ("Plant", "plant,equipment,machinery,gerät,geräte,matériel,maquinaria,equipo,materieel"),
        ("Subcontract", "subcontract,subcontractor,subcontracts,nachunternehmer,fremdleistung,sous-traitance,subcontrata,onderaanneming"),
        ("Other", "other,sundries,sonstiges,divers,otros,overig"));

    private static readonly Dictionary<string, decimal> Counts =
        Words.Meanings((1m, "one"), (10m, "ten"), (100m, "hundred"), (1000m, "thousand"));

    /// <summary>The kind of cost that a heading such as "Labour rate" or "B (MATERIALS)" names; else null.</summary>
    public static string? CategoryOf(string text) =>
        text.Length > 40 ? null : Categories.GetValueOrDefault(Words.Fold(AroundCategory().Replace(text, "")));

    public static bool IsLumpSum(string? unit) => Words.Fold(unit ?? "") is "ls" or "lumpsum" or "sum" or "item" or "lot" or "job"
        or "provsum" or "ps" or "psch" or "pschl" or "pauschal" or "pauschale" or "forfait" or "ff" or "fft" or "ens" or "pa" or "post";

    public static bool IsRateOnly(string text) => Words.Fold(text) is "rateonly" or "ro" or "qro" or "nurep" or "nep" or "pm"
        or "pourmemoire" or "soloprecio" or "verrekenprijs";

    /// <summary>A word that stands where a price would, to say that there is none.</summary>
    public static bool IsNoPrice(string text) => Words.Fold(text) is "" or "incl" or "inc" or "included" or "excl" or "excluded" or "nil"
        or "deleted" or "omitted" or "tbc" or "tba" or "tbd" or "poa" or "byothers" or "free" or "inkl" or "enthalten" or "entfallt"
        or "bauseits" or "inclus" or "compris" or "incluido" or "inbegrepen" or "vervallen";

    public static bool IsSummary(string text) => Summary().IsMatch(Words.Fold(text));

    /// <summary>Reads "ONE CUM", "100 kg", "per 10 sqm" or "m2". Null for no text.</summary>
    public static Quantity? BasisOf(string text)
    {
        if (text.Length == 0) return null;
        var match = Basis().Match(Words.Plain(text));
        string count = match.Groups["count"].Value, unit = match.Groups["unit"].Value.Trim();
        decimal value = count.Length == 0 ? 1 : Counts.TryGetValue(Words.Fold(count), out decimal word) ? word
            : decimal.Parse(Thousands().Replace(count, "").Replace(',', '.'), CultureInfo.InvariantCulture);
        return value == 0 ? new Quantity(1, text) : new Quantity(value, unit.Length == 0 ? null : unit);
    }

    /// <summary>0.05 for "Contingency @ 5 %"; null if the text has no percentage.</summary>
    public static decimal? ShareIn(string text) => Percentage().Matches(Words.Plain(text)) is [.., var last]
        ? decimal.Parse(last.Groups["number"].Value.Replace(',', '.'), CultureInfo.InvariantCulture) / 100
        : null;

    [GeneratedRegex(@"^\W*((sub|grand|page|net|gross)\W?)?(totals?|totaal|totaux)\b|\b(sub\W?)?total\W*$|^\W*(sous\W?total|suma\b|sum of\b"
        + @"|\w*summe\b|gesamt(betrag|preis)?\b|\w*totaal|(montant|importe) total|(netto|brutto)(betrag)?\W*$|(contract|tender) sum)"
        + @"|\bto (\w+ )?(summary|collection)\b", Loose)]
    public static partial Regex Total();

    [GeneratedRegex(@"grand|gesamt|g[eé]n[eé]ral|brutto|\bttc\b|\bincl|\binkl|eind|contract|tender|presupuesto", Loose)]
    public static partial Regex GrandTotal();

    [GeneratedRegex(@"\b(carried|brought) (forward|fwd|over|down)|^\W*(total |balance )?[bc]/fw?d?\b|^\W*([uü]e?bertrag\b|[aà] reporter"
        + @"|report\W*$|suma y sigue|suma anterior|over te brengen|page total)", Loose)]
    public static partial Regex Carried();

    [GeneratedRegex(@"\b(contingenc|vat\b|gst\b|tax|overhead|profit|mark\W?up|discount|rebate|fees?\b|add\b|less\b|prelim|mwst|ust\b"
        + @"|mehrwertsteuer|umsatzsteuer|zuschlag|nachlass|rabatt|wagnis|unvorherge|tva\b|remise|al[eé]as|impr[eé]v|iva\b|gastos generales"
        + @"|beneficio|descuento|btw\b|onvoorzien|winst|korting|algemene kosten)", Loose)]
    public static partial Regex MarkUp();

    [GeneratedRegex(@"\b(discount|rebate|less|deduct|nachlass|rabatt|remise|descuento|korting)\b", Loose)]
    public static partial Regex Deduction();

    [GeneratedRegex(@"^\W*(schedule of |list of |unit )?rates\W*$|schedule of rates|(price|rate) (list|book|library)|preisliste"
        + @"|bordereau de[s]? prix|cuadro de precios|prijslijst", Loose)]
    public static partial Regex RateList();

    [GeneratedRegex(@"\b(amount|total|betrag|gp|gesamt|montant|importe|bedrag|totaal)\b", Loose)]
    public static partial Regex AmountWord();

    [GeneratedRegex(@"\b(rate|price|preis|prix|precio|prijs)\b", Loose)]
    public static partial Regex RateWord();

    [GeneratedRegex(@"^(grand|general|main|final|bill)?(summary|collection|abstract)|^(zusammenstellung|zusammenfassung|recapitula|resumen"
        + "|samenvatting|recapitulatie)")]
    private static partial Regex Summary();

    [GeneratedRegex(@"^\W*[a-z0-9](?=[ .)])|\b(unit|rates?|price|costs?|amount|total|ep|gp|einheitspreis|preis|betrag|pu|prix|unitaire"
        + @"|montant|precio|importe|prijs|bedrag|eur|usd|gbp|chf|inr|rs)\b", Loose)]
    private static partial Regex AroundCategory();

    [GeneratedRegex(@"^((per|pro|je|par|por)\s+|/\s*)?((?<count>[1-9][0-9]{0,2}[., ]000|[0-9]{1,9}([.,][0-9]{1,6})?)(?![0-9])"
        + @"|(?<count>one|ten|hundred|thousand)\s)?\s*(?<unit>.*)$", Loose | RegexOptions.Singleline)]
    private static partial Regex Basis();

    [GeneratedRegex("[., ](?=000$)")]
    private static partial Regex Thousands();

    [GeneratedRegex(@"(?<![0-9.,])(?<number>[0-9]{1,3}([.,][0-9]{1,6})?) ?%", Loose)]
    private static partial Regex Percentage();
}
