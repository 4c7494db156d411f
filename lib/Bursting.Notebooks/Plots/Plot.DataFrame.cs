using Bursting.Notebooks.Plots.Rendering;
using Microsoft.Data.Analysis;

namespace Bursting.Notebooks.Plots;

// The numbers behind a plot.
public partial class Plot
{
    /// <summary>
    /// The plot's numbers, unthinned and at full precision, as its CSV files have them: a row for each point, and columns that
    /// are named after the axes. A column "series" tells named or several series apart, and a column "panel" several panels.
    /// </summary>
    /// <param name="letter">Only the panels with this letter, such as "b", or one of them, such as "b-2". By default all.</param>
    /// <example><code>
    /// var numbers = Plot.Axes("x", "y").Line([0, 1, 2], [0, 1, 4.0]).ToDataFrame();
    /// numbers.Filter(numbers["y"].ElementwiseGreaterThan(0.5))
    /// </code></example>
    public DataFrame ToDataFrame(string? letter = null) => PlotData.ToDataFrame(Node, letter);
}
