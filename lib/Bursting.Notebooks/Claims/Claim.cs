using Bursting.Notebooks.Protocol;
using Bursting.Numerics;

namespace Bursting.Notebooks.Claims;

/// <summary>A claim as its file states it, and the rules that judge a measurement of it.</summary>
/// <param name="Stated">All that the file says; its verdict and measurement are not yet set.</param>
/// <param name="JudgedWhenQuick">Whether thinned sizes are enough to judge it.</param>
internal sealed record Claim(ClaimResult Stated, bool JudgedWhenQuick)
{
    /// <summary>By how many standard errors a measurement with a control must clear its bounds, and that control.</summary>
    private const double Clearance = 2;

    public bool Holds(double value)
    {
        if (Stated.Printed is { } printed)
            return IsWithin(value, printed, Stated.Tolerance!.Value);

        bool tooLow = value <= Stated.Above || value < Stated.AtLeast;
        bool tooHigh = value >= Stated.Below || value > Stated.AtMost;
        return double.IsFinite(value) && !tooLow && !tooHigh;
    }

    /// <summary>Computes the verdict from the evidence, and then compares it with the expected one.</summary>
    /// <param name="evidence">What was measured.</param>
    /// <param name="quick">Whether the run is a quick one.</param>
    public ClaimResult Judge(Evidence evidence, bool quick)
    {
        var result = Stated with
        {
            Measured = Finite(evidence.Measured.Value),
            Uncertainty = Finite(evidence.Measured.Error),
            AsPrinted = Finite(evidence.AsPrinted),
            ControlValue = Finite(evidence.Control?.Value),
            ControlUncertainty = Finite(evidence.Control?.Error),
            Choices = evidence.Choices is [] ? null : [.. evidence.Choices.Select(Judge)],
        };
        if (quick && !JudgedWhenQuick)
            return result with { Verdict = Verdict.Skipped };

        var verdict = VerdictOf(evidence);
        string? failure = Unusable(evidence) ?? Unexpected(verdict, evidence) ?? Moved(evidence);
        return result with { Verdict = verdict, Failure = failure };
    }

    /// <summary>The edge of a tolerance is inside it, although decimal fractions such as 0.1 are not exact in binary.</summary>
    private static bool IsWithin(double value, double centre, double tolerance) =>
        Math.Abs(value - centre) <= tolerance + 1e-15 * (Math.Abs(centre) + tolerance);

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;

    private static double ErrorOf(Estimate estimate) => Finite(estimate.Error) ?? 0;

    private static string Text(double value) => NumberText.Of(value, digits: 6);

    private ChoiceResult Judge((string Name, Estimate Measured) choice) =>
        new(choice.Name, Finite(choice.Measured.Value), Finite(choice.Measured.Error), Holds(choice.Measured.Value));

    private Verdict VerdictOf(Evidence evidence)
    {
        bool holds = Holds(evidence.Measured.Value);
        if (Stated.TurnsOn is not null || evidence.Choices.Any(choice => Holds(choice.Measured.Value) != holds))
            return Verdict.Inconclusive;
        if (evidence.AsPrinted is { } literal && Holds(literal))
            return Verdict.Reproduced;
        if (!holds)
            return Verdict.Differs;
        if (evidence.AsPrinted is not null)
            return Verdict.Corrected;
        return Doubt(evidence) is null ? Verdict.Reproduced : Verdict.Inconclusive;
    }

    /// <summary>Why a measurement that meets the claim is not told apart from its noise or its control; null if it is.</summary>
    private string? Doubt(Evidence evidence)
    {
        if (evidence is not { Control: { } control, Measured: var measured } || !Holds(measured.Value))
            return null;
        if (Holds(control.Value))
            return $"The control meets the claim too, with {Text(control.Value)}.";

        double margin = Clearance * ErrorOf(measured);
        if (Stated.Printed is null && !(Holds(measured.Value - margin) && Holds(measured.Value + margin)))
            return "It lies within two standard errors of its bound.";
        if (Math.Abs(measured.Value - control.Value) < Clearance * double.Hypot(ErrorOf(measured), ErrorOf(control)))
            return $"It lies within two standard errors of its control, {Text(control.Value)}.";
        return null;
    }

    /// <summary>Why no verdict can rest on this evidence; null if one can.</summary>
    private string? Unusable(Evidence evidence)
    {
        if (!double.IsFinite(evidence.Measured.Value))
            return $"The measured value is {Text(evidence.Measured.Value)}.";
        foreach (var (what, value) in evidence.Others())
        {
            if (!double.IsFinite(value))
                return $"The value {what} is {Text(value)}.";
        }

        if (Stated.Expected == Verdict.Corrected && evidence.AsPrinted is null)
            return "A corrected claim needs both readings: pass asPrinted to Check.";
        if (Stated.Control is not null && evidence.Control is null)
            return "The claim names a control: measure it, and call CheckAgainstControl.";
        if (Stated.Control is null && evidence.Control is not null)
            return "A control was measured: say what it is in the claim's \"control\".";
        return null;
    }

    private string? Unexpected(Verdict verdict, Evidence evidence)
    {
        if (verdict == Stated.Expected)
            return null;

        string others = string.Concat(evidence.Others().Select(other => $" The value {other.What} is {Text(other.Value)}."));
        return $"Expected {ClaimText.Word(Stated.Expected)}, but the verdict is {ClaimText.Word(verdict)}: "
            + $"measured {Text(evidence.Measured.Value)} against {ClaimText.Target(Stated)}."
            + (Doubt(evidence) is { } doubt ? $" {doubt}" : others);
    }

    private string? Moved(Evidence evidence) =>
        Stated.Pinned is { } pinned && !IsWithin(evidence.Measured.Value, pinned, Stated.PinnedTolerance!.Value)
            ? $"Our own value has moved: measured {Text(evidence.Measured.Value)} against the pinned {ClaimText.Pin(Stated)}."
            : null;
}
