using Bursting.Sweeps;

namespace Bursting.Analysis;

/// <summary>One point's search for an onset, taken a result at a time: first a scan of given values, then bisection.</summary>
internal sealed class OnsetSearch<T>(Point point, IReadOnlyList<double> scan, double resolution)
{
    private int scanned;

    public Point Point => point;

    public Bracket<T> Bracket { get; private set; } = new(double.NaN, double.NaN, default!);

    public bool Diverged { get; private set; }

    /// <summary>The value whose result is due; null when the search is over.</summary>
    public double? Next
    {
        get
        {
            if (Diverged)
                return null;
            if (IsScanning)
                return scanned < scan.Count ? scan[scanned] : null;
            return Middle(Bracket.Before, Bracket.After);
        }
    }

    public bool IsOpen => Next is not null;

    private bool IsScanning => double.IsNaN(Bracket.After);

    /// <summary>Up to that many values from <see cref="Next"/> on: the rest of the scan, or levels of midpoints.</summary>
    public IEnumerable<double> Guesses(int count) =>
        IsScanning ? scan.Skip(scanned).Take(count) : Midpoints(Bracket.Before, Bracket.After, int.Log2(count + 1));

    /// <summary>Takes the result at <see cref="Next"/>, and whether it shows the behaviour.</summary>
    public void Take(T result, bool holds)
    {
        double value = Next ?? throw new InvalidOperationException("The search is over.");
        if (holds)
        {
            Bracket = Bracket with { After = value, Result = result };
        }
        else if (IsScanning)
        {
            Bracket = Bracket with { Before = value, Result = result };
            scanned++;
        }
        else
        {
            Bracket = Bracket with { Before = value };
        }
    }

    /// <summary>Ends the search, since the trial at <see cref="Next"/> diverged.</summary>
    public void GiveUp(T result)
    {
        Diverged = true;
        Bracket = new(double.NaN, double.NaN, result);
    }

    private IEnumerable<double> Midpoints(double a, double b, int levels)
    {
        if (levels == 0 || Middle(a, b) is not double middle)
            return [];
        return [middle, .. Midpoints(a, middle, levels - 1), .. Midpoints(middle, b, levels - 1)];
    }

    /// <summary>Null once the ends are near enough, or are neighbouring doubles, or one is NaN.</summary>
    private double? Middle(double a, double b)
    {
        double middle = (a + b) / 2;
        bool isTooWide = Math.Abs(b - a) > resolution * (1 + 1e-9);
        return isTooWide && middle != a && middle != b ? middle : null;
    }
}
