using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>
/// Adds points to a coarse sweep where they matter. Each line along the axis gets its own, and all run as one sweep.
/// </summary>
public static class Refinement
{
    /// <summary>
    /// Fills each interval on which the result climbs steeply, and the one on either side, with the multiples of a step.
    /// </summary>
    /// <param name="coarse">The sweep so far. Its points are kept, and not run again.</param>
    /// <param name="axis">The axis to refine.</param>
    /// <param name="step">The new spacing, in the axis's unit.</param>
    /// <param name="slope">The least Δy / Δx that is steep, in the result's unit per unit of the axis.</param>
    /// <param name="run">Measures the new points as the old ones were measured.</param>
    public static SweepResult<Estimate> RefineRises(
        this SweepResult<Estimate> coarse, Axis axis, double step, double slope, Func<Sweep, SweepResult<Estimate>> run)
    {
        Require.Finite(slope);
        return Refine(coarse, axis, step, run, (x, y) => Enumerable.Range(0, x.Length - 1)
            .Where(i => y[i + 1] - y[i] >= slope * (x[i + 1] - x[i]))
            .SelectMany(i => Enumerable.Range(i - 1, 3)));
    }

    /// <summary>Fills the interval on either side of the greatest result with the multiples of a step.</summary>
    /// <inheritdoc cref="RefineRises"/>
    public static SweepResult<Estimate> RefinePeak(
        this SweepResult<Estimate> coarse, Axis axis, double step, Func<Sweep, SweepResult<Estimate>> run) =>
        Refine(coarse, axis, step, run, (_, y) => Enumerable.Range(Array.IndexOf(y, y.Max()) - 1, 2));

    private static SweepResult<Estimate> Refine(
        SweepResult<Estimate> coarse,
        Axis axis,
        double step,
        Func<Sweep, SweepResult<Estimate>> run,
        Func<double[], double[], IEnumerable<int>> intervals)
    {
        decimal spacing = Reproducible.ToDecimal(Require.Positive(step));
        var lines = coarse.GroupBy(sample => sample.Point.Without(axis)).ToList();
        Point[] added =
            [.. lines.SelectMany(line => NewPoints([.. line.OrderBy(sample => sample.Point[axis])])).Take(Sweep.MostPoints + 1)];
        if (added.Length == 0)
            return coarse;

        var order = lines.Index().ToDictionary(line => line.Item.Key, line => line.Index);
        var all = Samples(coarse).Concat(Samples(run(Sweep.At(added))))
            .OrderBy(sample => order[sample.Point.Without(axis)]).ThenBy(sample => sample.Point[axis]).ToList();
        var finer = Axis.Of(axis.Name, all.Select(sample => sample.Point[axis]).Distinct().Order());
        return new(
            [.. coarse.Axes.Select(old => old.Name == axis.Name ? finer : old)],
            [.. all.Select(sample => sample.Point)],
            [.. all.Select(sample => sample.Value)],
            [.. all.Select(sample => sample.Diverged)]);

        IEnumerable<Point> NewPoints((Point Point, Estimate Value)[] line)
        {
            double[] x = [.. line.Select(sample => sample.Point[axis])], y = [.. line.Select(sample => sample.Value.Value)];
            foreach (int i in intervals(x, y).Distinct().Where(i => i >= 0 && i < x.Length - 1))
            {
                if ((x[i + 1] - x[i]) / step > Sweep.MostPoints)
                    throw Require.Bad(nameof(step), $"{step} gives more points than the limit of {Sweep.MostPoints}");
                decimal left = Reproducible.ToDecimal(x[i]), right = Reproducible.ToDecimal(x[i + 1]);
                for (decimal at = (Math.Floor(left / spacing) + 1) * spacing; at < right; at += spacing)
                    yield return line[0].Point.With(axis, Reproducible.ToDouble(at));
            }
        }
    }

    /// <summary>Each point with its result and its count of diverged trials.</summary>
    private static IEnumerable<(Point Point, Estimate Value, int Diverged)> Samples(SweepResult<Estimate> result) =>
        result.Points.Zip(result.Values, result.DivergedByPoint);
}
