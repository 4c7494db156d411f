namespace Trust.Confirmations;

/// <summary>Plain loops over Eqs. 2 and 3 of Rulkov, Phys. Rev. E 65, 041922 (2002).</summary>
public static class Rulkov2002
{
    private const double Mu = 0.001;

    /// <summary>The Lyapunov exponent, per step, of the second cell of Fig. 10a when uncoupled: the mean of 32 starts.</summary>
    public static double SecondCellExponent()
    {
        var random = new Random(1);
        double sum = 0;
        for (int trial = 0; trial < 32; trial++)
        {
            var start = (X: -2 + 3 * random.NextDouble(), Y: -3.7 + 0.4 * random.NextDouble());
            sum += Exponent(start, alpha: 5, sigma: 0.245);
        }

        return sum / 32;
    }

    /// <summary>
    /// λ = (1 / N) Σ ln(d(n) / d₀), from a second orbit that is put back at the distance d₀ after every step. It takes no
    /// derivative.
    /// </summary>
    private static double Exponent((double X, double Y) state, double alpha, double sigma)
    {
        const int Transient = 20_000, Steps = 50_000;
        const double Offset = 1e-9;

        var neighbour = (state.X, Y: state.Y + Offset);
        double sum = 0;
        for (int n = -Transient; n < Steps; n++)
        {
            state = Next(state, alpha, sigma);
            neighbour = Next(neighbour, alpha, sigma);

            var (dx, dy) = (neighbour.X - state.X, neighbour.Y - state.Y);
            double growth = double.Hypot(dx, dy) / Offset;
            neighbour = (state.X + dx / growth, state.Y + dy / growth);
            if (n >= 0)
                sum += Math.Log(growth);
        }

        return sum / Steps;
    }

    private static (double X, double Y) Next((double X, double Y) state, double alpha, double sigma) =>
        (FastMap(state.X, state.Y, alpha), state.Y - Mu * (state.X + 1) + Mu * sigma);

    private static double FastMap(double x, double y, double alpha)
    {
        if (x <= 0)
            return alpha / (1 - x) + y;
        return x < alpha + y ? alpha + y : -1;
    }
}
