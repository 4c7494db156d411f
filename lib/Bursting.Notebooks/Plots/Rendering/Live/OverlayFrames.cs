using System.Text.Json.Nodes;
using Bursting.Sweeps;

namespace Bursting.Notebooks.Plots.Rendering.Live;

/// <summary>
/// The drawings of an overlay at each stop of its sliders. A trace, shape or annotation is stored as its coordinates and its
/// look, and each of those only once, so a frame is a list of pairs of places.
/// </summary>
internal sealed class OverlayFrames
{
    private const int MostFrames = 5000, MostCharacters = 500_000;
    private const string Advice = "Let it follow fewer sliders or coarser ones, or draw it from signals.";

    private static readonly string[] Coordinates = ["x", "y", "x0", "x1", "y0", "y1", "ax", "ay"];

    private readonly OrderedDictionary<string, JsonObject> pieces = [];
    private int characters;

    /// <summary>Every combination of the axes' values, the last axis running fastest.</summary>
    public static IEnumerable<Point> Points(IReadOnlyList<Axis> axes)
    {
        if (axes.Aggregate(1.0, (count, axis) => count * axis.Values.Count) > MostFrames)
            throw new ArgumentException($"An overlay of {string.Join(" and ", axes)} has over {MostFrames} states. {Advice}");

        IEnumerable<Point> points = [Point.Empty];
        foreach (var axis in axes)
            points = points.SelectMany(_ => axis.Values, (point, value) => point.With(axis, value));
        return points;
    }

    /// <param name="sliders">The numbers of the sliders that it follows.</param>
    /// <param name="drawings">The data, shapes and annotations at each of <see cref="Points"/>.</param>
    public static JsonObject Of(int[] sliders, IEnumerable<JsonObject> drawings)
    {
        var overlay = new OverlayFrames();
        return new()
        {
            ["sliders"] = new JsonArray([.. sliders.Select(slider => (JsonNode)slider)]),
            ["frames"] = new JsonArray([.. drawings.Select(overlay.Frame)]),
            ["pieces"] = new JsonArray([.. overlay.pieces.Values]),
        };
    }

    private JsonObject Frame(JsonObject drawing)
    {
        var frame = new JsonObject();
        foreach (var (kind, items) in drawing.Where(kind => kind.Value is JsonArray { Count: > 0 }))
            frame[kind] = new JsonArray([.. items!.AsArray().Select(item => Pair(item!.AsObject()))]);
        return frame;
    }

    private JsonArray Pair(JsonObject item)
    {
        var members = item.ToLookup(member => Coordinates.Contains(member.Key));
        return new(PlaceOf(members[true]), PlaceOf(members[false]));
    }

    private int PlaceOf(IEnumerable<KeyValuePair<string, JsonNode?>> members)
    {
        var piece = new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, member.Value?.DeepClone())));
        string text = piece.ToJsonString();
        if (pieces.TryAdd(text, piece, out int place))
            characters += text.Length;
        return characters <= MostCharacters
            ? place
            : throw new ArgumentException($"The states of an overlay take over {MostCharacters / 1000} kB. {Advice}");
    }
}
