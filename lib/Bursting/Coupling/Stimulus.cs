using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Coupling;

/// <summary>A current injected into a neuron, as a function of time. Time 0 is the end of the transient.</summary>
/// <param name="current">I(t), in the unit of the neuron's input.</param>
public sealed class Stimulus(Func<Lane, Lane> current)
{
    /// <summary>I = amplitude while from ≤ t &lt; from + duration, and 0 otherwise.</summary>
    public static Stimulus Pulse(double amplitude, double from, double duration)
    {
        Require.Finite(amplitude);
        double until = Require.Finite(from) + Require.NotNegative(duration);
        return new(t => Lane.If(t >= from & t < until, amplitude, 0));
    }

    /// <summary>The current at a time.</summary>
    public Lane At(Lane time) => current(time);
}
