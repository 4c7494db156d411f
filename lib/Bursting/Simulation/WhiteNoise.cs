using Bursting.Coupling;
using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>Gaussian white noise, generated inside the step so that it is as wide as the equations and as reproducible.</summary>
internal static class WhiteNoise
{
    /// <summary>Per noisy variable, the rate D ξ / √dt that is held through a step and so adds D √dt ξ.</summary>
    public static (int Index, Lane Rate)[] Forcing(Circuit circuit, Experiment experiment, NetworkEquations equations, Lane time)
    {
        var chosen = experiment.Network.Noises;
        if (experiment.Noise == 0 && chosen.Count == 0)
            return [];
        var isQuiet = experiment.QuietTransient & time < 0;
        var strength = Lane.If(isQuiet, 0, experiment.Noise / Math.Sqrt(experiment.Dt));

        var (first, second) =
            (circuit.AddRegister(circuit.Draw().Lane, Role.Working), circuit.AddRegister(circuit.Draw().Lane, Role.Working));
        IEnumerable<Lane> onVoltages = experiment.Noise == 0 ? [] : experiment.Network.Neurons.Select(_ => strength * Normal());
        return
        [
            .. onVoltages.Select((rate, neuron) => (equations.IndexOf(neuron, 0), rate)),
            .. chosen.Select(noise => (equations.IndexOf(noise.Neuron, noise.Variable), Scaled(noise.Strength) * Normal())),
        ];

        Lane Scaled(double d) => Lane.If(isQuiet, 0, d / Math.Sqrt(experiment.Dt));

        // Box and Muller (1958), with the angle folded onto half a turn.
        Lane Normal() => Lane.Sqrt(-2 * Lane.Log(1 - Uniform())) * Series.Sine(Math.PI * (Uniform() - 0.5));

        // xoroshiro128++ of Blackman and Vigna (2021).
        Lane Uniform()
        {
            Bits a = new(first.Next), b = new(second.Next), mixed = a ^ b;
            first.Next = (a.RotateLeft(49) ^ mixed ^ (mixed << 21)).Lane;
            second.Next = mixed.RotateLeft(28).Lane;
            return ((a + b).RotateLeft(17) + a).ToUniform();
        }
    }
}
