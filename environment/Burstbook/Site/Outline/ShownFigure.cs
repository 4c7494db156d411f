using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Burstbook.Documents;
using Burstbook.Site.Text;
using Bursting.Notebooks.Protocol;

namespace Burstbook.Site.Outline;

/// <summary>A chart or a table, at its place in a chapter.</summary>
internal sealed class ShownFigure(Chapter chapter, Cell cell, DisplayOutput output, Exhibit exhibit, string anchor)
{
    public Chapter Chapter => chapter;

    public Cell Cell => cell;

    public DisplayOutput Output => output;

    public Exhibit Exhibit => exhibit;

    public string Anchor => anchor;

    /// <summary>Null for a table.</summary>
    public FigureOutput? Chart => exhibit as FigureOutput;

    /// <summary>Whether the paper has it, as "Fig. 14" or "Table 1"; an extra has no number.</summary>
    public bool IsNumbered => exhibit.Listing?.Label.Contains(' ') == true;

    /// <summary>Whether the browser computes it again as its controls move.</summary>
    public bool IsLive => Chart is { IsLive: true };

    /// <summary>The heading that it stands under, which may hold formulas.</summary>
    public string Heading => chapter.SectionOf(cell)?.Heading.Text ?? chapter.Title;

    /// <summary>The path of its files without their ending, such as "ibarz2008/fig14". It is unique in the book.</summary>
    public string Name { get; set; } = "";

    public string ScriptPath => $"figures/{Name}.js";

    public string ThumbnailPath => $"figures/{Name}.svg";

    public string WantedName => string.Join('/',
        (exhibit.Listing?.Id ?? $"{Path.GetFileName(chapter.Folder)}/{chapter.FileName}-{anchor}")
        .Split('/').Select(Prose.Slug).Where(segment => segment.Length > 0));

    /// <summary>The chart for plotly.js; null for a table.</summary>
    public JsonObject? Plotly => field ??= Chart is null ? null : WithoutRoomForSlider(Chart.Plotly);

    /// <summary>The same as text. Its strings are escaped so that none can close a script.</summary>
    public string Json => field ??= Plotly?.ToJsonString() ?? "";

    /// <summary>Changes whenever the chart does.</summary>
    public string Digest => field ??= Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Json)))[..16];

    /// <summary>
    /// Our own layouts keep their bottom margin for Plotly's slider, and a page puts another beneath the chart.
    /// </summary>
    private static JsonObject WithoutRoomForSlider(JsonObject chart)
    {
        if (chart.At("narrow", "sliders") is null)
            return chart;

        var copy = chart.DeepClone().AsObject();
        foreach (var layout in new[] { copy["layout"], copy["narrow"] })
        {
            if (layout.At("height").AsNumber() is not { } height || layout.At("margin", "b").AsNumber() is not { } room)
                continue;
            layout!["height"] = height - room;
            layout["margin"]!["b"] = 0;
        }

        return copy;
    }
}
