using Bursting.Numerics;
using Microsoft.Data.Analysis;

namespace Bursting.Sweeps;

/// <summary>Sweep results as data frames: a row per point, and a column of doubles per axis and result.</summary>
public static class SweepTables
{
    /// <summary>The axes and one column of results.</summary>
    public static DataFrame ToDataFrame(this SweepResult<double> result, string name = "value") =>
        new([.. AxesOf(result), new DoubleDataFrameColumn(name, result.Values)]);

    /// <summary>The axes, the values, and their standard errors in a column "<paramref name="name"/> error".</summary>
    public static DataFrame ToDataFrame(this SweepResult<Estimate> result, string name = "value") => new(
    [
        .. AxesOf(result),
        new DoubleDataFrameColumn(name, result.Values.Select(estimate => estimate.Value)),
        new DoubleDataFrameColumn($"{name} error", result.Values.Select(estimate => estimate.Error)),
    ]);

    private static IEnumerable<DataFrameColumn> AxesOf<T>(SweepResult<T> result) =>
        result.Axes.Select(axis => new DoubleDataFrameColumn(axis.Name, result.Points.Select(point => point[axis])));
}
