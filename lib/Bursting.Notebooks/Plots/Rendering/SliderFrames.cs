using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots.PlotlyParts;
using Bursting.Notebooks.Plots.Tree;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Newtonsoft.Json.Linq;
using Plotly.NET;
using Plotly.NET.LayoutObjects;

namespace Bursting.Notebooks.Plots.Rendering;

/// <summary>
/// Turns whole figures into Plotly's frames. Plotly merges a frame into what is showing, item by item and member by member, so
/// every frame must have the same number of items and must reset what any other sets. Traces that never change stay out.
/// </summary>
internal static class SliderFrames
{
    public static void Add(JsonObject figure, SliderNode slider, IReadOnlyList<JsonObject> frames)
    {
        var data = Aligned(frames.Select(frame => frame["data"]));
        var shapes = Aligned(frames.Select(frame => frame["layout"]!["shapes"]));
        var notes = Aligned(frames.Select(frame => frame["layout"]!["annotations"]));
        int[] moving = [.. Enumerable.Range(0, data[0].Length).Where(Moves)];

        figure["data"] = Copy(data[slider.Start]);
        figure["frames"] = Copy(frames.Select((_, k) => new JsonObject
        {
            ["name"] = Csv.Number(k),
            ["traces"] = Copy(moving.Select(i => (JsonNode)i)),
            ["data"] = Copy(moving.Select(i => data[k][i])),
            ["layout"] = new JsonObject { ["shapes"] = Copy(shapes[k]), ["annotations"] = Copy(notes[k]) },
        }));
        foreach (var layout in new[] { figure["layout"]!, figure["narrow"]! })
            layout["sliders"] = new JsonArray(Control(slider));

        bool Moves(int trace) => data.Any(frame => !JsonNode.DeepEquals(frame[trace], data[0][trace]));
    }

    private static JsonNode Control(SliderNode slider) => Make.Slider(
        active: slider.Start,
        y: 0,
        padding: Make.Padding(t: 0, b: 0),
        tickLen: 3,
        minorTickLen: 2,
        font: Looks.Font(11),
        currentValue: Make.SliderCurrentValue(prefix: $"{Markup.ToHtml(slider.Label)} = ", offset: 6, font: Looks.Font(14)),
        steps: [.. slider.Values.Select(Step)]).ToPlotlyJson();

    /// <summary>Plotly.NET knows no frames, so a step's arguments are given as plotly.js takes them.</summary>
    private static SliderStep Step(double value, int frame) =>
        Make.SliderStep(label: NumberText.Of(value), method: StyleParam.Method.Animate).With("args", new JRaw($$"""
            [ ["{{Csv.Number(frame)}}"],
              { "mode": "immediate", "frame": { "duration": 0, "redraw": true }, "transition": { "duration": 0 } } ]
            """));

    /// <summary>The same array of each frame, all filled up to one length and with the same members in each place.</summary>
    private static JsonObject[][] Aligned(IEnumerable<JsonNode?> arrays)
    {
        var lists = arrays.Select(array => array!.AsArray()).ToList();
        int count = lists.Max(list => list.Count);
        JsonObject[][] items = [.. lists.Select(list => Enumerable.Range(0, count)
            .Select(i => i < list.Count ? list[i]!.AsObject() : Hidden()).ToArray())];
        for (int i = 0; i < count; i++)
            Complete([.. items.Select(frame => frame[i])]);
        return items;
    }

    /// <summary>Gives each object the members of all the others, as null, which resets them.</summary>
    private static void Complete(IReadOnlyList<JsonObject> objects)
    {
        foreach (string name in objects.SelectMany(item => item.Select(member => member.Key)).Distinct().ToList())
        {
            bool nested = objects.Any(item => item[name] is JsonObject);
            foreach (var item in objects)
                item.TryAdd(name, Reset(name, nested));
            if (nested)
                Complete([.. objects.Select(item => item[name]).OfType<JsonObject>()]);
        }
    }

    /// <summary>Plotly cannot take null for a nested object, and would draw error bars for an empty one.</summary>
    private static JsonNode? Reset(string name, bool nested) => name switch
    {
        "error_y" => Hidden(),
        "visible" => true,
        _ when nested => new JsonObject(),
        _ => null,
    };

    private static JsonObject Hidden() => new() { ["visible"] = false };

    private static JsonArray Copy(IEnumerable<JsonNode> items) => [.. items.Select(item => item.DeepClone())];
}
