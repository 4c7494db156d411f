using BenchmarkDotNet.Attributes;
using Bursting.Numerics;

namespace Benchmarks;

/// <summary>What ten times the steps or trials allocate, on a ring of 64 maps and one core.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class ScalingBenchmarks
{
    private const int Neurons = 64, Steps = 20_000, Trials = 64;

    [Benchmark(Baseline = true)]
    public Estimate Baseline() => Workloads.RunRing(Neurons, Steps, Trials);

    [Benchmark]
    public Estimate TenTimesTheSteps() => Workloads.RunRing(Neurons, 10 * Steps, Trials);

    [Benchmark]
    public Estimate TenTimesTheTrials() => Workloads.RunRing(Neurons, Steps, 10 * Trials);
}
