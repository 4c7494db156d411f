using Burstbook.Site;
using Burstbook.Site.Outline;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace Burstbook.Export;

internal enum ExportFormat
{
    Png,
    Svg,
    Pdf,
}

/// <summary>What to export, and into which folder.</summary>
internal sealed record ExportPlan(string Folder)
{
    public IReadOnlyList<ExportFormat> Formats { get; init; } = Enum.GetValues<ExportFormat>();

    /// <summary>Names of papers or figures; empty for all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    public bool Code { get; init; }

    public bool Letter { get; init; }

    public string? Browser { get; init; }
}

/// <summary>Writes the figures and handouts of a run, and names each file as it goes.</summary>
internal sealed class Exporter(Book book, ExportPlan plan, TextWriter log)
{
    /// <summary>250 dots an inch across the text of an A4 page.</summary>
    private const double PngScale = 2;

    // A link to another page would put this machine's path into the PDF, and lead nowhere on any other.
    private const string Prepare = """
        code => {
          if (code) Burstbook.showCode(true);
          for (const link of document.querySelectorAll("a[href]"))
            if (link.protocol === "file:" && !link.getAttribute("href").startsWith("#")) link.removeAttribute("href");
          return Burstbook.readyToPrint();
        }
        """;

    public async Task ExportAsync(CancellationToken cancellation)
    {
        bool images = plan.Formats.Any(format => format != ExportFormat.Pdf);
        List<Figure> charts = [.. book.Charts.Where(figure => images && IsWanted(figure.Name))];
        List<Part> parts = [.. book.Parts.Where(part => plan.Formats.Contains(ExportFormat.Pdf) && IsWanted(part.Id))];
        var names = charts.Select(figure => figure.Name).Concat(parts.Select(part => part.Id));
        if (plan.Only.FirstOrDefault(only => !names.Any(name => Matches(name, only))) is { } unknown)
        {
            var known = book.Parts.Select(part => part.Id).Concat(book.Charts.Select(figure => figure.Name));
            throw new InputException($"Nothing to export is named {unknown}. This run has: {string.Join(", ", known)}.");
        }

        if (charts.Count + parts.Count == 0)
            throw new InputException($"The run in {book.Run.Folder} has no charts.");
        if (!book.Run.Report.Passed)
            log.WriteLine("Note: this run failed, and its handouts say so.");

        await using var browser = await Chromium.LaunchAsync(plan.Browser);
        if (charts.Count > 0)
            await DrawAsync(await ChartRenderer.OpenAsync(browser), charts, cancellation);
        if (parts.Count > 0)
            await PrintAsync(browser, parts, cancellation);
    }

    private static bool Matches(string name, string only) =>
        $"/{name}/".Contains($"/{only.Trim('/')}/", StringComparison.OrdinalIgnoreCase);

    private bool IsWanted(string name) => plan.Only.Count == 0 || plan.Only.Any(only => Matches(name, only));

    private async Task DrawAsync(ChartRenderer renderer, List<Figure> charts, CancellationToken cancellation)
    {
        foreach (var figure in charts)
        {
            if (plan.Formats.Contains(ExportFormat.Png))
                Save($"{figure.Name}.png", await renderer.PngAsync(figure, PngScale).WaitAsync(cancellation));
            if (plan.Formats.Contains(ExportFormat.Svg))
                Save($"{figure.Name}.svg", await renderer.SvgAsync(figure).WaitAsync(cancellation));
        }
    }

    private async Task PrintAsync(IBrowser browser, List<Part> parts, CancellationToken cancellation)
    {
        // Beside the output and not in the temporary folder, which a browser installed as a snap cannot see.
        string site = Path.Combine(plan.Folder, $"printing-{Path.GetRandomFileName()}");
        Directory.CreateDirectory(site);
        try
        {
            SiteWriter.Write(book, site);
            foreach (var part in parts)
                Save($"{part.Id}.pdf", await PrintAsync(browser, Path.Combine(site, part.Page)).WaitAsync(cancellation));
        }
        finally
        {
            Directory.Delete(site, recursive: true);
        }
    }

    private async Task<byte[]> PrintAsync(IBrowser browser, string file)
    {
        try
        {
            await using var page = await browser.NewPageAsync();
            await page.OpenFileAsync(file);
            if (await page.EvaluateFunctionAsync<string[]>(Prepare, plan.Code) is [var broken, ..])
                throw new InputException(broken);

            var format = plan.Letter ? PaperFormat.Letter : PaperFormat.A4;
            return await page.PdfDataAsync(new PdfOptions { Format = format, Outline = true, Tagged = true, Timeout = 0 });
        }
        catch (PuppeteerException error)
        {
            throw new InputException($"The browser could not print {Path.GetFileName(file)}: {error.Message}", error);
        }
    }

    private void Save(string path, byte[] contents)
    {
        File.WriteAllBytes(Paths.Prepare(plan.Folder, path), contents);
        log.WriteLine(Path.Join(plan.Folder, path));
    }
}
