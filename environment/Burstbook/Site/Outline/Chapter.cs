using Burstbook.Documents;
using Burstbook.Runs;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Outline;

/// <summary>A heading, with the cell that it stands in and its anchor.</summary>
internal sealed record Section(Cell Cell, MarkdownHeading Heading, string Anchor);

/// <summary>The plain words under a heading, or before the first.</summary>
internal sealed record Passage(Section? Section, string Text);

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
        UniqueNames anchors = new();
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

    public List<ShownFigure> Figures { get; } = [];

    public List<ShownClaim> Claims { get; } = [];

    public List<PaperOutput> Papers { get; } = [];

    public List<OverviewOutput> Overviews { get; } = [];

    /// <summary>Its prose, without the worked solutions.</summary>
    public IReadOnlyList<Passage> Passages => field ??= ReadPassages();

    /// <summary>Its page, relative to the site: the notebook's own path, ending in .html.</summary>
    public string PagePath => Path.ChangeExtension(Result.Path, ".html");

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
    public CellOutput? LibraryOutputOf(Output output) => parsed.GetValueOrDefault(output);

    public ShownFigure? FigureOf(Output output) => Figures.Find(figure => ReferenceEquals(figure.Output, output));

    private List<Passage> ReadPassages()
    {
        List<Passage> pieces = [];
        foreach (var cell in Document.Cells.Where(cell => cell is { Kind: CellKind.Markdown, IsSolution: false }))
        {
            Section?[] headings = [SectionOf(cell), .. Sections.Where(section => section.Cell.Id == cell.Id)];
            pieces.AddRange(headings.Zip(Prose.Passages(cell.Source), (section, text) => new Passage(section, text)));
        }

        return
        [
            .. pieces.Where(piece => piece.Section is not null || piece.Text != "")
                .GroupBy(piece => piece.Section, piece => piece.Text)
                .Select(same => new Passage(same.Key, string.Join(' ', same).Trim())),
        ];
    }

    private void Read(Cell cell, DisplayOutput display, UniqueNames anchors)
    {
        var ours = DisplayContent.LibraryOutputOf(display);
        if (ours is ClaimsOutput table)
            ours = new ClaimsOutput([.. table.Claims.Select(claim => Drift.Mark(claim, Result.Failures))]);
        if (ours is not null)
            parsed[display] = ours;

        switch (ours ?? DisplayContent.ForeignChart(display))
        {
            case PaperOutput { IsOurs: false } paper:
                Papers.Add(paper);
                break;
            case OverviewOutput overview:
                Overviews.Add(overview);
                break;
            case ClaimsOutput judged:
                Claims.AddRange(judged.Claims.Select(claim => new ShownClaim(claim, this, cell)));
                break;
            case Exhibit exhibit:
                Figures.Add(new(this, cell, display, exhibit, anchors.Take(WantedAnchor(exhibit))));
                break;
        }
    }

    /// <summary>"fig14" for a paper's figure, and "figure-2" for the second that belongs to no paper.</summary>
    private string WantedAnchor(Exhibit exhibit)
    {
        if (exhibit.Listing is { } listing)
            return Prose.Slug(listing.Id.Split('/')[^1]);
        return $"figure-{Figures.Count(figure => figure.Exhibit.Listing is null) + 1}";
    }
}
