using Burstbook.Site.Pages;

namespace Burstbook.Export;

internal enum ExportFormat
{
    Png,
    Svg,
    Pdf,
}

internal enum HandoutCopy
{
    /// <summary>With the exercises, and without their solutions.</summary>
    Student,

    /// <summary>With the worked solutions too.</summary>
    Teacher,
}

/// <summary>What to export, and into which folder.</summary>
internal sealed record ExportPlan(string Folder)
{
    public IReadOnlyList<ExportFormat> Formats { get; init; } = Enum.GetValues<ExportFormat>();

    /// <summary>Names of papers or figures; empty for all.</summary>
    public IReadOnlyList<string> Only { get; init; } = [];

    /// <summary>The one copy of each handout to make; null for both.</summary>
    public HandoutCopy? Copy { get; init; }

    public HandoutOptions Handout { get; init; } = new();

    public bool Code { get; init; }

    public bool Letter { get; init; }

    public string? Browser { get; init; }
}
