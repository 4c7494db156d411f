using Burstbook.Documents;
using Burstbook.Runs;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Outline;

/// <summary>A heading, with the cell that it stands in and its anchor.</summary>
internal sealed record Section(Cell Cell, Heading Heading, string Anchor);

/// <summary>A claim, with the cell that judged it.</summary>
internal sealed record ShownClaim(ClaimResult Claim, Chapter Chapter, Cell Cell);

/// <summary>One executed notebook, and all in it that can be linked to.</summary>
internal sealed class Chapter
{
    private readonly Dictionary<Output, CellOutput> parsed = new(ReferenceEqualityComparer.Instance);

    public Chapter(ExecutedNotebook notebook)
    {
        (Result, Document) = notebook;
        IsToCome = notebook.IsToCome;
        Names anchors = new();
        foreach (var cell in Document.Cells)
        {
            if (cell.Kind == CellKind.Markdown)
                Sections.AddRange(Prose.Headings(cell.Source).Select(each => new Section(cell, each, anchors.Take(each.Anchor))));
            foreach (var display in cell.Outputs.OfType<DisplayOutput>())
                Read(cell, display, anchors);
        }
    }

    public NotebookResult Result { get; }

    public Notebook Document { get; }

    /// <summary>Whether it has yet to run, and so has no outputs.</summary>
    public bool IsToCome { get; }

    public List<Section> Sections { get; } = [];

    public List<Figure> Figures { get; } = [];

    public List<ShownClaim> Claims { get; } = [];

    public List<PaperOutput> Papers { get; } = [];

    public List<OverviewOutput> Overviews { get; } = [];

    /// <summary>Its page, relative to the site: the notebook's own path, ending in .html.</summary>
    public string Page => Path.ChangeExtension(Result.Path, ".html");

    public string Folder => Result.Path[..Math.Max(0, Result.Path.LastIndexOf('/'))];

    public string FileName => Path.GetFileNameWithoutExtension(Result.Path);

    /// <summary>The first top-level heading; null if there is none.</summary>
    public Section? Opening => Sections.Find(section => section.Heading.Level == 1);

    /// <summary>Text that may hold formulas.</summary>
    public string Title => Opening?.Heading.Text ?? Part.Readable(FileName);

    public static string AnchorOf(string cellId) =>
        cellId.StartsWith("cell-", StringComparison.Ordinal) ? cellId : $"cell-{cellId}";

    /// <summary>The last heading above a cell, down to the given level; null if there is none.</summary>
    public Section? SectionOf(Cell cell, int level = 6)
    {
        var earlier = Document.Cells.TakeWhile(other => other.Id != cell.Id).Select(other => other.Id).ToHashSet();
        return Sections.FindLast(section => section.Heading.Level <= level && earlier.Contains(section.Cell.Id));
    }

    /// <summary>What our library said in an output; null for any other output.</summary>
    public CellOutput? Ours(Output output) => parsed.GetValueOrDefault(output);

    public Figure? FigureOf(Output output) => Figures.Find(figure => ReferenceEquals(figure.Output, output));

    private void Read(Cell cell, DisplayOutput display, Names anchors)
    {
        var ours = DisplayContent.Ours(display);
        if (ours is ClaimsOutput table)
            ours = new ClaimsOutput([.. table.Claims.Select(claim => Drift.Mark(claim, Result.Failures))]);
        if (ours is not null)
            parsed[display] = ours;
        if (ours is PaperOutput paper)
            Papers.Add(paper);
        if (ours is OverviewOutput overview)
            Overviews.Add(overview);
        if (ours is ClaimsOutput judged)
            Claims.AddRange(judged.Claims.Select(claim => new ShownClaim(claim, this, cell)));
        if ((ours as Exhibit ?? DisplayContent.ForeignChart(display)) is { } exhibit)
        {
            string wanted = exhibit.Listing?.Id.Split('/')[^1]
                ?? $"figure-{Figures.Count(figure => figure.Exhibit.Listing is null) + 1}";
            Figures.Add(new(this, cell, display, exhibit, anchors.Take(Prose.Slug(wanted))));
        }
    }
}
