using Bursting.Numerics;
using MathNet.Numerics;

namespace Bursting.Analysis;

/// <summary>The law y = y₀ + A (x − x*)^κ, fitted to part of a <see cref="Rise"/>, in the units of its curve.</summary>
/// <param name="Exponent">κ.</param>
/// <param name="Amplitude">A.</param>
/// <param name="Onset">x*.</param>
/// <param name="Baseline">y₀.</param>
/// <param name="From">The least x of the fit.</param>
/// <param name="To">The greatest x of the fit.</param>
public sealed record PowerLaw(double Exponent, double Amplitude, double Onset, double Baseline, double From, double To)
{
    private const int Samples = 50;

    /// <summary>The range of x − x* that the fit covers, in powers of ten.</summary>
    public double Decades => Math.Log10((To - Onset) / (From - Onset));

    /// <summary>
    /// The least-squares line of ln(y − y₀) on ln(x − x*), through 50 evenly spaced values of the smoothed curve, so that the
    /// grid does not weight it. For its interval, call this inside <see cref="Curve.Bootstrap"/>.
    /// </summary>
    /// <param name="rise">What is fitted.</param>
    /// <param name="onset">The share of the rise's height at which x* lies.</param>
    /// <param name="from">The share at which the window begins.</param>
    /// <param name="to">The share at which it ends.</param>
    /// <param name="aboveFoot">Whether y₀ is the level of the foot; otherwise it is 0.</param>
    public static PowerLaw Fit(Rise rise, double onset, double from, double to, bool aboveFoot = false)
    {
        if (!(0 <= onset && onset < from && from < to && to <= 1))
            throw Require.Bad(nameof(onset), $"and the window need 0 ≤ onset < from < to ≤ 1, but are {onset}, {from} and {to}");
        double baseline = aboveFoot ? rise.Foot.Y : 0;
        return FitWindow(rise, rise.Reaches(onset), rise.Reaches(from), rise.Reaches(to), baseline);
    }

    /// <summary>
    /// The same fit with nothing to choose: x* is the lower of the <see cref="Rise.Knees"/>, where the rise would begin if it
    /// were not rounded, the window is the chord from 30% to 70% that defines that knee, and y₀ = 0.
    /// </summary>
    public static PowerLaw FitFromKnee(Rise rise) =>
        FitWindow(rise, rise.Knees.Lower, rise.Reaches(0.3), rise.Reaches(0.7), baseline: 0);

    /// <summary>The law's y at an x above the onset.</summary>
    public double At(double x) => Baseline + Amplitude * Math.Pow(x - Onset, Exponent);

    private static PowerLaw FitWindow(Rise rise, double origin, double first, double last, double baseline)
    {
        double[] x = Generate.LinearSpaced(Samples, first, last), y = [.. x.Select(at => rise.Curve.At(at) - baseline)];
        if (y.Min() <= 0)
            throw Require.Bad(nameof(rise), $"falls to {y.Min()} in the window, which has no logarithm; call Fit with aboveFoot");

        double[] logX = [.. x.Select(at => Math.Log(at - origin))], logY = [.. y.Select(value => Math.Log(value))];
        var (intercept, slope) = MathNet.Numerics.Fit.Line(logX, logY);
        return new(slope, Math.Exp(intercept), origin, baseline, first, last);
    }
}
