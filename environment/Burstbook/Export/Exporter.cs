using Burstbook.Site;
using Burstbook.Site.Outline;
using Burstbook.Site.Pages;

namespace Burstbook.Export;

/// <summary>Writes the figures and handouts of a run, and names each file as it goes.</summary>
internal sealed class Exporter(Book book, ExportPlan plan, TextWriter log)
{
    /// <summary>250 dots an inch across the text of an A4 page.</summary>
    private const double PngScale = 2;

    public async Task ExportAsync(CancellationToken cancellation)
    {
        bool images = plan.Formats.Any(format => format != ExportFormat.Pdf);
        List<ShownFigure> charts = [.. book.Charts.Where(figure => images && IsWanted(figure.Name))];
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
            await PrintAsync(new HandoutPrinter(browser, plan), parts, cancellation);
    }

    private static bool Matches(string name, string only) =>
        $"/{name}/".Contains($"/{only.Trim('/')}/", StringComparison.OrdinalIgnoreCase);

    private bool IsWanted(string name) => plan.Only.Count == 0 || plan.Only.Any(only => Matches(name, only));

    private async Task DrawAsync(ChartRenderer renderer, List<ShownFigure> charts, CancellationToken cancellation)
    {
        foreach (var figure in charts)
        {
            if (plan.Formats.Contains(ExportFormat.Png))
                Save($"{figure.Name}.png", await renderer.PngAsync(figure, PngScale).WaitAsync(cancellation));
            if (plan.Formats.Contains(ExportFormat.Svg))
                Save($"{figure.Name}.svg", await renderer.SvgAsync(figure).WaitAsync(cancellation));
        }
    }

    private async Task PrintAsync(HandoutPrinter printer, List<Part> parts, CancellationToken cancellation)
    {
        // Beside the output and not in the temporary folder, which a browser installed as a snap cannot see.
        string site = Path.Combine(plan.Folder, $"printing-{Path.GetRandomFileName()}");
        Directory.CreateDirectory(site);
        try
        {
            SiteWriter.Write(book, site);
            foreach (var part in parts)
            {
                foreach (var (name, options) in CopiesOf(part))
                {
                    string file = Path.Combine(site, part.PagePath);
                    File.WriteAllText(file, HandoutPage.Of(new(book, part.PagePath) { Part = part }, options).ToString());
                    Save(name, await printer.PrintAsync(file, options).WaitAsync(cancellation));
                }
            }
        }
        finally
        {
            Directory.Delete(site, recursive: true);
        }
    }

    /// <summary>The copies of a part's handout that are wanted. Without solutions, one copy serves both.</summary>
    private IEnumerable<(string File, HandoutOptions Options)> CopiesOf(Part part)
    {
        bool hasSolutions = part.Chapters.SelectMany(chapter => chapter.Document.Cells).Any(cell => cell.IsSolution);
        if (plan.Copy != HandoutCopy.Teacher || !hasSolutions)
            yield return ($"{part.Id}.pdf", plan.Handout with { Solutions = false });
        if (plan.Copy != HandoutCopy.Student && hasSolutions)
            yield return ($"{part.Id}.teacher.pdf", plan.Handout with { Solutions = true });
    }

    private void Save(string path, byte[] contents)
    {
        File.WriteAllBytes(Paths.Prepare(plan.Folder, path), contents);
        log.WriteLine(Path.Join(plan.Folder, path));
    }
}
