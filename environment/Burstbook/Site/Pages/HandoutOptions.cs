namespace Burstbook.Site.Pages;

/// <summary>What a teacher decides about a handout. Each text is printed as it is given; a null one is left out.</summary>
internal sealed record HandoutOptions
{
    public string? Author { get; init; }

    public string? Course { get; init; }

    public string? Date { get; init; }

    /// <summary>Where a student finds the notebooks: a web address, or words.</summary>
    public string? NotebooksAt { get; init; }

    /// <summary>The terms of what the teacher has added. Burstbook's own licence is always printed.</summary>
    public string? Licence { get; init; }

    /// <summary>Whether the tables of claims are printed.</summary>
    public bool Claims { get; init; } = true;

    /// <summary>Whether the worked solutions are printed, which makes it the teacher's copy.</summary>
    public bool Solutions { get; init; }
}
