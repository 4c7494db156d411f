namespace Bursting.Numerics;

/// <summary>Keeps rounding errors from deciding on which side of an edge a time lies: 7 × 0.1 is not beyond 0.7.</summary>
internal static class Rounding
{
    private const double FewUnitsInLastPlace = 1e-15;

    /// <summary>By how much a few roundings can move a number that was computed from numbers of these sizes.</summary>
    public static double Slack(double size, double otherSize = 0)
    {
        double largest = Math.Max(Math.Abs(size), Math.Abs(otherSize));
        return double.IsFinite(largest) ? FewUnitsInLastPlace * largest : 0;
    }
}
