using System.IO.Compression;
using System.Text;
using Burstbook.Site.Outline;
using Burstbook.Site.Pages;
using Bursting.Notebooks.Hosting;
using Bursting.Notebooks.Protocol;
using PuppeteerSharp;
using Sdcb.SimdCodecs.Png;

namespace Burstbook.Export;

/// <summary>Turns charts into images with the site's own script, all in one page of a browser.</summary>
internal sealed class ChartRenderer
{
    private const double SmallScale = 1.5;

    private readonly IPage page;

    private ChartRenderer(IPage page) => this.page = page;

    public static async Task<ChartRenderer> OpenAsync(IBrowser browser)
    {
        var page = await browser.NewPageAsync();
        string[] scripts = [NotebookHost.Plotly.Text, Assets.Text(Assets.Figures), Assets.Text(Assets.Images)];
        foreach (string script in scripts)
            await page.AddScriptTagAsync(new AddTagOptions { Content = script });
        return new(page);
    }

    /// <summary>A PNG with <paramref name="scale"/> pixels to each CSS pixel of the chart.</summary>
    public async Task<byte[]> PngAsync(ShownFigure figure, double scale) =>
        Convert.FromBase64String(await DrawAsync(figure, "png", scale));

    public async Task<byte[]> SvgAsync(ShownFigure figure) =>
        Encoding.UTF8.GetBytes(Uri.UnescapeDataString(await DrawAsync(figure, "svg", 1)));

    /// <summary>A PNG of 256 colours, small enough to be stored in a notebook.</summary>
    public async Task<byte[]> SmallPngAsync(ShownFigure figure) => WithPalette(
        Convert.FromBase64String(await DrawAsync(figure, "pixels", SmallScale)), (int)(FigureOutput.Width * SmallScale));

    /// <summary>A PNG of at most 256 colours, from rows of red, green, blue and alpha bytes. Dither would cost bytes.</summary>
    public static byte[] WithPalette(byte[] pixels, int width)
    {
        PngWriteOptions options = new() { Quantize = new() { Dither = false }, CompressionLevel = CompressionLevel.SmallestSize };
        return PngWriter.Encode(pixels, width, height: pixels.Length / 4 / width, options);
    }

    /// <summary>What follows the comma in the image's data URL.</summary>
    private async Task<string> DrawAsync(ShownFigure figure, string format, double scale)
    {
        try
        {
            string url = await page.EvaluateFunctionAsync<string>(
                "(...given) => Burstbook.image(...given)", figure.Json, format, scale);
            return url[(url.IndexOf(',', StringComparison.Ordinal) + 1)..];
        }
        catch (PuppeteerException error)
        {
            throw new InputException(
                $"The chart {figure.Name} in {figure.Chapter.Result.Source} cannot be drawn: {error.Message}", error);
        }
    }
}
