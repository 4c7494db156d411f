using Bursting.Coupling;
using Bursting.Numerics;

namespace Bursting.Simulation;

/// <summary>
/// One trial, described: a network, where it starts, and for how long it settles and is then observed. Times are in the neurons'
/// unit. The transient runs from −<see cref="Transient"/> to 0, and the observation from 0 to <see cref="Duration"/>.
/// </summary>
public sealed record Experiment
{
    private const double MostSteps = 1e12;

    /// <summary>Describes a trial. Flows need <paramref name="dt"/>; maps take none.</summary>
    public Experiment(Network network, double duration, double transient = 0, double? dt = null)
    {
        (Network, Duration, Transient) = (network, duration, transient);
        if (dt is null && !network.IsMap)
            throw Require.Bad(nameof(dt), $"is needed: neurons in continuous time need a time step");
        Dt = dt ?? 1;
        _ = Steps();
    }

    /// <summary>What is run.</summary>
    public Network Network { get; init; }

    /// <summary>For how long it is observed, rounded up to whole steps.</summary>
    public double Duration { get; init => field = Require.Positive(value, nameof(Duration)); }

    /// <summary>For how long it settles unobserved first, rounded up to whole steps.</summary>
    public double Transient { get; init => field = Require.NotNegative(value, nameof(Transient)); }

    /// <summary>The step of the classical Runge–Kutta method; 1 for maps.</summary>
    public double Dt { get; init => field = Require.Positive(value, nameof(Dt)); }

    /// <summary>Where it begins; by default at random in each model's own ranges.</summary>
    public Start Start { get; init; } = Start.Random;

    /// <summary>
    /// The strength D of white noise on each voltage, dx = f dt + D dW, independent between neurons, in the voltage's unit per
    /// root of time. A map gets D times a standard normal number at each step. <see cref="Network.AddNoise"/> reaches the
    /// other variables.
    /// </summary>
    public double Noise { get; init => field = Require.NotNegative(value, nameof(Noise)); }

    /// <summary>Whether all noise waits until the transient has ended.</summary>
    public bool QuietTransient { get; init; }

    /// <summary>The end of an earlier trial, which takes the place of <see cref="Start"/>.</summary>
    internal Handover? Handover { get; init; }

    internal (long Transient, long Observed) Steps()
    {
        if (Network.IsMap && Dt != 1)
            throw Require.Bad(nameof(Dt), $"must be 1 for maps, whose time counts steps, but is {Dt}");
        return (Count(Transient, nameof(Transient)), Count(Duration, nameof(Duration)));

        long Count(double time, string name) => time / Dt <= MostSteps
            ? (long)StepsIn(time)
            : throw Require.Bad(name, $"takes {time / Dt:G3} steps, and the limit is {MostSteps:G3}");
    }

    /// <summary>A length of time, rounded up to whole steps. The small factor keeps 0.3 / 0.1 at three.</summary>
    internal double StepsIn(double time) => Math.Ceiling(time / Dt * (1 - 1e-14));
}
