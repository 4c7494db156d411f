using System.Net;
using System.Text.RegularExpressions;

namespace Burstbook.Site.Text;

/// <summary>The little HTML that a chart's labels are written in.</summary>
internal static partial class PlotlyText
{
    /// <summary>Keeps subscripts, superscripts, italics and bold. All else is text.</summary>
    public static Html ToHtml(string label) => Html.Join(
        Tag().Split(label).Select((piece, index) =>
            index % 2 == 1 ? Html.Trusted(piece) : Html.Of($"{WebUtility.HtmlDecode(piece)}")),
        separator: "");

    [GeneratedRegex("(</?(?:sub|sup|i|b)>)")]
    private static partial Regex Tag();
}
