using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Sweeps;

namespace Bursting.Tests.Sweeps;

/// <summary>On the four chunks that version 0.1.0 saved for the notebook in tests/Released.</summary>
public sealed class AdoptionTests : IDisposable
{
    private const int Chunks = 4;

    private static readonly Axis G = Axis.Range("g", 0.1, 0.4, 0.1);

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;
    private readonly string[] oldFiles;
    private readonly List<string> warnings = [];

    public AdoptionTests()
    {
        string saved = Directory.GetDirectories(Path.Combine(AppContext.BaseDirectory, "Released")).Single();
        string copy = Directory.CreateDirectory(Path.Combine(folder, Path.GetFileName(saved))).FullName;
        foreach (string file in Directory.GetFiles(saved))
            File.Copy(file, Path.Combine(copy, Path.GetFileName(file)));
        oldFiles = [.. Directory.GetFiles(copy).Order(StringComparer.Ordinal)];
    }

    [Fact]
    public void Resuming_says_that_it_found_them_and_uses_none()
    {
        Checkpoints resuming = new(folder) { Resume = true };

        Run(resuming);

        Assert.Equal(0, resuming.ChunksReused);
        Assert.Contains("--resume --adopt", Assert.Single(warnings));
    }

    [Fact]
    public void Adopted_chunks_give_the_same_bits_serve_later_runs_and_stay_as_they_were()
    {
        byte[][] before = [.. oldFiles.Select(File.ReadAllBytes)];
        Checkpoints adopting = Adopting(), resuming = new(folder) { Resume = true };

        Assert.Equal(Run(checkpoints: null), Run(adopting));
        Run(resuming);

        Assert.Equal((Chunks, Chunks), (adopting.ChunksReused, resuming.ChunksReused));
        Assert.Empty(warnings);
        Assert.Equal(before, oldFiles.Select(File.ReadAllBytes));
        Assert.True(Assert.Single(LegacySweep.In(folder)).IsAdopted);
    }

    [Fact]
    public void A_large_network_keeps_the_order_of_points_in_which_its_old_chunks_were_cut()
    {
        string old = Path.GetDirectoryName(oldFiles[0])!;
        var sweep = Sweep.Over().Named(Path.GetFileName(old).Split('.')[0]).With(new() { Checkpoints = Adopting() });
        var ring = Network.Of(new RulkovMap(6, 0.1), Graph.Ring(100), new GapJunction(0.01));

        Assert.False(IsLooped(sweep));
        Assert.True(IsLooped(sweep.Named("other")));
        Run(Adopting());
        Directory.Delete(old, recursive: true);
        Assert.False(IsLooped(sweep));

        bool IsLooped(Sweep planned) => new SweepPlan(planned, _ => new(ring, 10), (_, _) => { }).Points[0].IsLooped;
    }

    [Theory]
    [InlineData("seed")]
    [InlineData("one point")]
    [InlineData("more trials")]
    [InlineData("fewer trials")]
    public void None_is_adopted_after_a_change_of(string what)
    {
        Func<Checkpoints?, double[]> changed = what switch
        {
            "seed" => checkpoints => Run(checkpoints, seed: 2),
            "one point" => checkpoints => Run(checkpoints, lastSigma: -0.91),
            "more trials" => checkpoints => Run(checkpoints, trials: 31),
            _ => checkpoints => Run(checkpoints, trials: 8),
        };
        var adopting = Adopting();

        Assert.Equal(changed(null), changed(adopting));

        Assert.Equal(0, adopting.ChunksReused);
        Assert.Contains("are not those of the sweep", Assert.Single(warnings));
        Assert.False(Assert.Single(LegacySweep.In(folder)).IsAdopted);
    }

    [Fact]
    public void A_sweep_of_another_name_leaves_them_alone()
    {
        var adopting = Adopting();

        Run(adopting, name: "sync");

        Assert.Equal(0, adopting.ChunksReused);
        Assert.Empty(warnings);
    }

    [Fact]
    public void Damaged_and_missing_chunks_are_computed_and_the_others_adopted()
    {
        File.WriteAllBytes(oldFiles[0], []);
        File.Delete(oldFiles[2]);
        var adopting = Adopting();

        Assert.Equal(Run(checkpoints: null), Run(adopting));

        Assert.Equal(Chunks - 2, adopting.ChunksReused);
        Assert.Contains("1 of the chunks", Assert.Single(warnings));
    }

    [Fact]
    public void A_shard_adopts_its_own_share()
    {
        Checkpoints shard = new(folder) { Adopt = true, Shard = new(2, 2) };

        var report = Assert.Throws<ShardFinishedException>(() => Run(shard)).Report;

        Assert.Equal(2, shard.ChunksReused);
        Assert.Equal(2, Directory.GetFiles(report.Folder, "*.chunk").Length);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private Checkpoints Adopting() => new(folder) { Adopt = true };

    private double[] Run(
        Checkpoints? checkpoints, string name = "synchrony", long seed = 1, int trials = 30, double lastSigma = -0.9)
    {
        var sweep = Sweep.Over(G).Trials(trials).Named(name)
            .With(new() { Checkpoints = checkpoints, Seed = seed, Warn = warnings.Add });
        var correlations = sweep.Collect(
            p => new(Network.Pair(new ChaoticRulkovMap(p[G] == 0.4 ? lastSigma : -0.9), new GapJunction(p[G])), 2000, 1000),
            Measure.Correlation());
        return [.. correlations.Values.SelectMany(trials => trials)];
    }
}
