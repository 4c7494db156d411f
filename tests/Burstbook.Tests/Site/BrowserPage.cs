using PuppeteerSharp;

namespace Burstbook.Tests.Site;

/// <summary>What the tests often ask of a page in the browser.</summary>
internal static class BrowserPage
{
    public static Task<int> CountAsync(this IPage page, string selector) =>
        page.EvaluateFunctionAsync<int>("selector => document.querySelectorAll(selector).length", selector);

    public static Task<string> TextAsync(this IPage page, string selector) =>
        page.EvaluateFunctionAsync<string>("selector => document.querySelector(selector).textContent", selector);

    public static Task<string> StyleAsync(this IPage page, string selector, string property) =>
        page.EvaluateFunctionAsync<string>(
            "(selector, property) => getComputedStyle(document.querySelector(selector))[property]", selector, property);

    /// <summary>Sets the theme that the reader's system prefers.</summary>
    public static Task PreferAsync(this IPage page, bool dark) => page.EmulateMediaFeaturesAsync(
        [new() { MediaFeature = MediaFeature.PrefersColorScheme, Value = dark ? "dark" : "light" }]);
}
