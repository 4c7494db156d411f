namespace Trust.Confirmations;

/// <summary>The pair of Franović and Miljković (2010), Eqs. 2 and 3, as plain loops. Nothing in it has a unit.</summary>
/// <param name="Weight">g_c.</param>
/// <param name="Gain">k.</param>
/// <param name="Delay">τ, in steps.</param>
/// <param name="Drive">σ.</param>
internal sealed record Franovic2010Pair(double Weight, double Gain, int Delay, double Drive)
{
    private const double Alpha = 4.15, Mu = 0.001, Theta = -1.4, Nu = -1.8;
    private const int Discarded = 5_000, Observed = 50_000;

    /// <summary>The fast half of Eq. 2, with the threshold function at the value <paramref name="gate"/>.</summary>
    public double NextVoltage(double x, double y, double gate) => Alpha / (1 + x * x) + y - Weight * (x - Nu) * gate;

    /// <summary>R of Eq. 3, over this many trials from random starts.</summary>
    public double Synchrony(int trials, Random random)
    {
        double ofMean = 0, ofEach = 0;
        for (int trial = 0; trial < trials; trial++)
        {
            double[][] x = Voltages(random);
            ofMean += Variance(n => (x[0][n] + x[1][n]) / 2);
            ofEach += (Variance(n => x[0][n]) + Variance(n => x[1][n])) / 2;
        }

        return ofMean / ofEach;
    }

    private static double Variance(Func<int, double> voltageAt)
    {
        double sum = 0, squares = 0;
        for (int n = Discarded; n < Discarded + Observed; n++)
        {
            double voltage = voltageAt(n);
            sum += voltage;
            squares += voltage * voltage;
        }

        return squares / Observed - Math.Pow(sum / Observed, 2);
    }

    private double[][] Voltages(Random random)
    {
        double[][] x = [new double[Discarded + Observed], new double[Discarded + Observed]];
        double[] y = new double[2];
        for (int i = 0; i < 2; i++)
        {
            x[i][0] = -2 + 3 * random.NextDouble();
            y[i] = -3 + 0.3 * random.NextDouble();
        }

        for (int n = 0; n + 1 < Discarded + Observed; n++)
        {
            for (int i = 0; i < 2; i++)
            {
                double partner = x[1 - i][Math.Max(0, n - Delay)];
                double gate = 1 / (1 + Math.Exp(-Gain * (partner - Theta)));
                x[i][n + 1] = NextVoltage(x[i][n], y[i], gate);
                y[i] -= Mu * (x[i][n] - Drive);
            }
        }

        return x;
    }
}
