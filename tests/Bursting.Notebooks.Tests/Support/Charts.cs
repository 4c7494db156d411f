using System.Globalization;
using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots;
using Bursting.Notebooks.Protocol;

namespace Bursting.Notebooks.Tests.Support;

/// <summary>Reads a plot as a host would.</summary>
internal static class Charts
{
    public static JsonObject Json(this Plot plot) => plot.ToOutput().Plotly;

    public static JsonNode Layout(this Plot plot) => plot.Json()["layout"]!;

    /// <summary>The traces that hold data, without those that stand for the legend's entries.</summary>
    public static JsonNode[] Drawn(this Plot plot) =>
        [.. plot.Json()["data"]!.Items().Where(trace => !(bool)trace["showlegend"]!)];

    public static IEnumerable<JsonNode> Items(this JsonNode array) => array.AsArray().Select(item => item!);

    public static double[] Numbers(this JsonNode? array) => [.. array!.AsArray().Select(item => (double?)item ?? double.NaN)];

    public static string[] Texts(this JsonNode layout) =>
        [.. layout["annotations"]!.Items().Select(note => (string)note["text"]!)];

    public static IReadOnlyList<CsvFile> Files(this Plot plot, string id = "p/fig1") =>
        plot.ToOutput(new(id, "", ""), withData: true).Data;

    public static double[] Count(int count) => [.. Enumerable.Range(0, count).Select(i => (double)i)];

    public static T WithDecimalComma<T>(Func<T> compute)
    {
        var (before, comma) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");
        comma.NumberFormat.NegativeSign = "~";
        CultureInfo.CurrentCulture = comma;
        try
        {
            return compute();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
