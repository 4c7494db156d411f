using System.Text.Json;
using System.Text.RegularExpressions;

namespace Bursting.Notebooks.Claims;

/// <summary>An object in one of a paper's files, read strictly. Each error names the file, the entry and the cause.</summary>
internal sealed partial class JsonEntry
{
    private const int Format = 1;
    private readonly JsonElement element;
    private readonly string where;

    private JsonEntry(JsonElement element, string where, string[] members)
    {
        (this.element, this.where) = (element, where);
        if (element.ValueKind != JsonValueKind.Object)
            throw Error("must be an object in braces");
        HashSet<string> seen = [];
        foreach (string name in element.EnumerateObject().Select(member => member.Name))
        {
            if (!members.Contains(name))
                throw Error($"\"{name}\" is not known here; the members are {string.Join(", ", members)}");
            if (!seen.Add(name))
                throw Error($"\"{name}\" is given twice");
        }
    }

    /// <summary>
    /// Reads a file, which may have a byte-order mark, comments and trailing commas, and checks its format's version.
    /// </summary>
    public static JsonEntry Load(string path, params string[] members)
    {
        try
        {
            var options = new JsonDocumentOptions { CommentHandling = JsonCommentHandling.Skip, AllowTrailingCommas = true };
            string text = File.ReadAllText(path);
            int bad = text.IndexOf('\uFFFD', StringComparison.Ordinal);
            if (bad >= 0)
                throw new InvalidDataException($"{path}, line {text.AsSpan(0, bad).Count('\n') + 1}: save the file as UTF-8.");
            var root = JsonElement.Parse(text, options);
            bool known = root.ValueKind == JsonValueKind.Object && root.TryGetProperty("format", out var format)
                && format.ValueKind == JsonValueKind.Number && format.GetDouble() == Format;
            return known
                ? new(root, path, ["format", .. members])
                : throw new InvalidDataException($"{path}: this version of Burstbook reads files with \"format\": {Format}.");
        }
        catch (JsonException e)
        {
            throw new InvalidDataException(
                $"{path}, line {e.LineNumber + 1}: not valid JSON: {e.Message.Split(" LineNumber")[0]}", e);
        }
    }

    public InvalidDataException Error(string cause) => new($"{where}: {cause}.");

    public string Text(string name) => OptionalText(name) ?? throw Missing(name);

    public string? OptionalText(string name) => Member(name, "text in quotes", JsonValueKind.String)?.GetString() switch
    {
        { } text when string.IsNullOrWhiteSpace(text) => throw Error($"\"{name}\" is empty"),
        var text => text,
    };

    public IEnumerable<string> Texts(string name) =>
        List(name).Select(item => item.ValueKind == JsonValueKind.String
            ? item.GetString()!
            : throw Error($"\"{name}\" must be a list of texts in quotes"));

    /// <summary>Text that is safe in a file's name and in a link.</summary>
    public string Id()
    {
        string id = Text("id");
        return IsId(id) ? id : throw Error($"an id {IdRule}");
    }

    public double Number(string name) => OptionalNumber(name) ?? throw Missing(name);

    public double? OptionalNumber(string name) => Member(name, "an unquoted number", JsonValueKind.Number)?.GetDouble() switch
    {
        { } number when !double.IsFinite(number) => throw Error($"\"{name}\" is too large"),
        var number => number,
    };

    public bool? OptionalFlag(string name) =>
        Member(name, "true or false", JsonValueKind.True, JsonValueKind.False)?.GetBoolean();

    public JsonEntry Object(string name, params string[] members) => OptionalObject(name, members) ?? throw Missing(name);

    public JsonEntry? OptionalObject(string name, params string[] members) =>
        Member(name, "an object in braces", JsonValueKind.Object) is { } inner
            ? new(inner, $"{where}, in \"{name}\"", members)
            : null;

    /// <summary>
    /// The objects of an array, each of which errors will call a <paramref name="kind"/>, by its id or its place.
    /// </summary>
    public IEnumerable<JsonEntry> Items(string name, string kind, params string[] members) =>
        List(name).Select((item, i) =>
        {
            bool named = item.ValueKind == JsonValueKind.Object && item.TryGetProperty("id", out _);
            return new JsonEntry(
                item, $"{where}, {kind} {(named ? item.GetProperty("id").GetRawText() : $"number {i + 1}")}", members);
        });

    public static string IdRule => "has only letters, digits, hyphens, points and underscores, and starts with a letter or digit";

    public static bool IsId(string text) => IdPattern().IsMatch(text);

    [GeneratedRegex(@"\A[A-Za-z0-9][A-Za-z0-9._-]*\z")]
    private static partial Regex IdPattern();

    private InvalidDataException Missing(string name) => Error($"\"{name}\" is missing");

    private JsonElement.ArrayEnumerator List(string name) =>
        (Member(name, "a list in brackets", JsonValueKind.Array) ?? throw Missing(name)).EnumerateArray();

    private JsonElement? Member(string name, string wanted, params JsonValueKind[] kinds)
    {
        if (!element.TryGetProperty(name, out var value) || value.ValueKind == JsonValueKind.Null)
            return null;
        if (!kinds.Contains(value.ValueKind))
            throw Error($"\"{name}\" must be {wanted}");
        return value;
    }
}
