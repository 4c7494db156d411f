using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Bursting.Notebooks.Protocol;

/// <summary>What figures and tables share. A report lists both as figures.</summary>
/// <param name="Listing">Its id, label and title; null for one that belongs to no paper.</param>
/// <param name="Caption">What to see in it, in the markup of <see cref="Markup"/>; may be empty.</param>
/// <param name="QuickNote">Says that it comes from thinned sizes; null at paper scale, or when it is not affected.</param>
/// <param name="Data">Its numbers, a file per panel. Empty unless <see cref="RunSettings.Csv"/> is set.</param>
internal abstract record Exhibit(FigureListing? Listing, string Caption, string? QuickNote, IReadOnlyList<CsvFile> Data)
    : CellOutput;

/// <summary>
/// A chart. <c>Alt</c> is plain text for a reader who cannot see it. <c>Plotly</c> is { data, layout, config, frames?, narrow? }
/// for Plotly.newPlot: the layout has a height and no width, and is made for <see cref="Width"/>. Where <c>narrow</c> is present
/// it replaces the layout in a container below 600 pixels.
/// </summary>
internal sealed record FigureOutput(
    FigureListing? Listing, string Caption, string? QuickNote, IReadOnlyList<CsvFile> Data, string Alt, JsonObject Plotly)
    : Exhibit(Listing, Caption, QuickNote, Data)
{
    /// <summary>In CSS pixels.</summary>
    public const int Width = 860;

    /// <summary>The member of <c>Plotly</c> that a figure with sliders has, for the scripts of Display/live.</summary>
    public const string LiveMember = "live";

    [JsonIgnore]
    public bool IsLive => Plotly.ContainsKey(LiveMember);
}

/// <summary>A table, whose headers and cells are in the markup of <see cref="Markup"/>.</summary>
internal sealed record TableOutput(
    FigureListing? Listing, string Caption, string? QuickNote, IReadOnlyList<CsvFile> Data,
    IReadOnlyList<string> Headers, IReadOnlyList<IReadOnlyList<string>> Rows)
    : Exhibit(Listing, Caption, QuickNote, Data);

/// <summary>The numbers of one panel.</summary>
/// <param name="Path">Where they belong below the run's data folder, such as "ibarz2008/fig14a.csv".</param>
/// <param name="Text">The file's contents.</param>
internal sealed record CsvFile(string Path, string Text);
