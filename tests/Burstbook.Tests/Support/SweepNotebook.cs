using Burstbook.Runs;
using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Sweeps;

namespace Burstbook.Tests.Support;

/// <summary>A notebook with a named sweep of 6 chunks, which prints the bits of its result.</summary>
internal static class SweepNotebook
{
    public const string Name = "it's $(my) \"sweep\"";

    /// <summary>While a file "hang" lies beside the notebook, the sweep stops for good after its third chunk.</summary>
    private static readonly string Code = $$""""
        #r "{{typeof(Sweep).Assembly.Location}}"
        using Bursting.Coupling; using Bursting.Measures; using Bursting.Models; using Bursting.Sweeps; using System.IO;
        var g = Axis.Of("g", 0, 0.1, 0.3);
        int trials = 0;
        var measure = Measure.Correlation().Select(correlation =>
        {
            if (File.Exists("hang") && ++trials > 64) { File.Create("hanging").Dispose(); Task.Delay(-1).Wait(); }
            return correlation;
        });
        var means = Sweep.Over(g).Trials(64).Named("""{{Name}} """.Trim())
            .Mean(p => new(Network.Pair(new ChaoticRulkovMap(-0.9), new GapJunction(p[g])), 500), measure);
        Console.Write(string.Join(' ', means.Values.Select(mean => BitConverter.DoubleToInt64Bits(mean.Value))));
        """";

    public static string Write(Workspace workspace, string path) => workspace.Notebook(path, Code);

    /// <summary>Asserts that the run printed what this process computes, having read so many chunks.</summary>
    public static void AssertResult(FinishedRun run, int chunksReused)
    {
        var g = Axis.Of("g", 0, 0.1, 0.3);
        var means = Sweep.Over(g).Trials(64).With(new())
            .Mean(p => new(Network.Pair(new ChaoticRulkovMap(-0.9), new GapJunction(p[g])), 500), Measure.Correlation());

        var (result, document) = Assert.Single(run.Notebooks);
        var bits = means.Values.Select(mean => BitConverter.DoubleToInt64Bits(mean.Value));
        Assert.Equal(string.Join(' ', bits), document.Cells[0].Printed());
        Assert.Equal(chunksReused, result.ChunksReused);
    }
}
