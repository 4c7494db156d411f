using System.Diagnostics;

namespace Benchmarks;

/// <summary>The stopwatch of the benchmarks that BenchmarkDotNet does not run.</summary>
internal static class Timing
{
    /// <summary>The mean seconds of so many runs in a row.</summary>
    public static double Seconds(Action run, int repeats = 1)
    {
        long start = Stopwatch.GetTimestamp();
        for (int repeat = 0; repeat < repeats; repeat++)
            run();
        return Stopwatch.GetElapsedTime(start).TotalSeconds / repeats;
    }

    /// <summary>
    /// The processor's seconds over all threads, which other work on the machine disturbs less than the clock's.
    /// </summary>
    public static double ProcessorSeconds(Action run)
    {
        var start = Environment.CpuUsage.TotalTime;
        run();
        return (Environment.CpuUsage.TotalTime - start).TotalSeconds;
    }

    /// <summary>The results of at least so many runs, over at least so many seconds.</summary>
    public static List<T> Repeated<T>(Func<T> run, int count, double seconds)
    {
        List<T> results = [];
        for (var clock = Stopwatch.StartNew(); results.Count < count || clock.Elapsed.TotalSeconds < seconds;)
            results.Add(run());
        return results;
    }
}
