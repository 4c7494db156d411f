using BenchmarkDotNet.Attributes;
using Bursting.Numerics;
using Bursting.Sweeps;

namespace Benchmarks;

/// <summary>One core at each vector width. Times and allocations are per step of one trial.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class WidthBenchmarks
{
    // Long trials, so that setting each one up does not count.
    private const int Steps = 200_000, Trials = 32;

    [ParamsAllValues]
    public Workload Workload { get; set; }

    [Benchmark(Baseline = true, OperationsPerInvoke = Steps * Trials)]
    public Estimate ScalarOneTrial() => Workloads.Run(Workload, Steps * Trials, trials: 1, new());

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate ScalarFourTrials() => Run(VectorWidth.Scalar);

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate Bits128() => Run(VectorWidth.Bits128);

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate Bits256() => Run(VectorWidth.Bits256);

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate Widest() => Run(VectorWidth.Best);

    private Estimate Run(VectorWidth width) => Workloads.Run(Workload, Steps, Trials, new() { Width = width, Threads = 1 });
}
