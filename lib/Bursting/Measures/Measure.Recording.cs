using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Spikes;

namespace Bursting.Measures;

public static partial class Measure
{
    private const double MostSamples = 1e8;

    /// <summary>Every variable of every neuron, from time 0 to the end. At most 100 million values a trial.</summary>
    /// <param name="every">The number of steps from one sample to the next.</param>
    public static Measure<Trace> Trace(int every = 1)
    {
        Require.Within(every, 1, int.MaxValue);
        return From<Trace>(probe =>
        {
            var (neurons, dt, steps) = (probe.Experiment.Network.Neurons, probe.Experiment.Dt, probe.Steps);
            double values = (double)steps / every * neurons.Sum(neuron => neuron.Variables.Count);
            if (values > MostSamples)
                throw Require.Bad(nameof(every), $"is too small: the trace would hold {values:G3} values, over {MostSamples:G3}");

            var wait = probe.Keep();
            var due = wait.Value <= 0;
            wait.Next = Lane.If(due, every - 1, wait.Value - 1);
            var channels = neurons.SelectMany((neuron, n) => neuron.Variables.Select((v, i) => Sample(n, i, v))).ToList();

            return readings => new(
                [.. Enumerable.Range(0, (int)(steps / every) + 1).Select(sample => (probe.FirstStep + (double)sample * every) * dt)],
                channels.Select(read => read(readings)),
                neurons[0].TimeUnit);

            // The log holds the values before each step, so the state after the last step comes from a register.
            Func<Readings, Channel> Sample(int neuron, int index, Variable variable)
            {
                var (log, last) = (probe.Log(probe.Before(neuron, index), due), probe.Last(probe.After(neuron, index)));
                return r => new(variable.Name, neuron, variable.Unit, steps % every == 0 ? [.. r[log], r[last]] : r[log]);
            }
        });
    }

    /// <summary>
    /// Each neuron's upward crossings of a threshold, at t + dt (θ − x(t)) / (x(t + dt) − x(t)). A trial that diverged has none.
    /// </summary>
    /// <param name="threshold">θ, in the unit of the voltage.</param>
    public static Measure<SpikeTrain[]> Spikes(double threshold)
    {
        Require.Finite(threshold);
        return From<SpikeTrain[]>(probe =>
        {
            double dt = probe.Experiment.Dt, start = probe.Start, end = probe.End;
            Log[] logs = [.. Enumerable.Range(0, probe.Neurons).Select(neuron =>
            {
                var (before, after) = (probe.Before(neuron), probe.After(neuron));
                var time = probe.Time + dt * ((threshold - before) / (after - before));
                return probe.Log(Lane.Min(end, time), before < threshold & after >= threshold);
            })];
            return readings => [.. logs.Select(log => new SpikeTrain(readings.Diverged ? [] : readings[log], start, end))];
        });
    }
}
