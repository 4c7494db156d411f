using Burstbook.Site.Pages;
using PuppeteerSharp;

namespace Burstbook.Export;

/// <summary>Prints the page of a part as a PDF, with its pages filled and their numbers in its contents.</summary>
internal sealed class HandoutPrinter(IBrowser browser, ExportPlan plan)
{
    private static readonly string[] Scripts = ["copy.js", "pages.js", "paginate.js"];

    /// <summary>In CSS pixels, of which an inch has 96.</summary>
    private static readonly (int Width, int Height) A4 = (794, 1123), Letter = (816, 1056);

    /// <param name="file">The page, in a site.</param>
    /// <param name="options">Those that the page was written with.</param>
    public async Task<byte[]> PrintAsync(string file, HandoutOptions options)
    {
        try
        {
            await using var page = await browser.NewPageAsync();
            await page.OpenFileAsync(file);
            await PrepareAsync(page, options);
            return await PrintWithPageNumbersAsync(page);
        }
        catch (PuppeteerException error)
        {
            throw new InputException($"The browser could not print {Path.GetFileName(file)}: {error.Message}", error);
        }
    }

    private static string Script(string name)
    {
        using StreamReader reader = new(typeof(HandoutPrinter).Assembly.GetManifestResourceStream($"export/{name}")!);
        return reader.ReadToEnd();
    }

    private static Task<byte[]> PdfAsync(IPage page) =>
        page.PdfDataAsync(new PdfOptions { PreferCSSPageSize = true, Outline = true, Tagged = true, Timeout = 0 });

    private async Task PrepareAsync(IPage page, HandoutOptions options)
    {
        foreach (string name in Scripts)
            await page.EvaluateExpressionAsync(Script(name));

        var copy = new { code = plan.Code, claims = options.Claims, solutions = options.Solutions };
        if (await page.EvaluateFunctionAsync<string[]>("copy => Burstbook.prepareCopy(copy)", copy) is [var broken, ..])
            throw new InputException(broken);
        await page.EmulateMediaTypeAsync(PuppeteerSharp.Media.MediaType.Print);
    }

    /// <summary>The script foresees the page numbers. If the PDF disagrees, it is printed again with its own.</summary>
    private async Task<byte[]> PrintWithPageNumbersAsync(IPage page)
    {
        var (width, height) = plan.Letter ? Letter : A4;
        var foreseen = await page.EvaluateFunctionAsync<Dictionary<string, int>>(
            "sheet => Burstbook.paginate(sheet)", new { width, height });
        byte[] pdf = await PdfAsync(page);

        var found = PdfLinks.PagesOfTargets(pdf, firstPages: foreseen.Values.Min() - 1);
        var printed = foreseen.ToDictionary(
            entry => entry.Key, entry => found.GetValueOrDefault(Uri.UnescapeDataString(entry.Key), entry.Value));
        if (!printed.Except(foreseen).Any())
            return pdf;

        await page.EvaluateFunctionAsync("numbers => Burstbook.numberContents(numbers)", printed);
        return await PdfAsync(page);
    }
}
