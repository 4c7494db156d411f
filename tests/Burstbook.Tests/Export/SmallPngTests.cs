using Burstbook.Export;
using Burstbook.Site.Outline;
using Burstbook.Tests.Site;
using Bursting.Notebooks.Plots;
using PuppeteerSharp;

namespace Burstbook.Tests.Export;

/// <summary>The browser's decoder is the judge of what we encode.</summary>
public sealed class SmallPngTests(SiteInBrowser site) : IClassFixture<SiteInBrowser>
{
    [Fact]
    public async Task Up_to_256_colours_stay_exact() =>
        Assert.Equal(0, await LargestErrorAsync(256, i => [(byte)(i % 64 * 2), (byte)(i / 64 * 2), 200]));

    [Fact]
    public async Task The_many_colours_of_a_map_stay_close() => Assert.InRange(
        await LargestErrorAsync(4096, i => Convert.FromHexString(Ink.Ramp(i / 4095.0).ToString()[1..])), 1, 6);

    [Fact]
    public async Task A_stored_chart_shows_its_line_on_white_in_fewer_bytes_than_the_browsers_png()
    {
        await using var page = await site.OpenAsync("differences.html");
        var renderer = await ChartRenderer.OpenAsync(page.Browser);
        var chart = new Book(site.Sample.Run).Charts.First();

        byte[] small = await renderer.SmallPngAsync(chart);
        var pixels = (await Decode(page, small, 430, 150)).Chunk(4).ToList();

        Assert.Equal([255, 255, 255, 255], pixels[0]);
        Assert.Contains(pixels, pixel => pixel is [255, 0, 0, 255]);
        Assert.InRange(small.Length, 0, (await renderer.PngAsync(chart, 1.5)).Length / 2);
    }

    /// <summary>The most that any channel of a pixel has changed, out of 255.</summary>
    private async Task<int> LargestErrorAsync(int count, Func<int, byte[]> redGreenBlue)
    {
        await using var page = await site.OpenAsync("differences.html");
        byte[] pixels = [.. Enumerable.Range(0, count).SelectMany(i => redGreenBlue(i).Append((byte)255))];

        int[] decoded = await Decode(page, ChartRenderer.WithPalette(pixels, width: 64), 64, count / 64);
        return pixels.Zip(decoded, (given, got) => Math.Abs(given - got)).Max();
    }

    private static Task<int[]> Decode(IPage page, byte[] png, int width, int height) => page.EvaluateFunctionAsync<int[]>("""
        async (png, width, height) => {
          const picture = Object.assign(new Image(), { src: `data:image/png;base64,${png}` });
          await picture.decode();
          const canvas = new OffscreenCanvas(width, height).getContext("2d");
          canvas.drawImage(picture, 0, 0, width, height);
          return [...canvas.getImageData(0, 0, width, height).data];
        }
        """, Convert.ToBase64String(png), width, height);
}
