using System.Text.Json.Nodes;
using Bursting.Notebooks.Plots.Tree;
using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;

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
        int[] moving = [.. Enumerable.Range(0, data[0].Length).Where(i => data.Any(d => !JsonNode.DeepEquals(d[i], data[0][i])))];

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
    }

    private static JsonObject Control(SliderNode slider) => new()
    {
        ["active"] = slider.Start,
        ["y"] = 0,
        ["pad"] = new JsonObject { ["t"] = 0, ["b"] = 0 },
        ["ticklen"] = 3,
        ["minorticklen"] = 2,
        ["font"] = new JsonObject { ["size"] = 11 },
        ["currentvalue"] = new JsonObject
        {
            ["prefix"] = $"{Markup.ToHtml(slider.Label)} = ",
            ["offset"] = 6,
            ["font"] = new JsonObject { ["size"] = 14 },
        },
        ["steps"] = Copy(slider.Values.Select((value, k) => new JsonObject
        {
            ["label"] = NumberText.Of(value),
            ["method"] = "animate",
            ["args"] = new JsonArray(
                new JsonArray(Csv.Number(k)),
                JsonNode.Parse("""{"mode":"immediate","frame":{"duration":0,"redraw":true},"transition":{"duration":0}}""")),
        })),
    };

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
            // Plotly cannot take null for a nested object, and would draw error bars for an empty one.
            bool nested = objects.Any(item => item[name] is JsonObject);
            foreach (var item in objects)
                item.TryAdd(name, name == "error_y" ? Hidden() : nested ? new JsonObject() : name == "visible" ? true : null);
            if (nested)
                Complete([.. objects.Select(item => item[name]).OfType<JsonObject>()]);
        }
    }

    private static JsonObject Hidden() => new() { ["visible"] = false };

    private static JsonArray Copy(IEnumerable<JsonNode> items) => [.. items.Select(item => item.DeepClone())];
}
