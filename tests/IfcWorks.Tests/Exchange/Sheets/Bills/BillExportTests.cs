using ClosedXML.Excel;
using CsCheck;
using IfcWorks.Costing;
using IfcWorks.Exchange.Sheets;

namespace IfcWorks.Tests.Exchange.Sheets;

public class BillExportTests
{
    private static readonly string?[] Texts =
        [null, "Dig", "=1+1", " a; b|c ", "Total", "5%", "'t", "Two\nlines", "Béton \"C30\"", "007", "Amount"];

    [Theory]
    [InlineData(false, 100)]
    [InlineData(true, 12)]
    public void An_exported_bill_imports_unchanged(bool asWorkbook, int count) => Gen.Int.Select(Any).ForAll(
        project =>
        {
            var read = Billed.From(Write(project, asWorkbook)).Project;
            Dump.AssertSame(Comparable(project), Comparable(read));
        },
        count);

    [Fact]
    public void Formulas_recalculate_to_their_stored_results() => Gen.Int.Select(Any).ForAll(
        project =>
        {
            using var workbook = new XLWorkbook(new MemoryStream(Write(project, asWorkbook: true)));
            var stored = workbook.Worksheets.SelectMany(sheet => sheet.CellsUsed(cell => cell.HasFormula))
                .Select(cell => (Cell: cell, Result: cell.CachedValue)).ToList();
            workbook.RecalculateAllFormulas();
            Assert.All(stored, each => Assert.True(
                each.Result.IsNumber ? each.Cell.Value.IsNumber && Math.Abs(each.Result.GetNumber() - each.Cell.GetDouble()) < 1e-6
                    : each.Cell.GetString().Length == 0,
                $"{each.Cell.Address}: {each.Cell.FormulaA1} gives {each.Cell.Value}, not {each.Result}"));
        },
        20);

    [Fact]
    public void A_changed_rate_reaches_the_total_in_the_workbook()
    {
        var bill = Billed.FromWorkbook(
            ("Bill", "Description,Qty,Unit,Rate\nDig,2,m3,R1\nVAT,,,10%"), ("Prices", "Code,Description,Unit,Rate\nR1,Digging,m3,50"));
        using var workbook = new XLWorkbook(new MemoryStream(Write(bill.Project, asWorkbook: true)));
        workbook.Worksheet("Prices").CellsUsed(cell => cell.Value.Equals(50)).Single().Value = 70;
        workbook.RecalculateAllFormulas();
        Assert.Equal(154, workbook.Worksheet(1).CellsUsed(cell => cell.HasFormula).Last().GetDouble(), 6);
    }

    [Fact]
    public void A_spreadsheet_gets_the_tasks_unless_the_bill_is_asked_for()
    {
        using var scratch = new Scratch();
        var bill = Billed.From("Description,Qty,Rate\nDig,2,5").First.Schedule;
        bill = bill.With(bill.Items[0] with { Products = [GlobalId.Derive("wall")] });
        var project = Billed.From("Name,Duration,Start\nDig,2d,2027-03-01").Project.With(bill);
        project = project.WithTimings(CriticalPath.Calculate(project));
        Assert.Contains(ProjectFile.Create(project, scratch["a.csv"]), finding => finding.Message.Contains("1 cost schedule"));
        Assert.Contains(ProjectFile.Create(project, scratch["a.xer"]), finding => finding.Message.Contains("1 cost schedule"));
        var lost = ProjectFile.Create(project, scratch["b.csv"], new SaveOptions { Content = SheetContent.Bill });
        Assert.Equal("a bill leaves out the ties to model elements of 1 item", Assert.Single(lost).Message);
        Assert.Contains("spreadsheet bill", Run.Ok("convert", scratch["b.csv"], scratch["b.xlsx"]).Errors);
        Assert.Contains("CSV bill", Run.Ok("info", scratch["b.csv"]).Output);
        Assert.Equal(2, Run.Of("convert", scratch["a.csv"], scratch["c.csv"], "--to", "bill").Status);
    }

    private static byte[] Write(Project project, bool asWorkbook)
    {
        using var output = new MemoryStream();
        if (asWorkbook) BillExport.WriteWorkbook(project, null, output, []);
        else BillExport.WriteCsv(project, null, output, []);
        return output.ToArray();
    }

    /// <summary>Priced, with positions for GlobalIds, and to the digits that a workbook keeps.</summary>
    private static Project Comparable(Project project)
    {
        project = project.WithPrices(Pricing.Calculate(project));
        var ids = project.CostSchedules.SelectMany(each => each.Items).Index()
            .ToDictionary(each => each.Item.GlobalId, each => Id(each.Index));
        return project with
        {
            CostSchedules = [.. project.CostSchedules.Select(schedule => schedule with
            {
                GlobalId = default,
                StoredTotal = Rounding.To(6, schedule.StoredTotal ?? 0),
                Items = [.. schedule.Items.Select(item => item with
                {
                    GlobalId = ids[item.GlobalId],
                    Parent = item.Parent is { } parent ? ids[parent] : null,
                    StoredTotal = item.StoredTotal is { } total ? Rounding.To(6, total) : null,
                    Values = [.. item.Values.Select(Plain)],
                })],
            })],
        };

        CostValue Plain(CostValue value) => value with
        {
            Rate = value.Rate is { } rate ? ids[rate] : null,
            Amount = value.Amount is { } amount ? Rounding.To(6, amount) : null,
            Components = [.. value.Components.Select(Plain)],
        };
    }

    private static GlobalId Id(int number) => GlobalId.Derive($"{number}");

    private static Project Any(int seed)
    {
        var random = new Random(seed);
        List<CostItem> rates = [];
        int count = 0;
        var list = Schedule(CostScheduleKind.Rates, rates);
        return new Project { Name = Pick(Texts), Currency = "EUR", CostSchedules = [Schedule(CostScheduleKind.Tender, []), list] };

        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];

        // With many digits, so that no result is a half, which binary arithmetic may round the other way.
        decimal Figure() => ((random.Next(1000, 3_000_000) * 10) + Pick(1, 3, 7, 9)) / 1_000_000m;

        CostSchedule Schedule(CostScheduleKind kind, List<CostItem> items)
        {
            List<GlobalId> open = [];
            for (int i = random.Next(1, 9); i > 0; i--)
            {
                open = open[..random.Next(open.Count + 1)];
                items.Add(new CostItem
                {
                    GlobalId = Id(++count),
                    Id = Pick(null, $"{count}.10", "A"),
                    Name = Pick(Texts),
                    Description = Pick(Texts),
                    Parent = open is [.., var parent] ? parent : null,
                    Unit = Pick(null, "kg", "t"),
                    Quantity = kind == CostScheduleKind.Rates ? null : Pick<decimal?>(null, Figure()),
                    Values = [.. Enumerable.Range(0, Pick(0, 1, 1, 3)).Select(_ => Value(kind))],
                    Fields = Pick<UserField[]>([], [new("Query", "IfcWall"), new("Rate", "2.5", UserFieldKind.Number)]),
                    Codes = Pick<Code[]>([], [new("E10", "NRM", "a; b"), new("x")]),
                    PreparedOn = Pick<SiteTime?>(null, new(2027, 1, 2, 8)),
                });
                open.Add(Id(count));
            }

            return new CostSchedule
            {
                GlobalId = Id(++count),
                Id = Pick(Texts),
                Name = Pick(Texts),
                Status = Pick(Texts),
                Kind = kind,
                Items = items,
                Currency = Pick(null, "EUR"),
                Updated = new SiteTime(2027, 3, 1),
                Approved = Pick(null, new SignOff(new Person("Ann", "de Wit", "7"), new SiteTime(2027, 2, 1, 9, 30))),
                Rounding = Pick(Rounding.Default, new() { Totals = null }, new() { Quantities = 3, Values = 3, Rates = 3, Totals = 0 }),
            };
        }

        CostValue Value(CostScheduleKind owner)
        {
            var kind = Pick([.. Enum.GetValues<CostValueKind>(), CostValueKind.Amount, CostValueKind.Amount, CostValueKind.Rate]);
            var value = kind switch
            {
                CostValueKind.Rate when rates.Count > 0 => CostValue.OfRate(Pick([.. rates]).GlobalId, Pick<decimal?>(null, Figure() / 10)),
                CostValueKind.ShareOfValues => CostValue.MarkUp(Figure() / 100) with { Of = Pick<int[]>([], [0], [1]) },
                CostValueKind.ShareOfItems when owner != CostScheduleKind.Rates => new CostValue { Kind = kind, Factor = Figure() / 100 },
                >= CostValueKind.Add =>
                    new CostValue { Kind = kind, Components = [CostValue.Price(Figure() - 15), CostValue.Price(Figure())] },
                _ => CostValue.Price(Figure(), Pick(null, "Labour", "*")),
            };
            return Pick(value, value with
            {
                Name = Pick(Texts),
                Description = Pick(Texts),
                Condition = Pick(Texts),
                Currency = Pick(null, "EUR"),
                Basis = Pick<Quantity?>(null, new(7, null), new(3000, "kg")),
                From = Pick<DateOnly?>(null, new(2027, 1, 1), new(2028, 1, 1)),
            });
        }
    }
}
