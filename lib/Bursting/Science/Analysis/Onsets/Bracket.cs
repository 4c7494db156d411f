using System.Globalization;
using Bursting.Numerics;

namespace Bursting.Analysis;

/// <summary>Two values of a parameter, in its unit, between which a behaviour sets in.</summary>
/// <typeparam name="T">What was measured at each value.</typeparam>
/// <param name="Before">The nearest value found without the behaviour; NaN if it was there from the first.</param>
/// <param name="After">The nearest value found with the behaviour; NaN if it never came.</param>
/// <param name="Result">What was measured at <paramref name="After"/>, or at the last value tried if that is NaN.</param>
public readonly record struct Bracket<T>(double Before, double After, T Result)
{
    /// <summary>Whether the behaviour was seen to set in. If not, <see cref="Value"/> is NaN.</summary>
    public bool Found => !double.IsNaN(Value);

    /// <summary>The middle of the bracket.</summary>
    public double Value => (Before + After) / 2;

    /// <summary>The middle, with the standard deviation |After − Before| / √12 of a value that may lie anywhere inside.</summary>
    public Estimate Estimate => new(Value, Math.Abs(After - Before) / Math.Sqrt(12));

    /// <summary>The two ends, as in "between 0.045 and 0.0451", in any culture.</summary>
    public override string ToString() =>
        Found ? string.Create(CultureInfo.InvariantCulture, $"between {Before:G6} and {After:G6}") : "not found";
}
