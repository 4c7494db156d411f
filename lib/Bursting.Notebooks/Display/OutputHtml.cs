using System.Globalization;
using System.Net;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Display;

/// <summary>
/// Outputs as Jupyter shows them. Each stands alone, and holds no id or time, so it is the same in every run.
/// </summary>
internal static class OutputHtml
{
    private const string Untrusted =
        "Jupyter draws this chart only in a notebook that you trust. Run the cell again, or choose Trust Notebook in the File "
        + "menu or the command palette, or run <code>jupyter trust NOTEBOOK.ipynb</code>.";

    private static readonly string Style = $"<style>{Resource("output.css")}</style>";
    private static readonly string Script = $"<script>{Resource("chart.js")}</script>";

    public static string Of(CellOutput output) => output switch
    {
        PaperOutput paper => $"<p>{Markup.Escape(OutputText.Cite(paper.Citation))}{Link(paper.Citation)}</p>",
        OverviewOutput overview => Styled(OverviewHtml.Of(overview)),
        FigureOutput figure => Styled($"<figure>{Chart(figure)}{ExhibitHtml.Caption(figure)}</figure>") + ScriptsOf(figure),
        TableOutput table => Styled($"<figure>{ExhibitHtml.Caption(table)}{ExhibitHtml.Table(table)}</figure>"),
        ClaimsOutput claims => Styled(ClaimHtml.Table(claims.Claims)),
        SummaryOutput summary => Styled($"<p><b>{ClaimText.Count(summary.Claims)}.</b></p>{Failures(summary)}"),
        ProgressOutput { Fraction: < 1 } bar => string.Create(
            CultureInfo.InvariantCulture,
            $"""<label><progress value="{bar.Fraction:0.###}"></progress> {Markup.Escape(OutputText.Of(bar))}</label>"""),
        _ => "",
    };

    /// <summary>
    /// The JSON writer escapes every &lt;, so no label can close the script element. Where Jupyter removes the scripts, the
    /// paragraph after it stays.
    /// </summary>
    private static string Chart(FigureOutput figure) =>
        $"""<div class="bb-chart" role="img" aria-label="{WebUtility.HtmlEncode(figure.Alt)}">"""
        + $"""<script type="application/json">{figure.Plotly.ToJsonString()}</script>"""
        + $"<p><i>{Markup.Escape(figure.Alt)}</i><br>{Untrusted}</p></div>";

    private static string ScriptsOf(FigureOutput figure) =>
        figure.IsLive ? $"<style>{LiveScript.Style}</style><script>{LiveScript.Script}</script>{Script}" : Script;

    private static string Failures(SummaryOutput summary) => summary.Failed() is [_, ..] failed ? ClaimHtml.Table(failed) : "";

    private static string Link(Citation citation) =>
        citation.Doi is { } doi ? $""" <a href="{citation.Url()}">doi:{Markup.Escape(doi)}</a>""" : "";

    /// <summary>The last two classes keep MathJax from reading a dollar sign as the start of a formula.</summary>
    private static string Styled(string html) => $"""{Style}<div class="bb-output tex2jax_ignore mathjax_ignore">{html}</div>""";

    /// <summary>A style sheet or script without its indentation and comment lines, since every output carries a copy.</summary>
    private static string Resource(string name)
    {
        using var reader = new StreamReader(typeof(OutputHtml).Assembly.GetManifestResourceStream(name)!);
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', lines.Where(line => !line.StartsWith("//", StringComparison.Ordinal)));
    }
}
