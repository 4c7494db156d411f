using Bursting.Equations;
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
        return From(probe => AttachTrace(probe, every));
    }

    private static Func<Readings, Trace> AttachTrace(Probe probe, int every)
    {
        var (neurons, dt, steps) = (probe.Experiment.Network.Neurons, probe.Experiment.Dt, probe.Steps);
        double values = (double)steps / every * probe.Step.Places.CellVariables;
        if (values > MostSamples)
            throw Require.Bad(nameof(every), $"is too small: the trace would hold {values:G3} values, over {MostSamples:G3}");

        long first = probe.FirstStep;
        var wait = probe.Keep();
        var due = wait.Value <= 0;
        wait.Next = Lane.If(due, every - 1, wait.Value - 1);
        var samples = probe.ForEachNeuron(cell => Enumerable.Range(0, cell.Variables).Select(v => Sample(cell, v)).ToArray());
        var corners = probe.ForEachNeuron(cell => Corners(probe, cell.Jump));

        return readings => new(
            [.. Enumerable.Range(0, (int)(steps / every) + 1).Select(sample => (first + (double)sample * every) * dt)],
            samples.Read(readings, (variables, own) => Array.ConvertAll(variables, read => read(own))).SelectMany(Channels),
            neurons[0].TimeUnit)
        {
            Corners = corners.Read(readings, (read, own) => read(own)),
            Diverged = readings.Diverged,
        };

        // The log holds the values before each step, so the state after the last step comes from a register.
        Func<Readings, double[]> Sample(NeuronProbe cell, int variable)
        {
            var (log, last) = (probe.Log(cell.Before(variable), due), probe.Last(cell.After(variable)));
            return own => steps % every == 0 ? [.. own[log], own[last]] : own[log];
        }

        IEnumerable<Channel> Channels(double[][] sampled, int neuron) =>
            neurons[neuron].Variables.Zip(sampled, (variable, own) => new Channel(variable.Name, neuron, variable.Unit, own));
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
