using BenchmarkDotNet.Attributes;
using Bursting.Numerics;

namespace Benchmarks;

/// <summary>What a second core gives to an ensemble of a paper's size. Times are per step of one trial.</summary>
public class CoreBenchmarks
{
    private const int Steps = 50_000, Trials = 2048;

    [ParamsAllValues]
    public Workload Workload { get; set; }

    [Benchmark(Baseline = true, OperationsPerInvoke = Steps * Trials)]
    public Estimate OneCore() => Workloads.Run(Workload, Steps, Trials, new() { Threads = 1 });

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate TwoCores() => Workloads.Run(Workload, Steps, Trials, new() { Threads = 2 });
}
