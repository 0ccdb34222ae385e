using System.Text;
using CsCheck;
using IfcWorks.Step;

namespace IfcWorks.Tests.Step;

public class TextTests
{
    [Theory]
    [InlineData("'It''s; #1'", "It's; #1")]
    [InlineData(@"'a\\b'", @"a\b")]
    [InlineData(@"'T\X\FCr'", "Tür")]
    [InlineData(@"'\X2\041F043E043B\X0\!'", "Пол!")]
    [InlineData(@"'\X2\D83CDFD7\X0\'", "🏗")]
    [InlineData(@"'\X4\0001F3D7\X0\'", "🏗")]
    [InlineData("'\\X2\\041F\r\n043E\\X0\\ and\n more'", "По and more")]
    [InlineData(@"'T\S\|r'", "Tür")]
    [InlineData(@"'\S\'12'", "§12")]
    [InlineData(@"'\S\''12'", "§12")]
    [InlineData(@"'12\S\''", "12§")]
    [InlineData(@"'\PE\\S\?\S\^\PA\\S\?'", "По¿")]
    [InlineData(@"'C:\Users\Site\X\plan'", @"C:\Users\Site\X\plan")]
    [InlineData(@"'C:\\S\\'", @"C:\S\")]
    [InlineData("'Tür 门'", "Tür 门")]
    [InlineData("'Bob's wall'", "Bob's wall")]
    [InlineData("''", "")]
    public void Strings_are_decoded(string written, string text)
    {
        using var file = IfcText.Step(IfcText.Around($"#1=X({written},7);\n#2=X('next');"));

        Assert.Equal((text, 7, "next"), (file.Find(1)![0].AsText, file.Find(1)![1].AsInteger, file.Find(2)![0].AsText));
    }

    [Fact]
    public void Raw_bytes_that_are_not_UTF_8_are_Windows_1252() =>
        Assert.Equal("Tür €", StepText.Decode([(byte)'T', 0xFC, (byte)'r', (byte)' ', 0x80]));

    [Theory]
    [InlineData("It's a\\b", @"'It''s a\\b'")]
    [InlineData("Tür\n🏗", @"'T\X2\00FC\X0\r\X2\000A\X0\\X4\0001F3D7\X0\'")]
    public void Strings_are_written_in_printable_ASCII(string text, string written) =>
        Assert.Equal(written, StepValue.Text(text).ToString());

    [Fact]
    public void Any_text_reads_back_as_it_was_written() =>
        Seeded.OneOf("\\", "'", "S", "X", "2", "0", "P", "A", "\n", "é", "门", "🏗", " ", ",", ")", ";", "\0").Array[0, 12]
            .Select(string.Concat).ForAll(
                text =>
                {
                    using var file = IfcText.Step(IfcText.Around($"#1=X({StepValue.Text(text)},7);"));

                    Assert.Equal((text, 7), (file.Find(1)![0].AsText, file.Find(1)![1].AsInteger));
                },
                count: 1000);

    [Theory]
    [InlineData(1, "1.")]
    [InlineData(-0.25, "-0.25")]
    [InlineData(1e-5, "1.E-05")]
    [InlineData(2.5e22, "2.5E+22")]
    public void A_real_always_has_a_point(double value, string written) =>
        Assert.Equal((written, value), (StepValue.Real(value).ToString(), StepValue.Whole(Encoding.ASCII.GetBytes(written)).AsNumber));
}
