using System.Text.Json.Nodes;
using Newtonsoft.Json;

namespace Bursting.Notebooks.Plots.PlotlyParts;

/// <summary>Plotly.NET's objects as JSON that can be edited.</summary>
internal static class PlotlyJson
{
    public static JsonNode ToPlotlyJson(this DynamicObj.DynamicObj part) => Of(part);

    public static JsonNode ToPlotlyJson(this IEnumerable<DynamicObj.DynamicObj> parts) => Of(parts);

    private static JsonNode Of(object value) => JsonNode.Parse(JsonConvert.SerializeObject(value, Globals.JSON_CONFIG))!;
}
