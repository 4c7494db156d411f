using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>A fall of a voltage within a step, which its values before and after the step do not show.</summary>
/// <param name="Happens">Whether there is one in this step. The rest means nothing otherwise.</param>
/// <param name="PeakAt">The fraction of the step at which the voltage reaches its peak.</param>
/// <param name="Peak">The voltage from which it falls.</param>
/// <param name="LandingAt">The fraction of the step at which it has fallen.</param>
/// <param name="Landing">The voltage to which it falls.</param>
internal sealed record VoltageJump(Condition Happens, Lane PeakAt, Lane Peak, Lane LandingAt, Lane Landing)
{
    /// <summary>
    /// The fall that a <see cref="Models.FlowNeuron.Reset"/> makes at the end of a step. By then the voltage has overshot, in a
    /// steep model by orders of magnitude. So where it has passed a level that the reset compares it with, that is the peak.
    /// </summary>
    /// <param name="before">The voltage before the step.</param>
    /// <param name="reached">The voltage that the reset was given.</param>
    /// <param name="after">The voltage that it gave back.</param>
    /// <param name="levels">The fixed numbers that it compared the voltage with.</param>
    public static VoltageJump OfReset(Lane before, Lane reached, Lane after, IEnumerable<Lane> levels)
    {
        // A voltage that the reset merely holds in place does not spike.
        var hasMoved = after < before | after > before;
        (Lane peakAt, var peak) = (1, reached);
        foreach (var level in levels)
        {
            var passed = before < level & reached >= level;
            peakAt = Lane.If(passed, (level - before) / (reached - before), peakAt);
            peak = Lane.If(passed, level, peak);
            hasMoved |= passed;
        }

        return new(after < peak & hasMoved, peakAt, peak, 1, after);
    }

    /// <summary>The fall of one member, where this is that of a whole population.</summary>
    public VoltageJump OfMember(Population population, int member)
    {
        return new(new(Own(Happens.Mask)), Own(PeakAt), Own(Peak), Own(LandingAt), Own(Landing));

        Lane Own(Lane values) => population.Member(values, member);
    }
}
