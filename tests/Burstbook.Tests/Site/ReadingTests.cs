using PuppeteerSharp.Media;
using static Burstbook.Tests.Site.SampleRun;

namespace Burstbook.Tests.Site;

/// <summary>The site as a reader uses it, in Chromium.</summary>
public sealed class ReadingTests(SiteInBrowser site) : IClassFixture<SiteInBrowser>
{
    [Fact]
    public async Task Formulas_are_typeset_and_charts_are_drawn_as_they_come_into_view()
    {
        await using var page = await site.OpenAsync($"{Map}.html");
        await page.WaitForSelectorAsync("#fig1 .drawn .scatterlayer path");

        Assert.Equal(1, await page.CountAsync("main .math.display .katex-html .mfrac"));
        Assert.True(await page.EvaluateExpressionAsync<bool>(
            "document.fonts.ready.then(fonts => [...fonts].some(f => f.family == 'KaTeX_Math' && f.status == 'loaded'))"));
        Assert.Equal(0, await page.CountAsync("#fig2 svg"));

        await page.ClickAsync("#site_contents a[href='#fig2'] b");
        await page.WaitForSelectorAsync("#fig2 .drawn .scatterlayer path");
        Assert.Empty(site.Troubles);
    }

    [Fact]
    public async Task The_keyboard_skips_to_the_text_unfolds_code_and_moves_a_slider()
    {
        await using var page = await site.OpenAsync($"{Map}.html");
        foreach (string key in new[] { "Tab", "Enter", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Tab", "Enter" })
            await page.Keyboard.PressAsync(key);
        Assert.Equal(1, await page.CountAsync("#cell-open details[open] .keyword"));

        await page.FocusAsync("#fig2 input");
        await page.WaitForSelectorAsync("#fig2 .drawn");
        await page.Keyboard.PressAsync("ArrowRight");
        await page.WaitForExpressionAsync("document.querySelector('#fig2 .drawing').data[0].y.join() == '7,8,9'");
        Assert.Equal("γ = 0.2", await page.TextAsync("#fig2 .slider span"));
    }

    [Fact]
    public async Task All_code_unfolds_at_once_and_stays_so_on_the_next_page()
    {
        await using var page = await site.OpenAsync($"{Map}.html");
        await page.ClickAsync(".code-switch");
        await Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync("a[rel=next]"));
        Assert.Equal(3, await page.CountAsync("details.code[open]"));

        await page.ClickAsync(".code-switch");
        Assert.Equal(0, await page.CountAsync("details.code[open]"));
    }

    [Fact]
    public async Task The_gallery_has_a_picture_of_each_chart_once_the_page_has_loaded_and_draws_none()
    {
        await using var page = await site.OpenAsync("index.html");

        Assert.Equal(3, await page.EvaluateExpressionAsync<int>(
            "new Set([...document.images].filter(image => image.naturalWidth).map(image => image.src)).size"));
        Assert.Equal(0, await page.CountAsync("script[src*=plotly], script[src*='figures/']"));
        Assert.Empty(site.Troubles);
    }

    [Fact]
    public async Task A_notebooks_page_says_how_to_run_it()
    {
        await using var page = await site.OpenAsync($"{Map}.html");
        Assert.False(await page.EvaluateExpressionAsync<bool>("site_running.checkVisibility()"));

        await page.ClickAsync(".notebook-tools button");

        Assert.True(await page.EvaluateExpressionAsync<bool>("site_running.checkVisibility()"));
        Assert.EndsWith($" -- run {Map}.ipynb --out artifacts/mine", await page.TextAsync("#site_running pre"));
    }

    [Fact]
    public async Task The_figure_that_is_being_read_stays_in_its_place_as_the_pane_opens_and_closes()
    {
        const string Top = "Math.round(fig2.getBoundingClientRect().top)", Above = "Math.round(fig2.offsetTop)";
        string words = string.Concat(Enumerable.Repeat("Words that take more lines in a narrow column. ", 200));
        var (path, cells) = PaperNotebooks[0];
        using SampleRun run = new((path, [.. cells[..^1], Prose("above", words), cells[^1], Prose("below", words)]));
        await using var page = await site.OpenAsync(run, $"{Map}.html", width: 1000);
        await page.EvaluateExpressionAsync("document.fonts.ready.then(() => fig2.scrollIntoView())");
        int top = await page.EvaluateExpressionAsync<int>(Top), above = await page.EvaluateExpressionAsync<int>(Above);

        await page.ClickAsync(".pane-switch");
        Assert.NotEqual(above, await page.EvaluateExpressionAsync<int>(Above));
        Assert.InRange(await page.EvaluateExpressionAsync<int>(Top), top - 1, top + 1);

        await page.ClickAsync("#site_pane .close");
        Assert.InRange(await page.EvaluateExpressionAsync<int>(Top), top - 1, top + 1);
    }

    [Fact]
    public async Task Markup_in_a_title_label_claim_or_printed_string_stays_text()
    {
        await using var page = await site.OpenAsync($"{Pair}.html");
        await page.WaitForSelectorAsync("#fig3 .drawn");

        foreach (var at in new[] { "h1", "samp", "#cell-open pre", "#fig3 figcaption", "#fig3 .xtitle", "td", "title" })
            Assert.Contains(Hostile, await page.TextAsync(at));
        Assert.False(await page.EvaluateExpressionAsync<bool>("'ran' in window"));
        Assert.Empty(site.Troubles);
    }

    [Fact]
    public async Task The_readers_pdf_opens_beside_the_text_and_follows_to_the_next_page_until_forgotten()
    {
        await using var page = await site.OpenAsync($"{Map}.html");
        string pdf = Path.Combine(site.Sample.Folder, "mine.pdf");
        await page.PdfAsync(pdf);
        await page.ClickAsync(".pane-switch");
        var picker = await page.QuerySelectorAsync("#site_pdf");

        await picker.UploadFileAsync(Path.Combine(site.Sample.Site, "index.html"));
        await page.WaitForExpressionAsync("document.querySelector('.problem').textContent == 'index.html is not a PDF.'");

        await picker.UploadFileAsync(pdf);
        await page.WaitForSelectorAsync("iframe[src^='blob:']");
        Assert.True(await page.EvaluateExpressionAsync<bool>(
            "site_main.getBoundingClientRect().right <= site_pane.getBoundingClientRect().left + 1"));

        await Task.WhenAll(page.WaitForNavigationAsync(), page.ClickAsync("a[rel=next]"));
        await page.WaitForSelectorAsync("iframe[src^='blob:']");
        Assert.Equal("mine.pdf", await page.TextAsync("#site_pane .name"));
        Assert.Empty(site.Troubles);

        await page.ClickAsync(".forget");
        await page.WaitForExpressionAsync("!document.querySelector('iframe')");
        await page.ClickAsync(".close");
        Assert.False(await page.EvaluateExpressionAsync<bool>("Burstbook.store.get('pdf sample').then(Boolean)"));
    }

    [Theory]
    [InlineData("index.html")]
    [InlineData("differences.html")]
    [InlineData("handouts/sample.html")]
    [InlineData("cite.html")]
    [InlineData("reference/Bursting.Models.html")]
    public async Task On_a_phone_nothing_is_wider_than_the_screen_and_the_contents_open(string path)
    {
        await using var page = await site.OpenAsync(path, width: 360);

        Assert.Equal(0, await page.EvaluateExpressionAsync<int>(
            "document.documentElement.scrollWidth - document.documentElement.clientWidth"));
        Assert.False(await page.EvaluateExpressionAsync<bool>("site_contents.checkVisibility()"));
        await page.ClickAsync(".bar [popovertarget]");
        Assert.True(await page.EvaluateExpressionAsync<bool>("site_contents.checkVisibility()"));
    }

    [Fact]
    public async Task On_the_narrowest_phone_the_top_bar_fits_even_in_a_wide_font()
    {
        await using var page = await site.OpenAsync($"{Map}.html", width: 320);

        await page.EvaluateExpressionAsync("document.documentElement.style.setProperty('--sans', 'monospace')");

        Assert.Equal(4, await page.CountAsync(".bar button:not([hidden])"));
        Assert.Equal(320, await page.EvaluateExpressionAsync<int>("document.querySelector('.bar').scrollWidth"));
    }

    [Fact]
    public async Task On_a_phone_equations_that_stood_side_by_side_are_stacked()
    {
        const string AtTheLeft = "[...document.querySelectorAll('.display > *')].map(equation => equation.offsetLeft < 150)";
        await using var page = await site.OpenAsync($"{Map}.html", width: 360);

        Assert.Equal((bool[])[true, true], await page.EvaluateExpressionAsync<bool[]>(AtTheLeft));
    }

    [Fact]
    public async Task A_narrow_chart_takes_its_narrow_layout_but_prints_wide_with_those_never_scrolled_to()
    {
        const string Heights = "[...document.querySelectorAll('.drawing')].map(plot => plot.layout?.height ?? 0)";
        await using var page = await site.OpenAsync($"{Map}.html", width: 360);
        await page.WaitForSelectorAsync("#fig1 .drawn");
        await page.EvaluateExpressionAsync("Burstbook.load('sample/fig2').then(() => {})");
        Assert.Equal((int[])[200, 0], await page.EvaluateExpressionAsync<int[]>(Heights));

        await page.EvaluateExpressionAsync($"addEventListener('beforeprint', () => window.printed = {Heights})");
        await page.PdfDataAsync();
        Assert.Equal((int[])[300, 300], await page.EvaluateExpressionAsync<int[]>("printed"));

        await page.EmulateMediaTypeAsync(MediaType.Print);
        Assert.False(await page.EvaluateExpressionAsync<bool>("document.querySelector('.bar').checkVisibility()"));
    }
}
