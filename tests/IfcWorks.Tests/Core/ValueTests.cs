namespace IfcWorks.Tests.Core;

public class ValueTests
{
    [Theory]
    [InlineData("2027-03-01T08:00", "2027-03-01T08:00")]
    [InlineData("2027-03-01", "2027-03-01T00:00")]
    [InlineData(" 2027/3/1 8:05 ", "2027-03-01T08:05")]
    [InlineData("2027-03-01T16:59:59.9", "2027-03-01T17:00")]
    [InlineData("2027-03-01T08:00:29Z", "2027-03-01T08:00")]
    [InlineData("2027-03-01T08:00:00+09:30", "2027-03-01T08:00")]
    [InlineData("2027-12-31T24:00:00", "2028-01-01T00:00")]
    [InlineData("1900-01-01", "1900-01-01T00:00")]
    [InlineData("2399-12-31T23:59", "2399-12-31T23:59")]
    public void Times_are_read_as_the_site_clock_shows_them(string text, string expected) =>
        Assert.Equal(expected, SiteTime.Parse(text).ToString());

    [Theory]
    [InlineData("")]
    [InlineData("01/03/2027")]
    [InlineData("2027-02-29")]
    [InlineData("2027-03-01T25:00")]
    [InlineData("2027-03-01T08:00 tomorrow")]
    [InlineData("1899-12-30")]
    [InlineData("2400-01-01")]
    public void What_is_no_time_in_range_is_refused(string text) => Assert.False(SiteTime.TryParse(text, out _));

    [Fact]
    public void A_GlobalId_is_a_UUID_in_base_64()
    {
        // 0x41 is 1 * 64 + 1, and 128 set bits are one digit of two bits and 21 of six.
        Assert.Equal("0000000000000000000011", GlobalId.FromGuid(Guid.Parse("00000000-0000-0000-0000-000000000041")).ToString());
        Assert.Equal("3$$$$$$$$$$$$$$$$$$$$$", GlobalId.FromGuid(Guid.AllBitsSet).ToString());
        Assert.Equal(Guid.AllBitsSet, new GlobalId("3$$$$$$$$$$$$$$$$$$$$$").ToGuid());
    }

    [Theory]
    [InlineData("4$$$$$$$$$$$$$$$$$$$$$")]
    [InlineData("3$$$$$$$$$$$$$$$$$$$$")]
    [InlineData("3$$$$$$$$$$$$$$$$$$$$-")]
    public void An_id_of_the_wrong_start_length_or_alphabet_is_invalid(string text) => Assert.False(new GlobalId(text).IsValid);

    [Fact]
    public void Derived_ids_are_valid_repeatable_and_distinct()
    {
        var ids = Enumerable.Range(0, 50_000).Select(i => GlobalId.Derive("task", $"A{i}")).ToList();

        Assert.All(ids, id => Assert.True(id.IsValid));
        Assert.Equal(ids.Count, ids.Distinct().Count());
        Assert.Equal(ids[7], GlobalId.Derive("task", "A7"));
        Assert.NotEqual(GlobalId.Derive("ab", "c"), GlobalId.Derive("a", "bc"));
    }
}
