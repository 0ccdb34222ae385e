namespace IfcWorks.Exchange.Sheets;

/// <summary>The columns of a bill or a list of rates, with their usual names in English, German, French, Spanish and Dutch.</summary>
internal static class BillColumns
{
    private static readonly List<Column> Known = [];

    public static readonly Column Id = Define("Code", "identification,item no,item number,item code,item ref,item #,code no,cost code,"
        + "ref,ref no,reference,oz,ordnungszahl,pos,pos nr,position,positionsnummer,código,cód,n° article,n° de prix,art,article,réf,"
        + "artikelnummer,art nr,bestekpost,postnummer,post,codering,sl no,s no,sr no,serial no,no,nr,n°,#,numéro,nummer,id,item,partida");
    public static readonly Column Name = Define("Description", "item description,description of item,description of items,"
        + "description of work,description of works,item of work,item name,particulars,kurztext,bezeichnung,leistung,beschreibung,"
        + "leistungsbeschreibung,désignation,désignation des ouvrages,désignation des travaux,libellé,resumen,descripción,concepto,"
        + "omschrijving,beschrijving,name,nom,nombre,naam,text,work item");
    public static readonly Column Details = Define("Details", "long description,long text,specification,langtext,descriptif,texto,"
        + "toelichting");
    public static readonly Column Level = Define("Level", "index,outline level,hierarchy,depth,ebene,niveau,nivel");
    public static readonly Column Wbs = Define("WBS", "wbs code,wbs no,outline number,psp,psp-code,edt");
    public static readonly Column Parent = Define("Parent", "parent code,parent id,übergeordnet,padre");
    public static readonly Column Qty = Define("Quantity", "qty,qnty,quant,quantities,total quantity,total qty,estimated quantity,"
        + "menge,anzahl,quantité,quantités,qté,qte,cantidad,medición,canpres,cant,hoeveelheid,aantal,hoev");
    public static readonly Column Unit = Define("Unit", "units,uom,unit of measure,unit of measurement,einheit,me,mengeneinheit,einh,eh,"
        + "unité,u,unidad,ud,uds,unid,eenheid,eenh");
    public static readonly Column Rate = Define("Rate", "unit rate,unit price,unit cost,price per unit,cost per unit,rate per unit,"
        + "total rate,rate total,rate subtotal,einheitspreis,ep,e-preis,einzelpreis,prix unitaire,pu,pu ht,prix unitaire ht,"
        + "precio unitario,prpres,eenheidsprijs,prijs per eenheid,price,preis,prix,precio,prijs,tarief");
    public static readonly Column Amount = Define("Amount", "total amount,amount total,total price,total cost,line total,total,subtotal,"
        + "extension,extended price,gesamtpreis,gp,g-preis,gesamtbetrag,betrag,gesamt,summe,montant,montant ht,prix total,total ht,"
        + "importe,imppres,precio total,importe total,bedrag,totaal,totaalprijs,totaalbedrag");
    public static readonly Column Per = Define("Per", "rate per,basis,unit basis,price unit,preiseinheit,pro,par,por");
    public static readonly Column RateCode = Define("Rate Code", "rate id,rate ref,rate reference,price code,code prix,código de precio");
    public static readonly Column Category = Define("Category", "cost type,cost category,kostenart,catégorie,categoría,kostensoort");
    public static readonly Column From = Define("Valid From", "effective from,effective date,applicable date,gültig ab,valable du,"
        + "à partir du,válido desde,geldig vanaf,from,ab,von,du,desde,vanaf,van");
    public static readonly Column Until = Define("Valid Until", "valid to,effective to,expires,gültig bis,valable jusqu'au,válido hasta,"
        + "geldig tot,until,to,bis,au,hasta,tot");
    public static readonly Column Currency = Define("Currency", "währung,devise,moneda,valuta");
    public static readonly Column Query = Define("Query");
    public static readonly Column Property = Define("Property");

    /// <summary>Those that people's sheets may have.</summary>
    public static readonly Column[] Usual = [.. Known];

    // Only our own exports have the rest.
    public static readonly Column BuildUp = Define("Build-up");
    public static readonly Column PerUnit = Define("Per Unit");
    public static readonly Column LineType = Define("Line Type");
    public static readonly Column LineName = Define("Line Name");
    public static readonly Column RateKey = Define("Rate Key");
    public static readonly Column Of = Define("Share Of");
    public static readonly Column Condition = Define("Condition");
    public static readonly Column Prepared = Define("Prepared On");
    public static readonly Column Classification = Define("Classification");
    public static readonly Column Facts = Define("IfcWorks Cost Schedule");

    public static IReadOnlyList<Column> All => Known;

    /// <summary>The column that a key of <c>--map</c> names; null if bills have none.</summary>
    public static Column? Named(string key) =>
        Usual.Where(column => column.Rank(Words.Fold(key)) >= 0).MinBy(column => column.Rank(Words.Fold(key)));

    /// <exception cref="InputException">The map names a column that there is not.</exception>
    public static Dictionary<Column, string> Resolve(IReadOnlyDictionary<string, string> map)
    {
        var chosen = new Dictionary<Column, string>();
        foreach (var (key, heading) in map)
        {
            chosen[Named(key) ?? throw new InputException(
                $"--map names the column '{key}', which bills do not have",
                $"Before the = put one of: {string.Join(", ", Usual.Select(column => column.Key))}.")] = heading.Trim();
        }

        return chosen;
    }

    private static Column Define(string heading, string otherNames = "")
    {
        Known.Add(new Column(heading, otherNames));
        return Known[^1];
    }
}
