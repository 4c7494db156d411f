using System.Text.RegularExpressions;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Outline;

/// <summary>The notebooks of one folder: usually one paper.</summary>
internal sealed partial class Part
{
    public Part(IReadOnlyList<Chapter> chapters, UniqueNames names)
    {
        Chapters = chapters;
        string folder = Path.GetFileName(chapters[0].Folder);
        string topic = Number().Replace(folder, "");
        var candidates = chapters.SelectMany(chapter => chapter.Papers).Where(paper => paper.Folder == folder);
        Paper = candidates.FirstOrDefault(paper => paper.Id == topic || IsOpenedByAll(paper));
        Id = names.Take(Prose.Slug(Paper?.Id ?? topic));
        Name = Paper?.Name ?? Readable(folder);
    }

    public IReadOnlyList<Chapter> Chapters { get; }

    /// <summary>The paper that the folder is about; null for a tour or a reader's own notebooks.</summary>
    public PaperOutput? Paper { get; }

    /// <summary>The first that its notebooks show; null if they show none.</summary>
    public OverviewOutput? Overview => Chapters.SelectMany(chapter => chapter.Overviews).FirstOrDefault();

    /// <summary>Its anchor on the front page, and the name of its handout.</summary>
    public string Id { get; }

    public string Name { get; }

    /// <summary>The page that holds all of its chapters.</summary>
    public string PagePath => $"handouts/{Id}.html";

    /// <summary>"Your own work" for "06-your-own-work".</summary>
    public static string Readable(string fileName)
    {
        string words = Number().Replace(fileName, "").Replace('-', ' ');
        return words.Length == 0 ? "Notebooks" : char.ToUpperInvariant(words[0]) + words[1..];
    }

    private bool IsOpenedByAll(PaperOutput paper) => Chapters.All(chapter => chapter.Papers.Any(opened => opened.Id == paper.Id));

    [GeneratedRegex(@"^\d+[-_ ]+(?=.)")]
    private static partial Regex Number();
}
