using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using static IfcWorks.Tests.Reports.Reported;

namespace IfcWorks.Tests.Reports;

public class PageTests
{
    [Theory]
    [InlineData("<style>(.*?)</style>", "style-src")]
    [InlineData("<script type=\"module\">(.*?)</script>", "script-src")]
    public void The_policy_allows_only_what_the_page_holds(string element, string directive)
    {
        string page = House.Report();
        byte[] source = Encoding.UTF8.GetBytes(Regex.Match(page, element, RegexOptions.Singleline).Groups[1].Value);

        Assert.Contains("content=\"default-src 'none';", page);
        Assert.Contains($"{directive} 'sha256-{Convert.ToBase64String(SHA256.HashData(source))}';", page);
    }

    [Fact]
    public void Users_text_opens_and_closes_no_element()
    {
        string all = string.Concat(HostileNames);

        string page = Hostile().Report(all, Finding.Warning("x", all, all));

        Assert.Equal((2, 2), (Regex.Count(page, "<script"), Regex.Count(page, "</script")));
        Assert.Equal(3, Regex.Count(page, "</(noscript|title|style)"));
        Assert.DoesNotMatch("<!--|<img|<b>", page);
    }

    [Fact]
    public void Half_a_character_is_replaced() =>
        Assert.Contains("broken \uFFFD", House.Change("dig", task => task with { Name = "broken \uD83D" }).Report());

    [Theory]
    [InlineData("de-DE")]
    [InlineData("ar-SA")]
    [InlineData("tr-TR")]
    public void The_page_is_the_same_in_every_culture(string culture)
    {
        var programme = House.Task("snag", days: 1.25, after: "pour", lag: Lag.Share(-0.125)).AsOf(Monday.At(8))
            .Change("dig", task => task with { Progress = new Progress { ActualStart = Monday.At(8), Completion = 0.125 } });

        Assert.Equal(ReportIn(CultureInfo.InvariantCulture), ReportIn(new CultureInfo(culture)));

        string ReportIn(CultureInfo chosen)
        {
            var before = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = chosen;
            try
            {
                return programme.Report(House.Frozen("contract"));
            }
            finally
            {
                CultureInfo.CurrentCulture = before;
            }
        }
    }
}
