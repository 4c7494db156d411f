using System.Text.RegularExpressions;
using Burstbook.Tests.Support;
using Markdig;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Burstbook.Tests.Manual;

/// <summary>A fenced block of a page.</summary>
/// <param name="Language">The word after its fence.</param>
/// <param name="Text">What it holds.</param>
/// <param name="Line">The line of its fence, from 1.</param>
/// <param name="Comment">What an HTML comment on the line above says; empty if there is none.</param>
internal sealed record Example(string Language, string Text, int Line, string Comment)
{
    private const string FileMark = "file: ";

    /// <summary>A block under "not run: REASON" is only compiled.</summary>
    public bool IsRun => !Comment.StartsWith("not run: ", StringComparison.Ordinal);

    /// <summary>A block under "file: PATH" is saved there before the examples run.</summary>
    public string? File => Comment.StartsWith(FileMark, StringComparison.Ordinal) ? Comment[FileMark.Length..] : null;
}

/// <summary>A page of docs/, or a README.</summary>
internal sealed partial class ManualPage
{
    private readonly string[] lines;
    private readonly MarkdownDocument document;

    /// <param name="path">From the repository's root, with forward slashes.</param>
    public ManualPage(string path)
    {
        Path = path;
        lines = File.ReadAllLines(FullPath);
        document = Markdown.Parse(string.Join('\n', lines), new MarkdownPipelineBuilder().UsePipeTables().Build());
    }

    public static IReadOnlyList<string> AllPaths { get; } =
    [
        .. from file in PagesIn(Workspace.Repository)
           select Paths.WithSlashes(System.IO.Path.GetRelativePath(Workspace.Repository, file)),
    ];

    public string Path { get; }

    public string FullPath => System.IO.Path.Join(Workspace.Repository, Path);

    public IEnumerable<Example> Examples => document.Descendants<FencedCodeBlock>()
        .Select(block => new Example(block.Info ?? "", block.Lines.ToString(), block.Line + 1, CommentAbove(block.Line)));

    /// <summary>Its blocks of C#, which are read as the cells of one notebook.</summary>
    public IReadOnlyList<Example> Cells => [.. Examples.Where(example => example.Language == "csharp")];

    public IEnumerable<string> Links => document.Descendants<LinkInline>().Select(link => link.Url ?? "");

    /// <summary>The anchors that GitHub gives its headings.</summary>
    public IEnumerable<string> Anchors => document.Descendants<HeadingBlock>()
        .Select(heading => NotInAnchor().Replace(lines[heading.Line], "").Trim().Replace(' ', '-').ToLowerInvariant());

    private static IEnumerable<string> PagesIn(string folder)
    {
        string pattern = System.IO.Path.GetFileName(folder) == "docs" ? "*.md" : "README.md";
        var inner = new DirectoryInfo(folder).GetDirectories()
            .Where(each => each.Name is not (['.', ..] or "artifacts" or "bin" or "obj" or "node_modules" or "vendor"));
        return Directory.GetFiles(folder, pattern).Concat(inner.SelectMany(each => PagesIn(each.FullName))).Order();
    }

    private string CommentAbove(int line) => Comment().Match(lines.ElementAtOrDefault(line - 1) ?? "").Groups["text"].Value;

    [GeneratedRegex(@"^\s*<!--\s*(?<text>.*?)\s*-->\s*$")]
    private static partial Regex Comment();

    [GeneratedRegex(@"[^\w\- ]")]
    private static partial Regex NotInAnchor();
}
