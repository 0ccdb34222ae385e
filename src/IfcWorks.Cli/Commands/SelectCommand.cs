using System.CommandLine;
using System.Globalization;
using IfcWorks.Cli.Output;
using IfcWorks.Products;

namespace IfcWorks.Cli.Commands;

internal sealed class SelectCommand : FileCommand
{
    private const int IdWidth = 22, ClassWidth = 16, StoreyWidth = 12, QuantityWidth = 11;
    private readonly Argument<string> query = new("QUERY") { Description = "Classes and filters, in IfcOpenShell's selector syntax" };
    private readonly Option<string?> quantity;
    private readonly Option<string?> unit;
    private readonly Option<string?> format;

    public SelectCommand()
        : base(
            "select", "List the elements that a query finds, and take a quantity off them",
            "select clinic.ifc \"IfcWall, IsExternal=TRUE\" --quantity NetVolume", "MODEL", "An IFC model")
    {
        Arguments.Add(query);
        quantity = Add<string?>("--quantity", "A quantity or property, Count, or a formula over them", "FORMULA");
        unit = Add<string?>("--unit", "The unit of the quantity; metric if left out", "UNIT");
        format = AddFormat();
    }

    /// <summary>To three places, which is a millimetre or a litre.</summary>
    public static string Figure(decimal value) => value.ToString("#,0.###", CultureInfo.InvariantCulture);

    protected override int Run(ProjectFile file)
    {
        var (style, formula) = (FormatOf(format), Parsed.GetValue(quantity));
        if (formula is null && Parsed.GetValue(unit) is not null) throw new InputException("--unit is given alone", "Give --quantity too.");
        var elements = file.Select(Parsed.GetValue(query)!);
        var takeOff = formula is null ? null : file.TakeOff(elements.Select(element => element.GlobalId), formula, Parsed.GetValue(unit));

        if (style == OutputFormat.Table) Print(elements, takeOff);
        else WriteRows(RowWriter.For(style, Terminal.Out), elements, takeOff);
        string total = takeOff is { Parts.Count: > 0 } ? $"; {formula}: {Figure(takeOff.Total.Value)} {takeOff.Total.Unit}".TrimEnd() : "";
        string summary = $"{Wording.Count(elements.Count, "element")}{total}.";
        if (style == OutputFormat.Table) Cells.Wrap(Terminal.Out, summary, 0, Terminal.Width);
        else Terminal.Say(summary);
        var doubts = takeOff is null ? [] : file.WithProducts(index => Linking.ElementFindings.Of(index, "", formula!, takeOff));
        Show(file.Path, [.. file.Findings, .. doubts]);
        return CommandLine.Done;
    }

    private static decimal? PartOf(TakeOff? takeOff, Element element) =>
        takeOff is not null && takeOff.Parts.TryGetValue(element.GlobalId, out decimal part) ? part : null;

    private static void WriteRows(RowWriter rows, IReadOnlyList<Element> elements, TakeOff? takeOff)
    {
        rows.Begin("global_id", "class", "name", "tag", "type", "storey", "quantity", "unit");
        foreach (var element in elements)
        {
            rows.Text(element.GlobalId.ToString()).Text(element.Class).Text(element.Name).Text(element.Tag).Text(element.TypeName)
                .Text(element.Storey).Number(PartOf(takeOff, element)).Text(takeOff?.Total.Unit).EndRow();
        }

        rows.End();
    }

    private void Print(IReadOnlyList<Element> elements, TakeOff? takeOff)
    {
        if (elements.Count == 0) return;
        int nameWidth = Terminal.Width - IdWidth - ClassWidth - StoreyWidth - 3 - (takeOff is null ? 0 : QuantityWidth);
        Row("GlobalId", "Class", "Name", "Storey", takeOff?.Total.Unit ?? "Quantity");
        foreach (var element in elements)
        {
            string part = PartOf(takeOff, element) is { } known ? Figure(known) : "lacking";
            Row(element.GlobalId.ToString(), element.Class, element.Name ?? "", element.Storey ?? "", part);
        }

        void Row(string id, string entity, string name, string storey, string part)
        {
            Cells.Fit(Terminal.Out, id, IdWidth);
            Cells.Fit(Terminal.Out.Write(' '), entity, ClassWidth);
            Cells.Fit(Terminal.Out.Write(' '), name, nameWidth);
            Cells.Fit(Terminal.Out.Write(' '), storey, StoreyWidth);
            if (takeOff is not null) Terminal.Out.Write(' ').Write(Cells.Printable(part).PadLeft(QuantityWidth - 1));
            Terminal.Out.EndLine();
        }
    }
}
