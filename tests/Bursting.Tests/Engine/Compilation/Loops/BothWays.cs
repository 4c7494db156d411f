using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Compilation;

/// <summary>Runs an experiment looped and unrolled, and holds that every bit of what a measure reads is the same.</summary>
internal static class BothWays
{
    /// <summary>More than two rows, and not a whole number of them.</summary>
    public const int Cells = 37;

    /// <summary>Weighted edges in no order, with a hub, repeated edges, loops, and cells that have no input.</summary>
    public static Graph Tangle(int seed, int cells = Cells)
    {
        var random = new Random(seed);
        return new(cells, Enumerable.Range(0, 3 * cells).Select(edge =>
            new Edge(random.Next(cells), edge % 5 == 0 ? 7 : random.Next(cells - 3), random.NextDouble())));
    }

    public static Network Unlike(Func<int, Neuron> cell) => Network.Of(Enumerable.Range(0, Cells).Select(cell));

    public static void Agree(Experiment experiment) => Agree(experiment, Measure.Trace());

    public static void Agree<T>(Experiment experiment, Measure<T> measure, EngineOptions? options = null) =>
        Agree(Sweep.Over().Trials(2), _ => experiment, measure, options);

    public static void Agree<T>(
        Sweep sweep, Func<Point, Experiment> experiment, Measure<T> measure, EngineOptions? options = null)
    {
        var (unrolled, looped) = (Read(isLooped: false), Read(isLooped: true));

        Assert.Equal(unrolled.Length, looped.Length);
        foreach (var (expected, actual) in unrolled.Zip(looped))
        {
            Assert.False(expected.Diverged);
            Assert.True(Bits(expected).Distinct().Count() > 1, "The measure saw nothing that could differ.");
            Assert.Equal(expected.Logs.Select(log => log.Length), actual.Logs.Select(log => log.Length));
            Assert.Equal(Bits(expected), Bits(actual));
        }

        Readings[] Read(bool isLooped)
        {
            var raw = Measure.From<Readings>(probe =>
            {
                Assert.Equal(isLooped, probe.Step.Recorder.Tape.IsLooped);
                return readings => readings;
            });
            var chosen = (options ?? new()) with { Looped = isLooped, Warn = _ => { } };
            var results = sweep.With(chosen).Collect(experiment, measure.And(raw));
            return [.. results.Values.SelectMany(trials => trials, (_, both) => both.Second)];
        }
    }

    public static T Run<T>(Experiment experiment, Measure<T> measure, bool? looped, List<string>? warnings = null) =>
        Sweep.Over().With(new() { Looped = looped, Warn = (warnings ?? []).Add }).Run(_ => experiment, measure).Values[0];

    private static long[] Bits(Readings readings) =>
        [.. readings.Values.Concat(readings.Logs.SelectMany(log => log)).Select(BitConverter.DoubleToInt64Bits)];
}
