using System.Text.RegularExpressions;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Outline;

/// <summary>The notebooks of one folder: usually one paper.</summary>
internal sealed partial class Part
{
    public Part(IReadOnlyList<Chapter> chapters, Names names)
    {
        Chapters = chapters;
        string folder = Path.GetFileName(chapters[0].Folder), topic = Number().Replace(folder, "");
        Paper = chapters.SelectMany(chapter => chapter.Papers).FirstOrDefault(paper => paper.Folder == folder
            && (paper.Id == topic || chapters.All(chapter => chapter.Papers.Any(opened => opened.Id == paper.Id))));
        Id = names.Take(Prose.Slug(Paper?.Id ?? topic));
        Name = Paper?.Name ?? Readable(folder);
    }

    public IReadOnlyList<Chapter> Chapters { get; }

    /// <summary>The paper that the folder is about; null for a tour or a reader's own notebooks.</summary>
    public PaperOutput? Paper { get; }

    /// <summary>Its anchor on the front page, and the name of its handout.</summary>
    public string Id { get; }

    public string Name { get; }

    /// <summary>The page that holds all of its chapters.</summary>
    public string Page => $"handouts/{Id}.html";

    /// <summary>"Your own work" for "06-your-own-work".</summary>
    public static string Readable(string fileName) => Number().Replace(fileName, "").Replace('-', ' ') is [var first, .. var rest]
        ? char.ToUpperInvariant(first) + rest
        : "Notebooks";

    [GeneratedRegex(@"^\d+[-_ ]+(?=.)")]
    private static partial Regex Number();
}
