using static Trust.Confirmations.Ibarz2008Maps;

namespace Trust.Confirmations;

/// <summary>Second implementations of the verdicts on Ibarz, Cao and Sanjuán (2008). This part has Secs. II and III.</summary>
public static partial class Ibarz2008
{
    /// <summary>How many of rest and spiking the chaotic fast map keeps up at γ = −3, over starts from −3 to 3.</summary>
    public static double AttractorsOfFig1a()
    {
        HashSet<bool> outcomes = [];
        for (int start = 0; start <= 600; start++)
        {
            double x = -3 + 0.01 * start;
            for (int n = 0; n < 20_000; n++)
                x = Chaotic(x, -3);
            bool rests = Math.Abs(Chaotic(x, -3) - x) < 1e-9;
            outcomes.Add(rests);
        }

        return outcomes.Count;
    }

    /// <summary>The burst period of Fig. 5(a) over that of uncoupled neurons.</summary>
    public static double ChaoticSlowing() => Bursts(Chaotic, eta: 0.001, y0: -2.85, g: 0) / Bursts(Chaotic, 0.001, -2.85, 0.1);

    /// <summary>The burst period of Fig. 5(c) over that of uncoupled neurons.</summary>
    public static double NonchaoticSlowing() =>
        Bursts(Nonchaotic, eta: 0.002, y0: -3.9, g: 0) / Bursts(Nonchaotic, 0.002, -3.9, 0.1);

    /// <summary>The bursts of one neuron of a pair with σ = −1.25, θ = 0 and ν = 1, summed over 200 starts.</summary>
    private static double Bursts(Func<double, double, double> map, double eta, double y0, double g)
    {
        Random random = new(1);
        int bursts = 0;
        for (int start = 0; start < 200; start++)
        {
            double x1 = 3 * random.NextDouble() - 2, y1 = y0 + 0.3 * (random.NextDouble() - 0.5);
            double x2 = 3 * random.NextDouble() - 2, y2 = y0 + 0.3 * (random.NextDouble() - 0.5);
            int lastSpike = -10_000;
            for (int n = -10_000; n < 50_000; n++)
            {
                double next1 = map(x1, y1 + Beta(g, 0, 1, x2, x1)), next2 = map(x2, y2 + Beta(g, 0, 1, x1, x2));
                (y1, y2) = (y1 - eta * (x1 + 1.25), y2 - eta * (x2 + 1.25));
                (x1, x2) = (next1, next2);
                if (x1 < 0)
                    continue;
                if (n >= 0 && n - lastSpike > 60)
                    bursts++;
                lastSpike = n;
            }
        }

        return bursts;
    }
}
