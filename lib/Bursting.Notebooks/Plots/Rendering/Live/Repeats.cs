using System.Text.Json.Nodes;

namespace Bursting.Notebooks.Plots.Rendering.Live;

/// <summary>Keeps one copy of each long part that recurs, as where panels run the same equations.</summary>
internal static class Repeats
{
    private const int LeastCharacters = 200;

    /// <summary>Replaces each later copy by { "sameAs": path }, where the path of names and places leads to the first.</summary>
    public static void Remove(JsonObject root)
    {
        Dictionary<string, JsonNode[]> firsts = [];
        Visit(root, []);

        void Visit(JsonNode? node, JsonNode[] path)
        {
            if (node?.ToJsonString() is not { Length: >= LeastCharacters } text)
                return;
            if (!firsts.TryAdd(text, path))
            {
                JsonArray first = [.. firsts[text].Select(step => step.DeepClone())];
                node.ReplaceWith(new JsonObject { ["sameAs"] = first });
                return;
            }

            foreach (var (step, child) in Children(node))
                Visit(child, [.. path, step]);
        }
    }

    private static List<(JsonNode Step, JsonNode? Child)> Children(JsonNode node) => node switch
    {
        JsonObject members => [.. members.Select(member => ((JsonNode)member.Key, member.Value))],
        JsonArray { Count: > 0 } items when items[0] is not JsonValue => [.. items.Select((item, i) => ((JsonNode)i, item))],
        _ => [],
    };
}
