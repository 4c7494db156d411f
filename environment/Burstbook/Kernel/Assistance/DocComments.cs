using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;
using Microsoft.CodeAnalysis;

namespace Burstbook.Kernel.Assistance;

/// <summary>Doc comments as plain text, from the XML file beside an assembly. An equation keeps its lines.</summary>
internal static partial class DocComments
{
    private static readonly ConcurrentDictionary<string, Dictionary<string, XElement>> Files = [];

    /// <summary>The comment of a symbol; empty if it has none. That of a constructor begins with its type's.</summary>
    public static string Of(ISymbol symbol, Compilation compilation)
    {
        var declared = ((symbol as IMethodSymbol)?.ReducedFrom ?? symbol).OriginalDefinition;
        if (declared.ContainingAssembly is not { } assembly
            || compilation.GetMetadataReference(assembly) is not PortableExecutableReference { FilePath: { } path })
        {
            return "";
        }

        var members = Files.GetOrAdd(Path.ChangeExtension(path, ".xml"), Load);
        ISymbol[] sources = declared is IMethodSymbol { MethodKind: MethodKind.Constructor }
            ? [declared.ContainingType, declared]
            : [declared];
        var sections = sources.Select(source => Find(members, source)).SelectMany(member => member?.Elements() ?? []);
        return string.Join('\n', sections.Select(Section).Where(text => text != "").Distinct()).Trim();
    }

    private static Dictionary<string, XElement> Load(string path)
    {
        try
        {
            var members = XDocument.Load(path, LoadOptions.PreserveWhitespace).Descendants("member");
            return members.DistinctBy(NameOf).ToDictionary(NameOf);
        }
        catch (Exception missing) when (missing is IOException or XmlException)
        {
            return [];
        }
    }

    private static string NameOf(XElement element) => (string?)element.Attribute("name") ?? "";

    private static XElement? Find(Dictionary<string, XElement> members, ISymbol symbol)
    {
        var member = members.GetValueOrDefault(symbol.GetDocumentationCommentId() ?? "");
        if (member?.Element("inheritdoc") is not { } inherited)
            return member;
        if ((string?)inherited.Attribute("cref") is { } other)
            return members.GetValueOrDefault(other);

        ISymbol? overridden = (symbol as IMethodSymbol)?.OverriddenMethod;
        overridden ??= (symbol as IPropertySymbol)?.OverriddenProperty;
        return overridden is null ? null : Find(members, overridden.OriginalDefinition);
    }

    private static string Section(XElement section) => section.Name.LocalName switch
    {
        "summary" or "remarks" => $"{Text(section)}\n",
        "param" => $"{NameOf(section)}: {Text(section)}",
        "returns" => $"Returns: {Text(section)}",
        "example" => $"\nExample:\n{Text(section)}",
        _ => "",
    };

    private static string Text(XElement element) =>
        BlanksAtLineEnds().Replace(string.Concat(element.Nodes().Select(Text)), "\n").Trim(' ', '\n');

    private static string Text(XNode node) => node switch
    {
        XText text => Blanks().Replace(text.Value, " "),
        XElement { Name.LocalName: "code" } code => $"\n\n{Unindented(code.Value)}\n\n",
        XElement { IsEmpty: true } reference => NameIn(reference),
        XElement other => Text(other),
        _ => "",
    };

    /// <summary>"Step" for a reference to "M:Bursting.Settings.Step(System.Double)".</summary>
    private static string NameIn(XElement reference) =>
        (reference.FirstAttribute?.Value ?? "").Split('(', '`')[0].Split('.', ':')[^1];

    private static string Unindented(string code)
    {
        string[] lines = code.ReplaceLineEndings("\n").TrimEnd().TrimStart('\n').Split('\n');
        int indent = lines.Where(line => line.Trim() != "")
            .Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => $"    {line[Math.Min(indent, line.Length)..]}"));
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Blanks();

    [GeneratedRegex(@" ?\n( (?! ))?")]
    private static partial Regex BlanksAtLineEnds();
}
