using System.Diagnostics;
using System.Globalization;
using System.Runtime.Intrinsics.X86;
using BenchmarkDotNet.Columns;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Benchmarks;
using Benchmarks.Field;
using Benchmarks.Field.Networks;
using Benchmarks.Field.Published;
using Benchmarks.Live;

// No argument runs all for small networks. "ratios" and "field" run those parts alone, and anything else is for BenchmarkDotNet.
// "models" times nothing: it compares the spikes of published models with those of XPPAUT and Brian2.
// "networks" sets one large network beside Brian2, and "network-scaling" makes it ten and a hundred times as large.
// "network-threads" runs it on one core and on two.
// "live SITE" times the live figures of a site in Chromium.
CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
if (args is ["models"])
    return PublishedModels.CompareAll() ? 0 : 1;
if (args is ["live", var site])
    return await LiveFigures.TimeAllAsync(site) ? 0 : 1;
if (args is ["networks"])
    return LargeNetworks.CompareAll() ? 0 : 1;
if (args is ["network-threads"])
    return NetworkScaling.PrintThreads();
if (args is ["network-scaling"])
    return NetworkScaling.PrintAll();
if (args is [LargeNetworks.OwnProcess, var name])
    return LargeNetworks.RunAlone(name);
if (args is not ["ratios" or "field"])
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

if (args is [] or ["ratios"])
    Ratios.PrintAll();
if (args is not ([] or ["field"]))
    return 0;
bool agreed = Comparison.RunAll();
if (!Avx512F.IsSupported)
    return agreed ? 0 : 1;

// Once more as on a processor with AVX2 alone, which has half the vector registers too.
using var avx2 = Process.Start(
    new ProcessStartInfo(Environment.ProcessPath!, "field") { Environment = { ["DOTNET_EnableAVX512"] = "0" } })!;
avx2.WaitForExit();
return agreed ? avx2.ExitCode : 1;
