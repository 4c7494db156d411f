using static Trust.Confirmations.Ibarz2008Maps;

namespace Trust.Confirmations;

// Sec. V: the ring of Fig. 20(b) at its low drive.
public static partial class Ibarz2008
{
    private const int RingSize = 32, RingSteps = 10_000;

    /// <summary>The correlation of neighbours' bursts: with the neuron's own voltage driving β, and as printed.</summary>
    public static (double Mended, double AsPrinted) RingAtLowDrive() => (Ring(asPrinted: false), Ring(asPrinted: true));

    private static double Ring(bool asPrinted)
    {
        Random random = new(1);
        List<double> correlations = [];
        for (int start = 0; start < 32; start++)
        {
            bool[][] bursting = RingBursts(random, asPrinted);
            correlations.AddRange(bursting.Select((neuron, i) => Correlation(neuron, bursting[(i + 1) % RingSize])));
        }

        return correlations.Average();
    }

    /// <summary>For each neuron and step after the transient, whether x was above −1.1 within the last 5 steps.</summary>
    private static bool[][] RingBursts(Random random, bool asPrinted)
    {
        double[] x = [.. Enumerable.Range(0, RingSize).Select(_ => 3 * random.NextDouble() - 2)];
        double[] y = [.. Enumerable.Range(0, RingSize).Select(_ => 0.4 * random.NextDouble() - 4.1)];
        int[] quietFor = new int[RingSize];
        bool[][] bursting = [.. x.Select(_ => new bool[RingSteps])];
        for (int n = -RingSteps; n < RingSteps; n++)
        {
            double[] old = [.. x];
            for (int i = 0; i < RingSize; i++)
            {
                double left = old[(i + RingSize - 1) % RingSize], right = old[(i + 1) % RingSize];
                x[i] = Nonchaotic(old[i], y[i] + Input(left, old[i]) + Input(right, old[i]));
                y[i] -= 0.002 * (old[i] + 1.2);
                quietFor[i] = x[i] > -1.1 ? 0 : quietFor[i] + 1;
                if (n >= 0)
                    bursting[i][n] = quietFor[i] < 5;
            }
        }

        return bursting;

        double Input(double pre, double post) => Beta(g: 0.1, theta: -1.1, nu: -1.2, pre, driven: asPrinted ? pre : post);
    }

    private static double Correlation(bool[] first, bool[] second)
    {
        double a = Share(first), b = Share(second), both = Share(first.Zip(second, (p, q) => p && q));
        return (both - a * b) / Math.Sqrt(a * (1 - a) * b * (1 - b));

        static double Share(IEnumerable<bool> steps) => steps.Count(step => step) / (double)RingSteps;
    }
}
