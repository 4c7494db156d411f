using System.Text.RegularExpressions;

namespace Burstbook.Site.Reference;

/// <summary>A namespace of the library, with each public type followed by its members.</summary>
internal sealed record ApiNamespace(string Name, IReadOnlyList<ApiEntry> Entries)
{
    public string PagePath => LibraryReference.PagePathOf(Name);

    public IEnumerable<ApiEntry> Types => Entries.Where(entry => entry.IsType);
}

/// <summary>A public type or member.</summary>
/// <param name="Name">Such as "Sweep" or "Sweep.Over".</param>
/// <param name="Anchor">Its id in the page, which overloads share.</param>
/// <param name="IsType">Whether it is a type.</param>
/// <param name="Signature">Its declaration in C#.</param>
/// <param name="Summary">In Markdown.</param>
/// <param name="Details">Its remarks, parameters, result, exceptions and example, in Markdown.</param>
internal sealed record ApiEntry(string Name, string Anchor, bool IsType, string Signature, string Summary, string Details);

/// <summary>
/// The library's doc comments. LibraryReference.targets embeds the Markdown that DefaultDocumentation makes of them, and
/// this cuts it into entries and drops what a signature already says.
/// </summary>
internal static partial class LibraryReference
{
    private const string ResourceFolder = "reference/";

    /// <summary>Empty if the tool failed when the command was built.</summary>
    public static IReadOnlyList<ApiNamespace> Namespaces { get; } =
    [
        .. typeof(LibraryReference).Assembly.GetManifestResourceNames()
            .Where(resource => resource.StartsWith(ResourceFolder, StringComparison.Ordinal))
            .Order(StringComparer.Ordinal)
            .Select(Read),
    ];

    public static string PagePathOf(string namespaceName) => $"reference/{namespaceName}.html";

    /// <summary>"Sweep.Over" for the tool's id "Bursting.Sweeps.Sweep.Over(Bursting.Sweeps.Axis[])".</summary>
    public static string AnchorOf(string id, string namespaceName) => id[(namespaceName.Length + 1)..].Split('(', '[')[0];

    private static ApiNamespace Read(string resource)
    {
        using StreamReader reader = new(typeof(LibraryReference).Assembly.GetManifestResourceStream(resource)!);
        string name = resource[ResourceFolder.Length..];
        List<ApiEntry> entries = [];
        foreach (Match match in Entry().Matches(reader.ReadToEnd().ReplaceLineEndings("\n")))
        {
            var entry = Parse(match, name);
            var type = entries.FindLast(earlier => earlier.IsType);

            // A primary constructor has the comment of its type.
            bool isRepeated = !entry.IsType && entry.Summary == type?.Summary;
            entries.Add(isRepeated ? entry with { Summary = "" } : entry);
        }

        return new(name, [.. entries.Where(entry => !IsParameterOfRecord(entry, entries))]);
    }

    /// <summary>Whether it is a property that its record's constructor has described in the same words.</summary>
    private static bool IsParameterOfRecord(ApiEntry entry, List<ApiEntry> all)
    {
        if (entry.Name.Split('.') is not [var type, var member])
            return false;
        return all.Any(other => other.Name == $"new {type}"
            && other.Details.Contains($"`{member}`: {entry.Summary}", StringComparison.Ordinal));
    }

    private static ApiEntry Parse(Match entry, string namespaceName)
    {
        string kind = entry.Groups["kind"].Value, name = entry.Groups["title"].Value.Replace("\\", "").Split('(')[0];
        string[] sections = SectionHeading().Split(entry.Groups["body"].Value);
        var details = sections[1..].Chunk(2).Select(section => Detail(section[0], section[1].Trim()));
        return new(
            Name: kind == "Constructor" ? $"new {name}" : name,
            Anchor: AnchorOf(entry.Groups["id"].Value, namespaceName),
            IsType: kind is "Class" or "Struct" or "Interface" or "Enum" or "Delegate",
            Signature: Shortened(entry.Groups["signature"].Value),
            Summary: WithEquations(sections[0].Trim()),
            Details: string.Join("\n\n", details.Where(detail => detail != "")));
    }

    private static string Detail(string heading, string text)
    {
        switch (heading)
        {
            case "Parameters" or "Fields":
                return string.Join('\n',
                    from value in NamedValue().Matches(text)
                    let description = value.Groups["text"].Value.Trim()
                    where description != ""
                    select $"- {value.Groups["name"]}: {description}");
            case "Returns":
                return text.Split('\n', 2) is [_, var result] ? $"**Returns:** {result}" : "";
            case "Exceptions":
                return $"**Throws** {text.Replace("  \n", ": ", StringComparison.Ordinal)}";
            case "Example":
                return $"**Example**\n\n{text}";
            default:
                return WithEquations(text);
        }
    }

    /// <summary>Outside an example, a block of code is an equation, and is not to be coloured as C#.</summary>
    private static string WithEquations(string text) => text.Replace("```csharp", "```", StringComparison.Ordinal);

    /// <summary>A declaration as one would write it.</summary>
    private static string Shortened(string signature)
    {
        string plain = Qualifier().Replace(signature, "");
        plain = NullableValue().Replace(plain, "$1?");
        plain = RecordEquality().Replace(plain, "");
        return Cramped().Replace(plain, match => match.Value == "," ? ", " : " = ").TrimEnd(';');
    }

    [GeneratedRegex("""
        <a\ name='(?<id>[^']*)'></a>\s+\#\#\ (?<title>.*)\ (?<kind>\w+)\s+
        ```csharp\n(?<signature>[\s\S]*?)\n```
        (?<body>[\s\S]*?) (?=<a\ name='[^']*'></a>\s+\#\#\ |\z)
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Entry();

    [GeneratedRegex(@"^#{3,4} (\w+)$", RegexOptions.Multiline)]
    private static partial Regex SectionHeading();

    [GeneratedRegex(@"</a>\s+(?<name>`\w+`).*(?<text>[\s\S]*?)(?=<a name=|\z)")]
    private static partial Regex NamedValue();

    [GeneratedRegex(@"\b(?:System(?:\.(?:Collections|Generic|IO|Numerics|Threading|Tasks))*"
        + @"|Bursting\.Notebooks(?:\.Plots|\.Tables)?|Bursting\.\w+|Microsoft\.Data\.Analysis|Plotly\.NET)\.")]
    private static partial Regex Qualifier();

    [GeneratedRegex(@"Nullable<([^<>]+)>")]
    private static partial Regex NullableValue();

    [GeneratedRegex(@"(?:,| :)\s+IEquatable<[\w<>,.]+>$")]
    private static partial Regex RecordEquality();

    [GeneratedRegex(@"(?<=\w)=|,(?=[\w(])")]
    private static partial Regex Cramped();
}
