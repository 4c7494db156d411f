namespace Bursting.Notebooks.Protocol;

/// <summary>A paper's listing, shown by every notebook that opens the paper.</summary>
/// <param name="Id">The name of its data folder, such as "ibarz2008".</param>
/// <param name="Name">Its short name, such as "Ibarz 2008".</param>
/// <param name="Citation">Where it was published.</param>
/// <param name="Folder">
/// The name of the folder of its notebooks, such as "02-ibarz2008". Once every notebook in that folder has run, each of
/// <paramref name="Figures"/> and <paramref name="Claims"/> must have appeared.
/// </param>
/// <param name="Figures">Its figures and tables in reading order, with those that go beyond the paper.</param>
/// <param name="Claims">The full ids of its claims, such as "ibarz2008/fig14b-switch".</param>
internal sealed record PaperOutput(
    string Id, string Name, Citation Citation, string Folder, IReadOnlyList<FigureListing> Figures, IReadOnlyList<string> Claims)
    : CellOutput
{
    /// <summary>Whether a language model drew its claims from the text. The site and the handouts then say so.</summary>
    public bool ModelLabelled { get; init; }

    /// <summary>Whether it is a study of our own, which is checked like a paper and not counted as one.</summary>
    public bool IsOurs { get; init; }
}

/// <summary>A published paper. <paramref name="Doi"/> is bare, as in "10.1103/PhysRevE.65.041922".</summary>
internal sealed record Citation(string Authors, string Title, string Journal, int Year, string? Doi = null)
{
    /// <summary>Where the DOI resolves; null if there is none.</summary>
    public string? Url() =>
        Doi is null ? null : $"https://doi.org/{string.Join('/', Doi.Split('/').Select(Uri.EscapeDataString))}";
}

/// <summary>A figure or table that a paper's notebooks must show.</summary>
/// <param name="Id">"ibarz2008/fig14", "franovic2010/table1", or a name such as "shaffer2016/feigenbaum".</param>
/// <param name="Label">"Fig. 14", "Table 1", or "Extra" for one that goes beyond the paper.</param>
/// <param name="Title">One line, in the markup of <see cref="Markup"/>.</param>
internal sealed record FigureListing(string Id, string Label, string Title)
{
    /// <summary>The label of one that goes beyond the paper.</summary>
    public const string Extra = "Extra";
}
