using Burstbook.Documents;
using Burstbook.Export;
using Burstbook.Site.Outline;
using Burstbook.Tests.Site;
using PuppeteerSharp;
using UglyToad.PdfPig;

namespace Burstbook.Tests.Jupyter;

/// <summary>A plot that Plotly.NET has restyled, and a chart in three dimensions that is all its own, in each place.</summary>
public sealed class PlainChartTests
{
    public const string Attractor = """
        using Plotly.NET.CSharp;
        var orbit = new Experiment(Network.Of(new HindmarshRose()), duration: 300, dt: 0.1).Record();
        var red = Plotly.NET.Color.fromString("#ff0000");
        Chart.Line3D<double, double, double, string>(
            orbit["x"], orbit["y"], orbit["z"], LineColor: red, LineWidth: 6, UseDefaults: false)
        """;

    private const string Restyled = """
        Plot.Trace(orbit, "x").ToChart().WithYAxisStyle<double, double, string>(ShowGrid: true, GridColor: red)
        """;

    /// <summary>Our own line and axis label, with the red grid that Plotly.NET added.</summary>
    private const string RestyledIsDrawn = """
        document.querySelector(".js-line[d*='L']") && document.querySelector(".ytitle")?.textContent === "x"
            && document.querySelector(".ygrid")?.style.stroke === "rgb(255, 0, 0)"
        """;

    private const string CountRedPixels = """
        async png => {
          const picture = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
          await picture.decode();
          const canvas = new OffscreenCanvas(picture.width, picture.height).getContext("2d");
          canvas.drawImage(picture, 0, 0);
          const { data } = canvas.getImageData(0, 0, picture.width, picture.height);
          return data.filter((red, i) => i % 4 === 0 && red > 200 && data[i + 1] < 100).length;
        }
        """;

    [Fact]
    public async Task The_site_the_exports_and_the_stored_outputs_show_both()
    {
        SiteInBrowser.SkipWithoutBrowser();
        using var space = SmallCollection.Create();
        string notebook = space.WriteDemo(SmallCollection.Import, Attractor, Restyled);
        foreach (string command in (string[])["run", "export --format pdf --format png", "refresh --from artifacts/run"])
        {
            var ending = await space.RunAsync(command.Split(' '));
            Assert.True(ending.ExitCode == ExitCode.Passed, ending.Output + ending.Error);
        }

        await using var browser = await Chromium.LaunchAsync();
        var page = await JupyterServer.NewPageAsync(browser);
        var charts = new Book(space.Load()).Charts.ToList();
        await page.OpenFileAsync(space[$"artifacts/run/site/{charts[0].Chapter.PagePath}"]);
        await AssertBothAreDrawnAsync(page);
        Assert.Equal("A chart of x against t.", charts[1].Chart!.Alt);

        using var handout = PdfDocument.Open(Directory.GetFiles(space["artifacts/run/export"], "*.pdf").Single());
        Assert.True(handout.GetPages().SelectMany(sheet => sheet.GetImages()).Single().TryGetPng(out byte[]? printed));
        var stored = Notebook.Read(space[notebook]).Cells.SelectMany(cell => cell.Outputs).OfType<DisplayOutput>()
            .Select(output => output.Text("image/png")).OfType<string>();
        var exported = charts.Select(chart => File.ReadAllBytes(space[$"artifacts/run/export/{chart.Name}.png"]));
        string[] pictures = [.. stored, .. exported.Append(printed).Select(Convert.ToBase64String)];
        Assert.Equal(5, pictures.Length);
        foreach (string picture in pictures)
            await AssertHasRedLinesAsync(page, picture);
    }

    [Fact]
    public async Task Jupyter_shows_both()
    {
        SmallCollection.SkipWithout("jupyter-notebook");
        SiteInBrowser.SkipWithoutBrowser();
        using var space = SmallCollection.Create();
        string notebook = space.WriteDemo(SmallCollection.Import, Attractor, Restyled);
        await using var server = await JupyterServer.StartAsync(space);
        await using var browser = await Chromium.LaunchAsync();
        var page = await JupyterServer.NewPageAsync(browser);
        await page.GoToAsync(server.Url($"notebooks/{notebook}"));
        Assert.SkipWhen(await page.QuerySelectorAsync("#jupyter-config-data") is not null, "It needs the classic notebook.");

        await page.WaitForExpressionAsync("window.Jupyter?.notebook?.kernel?.info_reply?.implementation");
        await page.EvaluateExpressionAsync("Jupyter.notebook.execute_cells([0, 1, 2])");
        await page.WaitForSelectorAsync(".ygrid, .output_error");
        Assert.Null(await page.QuerySelectorAsync(".output_error"));
        await AssertBothAreDrawnAsync(page);
    }

    private static async Task AssertBothAreDrawnAsync(IPage page)
    {
        await page.WaitForExpressionAsync(RestyledIsDrawn);
        var scene = await page.WaitForSelectorAsync(".gl-container canvas");

        // WebGL draws at the next frame.
        await page.EvaluateExpressionAsync("new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
        await AssertHasRedLinesAsync(page, await scene.ScreenshotBase64Async());
    }

    private static async Task AssertHasRedLinesAsync(IPage page, string png) =>
        Assert.InRange(await page.EvaluateFunctionAsync<int>(CountRedPixels, png), 500, int.MaxValue);
}
