using Bursting.Equations;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;

namespace Bursting.Measures;

public static partial class Measure
{
    private const double MostSamples = 1e8;

    /// <summary>Every variable of every neuron, over the observed time. At most 100 million values a trial.</summary>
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

            long first = probe.FirstStep;
            var wait = probe.Keep();
            var due = wait.Value <= 0;
            wait.Next = Lane.If(due, every - 1, wait.Value - 1);
            var channels = neurons.SelectMany((neuron, n) => neuron.Variables.Select((v, i) => Sample(n, i, v))).ToList();
            var corners = probe.Step.Jumps.Select(jump => Corners(probe, jump)).ToList();

            return readings => new(
                [.. Enumerable.Range(0, (int)(steps / every) + 1).Select(sample => (first + (double)sample * every) * dt)],
                channels.Select(read => read(readings)),
                neurons[0].TimeUnit)
            {
                Corners = [.. corners.Select(read => read(readings))],
                Diverged = readings.Diverged,
            };

            // The log holds the values before each step, so the state after the last step comes from a register.
            Func<Readings, Channel> Sample(int neuron, int index, Variable variable)
            {
                var (log, last) = (probe.Log(probe.Before(neuron, index), due), probe.Last(probe.After(neuron, index)));
                return r => new(variable.Name, neuron, variable.Unit, steps % every == 0 ? [.. r[log], r[last]] : r[log]);
            }
        });
    }

    /// <summary>The top and the bottom of each fall of a voltage at a reset.</summary>
    private static Func<Readings, (double Time, double Voltage)[]> Corners(Probe probe, VoltageJump? jump)
    {
        if (jump is null)
            return _ => [];

        // A corner must come after the sample that was taken before its step.
        const double JustAfter = 1e-6;
        var (peaks, landings) = (Corner(jump.PeakAt, jump.Peak), Corner(jump.LandingAt, jump.Landing));
        return readings => [.. peaks(readings).Zip(landings(readings)).SelectMany(fall => new[] { fall.First, fall.Second })];

        Func<Readings, IEnumerable<(double, double)>> Corner(Lane fraction, Lane voltage)
        {
            var time = (probe.Step.Number + Lane.Max(JustAfter, fraction)) * probe.Experiment.Dt;
            var (times, voltages) = (probe.Log(time, jump.Happens), probe.Log(voltage, jump.Happens));
            return readings => readings[times].Zip(readings[voltages]);
        }
    }
}
