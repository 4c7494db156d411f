namespace Trust.Confirmations;

/// <summary>
/// One Huber–Braun cell, or two joined by a gap junction: Eqs. 1–4 and the appendix of Shaffer et al. (2016), as a plain loop.
/// Times are in ms, voltages in mV, conductances in mS/cm² and currents in µA/cm².
/// </summary>
/// <param name="Gsr">g_sr of each cell.</param>
/// <param name="Gc">g_c, the conductance of the junction.</param>
internal sealed record Shaffer2016Cells(double[] Gsr, double Gc = 0)
{
    private const double Rho = 0.607, Phi = 0.124;
    private const double Step = 0.2, SpikeThreshold = -20;

    /// <summary>V, a_K, a_sd and a_sr.</summary>
    private const int VariablesPerCell = 4;

    public double Iinj { get; init; } = 1;

    public double NuAcc { get; init; } = 0.012;

    public double NuDep { get; init; } = 0.17;

    /// <summary>Each cell's spike times after the transient, from a random start.</summary>
    public List<double>[] Spikes(Random random, double transient, double duration)
    {
        double[] state = [.. Gsr.SelectMany(_ => RandomCell(random))];
        double[][] scratch = [.. Enumerable.Range(0, 5).Select(_ => new double[state.Length])];
        double[] before = new double[state.Length];
        List<double>[] spikes = [.. Gsr.Select(_ => new List<double>())];

        for (int step = -(int)(transient / Step); step * Step < duration; step++)
        {
            state.CopyTo(before, 0);
            RungeKuttaStep(state, scratch);
            for (int cell = 0; cell < Gsr.Length; cell++)
            {
                double from = before[VariablesPerCell * cell], to = state[VariablesPerCell * cell];
                if (step >= 0 && from < SpikeThreshold && to >= SpikeThreshold)
                    spikes[cell].Add(Step * (step + (SpikeThreshold - from) / (to - from)));
            }
        }
        return spikes;
    }

    private static double[] RandomCell(Random random) =>
        [-70 + 20 * random.NextDouble(), 0, 0.4 * random.NextDouble(), 0.2 + 0.2 * random.NextDouble()];

    private static double Activation(double v, double slope, double half) => 1 / (1 + Exp(-slope * (v - half)));

    /// <summary>
    /// e^x as (e^(x/256))^256, to about nine digits in the range needed. Unlike Math.Exp it rounds alike on every system, so a
    /// chaotic run gives the same number everywhere.
    /// </summary>
    private static double Exp(double x)
    {
        double y = x / 256;
        double power = 1 + y * (1 + y * (1.0 / 2 + y * (1.0 / 6 + y * (1.0 / 24 + y * (1.0 / 120 + y * (1.0 / 720))))));
        for (int i = 0; i < 8; i++)
            power *= power;
        return power;
    }

    private static void Advance(double[] from, double[] rates, double time, double[] to)
    {
        for (int i = 0; i < from.Length; i++)
            to[i] = from[i] + time * rates[i];
    }

    private void RungeKuttaStep(double[] state, double[][] scratch)
    {
        var (k1, k2, k3, k4, trial) = (scratch[0], scratch[1], scratch[2], scratch[3], scratch[4]);
        Rates(state, k1);
        Advance(state, k1, Step / 2, trial);
        Rates(trial, k2);
        Advance(state, k2, Step / 2, trial);
        Rates(trial, k3);
        Advance(state, k3, Step, trial);
        Rates(trial, k4);
        for (int i = 0; i < state.Length; i++)
            state[i] += Step / 6 * (k1[i] + 2 * k2[i] + 2 * k3[i] + k4[i]);
    }

    private void Rates(double[] state, double[] rates)
    {
        for (int cell = 0; cell < Gsr.Length; cell++)
        {
            int at = VariablesPerCell * cell;
            var (v, aK, aSd, aSr) = (state[at], state[at + 1], state[at + 2], state[at + 3]);

            // A lone cell is its own partner. Na and K have the same activation curve, and C is 1.
            double partner = state[VariablesPerCell * (Gsr.Length - 1 - cell)];
            double fast = Activation(v, 0.25, -25);
            double iLeak = 0.1 * (v + 60);
            double iNa = Rho * 1.5 * fast * (v - 50);
            double iK = Rho * 2.0 * aK * (v + 90);
            double iSd = Rho * 0.25 * aSd * (v - 50);
            double iSr = Rho * Gsr[cell] * aSr * (v + 90);

            rates[at] = -iLeak - iNa - iK - iSd - iSr - Iinj - Gc * (v - partner);
            rates[at + 1] = Phi / 2 * (fast - aK);
            rates[at + 2] = Phi / 10 * (Activation(v, 0.09, -40) - aSd);
            rates[at + 3] = -Phi / 20 * (NuAcc * iSd + NuDep * aSr);
        }
    }
}
