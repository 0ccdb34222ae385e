using CsCheck;
using IfcWorks.Costing;

namespace IfcWorks.Tests.Exchange.Sheets;

public class BillLayoutTests
{
    private const string Head = "Code,Description,Qty,Unit,Rate,Amount\n";

    [Theory]
    [InlineData("Amount,Unit,Description,Rate,Qty\n25,m3,Dig,2.5,10")]
    [InlineData("Neubau\n\nOZ;Kurztext;Menge;ME;EP;GP\n1;Dig;10,000;m3;2,50 €;25,00 €")]
    [InlineData("N°;Désignation;Unité;Quantité;P.U. HT;Montant HT\n1;Dig;m3;10;2,5;25")]
    [InlineData("Código;Ud;Resumen;Cantidad;Precio;Importe\n1;m3;Dig;10;2,5;25")]
    [InlineData("Omschrijving;Hoeveelheid;Eenheid;Eenheidsprijs;Totaal\nDig;10;m3;2,5;25")]
    [InlineData("Item,Qty,Cost\nDig,10 m3,2.5")]
    [InlineData("1,Dig,m3,10,2.5,25")]
    [InlineData("Opis,Jedn,Ilosc,Cena,Razem\nDig,m3,10,2.5,25")]
    [InlineData("Description,Qty,Unit,Rate,Amount\n,,,(Rs.),(Rs.)\nDig,10,m3,2.5,25")]
    [InlineData("Description,Qty,Unit,Rate,,Amount\n,,,Labour,Plant,\nDig,10,m3,2,0.5,25")]
    [InlineData("Description,Qty,Unit,Labour,Plant,Total\nDig,10,m3,20,5,25")]
    [InlineData("Hierarchy,Name,Quantity,Unit,Rate,Hire,Query\n1,Dig,10,m3,2,0.5,")]
    [InlineData("Id,Index,Hierarchy,Name,Unit,Quantity,Labor Cost,RateSubtotal,TotalPrice\n71,1,1,Dig,m3,10,2.5,2.5,25")]
    public void Columns_are_found_however_they_are_headed(string csv)
    {
        var bill = Billed.From(csv);
        var item = Assert.Single(bill.First.Items);
        Assert.Equal(("Dig", 10, "m3", 2.5m), (item.Item.Name, item.Quantity, item.Item.Unit, item.Rate));
        bill.ComesTo(25);
    }

    [Fact]
    public void The_map_names_other_headings_or_letters()
    {
        Billed.From("Work,Much,Charge\nDig,10,2", "description=Work", "quantity=Much", "rate=Charge").ComesTo(20);
        Billed.From("Dig,2,10", "quantity=C", "rate=B").ComesTo(20);
    }

    [Theory]
    [InlineData("Dig,4,ONE CUM,5,", 20)]
    [InlineData("Bars,250,100 kg,40,", 100)]
    [InlineData("Bars,2.5,100 kg,40,100", 100)]
    [InlineData("Paint,30,per 10 sqm,7,", 21)]
    [InlineData("Bars,500,kg,800/t,", 400)]
    [InlineData("Set up,,LS,900,", 900)]
    [InlineData("Set up,,,,900", 900)]
    [InlineData("Dig,3,m3,,100", 100)]
    [InlineData("Total station,1,nr,,70", 70)]
    [InlineData("Total demolition,,,,70", 70)]
    [InlineData("Rock,Rate only,m3,90,", 0)]
    [InlineData("Rock,10,m3,90,Rate only", 0)]
    [InlineData("Rock,,m3,90,", 0)]
    [InlineData("Skirting,5,m,incl.,", 0)]
    [InlineData("Lift,2,nr,\"Rs. 12,34,567.50/-\",", 2_469_135)]
    public void A_row_comes_to_what_an_estimator_reads(string row, int total) => Billed.From(Head + "1," + row).ComesTo(total);

    [Theory]
    [InlineData(Head + "1,A\n1.1,B\n1.1.1,x,1,m,1\n1.2,y,1,m,1\n2,z,1,m,1", "A -B --x -y z")]
    [InlineData(Head + "1.0,A\n1,x,1,m,1\n2,y,1,m,1\n2.0,B\n3,z,1,m,1", "A -x -y B -z")]
    [InlineData(Head + "300,A\n310,B\n311,x,1,m,1\n400,C\n410,y,1,m,1", "A -B --x C -y")]
    [InlineData(Head + ",One\n,Aa\nA,x,1,m,1\n,Bb\nB,y,1,m,1\n,Two\n,Cc\nA,z,1,m,1", "One -Aa --x -Bb --y Two -Cc --z")]
    [InlineData(Head + "3010,x,1,m,1\n3011,y,1,m,1", "x y")]
    [InlineData("Level,Description,Qty,Rate\n1,A\n2,x,1,1\n1,y,1,1", "A -x y")]
    [InlineData("Code,Parent,Description,Qty,Rate\nq,,A\nr,,B\ns,q,x,1,1", "A -x B")]
    [InlineData("Level 1,Level 2,Description,Qty,Rate\nA,B,x,1,1\n,,y,1,1\nA,C,z,1,1", "A -B --x --y -C --z")]
    [InlineData("Description,Qty,Rate\nA\n  X,1,1\nY,1,1", "A -X Y")]
    [InlineData(Head + "1,Dig in\n,soft ground\n,by hand,1,m3,1\n2,Fill,1,m3,1\n,and ram", "Dig in soft ground by hand Fill and ram")]
    public void Rows_nest_and_join_as_they_are_laid_out(string csv, string outline) => Assert.Equal(outline, Billed.From(csv).Outline);

    [Fact]
    public void Totals_and_carried_sums_are_stored_and_never_counted()
    {
        var bill = Billed.From(Head + "1,Earth\n1.1,Dig,2,m3,50,100\n,Carried forward,,,,100\n" + Head + ",Brought forward,,,,100\n"
            + "1.2,Fill,1,m3,20,20\n,Total Earth,,,,120\n2,Walls\n2.1,Brick,4,m2,20,80\n,Subtotal,,,,80\n"
            + ",Summary\n,Earth,,,,120\n,Walls,,,,80\n,Total,,,,200\n,Contingency 10%,,,,20\n,VAT,,,20%,44\n,Grand total,,,,264");
        bill.ComesTo(264);
        Assert.Equal("Earth -Dig -Fill Walls -Brick Contingency 10% VAT", bill.Outline);
        Assert.Equal((120, 80, 264), (bill.First["1"].Item.StoredTotal, bill.First["2"].Item.StoredTotal, bill.First.Schedule.StoredTotal));
        Assert.Equal(CostValueKind.ShareOfItems, bill.First.Schedule.Items[^1].Values[0].Kind);
    }

    [Theory]
    [InlineData(",Contingency 10%\n,Discount 5%", 1045)]
    [InlineData(",Overheads,13,%,,130\n,Profit,6,%,,60", 1190)]
    [InlineData("2.2,Waste,,,10%,60", 1060)]
    public void A_percentage_is_of_what_its_amount_shows(string rows, int total) =>
        Billed.From(Head + "1,A\n1.1,x,4,m,100,400\n2,B\n2.1,y,6,m,100,600\n" + rows).ComesTo(total);

    [Fact]
    public void A_wrong_total_is_reported() =>
        Assert.True(Billed.From(Head + "1,Dig,2,m3,50,100\n2,Fill,1,m3,20,20\n,Total,,,,100").First.IsStale);

    [Fact]
    public void A_total_row_may_add_up_every_column() => Billed.From(Head + "1,x,2,m,5,10\n2,y,3,m,1,3\n,Total,5,,6,13").ComesTo(13);

    [Fact]
    public void Any_rows_are_read_or_refused_with_a_message() => Seeded
        .OneOf(Head, "", "Level,Description,Qty,Per,Rate,Total\n", "Code,Name,From,Unit,Labour,Rate\n",
            "Section,Name,Qty,Unit,Rate,Total\n")
        .Select(Seeded.OneOf("", "", "", "", "", "", "", "0", "1", "1.1", "10", "-100%", "m", "%", "Total", "VAT 10%", "Rate per 0 m",
            "Say", "Summary", ".", "100 kg", "999999999999999", "2027-01-01").Array[6].Select(row => string.Join(',', row)).Array[1, 5])
        .ForAll(sheet => Assert.True(
            Record.Exception(() => Billed.From(sheet.Item1 + string.Join('\n', sheet.Item2)).Prices) is var fault
                && fault is null or InputException, $"{fault}"), 500);

    [Fact]
    public void A_collection_repeats_its_pages_and_ends_at_the_next_heading()
    {
        var bill = Billed.From("Item,Description,Qty,Unit,Rate,£\n,BILL 1\n,Earth\nA,Dig,2,m3,20,40\n,To Collection,,,,40\n,Concrete\n"
            + "A,Pour,5,m3,10,50\n,To Collection,,,,50\n,Collection\n,Page 1,,,,40\n,Page 2,,,,50\n,To Summary,,,,90\n"
            + ",BILL 2\nA,Tiles,1,m2,40,40\nB,Repairs,,,,40\n,To Summary,,,,80");
        bill.ComesTo(170);
        Assert.Equal(("BILL 1 -Earth --Dig -Concrete --Pour BILL 2 -Tiles -Repairs", "GBP"), (bill.Outline, bill.First.Currency));
    }

    [Fact]
    public void A_summary_may_stand_first() =>
        Billed.From(Head + ",Summary\n,Walls,,,,100\n,VAT 10%,,,,10\n,Total,,,,110\n,Walls\n1,Brick,10,m2,10,100").ComesTo(110);

    [Fact]
    public void Rounding_follows_the_stored_amounts() => Billed.From(Head + "1,x,1,m,1.4,1\n2,y,1,m,2.4,2").ComesTo(3);

    [Fact]
    public void Sheets_make_one_bill_with_their_summary_and_rates()
    {
        var bill = Billed.FromWorkbook(
            ("Summary", "Description,Amount\nBill 1,100\nBill 2,60\nVAT 10%,16\nTotal,176"),
            ("Earth", Head + "1,Dig,2,m3,R1,100"), ("Walls", Head + "1,Brick,3,m2,20,60"),
            ("Prices", "Code,Description,Unit,Rate\nR1,Digging,m3,50"));
        bill.ComesTo(176);
        Assert.Equal("Earth -Dig Walls -Brick VAT 10%", bill.Outline);
        Assert.Equal(6, bill.Project.CostSchedules.SelectMany(each => each.Items).DistinctBy(item => item.GlobalId).Count());
    }

    [Fact]
    public void A_rate_that_the_file_lacks_keeps_its_code() => Assert.Equal(
        new CostValue { Kind = CostValueKind.Rate, Name = "EX-1" }, Billed.From(Head + "1,Dig,2,m3,EX-1").First["1"].Item.Values[0]);

    [Fact]
    public void A_dated_rate_holds_until_the_next()
    {
        var rates = Billed.From("Code,Name,Unit,Rate,From\nL,Mason,h,30,2026-01-01\nL,Mason,h,33,2027-01-01");
        Assert.Equal(33, rates.First["L"].Rate);
        Assert.Equal(30, Pricing.Calculate(rates.Project, new DateOnly(2026, 12, 31))[0]["L"].Rate);
    }

    [Fact]
    public void A_printed_build_up_gives_a_rate_from_its_resources()
    {
        var rates = Billed.From("4.1,Lay pipe\n,Cost for 10 m\n" + Head + ",Materials\nM1,Pipe,10,m,8,80\n,Labour\nL1,Fitter,2,h,30,60\n"
            + ",Tools @ 5%,,,,3\n,Total,,,,143\n,Profit @ 10%,,,,14.3\n,Rate per m,,,,15.73\n,Say,,,,16");
        Assert.Equal((16, "m", false), (rates.First["4.1"].Rate, rates.First["4.1"].Item.Unit, rates.First["4.1"].IsStale));
        Assert.Equal([1], rates.First["4.1"].Item.Values[2].Of);
        Assert.Equal((6, 30), (rates.First["4.1"].Categories["Labour"], rates.Prices[1]["L1"].Rate));
    }

    [Fact]
    public void Bonsai_queries_are_kept_and_cost_nothing_until_measured()
    {
        var bill = Billed.From("Hierarchy,Name,Quantity,Unit,Value,Property,Query\n1,Walls,,,9,NetArea,IfcWall");
        Assert.Equal([new("Query", "IfcWall"), new UserField("Property", "NetArea")], bill.First.Schedule.Items[0].Fields);
        bill.ComesTo(0);
    }

    [Theory]
    [InlineData("ID,Name,Duration,Cost\n1,Dig,2d,500")]
    [InlineData("Name,Start,Qty,Unit,Rate\nDig,2027-03-01,1,m3,5")]
    public void A_task_list_with_costs_stays_a_task_list(string csv) => Assert.Empty(Billed.From(csv).Project.CostSchedules);

    [Theory]
    [InlineData(Head + "1,x,1,m,€5\n2,y,1,m,$5", "row 3 has an amount in $, but row 2 has one in EUR")]
    [InlineData(Head + "1,x,some,m,5", "row 2, column 'Qty': 'some' is not a number")]
    [InlineData(Head + "1,x,1,m,NaN", "'NaN' is not a number")]
    [InlineData(Head + "1,x,1,m,#REF!", "'#REF!' is not a number")]
    [InlineData("Description;Qty;Rate\nx;1.250;4", "may mean 1.25 or 1250")]
    [InlineData(Head, "there are no items")]
    public void What_cannot_be_priced_is_refused(string csv, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Billed.From(csv)).Message);
}
