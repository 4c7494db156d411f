using Bursting.Coupling;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Simulation;
using Bursting.Sweeps;
using CsCheck;
using Point = Bursting.Sweeps.Point;

namespace Bursting.Tests.Sweeps;

public sealed class CheckpointsTests : IDisposable
{
    // 3 points of 50 trials are 5 chunks, which end in the middle of points.
    private const int Chunks = 5;

    private static readonly Axis G = Axis.Of("g", 0, 0.1, 0.3);
    private static readonly Sweep Named = Sweep.Over(G).Trials(50).Named("my/sweep: é");
    private static readonly double[] Fresh = Bits(Named);

    private readonly string folder = Directory.CreateTempSubdirectory().FullName;
    private readonly List<string> warnings = [];

    private string[] Files => [.. Directory.GetFiles(folder, "*.chunk", SearchOption.AllDirectories).Order()];

    [Fact]
    public void A_plain_run_saves_and_never_reads_and_a_resumed_one_reads_all()
    {
        Checkpoints plain = new(folder), resuming = Resuming();
        Bits(Using(plain));
        Bits(Using(plain));

        Assert.Equal(Fresh, Bits(Named.With(new() { Checkpoints = resuming, Threads = 3, Width = VectorWidth.Scalar })));
        Assert.Equal((0, Chunks), (plain.ChunksReused, resuming.ChunksReused));
    }

    /// <summary>Another digest retires users' saved chunks, so record a new one only if that cannot be helped.</summary>
    [Fact]
    public void A_sweep_has_the_same_digest_in_every_build() =>
        Assert.Equal("my-sweep-.61d5152cbdab1004", Path.GetFileName(RunShard(new(1, 1) { OnlyLooks = true }).Folder));

    [Fact]
    public void Divergence_is_saved_with_the_readings()
    {
        Experiment Exploding(Point p) => new(Network.Pair(new ChaoticRulkovMap(-0.9), new GapJunction(1000 * p[G])), 300);
        var resuming = Resuming();
        Using(resuming).Mean(Exploding, Measure.Correlation());

        Assert.Equal(100, Using(resuming).Mean(Exploding, Measure.Correlation()).Diverged);
        Assert.Equal(Chunks, resuming.ChunksReused);
    }

    [Theory]
    [InlineData("seed")]
    [InlineData("parameter")]
    [InlineData("axis")]
    [InlineData("delay")]
    [InlineData("steps")]
    [InlineData("start")]
    [InlineData("equations")]
    [InlineData("measure")]
    [InlineData("first trial")]
    public void Nothing_is_reused_after_a_change_of(string what)
    {
        Using(new(folder)).Mean(p => Pair(p), Measure.Correlation());
        var resuming = Resuming();
        var sweep = Using(resuming);

        _ = what switch
        {
            "seed" => Named.With(new() { Checkpoints = resuming, Seed = 2 }).Mean(p => Pair(p), Measure.Correlation()),
            "parameter" => sweep.Mean(p => Pair(p, sigma: Math.BitIncrement(-0.9)), Measure.Correlation()),
            "axis" => sweep.Mean(p => Pair(p[G] == 0.3 ? p.With(G, 0.31) : p), Measure.Correlation()),
            "delay" => sweep.Mean(p => Pair(p, delay: 3), Measure.Correlation()),
            "steps" => sweep.Mean(p => Pair(p, steps: 301), Measure.Correlation()),
            "start" => sweep.Mean(p => Pair(p) with { Start = Start.At(-1, -2.9) }, Measure.Correlation()),
            "equations" => sweep.Mean(
                p => new(Network.Pair(new RulkovMap(4, -0.9), new GapJunction(p[G], 2)), 300), Measure.Correlation()),
            "measure" => sweep.Mean(p => Pair(p), Measure.Distance()),
            _ => sweep.Trials(50, first: 1).Mean(p => Pair(p), Measure.Correlation()),
        };

        Assert.Equal(0, resuming.ChunksReused);
    }

    [Fact]
    public void A_sampled_stimulus_is_known_by_its_values()
    {
        var resuming = Resuming();
        void Run(double sample) => Using(resuming).Mean(
            p => Pair(p) with { Network = Pair(p).Network.Inject(Stimulus.Sampled([0, sample, 0], 9, 0)) }, Measure.Distance());

        Run(0.1);
        Run(0.2);
        Assert.Equal(0, resuming.ChunksReused);
        Run(0.1);
        Assert.Equal(Chunks, resuming.ChunksReused);
    }

    [Fact]
    public void A_chunk_with_any_byte_changed_or_cut_short_is_computed_again()
    {
        Bits(Using(new(folder)));
        byte[] good = File.ReadAllBytes(Files[2]);
        var position = Gen.Frequency((1, Gen.Int[0, 90]), (1, Gen.Int[0, good.Length - 1]));
        Gen.Select(position, Gen.Bool).Sample(
            (at, cut) =>
            {
                File.WriteAllBytes(Files[2], cut ? good[..at] : [.. good[..at], (byte)(good[at] ^ 1), .. good[(at + 1)..]]);
                AssertOneIsRecomputed();
                Assert.Equal(good, File.ReadAllBytes(Files[2]));
            },
            seed: "000000000001",
            iter: 20,
            threads: 1);
    }

    [Fact]
    public void A_sound_chunk_under_the_wrong_name_is_computed_again()
    {
        Bits(Using(new(folder)));
        string[] own = Files;
        File.Copy(own[0], own[1], overwrite: true);
        AssertOneIsRecomputed();

        Bits(Named.With(new() { Checkpoints = new(folder), Seed = 2 }));
        File.Copy(Files.Except(own).First(), own[0], overwrite: true);
        AssertOneIsRecomputed();
    }

    [Theory]
    [InlineData(1)]
    [InlineData(3)]
    [InlineData(7)]
    public void Shards_together_save_each_chunk_once_and_merge_to_the_same_bits(int count)
    {
        foreach (int number in Enumerable.Range(1, count).Reverse())
        {
            Assert.Equal(Enumerable.Range(1, Math.Min(number, Chunks)), RunShard(new(1, count) { OnlyLooks = true }).Missing);
            Checkpoints checkpoints = new(folder) { Shard = new(number, count), MostBytes = 0 };
            Assert.Throws<ShardFinishedException>(() => Bits(Using(checkpoints)));
            Assert.Equal(0, checkpoints.ChunksReused);
        }

        var resuming = Resuming();
        Assert.Equal(Fresh, Bits(Using(resuming)));
        Assert.Equal(Chunks, resuming.ChunksReused);
    }

    [Fact]
    public void A_shard_lets_other_sweeps_run_whole()
    {
        Assert.Equal(Fresh, Bits(Using(new(folder) { Shard = new(1, 2, "another") })));
        Assert.Equal(Fresh, Bits(Sweep.Over(G).Trials(50).With(new() { Checkpoints = new(folder) { Shard = new(1, 2) } })));
    }

    [Fact]
    public void Past_the_limit_a_sweep_warns_and_goes_on()
    {
        long half = 4 * Fresh.Length;
        Assert.Equal(Fresh, Bits(Using(new(folder) { MostBytes = half })));
        Assert.InRange(Files.Sum(file => new FileInfo(file).Length), 1, half);
        Assert.Contains($"limit of {half} bytes", Assert.Single(warnings));
    }

    [Fact]
    public void A_folder_that_cannot_be_written_costs_a_plain_run_nothing_but_fails_a_shard()
    {
        string blocked = Path.Combine(folder, "file");
        File.WriteAllText(blocked, "");

        Assert.Equal(Fresh, Bits(Using(new(blocked))));
        Assert.Contains("not all of the sweep", Assert.Single(warnings));
        Assert.ThrowsAny<IOException>(() => Bits(Using(new(blocked) { Shard = new(1, 2) })));
    }

    [Fact]
    public void A_shard_out_of_range_is_refused_by_name() =>
        Assert.Equal("number", Assert.Throws<ArgumentException>(() => new Shard(0, 4)).ParamName);

    public void Dispose() => Directory.Delete(folder, recursive: true);

    private static Experiment Pair(Point p, double sigma = -0.9, int delay = 2, int steps = 300) =>
        new(Network.Pair(new ChaoticRulkovMap(sigma), new GapJunction(p[G], delay)), steps);

    /// <summary>Of every trial, a number from its registers and those from its logs.</summary>
    private static double[] Bits(Sweep sweep) =>
    [
        .. sweep.Collect(p => Pair(p), Measure.Correlation().And(Measure.Spikes(0))).Values
            .SelectMany(trials => trials.SelectMany(trial => trial.Second.SelectMany(train => train.Times).Append(trial.First))),
    ];

    private Checkpoints Resuming() => new(folder) { Resume = true };

    private Sweep Using(Checkpoints checkpoints) => Named.With(new() { Checkpoints = checkpoints, Warn = warnings.Add });

    private ShardReport RunShard(Shard shard) =>
        Assert.Throws<ShardFinishedException>(() => Bits(Using(new(folder) { Shard = shard }))).Report;

    private void AssertOneIsRecomputed()
    {
        var resuming = Resuming();
        warnings.Clear();
        Assert.Equal(Fresh, Bits(Using(resuming)));
        Assert.Equal(Chunks - 1, resuming.ChunksReused);
        Assert.Contains("damaged", Assert.Single(warnings));
    }
}
