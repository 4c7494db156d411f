using System.Buffers.Binary;
using System.Text;
using System.Xml.Linq;
using Burstbook.Export;
using Burstbook.Site.Outline;
using Burstbook.Tests.Site;

namespace Burstbook.Tests.Export;

public sealed class ExporterTests : IDisposable
{
    private readonly SampleRun sample = SampleRun.OfPaper();

    private ExportPlan Plan => new(Path.Combine(sample.Folder, "export"));

    public void Dispose() => sample.Dispose();

    [Fact]
    public async Task A_paper_becomes_a_pdf_and_each_chart_an_svg_and_a_png()
    {
        SiteInBrowser.SkipWithoutBrowser();
        await Export(Plan);

        Assert.Equal(["fig1.png", "fig1.svg", "fig2.png", "fig2.svg", "fig3.png", "fig3.svg", "sample.pdf"], Written());
        byte[] png = Read("sample/fig1.png");
        Assert.Equal((1720, 600),
            (BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(16)), BinaryPrimitives.ReadInt32BigEndian(png.AsSpan(20))));
        Assert.Contains("γ = 0.1", SvgText("sample/fig2.svg"));
        Assert.Contains(SampleRun.Hostile, SvgText("sample/fig3.svg"));

        // The outline, the links and the charts' descriptions are stored uncompressed.
        string pdf = Encoding.Latin1.GetString(Read("sample.pdf"));
        Assert.All(["%PDF-", "(They lock)", "https://doi.org/10.1000/sample", "A line. A trace"],
            text => Assert.Contains(text, pdf));
        Assert.DoesNotContain("file:", pdf);
    }

    [Fact]
    public async Task One_format_of_one_figure_can_be_had_alone()
    {
        SiteInBrowser.SkipWithoutBrowser();
        await Export(Plan with { Formats = [ExportFormat.Png], Only = ["fig2"] });

        Assert.Equal(["fig2.png"], Written());
    }

    [Fact]
    public async Task An_unknown_name_is_refused_with_the_known_ones()
    {
        var refusal = await Assert.ThrowsAsync<InputException>(() => Export(Plan with { Only = ["fig1", "fig"] }));

        Assert.Contains("named fig.", refusal.Message);
        Assert.Contains("sample/fig3", refusal.Message);
    }

    [Fact]
    public async Task A_missing_browser_or_a_file_that_is_none_is_named()
    {
        string missing = Path.Combine(sample.Folder, "chrome"), other = Path.Combine(sample.Folder, "data/sample/fig1.csv");

        Assert.Contains("Install Chromium",
            (await Assert.ThrowsAsync<InputException>(() => Export(Plan with { Browser = missing }))).Message);
        Assert.Contains("did not start",
            (await Assert.ThrowsAsync<InputException>(() => Export(Plan with { Browser = other }))).Message);
        Assert.False(Directory.Exists(Plan.Folder));
    }

    private Task Export(ExportPlan plan) =>
        new Exporter(new Book(sample.Run), plan, TextWriter.Null).ExportAsync(TestContext.Current.CancellationToken);

    private byte[] Read(string path) => File.ReadAllBytes(Path.Combine(Plan.Folder, path));

    private string SvgText(string path) => XElement.Parse(Encoding.UTF8.GetString(Read(path))).Value;

    private IEnumerable<string?> Written() =>
        Directory.GetFiles(Plan.Folder, "*", SearchOption.AllDirectories).Select(Path.GetFileName).Order(StringComparer.Ordinal);
}
