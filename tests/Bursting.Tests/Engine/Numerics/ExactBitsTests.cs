using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Measures;
using Bursting.Models;
using Bursting.Numerics;
using Bursting.Simulation;
using Bursting.Sweeps;

namespace Bursting.Tests.Numerics;

/// <summary>
/// The bits that a version of the numerics gives. Saved chunks are trusted as long as that version stays, so a fingerprint below
/// may change only together with it. Whether the numbers are right is for other tests to say.
/// </summary>
public sealed class ExactBitsTests
{
    private const string Advice = "If the change is meant, raise SweepDigest.NumericsVersion and record the new bits.";

    private static readonly Dictionary<Op, string> OperationBits = new()
    {
        [Op.Negate] = "fdd66f6fb312ac8c",
        [Op.Abs] = "e9ee403950b2d01c",
        [Op.Sqrt] = "ccbf3fdba0420c9c",
        [Op.Exp] = "a8082e739fd85962",
        [Op.Log] = "bc99a1d2fde9de6d",
        [Op.Logistic] = "581a55924d8dc0dc",
        [Op.Mirror] = "5796064d22202e94",
        [Op.Not] = "8b04ca31eeb7b42a",
        [Op.ShiftLeft] = "ccb39eecb239b9c7",
        [Op.ShiftRight] = "88c0b708cbedf75d",
        [Op.Add] = "a47db70cebb62e96",
        [Op.Subtract] = "6a63355b69997ce7",
        [Op.Multiply] = "a9ae0d434cb52ebf",
        [Op.Divide] = "6bba6f2fb332079a",
        [Op.Min] = "a02716ebaee7a2cf",
        [Op.Max] = "5f1e86a15496cd5c",
        [Op.Less] = "2f1c6e56188a2377",
        [Op.LessOrEqual] = "acdfe659f40f6eb8",
        [Op.And] = "a02716ebaee7a2cf",
        [Op.Or] = "5f1e86a15496cd5c",
        [Op.BitAnd] = "7a26b5613001508c",
        [Op.BitOr] = "ce4dc6cce0bf04f9",
        [Op.BitXor] = "09e29c996b89ee0b",
        [Op.IntegerAdd] = "219c88902d162de4",
        [Op.MultiplyAdd] = "a38256d6d16b4d8b",
        [Op.Select] = "73687d48f3295679",
    };

    private static readonly Dictionary<string, Reference> Runs = new()
    {
        ["Rulkov pair with a pulse"] = new("c600e8ec4d081db3", Raw(Measure.Spikes(0)), g => new(
            Network.Pair(new RulkovMap(4.9, 0.24), new GapJunction(g)).Inject(Stimulus.Pulse(0.1, 200, 50), 0), 1000)),
        ["modified Rulkov map"] = new("50d92461726168de", Raw(Measure.Extremes()), g => new(
            Network.Of(new ModifiedRulkovMap(5, g)), 1000, transient: 100)),
        ["ring with threshold synapses"] = new("9d8196688232598d", Raw(Measure.Synchrony()), g => new(
            Network.Of(new ChaoticRulkovMap(-1.25), Graph.Ring(4), new ThresholdSynapse(g, -1.1, -2)), 1000, transient: 300)),
        ["random graph"] = new("2288988107c41243", Raw(Measure.FinalState()), g => new(
            Network.Of(new ChaoticRulkovMap(-0.9), Graph.RandomRegular(8, 3, seed: 2), new GapJunction(g / 4)), 500)),
        ["delayed sigmoid synapses"] = new("db2202759d8a3568", Raw(Measure.Correlation()), g => new(
            Network.Pair(new ChaoticRulkovMap(-0.9), new SigmoidSynapse(g, 25, -1.4, -1.8, Delay: 10)), 1000, transient: 300)),
        ["Lyapunov spectrum"] = new("742f50b79611d882", Raw(Measure.LyapunovSpectrum()), g => new(
            Network.Pair(new ChaoticRulkovMap(-0.9), new GapJunction(g)), 1000)),
        ["Hindmarsh-Rose with delay and noise"] = new("d6726fb2b1998323", Raw(Measure.Distance()), g => new(
            Network.Pair(new HindmarshRose(), new GapJunction(g, 2.52)), 40, transient: 10, dt: 0.05)
        { Noise = 0.01 }),
        ["Huber-Braun pair"] = new("7be492829f24aabb", Raw(Measure.Spikes(-20).And(Measure.FinalState())), g => new(
            Network.Pair(new HuberBraun(0.24), new HuberBraun(0.4), new GapJunction(g)), 300, dt: 0.1)),
        ["reticular cells"] = new("eaea8b907f15f0a3", Raw(Measure.FinalState()), g => new(
            Network.Pair(new ReticularCell(), new KineticSynapse(g, -80)), 20, dt: 0.02)),
    };

    public static TheoryData<string> RunNames => [.. Runs.Keys];

    [Fact]
    public void Every_operation_has_its_recorded_bits()
    {
        string[] unrecorded =
        [
            .. from op in Enum.GetValues<Op>()
               where Instruction.ArityOf(op) > 0 && op != Op.Lookup && !new Instruction(op, 0).IsOnArrays
               let bits = Fingerprint.Of(Results(op))
               where bits != OperationBits.GetValueOrDefault(op)
               select $"[Op.{op}] = \"{bits}\",",
        ];

        Assert.True(unrecorded is [], $"These are new, or have changed. {Advice}\n{string.Join('\n', unrecorded)}");
    }

    [Theory]
    [MemberData(nameof(RunNames))]
    public void A_sweep_has_its_recorded_readings(string name)
    {
        var g = Axis.Of("g", 0.02, 0.1);
        var run = Runs[name];

        var result = Sweep.Over(g).Trials(3).With(new() { Seed = 7 }).Collect(p => run.Experiment(p[g]), run.Measure);

        Assert.Equal(0, result.Diverged);
        string bits = Fingerprint.Of(result.Values.SelectMany(trials => trials).SelectMany(Numbers));
        Assert.True(bits == run.Bits, $"The readings of \"{name}\" have changed to {bits}. {Advice}");
    }

    private static IEnumerable<double> Numbers(Readings trial) => trial.Values.Concat(trial.Logs.SelectMany(log => log));

    /// <summary>What a measure leaves in a chunk, before it makes a result of that.</summary>
    private static Measure<Readings> Raw<T>(Measure<T> measure) => Measure.From<Readings>(probe =>
    {
        measure.Attach(probe);
        return readings => readings;
    });

    /// <summary>An operation on the edges of the doubles, and on numbers of either sign up to 2048.</summary>
    private static IEnumerable<double> Results(Op op)
    {
        double[] edges = [0, -0.0, 1, -1, 1e-300, 1e300, double.PositiveInfinity, double.NegativeInfinity, double.NaN];
        var operands = edges.SelectMany(_ => edges, (a, b) => (A: a, B: b, C: 1.0))
            .Concat(Enumerable.Range(0, 2000).Select(i => (A: Operand(0, i), B: Operand(1, i), C: Operand(2, i))));

        // The second number of an operation with one operand is the length of a shift.
        bool hasOneOperand = Instruction.ArityOf(op) == 1;
        return operands.Select(x => Instruction.Apply(op, x.A, hasOneOperand ? 7 : x.B, x.C));
    }

    private static double Operand(ulong stream, int index)
    {
        ulong bits = RandomBits.At(stream, (ulong)index);
        double fraction = Math.ScaleB((long)bits >> 11, -52);
        return Math.ScaleB(fraction, (int)(bits % 20) - 8);
    }

    private sealed record Reference(string Bits, Measure<Readings> Measure, Func<double, Experiment> Experiment);
}
