using Burstbook.Site.Outline;
using Burstbook.Site.Text;

namespace Burstbook.Site.Pages;

/// <summary>Marks the notebooks that this run has not computed: those still to come, and those reused.</summary>
internal static class RunStatus
{
    /// <summary>A word beside the chapter's name in a list.</summary>
    public static Html Mark(Chapter chapter) => Html.Join(
    [
        Html.If(chapter.IsToCome, $"""<span class="standing">to come</span> """),
        Html.If(chapter.Result.Reused, $"""<span class="standing screen-only">reused</span> """),
    ]);

    /// <summary>What stands above the chapter's text.</summary>
    public static Html Notice(Chapter chapter) => Html.Join(
    [
        Html.If(chapter.IsToCome, $"""
            <p class="notice"><strong>Still to come.</strong> This notebook has not run, so here are its text and code without
            figures or verdicts. {WhatToDo}</p>
            """),
        Html.If(chapter.Result.Reused, $"""
            <p class="small screen-only">These outputs are reused from an earlier run of the same code, data and settings.</p>
            """),
    ]);

    /// <summary>Says that a page's counts and figures are not yet those of the whole run.</summary>
    public static Html Notice(Book book)
    {
        int all = book.Chapters.Count(), toCome = book.Chapters.Count(chapter => chapter.IsToCome);
        return Html.If(toCome > 0, $"""
            <p class="notice"><strong>Still to come: {toCome} of {all} {(all == 1 ? "notebook" : "notebooks")}.</strong>
            Figures and verdicts appear as each one finishes. {WhatToDo}</p>
            """);
    }

    /// <summary>A run that was killed cannot say so, and so this holds for either case.</summary>
    private static Html WhatToDo => Html.Of($"""
        Reload the page for the latest. If the run has been stopped, the same command with
        <code style="white-space: nowrap">--changed</code> takes it up.
        """);
}
