using System.Text.Json;
using System.Text.Json.Nodes;
using AngleSharp.Html.Parser;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Runs;
using Burstbook.Site;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Tests.Site;

/// <summary>A finished run in a temporary folder, made without a kernel: an invented paper, and a notebook that fails.</summary>
internal sealed class SampleRun : IDisposable
{
    /// <summary>Text that would run, were it ever taken for markup.</summary>
    public const string Hostile = "</script><img src=x onerror=\"window.ran=1\"><script>window.ran=1</script>";

    public const string Map = "notebooks/01-sample/01-map", Pair = "notebooks/01-sample/02-pair";

    private const string Csv = "data/sample/fig1.csv";

    private static readonly PaperOutput Paper = new(
        "sample", "Sample 2001", new("A. Author", "A sample paper", "Phys. Rev. E 1, 1", 2001, "10.1000/sample"),
        "01-sample", [], []);

    public SampleRun(params (string Path, Cell[] Cells)[] notebooks)
    {
        List<ExecutedNotebook> executed = [.. notebooks.Select(notebook => new ExecutedNotebook(
            new($"{notebook.Path}.ipynb", Path.Combine(Folder, "source", $"{notebook.Path}.ipynb"), 1,
                [.. Failures(notebook.Cells)]),
            new(notebook.Cells, [])))];
        Run = new(Folder, new()
        {
            Scale = "paper",
            Seed = 1,
            Provenance = new(new Dictionary<string, string>(), null, "a processor", "a system", 1),
            Notebooks = [.. executed.Select(notebook => notebook.Result)],
            Figures = [new("sample/fig1", [Csv], $"{Map}.ipynb", "one")],
        }, executed);

        File.WriteAllText(Paths.Prepare(Folder, Csv), "n,x\n0,1\n");
        foreach (var (result, document) in executed)
        {
            var blank = document with
            {
                Cells = [.. document.Cells.Select(cell => cell with { Outputs = [], ExecutionCount = null })],
            };
            File.WriteAllText(Paths.Prepare(Folder, $"source/{result.Path}"), blank.ToJson());
        }
    }

    public string Folder { get; } = Directory.CreateTempSubdirectory("burstbook site é#").FullName;

    public FinishedRun Run { get; }

    public string Site => Path.Combine(Folder, "site");

    public static (string, Cell[])[] PaperNotebooks =>
    [
        (Map,
        [
            Prose("title",
                "# The map at $\\alpha = 4$\n\n"
                + "$$x_{n+1} = \\frac{a}{1 - x_n} + y_n + \\beta_n, \\qquad y_{n+1} = y_n - \\mu (x_n + 1) + \\mu \\sigma$$\n\n"
                + "See [the pair](02-pair.ipynb#They-Lock)."),
            Code("open", "var paper = Open();", Shown(Paper)),
            Prose("first", "## It bursts"),
            Code("one", "Draw(1);", Shown(Chart(1)), Claims(Claim("rate", Verdict.Reproduced), Claim("sign", Verdict.Corrected))),
            Prose("long", "## It goes on\n\n" + string.Concat(Enumerable.Repeat("A paragraph, to make the page long.\n\n", 60))),
            Code("two", "Draw(2);", Shown(WithSlider(Chart(2)))),
        ]),
        (Pair,
        [
            Prose("title", $"# A pair `{Hostile}`\n\n{Hostile}\n\n![remote](https://example.invalid/a.png)\n\n## They lock"),
            Code("open", $"// {Hostile}", Shown(Paper), new StreamOutput("stdout", Hostile)),
            Code("three", "Draw(3);", Shown(Chart(3, Hostile)),
                Claims(Claim("lag", Verdict.Differs) with { Statement = Hostile })),
            Code("table", "Tabulate();",
                Shown(new TableOutput(new("sample/table1", "Table 1", "Rates"), "", null, [], ["g_c"], [["0.5"]]))),
        ]),
    ];

    public static SampleRun OfPaper() => new(PaperNotebooks);

    public static Cell Prose(string id, string markdown) => new(id, CellKind.Markdown, markdown);

    public static Cell Code(string id, string code, params Output[] outputs) =>
        new(id, CellKind.Code, code) { Outputs = outputs, ExecutionCount = 1 };

    public static DisplayOutput Shown(CellOutput output) =>
        new(new() { [CellOutput.MimeType] = JsonNode.Parse(output.ToJson()), ["text/html"] = $"<p>{output.GetType().Name}</p>" });

    public static FigureOutput Chart(int number, string title = "A trace") => new(
        new($"sample/fig{number}", $"Fig. {number}", title), $"Of g_c. {title}", null, [], $"A line. {title}",
        JsonSerializer.SerializeToNode(new
        {
            data = new[] { new { y = new[] { 1, number, 0 }, line = new { color = "#ff0000", width = 6 } } },
            layout = new { height = 300, xaxis = new { title = new { text = Markup.ToHtml(title) } } },
            narrow = new { height = 200 },
        })!.AsObject());

    /// <summary>Writes the site, and gives one of its pages.</summary>
    public string Read(string page)
    {
        if (!Directory.Exists(Site))
            SiteWriter.Write(Run, Site);
        return File.ReadAllText(Path.Combine(Site, page));
    }

    /// <summary>Saves the file that a link of a page holds, and gives its path.</summary>
    public string Download(string page, string fileName)
    {
        var link = new HtmlParser().ParseDocument(Read(page)).QuerySelector($"a[download='{fileName}']")!;
        string file = Path.Combine(Folder, fileName);
        File.WriteAllBytes(file, Convert.FromBase64String(link.GetAttribute("href")!.Split(',')[1]));
        return file;
    }

    public void Dispose() => Directory.Delete(Folder, recursive: true);

    private static FigureOutput WithSlider(FigureOutput chart)
    {
        chart.Plotly["frames"] = JsonNode.Parse("""[{"name":"0","data":[{"y":[1,2,0]}]},{"name":"1","data":[{"y":[7,8,9]}]}]""");
        chart.Plotly["layout"]!["sliders"] = JsonNode.Parse("""
            [{"active":0,"currentvalue":{"prefix":"γ = "},
              "steps":[{"label":"0.1","method":"animate","args":[["0"]]},{"label":"0.2","method":"animate","args":[["1"]]}]}]
            """);
        return chart;
    }

    private static DisplayOutput Claims(params ClaimResult[] claims) => Shown(new ClaimsOutput(claims));

    private static ClaimResult Claim(string name, Verdict verdict) => new()
    {
        Id = $"sample/{name}",
        Place = "Sec. II",
        Statement = $"The {name} is 2.5.",
        Printed = 2.5,
        Tolerance = 0.05,
        Measured = 2.513,
        Uncertainty = 0.004,
        Reason = "Half the last printed digit.",
        Verdict = verdict,
        Expected = verdict,
    };

    private static IEnumerable<CellFailure> Failures(Cell[] cells) => cells.SelectMany((cell, index) =>
        cell.Outputs.OfType<ErrorOutput>()
            .Select(error => new CellFailure(index + 1, cell.Id, FailureKind.Error, error.Message)));
}
