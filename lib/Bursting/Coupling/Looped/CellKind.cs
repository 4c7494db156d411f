using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Coupling;

/// <summary>
/// The cells whose equations do the same arithmetic. It is recorded once, and each constant in which they differ becomes a
/// column. So a model never declares which of its parameters may differ between cells.
/// </summary>
internal sealed class CellKind : CellGroup
{
    private readonly Sample[] members;
    private readonly Signature signature;
    private readonly Lane[] ruleConstants, resetConstants, jumpConstants;

    private CellKind(Signature signature, int[] neurons, Sample[] samples, Tape tape)
        : base(neurons, Population.Of(tape, neurons.Length))
    {
        (this.signature, members) = (signature, [.. neurons.Select(neuron => samples[neuron])]);
        ruleConstants = Columns(first: 0, signature.Rule);
        resetConstants = Columns(first: ruleConstants.Length, signature.Reset);
        jumpConstants = Columns(first: ruleConstants.Length + resetConstants.Length, signature.Jump);
    }

    public override Neuron First => members[0].Cell.First;

    /// <summary>
    /// The kinds in a network. Within each, cells with the most inputs come first, so that those side by side have about as many.
    /// </summary>
    public static CellKind[] In(Network network, Tape tape)
    {
        var samples = new Sample[network.Neurons.Count];
        var byModel = new Dictionary<Neuron, Sample>(ReferenceEqualityComparer.Instance);
        var kinds = new OrderedDictionary<Signature, List<int>>();
        for (int neuron = 0; neuron < samples.Length; neuron++)
        {
            var model = network.Neurons[neuron];
            if (!byModel.TryGetValue(model, out var sample))
                byModel[model] = sample = Record(new(model, neuron), tape, kinds);
            samples[neuron] = sample;
            sample.Kind.Add(neuron);
        }

        int[] inputs = new int[samples.Length];
        foreach (var layer in network.Layers)
        {
            foreach (var edge in layer.Edges)
                inputs[edge.To]++;
        }

        return [.. kinds.Select(kind => new CellKind(kind.Key, [.. kind.Value.OrderBy(n => -inputs[n])], samples, tape))];
    }

    public override Lane[] Rule(Lane[] state, Lane input) => signature.Rule.Apply([.. state, input], ruleConstants);

    public override Lane[] Reset(Lane[] state) => signature.Reset?.Apply(state, resetConstants) ?? state;

    public override Lane[] Jump(Lane[] state) => signature.Jump?.Apply(state, jumpConstants) ?? state;

    public override Lane Parameter(Func<Neuron, double> ofModel) =>
        Population.Column(member => ofModel(members[member].Cell.First));

    public override Lane OfVariable(int variable, Func<Variable, double> number) =>
        Population.Column(member => number(members[member].Cell.Variables[variable]));

    private static Sample Record(SingleCell cell, Tape tape, OrderedDictionary<Signature, List<int>> kinds)
    {
        int variables = cell.Variables.Count;
        var rule = new Formula(tape, variables + 1, lanes => cell.Rule(lanes[..variables], lanes[variables]));
        var reset = cell.First is FlowNeuron ? new Formula(tape, variables, cell.Reset) : null;
        var jump = cell.First is SpikingNeuron ? new Formula(tape, variables, cell.Jump) : null;
        if (cell.First is SpikingNeuron spiking)
            RequireFall(cell, spiking.Threshold, tape);
        var signature = new Signature(rule, reset, jump, IsRefractory: cell.First is SpikingNeuron { Refractory: > 0 });
        if (!kinds.TryGetValue(signature, out var kind))
            kinds[signature] = kind = [];
        return new(cell, kind, [.. rule.Constants, .. reset?.Constants ?? [], .. jump?.Constants ?? []]);
    }

    /// <summary>Once the thresholds are a column, the step can no longer see a cell that fails this.</summary>
    private static void RequireFall(SingleCell cell, double threshold, Tape tape) => _ = new Formula(
        tape,
        cell.Variables.Count,
        state =>
        {
            SingleCell.RequireFall(threshold - cell.Jump([threshold, .. state[1..]])[0]);
            return [];
        });

    private Lane[] Columns(int first, Formula? formula) =>
    [
        .. Enumerable.Range(first, formula?.Constants.Count ?? 0)
            .Select(constant => Population.Column(member => members[member].Constants[constant])),
    ];

    /// <summary>What the cells of a kind have in common.</summary>
    private sealed record Signature(Formula Rule, Formula? Reset, Formula? Jump, bool IsRefractory);

    /// <summary>A model, the neurons of its kind, and the constants of its three formulas, end to end.</summary>
    private sealed record Sample(SingleCell Cell, List<int> Kind, double[] Constants);
}
