using System.Text;
using IfcWorks.Step;
using IfcWorks.Step.Schemas;
using IfcWorks.Step.Writing;

namespace IfcWorks.Tests.Step;

public class StepFileTests
{
    [Theory]
    [InlineData("#1=X();\n#2 X();", "line 7: \"#2 X();\" is no instance")]
    [InlineData("#1=X()\n#2=X();", "line 6: \"#1=X()\" runs into the next instance")]
    [InlineData("#1=X();\n\n<<<<<<< HEAD\n#2=X();", "line 8: \"<<<<<<< HEAD\" is no instance")]
    [InlineData("#1=X()", "line 8: the data section has no ENDSEC")]
    [InlineData("#99999999999999999999=X();", "line 6:")]
    public void Junk_among_the_instances_is_refused_with_its_line(string data, string message)
    {
        foreach (string lineEnd in (string[])["\n", "\r\n", "\r"])
        {
            Assert.StartsWith(
                message, Assert.Throws<StepException>(() => IfcText.Step(IfcText.Around(data).ReplaceLineEndings(lineEnd))).Message);
        }
    }

    [Fact]
    public void A_garbled_instance_is_an_error_only_when_it_is_needed()
    {
        using var file = IfcText.Step(IfcText.Around("#1=X((1,2);\n#2=X(3);"));

        Assert.Equal(3, file.Find(2)![0].AsInteger);
        Assert.StartsWith("line 6: the brackets", Assert.Throws<StepException>(() => file.Find(1)).Message);
    }

    [Fact]
    public void Of_two_instances_with_one_number_the_first_is_read()
    {
        using var file = IfcText.Step(IfcText.Around("#1=X('first');\n#1=X('second');"));

        Assert.Equal("first", Assert.Single(file.All("X"))[0].AsText);
        Assert.Equal("duplicate-number", Assert.Single(file.Faults).Code);
    }

    [Fact]
    public void What_follows_the_end_mark_is_not_read()
    {
        using var file = IfcText.Step(IfcText.Around("#1=X();") + "#2=X(); it's junk");

        Assert.Equal((1, "trailing-text"), (file.Count, Assert.Single(file.Faults).Code));
    }

    [Theory]
    [InlineData("IFC2X_FINAL", "IFC2X", 15)]
    [InlineData("IFC2X2_FINAL", "IFC2X2", 10)]
    [InlineData("ifc2x3", "IFC2X3", 10)]
    [InlineData("IFC4", "IFC4", 13)]
    [InlineData("IFC4X1", "IFC4X1", 13)]
    [InlineData("IFC4X2", "IFC4X2", 13)]
    [InlineData("IFC4X3_RC3", "IFC4X3", 13)]
    public void Each_release_has_its_table(string identifier, string release, int atLeastTaskAttributes)
    {
        var schema = Schema.For(identifier)!;

        Assert.Equal(release, schema.Release);
        Assert.InRange(schema.Find("IFCTASK")!.Attributes.Length, atLeastTaskAttributes, atLeastTaskAttributes + 1);
        Assert.True(schema.Find("IfcWallStandardCase")!.Is("IfcProduct"));
        Assert.True(schema.Find("IfcSIUnit")!.Attributes[0].IsDerived);
    }

    [Theory]
    [InlineData("IFCWORKCALENDAR(@1,$,'Site','Notes',$,(#2),$,.FIRSTSHIFT.)", "WorkingTimes", "(#2)", "lacking Identification")]
    [InlineData("IFCWORKPLAN(@1,$,'Site',$,$,$,'c',$,$,$,$,$,'s','f',.PLANNED.)", "StartTime", "'s'", "1 too many before StartTime")]
    [InlineData("IFCWORKCALENDAR(@1,$,'Site',$,$,$,(#2))", "WorkingTimes", "(#2)", "lacking ExceptionTimes, PredefinedType")]
    [InlineData("IFCTASK(@1,$,'Site',$,$,'A1',$,$,.T.,5)", "Priority", "5", "read as in IFC2X3")]
    [InlineData("IFCROAD(@1,$,'Site',$,$,$,$,$,$,.NOTDEFINED.)", "PredefinedType", ".NOTDEFINED.", "")]
    public void A_record_that_breaks_its_release_is_matched_by_type_and_reported(
        string record, string attribute, string value, string message)
    {
        using var file = IfcText.Step(IfcText.Around($"#1={record};"));

        Assert.Equal(("Site", value), (file.Find(1)!["Name"].AsText, file.Find(1)![attribute].ToString()));
        Assert.Contains(message, Assert.Single(file.Faults).Message);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Instances_are_added_and_removed_with_the_files_own_line_ends(string lineEnd)
    {
        using var file = IfcText.Step(IfcText.Around("#5=X(1); /* kept */\n#9=X(2);\n#7=X(3);").ReplaceLineEndings(lineEnd));
        var edits = new StepEdits(file);
        edits.Find(9)!.IsRemoved = true;
        edits.Add("IfcSIUnit").Set("UnitType", StepValue.Enumeration("TIMEUNIT")).Set("Name", StepValue.Enumeration("SECOND"));

        Assert.Equal(
            IfcText.Around("#5=X(1); /* kept */\n#7=X(3);\n#10=IFCSIUNIT(*,.TIMEUNIT.,$,.SECOND.);").ReplaceLineEndings(lineEnd),
            Written(edits));
    }

    [Fact]
    public void UTF_16_is_read_and_copied_as_it_is()
    {
        byte[] bytes = [0xFF, 0xFE, .. Encoding.Unicode.GetBytes(IfcText.Around("#1=X('Tür');"))];
        using var file = StepFile.Open(ByteSource.Of(bytes));
        var copy = new MemoryStream();
        new StepEdits(file).WriteTo(copy);

        Assert.Equal("Tür", file.Find(1)![0].AsText);
        Assert.Equal(bytes, copy.ToArray());
    }

    [Fact]
    public void A_record_may_be_longer_than_many_chunks()
    {
        using var file = IfcText.Step(
            IfcText.Around($"#1=X(({string.Join(',', Enumerable.Repeat("(1.,2.,3.)", 300_000))}),'end');\n#2=X('next');"));

        Assert.Equal(("end", "next"), (file.Find(1)![1].AsText, file.Find(2)![0].AsText));
    }

    [Fact]
    public void Instances_beyond_four_gigabytes_are_found_and_edited()
    {
        var source = new HugeFile();
        using var file = StepFile.Open(source);
        var edits = new StepEdits(file);
        edits.Find(HugeFile.Records)![0] = StepValue.Text("edited");
        var output = new Tail();

        edits.WriteTo(output);

        Assert.True(file.Find(HugeFile.Records)!.Place.FileStart > uint.MaxValue);
        Assert.Equal((HugeFile.Records, source.Length + "edited".Length), (file.Count, output.Count));
        Assert.Contains($"#{HugeFile.Records}=X('edited');", output.Text);
    }

    private static string Written(StepEdits edits)
    {
        var output = new MemoryStream();
        edits.WriteTo(output);
        return Encoding.UTF8.GetString(output.ToArray());
    }

    /// <summary>
    /// A file that is made up as it is read: a block for the header, one for each instance and one for the end, padded with comments.
    /// </summary>
    private sealed class HugeFile : ByteSource
    {
        public const int Records = 45_000;
        private const int Block = 100_000;

        public override long Length => (Records + 2L) * Block;

        public override int Read(long offset, Span<byte> buffer)
        {
            buffer = buffer[..(int)Math.Min(buffer.Length, Length - offset)];
            buffer.Fill((byte)' ');
            for (long block = offset / Block; block * Block < offset + buffer.Length; block++)
            {
                Put(buffer, (block * Block) - offset, block == 0 ? "ISO-10303-21;DATA;/*" : "/*");
                string end = block == 0 ? "*/" : block > Records ? "*/ENDSEC;END-ISO-10303-21;" : $"*/#{block}=X('');";
                Put(buffer, ((block + 1) * Block) - end.Length - offset, end);
            }

            return buffer.Length;
        }

        private static void Put(Span<byte> buffer, long at, string text)
        {
            for (long i = Math.Max(0, -at); i < text.Length && at + i < buffer.Length; i++) buffer[(int)(at + i)] = (byte)text[(int)i];
        }
    }

    /// <summary>Counts what is written, and keeps the part beyond the last instance but one.</summary>
    private sealed class Tail : MemoryStream
    {
        public long Count { get; private set; }

        public string Text => Encoding.ASCII.GetString(ToArray());

        public override void Write(byte[] buffer, int offset, int count)
        {
            if ((Count += count) > HugeFile.Records * 100_000L) base.Write(buffer, offset, count);
        }
    }
}
