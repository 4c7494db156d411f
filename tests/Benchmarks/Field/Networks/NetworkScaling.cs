using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Benchmarks.Field.Networks;

/// <summary>
/// What ten times the neurons or edges cost in one trial on one core, from building the network to reading the result.
/// </summary>
internal static class NetworkScaling
{
    private const int Rounds = 3;
    private static readonly int[] Sizes = [1000, 10_000, 100_000];

    public static int PrintAll()
    {
        Console.WriteLine("| Work | Sizes | Processor seconds | Ratios |\n|---|---|---|---|");
        Print("Scale-free maps, 10,000 steps: neurons", Sizes, cells => Runner(new ScaleFreeMaps(cells), 10_000));
        Print("Maps in a delayed mean field, with bursts and synchrony, 5,000 steps: neurons", Sizes, MeanField);
        Print("Hindmarsh–Rose cells with a delay on each of 10 inputs, 200 steps: neurons", Sizes, EdgeDelays);
        Print("1,000 interneurons, 2,000 steps: inputs", [10, 100, 1000], inputs => Runner(new Interneurons(1000, inputs), 2000));
        Print("10,000 such maps, 2,000 steps: links a node", [2, 20, 200], k => Runner(new ScaleFreeMaps(10_000, k), 2000));
        Print("Interneurons with 100 inputs, 200 steps: neurons", Sizes, cells => Runner(new Interneurons(cells), 200));
        return 0;
    }

    public static int PrintThreads()
    {
        Console.WriteLine("| One trial | Seconds on one core | On two |\n|---|--:|--:|");
        PrintThreads("10,000 scale-free maps, 20,000 steps", new ScaleFreeMaps(10_000), 20_000);
        PrintThreads("100,000 scale-free maps, 5,000 steps", new ScaleFreeMaps(100_000), 5000);
        PrintThreads("1,000 interneurons, 2,000 steps", new Interneurons(1000), 2000);
        PrintThreads("10,000 interneurons, 500 steps", new Interneurons(10_000), 500);
        return 0;
    }

    private static Action Runner(NetworkWork work, int steps) => () => work.Run(steps);

    private static Action MeanField(int cells) => () =>
    {
        var network = Network.Of(Enumerable.Repeat(new ChaoticRulkovMap(-1.2), cells))
            .ConnectMeanField(new SigmoidSynapse(G: 0.2, K: 5, Theta: -1.4, Nu: -1.8, Delay: 10));
        Run(new(network, 5000), Measure.Synchrony().And(Measure.BurstStarts(threshold: 0, gap: 50)));
    };

    private static Action EdgeDelays(int cells)
    {
        var graph = Graph.SmallWorld(cells, degree: 10, rewiring: 0.1, seed: 1);
        var random = new Random(1);
        double[] delays = [.. graph.Edges.Select(_ => random.NextDouble())];
        var network = Network.Of(Enumerable.Repeat(new HindmarshRose(), cells));
        return () => Run(new(network.Connect(graph, new GapJunction(0.02), delays), 10, dt: 0.05), Measure.Synchrony());
    }

    private static void Run<T>(Experiment experiment, Measure<T> measure) =>
        Sweep.Over().With(new() { Threads = 1 }).Run(_ => experiment, measure);

    /// <summary>The sizes take turns, and the fastest run of each counts.</summary>
    private static void Print(string name, int[] sizes, Func<int, Action> prepare)
    {
        Action[] runs = [.. sizes.Select(prepare)];
        double[][] rounds = [.. Enumerable.Range(0, Rounds).Select(_ => Array.ConvertAll(runs, Timing.ProcessorSeconds))];
        double[] seconds = [.. sizes.Select((_, size) => rounds.Min(round => round[size]))];
        var ratios = seconds.Zip(seconds.Skip(1), (smaller, larger) => $"{larger / smaller:F1} ×");
        string times = string.Join(", ", seconds.Select(each => $"{each:F3}"));
        Console.WriteLine($"| {name} | {string.Join(", ", sizes)} | {times} | {string.Join(", ", ratios)} |");
    }

    private static void PrintThreads(string name, NetworkWork work, int steps)
    {
        Console.WriteLine($"| {name} | {Fastest(threads: 1):F2} | {Fastest(threads: 2):F2} |");

        double Fastest(int threads) => Timing.Repeated(() => Timing.Seconds(() => work.Run(steps, threads)), Rounds, 0).Min();
    }
}
