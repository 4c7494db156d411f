using Bursting.Equations;

namespace Bursting.Simulation;

/// <summary>Gaussian white noise, generated inside the step so that it is as wide as the equations and as reproducible.</summary>
internal static class WhiteNoise
{
    /// <summary>Per noisy variable, the rate D ξ / √dt that is held through a step and so adds D √dt ξ.</summary>
    public static (int Index, Lane Rate)[] Forcing(
        StepRecorder recorder, Experiment experiment, NetworkEquations equations, Lane time)
    {
        var chosen = experiment.Network.Noises;
        if (experiment.Noise == 0 && chosen.Count == 0)
            return [];
        var isQuiet = experiment.QuietTransient & time < 0;
        double onVoltage = experiment.Noise / Math.Sqrt(experiment.Dt);
        var others = chosen.Select(noise => noise with { Strength = noise.Strength / Math.Sqrt(experiment.Dt) });
        if (recorder.Tape.IsLooped)
        {
            var neurons = Enumerable.Range(0, experiment.Noise == 0 ? 0 : experiment.Network.Neurons.Count);
            return LoopedNoise.Forcing(recorder, equations, [.. neurons.Select(n => (n, 0, onVoltage)), .. others], isQuiet);
        }

        var strength = Lane.If(isQuiet, 0, onVoltage);
        var first = recorder.AddRegister(recorder.Draw().Lane, Role.Working);
        var second = recorder.AddRegister(recorder.Draw().Lane, Role.Working);
        IEnumerable<Lane> onVoltages = experiment.Noise == 0 ? [] : experiment.Network.Neurons.Select(_ => strength * Normal());
        List<(int, Lane)> forcing = [.. onVoltages.Select((rate, neuron) => (equations.IndexOf(neuron, 0), rate))];
        foreach (var (neuron, variable, own) in others)
            forcing.Add((equations.IndexOf(neuron, variable), Lane.If(isQuiet, 0, own) * Normal()));
        return [.. forcing];

        Lane Normal() => NormalOf(Uniform);

        // xoroshiro128++ of Blackman and Vigna (2021). UniformStream is the same on plain integers.
        Lane Uniform()
        {
            Bits a = new(first.Next), b = new(second.Next), mixed = a ^ b;
            first.Next = (a.RotateLeft(49) ^ mixed ^ (mixed << 21)).Lane;
            second.Next = mixed.RotateLeft(28).Lane;
            return ((a + b).RotateLeft(17) + a).ToUniform();
        }
    }

    /// <summary>
    /// A standard normal number from two uniform ones: Box and Muller (1958), with the angle folded onto half a turn.
    /// </summary>
    public static Lane NormalOf(Func<Lane> uniform) =>
        Lane.Sqrt(-2 * Lane.Log(1 - uniform())) * Series.Sine(Math.PI * (uniform() - 0.5));
}
