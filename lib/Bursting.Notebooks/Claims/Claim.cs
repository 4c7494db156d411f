using Bursting.Notebooks.Protocol;
using Bursting.Notebooks.Tables;
using Bursting.Numerics;

namespace Bursting.Notebooks.Claims;

/// <summary>A claim as its file states it, and the rules that judge a measurement of it.</summary>
/// <param name="Stated">All that the file says; its verdict and measurement are not yet set.</param>
/// <param name="JudgedWhenQuick">Whether thinned sizes are enough to judge it.</param>
internal sealed record Claim(ClaimResult Stated, bool JudgedWhenQuick)
{
    public bool Holds(double value) => Stated.Printed is { } printed
        ? IsWithin(value, printed, Stated.Tolerance!.Value)
        : double.IsFinite(value)
            && !(value <= Stated.Above || value < Stated.AtLeast || value >= Stated.Below || value > Stated.AtMost);

    /// <summary>Computes the verdict from the measurement alone, and then compares it with the expected one.</summary>
    /// <param name="measured">Our value; under the mended reading, if there are two.</param>
    /// <param name="asPrinted">Our value under the reading as printed, if a misprint is mended.</param>
    /// <param name="quick">Whether sizes are thinned.</param>
    public ClaimResult Judge(Estimate measured, double? asPrinted, bool quick)
    {
        var result = Stated with
        {
            Measured = Finite(measured.Value),
            Uncertainty = Finite(measured.Error),
            AsPrinted = Finite(asPrinted),
        };
        if (quick && !JudgedWhenQuick)
            return result with { Verdict = Verdict.Skipped };

        var verdict = Holds(asPrinted ?? measured.Value) ? Verdict.Reproduced
            : Holds(measured.Value) ? Verdict.Corrected
            : Verdict.Differs;
        return result with { Verdict = verdict, Failure = Failure(verdict, measured.Value, asPrinted) };
    }

    /// <summary>The edge of a tolerance is inside it, although decimal fractions such as 0.1 are not exact in binary.</summary>
    private static bool IsWithin(double value, double centre, double tolerance) =>
        Math.Abs(value - centre) <= tolerance + 1e-15 * (Math.Abs(centre) + tolerance);

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private string? Failure(Verdict verdict, double measured, double? asPrinted)
    {
        string value = NumberText.Of(measured, digits: 6);
        if (!double.IsFinite(measured))
            return $"The measured value is {value}.";
        if (asPrinted is { } literal && !double.IsFinite(literal))
            return $"The value under the reading as printed is {NumberText.Of(literal)}.";
        if (Stated.Expected == Verdict.Corrected && asPrinted is null)
            return "A corrected claim needs both readings: pass asPrinted to Check.";
        if (verdict != Stated.Expected)
        {
            string other = asPrinted is null ? "" : $" (as printed, {NumberText.Of(asPrinted.Value, digits: 6)})";
            return $"Expected {ClaimText.Word(Stated.Expected)}, but the verdict is {ClaimText.Word(verdict)}: "
                + $"measured {value}{other} against {ClaimText.Target(Stated)}.";
        }
        return Stated.Pinned is { } pinned && !IsWithin(measured, pinned, Stated.PinnedTolerance!.Value)
            ? $"Our own value has moved: measured {value} against the pinned {ClaimText.Pin(Stated)}."
            : null;
    }
}
