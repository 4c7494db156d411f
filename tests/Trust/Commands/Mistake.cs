using System.Text.Json.Nodes;

namespace Trust.Commands;

/// <summary>A plausible scientific mistake: in one file, the right text is replaced by the wrong one.</summary>
/// <param name="Paper">The paper whose file lists it.</param>
/// <param name="Name">Its name there.</param>
/// <param name="Target">A source file of lib/Bursting, or a notebook, of which only the code cells are searched.</param>
/// <param name="Right">Text that stands on exactly one line of the target.</param>
/// <param name="Wrong">What takes its place.</param>
/// <param name="Arguments">The notebooks or folders that should notice, and perhaps --quick.</param>
internal sealed record Mistake(string Paper, string Name, string Target, string Right, string Wrong, string[] Arguments)
{
    public const string Folder = "tests/Trust/Mistakes";

    public bool IsInNotebook => Target.EndsWith(".ipynb", StringComparison.Ordinal);

    /// <summary>Reads a paper's mistakes. Each is five lines of a key and a value, of which "notebook" comes last.</summary>
    public static IEnumerable<Mistake> Of(string paper)
    {
        Dictionary<string, string> values = [];
        foreach (string line in File.ReadLines($"{Folder}/{paper}.txt").Where(line => line is not ("" or ['#', ..])))
        {
            string[] parts = line.Split(' ', 2, StringSplitOptions.TrimEntries);
            values[parts[0]] = parts.ElementAtOrDefault(1) ?? "";
            if (parts[0] != "notebook")
                continue;

            string[] arguments = Value("notebook").Split(' ', StringSplitOptions.RemoveEmptyEntries);
            yield return new(paper, Value("name"), Value("file"), Value("right"), Value("wrong"), arguments);
            values.Clear();

            string Value(string key) => values.GetValueOrDefault(key)
                ?? throw new InvalidDataException($"{Folder}/{paper}.txt: the mistake that ends in \"{line}\" has no {key}.");
        }
    }

    /// <summary>Why it cannot be planted in today's code; null if it can.</summary>
    public string? Staleness()
    {
        if (Arguments.Append(Target).FirstOrDefault(path => path != "--quick" && !Path.Exists(path)) is { } missing)
            return $"there is no {missing}";
        if (!IsInNotebook && !Target.StartsWith("lib/Bursting/", StringComparison.Ordinal))
            return "its file must be a notebook or lie in lib/Bursting";

        string text = File.ReadAllText(Target);
        var lines = IsInNotebook ? CodeLines(JsonNode.Parse(text)!).Select(line => (string)line!) : text.Split('\n');
        int count = lines.Count(line => line.Contains(Right, StringComparison.Ordinal));
        return count == 1 ? null : $"{Target} must hold '{Right}' on exactly one line, but does on {count}";
    }

    /// <summary>The target's text with the mistake in it.</summary>
    public string Plant(string text)
    {
        if (!IsInNotebook)
            return Replace(text);

        var notebook = JsonNode.Parse(text)!;
        foreach (var line in CodeLines(notebook).ToList())
            line.ReplaceWith(Replace((string)line!));
        return notebook.ToJsonString();
    }

    private static IEnumerable<JsonNode> CodeLines(JsonNode notebook) =>
        from cell in notebook["cells"]!.AsArray()
        where (string?)cell!["cell_type"] == "code"
        from line in cell["source"]!.AsArray()
        select line;

    private string Replace(string text)
    {
        int at = text.IndexOf(Right, StringComparison.Ordinal);
        return at < 0 ? text : text[..at] + Wrong + text[(at + Right.Length)..];
    }
}
