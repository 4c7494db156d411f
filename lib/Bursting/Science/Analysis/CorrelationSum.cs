using Bursting.Numerics;
using MathNet.Numerics;

namespace Bursting.Analysis;

/// <summary>
/// The share C(r) of pairs of points on an orbit that lie within a Euclidean distance r of each other. Where C grows as r^D, D is
/// the correlation dimension (Grassberger and Procaccia, Phys. Rev. Lett. 50, 346 (1983)). Only pairs that are close along the
/// widest coordinate are visited, so the cost falls with the greatest radius, from N² / 2 for N points.
/// </summary>
public sealed class CorrelationSum
{
    /// <summary>Counts the pairs of an orbit.</summary>
    /// <param name="coordinates">One series for each coordinate, all of one length, such as the channels of a trace.</param>
    /// <param name="radii">Two or more rising radii, in the unit of the coordinates.</param>
    /// <param name="theiler">
    /// Pairs up to this many samples apart are left out, since they are close only because one follows the other (Theiler 1986).
    /// </param>
    public CorrelationSum(IEnumerable<double[]> coordinates, IEnumerable<double> radii, int theiler)
    {
        double[][] series = [.. coordinates];
        if (series.Length == 0 || series.Any(values => values.Length != series[0].Length || !values.All(double.IsFinite)))
            throw Require.Bad(nameof(coordinates), $"must be one or more series of finite numbers, all of one length");
        Radii = [.. radii.Select(radius => Require.Positive(radius, nameof(radii)))];
        if (Radii.Count < 2 || Radii.Zip(Radii.Skip(1)).Any(pair => pair.First >= pair.Second))
            throw Require.Bad(nameof(radii), $"must be two or more rising numbers");
        double spare = series[0].Length - (double)Require.Within(theiler, 0, int.MaxValue);
        if (spare < 2)
            throw Require.Bad(nameof(theiler), $"{theiler} leaves no pair among {series[0].Length} samples");

        double pairs = spare * (spare - 1) / 2;
        long[] counts = Count(series, [.. Radii.Select(radius => radius * radius)], theiler);
        for (int shell = 1; shell < counts.Length; shell++)
            counts[shell] += counts[shell - 1];
        Shares = [.. counts.Select(within => within / pairs)];
    }

    /// <summary>The radii r.</summary>
    public IReadOnlyList<double> Radii { get; }

    /// <summary>C(r) at each radius, from 0 to 1.</summary>
    public IReadOnlyList<double> Shares { get; }

    /// <summary>
    /// Δ ln C / Δ ln r between neighbouring radii, at their geometric mean; NaN where no pair is that close. A dimension means
    /// something only where this is level.
    /// </summary>
    public IEnumerable<(double Radius, double Slope)> Slopes =>
        Radii.Zip(Radii.Skip(1), (a, b) => (Math.Sqrt(a * b), Dimension(a, b)));

    /// <summary>The least-squares slope of ln C on ln r over the radii in a range; NaN if one of them holds no pair.</summary>
    public double Dimension(double from, double to)
    {
        int[] kept =
            [.. Enumerable.Range(0, Radii.Count).Where(i => Radii[i] >= from * (1 - 1e-12) && Radii[i] <= to * (1 + 1e-12))];
        if (kept.Length < 2)
            throw Require.Bad(nameof(from), $"and to must span two radii, but {from} to {to} holds {kept.Length}");
        return Shares[kept[0]] > 0
            ? Fit.Line([.. kept.Select(i => Math.Log(Radii[i]))], [.. kept.Select(i => Math.Log(Shares[i]))]).B
            : double.NaN;
    }

    /// <summary>For each radius, the pairs that are within it but not within the one before.</summary>
    private static long[] Count(double[][] series, double[] squaredRadii, int theiler)
    {
        series = [.. series.OrderByDescending(values => values.Max() - values.Min())];
        int[] times = [.. Enumerable.Range(0, series[0].Length).OrderBy(time => series[0][time])];
        double[] points = [.. times.SelectMany(time => series.Select(values => values[time]))];
        int size = series.Length;
        double greatest = squaredRadii[^1];
        long[] counts = new long[squaredRadii.Length];

        for (int i = 0; i < times.Length; i++)
        {
            for (int j = i + 1; j < times.Length; j++)
            {
                double squared = Square(points[j * size] - points[i * size]);
                if (squared > greatest)
                    break;
                for (int axis = 1; axis < size; axis++)
                    squared += Square(points[j * size + axis] - points[i * size + axis]);
                if (squared > greatest || Math.Abs(times[j] - times[i]) <= theiler)
                    continue;

                int shell = counts.Length - 1;
                while (shell > 0 && squared <= squaredRadii[shell - 1])
                    shell--;
                counts[shell]++;
            }
        }

        return counts;

        static double Square(double x) => x * x;
    }
}
