using Bursting.Coupling;
using Bursting.Equations;
using Bursting.Models;

namespace Bursting.Simulation;

/// <summary>The formulas of a model. They are equal for models that differ only in their constants.</summary>
internal sealed record ModelFormulas(Formula Rule, Formula? Reset, Formula? Jump, bool IsRefractory)
{
    /// <summary>How many constants the three have.</summary>
    public int Constants => Rule.Constants.Length + (Reset?.Constants.Length ?? 0) + (Jump?.Constants.Length ?? 0);

    public static ModelFormulas Of(Neuron model, Tape tape)
    {
        var cell = new SingleCell(model, neuron: 0);
        int variables = cell.Variables.Count;
        var rule = new Formula(tape, variables + 1, lanes => cell.Rule(lanes[..variables], lanes[variables]));
        var reset = model is FlowNeuron ? new Formula(tape, variables, cell.Reset) : null;
        if (model is not SpikingNeuron spiking)
            return new(rule, reset, Jump: null, IsRefractory: false);

        // Once the thresholds are a column, the step can no longer see a cell whose jump is no fall.
        _ = new Formula(tape, variables, state =>
        {
            SingleCell.RequireFall(spiking.Threshold - cell.Jump([spiking.Threshold, .. state[1..]])[0]);
            return [];
        });
        return new(rule, reset, new(tape, variables, cell.Jump), IsRefractory: spiking.Refractory > 0);
    }
}

/// <summary>The distinct models of one kind in a network, with their constants, and the neurons that follow them.</summary>
internal sealed class KindOfModels(ModelFormulas formulas)
{
    // Per model, the constants of its three formulas end to end. One list for all spares the collector many small objects.
    private readonly List<double> constants = [];
    private readonly int constantsPerModel = formulas.Constants;

    public ModelFormulas Formulas => formulas;

    public List<Neuron> Models { get; } = [];

    /// <summary>Each neuron of this kind, with the place of its model.</summary>
    public List<(int Neuron, int Model)> Members { get; } = [];

    /// <summary>The kinds in a network, with their neurons in the given order.</summary>
    public static IEnumerable<KindOfModels> In(Network network, int[] order, Tape tape)
    {
        var known = new Dictionary<Neuron, (KindOfModels Kind, int Place)>(ReferenceEqualityComparer.Instance);
        var kinds = new OrderedDictionary<ModelFormulas, KindOfModels>();
        foreach (int neuron in order)
        {
            var model = network.Neurons[neuron];
            if (!known.TryGetValue(model, out var found))
            {
                var own = ModelFormulas.Of(model, tape);
                if (!kinds.TryGetValue(own, out var kind))
                    kinds[own] = kind = new(own);
                known[model] = found = (kind, kind.Add(model, own));
            }

            found.Kind.Members.Add((neuron, found.Place));
        }

        return kinds.Values;
    }

    public double Constant(int model, int index) => constants[model * constantsPerModel + index];

    private int Add(Neuron model, ModelFormulas own)
    {
        constants.AddRange(own.Rule.Constants);
        constants.AddRange(own.Reset?.Constants ?? []);
        constants.AddRange(own.Jump?.Constants ?? []);
        Models.Add(model);
        return Models.Count - 1;
    }
}
