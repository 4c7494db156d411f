using BenchmarkDotNet.Attributes;
using Bursting.Numerics;

namespace Benchmarks;

/// <summary>What more neurons cost, on one core. Times are per step of one trial of the whole network.</summary>
public class NetworkSizeBenchmarks
{
    private const int Steps = 20_000, Trials = 16;

    [ParamsAllValues]
    public Wiring Wiring { get; set; }

    [Params(16, 64, 160, 640, 1600)]
    public int Neurons { get; set; }

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate Step() => Workloads.Run(Wiring, Neurons, Steps, Trials);
}
