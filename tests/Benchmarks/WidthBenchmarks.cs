using BenchmarkDotNet.Attributes;
using Bursting.Numerics;
using Bursting.Sweeps;

namespace Benchmarks;

/// <summary>
/// One core at each vector width, and two cores at the widest. Times and allocations are per step of one trial.
/// </summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class WidthBenchmarks
{
    // Long trials, so that setting each one up does not count.
    private const int Steps = 400_000, Trials = 64;

    [ParamsAllValues]
    public Workload Workload { get; set; }

    [Benchmark(Baseline = true, OperationsPerInvoke = Steps * Trials)]
    public Estimate Scalar() => Run(VectorWidth.Scalar, threads: 1);

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate Bits128() => Run(VectorWidth.Bits128, threads: 1);

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate Bits256() => Run(VectorWidth.Bits256, threads: 1);

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate Widest() => Run(VectorWidth.Best, threads: 1);

    [Benchmark(OperationsPerInvoke = Steps * Trials)]
    public Estimate WidestOnTwoCores() => Run(VectorWidth.Best, threads: 2);

    private Estimate Run(VectorWidth width, int threads) =>
        Workloads.Run(Workload, Steps, Trials, new() { Width = width, Threads = threads });
}
