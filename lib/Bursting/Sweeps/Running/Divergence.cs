using Bursting.Numerics;

namespace Bursting.Sweeps;

/// <summary>What becomes of trials that left the finite numbers: they are counted, and never pass for a number.</summary>
internal static class Divergence
{
    /// <summary>NaN in place of a numeric result that rests on a diverged trial, whatever a selector made of it.</summary>
    public static T Mask<T>(T result, bool diverged) => !diverged ? result : result switch
    {
        double => (T)(object)double.NaN,
        double[] numbers => (T)(object)numbers.Select(_ => double.NaN).ToArray(),
        Ratio => (T)(object)new Ratio(double.NaN, double.NaN),
        Estimate => (T)(object)new Estimate(double.NaN, double.NaN),
        _ => result,
    };

    public static void Warn(Sweep sweep, int[] diverged)
    {
        int first = Array.FindIndex(diverged, count => count > 0);
        if (first < 0)
            return;
        string where = sweep.Axes.Count == 0 ? "" : $", the first at {sweep.Points[first]}";
        long trials = (long)sweep.Points.Length * sweep.TrialCount;
        sweep.Options.Warn(
            FormattableString.Invariant($"Warning: {diverged.Sum()} of {trials} trials diverged and give NaN{where}."));
    }
}
