using System.Text.Json;
using System.Text.RegularExpressions;
using Burstbook.Documents;
using Burstbook.Execution;
using Burstbook.Runs;
using Burstbook.Site.Outline;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Pages;

/// <summary>One cell of a chapter: its prose, or its code and what that showed.</summary>
internal sealed partial class CellView(SitePage page, Chapter chapter, Cell cell)
{
    private static readonly JsonSerializerOptions Indented = new(RunReport.Json) { MaxDepth = 512 };

    private readonly ChapterLinks links = new(page, chapter, cell);

    public Html Render()
    {
        if (string.IsNullOrWhiteSpace(cell.Source))
            return Html.Empty;

        var (kind, body) = cell.Kind switch
        {
            CellKind.Markdown => ("prose", Markdown()),
            CellKind.Raw => ("raw", Printed(cell.Source)),
            _ => ("computed", Html.Join([Code(), .. cell.Outputs.Select(Show), .. Unexplained()])),
        };
        return Html.Of($"""<div class="cell {kind}" id="{page.Id(chapter, Chapter.AnchorOf(cell.Id))}">{body}</div>""");
    }

    private IEnumerable<CellFailure> Failures => chapter.Result.Failures.Where(failure => failure.CellId == cell.Id);

    private Html Markdown()
    {
        Queue<Section> sections = new(chapter.Sections.Where(section => section.Cell.Id == cell.Id));
        return Prose.Render(cell.Source, links, _ => page.Id(chapter, sections.Dequeue().Anchor));
    }

    /// <summary>Beside a paper the argument comes first, so code starts folded. Elsewhere the code is the lesson.</summary>
    private Html Code()
    {
        string code = cell.Source.Trim('\n').TrimEnd();
        string[] lines = code.Split('\n');
        bool failed = Failures.Any(failure => !IsInTable(failure));
        bool open = failed || page.Part?.Paper is null;
        string state = cell.ExecutionCount is null && !failed ? ", not run" : "";
        return Html.Of($"""
            <details class="code{(failed ? " failed" : "")}"{Html.If(open, $" open")}>
            <summary><span>Code, {lines.Length} {(lines.Length == 1 ? "line" : "lines")}{state}</span>
            <code aria-hidden="true">{lines[0]}</code></summary>
            <pre><code>{CodeHighlighter.Highlight(code)}</code></pre>
            </details>
            """);
    }

    private Html Show(Output output) => (output, chapter.LibraryOutputOf(output)) switch
    {
        _ when chapter.FigureOf(output) is { } figure => FigureView.Of(page, figure),
        (_, ClaimsOutput judged) => Verdicts.Table(judged.Claims),
        (_, SummaryOutput summary) => Summary(summary),
        (_, PaperOutput paper) => Citation(paper),
        (_, OverviewOutput overview) => Overviews.Of(page, overview),
        (_, ProgressOutput) => Html.Empty,
        (StreamOutput stream, _) => Printed(stream.Text, stream.Name == "stderr" ? "output warning" : "output"),
        (ErrorOutput error, _) => Error(error),
        (DisplayOutput display, _) => Display(display),
        _ => Html.Empty,
    };

    private static Html Summary(SummaryOutput summary) => Html.If(summary.Claims.Count > 0,
        $"""<div class="summary"><span class="small">Claims in this notebook</span>{Verdicts.Tally(summary.Claims)}</div>""");

    private Html Citation(PaperOutput paper)
    {
        bool isOnCover = page.IsWhole && paper.Id == page.Part?.Paper?.Id;
        return isOnCover ? Html.Empty : Citations.Full(paper.Citation);
    }

    private Html Display(DisplayOutput display)
    {
        string? plain = display.Text("text/plain");
        if (ChapterLinks.PictureIn(display.Data) is { } picture)
            return Html.Of($"""<div class="output"><img src="{picture}" alt="{plain ?? "A picture"}"></div>""");
        if (display.Text("text/html") is { } html)
        {
            var note = Html.If(html.Contains("<script", StringComparison.OrdinalIgnoreCase),
                $"""<p class="small">This output has a script, which runs in Jupyter but not here.</p>""");
            return Html.Of($"""<div class="output">{Sanitiser.Clean(html, links)}</div>{note}""");
        }

        if ((display.Text("text/markdown") ?? display.Text("text/latex")) is { } markdown)
            return Html.Of($"""<div class="prose">{Prose.Render(markdown, links, _ => null)}</div>""");
        if ((plain ?? display.Data["application/json"]?.ToJsonString(Indented)) is { } text)
            return Printed(text);

        string types = string.Join(", ", display.Data.Select(entry => entry.Key));
        return Html.If(types.Length > 0, $"""<p class="small">An output of type {types} is in the executed notebook only.</p>""");
    }

    private Html Error(ErrorOutput error)
    {
        bool expected = cell.MayFail && !Failures.Any();
        return Html.Of($"""
            <div class="error notice{(expected ? "" : " failed")}">
            <p><strong>{(expected ? "Expected error" : "✗ Error")}: {error.Name}</strong></p>
            <pre>{WithoutColours(MessageAndTrace(error)).Trim()}</pre>
            </div>
            """);
    }

    /// <summary>A traceback mostly opens with the error's name and message, which are then not said twice.</summary>
    private static string MessageAndTrace(ErrorOutput error)
    {
        string trace = string.Join('\n', error.Traceback), message = error.Message.ReplaceLineEndings("\n");
        int start = trace.IndexOf($": {message}", StringComparison.Ordinal);
        return start < 0 ? $"{message}\n{trace}" : trace[(start + 2)..];
    }

    /// <summary>Failures that left neither an error nor a table of claims to say so.</summary>
    private IEnumerable<Html> Unexplained() => Failures
        .Where(failure => !IsInTable(failure) && !cell.Outputs.OfType<ErrorOutput>().Any())
        .Select(failure => Html.Of($"""<p class="notice failed"><strong>✗ Failed.</strong> {failure.Message}</p>"""));

    private static bool IsInTable(CellFailure failure) => failure.Kind is FailureKind.Claim or FailureKind.Drift;

    private static Html Printed(string text, string style = "output") =>
        Html.If(!string.IsNullOrWhiteSpace(text),
            $"""<pre class="{style}"><samp>{WithoutColours(text).TrimEnd()}</samp></pre>""");

    private static string WithoutColours(string text) => TerminalEscape().Replace(text, "");

    [GeneratedRegex(@"\e\[[0-9;]*[A-Za-z]")]
    private static partial Regex TerminalEscape();
}
