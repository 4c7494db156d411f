namespace Trust.Confirmations;

/// <summary>The equations of Burić, Todorović and Vasović (2008), with their symbols.</summary>
internal static class Buric2008Equations
{
    public const double I = 3.2, R = 0.006, S = 4, Vs = 2, K = 10, ThetaS = -0.25;

    /// <summary>The fraction in Eq. 2.</summary>
    public static double Gate(double x) => 1 / (1 + Math.Exp(-K * (x - ThetaS)));

    /// <summary>Eq. 2.</summary>
    public static Func<double, double, double> Chemical(double g) => (x, delayed) => -g * (x - Vs) * Gate(delayed);

    /// <summary>Eq. 3, for (x₁, y₁, z₁, x₂, y₂, z₂), with any coupling f(x₁, x₂(t − τ)).</summary>
    public static Buric2008Integrator.Equations Pair(Func<double, double, double> f, double current = I) =>
        (now, delayed, rates) =>
        {
            Neuron(now, 0, current + f(now[0], delayed[3]), rates);
            Neuron(now, 3, current + f(now[3], delayed[0]), rates);
        };

    /// <summary>Eqs. 5 and 6, for (x, y, z, δx, δy, δz).</summary>
    public static Buric2008Integrator.Equations Transverse(double g) => (now, delayed, rates) =>
    {
        double x = now[0], dx = now[3], dy = now[4], dz = now[5];
        double gate = Gate(delayed[0]), slope = K * gate * (1 - gate);
        Neuron(now, 0, I - g * (x - Vs) * gate, rates);
        rates[3] = -3 * x * x * dx + 6 * x * dx + dy - dz + g * ((x - Vs) * slope * delayed[3] - dx * gate);
        rates[4] = -10 * x * dx - dy;
        rates[5] = R * S * dx - R * dz;
    };

    /// <summary>The stationary (x, y, z) of Eq. 5 with x between two bounds, by bisection.</summary>
    public static double[] Stationary(double g, double low, double high)
    {
        for (int halving = 0; halving < 60; halving++)
        {
            double middle = (low + high) / 2;
            if (Drift(middle) > 0)
                low = middle;
            else
                high = middle;
        }
        return [low, 1 - 5 * low * low, S * (low + 1.6)];

        double Drift(double x) => 1 - 5 * x * x + 3 * x * x - x * x * x - S * (x + 1.6) + I + Chemical(g)(x, x);
    }

    private static void Neuron(double[] now, int first, double input, double[] rates)
    {
        double x = now[first], y = now[first + 1], z = now[first + 2];
        rates[first] = y + 3 * x * x - x * x * x - z + input;
        rates[first + 1] = 1 - 5 * x * x - y;
        rates[first + 2] = -R * z + R * S * (x + 1.6);
    }
}
