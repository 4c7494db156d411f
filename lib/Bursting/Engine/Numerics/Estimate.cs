using System.Globalization;

namespace Bursting.Numerics;

/// <summary>A measured value with its uncertainty.</summary>
/// <param name="Value">The value, in the unit of what was measured.</param>
/// <param name="Error">One standard error, in the same unit; NaN where a single trial gives none.</param>
public readonly partial record struct Estimate(double Value, double Error)
{
    /// <summary>The mean m of independent samples, with the standard error √(Σ(x − m)² / (n(n − 1))).</summary>
    public static Estimate Mean(IEnumerable<double> samples)
    {
        var mean = new RunningRatio();
        foreach (double sample in samples)
            mean.Add(sample, 1);
        return mean.Estimate;
    }

    /// <summary>The share p of independent outcomes that are true, with the standard error √(p(1 − p) / (n − 1)).</summary>
    public static Estimate Share(IEnumerable<bool> outcomes) => Mean(outcomes.Select(outcome => outcome ? 1.0 : 0.0));

    /// <summary>The difference of two independent estimates, with the error √(a² + b²) of errors a and b.</summary>
    public static Estimate operator -(Estimate left, Estimate right) =>
        new(left.Value - right.Value, double.Hypot(left.Error, right.Error));

    /// <summary>
    /// The ratio q = x / y of two independent estimates, with the error √(a² + q² b²) / |y| of errors a and b. That holds to
    /// first order, so y must lie many errors from 0.
    /// </summary>
    public static Estimate operator /(Estimate left, Estimate right)
    {
        double ratio = left.Value / right.Value;
        return new(ratio, double.Hypot(left.Error, ratio * right.Error) / Math.Abs(right.Value));
    }

    /// <summary>The value, rounded to the two digits given of its error, as in "0.5952 ± 0.0041", in any culture.</summary>
    public override string ToString()
    {
        var invariant = CultureInfo.InvariantCulture;
        if (double.IsNaN(Error))
            return Value.ToString("G6", invariant);
        if (Error is < 1e-7 or >= 1e9)
            return string.Create(invariant, $"{Value:G6} ± {Error:G2}");

        int decimals = Math.Max(0, 1 - (int)Math.Floor(Math.Log10(Error)));
        string format = string.Create(invariant, $"F{decimals}");
        return $"{Value.ToString(format, invariant)} ± {Error.ToString(format, invariant)}";
    }
}
