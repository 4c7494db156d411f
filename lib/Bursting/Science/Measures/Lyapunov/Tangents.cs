using Bursting.Equations;
using Bursting.Simulation;

namespace Bursting.Measures;

/// <summary>How much some perturbations have grown.</summary>
/// <param name="Sums">Σ ln Rᵢᵢ of each.</param>
/// <param name="Duration">The time that the sums span.</param>
internal sealed record Growth(Register[] Sums, Func<Readings, double> Duration);

/// <summary>Perturbations of the present state, made orthonormal after every step. Under delay there can be only one.</summary>
internal static class Tangents
{
    public static Growth Follow(Probe probe, int count)
    {
        var (recorder, memory) = (probe.Step.Recorder, probe.Step.Memory);
        var start = Draw(recorder, count, memory.Registers.Count);
        Orthonormalise(start);
        Register[][] tangents = [.. start.Select(vector => Keep(recorder, vector))];

        // A change in a delay line has the scale of its own time. It travels with the growth until then, to be rescaled.
        var growth = recorder.AddRegister(0, Role.Working);
        DelayLine[] changes = [.. memory.Lines.Values.Select(line => recorder.AddLine(0, line.Lag))];
        Lane[] arrived = [.. changes.Select(change => change.Output * Rescaling(change.Lag))];

        var images = tangents.Select(tangent => Advance(probe.Step, tangent, arrived)).ToList();
        foreach (var (change, sent) in changes.Zip(images[0].Sent))
            change.Input = sent;

        Lane[][] next = [.. images.Select(image => image.State)];
        var stretches = Orthonormalise(next);
        growth.Next = growth.Value + stretches[0];
        Store(tangents, next);

        double duration = probe.Steps * probe.Experiment.Dt;
        return new([.. stretches.Select(stretch => probe.Sum(stretch))], _ => duration);

        Lane Rescaling(int lag)
        {
            var then = recorder.AddLine(0, lag);
            then.Input = growth.Value;
            return Lane.Exp(then.Output - growth.Value);
        }
    }

    /// <summary>Vectors whose components are uniform in ±½.</summary>
    public static Lane[][] Draw(StepRecorder recorder, int count, int length) =>
        [.. Enumerable.Range(0, count).Select(_ => new Lane[length].Select(_ => recorder.Draw().ToUniform() - 0.5).ToArray())];

    public static Register[] Keep(StepRecorder recorder, Lane[] vector) =>
        [.. vector.Select(x => recorder.AddRegister(x, Role.Working))];

    public static void Store(Register[][] registers, Lane[][] vectors)
    {
        foreach (var (register, value) in registers.SelectMany(vector => vector).Zip(vectors.SelectMany(vector => vector)))
            register.Next = value;
    }

    /// <summary>The change of the next state, and of the signals sent, from one of this state and of those arriving.</summary>
    public static (Lane[] State, Lane[] Sent) Advance(TimeStep step, Register[] tangent, Lane[] arrived)
    {
        var (registers, lines) = (step.Memory.Registers.Values, step.Memory.Lines.Values);
        Lane[] leaves = [.. registers.Select(register => register.Value), .. lines.Select(line => line.Output)];
        Lane[] outputs = [.. registers.Select(register => register.Next), .. lines.Select(line => line.Input)];
        Lane[] direction = [.. tangent.Select(register => register.Value), .. arrived];
        var image = Derivative.Along(leaves.Zip(direction), outputs, step.Recorder.Tape);
        return (image[..registers.Count], image[registers.Count..]);
    }

    public static Lane Dot(Lane[] a, Lane[] b) =>
        a.Zip(b).Skip(1).Aggregate(a[0] * b[0], (sum, pair) => Lane.MultiplyAdd(pair.First, pair.Second, sum));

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
    }
}
