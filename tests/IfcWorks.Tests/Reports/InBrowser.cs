using Microsoft.Playwright;

namespace IfcWorks.Tests.Reports;

/// <summary>Opens a report from disk, as its reader does. An error in the page, or any request beyond it, fails the test.</summary>
public abstract class InBrowser(Browser browser) : IClassFixture<Browser>, IAsyncDisposable
{
    private readonly Scratch scratch = new();
    private readonly List<string> faults = [];
    private IPage? page;

    protected IPage Page => page ?? throw new InvalidOperationException("No report is open.");

    protected List<string> Requests { get; } = [];

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (page is not null) await page.CloseAsync();
        scratch.Dispose();
        Assert.Empty(faults);
        Assert.Empty(Requests.Skip(1));
    }

    /// <summary>The browser is far from UTC and does not speak English, and neither may show.</summary>
    protected async Task Open(string report, bool runsScript = true)
    {
        page = await browser.NewPage(new()
        {
            ViewportSize = new() { Width = 1440, Height = 900 },
            TimezoneId = "America/Los_Angeles",
            Locale = "de-DE",
            JavaScriptEnabled = runsScript,
        });
        page.PageError += (_, error) => faults.Add(error);
        page.Console += (_, message) => faults.Add(message.Text);
        page.Request += (_, request) => Requests.Add(request.Url);
        await page.GotoAsync(new Uri(scratch.Write("report.html", report)).AbsoluteUri);
    }

    protected Task<string[]> Texts(string selector) =>
        Page.EvaluateAsync<string[]>("selector => [...document.querySelectorAll(selector)].map(found => found.textContent)", selector);

    protected Task<string[]> Ids() => Texts("#view .row .id");

    protected async Task<int> Count(string selector) => (await Texts(selector)).Length;

    protected ILocator Row(string id) => Page.Locator($"#view .row:has(.id:text-is('{id}'))");

    /// <summary>The outline of each shape in the chart that matches, without its stroke, in the window's pixels.</summary>
    protected async Task<Box[]> Boxes(string selector) => Array.ConvertAll(
        await Page.EvaluateAsync<double[][]>(
            """
            selector => [...document.querySelectorAll(`#view ${selector}`)].map(shape => {
              const [box, { e, f }] = [shape.getBBox(), shape.getScreenCTM()];
              return [box.x + e, box.y + f, box.x + box.width + e, box.y + box.height + f];
            })
            """,
            selector),
        sides => new Box(sides[0], sides[1], sides[2], sides[3]));

    protected async Task Press(params string[] keys)
    {
        foreach (string key in keys) await Page.Keyboard.PressAsync(key);
    }

    protected readonly record struct Box(double Left, double Top, double Right, double Bottom)
    {
        public double Width => Right - Left;

        public double Middle => (Top + Bottom) / 2;
    }
}
