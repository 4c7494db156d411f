using Bursting.Equations;
using Bursting.Numerics;

namespace Bursting.Measures;

public static partial class Measure
{
    /// <summary>
    /// The largest Lyapunov exponent, λ = (1 / T) Σ ln(|δ(t + dt)| / |δ(t)|), per unit of time, for any network, with delays too.
    /// The perturbation δ follows the exact derivative of the time step, and aligns itself during the transient. Jumps count as
    /// flat: a threshold or a reset adds no stretching of its own.
    /// </summary>
    public static Measure<double> LyapunovExponent() => LyapunovSpectrum(1).Select(exponents => exponents[0]);

    /// <summary>
    /// The largest Lyapunov exponents, falling, per unit of time: λᵢ = (1 / T) Σ ln Rᵢᵢ, where the perturbations are made
    /// orthonormal by a QR decomposition at every step (Benettin et al. 1980). A direction that the step flattens entirely
    /// gives −∞.
    /// </summary>
    /// <param name="count">How many; all by default. A network with delays gives the largest only.</param>
    public static Measure<double[]> LyapunovSpectrum(int? count = null) => From<double[]>(probe =>
    {
        var circuit = probe.Step.Circuit;
        Register[] state = [.. circuit.Registers.Where(register => register.Role == Role.State)];
        DelayLine[] lines = [.. circuit.Lines];
        int vectors = Require.Within(count ?? state.Length, 1, state.Length, nameof(count));
        if (lines.Length > 0 && vectors > 1)
            throw Require.Bad(nameof(count), $"must be 1: a network with delays gives its largest exponent only");

        Lane[][] start =
            [.. Enumerable.Range(0, vectors).Select(_ => state.Select(_ => circuit.Draw().ToUniform() - 0.5).ToArray())];
        Orthonormalise(start);
        Register[][] tangents = [.. start.Select(vector => vector.Select(x => circuit.AddRegister(x, Role.Working)).ToArray())];

        // A change in a delay line has the scale of its own time. It travels with the growth until then, to be rescaled.
        var growth = circuit.AddRegister(0, Role.Working);
        DelayLine[] changes = [.. lines.Select(line => circuit.AddLine(0, line.Lag))];
        Lane[] arrived = [.. changes.Select((change, i) => change.Output * Rescaling(i))];

        Lane[] outputs = [.. state.Select(register => register.Next), .. lines.Select(line => line.Input)];
        Lane[] leaves = [.. state.Select(register => register.Value), .. lines.Select(line => line.Output)];
        Lane[][] images = [.. tangents.Select(tangent =>
            Derivative.Along(leaves.Zip(tangent.Select(register => register.Value).Concat(arrived)), outputs, circuit.Tape))];
        foreach (var (change, image) in changes.Zip(images[0][state.Length..]))
            change.Input = image;

        images = [.. images.Select(image => image[..state.Length])];
        var stretches = Orthonormalise(images);
        growth.Next = growth.Value + stretches[0];
        foreach (var (register, value) in tangents.SelectMany(vector => vector).Zip(images.SelectMany(vector => vector)))
            register.Next = value;

        Register[] sums = [.. stretches.Select(stretch => probe.Sum(stretch))];
        double duration = probe.Steps * probe.Experiment.Dt;
        return readings => [.. sums.Select(sum => readings[sum] / duration).OrderDescending()];

        Lane Rescaling(int line)
        {
            var then = circuit.AddLine(0, lines[line].Lag);
            then.Input = growth.Value;
            return Lane.Exp(then.Output - growth.Value);
        }
    });

    /// <summary>Modified Gram–Schmidt in place. Returns ln Rᵢᵢ; a vector that has vanished stays zero.</summary>
    private static Lane[] Orthonormalise(Lane[][] vectors)
    {
        var logs = new Lane[vectors.Length];
        for (int i = 0; i < vectors.Length; i++)
        {
            foreach (var earlier in vectors[..i])
            {
                var overlap = -Dot(vectors[i], earlier);
                vectors[i] = [.. vectors[i].Zip(earlier, (x, e) => Lane.MultiplyAdd(overlap, e, x))];
            }

            var length = Lane.Sqrt(Dot(vectors[i], vectors[i]));
            var scale = Lane.If(length > 0, 1 / length, 0);
            vectors[i] = [.. vectors[i].Select(x => x * scale)];
            logs[i] = Lane.Log(length);
        }

        return logs;

        static Lane Dot(Lane[] a, Lane[] b) =>
            a.Zip(b).Skip(1).Aggregate(a[0] * b[0], (sum, p) => Lane.MultiplyAdd(p.First, p.Second, sum));
    }
}
