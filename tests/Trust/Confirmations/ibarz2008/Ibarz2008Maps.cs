namespace Trust.Confirmations;

/// <summary>The two fast maps and the synapse of Ibarz et al. (2008), typed from their Eqs. 1, 4 and 5.</summary>
internal static class Ibarz2008Maps
{
    public static double Chaotic(double x, double y) => 4.15 / (1 + x * x) + y;

    public static double Nonchaotic(double x, double y)
    {
        if (x < 0)
            return 6 / (1 - x) + y;
        return x < 6 + y ? 6 + y : -1;
    }

    /// <summary>β = −g H(pre − θ)(driven − ν), with H(0) = 1.</summary>
    public static double Beta(double g, double theta, double nu, double pre, double driven) =>
        pre >= theta ? -g * (driven - nu) : 0;
}
