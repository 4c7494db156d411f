namespace Bursting.Data;

/// <summary>Where a file's table begins, and what its columns are.</summary>
/// <param name="FirstLine">The line of its first row of data, from 1.</param>
/// <param name="HeaderLine">The line that names its columns; null if none does.</param>
/// <param name="Columns">Its columns, in order.</param>
internal sealed record TableLayout(int FirstLine, int? HeaderLine, IReadOnlyList<FileColumn> Columns)
{
    /// <summary>Whether the first column only names the rows; null if nothing but its lack of a heading says so.</summary>
    public bool? RowNames { get; init; } = false;

    /// <summary>The time between rows, with its unit, where the file states that and has no column of times.</summary>
    public (double Value, string Unit)? Interval { get; init; }

    /// <summary>How many rows the file says that it has; null if it does not say.</summary>
    public long? StatedRows { get; init; }

    /// <summary>The layout that a known program gives its files, or else the one that the rows themselves show.</summary>
    /// <param name="preview">The top of the file.</param>
    /// <param name="usualNames">Headings that mark a row as the header, such as "time".</param>
    public static TableLayout Of(FilePreview preview, string[] usualNames) =>
        AxonText.Layout(preview) ?? LabChart.Layout(preview) ?? NeuronClipboard.Layout(preview)
        ?? new LayoutFinder(preview, usualNames).Find();
}
