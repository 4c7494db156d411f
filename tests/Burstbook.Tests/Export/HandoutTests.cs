using System.Text.Json;
using System.Text.RegularExpressions;
using Burstbook.Documents;
using Burstbook.Export;
using Burstbook.Site.Outline;
using Burstbook.Site.Pages;
using Burstbook.Tests.Site;
using Burstbook.Tests.Support;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Protocol;
using UglyToad.PdfPig;
using PdfPage = UglyToad.PdfPig.Content.Page;

namespace Burstbook.Tests.Export;

/// <summary>The handouts of a paper whose figures, set where they stand, would each leave up to half a page empty.</summary>
public sealed class HandoutTests(HandoutTests.Printed printed) : IClassFixture<HandoutTests.Printed>
{
    private const int Figures = 5;

    [Fact]
    public async Task Only_the_teachers_copy_has_the_solutions_and_their_rows()
    {
        string student = TextOf(await printed.Student), teacher = TextOf(await printed.Teacher);

        Assert.Contains("Find the period.", student);
        Assert.All(["It is twelve steps.", "The answer holds.", "Teacher’s copy"], text =>
        {
            Assert.Contains(text, teacher);
            Assert.DoesNotContain(text, student);
        });
    }

    [Fact]
    public async Task The_title_page_says_whose_it_is_and_where_the_notebooks_are_and_the_last_has_the_licence()
    {
        var pages = await printed.Student;

        Assert.Contains("Maps & <b>\"bursts\"</b> · Zoë Teacher · Spring term", TextOf([pages[0]]));
        Assert.Contains("https://example.invalid/course", TextOf([pages[0]]));
        Assert.Contains("Maps & <b>\"bursts\"</b>", TextOf([pages[1]]));
        Assert.Contains("Permission is hereby granted", TextOf([pages[^1]]));
    }

    [Fact]
    public async Task The_tables_of_claims_can_be_left_out_and_no_address_is_invented()
    {
        string plain = TextOf(await printed.WithoutClaims);

        Assert.Contains("Row 1.1 holds.", TextOf(await printed.Student));
        Assert.DoesNotContain("holds.", plain);
        Assert.DoesNotContain("http", plain);
        Assert.All(["notebooks/01-p", "Fig. 5. Trace5."], text => Assert.Contains(text, plain));
    }

    [Fact]
    public async Task The_contents_give_the_page_of_each_notebook_and_figure()
    {
        var pages = await printed.Student;
        string contents = TextOf([pages[0]]);

        Assert.Contains($"The second notebook {PageWith("The second notebook")} ", contents);
        Assert.Contains($"Exercises, p. {PageWith("Find the period.")} ", contents);
        for (int figure = 1; figure <= Figures; figure++)
            Assert.Contains($"Fig. {figure}, p. {PageWith($"Caption{figure}")} ", contents);

        int PageWith(string text) => pages.Skip(1).Single(page => TextOf([page]).Contains(text, StringComparison.Ordinal)).Number;
    }

    [Fact]
    public async Task The_pages_that_the_contents_lead_to_can_be_read_back_from_the_pdf()
    {
        var pages = await printed.Student;
        var targets = PdfLinks.PagesOfTargets(File.ReadAllBytes(printed.PathOf("both/p.pdf")), firstPages: 1);

        Assert.Contains("Caption2", TextOf([pages[targets["a_fig2"] - 1]]));
        Assert.Contains("Caption5", TextOf([pages[targets["b é_fig5"] - 1]]));
    }

    [Fact]
    public async Task No_page_but_the_last_is_left_a_quarter_empty_and_no_row_stands_alone()
    {
        const double Foot = 57, TextHeight = 731;
        foreach (var page in (await printed.Student).Skip(1).SkipLast(1))
        {
            double lowest = page.Letters.Select(letter => letter.StartBaseLine.Y).Where(y => y > Foot).Min();
            Assert.InRange((lowest - Foot) / TextHeight, 0, 0.25);

            var rowsByTable = Regex.Matches(TextOf([page]), @"Row (\d)\.\d").CountBy(row => row.Groups[1].Value);
            Assert.All(rowsByTable, table => Assert.NotEqual(1, table.Value));
        }
    }

    [Fact]
    public async Task Two_cells_lines_and_points_print_as_far_apart_in_grey_as_text_must_be_from_its_background()
    {
        double[] luminances =
        [
            .. from page in await printed.Student
               from path in page.Paths
               where path.IsStroked && path.StrokeColor is not null
               let colour = path.StrokeColor!.ToRGBValues()
               where Math.Abs(colour.r - colour.b) > 0.2
               select 0.2126 * Math.Pow(colour.r, 2.2) + 0.7152 * Math.Pow(colour.g, 2.2) + 0.0722 * Math.Pow(colour.b, 2.2),
        ];

        // The contrast ratio of WCAG, whose strictest level asks for 7.
        double[] greys = [.. luminances.Distinct().Order()];
        Assert.Equal(2, greys.Length);
        Assert.InRange((greys[1] + 0.05) / (greys[0] + 0.05), 7, 21);
    }

    private static string TextOf(IEnumerable<PdfPage> pages) =>
        Regex.Replace(string.Join(' ', pages.SelectMany(page => page.GetWords()).Select(word => word.Text)), @"\s+", " ");

    /// <summary>Prints each copy once, when a test first asks for it.</summary>
    public sealed class Printed : IDisposable
    {
        private static readonly HandoutOptions Course = new()
        {
            Author = "Zoë Teacher",
            Course = "Maps & <b>\"bursts\"</b>",
            Date = "Spring term",
            NotebooksAt = "https://example.invalid/course",
        };

        private readonly SampleRun sample = new(
            ("notebooks/01-p/a", [Opening(), .. Enumerable.Range(1, Figures - 1).SelectMany(Section)]),
            ("notebooks/01-p/b é", [SampleRun.Prose("title", "# The second notebook"), .. Section(Figures), .. Exercises()]));

        private Task? both, plain;

        internal Task<List<PdfPage>> Student => ReadAsync(Both, "both/p.pdf");

        internal Task<List<PdfPage>> Teacher => ReadAsync(Both, "both/p.teacher.pdf");

        internal Task<List<PdfPage>> WithoutClaims =>
            ReadAsync(plain ??= ExportAsync("plain", HandoutCopy.Student, new() { Claims = false }), "plain/p.pdf");

        private Task Both => both ??= ExportAsync("both", copy: null, Course);

        public void Dispose() => sample.Dispose();

        internal string PathOf(string name) => Path.Combine(sample.Folder, name);

        private static Cell Opening() => SampleRun.Code("open", "Open();", SampleRun.Shown(Samples.Paper));

        private static Cell[] Section(int number) =>
        [
            SampleRun.Prose($"before{number}", $"## Section {number}\n\n{Paragraphs(2 * number)}"),
            SampleRun.Code($"draw{number}", "Draw();", SampleRun.Shown(TwoCells(number)), SampleRun.Shown(Claims(number))),
            SampleRun.Prose($"after{number}", Paragraphs(9)),
        ];

        private static string Paragraphs(int count) =>
            string.Join("\n\n", Enumerable.Repeat(string.Concat(Enumerable.Repeat("A sentence of the argument. ", 8)), count));

        private static ClaimsOutput Claims(int table) => new(
        [
            .. Enumerable.Range(1, 5)
                .Select(row => Samples.Claim($"p/{table}-{row}") with { Statement = $"Row {table}.{row} holds." }),
        ]);

        private static FigureOutput TwoCells(int number)
        {
            var lines = Enumerable.Range(0, 2)
                .Select(cell => new { y = new[] { cell, 2, 0 }, mode = "lines", line = new { color = $"{Ink.Series(cell)}" } });
            double[] many = [.. Enumerable.Range(0, 600).Select(index => index / 300.0)];
            var cloud = new { x = many, y = many, mode = "markers", marker = new { color = $"{Ink.Series(0)}", size = 2 } };
            object[] data = [.. lines, cloud];
            var plotly = JsonSerializer.SerializeToNode(new { data, layout = new { height = 720 } })!.AsObject();
            FigureListing listing = new($"p/fig{number}", $"Fig. {number}", $"Trace{number}");
            return new(listing, $"Caption{number}", null, [], "Two lines", plotly);
        }

        private static Cell[] Exercises()
        {
            var answer = Samples.Claim("p/answer") with { Source = ClaimSource.Exercise, Statement = "The answer holds." };
            var solution = Workspace.Code("Check();", "solution");
            return
            [
                SampleRun.Prose("exercises", "## Exercises\n\n1. Find the period."),
                solution with { Id = "reason", Kind = CellKind.Markdown, Source = "**Solution 1.** It is twelve steps." },
                solution with { Id = "check", Outputs = [SampleRun.Shown(new ClaimsOutput([answer]))] },
            ];
        }

        private async Task ExportAsync(string folder, HandoutCopy? copy, HandoutOptions options)
        {
            SiteInBrowser.SkipWithoutBrowser();
            ExportPlan plan = new(PathOf(folder)) { Formats = [ExportFormat.Pdf], Copy = copy, Handout = options };
            await new Exporter(new Book(sample.Run), plan, TextWriter.Null).ExportAsync(CancellationToken.None);
        }

        private async Task<List<PdfPage>> ReadAsync(Task export, string file)
        {
            await export;
            using var document = PdfDocument.Open(PathOf(file));
            return [.. document.GetPages()];
        }
    }
}
