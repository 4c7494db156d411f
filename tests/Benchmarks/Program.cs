using System.Globalization;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Benchmarks.Field;

// "field" compares with other simulators, no argument runs everything, and anything else is for BenchmarkDotNet.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is not ["field"])
{
    var job = Job.Default.WithWarmupCount(1).WithIterationCount(20).WithInvocationCount(1).WithUnrollFactor(1);
    var config = DefaultConfig.Instance.AddJob(job.WithToolchain(InProcessEmitToolchain.Instance))
        .AddColumn(StatisticColumn.Min)
        .WithArtifactsPath(Path.Combine("artifacts", "benchmarks"));
    var summaries = BenchmarkSwitcher.FromAssembly(typeof(Comparison).Assembly)
        .Run(args is [] ? ["--filter", "*"] : args, config);
    if (summaries.Any(summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => !report.Success)))
        return 1;
}

return args is [] or ["field"] && !Comparison.RunAll() ? 1 : 0;
