using System.Text.Json.Nodes;
using PuppeteerSharp;
using static Burstbook.Tests.Site.SampleRun;

namespace Burstbook.Tests.Site;

/// <summary>The search, from disk and with the network switched off.</summary>
public sealed class SearchTests(SiteInBrowser site) : IClassFixture<SiteInBrowser>
{
    [Theory]
    [InlineData("paragraph long", $"{Map}.html#it-goes-on")]
    [InlineData("map at alpha sample", $"{Map}.html#the-map-at-α-4")]
    [InlineData("figure 2", $"{Map}.html#fig2")]
    [InlineData("sign corrected", $"{Map}.html#cell-one")]
    [InlineData("rulkovmap", "reference/Bursting.Models.html#RulkovMap")]
    public async Task Enter_leads_to_the_best_match_in_prose_figures_claims_or_the_reference(string words, string address)
    {
        await using var page = await site.OpenAsync($"{Pair}.html");
        await SearchAsync(page, words);

        await Task.WhenAll(page.WaitForNavigationAsync(), page.Keyboard.PressAsync("Enter"));

        Assert.EndsWith($"/site/{address}", await page.EvaluateExpressionAsync<string>("decodeURI(location.href)"));
        Assert.Equal(1, await page.CountAsync(":target"));
        Assert.Empty(site.Troubles);
    }

    [Fact]
    public async Task The_index_loads_on_first_use_and_what_is_found_stays_text()
    {
        await using var page = await site.OpenAsync("index.html");
        Assert.Equal(0, await page.CountAsync("script[src*=search-index]"));

        await SearchAsync(page, "onerror differs");

        Assert.Equal(Hostile, await page.TextAsync("#site_search li b"));
        Assert.Equal("onerror", await page.TextAsync("#site_search li mark"));
        Assert.False(await page.EvaluateExpressionAsync<bool>("'ran' in window"));
    }

    [Fact]
    public async Task An_exercise_is_found_and_its_solution_is_not()
    {
        var solution = Prose("b", "**Solution 1.** It is a zebra.");
        solution.Metadata["tags"] = new JsonArray("solution");
        using SampleRun run = new(("notebooks/plain", [Prose("a", "What did Burić's okapi see?"), solution]));
        await using var page = await site.OpenAsync(run, "index.html");

        Assert.Equal("1 result", await SearchAsync(page, "buric okapi"));
        await page.Keyboard.PressAsync("Escape");
        Assert.Equal("Nothing has all of these words.", await SearchAsync(page, "zebra"));
    }

    /// <summary>Opens the search with its key, enters the words at once, and gives the line that counts the results.</summary>
    private static async Task<string> SearchAsync(IPage page, string words)
    {
        const string Status = "#site_search [role=status]";
        await page.Keyboard.PressAsync("/");
        await page.EvaluateExpressionAsync($"document.querySelector('{Status}').textContent = ''");
        await page.Keyboard.SendCharacterAsync(words);
        await page.WaitForSelectorAsync($"{Status}:not(:empty)");
        return await page.TextAsync(Status);
    }
}
