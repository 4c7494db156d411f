using Bursting.Equations;
using Bursting.Simulation;
using static Bursting.Equations.Lane;

namespace Bursting.Measures;

/// <summary>
/// Finds out whether the rates of a flow jump within a step. Where a comparison in them changes its outcome, bisection along the
/// step closes in on the place. Continuous rates change less across that narrow gap than over a wider stretch on either side.
/// </summary>
internal sealed class SwitchSearch(TimeStep step, Arrivals arrivals)
{
    private const int Halvings = 7;
    private const double Gap = 1.0 / (1 << Halvings), Stretch = 8 * Gap;

    // Two formulas that meet to this share of a rate count as continuous.
    private const double Mismatch = 1e-6;

    private readonly Lane[] end = step.Spiking?.Reached ?? step.Stepped;

    public Condition RatesJump()
    {
        var outcomes = At(0).Outcomes;
        if (outcomes.Length == 0)
            return false;

        Lane low = 0;
        for (double width = 0.5; width >= Gap; width /= 2)
            low = If(HasSwitchedBy(low + width), low, low + width);

        var (farBelow, below) = (At(low - Stretch).Rates, At(low).Rates);
        var (above, farAbove) = (At(low + Gap).Rates, At(low + (Gap + Stretch)).Rates);
        Condition jumps = false;
        for (int i = 0; i < below.Length; i++)
        {
            var smoothChange = Abs(below[i] - farBelow[i]) + Abs(farAbove[i] - above[i]);
            jumps |= Abs(above[i] - below[i]) > smoothChange + Mismatch * Abs(below[i]);
        }

        return jumps & HasSwitchedBy(low + Gap);

        Condition HasSwitchedBy(Lane fraction) => outcomes.Zip(At(fraction).Outcomes)
            .Aggregate((Condition)false, (any, pair) => any | (pair.First & !pair.Second) | (!pair.First & pair.Second));
    }

    /// <summary>
    /// On the straight line through the step: the rates and the signals that leave for a delay, and the outcome of each
    /// comparison in them that a perturbation can change.
    /// </summary>
    private (Lane[] Rates, Condition[] Outcomes) At(Lane fraction)
    {
        Lane[] state = [.. step.Before.Zip(end, (first, last) => first + fraction * (last - first))];
        Lane?[] signals = [.. arrivals.First.Zip(arrivals.Last, (first, last) => first + fraction * (last - first))];

        var tape = step.Recorder.Tape;
        int begin = tape.Instructions.Count;
        var delayed = Enumerable.Range(0, signals.Length).Where(signal => signals[signal] is not null);
        Lane[] rates = [.. step.Rates(state, 0, signals), .. delayed.Select(s => step.Equations.Release(s, i => state[i]))];
        return (rates, [.. Derivative.Comparisons([.. state, .. signals.OfType<Lane>()], tape, begin)]);
    }
}
