using static Trust.Confirmations.Buric2008Equations;

namespace Trust.Confirmations;

/// <summary>Second implementations for Burić, Todorović and Vasović (2008).</summary>
public static class Buric2008
{
    /// <summary>
    /// The greatest growth rate of a small deviation from the upper state, in phase or in antiphase, at three couplings and
    /// four delays. It comes from integrating the linearised pair, where the engine finds characteristic roots.
    /// </summary>
    public static double GrowthOfRest()
    {
        double[] couplings = [1.45, 1.7, 2], delays = [30, 60, 95, 140];
        return couplings.SelectMany(_ => delays, GrowthOfRest).Max();
    }

    /// <summary>The transverse exponent of the synchronous bursts at (g, τ) = (0.85, 1).</summary>
    public static double WeakCouplingExponent() => TransverseExponent(0.85, delay: 1);

    /// <summary>The transverse exponent of the synchronous bursts at (g, τ) = (1.66, 0).</summary>
    public static double NoDelayExponent() => TransverseExponent(1.66, delay: 0);

    /// <summary>The spikes in 1000 time units of Eq. 7 at (g, τ) = (2, 95) and D = 0.001, with and without the current I.</summary>
    public static (double Mended, double AsPrinted) SpikesUnderNoise() => (Spikes(current: I), Spikes(current: 0));

    /// <summary>The rms of x₁ − x₂ over 10,000 for the electrical pair at (0.1, 8) and D = 10⁻⁶: the median of five runs.</summary>
    public static double ElectricalDistance()
    {
        Random random = new(1);
        return Median([.. Enumerable.Range(0, 5).Select(_ => Distance())]);

        double Distance()
        {
            var pair = Settled(Pair((x, delayed) => 0.1 * (delayed - x)), delay: 8, random);
            int steps = Buric2008Integrator.Steps(10_000);
            double squares = 0;
            for (int step = 0; step < steps; step++)
            {
                NoisyStep(pair, 1e-6, random);
                double difference = pair.State[0] - pair.State[3];
                squares += difference * difference;
            }
            return Math.Sqrt(squares / steps);
        }
    }

    private static double GrowthOfRest(double g, double delay)
    {
        double x = Stationary(g, -0.1, 1)[0];
        double own = 6 * x - 3 * x * x - g * Gate(x), other = -g * (x - Vs) * K * Gate(x) * (1 - Gate(x));
        Buric2008Integrator deviation = new(Linearised, [1, 0, 0, 0.3, 0, 0], delay);
        return Exponent(deviation, first: 0, settle: 2000, watch: 10_000);

        void Linearised(double[] now, double[] delayed, double[] rates)
        {
            for (int i = 0; i < 6; i += 3)
            {
                rates[i] = own * now[i] + now[i + 1] - now[i + 2] + other * delayed[3 - i];
                rates[i + 1] = -10 * x * now[i] - now[i + 1];
                rates[i + 2] = R * S * now[i] - R * now[i + 2];
            }
        }
    }

    /// <summary>The median over those of eight starts near the lower state that go on bursting.</summary>
    private static double TransverseExponent(double g, double delay)
    {
        Random random = new(1);
        List<double> exponents = [];
        for (int start = 0; start < 8; start++)
        {
            Buric2008Integrator run = new(Transverse(g), [.. NearLower(g, random), 1, 0, 0], delay);
            double exponent = Exponent(run, first: 3, settle: 5000, watch: 15_000);
            if (SpikesDuring(1000, run, run.TakeStep) > 0)
                exponents.Add(exponent);
        }
        return Median(exponents);
    }

    private static double Exponent(Buric2008Integrator run, int first, int settle, int watch)
    {
        const int interval = 100;
        double growth = 0;
        for (int time = -settle; time < watch; time += interval)
        {
            run.Advance(interval);
            double stretch = run.Normalise(first);
            if (time >= 0)
                growth += Math.Log(stretch);
        }
        return growth / watch;
    }

    private static int Spikes(double current)
    {
        Random random = new(1);
        var pair = Settled(Pair(Chemical(2), current), delay: 95, random);
        return SpikesDuring(1000, pair, () => NoisyStep(pair, 0.001, random));
    }

    /// <summary>Counts the rises of x₁ through 1. It must fall below 0.9 between two, so that noise adds none.</summary>
    private static int SpikesDuring(double time, Buric2008Integrator run, Action takeStep)
    {
        int spikes = 0;
        bool armed = false;
        for (int step = Buric2008Integrator.Steps(time); step > 0; step--)
        {
            takeStep();
            armed |= run.State[0] < 0.9;
            if (armed && run.State[0] >= 1)
            {
                spikes++;
                armed = false;
            }
        }
        return spikes;
    }

    /// <summary>Two neurons that began in one state, after 10,000 without noise.</summary>
    private static Buric2008Integrator Settled(Buric2008Integrator.Equations equations, double delay, Random random)
    {
        double[] start = NearLower(0, random);
        Buric2008Integrator pair = new(equations, [.. start, .. start], delay);
        pair.Advance(10_000);
        return pair;
    }

    /// <summary>Adds D dW to each voltage. Over many steps, increments of ±√dt add up to the same Wiener process.</summary>
    private static void NoisyStep(Buric2008Integrator pair, double noise, Random random)
    {
        pair.TakeStep();
        double kick = noise * Math.Sqrt(Buric2008Integrator.Step);
        pair.State[0] += random.Next(2) == 0 ? kick : -kick;
        pair.State[3] += random.Next(2) == 0 ? kick : -kick;
    }

    private static double[] NearLower(double g, Random random) =>
        [.. Stationary(g, -1, -0.55).Select(value => value + 0.01 * (2 * random.NextDouble() - 1))];

    private static double Median(List<double> values) => values.Order().ElementAt(values.Count / 2);
}
