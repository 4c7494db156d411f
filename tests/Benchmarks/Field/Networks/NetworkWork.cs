using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Benchmarks.Field.Networks;

/// <summary>One trial of one large network, described by numbers that Brian2 can be given too.</summary>
/// <param name="Graph">The edges.</param>
/// <param name="Drives">Per cell, the parameter in which the cells differ.</param>
/// <param name="Starts">Per cell, its first state.</param>
internal abstract record NetworkWork(Graph Graph, double[] Drives, double[][] Starts)
{
    /// <summary>The processor's seconds of the whole process when the latest run had taken its last step.</summary>
    public double LastStepTaken { get; private set; }

    protected abstract double Dt { get; }

    /// <summary>Runs so many steps, and returns the numbers that are compared with Brian2's.</summary>
    public abstract double[] Run(int steps, int threads = 1);

    protected static double[] Uniform(int count, double low, double high, int seed)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => low + (high - low) * random.NextDouble())];
    }

    protected T Run<T>(Network network, int steps, Measure<T> measure, int threads)
    {
        var experiment = new Experiment(network, steps * Dt, dt: Dt) { Start = Start.Each(Starts) };

        // The interneurons' step is the usual one, but earns a warning for the synapses' rise. It is worked out, and not printed.
        return Sweep.Over().With(new() { Threads = threads, Warn = _ => { } })
            .Run(_ => experiment, measure.Select(NoteTime)).Values[0];

        T NoteTime(T result)
        {
            LastStepTaken = Environment.CpuUsage.TotalTime.TotalSeconds;
            return result;
        }
    }
}

/// <summary>Unlike Rulkov maps on a scale-free graph with two links a node, and gap junctions weighted by 1 / degree.</summary>
internal sealed record ScaleFreeMaps(int Cells, int Links = 2) : NetworkWork(
    Graph.ScaleFree(Cells, Links, seed: 1).Normalised(),
    Uniform(Cells, 4.6, 5.6, seed: 2),
    [.. Uniform(Cells, -1.5, 0, seed: 3).Zip(Uniform(Cells, -3.6, -3.4, seed: 4), (x, y) => new[] { x, y })])
{
    protected override double Dt => 1;

    /// <summary>Each cell's last x, then each cell's last y.</summary>
    public override double[] Run(int steps, int threads = 1)
    {
        var network = Network.Of(Drives.Select(alpha => new RulkovMap(alpha, Sigma: 0.1))).Connect(Graph, new GapJunction(0.05));
        double[][] last = Run(network, steps, Measure.FinalState(), threads);
        return [.. last.Select(state => state[0]), .. last.Select(state => state[1])];
    }
}

/// <summary>The interneurons of Wang and Buzsáki (1996), each inhibited by so many others, chosen at random.</summary>
internal sealed record Interneurons(int Cells, int Inputs = 100) : NetworkWork(
    WithInputs(Cells, Inputs),
    Uniform(Cells, 0.95, 1.05, seed: 2),
    [.. Uniform(Cells, -70, -50, seed: 3).Select(v => new[] { v, 0.6, 0.3 })])
{
    protected override double Dt => 0.05;

    /// <summary>Each cell's number of spikes, then the time of each cell's last spike in ms, or 0.</summary>
    public override double[] Run(int steps, int threads = 1)
    {
        var network = Network.Of(Drives.Select(current => new WangBuzsaki(current))).Connect(Graph, new Gaba(0.1 / Inputs));
        var trains = Run(network, steps, Measure.Spikes(threshold: 0), threads);
        return [.. trains.Select(train => (double)train.Times.Count), .. trains.Select(train => train.Times.Prepend(0).Last())];
    }

    private static Graph WithInputs(int cells, int inputs)
    {
        var random = new Random(1);
        return new(cells, Enumerable.Range(0, cells * inputs).Select(edge => new Edge(random.Next(cells), edge / inputs)));
    }

    private sealed record WangBuzsaki(double Current) : FlowNeuron
    {
        public override IReadOnlyList<Variable> Variables => [new("v", -70, -50, "mV"), new("h", 0, 1), new("n", 0, 1)];

        public override Lane[] Rates(Lane[] state, Lane input)
        {
            var (v, h, n) = state;
            var (alphaM, betaM) = (1 / Lane.Exprel(-0.1 * (v + 35)), 4 * Lane.Exp(-(v + 60) / 18));
            var (alphaH, betaH) = (0.07 * Lane.Exp(-(v + 58) / 20), Lane.Sigmoid(v, 0.1, -28));
            var (alphaN, betaN) = (0.1 / Lane.Exprel(-0.1 * (v + 34)), 0.125 * Lane.Exp(-(v + 44) / 80));
            var m = alphaM / (alphaM + betaM);
            return
            [
                Current + input - 35 * Lane.Pow(m, 3) * h * (v - 55) - 9 * Lane.Pow(n, 4) * (v + 90) - 0.1 * (v + 65),
                5 * (alphaH * (1 - h) - betaH * h),
                5 * (alphaN * (1 - n) - betaN * n),
            ];
        }
    }

    private sealed record Gaba(double G) : Synapse
    {
        public override IReadOnlyList<Variable> Variables => [new("s", 0, 0)];

        public override Lane Release(Lane pre, Lane[] state) => state[0];

        public override Lane Current(Lane signal, Lane post) => G * signal * (-75 - post);

        public override Lane[] Kinetics(Lane pre, Lane[] state) =>
            [12 * Lane.Sigmoid(pre, 0.5, 0) * (1 - state[0]) - 0.1 * state[0]];
    }
}
