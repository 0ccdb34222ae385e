using System.Text;
using IfcWorks.Costing;

namespace IfcWorks.Exchange.Bc3;

/// <summary>Reads FIEBDC-3, the Spanish format of estimates and price databases, as a bill and a schedule of rates.</summary>
internal static class Bc3Reader
{
    /// <param name="text">The start of a file.</param>
    public static bool Recognises(string text) =>
        Record.StartsAt(text, 0) || (text is not ['<', ..] && text.Contains("~V|", StringComparison.Ordinal) && Record.HasVersion(text));

    /// <param name="name">The file's name without its extension.</param>
    /// <exception cref="InputException">The file is cut off, has a figure that cannot be read, or its concepts form a loop.</exception>
    public static Project Read(ReadOnlyMemory<byte> data, string name, Encoding? encoding, List<Finding> findings)
    {
        try
        {
            return Read(new Database(Record.Split(CharacterSet.Decode(data, encoding, findings)), findings), name, findings);
        }
        catch (OverflowException fault)
        {
            throw new InputException("its figures are too large to calculate with", "Check the prices and quantities.", fault);
        }
    }

    private static Project Read(Database file, string name, List<Finding> findings)
    {
        var structure = new Structure(file, findings);
        var (root, terms) = (structure.Root, file.Coefficients);
        var rates = new RateList(structure, file, GlobalId.Derive("bc3", name, "rates"), findings);
        string title = root.Summary ?? name;
        var blank = new CostSchedule
        {
            GlobalId = GlobalId.Derive("bc3", name, "bill"),
            Id = root.IsDefined ? root.Code : null,
            Name = title,
            Description = root.Text,
            Currency = terms.Currency,
            Prepared = file.Owner is null && root.Date is null ? null
                : new SignOff(file.Owner is null ? null : new Person(null, file.Owner), root.Date),
            Updated = file.Date ?? root.Date,
        };
        var prices = blank with { GlobalId = rates.Id, Kind = CostScheduleKind.Rates, Rounding = rates.Rounding, Items = rates.Items };
        terms.ReportTo(findings, structure.IsBill);
        return new Project
        {
            Name = title,
            Currency = terms.Currency,
            CostSchedules = structure.IsBill
                ? [new Bill(structure, rates, terms, findings).Fill(blank), prices with { Id = null, Name = "Rates", Description = null }]
                : [prices],
        };
    }
}
